"""Where a joint's fillet welds run, and on what."""

import math

from msgspec import Struct

from shearlag.core.calc.formula import formula
from shearlag.core.calc.symbols import CONSTANT, measured, one_of
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import MM_PER_INCH, per_inch
from shearlag.core.calc.work import Work
from shearlag.core.joint.connection import Joint, TubeJoint
from shearlag.core.joint.element import Element, elements_of
from shearlag.core.joint.flats import confines_plate, flat_width
from shearlag.core.joint.inputs import Welds
from shearlag.core.joint.meanings import BETWEEN_WELDS, THICKNESS, WELD_LENGTH, WELDED_ELEMENTS
from shearlag.core.sections import Shape

SLOT_GAP = "AWS D1.1"
# A gap at a fillet's root of up to this many inches costs it nothing.
_FREE_GAP_IN = 1 / 16
_EDGE = one_of("t", "t_w", "t_f", "t_p")
_AT_A_THIN_EDGE = formula("a_max", "t", "length", "Largest fillet along an edge", t=_EDGE)
_AT_AN_EDGE = formula(
    "a_max",
    "t - c",
    "length",
    "Largest fillet along an edge",
    t=_EDGE,
    c=CONSTANT,
)
_GAP = formula("g_s", "(w_slot - t_p) / 2", "length", "Gap at each side of the gusset")
_LESS_GAP = formula("a_e", "a - g", "length", "The leg that the gap in the slot leaves", g="g_s")
PAIRS = {"n": WELDED_ELEMENTS, "l_1": WELD_LENGTH, "l_2": one_of("l_2", "l_1", "l")}
_BESIDE = formula(
    "A_gv", "n * (l_1 + l_2) * t", "area", "Base metal along the welds", **PAIRS, t=THICKNESS
)
_BETWEEN = formula(
    "A_nt", "n * w * t", "area", "Base metal between the welds", n=WELDED_ELEMENTS, w=BETWEEN_WELDS
)
_WHOLE_END = formula("A_t", "A_s", "area", "Base metal at the end weld", A_s="A_g")
_BEHIND_END = formula(
    "A_t", "n * w * t", "area", "Base metal at the end weld", n=WELDED_ELEMENTS, w=BETWEEN_WELDS
)
# The fillet as `counted_size` leaves it, and the length of an end weld.
COUNTED_SIZE = one_of("a", "a_e", "a_max")
END_LENGTH = measured("l_t", "length", "Length of the end weld", unless=("w",))

# (part up to, least size). The metric steps take in the 1/4 and 3/4 in parts of converted shapes.
_LEAST_IN = (1 / 4, 1 / 8), (1 / 2, 3 / 16), (3 / 4, 1 / 4), (math.inf, 5 / 16)
_LEAST_MM = (6.4, 3.0), (13.0, 5.0), (19.1, 6.0), (math.inf, 8.0)


class Seam(Struct, gc=False):
    """The two longitudinal welds of one kind of element."""

    copies: int
    lengths: tuple[float, float]
    width: float
    thickness: float
    # The thickness of the edge that they lie against; None in a corner.
    edge: float | None
    # What a gap at the root takes off the fillet's leg.
    gap: float = 0.0


class EndWeld(Struct, gc=False):
    copies: int
    length: float
    # The area of all the steel that it crosses.
    area: float
    edge: float | None
    # Whether its twin on the far face balances it.
    is_two_sided: bool


class WeldLines(Struct, gc=False):
    seams: list[Seam]
    end: EndWeld | None
    # Of the thickest element that is welded.
    thickness: float
    # Whether each weld runs along an edge of the gusset itself, which is then no wider than they.
    is_on_plate_edges: bool = False


def weld_lines(joint: Joint, gusset_thickness: float | None, plates: int, inch: float) -> WeldLines:
    """`plates` are those that touch one piece, and `inch` is one inch in the joint's units."""
    shape, welds = joint.shape, joint.welds
    assert welds is not None
    lengths = (welds.length, welds.length_2 or welds.length) if welds.length else None
    if isinstance(joint, TubeJoint):
        wall = shape.wall_thickness
        if joint.connected == "all":
            return WeldLines([], _all_round(shape), wall)
        assert lengths is not None
        seam = Seam(2 * shape.count, lengths, joint.along, wall, None)
        if not at_least(_FREE_GAP_IN * inch, joint.gap):
            seam.gap = joint.gap
        if has_narrow_side_plates(joint):
            seam.width, seam.edge = welds.spacing or 0.0, gusset_thickness
            return WeldLines([seam], None, wall, is_on_plate_edges=True)
        return WeldLines([seam], None, wall)
    if joint.connected == "all" and shape.kind != "plate":
        elements = elements_of(shape)
        seams = [_seam(shape, part, lengths, part.width) for part in elements if lengths]
        thickest = max(part.thickness for part in elements)
        return WeldLines(seams, _all_round(shape) if welds.transverse else None, thickest)
    element, width = joint.element, joint.weld_spacing
    is_confined = confines_plate(shape, element, plates)
    if is_confined:
        width = min(width, flat_width(shape, element))
    seams = [_seam(shape, element, lengths, width)] if lengths else []
    # Welds within the element, or in the web of an I, run along the plate's own edges.
    within = joint.has_inner_welds or (is_confined and element.form != "leg")
    if seams and (within or is_confined) and gusset_thickness:
        seams[0].edge = min(gusset_thickness, seams[0].edge or math.inf)
    end = None
    if welds.transverse:
        copies, t = shape.count * element.count, element.thickness
        back_to_back = element.count == 1 and shape.count % 2 == 0
        end = EndWeld(copies, width, copies * width * t, t, back_to_back)
    return WeldLines(seams, end, element.thickness, within)


