"""The welding symbols of a sheet's drawing."""

from xml.etree import ElementTree

import pytest

from tests.service.test_report import part
from tests.sheets import BRACES, JOINTS
from tests.support import CSA, EN, welded

EUROPEAN = EN, welded("L100x100x10", steel="S275", units="si", size=None, fexx=None, throat=4)
BY_ITS_LEG = EN, welded("L100x100x10", steel="S355", units="si", size=7, fexx=None)


def drawing(path, body):
    return ElementTree.fromstring(part(path, body).views[-1].svg)


def symbols(svg):
    """Each is written as its count, its size and its length."""
    texts = [text.text for text in svg.findall("{*}text")]
    starts = [i for i, text in enumerate(texts) if text.endswith((" weld", " welds"))]
    return [texts[start : start + 3] for start in starts]


@pytest.mark.parametrize(
    ("call", "expected", "total"),
    [
        (JOINTS["tee"], [["2 welds", "⅜", "16"]], "2 welds"),
        (JOINTS["tube"], [["4 welds", "¼", "16"]], "4 welds"),
        (JOINTS["welded angles"], [["2 welds", "¼", "10"], ["2 welds", "¼", "5"]], "4 welds"),
        (BRACES["covers"], [["4 welds", "5/16", "8"], ["4 welds", "¼", "10"]], "4 welds"),
        ((CSA, welded(transverse=True)), [["1 weld", "¼", "4"], ["2 welds", "¼", "8"]], "3 welds"),
        (EUROPEAN, [["2 welds", "a4", "203.2"]], "2 welds"),
        (BY_ITS_LEG, [["2 welds", "z7", "203.2"]], "2 welds"),
    ],
)
def test_each_kind_of_weld_has_its_size_length_and_count(call, expected, total):
    assert symbols(drawing(*call)) == expected
    (note,) = (note for note in part(*call).inputs if note.label == "Welds")
    assert f"{total} in all" in note.text.replace("\u00a0", " ")


@pytest.mark.parametrize(("call", "is_iso"), [(JOINTS["tee"], False), (EUROPEAN, True)])
def test_aws_draws_the_fillet_under_the_line_and_iso_over_it(call, is_iso):
    lines = drawing(*call).findall("{*}polyline")
    shapes = [[tuple(map(float, p.split(","))) for p in n.get("points").split()] for n in lines]
    triangles = [s for s in shapes if len(s) == 3 and s[0][0] == s[1][0] and s[0][1] == s[2][1]]
    ((foot, apex, toe),) = triangles
    assert foot[0] < toe[0] and (apex[1] < foot[1]) == is_iso
    assert any(line.get("stroke-dasharray") == "3 2" for line in lines) == is_iso


def test_a_weld_all_round_has_the_circle():
    svg = drawing(CSA, welded("HSS6X4X3/8", "all", "A500-C", length=None, transverse=True))
    assert symbols(svg) == [["1 weld", "¼"]] and len(svg.findall("{*}circle")) == 1
