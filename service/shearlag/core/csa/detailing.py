"""Clause 22.3: the spacing of bolts, and their distances from edges."""

from shearlag.core.calc.numerals import against
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import per_mm
from shearlag.core.calc.work import Work
from shearlag.core.check.findings import Findings
from shearlag.core.check.holes import check_hole_type
from shearlag.core.csa.clauses import clause
from shearlag.core.joint.bolt_sizes import METRIC_BOLTS, by_size
from shearlag.core.joint.distances import Distances
from shearlag.core.joint.member import Member

_PITCH, _EDGE, _WIDE_EDGE, _END, _HOLES = (clause(f"22.3.{number}") for number in range(1, 6))
# By the bolt's diameter in mm, to the nearest: 5/8, 7/8 and 1 in bolts share a metric bolt's row.
_SIZES = tuple(sorted((19, *METRIC_BOLTS[1:])))
_ROLLED = by_size(_SIZES, 22, 25, 26, 28, 30, 34, 38, 46)
_SHEARED = by_size(_SIZES, 28, 32, 34, 38, 42, 48, 52, 64)


def check_detailing(work: Work, member: Member, distances: Distances, found: Findings) -> None:
    joint, bolts, pattern = member.bolted
    bolt, mm = bolts.diameter, per_mm(work.units)
    found.at_least("bolt_spacing", "Bolt spacing, 2.7d", distances.spacing, 2.7 * bolt, _PITCH)
    rolled, sheared = (distance * mm for distance in _least_edges(bolt / mm))
    for rule, words, provided, is_end in distances.to_edges():
        if is_end and pattern.layout.per_line <= 2 and 1.5 * bolt > rolled:
            found.at_least(rule, f"{words}, 1.5d", provided, 1.5 * bolt, _END)
        else:
            found.at_least(rule, f"{words}, at a rolled edge", provided, rolled, _EDGE)
        if at_least(provided, rolled) and not at_least(provided, sheared):
            given, least = against(provided, sheared)
            work.warn(
                "short_edge",
                f"{words} of {given} is under the {least} that a sheared edge needs. "
                "The edge must be rolled, sawn or thermally cut.",
            )
    most = min(12 * joint.element.thickness, 150 * mm)
    found.at_most(
        "largest_edge_distance", "Edge distance, at most", distances.edge, most, _WIDE_EDGE
    )
    check_hole_type(work, _HOLES, member, found)


def _least_edges(bolt: float) -> tuple[float, float]:
    """In mm, at a rolled and at a sheared edge. Outside the table they go by the diameter."""
    size = round(bolt)
    if size in _ROLLED:
        return _ROLLED[size], _SHEARED[size]
    return (1.5 if size < min(_SIZES) else 1.25) * bolt, 1.75 * bolt
