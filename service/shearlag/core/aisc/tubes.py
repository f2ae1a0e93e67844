"""Table D3.1 for hollow sections: Cases 5 and 6."""

from typing import Annotated, Literal

from shearlag.core.aisc.editions import CASE, Edition
from shearlag.core.calc.fields import Length, doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.symbols import CONSTANT
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Factor, Work
from shearlag.core.check import shear_lag
from shearlag.core.errors import InconsistentInput, NotApplicable, needed
from shearlag.core.joint import slotted_tube
from shearlag.core.joint.connection import TubeJoint
from shearlag.core.joint.covers import covered_x_bar

_HALF_RING = formula("x_bar", "D / pi", "length", "Eccentricity of half the tube")
_ROUND_2022 = formula("U", "(1 + (x_bar / l)**3.2)**-10", "ratio", "Shear lag factor")
_ONE_GUSSET = formula(
    "x_bar", "(B**2 + 2 * B * H) / (4 * (B + H))", "length", "Eccentricity, one central gusset"
)
_SIDE_GUSSETS = formula("x_bar", "B**2 / (4 * (B + H))", "length", "Eccentricity, side gussets")
_WALL_B = formula("U_B", "3 * l**2 / (3 * l**2 + B**2)", "ratio", "Walls across the gussets")
_WALL_H = formula("U_H", "3 * l**2 / (3 * l**2 + H**2)", "ratio", "Walls along the gussets")
_WEIGHTED = formula("U", "(B * U_B + H * U_H) / (B + H)", "ratio", "Shear lag factor")

_WeldLength = Annotated[Length, doc("Length l of the welds along the tube")]
_ACROSS = "Overall width B of a rectangular tube, across the gusset"
_ALONG = "Overall height H of a rectangular tube, parallel to the gusset"


class TubeFactor(Factor):
    """A shear lag factor with the eccentricity that the case itself sets."""

    x_bar: Annotated[float | None, doc("Eccentricity x̄; null where none is used", "length")]


@Provision
def case5(
    work: Work,
    edition: Edition,
    *,
    length: _WeldLength,
    diameter: Annotated[Length | None, doc("Outside diameter D of a round tube")] = None,
    width: Annotated[Length | None, doc(f"{_ACROSS} (2022)")] = None,
    height: Annotated[Length | None, doc(f"{_ALONG} (2022)")] = None,
    wall_thickness: Annotated[Length | None, doc("Design wall t of a rectangular tube")] = None,
    gusset_thickness: Annotated[Length | None, doc("Gusset thickness tp; needed in 2022")] = None,
) -> TubeFactor:
    """A slotted HSS on one central gusset.

    Before 2022, round tubes with l ≥ D: U = 1 − x̄/l with x̄ = D/π, and 1 from l = 1.3D. In 2022,
    round and rectangular tubes of any length, with x̄ measured from the face of the gusset.

    >>> round(case5(2022, diameter=6, length=16, gusset_thickness=0.5).u, 3)
    0.991
    """
    reference = CASE[5][edition]
    rectangular = width is not None or height is not None
    if edition < 2022:
        if diameter is None and rectangular:
            raise NotApplicable(
                f"In {edition} Case 5 covers round tubes only. Use Case 6 with a single gusset.",
                field="width",
                reference=reference,
            )
        diameter = needed(diameter, "diameter", "Case 5 is for a round tube")
        return _round_before_2022(work, reference, diameter, length)
    if diameter is not None and rectangular:
        raise InconsistentInput(
            "Give diameter for a round tube, or width and height for a rectangular one, not both.",
            field="diameter",
        )
    gusset = needed(gusset_thickness, "gusset_thickness", "2022 measures x_bar from its face")
    if rectangular:
        purpose = "a rectangular tube needs width, height and wall_thickness"
        x_bar = slotted_tube.rectangular_x_bar(
            work,
            reference,
            needed(width, "width", purpose),
            needed(height, "height", purpose),
            needed(wall_thickness, "wall_thickness", purpose),
            gusset,
        )
        u = shear_lag.eccentric(work, reference, x_bar, length)
    else:
        diameter = needed(diameter, "diameter", "or width, height and wall_thickness")
        x_bar = slotted_tube.round_x_bar(work, reference, diameter, gusset)
        u = _ROUND_2022(work, reference, x_bar=x_bar, l=length)
    return TubeFactor(u, x_bar, reference=reference)


