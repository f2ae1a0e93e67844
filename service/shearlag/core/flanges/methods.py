"""How each method reads one girder: the width and the length that it takes, and its answer."""

from collections.abc import Callable
from typing import Literal

from msgspec import Struct

from shearlag.core import box, en1993, jra, kds
from shearlag.core.box.inputs import HWANG
from shearlag.core.calc.formula import formula
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.en1993.clauses import plated
from shearlag.core.errors import NotApplicable
from shearlag.core.jra.wide_flanges import JRA
from shearlag.core.kds.wide_flanges import KDS

Location = Literal["simple_span", "end_span", "inner_span", "inner_support", "cantilever"]

_EUROCODE_LENGTHS, _EUROCODE_WIDTH = plated("Figure 3.1"), plated("3.2.1")
_HALF = "Half the flange's width"
_HWANG_HALF = formula("b_h", "b_f / 2", "length", f"{_HALF}, the paper's b'")
_JAPAN_HALF = formula("b", "b_f / 2", "length", _HALF)
_EUROCODE_HALF = formula("b_0", "b_f / 2", "length", _HALF)
_SPAN_RATIO = formula("rho", "L / b_h", "ratio", "L/b'")
_WHOLE = "Effective width of the whole flange"
_HWANG_WHOLE = formula("b_ef", "beta * b_f", "length", _WHOLE)
_JAPAN_WHOLE = formula("b_ef", "2 * b_e", "length", _WHOLE)
_EUROCODE_WHOLE = formula("b_ef", "2 * b_eff", "length", _WHOLE)

_PLACES: dict[Location, str] = {
    "simple_span": "For a simple span",
    "end_span": "For an end span",
    "inner_span": "For an inner span",
    "inner_support": "At an inner support",
    "cantilever": "At a cantilever's root",
}
_JAPAN_RULES: dict[Location, str] = {
    "simple_span": "L",
    "end_span": "0.8 * L",
    "inner_span": "0.6 * L",
    "inner_support": "0.2 * (L + L_2)",
}
_EUROCODE_RULES: dict[Location, str] = {
    "simple_span": "L",
    "end_span": "0.85 * L",
    "inner_span": "0.7 * L",
    "inner_support": "0.25 * (L + L_2)",
    "cantilever": "2 * L",
}
_JAPAN_LENGTH = {at: formula("l", rule, "length", _PLACES[at]) for at, rule in _JAPAN_RULES.items()}
_EUROCODE_LENGTH = {
    at: formula("L_e", rule, "length", _PLACES[at]) for at, rule in _EUROCODE_RULES.items()
}


class Girder(Struct):
    """The flange and its place in the girder, as the request gives them."""

    width: float
    location: Location
    span: float
    span_2: float | None
    zero_moment_length: float | None
    area_ratio: float | None
    order: int

    @property
    def spans(self) -> tuple[float, ...]:
        """The one span, or the two that meet at an inner support."""
        return (self.span,) if self.span_2 is None else (self.span, self.span_2)


class Reading(Struct):
    """One method's answer, with the width and the length that went into its rule."""

    effective_width: float
    ratio: float
    width: float
    length: float
    reference: str
    note: str


class Method(Struct):
    """`read` raises a refusal for a girder that the method does not cover."""

    name: str
    title: str
    reference: str
    read: Callable[[Work, Girder], Reading]


def _in_words(rule: str) -> str:
    return rule.replace(" * ", "").replace("L + L_2", "L1 + L2")


def _flange(work: Work, symbol: str, girder: Girder, reference: str) -> float:
    """Each method has its own letter for the flange's width."""
    return work.take(symbol, girder.width, "length", reference, "The whole flange between its webs")


def _hwang(work: Work, girder: Girder) -> Reading:
    if girder.location not in ("cantilever", "simple_span"):
        raise NotApplicable(
            "The paper covers a cantilever and a simple span, not a continuous one."
        )
    if girder.area_ratio is None:
        raise NotApplicable("This method needs area_ratio, the webs' area over the flanges'.")
    half = _HWANG_HALF(work, HWANG, b_f=_flange(work, "b_f", girder, HWANG))
    span_ratio = _SPAN_RATIO(work, HWANG, L=girder.span, b_h=half)
    if not (at_least(span_ratio, 0.1) and at_least(1000, span_ratio)):
        raise NotApplicable(f"L/b′ is {span_ratio:.4g}, and this method takes 0.1 to 1,000.")
    if girder.location == "cantilever":
        root = box.cantilever.compute(
            work, area_ratio=girder.area_ratio, span_ratio=span_ratio, order=girder.order
        )
        ratio, reference = root.effective_width_ratio, root.reference
        load = f"at the tip, with a distribution of order {girder.order}"
    else:
        middle = box.effective_width.compute(
            work, area_ratio=girder.area_ratio, span_ratio=span_ratio, model="simple"
        )
        ratio, reference, load = middle.ratio, middle.reference, "at mid-span"
    note = f"It takes half the flange and the length L. It is for one point load {load}."
    beta = work.take("beta", ratio, "ratio", reference, "The ratio be/b above")
    effective = _HWANG_WHOLE(work, reference, beta=beta, b_f=girder.width)
    return Reading(effective, ratio, half, girder.span, reference, note)


