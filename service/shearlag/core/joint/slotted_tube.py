"""The centroid of half a slotted tube, from the face of the plate or the edge of the slot."""

from shearlag.core.calc.formula import formula
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.errors import InconsistentInput
from shearlag.core.sections import Shape

_HALF_ANGLE = formula("theta", "acos(t_p / D)", "ratio", "Half the arc beside the plate, radians")
_ROUND = formula(
    "x_bar", "D / 2 * sin(theta) / theta - t_p / 2", "length", "Eccentricity of half the tube"
)
_PROJECTION = formula("b", "(B - t_p) / 2", "length", "Width of the tube beside the plate")
_RECTANGULAR = formula(
    "x_bar",
    "b - (2 * b**2 + t * H - 2 * t**2) / (2 * H + 4 * b - 4 * t)",
    "length",
    "Eccentricity of half the tube",
)


def check_fits_inside(gap: float, inside: float, field: str) -> None:
    if at_least(gap, inside):
        raise InconsistentInput(
            f"A slot or gusset {gap:g} wide does not fit a tube with {inside:g} of room across it.",
            field=field,
        )


def round_x_bar(work: Work, reference: str, diameter: float, gap: float) -> float:
    check_fits_inside(gap, diameter, "gusset_thickness")
    theta = _HALF_ANGLE(work, reference, t_p=gap, D=diameter)
    # Rounding can leave a hair below zero where the plate all but fills the tube.
    return max(0.0, _ROUND(work, reference, D=diameter, theta=theta, t_p=gap))


def rectangular_x_bar(
    work: Work, reference: str, width: float, height: float, wall: float, gap: float
) -> float:
    if at_least(2 * wall, min(width, height)):
        raise InconsistentInput(
            f"Walls {wall:g} thick leave no hollow in a tube of {height:g} by {width:g}.",
            field="wall_thickness",
        )
    check_fits_inside(gap, width - 2 * wall, "gusset_thickness")
    projection = _PROJECTION(work, reference, B=width, t_p=gap)
    return _RECTANGULAR(work, reference, b=projection, t=wall, H=height)


def half_x_bar(
    work: Work, reference: str, shape: Shape, across: float, along: float, gap: float
) -> float:
    """Of either kind of tube."""
    if shape.kind == "round_hss":
        return round_x_bar(work, reference, across, gap)
    return rectangular_x_bar(work, reference, across, along, shape.wall_thickness, gap)
