"""The finite element model against 13 tests, for docs/analysis.md.

Run: python -m scripts.analyse_tests

The tests are Easterling and Giroux's (1993), from Table 2 of Fortney and Thornton (2012). That
table names neither shapes nor steels, so the shapes are inferred and the steel is assumed.
"""

import argparse
import csv
from functools import cache
from importlib.resources import files
from statistics import mean
from typing import Literal

from msgspec import Struct

from shearlag.core import analysis
from shearlag.core.analysis.results import WeldedAnalysis
from shearlag.core.member import Section, Steel, Welds
from shearlag.core.sections.table import shapes

# Each has the printed 1 - x̄/l at the printed l/w, and a likely Fu at the printed load.
_SHAPES = {"double angle": "L2X2X3/16", "double channel": "C3X4.1", "double tee": "WT3X4.5"}
_SHAPES_OF_THEIR_OWN = {"T-L-1a": "WT5X6"}
_CONNECTED: dict[str, Literal["long_leg", "web", "flange"]] = {
    "angle": "long_leg",
    "channel": "web",
    "tee": "flange",
}
_ENDINGS = {
    "": "At the joint",
    "A weld failed first.": "In a weld",
    "The member ruptured outside the joint.": "Away from the joint",
}
# In ksi. The loads imply about this Fu, and nothing in the source gives Fy.
ASSUMED_STEEL = Steel(fy=55, fu=80)


class Specimen(Struct, frozen=True):
    name: str
    shape: str
    length_over_width: float
    out_of_plane_u: float
    load: float
    measured_u: float
    ending: str

    @property
    def weld_length(self) -> float:
        shape = shapes()[self.shape]
        widths = {"angle": shape.long_leg, "channel": shape.depth, "tee": shape.flange_width}
        return self.length_over_width * widths[shape.kind]

    @property
    def broke_at_joint(self) -> bool:
        return self.ending == _ENDINGS[""]


def specimens() -> list[Specimen]:
    text = (files("shearlag.core.evidence") / "welded-members.csv").read_text(encoding="utf-8")
    return [
        Specimen(
            name=row["id"],
            shape=_SHAPES_OF_THEIR_OWN.get(row["id"], _SHAPES[row["section"]]),
            length_over_width=float(row["length_over_width"]),
            out_of_plane_u=float(row["out_of_plane_u"]),
            load=float(row["failure_load_kip"]),
            measured_u=float(row["measured_u"]),
            ending=_ENDINGS[row["note"]],
        )
        for row in csv.DictReader(text.splitlines())
        if row["tested_by"].startswith("Easterling")
    ]


@cache
def _analysed(shape: str, weld_length: float, fy: float, fu: float) -> WeldedAnalysis:
    return analysis.welded(
        units="us",
        section=Section(shape),
        steel=Steel(fy=fy, fu=fu),
        connected=_CONNECTED[shapes()[shape].kind],
        welds=Welds(weld_length),
    )


def analysed(specimen: Specimen, steel: Steel = ASSUMED_STEEL) -> WeldedAnalysis:
    return _analysed(specimen.shape, specimen.weld_length, steel.fy, steel.fu)


def table(steel: Steel = ASSUMED_STEEL) -> str:
    lines = [
        "| Test | Shape | Welds, in | Where it broke | Test's U | Model's U | Test / model |",
        "|---|---|---|---|---|---|---|",
    ]
    for test in sorted(specimens(), key=lambda test: (not test.broke_at_joint, test.ending)):
        u = analysed(test, steel).u
        lines.append(
            f"| {test.name} | {test.shape} | {test.weld_length:.1f} | {test.ending} "
            f"| {test.measured_u:.2f} | {u:.2f} | {test.measured_u / u:.2f} |"
        )
    return "\n".join(lines)


def summary(steel: Steel = ASSUMED_STEEL) -> str:
    lines = [
        "| Tests | Mean test / model | Least | Greatest | Mean test / AISC 360-22 |",
        "|---|---|---|---|---|",
    ]
    at_joint = [test for test in specimens() if test.broke_at_joint]
    for words, tests in (("that broke at the joint", at_joint), ("together", specimens())):
        ratios = [test.measured_u / analysed(test, steel).u for test in tests]
        by_code = mean(test.measured_u / analysed(test, steel).code_u for test in tests)
        lines.append(
            f"| The {len(tests)} {words} | {mean(ratios):.2f} | {min(ratios):.2f} "
            f"| {max(ratios):.2f} | {by_code:.2f} |"
        )
    return "\n".join(lines)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fy", type=float, default=ASSUMED_STEEL.fy, help="in ksi")
    parser.add_argument("--fu", type=float, default=ASSUMED_STEEL.fu, help="in ksi")
    assumed = Steel(**vars(parser.parse_args()))
    print(table(assumed), summary(assumed), sep="\n\n")
