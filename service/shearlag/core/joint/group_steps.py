"""The steps that show where a group's centroid, radius and worst point come from, for the sheet."""

import math

from msgspec import Struct

from shearlag.core.calc.formula import Formula, formula
from shearlag.core.calc.ledger import is_same
from shearlag.core.calc.symbols import CONSTANT, measured
from shearlag.core.calc.work import Work
from shearlag.core.joint.meanings import BETWEEN_WELDS

CENTROID = "The group's centroid, from the edge of its element"
AXIS = "The member's centroid, from the same edge"
POINT_ALONG = "The most loaded point, along from the group's centroid"
POINT_ACROSS = "The most loaded point, across from the group's centroid"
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
_FROM_THE_BACK = {n: formula("y_m", f"{n} - y_c", "length", AXIS) for n in ("b", "d")}
_AT_THE_MIDDLE = {n: formula("y_m", f"{n} / 2", "length", AXIS) for n in ("b", "d", "w", "H")}
_END_BOLT = formula("x", "(n_r - 1) * s / 2", "length", POINT_ALONG)
_OUTER_LINE = [
    formula("y", expression, "length", POINT_ACROSS, k=CONSTANT)
    for expression in ("(k - 1) * g / 2", "(1 - k) * g / 2")
]
_WELD_START = formula("x", "x_g", "length", POINT_ALONG)
_WELD_END = {
    n: formula("x", f"abs({n} - x_g)", "length", POINT_ALONG, **_WELDS) for n in ("l_1", "l_2")
}
# Where the member's centroid lies toward the second weld, and where toward the first.
_SECOND_WELD = [formula("y", y, "length", POINT_ACROSS) for y in ("y_w", "-y_w")]
_FIRST_WELD = [formula("y", y, "length", POINT_ACROSS, **_WELDS) for y in ("y_w - w", "w - y_w")]

# A formula with the values of its symbols.
_Way = tuple[Formula, dict[str, float]]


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


def of_axis(work: Work, reference: str, axis: float) -> None:
    """y_m, from the section's dimensions."""
    back = _value(work, "y_c")
    if back:
        ways = [(f, {n: _value(work, n), "y_c": back}) for n, f in _FROM_THE_BACK.items()]
    else:
        ways = [(f, {n: _value(work, n)}) for n, f in _AT_THE_MIDDLE.items()]
    _derive(work, reference, axis, ways)


def of_worst_bolt(work: Work, reference: str, count: int, x: float | None, y: float | None) -> None:
    """A corner of an even grid. None stands for a distance that has its step already."""
    rows, pitch, gage = (_value(work, name) for name in ("n_r", "s", "g"))
    if rows and gage and y:
        _derive(work, reference, y, [(f, {"k": count / rows, "g": gage}) for f in _OUTER_LINE])
    if rows and pitch and x:
        _derive(work, reference, x, [(_END_BOLT, {"n_r": rows, "s": pitch})])


def of_worst_weld_end(work: Work, reference: str, runs: WeldRuns, x: float, y: float) -> None:
    x_g, y_w = _value(work, "x_g"), _value(work, "y_w")
    # y counts toward the member's centroid.
    toward_first = _value(work, "y_m") > _value(work, "y_g")
    across: list[_Way] = [
        (_FIRST_WELD[toward_first], {"w": runs.width, "y_w": y_w}),
        (_SECOND_WELD[toward_first], {"y_w": y_w}),
    ]
    along: list[_Way] = [(_WELD_START, {"x_g": x_g})]
    for name, length in (("l_1", runs.first), ("l_2", runs.second)):
        along.append((_WELD_END[name], {name: length, "x_g": x_g}))
    _derive(work, reference, y, across)
    _derive(work, reference, x, along)


def _derive(work: Work, reference: str, value: float, ways: list[_Way]) -> None:
    """Record the first way that gives the value. Without one, it is stated where it is used."""
    for way, values in ways:
        if is_same(way(work.aside(), reference, **values), value):
            way(work, reference, **values)
            return


def _value(work: Work, name: str) -> float:
    assert work.ledger is not None
    return work.ledger.value_of(name) or 0.0
