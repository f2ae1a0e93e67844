"""How a member's joint and load are described."""

from typing import Annotated, Literal

from msgspec import Meta

from shearlag.core import shear_lag
from shearlag.core.fields import Force, Input, Length, Stress, doc
from shearlag.core.holes import Holes
from shearlag.core.sections import Section, Steel
from shearlag.core.work import Work

Connection = Literal[
    "all", "long_leg", "short_leg", "flange", "web", "one_face", "slotted", "side_plates"
]
_Lines = Annotated[int, Meta(ge=1, le=100)]


class Bolts(Input):
    """The bolts: a grid by lines, per_line and pitch, or else a list of holes."""

    diameter: Annotated[Length, doc("Bolt diameter")]
    hole_diameter: Annotated[Length | None, doc("Nominal hole; a standard one if left out")] = None
    lines: Annotated[
        _Lines | None, doc("Holes in one cross-section of one piece, both flanges together")
    ] = None
    per_line: Annotated[_Lines | None, doc("Bolts in one line along the load, not the total")] = (
        None
    )
    pitch: Annotated[Length | None, doc("Spacing of the bolts along the load")] = None
    holes: Annotated[
        Holes | None,
        doc("Hole centres; y runs from the connected element's free edge, an angle's toe"),
    ] = None
    web_lines: Annotated[
        Annotated[int, Meta(ge=0, le=100)] | None,
        doc("Further holes per cross-section in the web, when all elements are connected"),
    ] = None
    end_distance: Annotated[Length | None, doc("End of the member to the first bolt")] = None
    edge_distance: Annotated[Length | None, doc("Free edge to the nearest line")] = None
    gage: Annotated[Length | None, doc("Spacing of neighbouring lines")] = None


class Welds(Input):
    """The welds: longitudinal, transverse or both."""

    length: Annotated[Length | None, doc("A longitudinal weld; on an angle, the heel weld")] = None
    length_2: Annotated[Length | None, doc("The other weld; equal to length if left out")] = None
    transverse: Annotated[bool, doc("Whether there is a weld across the end")] = False
    spacing: Annotated[
        Length | None, doc("Distance between the two welds; else the connected element's width")
    ] = None
    size: Annotated[Length | None, doc("Leg of the fillet")] = None
    fexx: Annotated[Stress | None, doc("Strength FEXX of the weld metal")] = None

    def mean_length(self, work: Work, reference: str) -> float | None:
        """None where there is only a transverse weld."""
        if self.length is None:
            return None
        return shear_lag.mean_length(work, reference, self.length, self.length_2)


class Gusset(Input):
    """The plate or plates that a tube is welded to."""

    thickness: Annotated[Length | None, doc("Plate thickness; needed for a slotted tube")] = None
    slot_width: Annotated[
        Length | None, doc("Width of the slot; else the plate plus 1/16 in or 2 mm")
    ] = None
    along: Annotated[
        Literal["long_side", "short_side"] | None,
        doc("The wall that is parallel to the gusset; needed unless square or round"),
    ] = None


class Demand(Input):
    """The required tensile strength of the whole member."""

    lrfd: Annotated[Force | None, doc("Under LRFD load combinations (AISC)")] = None
    asd: Annotated[Force | None, doc("Under ASD load combinations (AISC)")] = None
    factored: Annotated[Force | None, doc("Factored tension (CSA)")] = None


TheSection = Annotated[Section, doc("The cross-section")]
TheSteel = Annotated[Steel, doc("The steel")]
WallSteel = Annotated[Steel | None, doc("The steel; here it only decides a tube's wall")]
Connected = Annotated[
    Connection,
    doc(
        "What carries the load into the joint: all elements, an angle's leg, the flanges, the web "
        "or stem, one face of a lapped plate, or a tube's slots or side plates"
    ),
]
TheBolts = Annotated[Bolts | None, doc("The bolts of a bolted joint")]
TheWelds = Annotated[Welds | None, doc("The welds of a welded joint")]
TheGusset = Annotated[Gusset | None, doc("The gusset of a tube")]
TheDemand = Annotated[Demand | None, doc("The load to check against")]
MemberLength = Annotated[Length | None, doc("Unbraced length, for the advice on slenderness")]
