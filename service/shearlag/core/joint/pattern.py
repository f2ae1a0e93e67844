"""A bolt pattern on its element: the area that it removes, and its lines."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Annotated

from msgspec import Struct

from shearlag.core.calc.fields import doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.errors import InconsistentInput
from shearlag.core.joint import holes as chains
from shearlag.core.joint import placement
from shearlag.core.joint.bolt_sizes import HoleSize
from shearlag.core.joint.connection import OpenJoint
from shearlag.core.joint.holes import Hole
from shearlag.core.joint.inputs import Bolts, HoleType, Threads

_GRID_LENGTH = formula("l", "(n - 1) * s", "length", "First to last bolt", n="n_r")
# Holes this close, as a share of their size, are in line: a model's coordinates carry noise.
_IN_LINE = 1e-3
# The search for blocks grows with the cube of the lines, and with their fourth power if staggered.
MOST_LINES, MOST_STAGGERED_LINES = 100, 24


class BoltLayout(Struct, gc=False):
    """The holes as they were taken."""

    hole_diameter: Annotated[float, doc("Nominal hole", "length")]
    deducted_width: Annotated[float, doc("Width deducted for each hole", "length")]
    per_line: Annotated[int, doc("Bolts per line; of a staggered pattern, the fewest")]
    line_positions: Annotated[
        list[float] | None, doc("y of each line in one element; null if not given", "length")
    ]
    path: Annotated[list[int] | None, doc("Indexes of the given holes on the critical chain")]
    hole_type: Annotated[HoleType, doc("The kind of hole")] = "standard"
    slot_length: Annotated[
        float | None, doc("Length of a slot; null for a round hole", "length")
    ] = None
    grade: Annotated[str | None, doc("The bolts' grade; null if not given")] = None
    threads: Annotated[Threads, doc("Whether threads were taken to lie in a shear plane")] = (
        "included"
    )
    count: Annotated[
        int | None, doc("All bolts of the joint; null if the plies are not settled")
    ] = None
    shear_planes: Annotated[int | None, doc("Of each bolt; null likewise")] = None


class Line(Struct, gc=False):
    """The bolts of one gage line."""

    y: float
    first: float
    last: float
    bolts: int
    # Of listed holes, the distance from each bolt to the next.
    steps: Sequence[float] = ()


class Pattern(Struct, kw_only=True, gc=False):
    layout: BoltLayout
    size: HoleSize
    # Over all pieces.
    hole_count: int
    # 0 with one bolt per line; None where no pitch was given.
    length: float | None
    lost_area: float
    net_area: float
    # The lines of each differently drilled element; empty where their places are unknown.
    faces: list[list[Line]]
    # The web's lines, where the flanges are bolted too.
    web: list[Line] = []
    # The inputs that would place every hole.
    missing: list[str] = []
    # Of listed holes: those of each face, and the least distance between centres and edges.
    listed: list[list[Hole]] = []
    closest: tuple[float | None, float | None] = (None, None)

    def can_search(self, lines: int) -> bool:
        return lines <= (MOST_STAGGERED_LINES if self.listed else MOST_LINES)

    @property
    def has_blocks(self) -> bool:
        return bool(self.faces) and all(self.can_search(len(lines)) for lines in self.faces)


def lay_out(
    work: Work,
    reference: str,
    joint: OpenJoint,
    bolts: Bolts,
    size: HoleSize,
    advised: float | None,
) -> Pattern:
    """`advised` is the spacing, in diameters, below which to warn."""
    if bolts.end_distance is not None:
        placement.check_distance("end_distance", bolts.end_distance, size.deducted_along / 2)
    if bolts.web_gage and not bolts.web_lines:
        raise InconsistentInput("web_gage is the spacing of web_lines.", field="bolts.web_gage")
    if bolts.web_lines and not joint.has_flanges_and_web:
        raise InconsistentInput(
            "web_lines is for an I, a channel or a tee connected by all its elements.",
            field="bolts.web_lines",
        )
    if bolts.holes is None:
        return _grid(work, reference, joint, bolts, size, advised)
    if bolts.lines or bolts.per_line or bolts.pitch:
        raise InconsistentInput(
            "Give either holes, or lines, per_line and pitch, not both.", field="bolts.holes"
        )
    if joint.has_flanges_and_web:
        raise InconsistentInput(
            "A list of holes lies in one thickness. For flanges and web together, give lines, "
            "web_lines and per_line.",
            field="bolts.holes",
        )
    return _listed(work, reference, joint, bolts, bolts.holes, size, advised)


def _grid(
    work: Work,
    reference: str,
    joint: OpenJoint,
    bolts: Bolts,
    size: HoleSize,
    advised: float | None,
) -> Pattern:
    lines, per_line, pitch = bolts.lines, bolts.per_line, bolts.pitch
    if lines is None or per_line is None:
        raise InconsistentInput(
            "Give bolts.lines and bolts.per_line, or else bolts.holes.",
            field="bolts.per_line" if lines else "bolts.lines",
        )
    length = 0.0 if per_line == 1 else None
    if per_line > 1 and pitch is not None:
        placement.check_distance("pitch", pitch, size.deducted_along)
        _advise_on_spacing(work, pitch, bolts.diameter, advised)
        length = _GRID_LENGTH(work, reference, n=per_line, s=pitch)
    shape, element, width = joint.shape, joint.element, size.deducted
    places = placement.line_positions(work, element, lines, bolts, width)
    if bolts.gage is not None and lines > element.count:
        _advise_on_spacing(work, bolts.gage, bolts.diameter, advised)
    with work.naming(A_h="A_hf" if bolts.web_lines else "A_h"):
        lost = chains.straight_loss(work, reference, shape.count * lines, width, element.thickness)
    missing = ["bolts.pitch"] if length is None else []
    if places is None:
        missing += placement.unplaced_by(element, lines, bolts)
    web_lines = bolts.web_lines or 0
    in_web = placement.web_positions(shape, bolts, width) if web_lines else []
    if web_lines > 1 and bolts.web_gage is None:
        missing.append("bolts.web_gage")
    if joint.has_flanges_and_web:
        lost = _with_web_holes(work, reference, joint, web_lines, width, lost)
    faces, web = [], []
    if places is not None and length is not None and in_web is not None:
        faces = [[Line(y, 0.0, length, per_line) for y in places]]
        web = [Line(y, 0.0, length, per_line) for y in in_web]
    return Pattern(
        layout=_layout(size, per_line, places, None),
        size=size,
        hole_count=shape.count * (lines + web_lines) * per_line,
        length=length,
        lost_area=lost,
        net_area=chains.remaining_area(work, reference, shape.gross_area, lost, "bolts"),
        faces=faces,
        web=web,
        missing=missing,
    )


def _layout(
    size: HoleSize, per_line: int, places: list[float] | None, path: list[int] | None
) -> BoltLayout:
    slot = max(size.across, size.along) if "slot" in size.kind else None
    return BoltLayout(size.diameter, size.deducted, per_line, places, path, size.kind, slot)


def _with_web_holes(
    work: Work, reference: str, joint: OpenJoint, web_lines: int, width: float, in_flanges: float
) -> float:
    shape = joint.shape
    if not web_lines:
        work.warn(
            "no_web_holes",
            "All elements are taken as connected, yet the web has no holes. Give web_lines if "
            "it is bolted; if it is not connected, use flange.",
        )
        return in_flanges
    count = shape.count * web_lines
    with work.naming(A_h="A_hw", n="n_hw", t="t_w"):
        in_web = chains.straight_loss(work, reference, count, width, shape.web_thickness)
    terms = (1, "A_hf", in_flanges), (1, "A_hw", in_web)
    return work.total("A_h", terms, "area", reference, "Holes in the flanges and the web")


def _listed(
    work: Work,
    reference: str,
    joint: OpenJoint,
    bolts: Bolts,
    holes: list[Hole],
    size: HoleSize,
    advised: float | None,
) -> Pattern:
    element, hole, width = joint.element, size.diameter, size.deducted
    closest = chains.closest_spacing(holes, size.along, size.across, "bolts.holes")
    _advise_on_spacing(work, closest[0], bolts.diameter, advised)
    faces = placement.faces_of(work, element, holes, bolts.edge_distance, width)
    copies = joint.shape.count * element.count // len(faces)
    path, terms, lines = [], [], []
    in_one = "A_he" if copies * len(faces) > 1 else "A_h"
    for face in faces:
        indexes, points = list(face), list(face.values())
        chain = chains.critical_chain(points, width)
        path += [indexes[link] for link in chain]
        on_chain = [points[link] for link in chain]
        with work.naming(A_h=in_one):
            lost = chains.chain_loss(work, reference, on_chain, width, element.thickness)
        terms.append((copies, in_one, lost))
        lines.append(_lines(points, hole))
    lost = work.total_if_several("A_h", terms, "area", reference, "All connected elements")
    reach = min(max(n.last for n in face) - min(n.first for n in face) for face in lines)
    length = 0.0 if reach < _IN_LINE * hole else reach
    work.take("l", length, "length", reference, "Out to out of the holes")
    per_line = min(line.bolts for face in lines for line in face)
    return Pattern(
        layout=_layout(size, per_line, [line.y for line in lines[0]], path),
        size=size,
        hole_count=copies * len(holes),
        length=length,
        lost_area=lost,
        net_area=chains.remaining_area(work, reference, joint.shape.gross_area, lost, "bolts"),
        faces=lines,
        listed=[list(face.values()) for face in faces],
        closest=closest if len(holes) > 1 else (None, None),
    )


def _lines(holes: Sequence[Hole], size: float) -> list[Line]:
    in_line: list[list[Hole]] = []
    for hole in sorted(holes, key=lambda hole: hole.y):
        if in_line and hole.y - in_line[-1][0].y < _IN_LINE * size:
            in_line[-1].append(hole)
        else:
            in_line.append([hole])
    places = [(line[0].y, sorted(hole.x for hole in line)) for line in in_line]
    return [Line(y, xs[0], xs[-1], len(xs), [b - a for a, b in pairwise(xs)]) for y, xs in places]


def _advise_on_spacing(work: Work, spacing: float, bolt: float, advised: float | None) -> None:
    if advised and not at_least(spacing, advised * bolt):
        whole, part = divmod(Fraction(advised).limit_denominator(10), 1)
        work.warn("close_spacing", f"Some bolts are closer together than {whole} {part} diameters.")
