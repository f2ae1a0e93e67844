"""Section J3: bolts in shear, in bearing and tear-out, and against slip."""

from shearlag.core.aisc.bolt_tables import GRADES, Group
from shearlag.core.aisc.editions import Year, clause, renumbered
from shearlag.core.aisc.resistance import Factors, limit_state
from shearlag.core.calc.formula import formula
from shearlag.core.calc.symbols import CONSTANT, Meaning, measured, one_of
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.check.eccentric import eccentric_bolts
from shearlag.core.check.findings import Findings
from shearlag.core.errors import InconsistentInput
from shearlag.core.joint.bolt_sizes import BOLT_AREA, bolt_size
from shearlag.core.joint.distances import Distances
from shearlag.core.joint.eccentricity import ELASTIC
from shearlag.core.joint.meanings import BEARING_GUSSET, BEARING_MEMBER
from shearlag.core.joint.member import Member
from shearlag.core.joint.seats import Reach, Seat, seats_across, seats_of

_SHEAR, _SLIP = renumbered("J3.6", "J3.7"), renumbered("J3.8", "J3.9")
_BEARING = renumbered("J3.10", "J3.11")
_STRESSES, _PRETENSIONS = clause("Table J3.2"), clause("Table J3.1")

_LONG_JOINT = formula("F_nvl", "k * F_nv", "stress", "Reduced for a long joint", k=CONSTANT)
_LONG_GRIP = formula(
    "F_nvg",
    "F_nv * max(1 - 0.01 * (t_grip - 5 * d_b) / c, 0)",
    "stress",
    "Reduced for a long grip",
    F_nv=one_of("F_nv", "F_nvl"),
    c=CONSTANT,
)
_ONE_BOLT = formula(
    "r_nv",
    "m * F_nv * A_b[ / 1000]",
    "force",
    "One bolt in shear, on m planes",
    F_nv=one_of("F_nv", "F_nvl", "F_nvg"),
)
_ALL_BOLTS = formula("R_n", "n * r_nv", "force", "Bolt shear")
_HOLE = one_of("d_h", "l_h")
_NEXT_HOLE = "From the bolt to the next one"
# Along the load, and across it.
_TO_HOLE = [
    formula("l_cs", "max(s - d_h, 0)", "length", "Clear distance to the next hole", s=s, d_h=_HOLE)
    for s in (
        measured("s_x", "length", _NEXT_HOLE, unless=("s",)),
        measured("s_y", "length", _NEXT_HOLE, unless=("g", "g_w")),
    )
]
_SLIP_STRENGTH = formula(
    "R_n",
    "n * m * mu * 1.13 * T_b",
    "force",
    "Slip",
    mu=measured("mu", "ratio", "Slip coefficient of the surface's class"),
)

_SHEAR_FACTORS = Factors("Bolt shear", "R_n", phi=0.75, omega=2.00)
_GROUP_FACTORS = Factors("Bolt group", "R_n", phi=0.75, omega=2.00)
_ECCENTRIC_FACTORS = Factors("Eccentric bolt group", "R_e", phi=0.75, omega=2.00)
_TIGHT, _LOOSE, _LONG_SLOTS = (
    Factors("Slip", "R_n", *pair) for pair in ((1.00, 1.50), (0.85, 1.76), (0.70, 2.14))
)
_SLIP_FACTORS = {"standard": _TIGHT, "short_slot_across": _TIGHT}
_SLIP_FACTORS |= {"oversized": _LOOSE, "short_slot_along": _LOOSE}
_FRICTION = {"A": 0.30, "B": 0.50}


class _Ply:
    """The formulas of the member, or of the gusset."""

    def __init__(self, part: str, suffix: str, end: str, side: str, **own: Meaning) -> None:
        """`end` and `side` are its distances to them, and `own` its thickness and its steel."""
        self.symbols = bearing, tear_out = f"r_nb{suffix}", f"r_nt{suffix}"
        own |= {"k": CONSTANT, "l_c": one_of(f"l_c{suffix}", "l_cs")}
        self.bearing = formula(
            bearing, "k * d_b * t * F_u[ / 1000]", "force", f"Bearing on the {part}", **own
        )
        self.tear_out = formula(
            tear_out, "k * l_c * t * F_u[ / 1000]", "force", f"Tear-out of the {part}", **own
        )
        edges = (
            measured(f"l_x{suffix}", "length", f"From the bolt to the {part}'s end", (end,)),
            measured(f"l_y{suffix}", "length", f"From the bolt to the {part}'s side", (side,)),
        )
        # Along the load, and across it.
        self.to_edge = [
            formula(
                f"l_c{suffix}",
                "max(l_e - d_h / 2, 0)",
                "length",
                "Clear distance to the edge",
                l_e=edge,
                d_h=_HOLE,
            )
            for edge in edges
        ]


