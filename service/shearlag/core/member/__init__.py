"""The whole-member check: it picks the case and composes the clauses."""

from shearlag.core.holes import Hole
from shearlag.core.member.aisc_check import check_aisc
from shearlag.core.member.comparison import compare
from shearlag.core.member.csa_check import check_csa
from shearlag.core.member.inputs import Bolts, Demand, Gusset, Welds
from shearlag.core.sections import Section, Steel

__all__ = [
    "Bolts",
    "Demand",
    "Gusset",
    "Hole",
    "Section",
    "Steel",
    "Welds",
    "check_aisc",
    "check_csa",
    "compare",
]
