"""Clause 13.12: bolts in shear, in bearing, and against slip."""

from msgspec import Struct

from shearlag.core.calc.formula import formula
from shearlag.core.calc.symbols import CONSTANT, Meaning, measured, one_of
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import from_mpa, in_mm
from shearlag.core.calc.work import Work
from shearlag.core.check.eccentric import eccentric_bolts
from shearlag.core.check.factored import limit_state
from shearlag.core.check.findings import Findings
from shearlag.core.csa.clauses import clause
from shearlag.core.csa.tension import BLOCK, block_resistance
from shearlag.core.errors import InconsistentInput
from shearlag.core.joint.bolt_sizes import BOLT_AREA
from shearlag.core.joint.distances import Distances
from shearlag.core.joint.eccentricity import ELASTIC
from shearlag.core.joint.meanings import BEARING_GUSSET, BEARING_MEMBER, GUSSET_STEEL
from shearlag.core.joint.member import Member

_BEARING_TYPE, _SLIP = clause("13.12.1.2"), clause("13.12.2.2")
_SHEAR = formula(
    "V_r",
    "k * k_t * 0.8 * n * m * A_b * F_u[ / 1000]",
    "force",
    "Bolt shear, on m planes",
    k=measured("k", "ratio", "0.5 in a joint of 760 mm or more, else 0.6"),
    k_t=measured("k_t", "ratio", "0.7 with threads in a shear plane, else 1"),
    F_u="F_ub",
)
_ON_MEMBER = formula(
    "B_rm",
    "k * 0.8 * t * d_b * F_u[ / 1000]",
    "force",
    "Bearing on the member",
    k=CONSTANT,
    t=BEARING_MEMBER,
)
_ON_GUSSET = formula(
    "B_rg",
    "k * 0.8 * t * d_b * F_u[ / 1000]",
    "force",
    "Bearing on the gusset",
    k=CONSTANT,
    t=BEARING_GUSSET,
    F_u="F_up",
)
_SLIP_RESISTANCE = formula(
    "V_s",
    "0.53 * c_s * k_s * n * m * A_b * F_u[ / 1000]",
    "force",
    "Slip, against service loads",
    c_s=measured("c_s", "ratio", "Of this bolt on this class of surface"),
    k_s=measured("k_s", "ratio", "Slip coefficient of the surface's class"),
    F_u="F_ub",
)
_LONG_SLOTS = formula("V_sl", "0.75 * V_s", "force", "Reduced for long slots")
_ONE_BOLT = formula("r_v", "V_r / n", "force", "One bolt in shear")
_TO_THE_SIDE = formula("A_gv", "2 * l_e * t", "area", "Two planes from a bolt to the side edge")
_MEMBER_SIDE: dict[str, Meaning] = {
    "t": BEARING_MEMBER,
    "l_e": measured("l_y", "length", "From the bolt to the member's side", unless=("l_s",)),
}
_GUSSET_SIDE: dict[str, Meaning] = {
    **GUSSET_STEEL,
    "t": BEARING_GUSSET,
    "l_e": measured("l_yg", "length", "From the bolt to the gusset's side"),
}
_FRICTION = {"A": 0.30, "B": 0.52}


class _Bolt(Struct, frozen=True):
    fu_mpa: float
    # cs by class of surface; empty for a bolt that is never pretensioned.
    slip: dict[str, float]


_A325, _A490 = {"A": 1.00, "B": 1.04}, {"A": 0.92, "B": 0.96}
_TWIST_OFF = {"A": 0.78, "B": 0.81}
GRADES = {
    "A325": _Bolt(825, _A325),
    "F1852": _Bolt(825, _TWIST_OFF),
    **dict.fromkeys(("Group 120", "Group A"), _Bolt(825, _A325)),
    "A325M": _Bolt(830, _A325),
    "A490": _Bolt(1035, _A490),
    "F2280": _Bolt(1035, _TWIST_OFF),
    **dict.fromkeys(("Group 150", "Group B"), _Bolt(1035, _A490)),
    "A490M": _Bolt(1040, _A490),
    "A307": _Bolt(414, {}),
}


