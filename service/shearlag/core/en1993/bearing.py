"""EN 1993-1-8, Table 3.4: each bolt in bearing, on the member and on the gusset."""

import math
from collections import Counter
from contextlib import AbstractContextManager, nullcontext

from msgspec import Struct
from msgspec.structs import replace

from shearlag.core.calc.formula import formula
from shearlag.core.calc.symbols import CONSTANT, Meaning, measured, one_of
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.check.findings import Findings
from shearlag.core.en1993.clauses import joints
from shearlag.core.en1993.holes import between_lines
from shearlag.core.en1993.symbols import OF_THE_JOINT
from shearlag.core.joint.distances import Distances
from shearlag.core.joint.member import Member
from shearlag.core.joint.seats import Reach, Seat, seats_across, seats_of

TABLE_34 = joints("Table 3.4")
BOLT_STRENGTH = measured("f_ub", "stress", "Tensile strength of the bolt", unless=("f_ub",))


def _on_ply(ply: str) -> tuple[str, ...]:
    """Its bearing as limited in a single lap, as reduced in a wide hole, or in full."""
    return f"F_b_Rd_{ply}_lap", f"F_b_Rd_{ply}_red", f"F_b_Rd_{ply}"


# A bolt on its weaker ply, or on the member where the gusset is not known.
ONE_IN_BEARING = one_of("F_b_Rd", *_on_ply("m"))
_BY_EDGE = formula("k_e", "max(2.8 * e_2 / d_0 - 1.7, 0)", "ratio", "By the edge beside the bolt")
_BY_GAGE = formula("k_g", "max(1.4 * p_2 / d_0 - 1.7, 0)", "ratio", "By the next hole beside it")
_EDGE_OF_SLOT = formula("e_s", "e_2 - (l_h - d_0) / 2", "length", "From the slot's end to the edge")
_GAGE_OF_SLOTS = formula("p_s", "p_2 - (l_h - d_0)", "length", "Between the ends of two slots")
_AT_THE_END = formula(
    "alpha_b", "min(e_1 / (3 * d_0), f_ub / f_u, 1)", "ratio", "A bolt with the ply's edge ahead"
)
_INNER = formula(
    "alpha_b", "min(p_1 / (3 * d_0) - 0.25, f_ub / f_u, 1)", "ratio", "A bolt behind another"
)
_FREE = formula("alpha_b", "min(f_ub / f_u, 1)", "ratio", "A bolt with nothing ahead of it")
_FORMULA = "k_1 * alpha_b * f_u * d_b * t / gamma_M2[ / 1000]"
_ON = {
    part: formula("F_b_Rd", _FORMULA, "force", f"Bearing on the {part}", gamma_M2=OF_THE_JOINT)
    for part in ("member", "gusset")
}
_IN_A_WIDE_HOLE = formula(
    "F_reduced", "k * F_b_Rd", "force", "Reduced for an oversized hole or a slot", k=CONSTANT
)
_SINGLE_LAP = formula(
    "F_in_lap",
    "min(F_so_far, 1.5 * f_u * d_b * t / gamma_M2[ / 1000])",
    "force",
    "A single lap with one row",
    gamma_M2=OF_THE_JOINT,
)
_WEAKER_PLY = formula("F_b_Rd", "min(F_member, F_gusset)", "force", "The weaker ply")
_WEAKEST_ALONG = formula(
    "r_x",
    "F_b_Rd",
    "force",
    "The weakest bolt in bearing, along the load",
    F_b_Rd=measured(
        "F_b_Rd_o", "force", "With the member's end at the other side", ONE_IN_BEARING.known
    ),
)
_WEAKEST_ACROSS = formula(
    "r_y",
    "F_b_Rd",
    "force",
    "The weakest bolt in bearing, across the load",
    F_b_Rd=one_of("F_b_Rd_t", *_on_ply("mt")),
)


