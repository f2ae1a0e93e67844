"""The effective width of a flange on one side of a web."""

from typing import Annotated, Literal

from shearlag.core.calc.fields import Length, doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.proportions import warn_if_units_seem_mixed
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Result, Work

JRA = "JRA Specifications for Highway Bridges, Part II (unconfirmed)"

_SLENDERNESS = formula("r", "b / l", "ratio", "Width over equivalent span")
_WHOLE_UP_TO = {"span": 0.05, "support": 0.02}
_REDUCED = {
    "span": formula("b_e", "(1.1 - 2 * r) * b", "length", "In the span, r from 0.05 to 0.30"),
    "support": formula(
        "b_e", "(1.06 - 3.2 * r + 4.5 * r**2) * b", "length", "At a support, r from 0.02 to 0.30"
    ),
}
_CAPPED = formula("b_e", "0.15 * l", "length", "From r = 0.30, the span alone sets the width")
_RATIO = formula("b_e/b", "b_e / b", "ratio", "Effective over full width")


class JraWidth(Result):
    """The part of an outstand or of half a panel that counts. Plate buckling is not included."""

    effective_width: Annotated[
        float, doc("On one side of the web, as width is", "length", "Effective width, one side")
    ]
    ratio: Annotated[float, doc("Effective over full width", "ratio", "Effective width be/b")]


@Provision
def effective_width(
    work: Work,
    *,
    width: Annotated[
        Length, doc("b: an outstand, or half the flange between two webs", label="Half width b")
    ],
    effective_length: Annotated[
        Length,
        doc(
            "The equivalent span l: L for a simple span, 0.8L for an end span, 0.6L for an inner "
            "span, and 0.2(L1 + L2) at an inner support",
            label="Equivalent span l",
        ),
    ],
    zone: Annotated[Literal["span", "support"], doc("In a span, or at an inner support")],
) -> JraWidth:
    """The effective width on one side of a web. The rule is unconfirmed: its text was not read."""
    work.warn(
        "unconfirmed_rule",
        "Japan's rule is taken from programs that agree with each other, not from the "
        "specification's text. Confirm it in your edition before you rely on it.",
    )
    warn_if_units_seem_mixed(work, width, effective_length)
    slenderness, limit = _SLENDERNESS(work, JRA, b=width, l=effective_length), _WHOLE_UP_TO[zone]
    if at_least(limit, slenderness):
        effective = work.take("b_e", width, "length", JRA, f"All of b counts up to r = {limit}")
    elif at_least(slenderness, 0.3):
        effective = _CAPPED(work, JRA, l=effective_length)
    else:
        effective = _REDUCED[zone](work, JRA, r=slenderness, b=width)
    return JraWidth(effective, _RATIO(work, JRA, b_e=effective, b=width), reference=JRA)
