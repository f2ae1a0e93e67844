"""How far a group of bolts or welds lies off the member's axis, and its elastic forces."""

import math

from msgspec import Struct
from msgspec.structs import replace

from shearlag.core.calc.formula import formula
from shearlag.core.calc.ledger import is_same
from shearlag.core.calc.symbols import measured
from shearlag.core.calc.work import Work
from shearlag.core.joint import group_steps
from shearlag.core.joint.connection import OpenJoint
from shearlag.core.joint.flats import centroid_across
from shearlag.core.joint.group_steps import WeldRuns
from shearlag.core.joint.member import Member
from shearlag.core.joint.weld_lines import WeldLines

ELASTIC = "Elastic method"
# Tabulated widths are rounded, so a centred group seldom adds up exactly. A share of the width.
_CENTRED = 0.005

_OFFSET = formula(
    "e",
    "abs(y_g - y_m)",
    "length",
    "From the member's centroid to the group's",
    y_g=measured("y_g", "length", group_steps.CENTROID),
    y_m=measured("y_m", "length", group_steps.AXIS),
)
_ALONG = formula(
    "k_x",
    "1 + e * y / r_p**2",
    "ratio",
    "Force along the load, over the even share",
    y=measured("y", "length", group_steps.POINT_ACROSS),
)
_ACROSS = formula(
    "k_y",
    "e * x / r_p**2",
    "ratio",
    "Force across the load, over the even share",
    x=measured("x", "length", group_steps.POINT_ALONG),
)
_PEAK = formula("k_r", "sqrt(k_x**2 + k_y**2)", "ratio", "Greatest force, over the even share")

Point = tuple[float, float]


class Group(Struct, frozen=True, gc=False):
    """The bolts or welds of one element. y runs across it, as that of the holes does."""

    centroid: float
    member_centroid: float
    # The polar radius of gyration; 0 for a single bolt.
    radius: float
    # The bolts, or the ends of the welds, from the centroid. y is positive toward the load's line.
    points: list[Point]
    is_off_axis: bool
    welds: WeldRuns | None = None

    @property
    def eccentricity(self) -> float:
        return abs(self.centroid - self.member_centroid) if self.is_off_axis else 0.0

    def shares(self, point: Point) -> Point:
        """The force there along and across the load, each over that of a concentric group."""
        turn = self.eccentricity / self.radius**2
        return 1 + turn * point[1], turn * abs(point[0])

    def worst_shares(
        self, work: Work, along: float = 1.0, across: float = 1.0, is_repeat: bool = False
    ) -> Point:
        """`shares` of the point that fails first, given its strength in each direction.

        `is_repeat` leaves out the steps that an earlier call has recorded.
        """

        def demand(point: Point) -> float:
            k_x, k_y = self.shares(point)
            return math.hypot(k_x * across, k_y * along)

        x, y = max(self.points, key=demand)
        once = work.aside() if is_repeat else work
        if once.ledger and self.welds:
            group_steps.of_welds(once, ELASTIC, self.welds)
        elif once.ledger:
            group_steps.of_bolts(once, ELASTIC, len(self.points), self.centroid, self.radius)
        if once.ledger:
            group_steps.of_axis(once, ELASTIC, self.member_centroid)
        e = _OFFSET(once, ELASTIC, y_g=self.centroid, y_m=self.member_centroid)
        if work.steps is not None:
            self._record_shares(work, e, (abs(x), y), is_repeat)
            work = work.aside()
        k_x = _ALONG(work, ELASTIC, e=e, y=y, r_p=self.radius)
        return k_x, _ACROSS(work, ELASTIC, e=e, x=abs(x), r_p=self.radius)

    def _record_shares(self, work: Work, e: float, point: Point, is_repeat: bool) -> None:
        # Rounding leaves a bolt of a single line 4e-16 off the line's own centroid.
        x, y = (0.0 if is_same(distance, 0) else distance for distance in point)
        if work.ledger and self.welds:
            group_steps.of_worst_weld_end(work, ELASTIC, self.welds, x, y)
        elif ledger := work.ledger:
            new_x = None if is_repeat and ledger.find("x", x) else x
            new_y = None if is_repeat and ledger.find("y", y) else y
            group_steps.of_worst_bolt(work, ELASTIC, len(self.points), new_x, new_y)
        _ALONG(work, ELASTIC, e=e, y=y, r_p=self.radius)
        _ACROSS(work, ELASTIC, e=e, x=x, r_p=self.radius)

    def peak(self, work: Work) -> float:
        """The greatest force in the group, over that of a concentric one."""
        return _PEAK(work, ELASTIC, *self.worst_shares(work))