def _meanings(part: str, is_turned: bool) -> dict[str, Meaning]:
    """The symbols of one ply: m is the member, p the gusset plate, and t is across the load."""
    own, turn = "m" if part == "member" else "p", "t" * is_turned
    given = "" if part == "member" else "p"

    # A distance that is no input gets a step: i marks that of one listed hole.
    end, edge = f"e_1{given}", f"e_2{given}"
    least_edge = edge if part == "gusset" else "e_2min"
    to_end = measured(f"{end}_i", "length", f"From this bolt to the {part}'s end", (end,))
    to_next = measured("p_1_i", "length", "From this bolt to the hole ahead of it", ("p_1",))
    to_edge = measured(
        least_edge, "length", f"From the outer bolts to the {part}'s edge", (edge, least_edge)
    )
    gage = measured("p_2min", "length", "The least between lines of bolts", ("p_2", "p_2min"))
    ahead, beside = (to_end, to_next), (to_edge, gage)
    if is_turned:
        pitch = measured("p_1min", "length", "The least pitch", ("p_1",))
        ahead, beside = beside, (to_end, pitch)
    in_lap, reduced, whole = _on_ply(own + turn)
    walls = ("t", "t_w") if part == "member" else ("t_p",)
    return {
        **{name: f"{name}_{own}{turn}" for name in ("k_e", "k_1", "alpha_b", "F_b_Rd", "e_s")},
        **{name: name + turn for name in ("k_g", "p_s")},
        "F_reduced": reduced,
        "F_in_lap": in_lap,
        "F_so_far": one_of(reduced, whole),
        "e_1": ahead[0],
        "p_1": ahead[1],
        "e_2": replace(beside[0], known=(*beside[0].known, f"e_s_{own}{turn}")),
        "p_2": replace(beside[1], known=(*beside[1].known, f"p_s{turn}")),
        "f_u": f"f_u{given}",
        "f_ub": BOLT_STRENGTH,
        "t": measured(f"t_b{own}", "length", f"All of the {part} on one bolt", multiple_of=walls),
    }


_MEANINGS = {
    (part, is_turned): _meanings(part, is_turned) for part in _ON for is_turned in (False, True)
}
_OF_BOTH_PLIES: dict[bool, dict[str, Meaning]] = {
    is_turned: {
        "F_b_Rd": "F_b_Rd_t" if is_turned else "F_b_Rd",
        "F_member": one_of(*_on_ply("mt" if is_turned else "m")),
        "F_gusset": one_of(*_on_ply("pt" if is_turned else "p")),
    }
    for is_turned in (False, True)
}
_NO_NAMING = nullcontext()


class _Ply(Struct, frozen=True):
    part: str
    thickness: float
    fu: float
    # k1 of its outer lines, which is taken for every line.
    k_1: float


def bearing_adds_up(each: list[tuple[int, float]], shear: float) -> bool:
    """By 3.7, only where no bolt shears first."""
    return all(at_least(shear, bearing) for _, bearing in each)


def bearings(
    work: Work,
    member: Member,
    distances: Distances,
    fub: float | None,
    gamma: float,
    shear: float | None,
    found: Findings,
) -> list[tuple[int, float]]:
    """Numbers of bolts, each with what the weaker ply bears. Empty without the distances."""
    joint, _, pattern = member.bolted
    ways = seats_of(joint, pattern, member.gusset.end_distance, found.is_compressed)
    if not ways:
        return []

    def of(seats: list[Seat], sheet: Work) -> list[tuple[int, float]]:
        return _Bearing(sheet, member, distances, fub, gamma).each(seats)

    def weakness(seats: list[Seat]) -> tuple[float, float]:
        each = of(seats, work.aside())
        total, limit = sum(count * bearing for count, bearing in each), shear or math.inf
        if bearing_adds_up(each, limit):
            return total, total
        return sum(count for count, _ in each) * min(limit, *(b for _, b in each)), total

    if member.bearing_plate and member.gusset.width is None:
        found.assumptions.append("The gusset's side edges are at least 1.5 holes from the bolts.")
    if len(ways) == 1:
        return of(ways[0], work)
    # Listed holes do not say at which side the member ends.
    return of(min(ways, key=weakness), work)


def weakest_bearings(
    work: Work, member: Member, distances: Distances, fub: float, gamma: float, is_compressed: bool
) -> tuple[float, float]:
    """Of any one bolt, along the load and across it."""
    joint, _, pattern = member.bolted
    ways = seats_of(joint, pattern, member.gusset.end_distance, is_compressed)
    each = _Bearing(work.aside(), member, distances, fub, gamma).each
    least = min(bearing for seats in ways for _, bearing in each(seats))
    along = _WEAKEST_ALONG(work, TABLE_34, least)
    # Across the load, the ends stand where the edges did, and the pitch where the gage did.
    turned = replace(
        distances, edge=distances.end, gusset_edge=distances.gusset_end, gage=distances.pitch
    )
    seats = seats_across(
        joint.element.thickness, distances.edge, distances.gusset_edge, _gage(member, distances)
    )
    beside = _Bearing(work, member, turned, fub, gamma, is_turned=True).each(seats)
    least = min(bearing for _, bearing in beside)
    return along, _WEAKEST_ACROSS(work, TABLE_34, least)


