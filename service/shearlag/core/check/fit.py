"""Whether the bolts can be put in and tightened, under any standard."""

import math
from itertools import pairwise

from shearlag.core.calc.numerals import told_apart
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import per_inch
from shearlag.core.calc.work import Work
from shearlag.core.check.findings import Findings
from shearlag.core.joint.element import connected_element
from shearlag.core.joint.flats import flats_of
from shearlag.core.joint.member import Member

_FIT = "Fit of the bolts"
# For a socket, from a bolt's centre to the next face, in inches. It goes by the bolt's diameter in
# eighths of an inch. AISC's Manual tabulates it.
_TIGHTENING = {5: 1.0, 6: 1.25, 7: 1.25, 8: 1.4375, 9: 1.5625, 10: 1.6875}


def check_placing(work: Work, member: Member, found: Findings) -> None:
    """Say where the holes may not lie as they were taken."""
    joint, bolts, pattern = member.bolted
    hole, places = pattern.size.across, pattern.layout.line_positions
    if any(b.y - a.y < hole for lines in pattern.faces for a, b in pairwise(lines)):
        found.unresolved.append(
            "Some holes are out of line by less than their own width, so they tear out neither as "
            "one line nor as two. Give them the same y, or move the lines apart."
        )
    edge = bolts.edge_distance
    if joint.element.form == "web" and edge and places and abs(edge - places[0]) > hole / 20:
        work.warn(
            "edge_distance_ignored",
            "A web has no free edge, so edge_distance was not used. To put the bolts off its "
            "centre, list them in holes.",
        )
        if not pattern.listed:
            found.assumptions.append("The lines of bolts are centred on the web.")


def check_bolt_fit(work: Work, member: Member, found: Findings) -> None:
    joint, bolts, pattern = member.bolted
    places = [line.y for lines in pattern.faces for line in lines]
    drilled = [(joint.element, places or pattern.layout.line_positions or [])]
    if pattern.web:
        drilled.append((connected_element(joint.shape, "web"), [line.y for line in pattern.web]))
    nearest, fillet = math.inf, 0.0
    for element, ys in drilled:
        for flat in flats_of(joint.shape, element):
            fillet = flat.fillet
            for y in ys:
                nearest = min(nearest, abs(y - flat.low_face), abs(flat.high_face - y))
    if nearest == math.inf:
        return
    least, words = bolts.diameter, "Bolt to the face of the next element, d"
    if (clear_of_fillet := fillet + pattern.size.across / 2) > least:
        least, words = clear_of_fillet, "Bolt to the face of the next element, to clear the fillet"
    found.at_least("bolt_fit", words, nearest, least, _FIT)
    inch = per_inch(work.units)
    eighths = min(round(8 * bolts.diameter / inch), max(_TIGHTENING))
    clearance = inch * _TIGHTENING.get(eighths, 0.0)
    if at_least(nearest, least) and not at_least(nearest, clearance):
        room, needed = told_apart([nearest, clearance], 3)
        work.warn(
            "tight_clearance",
            f"A bolt lies {room} from the face of the next element, and a usual "
            f"socket needs {needed}. Check that it can be tightened.",
        )
