"""The steps that show where a block's lengths come from. They are for the sheet alone.

The search for blocks finds the lengths. Where the inputs give one by a simple rule, its step is
that rule; elsewhere the step says where to measure it.
"""

from collections.abc import Sequence

from shearlag.core.calc.formula import formula
from shearlag.core.calc.ledger import is_same
from shearlag.core.calc.numerals import figure
from shearlag.core.calc.symbols import CONSTANT, one_of
from shearlag.core.calc.work import Work
from shearlag.core.joint.bolt_sizes import HoleSize

_LINE = "From the end to the farthest bolt of a line"
_HOLES = "Holes in shear; the last of each line counts half"
_ALONG_A_LINE = formula("L_v", "l_e + (n_r - 1) * s", "length", _LINE)
_ALONG_LINES = formula(
    "L_v", "k * (l_e + (n_r - 1) * s)", "length", "Length of all the shear planes", k=CONSTANT
)
_IN_A_LINE = formula("n_v", "n_r - 0.5", "ratio", _HOLES)
_IN_LINES = formula("n_v", "k * (n_r - 0.5)", "ratio", _HOLES, k=CONSTANT)
_SLOT = "Length deducted for one slot, along the load"
_SLOT_ALONG = formula("d_ev", "d_h + a", "length", _SLOT, d_h=one_of("l_h", "d_h"), a=CONSTANT)
_BARE_SLOT_ALONG = formula("d_ev", "d_h", "length", _SLOT, d_h=one_of("l_h", "d_h"))


def length_in_shear(work: Work, reference: str, planes: Sequence[tuple[float, int]]) -> None:
    """L_v, from the length and the bolts of each plane."""
    count, (_, bolts) = len(planes), planes[0]
    if not _are_even(work, planes):
        for own, _ in planes:
            work.take("L_v" if count == 1 else "l_v", own, "length", reference, _LINE)
        terms = [(1, "l_v", own) for own, _ in planes]
        work.total_if_several("L_v", terms, "length", reference, "Length of all the shear planes")
        return
    end, pitch = _given(work, "l_e") or 0.0, _given(work, "s")
    if bolts == 1 or pitch is None:
        work.total("L_v", [(count, "l_e", end)], "length", reference, _LINE)
    elif count == 1:
        _ALONG_A_LINE(work, reference, end, bolts, pitch)
    else:
        _ALONG_LINES(work, reference, count, end, bolts, pitch)


def holes_in_shear(work: Work, reference: str, planes: Sequence[tuple[float, int]]) -> None:
    """n_v, from the same."""
    count, (_, bolts) = len(planes), planes[0]
    if not _are_even(work, planes):
        work.take("n_v", sum(n - 0.5 for _, n in planes), "ratio", reference, _HOLES)
    elif count == 1:
        _IN_A_LINE(work, reference, bolts)
    else:
        _IN_LINES(work, reference, count, bolts)


def _are_even(work: Work, planes: Sequence[tuple[float, int]]) -> bool:
    return _given(work, "n_r") is not None and all(plane == planes[0] for plane in planes)


def web_length(work: Work, reference: str, length: float) -> None:
    end, bolts, pitch = _given(work, "l_e"), _given(work, "n_r"), _given(work, "s")
    if end and bolts and pitch and is_same(end + (bolts - 1) * pitch, length):
        with work.naming(L_v="L_wv"):
            _ALONG_A_LINE(work, reference, end, bolts, pitch)
    else:
        work.take("L_wv", length, "length", reference, "From the end to the farthest bolt")


def hole_along(work: Work, reference: str, hole: HoleSize) -> None:
    if hole.along == hole.across:
        return
    if allowance := hole.deducted - hole.across:
        _SLOT_ALONG(work, reference, hole.along, allowance)
    else:
        _BARE_SLOT_ALONG(work, reference, hole.along)


def tension_face(
    work: Work, reference: str, cuts: Sequence[tuple[float, float, bool]], width: float
) -> None:
    """w_t. Each cut has its two ends across the element, and whether it reaches an edge."""
    edge, gage = _given(work, "l_s") or 0.0, _given(work, "g")
    edges = sum(reaches_edge for _, _, reaches_edge in cuts)
    gages = round((width - edges * edge) / gage) if gage else 0
    terms = [term for term in ((edges, "l_s", edge), (gages, "g", gage or 0.0)) if term[0] > 0]
    is_placed = edge > 0 or not edges
    if terms and is_placed and is_same(sum(count * size for count, _, size in terms), width):
        work.total("w_t", terms, "length", reference, "Width of the tension face")
        return
    spans = " and ".join(f"{figure(low)} to {figure(high)}" for low, high, _ in cuts)
    note = f"Tension face, from {spans} across the part" if cuts else "No face beside the bolts"
    work.take("w_t", width, "length", reference, note)


def _given(work: Work, name: str) -> float | None:
    """Under the present meaning of the name, which for a gusset is not the member's."""
    assert work.ledger is not None
    meaning = work.meaning_of(name)
    return work.ledger.value_of(meaning) if isinstance(meaning, str) else None
