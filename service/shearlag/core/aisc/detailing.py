"""Section J3: the spacing of bolts, and their distances from edges."""

from functools import lru_cache

from shearlag.core.aisc import bolt_tables
from shearlag.core.aisc.editions import Year, clause, renumbered
from shearlag.core.calc.numerals import against
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import System, per_inch
from shearlag.core.calc.work import Work
from shearlag.core.check.findings import Findings
from shearlag.core.check.holes import check_hole_type
from shearlag.core.joint.bolt_sizes import bolt_size
from shearlag.core.joint.distances import Distances
from shearlag.core.joint.inputs import HoleType
from shearlag.core.joint.member import Member

_HOLES, _SPACING = renumbered("J3.2", "J3.3"), renumbered("J3.3", "J3.4")
_EDGES, _LARGEST = renumbered("J3.4", "J3.5"), renumbered("J3.5", "J3.6")
_E6 = clause("E6")
_WEATHERING = ("A588", "A709-50W", "A709-HPS")


def check_detailing(
    work: Work, edition: Year, member: Member, distances: Distances, found: Findings
) -> None:
    _, bolts, pattern = member.bolted
    assert work.units is not None
    bolt, spacing = bolts.diameter, _SPACING[edition]
    found.at_least("bolt_spacing", "Bolt spacing, 2⅔d", distances.spacing, 8 * bolt / 3, spacing)
    if edition >= 2016:
        found.at_least("clear_distance", "Clear between holes, d", distances.clear, bolt, spacing)
    for rule, words, provided, is_end in distances.to_edges():
        advised = _tabulated_edge(bolt, work.units, pattern.size.kind, is_end)
        increment = advised - _tabulated_edge(bolt, work.units, "standard", is_end)
        limit = "d and the increment for this hole" if increment else "d"
        found.at_least(rule, f"{words}, {limit}", provided, bolt + increment, _EDGES[edition])
        if not at_least(provided, advised) and at_least(provided, bolt + increment):
            given, least = against(provided, advised)
            work.warn(
                "short_edge",
                f"{words} of {given} is under the tabulated {least}. That is allowed "
                "once tear-out and block shear hold.",
            )
    check_hole_type(work, _HOLES[edition], member, found)
    if pattern.size.kind.startswith("long_slot"):
        found.assumptions.append(
            "Of two plies that touch, only one has the long slots, and in an outer ply they are "
            f"covered by plate washers ({_HOLES[edition]})."
        )
    _check_size_is_made(work, edition, member, found)
    _check_largest(work, edition, member, distances, found)


def _check_size_is_made(work: Work, edition: Year, member: Member, found: Findings) -> None:
    _, bolts, pattern = member.bolted
    group = bolt_tables.GRADES[edition].get(pattern.layout.grade or "")
    inches = round(bolts.diameter / per_inch(work.units), 2)
    if group and not group.sizes[0] <= inches <= group.sizes[1]:
        found.unresolved.append(
            f"{pattern.layout.grade} bolts are not made in this diameter, so their tabulated "
            "strength may not hold. Use another size or grade."
        )


def _check_largest(
    work: Work, edition: Year, member: Member, distances: Distances, found: Findings
) -> None:
    joint, bolts, _ = member.bolted
    t, is_si, reference = joint.element.thickness, work.units == "si", _LARGEST[edition]
    most = min(12 * t, 150 if is_si else 6)
    found.at_most(
        "largest_edge_distance", "Edge distance, at most", distances.edge, most, reference
    )
    if distances.edge and not at_least(most, distances.edge):
        _, widest = against(distances.edge, most)
        work.warn("wide_edge", f"The edge distance is over {widest}, so the plies may part.")
    if bolts.web_lines:
        t = min(t, joint.shape.web_thickness)
    thinner, words = min(t, member.gusset.thickness or t), "Pitch, at most"
    # From 2016 the metric limit is rounded down. An inch bolt keeps its 12 in.
    is_rounded = edition >= 2016 and is_si and not bolt_size(bolts.diameter, "si").is_inch
    most = min(24 * thinner, 300 if is_rounded else 305 if is_si else 12)
    grades = [steel.grade or "" for steel in (member.steel, member.gusset_steel) if steel]
    if any(grade.startswith(_WEATHERING) for grade in grades):
        most, words = min(14 * thinner, 180 if is_si else 7), "Pitch in weathering steel, at most"
    found.at_most("largest_pitch", words, distances.longest_pitch, most, reference)
    if distances.longest_pitch and not at_least(most, distances.longest_pitch):
        _, longest = against(distances.longest_pitch, most)
        work.warn("wide_pitch", f"The pitch is over {longest}, so the plies may part.")


def check_pretension(edition: Year, member: Member, found: Findings) -> None:
    """What compression asks of the bolts. Under E6 a strut's pieces must not slip at its ends."""
    joint, _, pattern = member.bolted
    if joint.shape.count == 1:
        if joint.bolts and joint.bolts.slip_class is None:
            found.assumptions.append(
                "If the force reverses significantly, the bolts are of high strength and "
                "pretensioned (RCSC 4.2)."
            )
        return
    need = f"a member of several pieces needs welded ends or pretensioned bolts ({_E6[edition]})"
    if pattern.layout.grade == "A307":
        found.unresolved.append(f"A307 bolts cannot be pretensioned, and in compression {need}.")
    else:
        found.assumptions.append(f"The bolts are pretensioned: in compression {need}.")


@lru_cache(maxsize=256)
def _tabulated_edge(bolt: float, units: System, kind: HoleType, is_end: bool) -> float:
    size = bolt_size(bolt, units)
    least = size.length(bolt_tables.LEAST_EDGE) or 1.25 * bolt
    if kind == "oversized":
        return least + (size.length(bolt_tables.OVERSIZED_EDGE) or 0.0)
    if not kind.endswith("along" if is_end else "across"):
        return least
    if kind.startswith("long"):
        return least + 0.75 * bolt
    return least + (size.length(bolt_tables.SHORT_SLOT_EDGE) or 0.0)
