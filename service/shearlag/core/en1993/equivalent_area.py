"""SCI's equivalent area of an angle in tension that is connected by one leg.

The source is the notes to the Orange Book, after SCI AD 351. It is no part of the Eurocode.
"""

from shearlag.core.calc.formula import formula
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import in_mpa
from shearlag.core.calc.work import Work
from shearlag.core.joint.connection import OpenJoint
from shearlag.core.joint.member import Member
from shearlag.core.sections.grades import Material

SCI = "SCI AD 351"
_OUTSTANDING = formula("a_2", "A_g - a_1", "area", "The leg that is not connected", a_1="A_c")
_NET_LEG = formula(
    "a_n1", "max(a_1 - A_h, 0)", "area", "The connected leg, less its holes", a_1="A_c"
)
_EFFECTIVE = formula(
    "A_e",
    "min(min(K_e * a_n1, a_1) + a_2, 1.2 * (a_n1 + a_2))",
    "area",
    "Effective area",
    a_1="A_c",
)
_BOLTED = formula("A_eq", "A_e - 0.5 * a_2", "area", "Equivalent area of a bolted angle")
_WELDED = formula("A_eq", "A_g - 0.3 * a_2", "area", "Equivalent area of a welded angle")
# Ke, for a steel whose fy in MPa is no more than this.
_BY_STRENGTH = ((275, 1.2), (355, 1.1))


def equivalent_area(work: Work, member: Member) -> float:
    joint, gross = member.joint, member.joint.shape.gross_area
    assert isinstance(joint, OpenJoint)
    leg = joint.connected_area(work, SCI)
    other = _OUTSTANDING(work, SCI, gross, leg)
    if member.pattern is None:
        return _WELDED(work, SCI, gross, other)
    net = _NET_LEG(work, SCI, leg, member.pattern.lost_area)
    gain = work.take("K_e", _gain(work, member.steel), "ratio", SCI, "Net area coefficient")
    return _BOLTED(work, SCI, _EFFECTIVE(work, SCI, gain, net, leg, other), other)


def _gain(work: Work, steel: Material) -> float:
    fy = in_mpa(steel.fy, work.units)
    # A thick S420 yields as low as S355 does, so a named steel goes by its name.
    if steel.grade and steel.grade[0] == "S" and steel.grade[1:4].isdigit():
        return next((k for most, k in _BY_STRENGTH if int(steel.grade[1:4]) <= most), 1.0)
    by_strength = next((k for most, k in _BY_STRENGTH if at_least(most, fy)), 1.0)
    return min(by_strength, max(steel.fu / (1.2 * steel.fy), 1.0))