def _japan(work: Work, girder: Girder) -> Reading:
    if girder.location not in _JAPAN_RULES:
        raise NotApplicable("The rule as it is known here gives no length for a cantilever.")
    half = _JAPAN_HALF(work, JRA, b_f=_flange(work, "b_f", girder, JRA))
    length = _JAPAN_LENGTH[girder.location](work, JRA, *girder.spans)
    answer = jra.effective_width.compute(
        work,
        width=half,
        effective_length=length,
        zone="support" if girder.location == "inner_support" else "span",
    )
    rule = _in_words(_JAPAN_RULES[girder.location])
    note = f"It takes half the flange and l = {rule}. The rule is unconfirmed."
    effective = _JAPAN_WHOLE(work, JRA, b_e=answer.effective_width)
    return Reading(effective, answer.ratio, half, length, answer.reference, note)


def _korea(work: Work, girder: Girder) -> Reading:
    if girder.location == "simple_span":
        length, which = girder.span, "the span L"
    elif girder.zero_moment_length is not None:
        length, which = girder.zero_moment_length, "the given length between zero moments"
    else:
        raise NotApplicable("Give zero_moment_length, which is taken as the effective span.")
    width = _flange(work, "b", girder, KDS)
    work.take("L_e", length, "length", KDS, f"The effective span is {which}")
    answer = kds.effective_width.compute(work, width=width, effective_length=length)
    note = f"It takes the whole flange, and {which} as the effective span."
    return Reading(answer.effective_width, answer.ratio, width, length, answer.reference, note)


def _eurocode(work: Work, girder: Girder) -> Reading:
    length, which = _eurocode_length(work, girder)
    half = _EUROCODE_HALF(work, _EUROCODE_WIDTH, b_f=_flange(work, "b_f", girder, _EUROCODE_WIDTH))
    is_hogging = girder.location in ("inner_support", "cantilever")
    answer = en1993.effective_width.compute(
        work, width=half, effective_length=length, zone="hogging" if is_hogging else "sagging"
    )
    note = f"It takes half the flange and {which}. This is the elastic width, without stiffeners."
    effective = _EUROCODE_WHOLE(work, _EUROCODE_WIDTH, b_eff=answer.effective_width)
    return Reading(effective, answer.beta, half, length, answer.reference, note)


def _eurocode_length(work: Work, girder: Girder) -> tuple[float, str]:
    """The figure's lengths stand in for the distance between zero moments in a regular girder."""
    if girder.zero_moment_length is not None:
        work.take(
            "L_e", girder.zero_moment_length, "length", _EUROCODE_WIDTH, "Between zero moments"
        )
        return girder.zero_moment_length, "the given length between zero moments"
    if not at_least(1.5 * min(girder.spans), max(girder.spans)):
        raise NotApplicable(
            "One span is more than 1.5 times the other, so this method needs zero_moment_length."
        )
    length = _EUROCODE_LENGTH[girder.location](work, _EUROCODE_LENGTHS, *girder.spans)
    if girder.location != "simple_span":
        work.warn(
            "unconfirmed_rule",
            "The effective length of Figure 3.1 was not confirmed against the standard's text. "
            "Confirm it, or give zero_moment_length.",
        )
    which = f"Le = {_in_words(_EUROCODE_RULES[girder.location])}"
    if girder.location in ("end_span", "inner_span"):
        which += ", which holds if no span is more than 1.5 times its neighbour"
    elif girder.location == "cantilever":
        which += ", which holds if the cantilever is at most half the span next to it"
    return length, which


METHODS = (
    Method("hwang", "Hwang, Kim and Park", HWANG, _hwang),
    Method("jra", "Japan (JRA)", JRA, _japan),
    Method("kds", "Korea (KDS)", KDS, _korea),
    Method("en-1993", "Eurocode 3", plated("section 3"), _eurocode),
)
