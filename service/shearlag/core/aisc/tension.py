"""Section D2: tensile yielding and rupture."""

from typing import Annotated

from shearlag.core.aisc.editions import D3, Edition, clause
from shearlag.core.aisc.resistance import Available, Factors, Governs, Resistance, weakest
from shearlag.core.calc.fields import (
    GrossArea,
    NetArea,
    ShearLagFactor,
    TensileStrength,
    Units,
    YieldStress,
    doc,
)
from shearlag.core.calc.formula import formula
from shearlag.core.calc.plausibility import check_part, check_steel
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.symbols import one_of
from shearlag.core.calc.work import Result, Work

_D2, D2_A, D2_B = clause("D2"), clause("D2(a)"), clause("D2(b)")
_EFFECTIVE_AREA = formula("A_e", "U * A_n", "area", "Effective net area")
_YIELDING = formula("P_n", "F_y * A_g[ / 1000]", "force", "Tensile yielding")
_RUPTURE = formula(
    "P_n", "F_u * A_e[ / 1000]", "force", "Tensile rupture", F_u=one_of("F_u", "F_uc")
)
_YIELDING_FACTORS = Factors("Tensile yielding", "P_n", phi=0.90, omega=1.67)
_RUPTURE_FACTORS = Factors("Tensile rupture", "P_n", phi=0.75, omega=2.00)


class AiscStrength(Result):
    """The tensile strength of a member."""

    effective_area: Annotated[float, doc("Effective net area Ae", "area")]
    yielding: Annotated[Resistance, doc("Yielding of the gross section")]
    rupture: Annotated[Resistance, doc("Rupture of the effective net section")]
    strength: Annotated[Available, doc("The least strength that was computed")]
    governs: Annotated[Governs, doc("The limit state that sets it")]


def tension_states(
    work: Work, edition: Edition, gross_area: float, net_area: float, u: float, fy: float, fu: float
) -> tuple[float, dict[str, Resistance]]:
    """The effective area, and the strengths in yielding and rupture."""
    effective_area = _EFFECTIVE_AREA(work, D3[edition], U=u, A_n=net_area)
    work.begin("yielding")
    nominal = _YIELDING(work, D2_A[edition], F_y=fy, A_g=gross_area)
    yielding = _YIELDING_FACTORS.apply(work, D2_A[edition], nominal)
    work.begin("rupture")
    nominal = _RUPTURE(work, D2_B[edition], F_u=fu, A_e=effective_area)
    rupture = _RUPTURE_FACTORS.apply(work, D2_B[edition], nominal)
    return effective_area, {"yielding": yielding, "rupture": rupture}


@Provision
def strength(
    work: Work,
    edition: Edition,
    *,
    units: Units,
    gross_area: GrossArea,
    net_area: NetArea,
    u: ShearLagFactor,
    fy: YieldStress,
    fu: TensileStrength,
) -> AiscStrength:
    """Yielding, Fy·Ag, and rupture, Fu·U·An, by LRFD and ASD.

    >>> strength(2016, units="us", gross_area=2, net_area=2, u=1, fy=50, fu=65).strength.lrfd
    90.0
    """
    check_part(net_area, "net_area", gross_area, "gross_area")
    check_steel(work, fy, fu)
    effective_area, states = tension_states(work, edition, gross_area, net_area, u, fy, fu)
    least, governs = weakest(states)
    yielding, rupture = states.values()
    return AiscStrength(effective_area, yielding, rupture, least, governs, reference=_D2[edition])
