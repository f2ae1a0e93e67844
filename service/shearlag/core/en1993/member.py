"""EN 1993-1-1, 6.2.3: the member in tension, with the rules of EN 1993-1-8 for angles."""

from contextlib import suppress

from msgspec.structs import replace

from shearlag.core.aisc import cases as aisc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.symbols import measured, one_of
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import per_mm
from shearlag.core.calc.work import Work
from shearlag.core.check.factored import limit_state
from shearlag.core.check.findings import Findings
from shearlag.core.check.results import Case, Lag, LimitState, NetSection, Part
from shearlag.core.en1993 import angles
from shearlag.core.en1993.clauses import general
from shearlag.core.en1993.equivalent_area import SCI, equivalent_area
from shearlag.core.en1993.factors import FactorsUsed
from shearlag.core.errors import InconsistentInput, NotApplicable, Refusal
from shearlag.core.joint import holes
from shearlag.core.joint.connection import OpenJoint, welded_net_area
from shearlag.core.joint.member import Member

TENSION, NET_AREA = general("6.2.3"), general("6.2.2.2")
_YIELDING = formula(
    "N_pl_Rd", "A_g * f_y / gamma_M0[ / 1000]", "force", "Yielding", A_g=one_of("A_g", "A_eq")
)
_RUPTURE = formula(
    "N_u_Rd",
    "0.9 * A_n * f_u / gamma_M2[ / 1000]",
    "force",
    "Net section",
    A_n=one_of("A_e", "A_n", "A_eq"),
    f_u=one_of("f_u", "f_uc"),
)
_ANGLE = formula("N_u_Rd", "A_e * f_u / gamma_M2[ / 1000]", "force", "Net section of the angle")
_OF_THE_ANGLE = one_of("A_net_eq", "A_n")
_REDUCED = formula("A_e", "beta * A_n", "area", "Effective net area", A_n=_OF_THE_ANGLE)
_WITH_LAG = formula(
    "A_e", "U * A_n", "area", "Effective net area, with the U of AISC", A_n=one_of("A_n", "A_c")
)
_ONE_BOLT = formula(
    "A_e",
    "min(2 * n_m * (e_2 - d_0 / 2) * t, 0.9 * A_n)",
    "area",
    "Beside a single bolt",
    A_n=_OF_THE_ANGLE,
    e_2=measured("e_2", "length", "From the bolt to the angle's toe", unless=("e_2",)),
    d_0=one_of("d_0", "l_h"),
)
_NO_RULE = "EN 1993 has no shear lag rule for this joint, so rupture could be lower than shown."


def yielding(
    work: Work, name: str, part: Part, area: float, fy: float, factors: FactorsUsed
) -> LimitState:
    resistance = _YIELDING(work, TENSION, area, fy, factors.gamma_m0)
    return limit_state(name, part, TENSION, resistance, 1 / factors.gamma_m0)


def rupture(
    work: Work,
    name: str,
    part: Part,
    area: float,
    fu: float,
    factors: FactorsUsed,
    is_upper_bound: bool = False,
) -> LimitState:
    resistance = _RUPTURE(work, TENSION, area, fu, factors.gamma_m2)
    return limit_state(name, part, TENSION, resistance, 1 / factors.gamma_m2, is_upper_bound)


def check_member(work: Work, member: Member, factors: FactorsUsed, found: Findings) -> NetSection:
    joint = member.joint
    if joint.shape.kind == "rod":
        raise NotApplicable("Threaded rods are not covered under Eurocode.", field="section")
    if joint.given_x_bar is not None and not takes_aisc_lag(member):
        work.warn("x_bar_ignored", "No rule of EN 1993 takes x_bar.")
    _check_scope(work, member, found)
    if member.is_angle_by_one_leg and member.pattern and has_one_line(member):
        section = _bolted_angle(work, member, factors, found)
    else:
        section = _by_its_area(work, member, factors, found)
    method = member.shear_lag_method
    if method == "sci" and _suits_sci(member):
        work.begin("shear_lag_yielding")
        area = equivalent_area(work, member)
        state = yielding(work, "shear_lag_yielding", "member", area, member.steel.fy, factors)
        found.add(replace(state, reference=SCI))
        if not _has_rule(member):
            u, reason = min(area / section.net_area, 1.0), "The equivalent area, as was asked."
            lag = Lag(u, "sci", [Case("sci", u, reason)], None, section.lag.length)
            return NetSection(lag, section.net_area, u * section.net_area)
    elif method and _has_rule(member):
        text = "EN 1993 has its own rule for this joint, so shear_lag_method was not used."
        work.warn("shear_lag_method_ignored", text)
    elif method == "sci":
        raise NotApplicable(
            "The sci method is for an angle that is bolted, or welded along its length, by one "
            "leg. For this joint use aisc.",
            field="shear_lag_method",
        )
    return section


def _check_scope(work: Work, member: Member, found: Findings) -> None:
    shape = member.joint.shape
    parts = shape.thickness, shape.web_thickness, shape.flange_thickness, shape.wall_thickness
    thinnest = min(t for t in (*parts, member.gusset.thickness) if t)
    if not at_least(thinnest, 3 * per_mm(work.units)):
        found.unresolved.append(
            "A part is under 3 mm thick. That falls under EN 1993-1-3, which is not checked."
        )


def _suits_sci(member: Member) -> bool:
    welds = member.joint.welds
    return member.is_angle_by_one_leg and (welds is None or welds.length is not None)