def _round_before_2022(work: Work, reference: str, diameter: float, length: float) -> TubeFactor:
    _check_length(reference, length, "diameter", diameter)
    x_bar = _HALF_RING(work, reference, D=diameter)
    if at_least(length, 1.3 * diameter):
        u = work.take("U", 1.0, "ratio", reference, "l >= 1.3D")
    else:
        u = shear_lag.eccentric(work, reference, x_bar, length)
    return TubeFactor(u, x_bar, reference=reference)


@Provision
def case6(
    work: Work,
    edition: Edition,
    *,
    length: _WeldLength,
    width: Annotated[Length, doc(_ACROSS)],
    height: Annotated[Length, doc(_ALONG)],
    gussets: Annotated[
        Literal["single", "two_side"], doc("One central gusset in a slot, or one on each side")
    ],
) -> TubeFactor:
    """A rectangular HSS on gussets.

    Before 2022, for l ≥ H: U = 1 − x̄/l. In 2022, side gussets only, of any length: the mean of
    3l²/(3l² + w²) over the four walls, weighted by their widths.
    """
    reference = CASE[6][edition]
    if edition < 2022:
        _check_length(reference, length, "height", height)
        eccentricity = _ONE_GUSSET if gussets == "single" else _SIDE_GUSSETS
        x_bar = eccentricity(work, reference, B=width, H=height)
        u = shear_lag.eccentric(work, reference, x_bar, length)
        return TubeFactor(u, x_bar, reference=reference)
    if gussets == "single":
        raise NotApplicable(
            "In 2022 Case 6 covers side gussets only. Use Case 5 for a slotted tube.",
            field="gussets",
            reference=reference,
        )
    across = _WALL_B(work, reference, l=length, B=width)
    along = _WALL_H(work, reference, l=length, H=height)
    u = _WEIGHTED(work, reference, B=width, U_B=across, H=height, U_H=along)
    return TubeFactor(u, None, reference=reference)


def covered(
    work: Work, edition: Edition, reference: str, joint: TubeJoint, length: float
) -> TubeFactor:
    """A slotted tube's case, with the x̄ of half the tube and one cover.

    The older editions' U of 1 for a long weld is for a bare round tube, and is not taken.
    """
    is_round = joint.shape.kind == "round_hss"
    gap = (joint.gusset or 0.0) if edition >= 2022 else 0.0
    if edition < 2022:
        _check_length(reference, length, "diameter" if is_round else "height", joint.along)
    with work.naming(x_bar="x_t"):
        if edition >= 2022:
            bare = slotted_tube.half_x_bar(
                work, reference, joint.shape, joint.across, joint.along, gap
            )
        elif is_round:
            bare = _HALF_RING(work, reference, D=joint.across)
        else:
            bare = _ONE_GUSSET(work, reference, B=joint.across, H=joint.along)
    with work.naming(t_p="t_p" if gap else CONSTANT):
        x_bar = covered_x_bar(work, reference, joint, bare, gap)
    if is_round and edition >= 2022:
        u = _ROUND_2022(work, reference, x_bar=x_bar, l=length)
    else:
        u = shear_lag.eccentric(work, reference, x_bar, length)
    return TubeFactor(u, x_bar, reference=reference)


def _check_length(reference: str, length: float, name: str, least: float) -> None:
    if not at_least(length, least):
        raise NotApplicable(
            f"The weld ({length:g}) is shorter than the tube's {name} ({least:g}), and this "
            "edition gives no U for that. Lengthen it, or use the 2022 edition.",
            field="length",
            reference=reference,
        )
