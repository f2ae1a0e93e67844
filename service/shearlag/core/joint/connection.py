"""A section with its connection, once the two are known to go together."""

from msgspec import Struct
from msgspec.structs import replace

from shearlag.core.calc.formula import formula
from shearlag.core.calc.plausibility import check_part
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import label
from shearlag.core.calc.work import Work
from shearlag.core.errors import InconsistentInput, NotApplicable, needed
from shearlag.core.joint import holes
from shearlag.core.joint.element import Element, connected_element
from shearlag.core.joint.inputs import Bolts, Connection, Covers, Gusset, Welds
from shearlag.core.joint.slotted_tube import check_fits_inside
from shearlag.core.sections import Section, Shape
from shearlag.core.sections.bars import metric_name_doubt
from shearlag.core.sections.grades import Grade
from shearlag.core.sections.resolve import resolve
from shearlag.core.sections.shape import TUBES, Kind

CONNECTIONS: dict[Kind, tuple[Connection, ...]] = {
    "plate": ("all", "one_face"),
    "angle": ("long_leg", "short_leg", "all"),
    "i": ("flange", "web", "all"),
    "tee": ("flange", "web", "all"),
    "channel": ("web", "flange", "all"),
    "rectangular_hss": ("slotted", "side_plates", "all"),
    "round_hss": ("slotted", "all"),
    "rod": ("all",),
}

# A fillet's throat over its leg.
THROAT = 0.707

_NO_HOLES = formula("A_n", "A_g", "area", "No holes: the gross area")
_THREADS = formula("A_n", "0.75 * A_g", "area", "Area that counts at the threads")
_CONNECTED_AREA = formula(
    "A_c", "n * w * t", "area", "Gross area of the connected elements", n="n_c", w="b"
)
_SLOTS = formula("A_h", "2 * n * t * w_slot", "area", "Area of the slots", n="n_m")
_WITH_COVERS = formula(
    "A_n", "A_nb + 2 * n * w_c * t_c", "area", "Net area with the covers", n="n_m"
)
_HALF_PLATE = formula("x_bar", "t / 2", "length", "A plate lapped on one face")
_HALF_DEPTH = formula("x_bar", "d / 2 - Z_x / A", "length", "Flange face to its half's centroid")
_HALF_WIDTH = formula("x_bar", "Z_y / A", "length", "Web centre to one side's centroid")


class OpenJoint(Struct, gc=False):
    """A plate or an open shape, with either bolts or welds; or a threaded rod, with neither."""

    shape: Shape
    connected: Connection
    element: Element
    bolts: Bolts | None
    welds: Welds | None
    given_x_bar: float | None

    @property
    def is_whole(self) -> bool:
        """Whether every element of the cross-section is connected."""
        return self.connected == "all" or self.shape.kind == "plate"

    @property
    def has_flanges_and_web(self) -> bool:
        """Whether the connected elements are of two thicknesses."""
        return self.connected == "all" and self.shape.web_thickness > 0

    @property
    def weld_spacing(self) -> float:
        return (self.welds and self.welds.spacing) or self.element.width

    @property
    def has_inner_welds(self) -> bool:
        """Whether the element overhangs its welds. Tabulated widths are rounded."""
        return self.weld_spacing < 0.98 * self.element.width

    def connected_area(self, work: Work, reference: str) -> float:
        shape, element = self.shape, self.element
        count = shape.count * element.count
        area = _CONNECTED_AREA(work, reference, n=count, w=element.width, t=element.thickness)
        if not at_least(shape.gross_area, area):
            raise InconsistentInput(
                f"The gross area ({shape.gross_area:g}) is less than that of the connected "
                f"elements alone ({area:g}).",
                field="section.gross_area",
            )
        return area

    def x_bar(self, work: Work, reference: str) -> float:
        shape, connected = self.shape, self.connected
        if self.given_x_bar is not None:
            value, source = self.given_x_bar, "Given with the section"
        elif connected == "all":
            value, source = 0.0, "A concentric plate"
        elif connected == "one_face":
            return _HALF_PLATE(work, reference, t=shape.thickness)
        elif connected == "long_leg":
            value, source = shape.centroid_x, "Back of the long leg to one angle's centroid"
        elif connected == "short_leg":
            value, source = shape.centroid_y, "Back of the short leg to one angle's centroid"
        elif connected == "web" and shape.kind == "channel":
            value, source = shape.centroid_x, "Back of the web to the centroid"
        elif connected == "web":
            return _HALF_WIDTH(work, reference, Z_y=shape.plastic_modulus_y, A=shape.piece_area)
        elif shape.kind == "tee":
            value, source = shape.centroid_y, "Flange face to the centroid"
        elif shape.tee_centroid:
            value, source = shape.tee_centroid, "Flange face to the centroid of the tee cut from it"
        else:
            modulus = shape.plastic_modulus_x
            return _HALF_DEPTH(work, reference, d=shape.depth, Z_x=modulus, A=shape.piece_area)
        return work.take("x_bar", value, "length", reference, source)


