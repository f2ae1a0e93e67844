"""Clause 12.3.3.3: the effective net area of a welded member, element by element."""

from typing import Annotated, Literal

from msgspec import Meta

from shearlag.core.calc.fields import (
    Area,
    Count,
    Distance,
    Input,
    Length,
    SecondWeld,
    WeldLength,
    doc,
)
from shearlag.core.calc.formula import formula
from shearlag.core.calc.plausibility import check_part
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.symbols import Meaning, measured
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Result, Work
from shearlag.core.check import shear_lag
from shearlag.core.csa.clauses import clause
from shearlag.core.errors import Refusal, needed
from shearlag.core.joint.inputs import mean_length
from shearlag.core.joint.meanings import THICKNESS, WELD_LENGTH

WELDED = clause("12.3.3.3")
_A, _B, _C = (f"{WELDED}({letter})" for letter in "abc")

_OF_ELEMENT: dict[str, Meaning] = {
    "w": measured("w_e", "length", "Width of the welded element, less its corners", ("b", "w")),
    "t": THICKNESS,
    "L": WELD_LENGTH,
}
_OF_OUTSTAND = _OF_ELEMENT | {"w": measured("w_o", "length", "Width of the part that stands out")}
_FROM_ITS_WELD = measured("x_e", "length", "From the weld to the element's centroid")
_TRANSVERSE = formula("A_n1", "w * t", "area", "Element with a transverse weld", **_OF_ELEMENT)
_LONG_PAIR = formula("A_n2", "w * t", "area", "Welds on both edges, L >= 2w", **_OF_ELEMENT)
_MIDDLE_PAIR = formula(
    "A_n2", "0.5 * w * t + 0.25 * L * t", "area", "Welds on both edges, w <= L < 2w", **_OF_ELEMENT
)
_SHORT_PAIR = formula("A_n2", "0.75 * L * t", "area", "Welds on both edges, L < w", **_OF_ELEMENT)
_LONG_SINGLE = formula("A_n3", "U_OE * w * t", "area", "Weld on one edge, L >= w", **_OF_OUTSTAND)
_SHORT_SINGLE = formula("A_n3", "0.5 * L * t", "area", "Weld on one edge, L < w", **_OF_OUTSTAND)
SHARE = formula("U", "min(A_ne / A_g, 1)", "ratio", "Effective share of the gross area")

_Width = Annotated[Length, doc("Width w of the element")]
_Thickness = Annotated[Length, doc("Thickness t of the element")]
_X_BAR = "Distance x̄ from the weld to the element's centroid"


class WeldedElement(Input):
    """One flat element of a welded cross-section."""

    weld: Annotated[Literal["transverse", "two_edges", "one_edge"], doc("How it is welded")]
    width: _Width
    thickness: _Thickness
    length: Annotated[Length | None, doc("Length of its longitudinal weld")] = None
    length_2: SecondWeld = None
    x_bar: Annotated[Distance | None, doc(f"{_X_BAR}; needed for one_edge")] = None
    count: Annotated[Count, doc("Number of such elements")] = 1


class ElementArea(Result):
    """The part of one element that is effective."""

    area: Annotated[float, doc("Effective net area of the element", "area")]


class WeldedArea(Result):
    """The effective net area of a welded cross-section."""

    effective_area: Annotated[float, doc("Effective net area Ane", "area")]
    u: Annotated[float | None, doc("Ane over the gross area; null without gross_area", "ratio")]


@Provision
def an1(work: Work, *, width: _Width, thickness: _Thickness) -> ElementArea:
    """An element with a transverse weld is fully effective: An1 = wt."""
    return ElementArea(_TRANSVERSE(work, _A, w=width, t=thickness), reference=_A)


@Provision
def an2(
    work: Work,
    *,
    width: _Width,
    thickness: _Thickness,
    length: WeldLength,
    length_2: SecondWeld = None,
) -> ElementArea:
    """An element welded along both edges, L being the mean length.

    An2 = wt from L = 2w; 0.5wt + 0.25Lt from L = w; 0.75Lt below that.

    >>> an2(width=4, thickness=0.5, length=7, length_2=3).area
    1.625
    """
    mean = mean_length(work, _B, length, length_2)
    if at_least(mean, 2 * width):
        area = _LONG_PAIR(work, _B, w=width, t=thickness)
    elif at_least(mean, width):
        area = _MIDDLE_PAIR(work, _B, w=width, t=thickness, L=mean)
    else:
        area = _SHORT_PAIR(work, _B, L=mean, t=thickness)
    return ElementArea(area, reference=_B)


@Provision
def an3(
    work: Work,
    *,
    width: _Width,
    thickness: _Thickness,
    length: WeldLength,
    x_bar: Annotated[Distance, doc(_X_BAR)],
) -> ElementArea:
    """An element welded along one edge: An3 = (1 − x̄/L)wt from L = w, and 0.5Lt below that."""
    if not at_least(length, width):
        return ElementArea(_SHORT_SINGLE(work, _C, L=length, t=thickness), reference=_C)
    with work.naming(x_bar=_FROM_ITS_WELD, l=WELD_LENGTH):
        lag = shear_lag.eccentric(work, _C, x_bar, length, shear_lag.OUT_OF_PLANE)
    return ElementArea(_LONG_SINGLE(work, _C, U_OE=lag, w=width, t=thickness), reference=_C)


@Provision
def welded(
    work: Work,
    *,
    elements: Annotated[
        list[WeldedElement], Meta(min_length=1, max_length=500), doc("The cross-section's elements")
    ],
    gross_area: Annotated[Area | None, doc("Gross area Ag, to express the result as U")] = None,
) -> WeldedArea:
    """The sum over a cross-section's elements: Ane = An1 + An2 + An3."""
    terms = []
    for index, element in enumerate(elements):
        try:
            terms.append((element.count, *_element_area(work, element)))
        except Refusal as refusal:
            refusal.field = f"elements.{index}.{refusal.field}"
            raise
    area = work.total("A_ne", terms, "area", WELDED, "Effective net area")
    if gross_area is None:
        return WeldedArea(area, None, reference=WELDED)
    # A tabulated area has three figures, so the plates may add up to a little more.
    if area > 1.005 * gross_area:
        check_part(area, "elements", gross_area, "gross_area")
    if area > gross_area:
        area = work.take("A_ne", gross_area, "area", WELDED, "No more than the gross area")
    return WeldedArea(area, SHARE(work, WELDED, A_ne=area, A_g=gross_area), reference=WELDED)


def _element_area(work: Work, element: WeldedElement) -> tuple[str, float]:
    width, thickness = element.width, element.thickness
    if element.weld == "transverse":
        return "A_n1", an1.compute(work, width=width, thickness=thickness).area
    length = needed(element.length, "length", "the element has a longitudinal weld")
    if element.weld == "two_edges":
        pair = an2.compute(
            work, width=width, thickness=thickness, length=length, length_2=element.length_2
        )
        return "A_n2", pair.area
    x_bar = needed(element.x_bar, "x_bar", "the element is welded along one edge")
    single = an3.compute(work, width=width, thickness=thickness, length=length, x_bar=x_bar)
    return "A_n3", single.area
