"""The effective width of one box flange by every method, side by side."""

from typing import Annotated

from msgspec import Struct

from shearlag.core.box.inputs import AreaRatio, Order
from shearlag.core.calc.fields import Length, doc
from shearlag.core.calc.proportions import UNLIKELY_PROPORTIONS, warn_if_units_seem_mixed
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.work import Result, Work
from shearlag.core.errors import InconsistentInput, Refusal, needed
from shearlag.core.flanges.methods import METHODS, Girder, Location, Method

_REFERENCE = "Each method names its own source"


class MethodWidth(Struct):
    """One method's effective width. Its figures are null if it does not cover the case."""

    method: Annotated[str, doc("hwang, jra, kds or en-1993")]
    title: Annotated[str, doc("The method's name")]
    effective_width: Annotated[float | None, doc("Of the whole flange between its webs", "length")]
    ratio: Annotated[float | None, doc("Effective over full width", "ratio", "be/b")]
    width_used: Annotated[
        float | None, doc("The width that its rule takes: the whole flange or half", "length")
    ]
    length_used: Annotated[float | None, doc("The length that its rule takes", "length")]
    reference: Annotated[str, doc("Standard, edition and clause")]
    note: Annotated[str, doc("Which width and length it takes, or why it has no answer")]


class FlangeComparison(Result):
    """One flange by every method. Plate buckling is not included."""

    width: Annotated[float, doc("The whole flange between its webs", "length", "Flange width b")]
    methods: Annotated[list[MethodWidth], doc("Every method, whether it covers the case or not")]


@Provision
def compare(
    work: Work,
    *,
    width: Annotated[Length, doc("b: the whole flange between its webs", label="Flange width b")],
    location: Annotated[
        Location, doc("The middle of a span, an inner support, or the root of a cantilever")
    ],
    span: Annotated[Length, doc("L: the span, or the cantilever's length", label="Span L")],
    span_2: Annotated[
        Length | None, doc("The span on the other side of an inner support", label="Second span")
    ] = None,
    zero_moment_length: Annotated[
        Length | None,
        doc(
            "Between the points of zero moment, except in a simple span. Korea's rule needs it, "
            "and Eurocode's uses it if it is given",
            label="Between zero moments",
        ),
    ] = None,
    area_ratio: Annotated[
        AreaRatio | None, doc("S: area of the webs over that of the flanges; for Hwang's method")
    ] = None,
    order: Order = 4,
) -> FlangeComparison:
    """The effective width of a box's whole flange by Hwang, Japan, Korea and Eurocode.

    Each method works out its own width and length from the girder, and shows them.
    """
    girder = Girder(width, location, span, span_2, zero_moment_length, area_ratio, order)
    _check_lengths(girder)
    for length in filter(None, (span, span_2, zero_moment_length)):
        warn_if_units_seem_mixed(work, width, length)
    methods = [_width_by(work, method, girder) for method in METHODS]
    return FlangeComparison(width, methods, reference=_REFERENCE)


def _check_lengths(girder: Girder) -> None:
    if girder.location == "inner_support":
        needed(girder.span_2, "span_2", "an inner support has a span on each side")
    elif girder.span_2 is not None:
        raise InconsistentInput("Only an inner support has a second span.", field="span_2")
    between_zeros = girder.zero_moment_length
    if between_zeros is None:
        return
    if girder.location == "cantilever":
        if between_zeros < girder.span:
            raise InconsistentInput(
                "A cantilever's zero moments are at its tip and beyond its root, so they are at "
                f"least {girder.span:g} apart, not {between_zeros:g}.",
                field="zero_moment_length",
            )
        return
    if girder.location == "simple_span" and between_zeros != girder.span:
        raise InconsistentInput(
            "A simple span has its zero moments at its ends. Leave zero_moment_length out.",
            field="zero_moment_length",
        )
    if between_zeros > sum(girder.spans):
        raise InconsistentInput(
            f"The zero moments cannot be {between_zeros:g} apart within {sum(girder.spans):g} "
            "of span.",
            field="zero_moment_length",
        )


def _width_by(work: Work, method: Method, girder: Girder) -> MethodWidth:
    # A method that gives up halfway must leave no steps or warnings behind.
    own = Work(work.units, [], None if work.steps is None else [])
    own.begin(method.name)
    try:
        reading = method.read(own, girder)
    except Refusal as refusal:
        return MethodWidth(
            method.name, method.title, None, None, None, None, method.reference, refusal.detail
        )
    if work.steps is not None and own.steps:
        work.steps += own.steps
    for notice in own.warnings:
        # The girder's proportions were judged once, for all the methods.
        if notice.code != UNLIKELY_PROPORTIONS:
            work.warn(notice.code, f"{method.title}: {notice.message}")
    return MethodWidth(
        method.name,
        method.title,
        reading.effective_width,
        reading.ratio,
        reading.width,
        reading.length,
        reading.reference,
        reading.note,
    )