class TubeJoint(Struct, gc=False):
    """A welded HSS."""

    shape: Shape
    connected: Connection
    welds: Welds
    # The outside dimensions across and along the gusset: B and H.
    across: float
    along: float
    gusset: float | None
    slot: float | None
    given_x_bar: float | None
    covers: Covers | None = None

    @property
    def gap(self) -> float:
        """Between the gusset and each side of its slot."""
        return (self.slot - self.gusset) / 2 if self.slot and self.gusset else 0.0


Joint = OpenJoint | TubeJoint


def welded_net_area(work: Work, reference: str, joint: Joint) -> float:
    """The gross area, less a tube's slots or a rod's threads, and with a tube's covers."""
    shape = joint.shape
    if shape.kind == "rod":
        return _THREADS(work, reference, A_g=shape.gross_area)
    if isinstance(joint, OpenJoint) or joint.slot is None:
        return _NO_HOLES(work, reference, shape.gross_area)
    lost = _SLOTS(work, reference, n=shape.count, t=shape.wall_thickness, w_slot=joint.slot)
    with work.naming(A_n="A_nb" if joint.covers else "A_n"):
        area = holes.remaining_area(work, reference, shape.gross_area, lost, "gusset.slot_width")
    if covers := joint.covers:
        return _WITH_COVERS(work, reference, area, shape.count, covers.width, covers.thickness)
    return area


def make_joint(
    work: Work,
    section: Section,
    grade: Grade | None,
    connected: Connection,
    bolts: Bolts | None,
    welds: Welds | None,
    gusset: Gusset | None,
) -> Joint:
    assert work.units is not None
    shape = resolve(section, work.units, grade is not None and grade.nominal_wall)
    return joint_of(work, section, shape, connected, bolts, welds, gusset)


def joint_of(
    work: Work,
    section: Section,
    shape: Shape,
    connected: Connection,
    bolts: Bolts | None,
    welds: Welds | None,
    gusset: Gusset | None,
) -> Joint:
    """`shape` is what `section` resolves to."""
    _check_connection(shape, connected)
    if shape.kind == "rod":
        if bolts or welds or gusset:
            raise NotApplicable(
                "A rod is checked by its body and its threads alone. Leave out bolts, welds and "
                "gusset.",
                field="bolts" if bolts else "welds" if welds else "gusset",
            )
    elif (bolts is None) == (welds is None):
        raise InconsistentInput(
            "Give either bolts or welds. A joint with both is not covered, and one with neither "
            "carries nothing.",
            field="welds" if welds else "bolts",
        )
    if welds is not None:
        _check_welds(welds)
        welds = _by_size(welds)
    if section.gross_area or shape.kind == "plate" or shape.designation is None:
        _advise_on_size(work, section, shape)
    if shape.kind in TUBES:
        return _tube_joint(work, shape, connected, welds, gusset or Gusset(), section.x_bar)
    element = connected_element(shape, connected)
    if welds is not None and welds.spacing is not None:
        _check_spacing(welds, welds.spacing, element)
    return OpenJoint(shape, connected, element, bolts, welds, section.x_bar)