def _gage(member: Member, distances: Distances) -> float | None:
    """Between staggered lines it is the distance from hole to hole, as in published examples."""
    return between_lines(member) if member.bolted[2].listed else distances.gage


class _Bearing:
    def __init__(
        self,
        work: Work,
        member: Member,
        distances: Distances,
        fub: float | None,
        gamma: float,
        is_turned: bool = False,
    ) -> None:
        self._work, self._member, self._fub, self._gamma = work, member, fub, gamma
        _, self._bolts, self._pattern = member.bolted
        self._gage = distances.gage if is_turned else _gage(member, distances)
        self._is_turned = is_turned
        self._distances = distances
        self._known: dict[tuple[_Ply, Reach | None], float] = {}

    def each(self, seats: list[Seat]) -> list[tuple[int, float]]:
        member, plate = self._member, self._member.bearing_plate
        pieces = member.pieces_per_bolt
        own = self._across(self._distances.edge, "member")
        gusset = plate and _Ply(
            "gusset", plate[0], plate[1].fu, self._across(self._distances.gusset_edge, "gusset")
        )
        counts: Counter[float] = Counter()
        for seat in seats:
            least = self._one(
                _Ply("member", pieces * seat.thickness, member.steel.fu, own), seat.member
            )
            if gusset:
                on_gusset = self._one(gusset, seat.gusset)
                with self._naming(_OF_BOTH_PLIES[self._is_turned]):
                    least = _WEAKER_PLY(self._work, TABLE_34, least, on_gusset)
            counts[least] += seat.holes // pieces
        return [(count, bearing) for bearing, count in counts.items()]

    def _naming(self, meanings: dict[str, Meaning]) -> AbstractContextManager[None]:
        """Without steps it spares the copying of so many meanings."""
        return self._work.naming(**meanings) if self._work.ledger else _NO_NAMING

    def _across(self, edge: float | None, part: str) -> float:
        work, size, gage = self._work, self._pattern.size, self._gage
        # A slot across the load leaves less steel beside it.
        hole, width = size.diameter, size.along if self._is_turned else size.across
        terms = [("2.5", 2.5)]
        with self._naming(_MEANINGS[part, self._is_turned]):
            if edge is not None:
                if width != hole:
                    edge = _EDGE_OF_SLOT(work, TABLE_34, edge, width, hole)
                terms.append(("k_e", _BY_EDGE(work, TABLE_34, edge, hole)))
            if gage is not None:
                if width != hole:
                    gage = _GAGE_OF_SLOTS(work, TABLE_34, gage, width, hole)
                terms.append(("k_g", _BY_GAGE(work, TABLE_34, gage, hole)))
            if len(terms) == 1:
                return work.take("k_1", 2.5, "ratio", TABLE_34, f"No edge of the {part} limits it")
            return work.least("k_1", terms, "ratio", TABLE_34, f"In the {part}")

    def _one(self, ply: _Ply, reach: Reach | None) -> float:
        if (ply, reach) not in self._known:
            meanings = _MEANINGS[ply.part, self._is_turned]
            if self._fub is None:
                # A bolt of no known class is taken to be as strong as the ply.
                meanings = meanings | {"f_ub": meanings["f_u"]}
            with self._naming(meanings):
                self._known[ply, reach] = self._resistance(ply, reach)
        return self._known[ply, reach]

    def _resistance(self, ply: _Ply, reach: Reach | None) -> float:
        work, size, bolt, along = self._work, self._pattern.size, self._bolts.diameter, 1.0
        if reach:
            by_distance = _AT_THE_END if reach.to_edge else _INNER
            along = by_distance(
                work, TABLE_34, reach.distance, size.diameter, self._fub or ply.fu, ply.fu
            )
        elif self._fub:
            along = _FREE(work, TABLE_34, self._fub, ply.fu)
        value = _ON[ply.part](
            work, TABLE_34, ply.k_1, along, ply.fu, bolt, ply.thickness, self._gamma
        )
        if size.kind != "standard":
            value = _IN_A_WIDE_HOLE(work, TABLE_34, 0.8 if size.kind == "oversized" else 0.6, value)
        if self._pattern.length == 0 and self._pattern.layout.shear_planes != 2:
            value = _SINGLE_LAP(
                work, joints("3.6.1"), value, ply.fu, bolt, ply.thickness, self._gamma
            )
        return value
