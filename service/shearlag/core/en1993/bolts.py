"""EN 1993-1-8, 3.6 to 3.9: bolts in shear and bearing, as a group, and against slip."""

from msgspec.structs import replace

from shearlag.core.calc.formula import formula
from shearlag.core.calc.symbols import measured, one_of
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import from_mpa, per_mm
from shearlag.core.calc.work import Work
from shearlag.core.check.eccentric import eccentric_bolts
from shearlag.core.check.factored import limit_state
from shearlag.core.check.findings import Findings
from shearlag.core.en1993.bearing import (
    BOLT_STRENGTH,
    ONE_IN_BEARING,
    TABLE_34,
    bearing_adds_up,
    bearings,
    weakest_bearings,
)
from shearlag.core.en1993.clauses import joints
from shearlag.core.en1993.factors import FactorsUsed
from shearlag.core.en1993.holes import is_loose
from shearlag.core.en1993.symbols import OF_THE_JOINT
from shearlag.core.errors import InconsistentInput, NotApplicable
from shearlag.core.joint.bolt_sizes import BOLT_AREA, ROUNDING
from shearlag.core.joint.distances import Distances
from shearlag.core.joint.eccentricity import ELASTIC
from shearlag.core.joint.member import Member

_GROUP, _LONG, _SLIP = joints("3.7"), joints("3.8"), joints("3.9")
# fub in MPa, and αv in the threads.
GRADES = {
    "4.6": (400, 0.6), "4.8": (400, 0.5), "5.6": (500, 0.6), "5.8": (500, 0.5),
    "6.8": (600, 0.5), "8.8": (800, 0.6), "10.9": (1000, 0.5),
}  # fmt: skip
_STRESS_AREAS = {
    12: 84.3, 14: 115, 16: 157, 18: 192, 20: 245, 22: 303, 24: 353, 27: 459, 30: 561, 33: 694,
    36: 817,
}  # fmt: skip
_FRICTION = {"A": 0.5, "B": 0.4}
_BY_HOLE = {
    "standard": 1.0, "oversized": 0.85, "short_slot_across": 0.85, "long_slot_across": 0.7,
    "short_slot_along": 0.76, "long_slot_along": 0.63,
}  # fmt: skip

# Bolt shear states it afresh, so that its working is the same under either force.
_STRENGTH_BY_CLASS = replace(BOLT_STRENGTH, known=())
_ONE_BOLT = formula(
    "F_v_Rd",
    "m * alpha_v * f_ub * A_b / gamma_M2[ / 1000]",
    "force",
    "One bolt, on m planes",
    alpha_v=measured("alpha_v", "ratio", "By the class, in the threads; 0.6 in the shank"),
    f_ub=_STRENGTH_BY_CLASS,
    A_b=one_of("A_s", "A_b"),
    gamma_M2=OF_THE_JOINT,
)
_LONG_FACTOR = formula(
    "beta_Lf", "max(1 - (l - 15 * d_b) / (200 * d_b), 0.75)", "ratio", "A long joint"
)
_LONG_JOINT = formula("F_v_Rd", "beta_Lf * F_v_Rd", "force", "Reduced for a long joint")
_LOOSE = formula("F_v_Rd", "0.85 * F_v_Rd", "force", "M12 or M14 with 2 mm of clearance")
_ALL_BOLTS = formula("F_v_Rd_all", "n * F_v_Rd", "force", "Bolt shear, all bolts")
_ADDED_UP = formula("F_g_Rd", "F_b_Rd_all", "force", "No bolt shears first: bearing adds up")
_SHEAR_OVER_BEARING = formula(
    "k_v",
    "F_v_Rd / F_b_Rd",
    "ratio",
    "Over the strongest bolt's bearing; below 1, a bolt shears first",
    F_b_Rd=ONE_IN_BEARING,
)
_AT_THE_WEAKEST = formula(
    "F_g_Rd",
    "n * min(F_v_Rd, F_b_Rd)",
    "force",
    "A bolt shears first: all count as the weakest",
    F_b_Rd=ONE_IN_BEARING,
)
_PRELOAD = formula("F_p_C", "0.7 * f_ub * A_s[ / 1000]", "force", "Preload", f_ub=BOLT_STRENGTH)
_SLIP_RESISTANCE = formula(
    "F_s_Rd_ser",
    "n * k_s * m * mu * F_p_C / gamma_M3_ser",
    "force",
    "Slip, against service loads",
    k_s=measured("k_s", "ratio", "By the type of hole"),
    mu=measured("mu", "ratio", "Slip factor, by the class of the surfaces"),
)


def check_bolts(
    work: Work, member: Member, distances: Distances, factors: FactorsUsed, found: Findings
) -> None:
    _, bolts, pattern = member.bolted
    layout, gamma = pattern.layout, factors.gamma_m2_joint
    fub = shear = None
    if layout.grade:
        fub = from_mpa(GRADES[layout.grade][0], work.units)
        if bolts.slip_class and layout.grade not in ("8.8", "10.9"):
            raise InconsistentInput(
                "Only bolts of class 8.8 or 10.9 are preloaded, and so have a slip class.",
                field="bolts.slip_class",
            )
    if fub and layout.count:
        work.begin("bolt_shear")
        shear = _one_bolt(work, member, fub, gamma)
        total = _ALL_BOLTS(work, TABLE_34, layout.count, shear)
        found.add(
            limit_state("bolt_shear", "bolts", TABLE_34, total, 1 / gamma, pattern.length is None)
        )
    work.begin("bolt_bearing")
    if pattern.size.kind.endswith("along"):
        found.unresolved.append("No bearing resistance is given for a slot along the load.")
    elif each := bearings(work, member, distances, fub, gamma, shear, found):
        _check_group(work, member, each, shear, gamma, found)
        if found.eccentric and fub and shear and layout.count:
            work.begin("bolt_eccentric")
            ways = weakest_bearings(work, member, distances, fub, gamma, found.is_compressed)
            resistance = eccentric_bolts(work, found, layout.count, shear, *ways)
            reference = f"{TABLE_34}; {ELASTIC.lower()}"
            state = found.states["bolt_bearing"]
            found.add(
                limit_state(
                    "bolt_eccentric",
                    "bolts",
                    reference,
                    resistance,
                    1 / gamma,
                    state.is_upper_bound,
                )
            )
    if fub and layout.count and bolts.slip_class:
        _check_slip(work, member, fub, factors.gamma_m3_ser, found)


