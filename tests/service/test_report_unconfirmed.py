"""A sheet names the unconfirmed rules that it rests on, and the manual marks the same ones."""

from pathlib import Path

import pytest

from shearlag.core.check.unconfirmed import UNCONFIRMED
from tests.service.test_report import part, words
from tests.sheets import BRACES, JOINTS
from tests.support import AISC, CSA, EN, bolted, welded

MANUAL = Path(__file__).parents[2] / "docs" / "clauses.md"
COLUMNS = ("AISC 360-05", "AISC 360-10", "AISC 360-16", "AISC 360-22", "CSA S16-14")
SLOT = "The gap in a tube's slot"


def said(path, body):
    return " ".join(note.text for note in part(path, body).remarks if note.label == "Unconfirmed")


def test_the_manual_marks_exactly_the_rules_of_the_list():
    marked, prose = set(), []
    for line in MANUAL.read_text(encoding="utf-8").splitlines():
        if "†" in line and line.startswith("|"):
            subject, *cells, _ = (cell.strip() for cell in line.strip("|").split("|"))
            named = [name for name in ("AS 4100", "JRA") if name in line]
            columns = COLUMNS if len(cells) > 1 else named or ["EN 1993"]
            marked |= {(subject, c) for c, cell in zip(columns, cells, strict=True) if "†" in cell}
        elif "†" in line:
            prose.append(line.partition("†")[0].split()[-1])
    listed = {(rule.subject, standard) for rule in UNCONFIRMED for standard in rule.standards}
    assert marked == {pair for pair in listed if pair[0] != SLOT}
    # Two keys, the slot's gap, a clause that is left to the engineer, and one that only refuses.
    assert sorted(prose) == ["**", "2010", "2016", "D1.1", "without"]
    assert (SLOT, "EN 1993") in listed


def european(section="L100x100x10", **changes):
    return bolted(section, steel="S355", units="si", **({"diameter": 20, "grade": "8.8"} | changes))


def pushed(body):
    gusset = body["gusset"] | {"unbraced_length": 100}
    return body | {"gusset": gusset, "compression": {"factored": 50}}


@pytest.mark.parametrize(
    ("path", "resting", "other", "rule"),
    [
        (AISC, JOINTS["tube"][1], JOINTS["tee"][1], "gap in the slot (AWS D1.1)"),
        (
            AISC,
            bolted(diameter=1, hole_type="short_slot_across"),
            bolted(hole_type="short_slot_across"),
            "short slot of a 1 in bolt",
        ),
        ("/aisc/2005/check", bolted(per_line=19), bolted(per_line=17), "0.80 for a long joint"),
        ("/aisc/2016/check", bolted(slip_class="A"), bolted(), "number of clause J3.8"),
        (CSA, bolted(grade="A490"), bolted(), "tensile strength of this bolt"),
        (CSA, bolted(slip_class="B"), bolted(slip_class="A"), "slip factors"),
        (CSA, bolted(diameter=0.875), bolted(), "distances of this size of bolt"),
        (CSA, welded(), bolted(), "W59"),
        (EN, pushed(european()), european(), "curve c"),
        (EN, european("2L100x100x10"), european(), "pair of angles"),
        (EN, european(per_line=1), european(), "single lap"),
        (EN, european(per_line=5), european(per_line=4), "long joint"),
        (EN, european(diameter=12, hole_diameter=14), european(diameter=12), "M12 and M14"),
        (EN, european() | {"steel": {"grade": "S355W"}}, european(), "Q and W grades"),
        (EN, european() | {"shear_lag_method": "sci"}, european(), "SCI AD 351"),
        (
            "/as/4100/kt",
            {"shape": "tee", "connected": "flange"},
            {"shape": "angle", "connected": "long_leg"},
            "kt of a tee",
        ),
    ],
)
def test_a_rule_is_named_only_where_it_was_used(path, resting, other, rule):
    assert rule in said(path, resting)
    assert rule not in said(path, other)


def test_a_joint_on_confirmed_rules_has_no_such_note():
    assert said(*BRACES["reversing"]) == said(*JOINTS["welded angles"]) == ""


def test_a_projects_sheet_names_them_too(server):
    body = welded()
    member = {name: body[name] for name in body if name != "units"}
    member |= {"id": "B1", "demand": {"factored": 20}}
    project = {"standard": "csa-s16", "units": "us", "members": [member]}
    response = server.post("/project/report", json=project)
    assert "Unconfirmed: This answer rests on" in words(response.text), response.text
    assert "the sizes of fillets (W59)" in words(response.text)