def _check_connection(shape: Shape, connected: Connection) -> None:
    if connected not in CONNECTIONS[shape.kind]:
        raise InconsistentInput(
            f"A section of kind {shape.kind} cannot be connected by {connected}. "
            f"Use {', '.join(CONNECTIONS[shape.kind])}.",
            field="connected",
        )
    name = shape.designation or ""
    if name.endswith("LBB") and connected != "all":
        back_to_back = "long_leg" if name.endswith("LLBB") else "short_leg"
        if connected != back_to_back:
            raise InconsistentInput(
                f"{name} is connected by the legs that are back to back: {back_to_back}. For "
                "the other legs, name the single angle with a count of 2.",
                field="connected",
            )


def _advise_on_size(work: Work, section: Section, shape: Shape) -> None:
    if section.gross_area and not 0.5 < section.gross_area / shape.piece_area < 1.5:
        work.warn(
            "unusual_value",
            f"section.gross_area is for one piece, whose own area is {shape.piece_area:g}.",
        )
    # 300 in² is past the heaviest shape, and 40 mm² is under the lightest bar.
    if shape.piece_area > 300 if work.units == "us" else shape.piece_area < 40:
        area = f"{shape.piece_area:g} {label('area', work.units)}"
        work.warn("unusual_value", f"A section of {area} is unusual. Check the unit system.")
    elif doubt := metric_name_doubt(shape, work.units):
        work.warn("unusual_value", doubt)


def _check_welds(welds: Welds) -> None:
    if welds.length is None and (welds.length_2 is not None or not welds.transverse):
        raise InconsistentInput(
            "Give welds.length for longitudinal welds, or set transverse alone for an end weld.",
            field="welds.length",
        )


def _by_size(welds: Welds) -> Welds:
    if welds.throat is None:
        return welds
    if welds.size is not None:
        raise InconsistentInput(
            "Give the fillet's size or its throat, not both.", field="welds.throat"
        )
    return replace(welds, size=welds.throat / THROAT)


def _check_spacing(welds: Welds, spacing: float, element: Element) -> None:
    check_part(spacing, "welds.spacing", element.span, "the connected element's width")
    if welds.length is None and not at_least(spacing, element.width):
        raise NotApplicable(
            "A transverse weld alone must cross the whole element. Leave spacing out, or add "
            "longitudinal welds.",
            field="welds.spacing",
        )


def _tube_joint(
    work: Work,
    shape: Shape,
    connected: Connection,
    welds: Welds | None,
    gusset: Gusset,
    x_bar: float | None,
) -> TubeJoint:
    if welds is None:
        raise NotApplicable("The rules for tubes cover welded joints only.", field="bolts")
    across, along = shape.width or shape.diameter, shape.height or shape.diameter
    if welds.spacing and connected != "side_plates":
        work.warn("spacing_ignored", "The tube's size spaces these welds, so spacing was not used.")
    if connected == "all":
        if not welds.transverse:
            raise InconsistentInput(
                "All walls of a tube are connected by a weld around its end: set "
                "welds.transverse. For longitudinal welds use slotted or side_plates.",
                field="welds.transverse",
            )
        return TubeJoint(shape, connected, welds, across, along, None, None, x_bar)
    needed(welds.length, "welds.length", "a tube is welded along its gusset")
    if across != along and gusset.along is None:
        raise InconsistentInput(
            "Give gusset.along: long_side or short_side, the wall that is parallel to the gusset.",
            field="gusset.along",
        )
    if gusset.along == "short_side":
        across, along = along, across
    if connected == "side_plates":
        return TubeJoint(shape, connected, welds, across, along, gusset.thickness, None, x_bar)
    plate = needed(gusset.thickness, "gusset.thickness", "it sets the width of the slot")
    slot = gusset.slot_width or plate + (2 if work.units == "si" else 1 / 16)
    if slot < plate:
        raise InconsistentInput(
            f"A gusset {plate:g} thick does not go into a slot {slot:g} wide.",
            field="gusset.slot_width",
        )
    field = "gusset.slot_width" if gusset.slot_width else "gusset.thickness"
    check_fits_inside(slot, across - 2 * shape.wall_thickness, field)
    return TubeJoint(shape, connected, welds, across, along, plate, slot, x_bar)