def _stress_area(work: Work, diameter: float) -> float:
    mm = per_mm(work.units)
    size = round(diameter / mm)
    if size not in _STRESS_AREAS or abs(diameter / mm - size) > ROUNDING:
        raise NotApplicable(
            f"The stress area is known for M{', M'.join(map(str, _STRESS_AREAS))} only.",
            field="bolts.diameter",
        )
    return work.take(
        "A_s", _STRESS_AREAS[size] * mm**2, "area", TABLE_34, f"Stress area of M{size}"
    )


def _is_small_and_loose(work: Work, member: Member) -> bool:
    _, bolts, pattern = member.bolted
    is_small = bolts.diameter < 15 * per_mm(work.units) and pattern.size.kind == "standard"
    return is_small and is_loose(work, member)


def _one_bolt(work: Work, member: Member, fub: float, gamma: float) -> float:
    _, bolts, pattern = member.bolted
    layout, bolt = pattern.layout, bolts.diameter
    assert layout.grade and layout.shear_planes
    if layout.threads == "included":
        factor, area = GRADES[layout.grade][1], _stress_area(work, bolt)
    else:
        factor, area = 0.6, BOLT_AREA(work, TABLE_34, bolt)
    shear = _ONE_BOLT(work, TABLE_34, layout.shear_planes, factor, fub, area, gamma)
    if _is_small_and_loose(work, member) and layout.grade not in ("4.6", "5.6"):
        shear = _LOOSE(work, joints("3.6.1"), shear)
    if pattern.length and not at_least(15 * bolt, pattern.length):
        shear = _LONG_JOINT(work, _LONG, _LONG_FACTOR(work, _LONG, pattern.length, bolt), shear)
    return shear


def _check_group(
    work: Work,
    member: Member,
    each: list[tuple[int, float]],
    shear: float | None,
    gamma: float,
    found: Findings,
) -> None:
    """`each` holds a number of bolts, and the bearing resistance of one of them."""
    terms = [(count, "F_b_Rd", bearing) for count, bearing in each]
    with work.naming(F_b_Rd=ONE_IN_BEARING):
        total = work.total("F_b_Rd_all", terms, "force", TABLE_34, "Bearing, all bolts")
    found.settled.add("bolt_tearout")
    distances = {"bolts.edge_distance", "bolts.gage", "bolts.web_gage"}
    is_whole = (
        shear and member.bearing_plate and (found.is_compressed or member.gusset.end_distance)
    )
    in_doubt = not (is_whole and distances.isdisjoint(found.missing))
    found.add(limit_state("bolt_bearing", "bolts", TABLE_34, total, 1 / gamma, in_doubt))
    if shear is None:
        return
    work.begin("bolt_group")
    count, weakest = sum(count for count, _ in each), min(bearing for _, bearing in each)
    if work.steps is not None and (strongest := max(bearing for _, bearing in each)) > 0:
        _SHEAR_OVER_BEARING(work, _GROUP, shear, strongest)
    if bearing_adds_up(each, shear):
        group = _ADDED_UP(work, _GROUP, total)
    elif in_doubt:
        # With the rest given, each bearing may fall below shear, and they would then add up.
        terms = [(n, "F_b_Rd", one) if one < shear else (n, "F_v_Rd", shear) for n, one in each]
        with work.naming(F_b_Rd=ONE_IN_BEARING):
            note = "At most: each bolt at its own weakest"
            group = work.total("F_g_Rd", terms, "force", _GROUP, note)
    else:
        group = _AT_THE_WEAKEST(work, _GROUP, count, shear, weakest)
    found.add(limit_state("bolt_group", "bolts", _GROUP, group, 1 / gamma, in_doubt))
    if _is_small_and_loose(work, member) and not (in_doubt or at_least(count * shear, total)):
        found.unresolved.append(
            "M12 and M14 may have 2 mm of clearance only where the group bears before it shears."
        )


def _check_slip(work: Work, member: Member, fub: float, gamma: float, found: Findings) -> None:
    _, bolts, pattern = member.bolted
    layout = pattern.layout
    assert bolts.slip_class and layout.count and layout.shear_planes
    work.begin("bolt_slip")
    preload = _PRELOAD(work, _SLIP, fub, _stress_area(work, bolts.diameter))
    friction, hole = _FRICTION[bolts.slip_class], _BY_HOLE[layout.hole_type]
    slip = _SLIP_RESISTANCE(
        work, _SLIP, layout.count, hole, layout.shear_planes, friction, preload, gamma
    )
    found.add(limit_state("bolt_slip", "bolts", _SLIP, slip, 1 / gamma, is_service=True))
    found.assumptions.append(
        f"The surfaces are of Eurocode's class {bolts.slip_class}, with μ = {friction:g}, and may "
        "slip at the ultimate load (category B)."
    )