def _has_rule(member: Member) -> bool:
    """Whether the standard says what shear lag costs this member."""
    joint = member.joint
    if member.is_angle_by_one_leg:
        return has_one_line(member) if member.pattern else _suits_sci(member)
    return joint.connected == "all" or joint.shape.kind == "plate"


def takes_aisc_lag(member: Member) -> bool:
    return member.shear_lag_method == "aisc" and not _has_rule(member)


def _by_its_area(work: Work, member: Member, factors: FactorsUsed, found: Findings) -> NetSection:
    joint, pattern = member.joint, member.pattern
    gross = joint.shape.gross_area
    area = net = pattern.net_area if pattern else welded_net_area(work, NET_AREA, joint)
    length = pattern.length if pattern else None
    if joint.welds:
        length = joint.welds.mean_length(work.aside(), TENSION)
    case, reason, x_bar = "6.2.3", "Every element is connected.", None
    is_open = not _has_rule(member) and member.shear_lag_method is None
    if member.is_angle_by_one_leg and _has_rule(member):
        case, reason = "4.13", "An angle welded by one leg counts whole."
        if _by_the_shorter_leg(member):
            reason = "An angle welded by its short leg counts as the equal angle of that leg."
            gross = area = angles.equal_angle_area(work, angles.WELDED, joint.shape)
    elif takes_aisc_lag(member):
        lag, counted = _aisc_lag(work, member, net)
        area, x_bar = _WITH_LAG(work, TENSION, lag.u, counted), lag.x_bar
        case, reason = "aisc", f"AISC 360-22, as was asked: case {lag.governing_case} governs."
    elif is_open:
        reason = "No reduction is given for this joint, and none was made."
        _ask_for_a_method(work, member, found)
    u = area / net
    work.begin("yielding")
    found.add(yielding(work, "yielding", "member", gross, member.steel.fy, factors))
    work.begin("rupture")
    state = rupture(work, "rupture", "member", area, member.rupture_fu, factors, is_open)
    if pattern or joint.connected == "slotted" or takes_aisc_lag(member):
        found.add(state)
    else:
        found.for_information["rupture"] = state
    return NetSection(Lag(u, case, [Case(case, u, reason)], x_bar, length), net, area)


def _by_the_shorter_leg(member: Member) -> bool:
    shape = member.joint.shape
    return member.joint.connected == "short_leg" and shape.short_leg < shape.long_leg


def has_one_line(member: Member) -> bool:
    _, bolts, pattern = member.bolted
    return (bolts.lines or len(pattern.faces[0])) == 1


def _bolted_angle(work: Work, member: Member, factors: FactorsUsed, found: Findings) -> NetSection:
    joint, bolts, pattern = member.bolted
    shape, count, net = joint.shape, pattern.layout.per_line, pattern.net_area
    reason = "An angle with one line of bolts in one leg."
    if _by_the_shorter_leg(member):
        area = angles.equal_angle_area(work, angles.BOLTED, shape)
        with work.naming(A_g="A_eq", A_n="A_net_eq"):
            net = holes.remaining_area(work, angles.BOLTED, area, pattern.lost_area, "bolts")
    if count == 1:
        places = pattern.layout.line_positions
        if places is None:
            raise _needed("edge_distance", "a single bolt's angle is as strong as its edge")
        hole = pattern.size.across
        effective = _ONE_BOLT(
            work, angles.BOLTED, shape.count, places[0], hole, shape.thickness, net
        )
        u = effective / net
    else:
        pitch = min(pattern.faces[0][0].steps) if pattern.listed else bolts.pitch
        if pitch is None:
            raise _needed("pitch", "β depends on it")
        hole = pattern.size.along
        u = angles.angle.compute(work, per_line=count, pitch=pitch, hole_diameter=hole).beta
        effective = _REDUCED(work, angles.BOLTED, u, net)
    work.begin("yielding")
    found.add(yielding(work, "yielding", "member", shape.gross_area, member.steel.fy, factors))
    work.begin("rupture")
    resistance = _ANGLE(work, angles.BOLTED, effective, member.steel.fu, factors.gamma_m2)
    found.add(limit_state("rupture", "member", angles.BOLTED, resistance, 1 / factors.gamma_m2))
    lag = Lag(u, "3.10.3", [Case("3.10.3", u, reason)], None, pattern.length)
    return NetSection(lag, net, effective)


def _needed(name: str, why: str) -> InconsistentInput:
    field = f"bolts.{name}"
    return InconsistentInput(f"Give {field}: {why}.", field=field, reference=angles.BOLTED)


def _aisc_lag(work: Work, member: Member, net: float) -> tuple[Lag, float]:
    """With the area that its U applies to."""
    joint = member.joint
    if member.pattern and isinstance(joint, OpenJoint):
        return aisc.bolted_lag(work, 2022, joint, member.pattern), net
    lag = aisc.welded_lag(work, 2022, joint)
    if isinstance(joint, OpenJoint) and lag.governing_case == "3":
        return lag, joint.connected_area(work.aside(), NET_AREA)
    return lag, net


def _ask_for_a_method(work: Work, member: Member, found: Findings) -> None:
    methods = "sci or aisc" if _suits_sci(member) else "aisc"
    message = f"{_NO_RULE} Name one in shear_lag_method: {methods}."
    with suppress(Refusal):
        lag, _ = _aisc_lag(work.aside(), member, 0.0)
        message += f" For information only, AISC 360-22 gives U = {lag.u:.3f}."
    work.warn("no_shear_lag_rule", message)
    found.missing_in_tension.append("shear_lag_method")
