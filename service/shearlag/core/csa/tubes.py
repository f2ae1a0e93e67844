"""Clause 12.3.3.4: a slotted HSS welded to a plate."""

from typing import Annotated

from shearlag.core.calc.fields import Distance, WeldLength, doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Factor, Work
from shearlag.core.csa.clauses import clause
from shearlag.core.errors import NoStrength

SLOTTED = clause("12.3.3.4")
_FACTOR = formula("U", "min(1.1 - x_bar / L, 1)", "ratio", "Effective share of the net area", L="l")


@Provision
def slotted_hss(
    work: Work,
    *,
    x_bar: Annotated[Distance, doc("Distance x̄ from the slot's edge to half the tube's centroid")],
    length: WeldLength,
) -> Factor:
    """U = 1.1 − x̄/L, and at most 1. No floor is applied; below 0.8 the result warns."""
    if at_least(x_bar, 1.1 * length):
        raise NoStrength(
            f"The eccentricity {x_bar:g} is not less than 1.1 times the weld's length {length:g}, "
            "so the formula gives U <= 0. Lengthen the weld.",
            field="length",
            reference=SLOTTED,
        )
    u = _FACTOR(work, SLOTTED, x_bar=x_bar, L=length)
    if not at_least(u, 0.8):
        work.warn(
            "low_u",
            "U is below 0.8. One source sets a floor of 0.8 here, and none was applied. "
            "A longer weld settles the question.",
        )
    return Factor(u, reference=SLOTTED)
