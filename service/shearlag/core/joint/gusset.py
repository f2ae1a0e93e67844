"""The gusset under a group of bolts or welds: its Whitmore section and its blocks."""

import math

from msgspec import Struct

from shearlag.core.calc.formula import formula
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.errors import InconsistentInput
from shearlag.core.joint import holes as chains
from shearlag.core.joint.block_search import Stresses, weakest_partings
from shearlag.core.joint.blocks import Block, Face, cut_across
from shearlag.core.joint.member import Member
from shearlag.core.joint.member_blocks import rows_from
from shearlag.core.joint.pattern import Line

SPREAD = formula("l_w", "w + (l_1 + l_2) * tan(pi / 6)", "length", "Whitmore width, at 30 degrees")
_GROSS = formula("A_g", "n * l_w * t", "area", "Whitmore section")
_NET = formula("A_n", "n * max(l_w - w_h, 0) * t", "area", "Whitmore section, less its holes")
TAN_30 = math.tan(math.pi / 6)


class Footprint(Struct, gc=False):
    """The bolts or welds on one plate."""

    # Between the outer lines, and the length over which the load spreads at each side.
    width: float
    lengths: tuple[float, float]
    # The width that the holes take from a section.
    lost: float = 0.0

    @property
    def spread(self) -> float:
        return self.width + sum(self.lengths) * TAN_30


def footprint(member: Member) -> Footprint | None:
    """The narrowest that the input allows; None where it does not say."""
    plies, pattern = member.plies, member.pattern
    if plies is None or plies.plate_count is None:
        return None
    if member.weld_lines:
        seams, end = member.weld_lines.seams, member.weld_lines.end
        width = seams[0].width if seams else end.length if end else 0.0
        return Footprint(plies.abreast * width, seams[0].lengths if seams else (0.0, 0.0))
    if pattern is None or not (faces := _faces(member)):
        return None
    hole = pattern.size.deducted
    if not pattern.listed:
        # A grid is one face, whose lines all start and end together.
        (lines,) = faces
        length = lines[0].last - lines[0].first
        return Footprint(lines[-1].y - lines[0].y, (length, length), len(lines) * hole)
    lost = plies.abreast * max(chains.width_lost(holes, hole) for holes in pattern.listed)
    prints = [_spread(lines, side, lost) for lines in faces for side in (1, -1)]
    return min(prints, key=lambda found: found.spread)


def _faces(member: Member) -> list[list[Line]]:
    """The lines on one plate. Groups side by side are taken to touch, which is the weakest."""
    joint, bolts, pattern = member.bolted
    assert member.plies is not None
    faces, abreast = pattern.faces, member.plies.abreast
    if not faces and pattern.length is not None and abreast == 1:
        # The gusset needs the lines' spacing alone, not their place on the member.
        count = (bolts.lines or 0) // joint.element.count
        if count == 1 or (bolts.gage and (count == 2 or joint.element.form != "flange")):
            gage, bolted = bolts.gage or 0.0, pattern.layout.per_line
            return [[Line(index * gage, 0.0, pattern.length, bolted) for index in range(count)]]
    return faces if abreast == 1 else [_abreast(f, abreast, joint.element.span) for f in faces]


def _abreast(lines: list[Line], groups: int, span: float) -> list[Line]:
    step = lines[-1].y - lines[0].y + 2 * min(lines[0].y, span - lines[-1].y)
    return [Line(n.y + i * step, n.first, n.last, n.bolts) for i in range(groups) for n in lines]


def _spread(lines: list[Line], side: int, lost: float) -> Footprint:
    """The load spreads from each line's own first bolt, so a pointed pattern spreads less."""
    low, high = lines[0].y, lines[-1].y
    if all(line.bolts == 1 for line in lines):
        return Footprint(high - low, (0.0, 0.0), lost)
    ends = [(line.y, side * line.first, side * line.last) for line in lines]
    section = min([min(a, b) for _, a, b in ends])
    below = max([max(a, b) - section - (y - low) / TAN_30 for y, a, b in ends])
    above = max([max(a, b) - section - (high - y) / TAN_30 for y, a, b in ends])
    return Footprint(high - low, (below, above), lost)


def check_width(member: Member, under: Footprint) -> None:
    width, pattern = member.gusset.width, member.pattern
    if width is None:
        return
    holes = pattern.size.deducted if pattern else 0.0
    if at_least(under.width + holes, width) if pattern else not at_least(width, under.width):
        raise InconsistentInput(
            f"A gusset {width:g} wide has no room for {'holes' if pattern else 'welds'} that take "
            f"{under.width + holes:g}.",
            field="gusset.width",
        )


def whitmore_width(work: Work, reference: str, member: Member, under: Footprint) -> float | None:
    """None for one bolt per line in a plate of unknown width, which has no such section."""
    cap, spread = member.gusset.width, math.inf
    if member.weld_lines or any(under.lengths):
        spread = SPREAD(work, reference, under.width, *under.lengths)
    if cap is not None and cap < spread:
        return work.take("l_w", cap, "length", reference, "No more than the plate's width")
    return spread if spread < math.inf else None


def gross_area(work: Work, reference: str, plates: int, width: float, thickness: float) -> float:
    return _GROSS(work, reference, n=plates, l_w=width, t=thickness)


def net_area(
    work: Work, reference: str, plates: int, width: float, lost: float, thickness: float
) -> float:
    return _NET(work, reference, n=plates, l_w=width, w_h=lost, t=thickness)


def gusset_blocks(
    member: Member, plates: int, thickness: float, rules: tuple[Stresses, ...]
) -> tuple[list[Block], list[Block]]:
    """The named blocks and the searched ones. A plate of known width is centred on its bolts."""
    _, _, pattern = member.bolted
    end, width, hole = member.gusset.end_distance, member.gusset.width, pattern.size.deducted
    named: list[Block] = []
    searched: list[Block] = []
    for lines in _faces(member) if end else ():
        if not pattern.can_search(len(lines)):
            return [], []
        for rows in rows_from(lines, end or 0.0, bool(pattern.listed)):
            face = Face(rows, pattern.size, thickness, plates)
            named.append(Block("tear_out", face, rows * 2, ()))
            if len(rows) > 1:
                cut = cut_across(rows, hole)
                named.append(Block("between_lines", face, (rows[0], rows[-1]), [cut]))
            if width:
                middle = (rows[0].y + rows[-1].y) / 2
                face.near, face.far = middle - width / 2, middle + width / 2
                for side, edge in ((rows[::-1], face.near), (rows, face.far)):
                    named.append(Block("one_side", face, side[:1], [cut_across(side, hole, edge)]))
            searched += weakest_partings(face, rules)
    return named, searched