_MEMBER = _Ply("member", "", "l_e", "l_s", t=BEARING_MEMBER)
_GUSSET = _Ply("gusset", "g", "l_ep", "l_yg", t=BEARING_GUSSET, F_u="F_up")


def check_bolts(
    work: Work, edition: Year, member: Member, distances: Distances, found: Findings
) -> None:
    _, bolts, pattern = member.bolted
    layout = pattern.layout
    group, shear = GRADES[edition].get(layout.grade or ""), None
    if group and bolts.slip_class and group.pretension is None:
        raise InconsistentInput(
            "A307 bolts are not pretensioned, so they have no slip class.", field="bolts.slip_class"
        )
    if group and layout.count:
        work.begin("bolt_shear")
        shear = _one_bolt(work, edition, member, group)
        nominal = _ALL_BOLTS(work, _SHEAR[edition], n=layout.count, r_nv=shear)
        strength = _SHEAR_FACTORS.apply(work, _SHEAR[edition], nominal)
        grip_unknown = group.pretension is None and member.gusset.thickness is None
        in_doubt = pattern.length is None or grip_unknown
        found.add(limit_state("bolt_shear", "bolts", _SHEAR[edition], strength, in_doubt))
    _check_group(work, _BEARING[edition], member, shear, found)
    if found.eccentric and shear is not None:
        _check_eccentric(work, _BEARING[edition], member, distances, shear, found)
    if group and layout.count and bolts.slip_class:
        _check_slip(work, edition, member, group, found)


def _one_bolt(work: Work, edition: Year, member: Member, group: Group) -> float:
    joint, bolts, pattern = member.bolted
    plies, is_si, table = member.plies, work.units == "si", _STRESSES[edition]
    assert plies is not None
    stress = (group.mpa if is_si else group.ksi)[pattern.layout.threads == "excluded"]
    work.take("F_nv", stress, "stress", table, f"Threads {pattern.layout.threads}")
    longest, factor = ((50, 1270), 0.80) if edition == 2005 else ((38, 950), 0.833)
    if not at_least(longest[is_si], pattern.length or 0.0):
        stress = _LONG_JOINT(work, table, k=factor, F_nv=stress)
    if group.pretension is None:
        grip = plies.pieces * joint.element.thickness
        grip += plies.plates * (member.gusset.thickness or 0.0)
        if grip > 5 * bolts.diameter:
            terms = [(plies.pieces, "t", joint.element.thickness)]
            if member.gusset.thickness:
                terms.append((plies.plates, "t_p", member.gusset.thickness))
            work.total("t_grip", terms, "length", table, "The plies that a bolt passes through")
            step = 2.0 if is_si else 1 / 16
            stress = _LONG_GRIP(work, table, F_nv=stress, t_grip=grip, d_b=bolts.diameter, c=step)
    area = BOLT_AREA(work, _SHEAR[edition], d_b=bolts.diameter)
    return _ONE_BOLT(work, _SHEAR[edition], m=plies.shear_planes, F_nv=stress, A_b=area)


def _check_group(
    work: Work, reference: str, member: Member, shear: float | None, found: Findings
) -> None:
    joint, _, pattern = member.bolted
    ways = seats_of(joint, pattern, member.gusset.end_distance, found.is_compressed)
    if not ways:
        return
    work.begin("bolt_group")
    seats = ways[0]
    if len(ways) > 1:
        seats = min(ways, key=lambda way: _group(work.aside(), reference, member, way, shear))
    nominal = _group(work, reference, member, seats, shear)
    in_doubt = shear is None or not _is_plate_known(member, found)
    strength = _GROUP_FACTORS.apply(work, reference, nominal)
    found.add(limit_state("bolt_group", "bolts", reference, strength, in_doubt))
    found.settled.update(("bolt_bearing", "bolt_tearout"))


def _is_plate_known(member: Member, found: Findings) -> bool:
    return bool(member.bearing_plate and (found.is_compressed or member.gusset.end_distance))


