"""Holes to EN 1090-2, and the distances of EN 1993-1-8, Table 3.3."""

import math
from itertools import accumulate, pairwise

from shearlag.core.calc.formula import formula
from shearlag.core.calc.numerals import against
from shearlag.core.calc.symbols import measured
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import per_mm
from shearlag.core.calc.work import Work
from shearlag.core.check.findings import Findings
from shearlag.core.check.results import Rule
from shearlag.core.en1993.clauses import joints
from shearlag.core.joint.bolt_sizes import ROUNDING, HoleSize, across_and_along, checked_diameter
from shearlag.core.joint.distances import Distances
from shearlag.core.joint.inputs import Bolts
from shearlag.core.joint.member import Member

_CLEARANCES, _DISTANCES = "EN 1090-2, Table 11", joints("Table 3.3")
_HOLE = formula(
    "d_0", "d_b + c", "length", "Hole: bolt plus clearance", c=measured("c", "length", "Clearance")
)
_SLOT = formula(
    "l_h",
    "d_b + c",
    "length",
    "Length of the slot",
    c=measured("c_l", "length", "Clearance along the slot"),
)
_SLOT_ACROSS = formula("d_e", "l_h", "length", "Width deducted for a slot across the load")
# In mm, for bolts up to this size: normal, oversized, and along a short slot.
_BY_SIZE = ((14.5, 1, 3, 4), (22.5, 2, 4, 6), (26, 2, 6, 8), (1e9, 3, 8, 10))


def _clearances(work: Work, bolt: float) -> list[float]:
    mm = per_mm(work.units)
    return next([size * mm for size in sizes] for most, *sizes in _BY_SIZE if bolt <= most * mm)


def hole(work: Work, bolts: Bolts) -> HoleSize:
    bolt, kind = bolts.diameter, bolts.hole_type or "standard"
    normal, oversized, short = _clearances(work, bolt)
    # M12 and M14 may have 2 mm, at a cost in shear. The rest covers a size rounded in inches.
    largest = bolt + (oversized if kind == "oversized" else max(normal, 2 * per_mm(work.units)))
    largest += ROUNDING * per_mm(work.units)
    usual = oversized if kind == "oversized" else normal
    given = bolts.hole_diameter or _HOLE(work, _CLEARANCES, bolt, usual)
    diameter = length = checked_diameter(work, _CLEARANCES, bolts, given, False, largest)
    if "slot" in kind:
        length = _SLOT(work, _CLEARANCES, bolt, short if kind.startswith("short") else 1.5 * bolt)
    across, along = across_and_along(kind, diameter, length)
    if across != diameter:
        _SLOT_ACROSS(work, _CLEARANCES, across)
    return HoleSize(kind, diameter, across, along, across, largest)


def is_loose(work: Work, member: Member) -> bool:
    """Whether the hole has more than its normal clearance."""
    _, bolts, pattern = member.bolted
    normal = _clearances(work, bolts.diameter)[0] + ROUNDING * per_mm(work.units)
    return not at_least(bolts.diameter + normal, pattern.size.diameter)


def check_detailing(work: Work, member: Member, distances: Distances, found: Findings) -> None:
    _, bolts, pattern = member.bolted
    size, d0 = pattern.size, pattern.size.diameter
    found.at_least("bolt_spacing", "Pitch, 2.2d0", distances.pitch, 2.2 * d0, _DISTANCES)
    if pattern.listed and distances.gage and not at_least(distances.gage, 2.4 * d0):
        found.at_least("bolt_gage", "Staggered lines, 1.2d0", distances.gage, 1.2 * d0, _DISTANCES)
        words, apart = "Between staggered holes, 2.4d0", between_lines(member)
        found.at_least("staggered_spacing", words, apart, 2.4 * d0, _DISTANCES)
    else:
        found.at_least("bolt_gage", "Gage, 2.4d0", distances.gage, 2.4 * d0, _DISTANCES)
    for rule, words, provided, is_end in distances.to_edges():
        if "slot" in size.kind:
            beyond = ((size.along if is_end else size.across) - d0) / 2
            found.at_least(rule, f"{words}, of a slot", provided, 1.5 * d0 + beyond, _DISTANCES)
        else:
            found.at_least(rule, f"{words}, 1.2d0", provided, 1.2 * d0, _DISTANCES)
    if size.kind.endswith("along"):
        words, holds = "A slot along the load needs a slip-resistant joint", bool(bolts.slip_class)
        found.rules.append(Rule("slip_critical_holes", holds, None, None, joints("3.9"), words))
    if size.kind == "oversized" and bolts.slip_class is None:
        work.warn(
            "oversized_hole",
            "The shear resistance of a bolt holds only in a normal hole. With oversized holes, "
            "give a slip class.",
        )
        found.missing.append("bolts.slip_class")
    if not at_least(size.largest, d0):
        text = f"A hole of {d0:g} is larger than a normal one. Give hole_type."
        work.warn("oversized_hole", text)
        found.missing.append("bolts.hole_type")
    t, mm = _thinner(member), per_mm(work.units)
    widest = max(distances.edge or 0.0, distances.end or 0.0)
    if not at_least(most := 4 * t + 40 * mm, widest):
        _, limit = against(widest, most)
        work.warn("wide_edge", f"An edge or end distance is over {limit}, the most if exposed.")
    if not at_least(most := min(14 * t, 200 * mm), pitch := distances.longest_pitch or 0.0):
        _, limit = against(pitch, most)
        work.warn("wide_pitch", f"The pitch is over {limit}, the most if exposed.")


def check_pitch_in_compression(
    work: Work, member: Member, distances: Distances, found: Findings
) -> None:
    most = min(14 * _thinner(member), 200 * per_mm(work.units))
    words = "Pitch in compression, at most"
    found.at_most("largest_pitch", words, distances.longest_pitch, most, _DISTANCES)


def _thinner(member: Member) -> float:
    return min(member.bolted[0].element.thickness, member.gusset.thickness or math.inf)


def between_lines(member: Member) -> float | None:
    """The least distance between two listed holes of neighbouring lines."""
    _, _, pattern = member.bolted
    apart = []
    for lines in pattern.faces:
        for one, other in pairwise(lines):
            xs, other_xs = (list(accumulate(n.steps, initial=n.first)) for n in (one, other))
            along = min(abs(x - other_x) for x in xs for other_x in other_xs)
            apart.append(math.hypot(along, other.y - one.y))
    return min(apart, default=None)
