"""The flat steel of a connected element: what its fillets and its neighbours leave."""

import math

from msgspec import Struct

from shearlag.core.joint.element import Element
from shearlag.core.sections import Shape


class Flat(Struct, frozen=True, gc=False):
    """One clear range of an element. At a free edge there is no face, and its y is infinite."""

    # Where the faces of the neighbouring elements stand, below and above.
    low_face: float
    high_face: float
    fillet: float

    @property
    def low(self) -> float:
        return self.low_face + self.fillet

    @property
    def high(self) -> float:
        return self.high_face - self.fillet

    def holds(self, y: float) -> bool:
        return self.low_face < y < self.high_face


def flats_of(shape: Shape, element: Element) -> list[Flat]:
    """A section that is given by its dimensions has no fillets."""
    fillet = max(shape.k_design - (shape.flange_thickness or shape.thickness), 0.0)
    if _is_stem(shape, element):
        # A stem's span ends at the flange, where that of any other element ends at a free edge.
        return [Flat(-math.inf, element.span, fillet)]
    return [
        Flat(low if low > 0 else -math.inf, high if high < element.span else math.inf, fillet)
        for low, high in element.clear
    ]


def _is_stem(shape: Shape, element: Element) -> bool:
    return shape.kind == "tee" and element.form == "leg"


def flat_width(shape: Shape, element: Element) -> float:
    flats = flats_of(shape, element)
    return sum(min(flat.high, element.span) - max(flat.low, 0.0) for flat in flats)


def confines_plate(shape: Shape, element: Element, plates: int) -> bool:
    """Whether a gusset lies on a face from which other elements stand out.

    `plates` are those that touch one piece. Of two, one is always on its inner face.
    """
    if element.form in ("plate", "both_legs"):
        return False
    is_web_or_stem = element.form == "web" or _is_stem(shape, element)
    return plates == 2 or (is_web_or_stem and shape.kind != "channel")


def centroid_across(shape: Shape, element: Element, connected: str) -> float:
    """The y on the element at which the member's centroid lies."""
    if element.form != "leg":
        return element.span / 2
    reach = shape.depth if shape.kind == "tee" else element.span
    return reach - centroid_from_back(shape, connected)


def centroid_from_back(shape: Shape, connected: str) -> float:
    """Along a connected element that has one free edge, from the section's other side."""
    is_along_y = shape.kind == "tee" or connected == "long_leg"
    return shape.centroid_y if is_along_y else shape.centroid_x