def group_of(member: Member) -> Group | None:
    """None where the input does not place the fasteners, or they lie in several planes."""
    joint = member.joint
    if joint.connected == "all" and joint.shape.kind != "plate":
        return None
    if member.weld_lines:
        return _of_welds(member, member.weld_lines)
    if not (member.pattern and member.pattern.faces):
        return None
    groups = [_of_bolts(member, points) for points in _bolts(member)]
    return max(groups, key=_unevenness)


def _unevenness(group: Group) -> float:
    if not group.is_off_axis:
        return 1.0
    return group.peak(Work(None, [], None)) if group.radius else math.inf


def _bolts(member: Member) -> list[list[Point]]:
    """Of each differently drilled element."""
    _, bolts, pattern = member.bolted
    if pattern.listed:
        return [[(hole.x, hole.y) for hole in face] for face in pattern.listed]
    pitch = bolts.pitch or 0.0
    return [[(i * pitch, line.y) for line in pattern.faces[0] for i in range(line.bolts)]]


def _of_bolts(member: Member, points: list[Point]) -> Group:
    joint, count = member.bolted[0], len(points)
    x_g, y_g = sum([x for x, _ in points]) / count, sum([y for _, y in points]) / count
    polar = sum([(x - x_g) ** 2 + (y - y_g) ** 2 for x, y in points])
    axis = centroid_across(joint.shape, joint.element, joint.connected)
    return _group((x_g, y_g), axis, math.sqrt(polar / count), points, joint.element.span)


def _of_welds(member: Member, lines: WeldLines) -> Group:
    """The welds start together at the member's end, where the end weld lies."""
    joint, seam, end = member.joint, lines.seams[0] if lines.seams else None, lines.end
    width = seam.width if seam else end.length if end else 0.0
    span, axis = width, width / 2
    if isinstance(joint, OpenJoint):
        span = joint.element.span
        axis = centroid_across(joint.shape, joint.element, joint.connected)
    # The toe weld is at a leg's free edge, unless both lie inside the element.
    at_the_edge = isinstance(joint, OpenJoint) and joint.element.form == "leg"
    toe = 0.0 if at_the_edge and not lines.is_on_plate_edges else (span - width) / 2
    heel = toe + width
    runs: list[tuple[Point, Point]] = [((0.0, toe), (0.0, heel))] if end else []
    if seam:
        runs += [((0.0, y), (n, y)) for y, n in zip((heel, toe), seam.lengths, strict=True)]
    parts = [(math.dist(a, b), (a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in runs]
    total = sum(length for length, _, _ in parts)
    x_g, y_g = sum(n * x for n, x, _ in parts) / total, sum(n * y for n, _, y in parts) / total
    polar = sum(n * (n**2 / 12 + (x - x_g) ** 2 + (y - y_g) ** 2) for n, x, y in parts)
    ends = [point for run in runs for point in run]
    group = _group((x_g, y_g), axis, math.sqrt(polar / total), ends, span)
    if not group.is_off_axis:
        return group
    first, second = seam.lengths if seam else (0.0, 0.0)
    return replace(group, welds=WeldRuns(first, second, width, end is not None, toe))


def _group(centre: Point, axis: float, radius: float, points: list[Point], span: float) -> Group:
    x_g, y_g = centre
    if abs(axis - y_g) <= _CENTRED * span:
        return Group(y_g, axis, radius, [], False)
    toward = math.copysign(1, axis - y_g)
    return Group(y_g, axis, radius, [(x - x_g, toward * (y - y_g)) for x, y in points], True)
