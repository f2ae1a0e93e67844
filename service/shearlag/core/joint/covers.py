"""Cover plates on a slotted tube: whether they fit, and how they move its eccentricity."""

from msgspec.structs import replace

from shearlag.core.calc.formula import formula
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.errors import InconsistentInput
from shearlag.core.joint.connection import Joint, TubeJoint
from shearlag.core.joint.inputs import Covers

_HALF_ROUND = formula("A_t", "acos(t_p / D) * (D - t) * t", "area", "Half the tube")
_HALF_RECTANGLE = formula("A_t", "(H + B - t_p - 2 * t) * t", "area", "Half the tube")
_TOGETHER = formula(
    "x_bar",
    "(A_t * x_t + w_c * t_c * (B - t_p + t_c) / 2) / (A_t + w_c * t_c)",
    "length",
    "Eccentricity of half the tube with its cover",
)


def with_covers(joint: Joint, covers: Covers) -> TubeJoint:
    if not isinstance(joint, TubeJoint) or joint.connected != "slotted":
        raise InconsistentInput("Covers are for a slotted tube only.", field="covers")
    if covers.thickness > covers.width:
        raise InconsistentInput(
            f"The covers are thicker ({covers.thickness:g}) than they are wide "
            f"({covers.width:g}). Check whether the two have changed places.",
            field="covers.thickness",
        )
    if not at_least(joint.along, covers.width):
        raise InconsistentInput(
            f"A cover {covers.width:g} wide overhangs the tube, which is {joint.along:g} wide "
            "there, so its edges cannot be welded to it.",
            field="covers.width",
        )
    return replace(joint, covers=covers)


def covered_x_bar(work: Work, reference: str, joint: TubeJoint, x_bar: float, gap: float) -> float:
    """`x_bar` is that of the bare half tube, from the side of a gap of this width at its axis."""
    covers, wall = joint.covers, joint.shape.wall_thickness
    if covers is None:
        return x_bar
    if joint.shape.kind == "round_hss":
        half = _HALF_ROUND(work, reference, t_p=gap, D=joint.across, t=wall)
    else:
        half = _HALF_RECTANGLE(work, reference, H=joint.along, B=joint.across, t_p=gap, t=wall)
    sizes = {"w_c": covers.width, "t_c": covers.thickness, "B": joint.across, "t_p": gap}
    return _TOGETHER(work, reference, A_t=half, x_t=x_bar, **sizes)