def _group(
    work: Work, reference: str, member: Member, seats: list[Seat], shear: float | None
) -> float:
    """Each bolt counts the least of what is known of it."""
    bearing, terms = _Bearing(work, reference, member), []
    for number, seat in enumerate(seats, 1):
        limits = bearing.limits(seat) if shear is None else [("r_nv", shear), *bearing.limits(seat)]
        symbol, least = limits[0]
        if len(limits) > 1:
            symbol = f"r_n{number}"
            least = work.least(symbol, limits, "force", reference, _place(seat))
        terms.append((seat.holes // member.pieces_per_bolt, symbol, least))
    return work.total("R_n", terms, "force", reference, "Bolt group: each bolt at its weakest")


class _Bearing:
    """Bearing and tear-out in one direction. Each is worked out once."""

    def __init__(self, work: Work, reference: str, member: Member, is_across: bool = False) -> None:
        self._work, self._reference, self._member = work, reference, member
        _, bolts, pattern = member.bolted
        hole, self._bolt = pattern.size, bolts.diameter
        self._is_across = is_across
        self._hole = hole.across if is_across else hole.along
        beside_the_slot = "long_slot_along" if is_across else "long_slot_across"
        self._factors = (2.0, 1.0) if hole.kind == beside_the_slot else (2.4, 1.2)
        self._known: dict[tuple[_Ply, float, Reach | None], tuple[str, float]] = {}

    def limits(self, seat: Seat) -> list[tuple[str, float]]:
        member, plate = self._member, self._member.bearing_plate
        plies = [(_MEMBER, member.pieces_per_bolt * seat.thickness, member.steel.fu, seat.member)]
        if plate:
            plies.append((_GUSSET, plate[0], plate[1].fu, seat.gusset))
        limits = []
        for ply, t, fu, reach in plies:
            limits.append(self._strength(ply, t, fu, None))
            if reach:
                limits.append(self._strength(ply, t, fu, reach))
        return limits

    def _strength(self, ply: _Ply, t: float, fu: float, reach: Reach | None) -> tuple[str, float]:
        """Bearing without a reach, and tear-out with one."""
        limit = self._known.get(key := (ply, t, reach))
        if limit is None:
            work, reference, (bearing, tearing) = self._work, self._reference, self._factors
            if reach is None:
                value = ply.bearing(work, reference, bearing, self._bolt, t, fu)
            else:
                clear = (ply.to_edge if reach.to_edge else _TO_HOLE)[self._is_across]
                distance = clear(work, reference, reach.distance, self._hole)
                value = ply.tear_out(work, reference, tearing, distance, t, fu)
            limit = self._known[key] = ply.symbols[reach is not None], value
        return limit


def _place(seat: Seat) -> str:
    if seat.member is None or seat.member.to_edge:
        return "A bolt at the member's end"
    return (
        "An inner bolt" if seat.gusset and not seat.gusset.to_edge else "A bolt at the gusset's end"
    )


def _check_eccentric(
    work: Work, reference: str, member: Member, distances: Distances, shear: float, found: Findings
) -> None:
    joint, _, pattern = member.bolted
    ways = seats_of(joint, pattern, member.gusset.end_distance, found.is_compressed)
    if not ways:
        return
    work.begin("bolt_eccentric")

    def weakest(symbol: str, seats: list[Seat], is_across: bool, note: str) -> float:
        bearing = _Bearing(work, reference, member, is_across)
        limits = list(dict.fromkeys(limit for seat in seats for limit in bearing.limits(seat)))
        if len(limits) == 1:
            return limits[0][1]
        return work.least(symbol, limits, "force", reference, note)

    every_seat = [seat for seats in ways for seat in seats]
    along = weakest("r_x", every_seat, False, "The weakest bolt in bearing, along the load")
    beside = seats_across(
        joint.element.thickness, distances.edge, distances.gusset_edge, distances.gage
    )
    across = weakest("r_y", beside, True, "The weakest bolt in bearing, across the load")
    nominal = eccentric_bolts(work, found, pattern.layout.count or 0, shear, along, across)
    reference = f"{reference}; {ELASTIC.lower()}"
    strength = _ECCENTRIC_FACTORS.apply(work, reference, nominal)
    in_doubt = not _is_plate_known(member, found)
    found.add(limit_state("bolt_eccentric", "bolts", reference, strength, in_doubt))


def _check_slip(work: Work, edition: Year, member: Member, group: Group, found: Findings) -> None:
    _, bolts, pattern = member.bolted
    assert work.units and bolts.slip_class and group.pretension and member.plies
    size, reference = bolt_size(bolts.diameter, work.units), _SLIP[edition]
    work.begin("bolt_slip")
    tension = size.force(group.pretension, work.units)
    if edition == 2005 or tension is None:
        reason = (
            "the 2005 rule is not covered" if tension else "this bolt has no tabulated pretension"
        )
        found.unresolved.append(f"Slip was not checked: {reason}.")
        return
    work.take("T_b", tension, "force", _PRETENSIONS[edition], "Least pretension")
    nominal = _SLIP_STRENGTH(
        work,
        reference,
        n=pattern.layout.count or 0,
        m=member.plies.shear_planes,
        mu=_FRICTION[bolts.slip_class],
        T_b=tension,
    )
    strength = _SLIP_FACTORS.get(pattern.size.kind, _LONG_SLOTS).apply(work, reference, nominal)
    found.add(limit_state("bolt_slip", "bolts", reference, strength))