def has_narrow_side_plates(joint: Joint) -> bool:
    """Whether the plates are welded to the flat of a tube's walls, and not to its corners."""
    if not (isinstance(joint, TubeJoint) and joint.connected == "side_plates"):
        return False
    return not at_least(joint.welds.spacing or joint.along, joint.along)


def _seam(shape: Shape, element: Element, lengths: tuple[float, float], width: float) -> Seam:
    edge = None if element.form == "web" else element.thickness
    return Seam(shape.count * element.count, lengths, width, element.thickness, edge)


def _all_round(shape: Shape) -> EndWeld:
    flanges = 1 if shape.kind == "tee" else 2
    match shape.kind:
        case "round_hss":
            outline = math.pi * shape.diameter
        case "rectangular_hss":
            # The corners have an outer radius of two walls.
            outline = 2 * (shape.width + shape.height) - 4 * (4 - math.pi) * shape.wall_thickness
        case "angle":
            outline = 2 * (shape.long_leg + shape.short_leg)
        case _:
            overhang = shape.flange_width - shape.web_thickness
            outline = 2 * (shape.depth + shape.web_thickness + flanges * overhang)
    return EndWeld(shape.count, outline, shape.gross_area, None, not shape.wall_thickness)


def area_beside(work: Work, reference: str, seams: list[Seam]) -> float:
    if len(seams) == 1:
        return _BESIDE(work, reference, seams[0].copies, *seams[0].lengths, seams[0].thickness)
    with work.naming(A_gv="A_gve"):
        terms = [
            (1, "A_gve", _BESIDE(work, reference, seam.copies, *seam.lengths, seam.thickness))
            for seam in seams
        ]
    return work.total("A_gv", terms, "area", reference, "All elements")


def explain_end_area(work: Work, reference: str, symbol: str, end: EndWeld | None) -> None:
    """The step that finds the steel behind an end weld, under a formula's symbol for it."""
    if work.ledger is None:
        return
    if end is None:
        work.take(symbol, 0.0, "area", reference, "There is no end weld")
        return
    with work.naming(A_t=symbol):
        if work.ledger.find("A_g", end.area) and work.meaning_of("t") == "t":
            _WHOLE_END(work, reference, end.area)
        else:
            _BEHIND_END(work, reference, end.copies, end.length, end.area / end.copies / end.length)


def areas_around(work: Work, reference: str, seam: Seam) -> tuple[float, float, float]:
    """Gross shear, net shear and tension of the block between two welds."""
    if any(seam.lengths):
        shear = area_beside(work, reference, [seam])
    else:
        shear = work.take("A_gv", 0.0, "area", reference, "There is no longitudinal weld")
    return shear, shear, _BETWEEN(work, reference, seam.copies, seam.width, seam.thickness)


def is_inch_fillet(work: Work, size: float) -> bool:
    """A whole number of sixteenths keeps the inch rules, in millimetres too."""
    sixteenths = 16 * size / MM_PER_INCH
    return work.units != "si" or abs(sixteenths - round(sixteenths)) < 0.005


def least_fillet(work: Work, thickness: float, size: float) -> float:
    """For a part of this thickness. `size` only tells inch from metric rules."""
    inch = per_inch(work.units)
    if is_inch_fillet(work, size):
        return inch * next(least for up_to, least in _LEAST_IN if at_least(up_to * inch, thickness))
    return next(least for up_to, least in _LEAST_MM if at_least(up_to, thickness))


def largest_fillet(work: Work, reference: str, edge: float, size: float) -> float:
    """Along an edge of this thickness. `size` only tells inch from metric rules."""
    inch = per_inch(work.units)
    threshold, setback = (inch / 4, inch / 16) if is_inch_fillet(work, size) else (6.0, 2.0)
    if not at_least(edge, threshold):
        return _AT_A_THIN_EDGE(work, reference, edge)
    return _AT_AN_EDGE(work, reference, t=edge, c=setback)


def counted_size(
    work: Work, reference: str, size: float, edge: float | None, gap: float = 0.0
) -> float:
    """A fillet that is too large for its edge counts at the largest size, and a gap comes off."""
    if gap:
        if ledger := work.ledger:
            _GAP(work, SLOT_GAP, ledger.given("w_slot"), ledger.given("t_p"))
        return _LESS_GAP(work, SLOT_GAP, a=size, g=gap)
    if edge is None or at_least(largest_fillet(work.aside(), reference, edge, size), size):
        return size
    largest = largest_fillet(work, reference, edge, size)
    work.warn(
        "weld_size",
        f"A fillet of {size:g} is above the largest size along this edge, {largest:g}, and "
        "counts at that size.",
    )
    return largest


def warn_if_not_full_size(work: Work, welds: Welds) -> None:
    """For the standards that have no allowance for a weld's ends."""
    if welds.full_size is False:
        work.warn(
            "full_size_ignored",
            "Only Eurocode uses welds.full_size. Here a weld's length is that of its full size.",
        )
