"""Clause 12.3.3.2: shear lag in a bolted member."""

from typing import Annotated, Literal

from shearlag.core.calc.fields import FlangeWidth, ParentDepth, PerLine, doc
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.work import Factor, Work
from shearlag.core.check.shear_lag import has_wide_flange, warn_of_single_bolt
from shearlag.core.csa.clauses import clause
from shearlag.core.errors import NotApplicable

BOLTED = clause("12.3.3.2")
BoltedShape = Literal["i_flanges", "angle", "other"]


@Provision
def bolted(
    work: Work,
    *,
    shape: Annotated[
        BoltedShape, doc("An I shape or its tee by the flanges, an angle by one leg, or any other")
    ],
    per_line: PerLine,
    flange_width: FlangeWidth = None,
    depth: ParentDepth = None,
) -> Factor:
    """The effective share of the net area, n being the bolts per line.

    Flanges with bf ≥ 2d/3 and n ≥ 3: 0.90. Angles: 0.80 for n ≥ 4, else 0.60. All others,
    narrow flanges too: 0.85 for n ≥ 3, 0.75 for n = 2.
    """
    if shape == "angle":
        u, bolts = (0.80, "four or more") if per_line >= 4 else (0.60, "fewer than four")
        condition = f"Angle, {bolts} bolts per line"
        if per_line == 1:
            warn_of_single_bolt(work)
    elif per_line == 1:
        raise NotApplicable(
            "Only an angle has a value for one bolt per line in this clause. Use two or more.",
            field="per_line",
            reference=BOLTED,
        )
    elif per_line == 2:
        u, condition = 0.75, "Other shapes, two bolts per line"
    elif shape == "i_flanges" and has_wide_flange(flange_width, depth):
        u, condition = 0.90, "Flanges at least 2/3 of the depth, three or more bolts per line"
    else:
        u, condition = 0.85, "Other shapes, three or more bolts per line"
    return Factor(work.take("U", u, "ratio", BOLTED, condition), reference=BOLTED)
