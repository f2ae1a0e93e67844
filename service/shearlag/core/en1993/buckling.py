"""EN 1993-1-1, 6.3.1: a gusset as a strut, on curve c."""

from shearlag.core.calc.formula import formula
from shearlag.core.calc.symbols import one_of
from shearlag.core.calc.units import from_mpa
from shearlag.core.calc.work import Work
from shearlag.core.check.factored import FactoredLimitState, limit_state
from shearlag.core.en1993.clauses import general
from shearlag.core.en1993.factors import FactorsUsed

BUCKLING = general("6.3.1")
_RELATIVE = formula("lambda_bar", "s_r / pi * sqrt(f_y / E)", "ratio", "Relative slenderness")
_PHI = formula(
    "Phi", "0.5 * (1 + alpha * (lambda_bar - 0.2) + lambda_bar**2)", "ratio", "For the reduction"
)
_REDUCTION = formula(
    "chi", "min(1 / (Phi + sqrt(Phi**2 - lambda_bar**2)), 1)", "ratio", "Reduction for buckling"
)
_STOCKY = formula(
    "gamma_b", "chi * gamma_M0", "ratio", "In place of γM1: a plate too stocky to buckle yields"
)
_RESISTANCE = formula(
    "N_b_Rd",
    "chi * A_g * f_y / gamma_M1[ / 1000]",
    "force",
    "Gusset buckling",
    gamma_M1=one_of("gamma_M1", "gamma_b"),
)


def buckling(
    work: Work, area: float, slenderness: float, fy: float, factors: FactorsUsed
) -> FactoredLimitState:
    modulus = work.take("E", from_mpa(210_000, work.units), "stress", general("3.2.6"), "Modulus")
    relative = _RELATIVE(work, BUCKLING, slenderness, fy, modulus)
    imperfection = work.take("alpha", 0.49, "ratio", BUCKLING, "Imperfection factor of curve c")
    reduction = _REDUCTION(work, BUCKLING, _PHI(work, BUCKLING, imperfection, relative), relative)
    gamma = factors.gamma_m1
    if reduction * factors.gamma_m0 > gamma:
        gamma = _STOCKY(work, BUCKLING, reduction, factors.gamma_m0)
    resistance = _RESISTANCE(work, BUCKLING, reduction, area, fy, gamma)
    return limit_state("gusset_buckling", "gusset", BUCKLING, resistance, 1 / gamma)
