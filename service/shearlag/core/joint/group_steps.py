"""The steps that show where a group's centroid and polar radius come from, for the sheet alone."""

import math

from msgspec import Struct

from shearlag.core.calc.formula import formula
from shearlag.core.calc.ledger import is_same
from shearlag.core.calc.symbols import CONSTANT, measured
from shearlag.core.calc.work import Work
from shearlag.core.joint.meanings import BETWEEN_WELDS

CENTROID = "The group's centroid, from the edge of its element"
_RADIUS = "Polar radius of the group"


class WeldRuns(Struct, frozen=True, gc=False):
    """The welds of one element. They start together at the member's end."""

    first: float
    second: float
    width: float
    has_end_weld: bool
    # From the element's edge to the second weld.
    offset: float


_WELDS = {
    "l_1": measured("l_0", "length", "There is no longitudinal weld", unless=("l_1", "l")),
    "l_2": measured("l_0", "length", "There is no longitudinal weld", unless=("l_2", "l")),
    "w": BETWEEN_WELDS,
    "l_t": measured("l_t", "length", "Length of the end weld", unless=("w", "w_b")),
    "y_0": measured("y_0", "length", "From the element's edge to the second weld"),
}
_LENGTH = formula("L_g", "l_1 + l_2 + l_t", "length", "The welds of one element", **_WELDS)
_ALONG = formula(
    "x_g", "(l_1**2 + l_2**2) / (2 * L_g)", "length", "Their centroid, from the end", **_WELDS
)
_ACROSS = formula(
    "y_w", "(l_1 + l_t / 2) * w / L_g", "length", "Their centroid, from the second weld", **_WELDS
)
_FROM_THE_EDGE = formula("y_g", "y_0 + y_w", "length", CENTROID, **_WELDS)
_OF_WELDS = formula(
    "r_p",
    "sqrt(((l_1**3 + l_2**3 + l_t**3) / 3 + l_1 * w**2) / L_g - x_g**2 - y_w**2)",
    "length",
    _RADIUS,
    **_WELDS,
)
_OF_A_LINE = formula("r_p", "s * sqrt((n_r**2 - 1) / 12)", "length", _RADIUS)
_OF_A_GRID = formula(
    "r_p", "sqrt(((n_r**2 - 1) * s**2 + (k**2 - 1) * g**2) / 12)", "length", _RADIUS, k=CONSTANT
)
_OF_A_ROW = formula("r_p", "g * sqrt((k**2 - 1) / 12)", "length", _RADIUS, k=CONSTANT)
_AT_THE_LINE = formula("y_g", "l_s", "length", CENTROID)
_BETWEEN_LINES = formula("y_g", "l_s + (k - 1) * g / 2", "length", CENTROID, k=CONSTANT)


def of_welds(work: Work, reference: str, runs: WeldRuns) -> None:
    l_1, l_2, w = runs.first, runs.second, runs.width
    l_t = w if runs.has_end_weld else 0.0
    total = _LENGTH(work, reference, l_1, l_2, l_t)
    x_g = _ALONG(work, reference, l_1, l_2, total)
    y_w = _ACROSS(work, reference, l_1, l_t, w, total)
    _FROM_THE_EDGE(work, reference, runs.offset, y_w)
    _OF_WELDS(work, reference, l_1=l_1, l_2=l_2, l_t=l_t, w=w, L_g=total, x_g=x_g, y_w=y_w)


def of_bolts(work: Work, reference: str, count: int, centroid: float, radius: float) -> None:
    """An even grid has formulas. Any other pattern has its values stated."""
    assert work.ledger is not None
    rows, pitch, gage, edge = (work.ledger.value_of(n) or 0.0 for n in ("n_r", "s", "g", "l_s"))
    lines = count / rows if rows else 0
    if lines and edge and is_same(edge + (lines - 1) * gage / 2, centroid):
        if lines == 1:
            _AT_THE_LINE(work, reference, edge)
        else:
            _BETWEEN_LINES(work, reference, edge, lines, gage)
    polar = ((rows**2 - 1) * pitch**2 + (lines**2 - 1) * gage**2) / 12
    if not (lines and is_same(math.sqrt(polar), radius)):
        note = f"{_RADIUS}: the root mean square of the bolts' distances from their centroid"
        work.take("r_p", radius, "length", reference, note)
    elif lines == 1:
        _OF_A_LINE(work, reference, pitch, rows)
    elif rows == 1:
        _OF_A_ROW(work, reference, gage, lines)
    else:
        _OF_A_GRID(work, reference, rows, pitch, lines, gage)