def check_bolts(work: Work, member: Member, distances: Distances, found: Findings) -> None:
    _, bolts, pattern = member.bolted
    layout, bolt = pattern.layout, GRADES.get(pattern.layout.grade or "")
    if bolt and bolts.slip_class and not bolt.slip:
        raise InconsistentInput(
            "A307 bolts are not pretensioned, so they have no slip class.", field="bolts.slip_class"
        )
    if not (bolt and layout.count and layout.shear_planes):
        _check_bearing(work, member, found)
        return
    work.begin("bolt_shear")
    fu = from_mpa(bolt.fu_mpa, work.units)
    work.take("F_ub", fu, "stress", _BEARING_TYPE, "Tensile strength of the bolt")
    area = BOLT_AREA(work, _BEARING_TYPE, d_b=bolts.diameter)
    planes = {"n": layout.count, "m": layout.shear_planes, "A_b": area, "F_u": fu}
    is_long = at_least(in_mm(pattern.length or 0.0, work.units), 760)
    threads = 0.7 if layout.threads == "included" else 1.0
    shear = _SHEAR(work, _BEARING_TYPE, k=0.5 if is_long else 0.6, k_t=threads, **planes)
    found.add(limit_state("bolt_shear", "bolts", _BEARING_TYPE, shear, 0.8))
    bearing = _check_bearing(work, member, found)
    if found.eccentric:
        _check_eccentric(work, member, distances, shear, bearing, found)
    if surface := bolts.slip_class:
        work.begin("bolt_slip")
        slip = _SLIP_RESISTANCE(
            work, _SLIP, c_s=bolt.slip[surface], k_s=_FRICTION[surface], **planes
        )
        if layout.hole_type.startswith("long_slot"):
            slip = _LONG_SLOTS(work, _SLIP, slip)
        found.add(limit_state("bolt_slip", "bolts", _SLIP, slip, 1.0, is_service=True))


def _check_bearing(work: Work, member: Member, found: Findings) -> float:
    """Returns that of the weakest bolt."""
    work.begin("bolt_bearing")
    joint, bolts, pattern = member.bolted
    shape, plate = joint.shape, member.bearing_plate
    pieces = member.pieces_per_bolt
    factor = 2.4 if pattern.size.kind == "long_slot_across" else 3.0
    in_web = shape.count * (bolts.web_lines or 0) * pattern.layout.per_line
    elements = (pattern.hole_count - in_web, joint.element.thickness), (in_web, shape.web_thickness)
    terms = []
    for holes, t in elements[: 1 + bool(in_web)]:
        symbol = "B_rm"
        least = _ON_MEMBER(work, _BEARING_TYPE, factor, pieces * t, bolts.diameter, member.steel.fu)
        if plate:
            other = _ON_GUSSET(work, _BEARING_TYPE, factor, plate[0], bolts.diameter, plate[1].fu)
            symbol, limits = "b_r", (("B_rm", least), ("B_rg", other))
            least = work.least(symbol, limits, "force", _BEARING_TYPE, "The weaker ply")
        terms.append((holes // pieces, symbol, least))
    total = work.total("B_r", terms, "force", _BEARING_TYPE, "Bearing, all bolts")
    found.add(limit_state("bolt_bearing", "bolts", _BEARING_TYPE, total, 0.8, plate is None))
    if "tear_out" in found.tried:
        found.settled.add("bolt_tearout")
    return min(bearing for _, _, bearing in terms)


def _check_eccentric(
    work: Work, member: Member, distances: Distances, shear: float, bearing: float, found: Findings
) -> None:
    """`shear` is that of all the bolts, and `bearing` that of one."""
    joint, _, pattern = member.bolted
    work.begin("bolt_eccentric")
    count, plate = pattern.layout.count or 1, member.bearing_plate
    thickness = member.pieces_per_bolt * joint.element.thickness
    plies = [(_MEMBER_SIDE, distances.edge, thickness, member.steel)]
    if plate:
        plies.append((_GUSSET_SIDE, distances.gusset_edge, *plate))
    limits, across = [("B_r", bearing)], bearing
    for meanings, edge, t, steel in plies:
        if edge is not None:
            with work.naming(**meanings, A_nt=CONSTANT, U_t=CONSTANT):
                area = _TO_THE_SIDE(work, BLOCK, edge, t)
                limits.append(("T_r", block_resistance(work, area, 0.0, 1.0, steel.fy, steel.fu)))
    if len(limits) > 1:
        with work.naming(B_r=one_of("b_r", "B_rm")):
            across = work.least("r_y", limits, "force", BLOCK, "One bolt, across the load")
    one = _ONE_BOLT(work, _BEARING_TYPE, shear, count)
    resistance = eccentric_bolts(work, found, count, one, bearing, across)
    reference = f"{_BEARING_TYPE}; {ELASTIC.lower()}"
    found.add(limit_state("bolt_eccentric", "bolts", reference, resistance, 0.8, plate is None))
