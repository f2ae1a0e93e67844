"""EN 1993-1-8, 3.10.3 and 4.13: an angle connected by one leg."""

from typing import Annotated

from shearlag.core.calc.fields import Count, Length, doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.symbols import measured, one_of
from shearlag.core.calc.work import Result, Work
from shearlag.core.en1993.clauses import joints
from shearlag.core.errors import InconsistentInput, NotApplicable
from shearlag.core.sections import Shape

BOLTED, WELDED, _BETA = joints("3.10.3"), joints("4.13"), joints("Table 3.8")
_BY_PITCH = formula(
    "beta",
    "beta_0 + (0.7 - beta_0) * min(max(p_1 / (2.5 * d_0) - 1, 0), 1)",
    "ratio",
    "From its least at a pitch of 2.5 holes to 0.7 at 5",
    beta_0=measured("beta_0", "ratio", "The least: 0.4 for two bolts, and 0.5 for more"),
    p_1=measured("p_1", "length", "The least pitch", unless=("p_1",)),
    d_0=one_of("d_0", "l_h"),
)
_EQUAL_ANGLE = formula(
    "A_eq", "min(n * (2 * b - t) * t, A_g)", "area", "The equal angle of the short leg", n="n_m"
)


class AngleFactor(Result):
    """The factor on the net area of an angle with one line of bolts."""

    beta: Annotated[float, doc("β2 or β3, used in place of 0.9", "ratio")]


@Provision
def angle(
    work: Work,
    *,
    per_line: Annotated[Count, doc("Bolts in the one line")],
    pitch: Annotated[Length, doc("Spacing p1 of the bolts")],
    hole_diameter: Annotated[Length, doc("Hole d0")],
) -> AngleFactor:
    """β is 0.4 for two bolts, or 0.5 for more, up to a pitch of 2.5·d0, and rises to 0.7 at 5·d0.

    >>> angle(per_line=2, pitch=50, hole_diameter=22).beta
    0.4
    """
    if per_line == 1:
        raise NotApplicable(
            "One bolt has no β: its resistance follows from the edge distance. Use the member "
            "check.",
            field="per_line",
            reference=BOLTED,
        )
    if pitch <= hole_diameter:
        raise InconsistentInput(f"Holes of {hole_diameter:g} overlap at this pitch.", field="pitch")
    least = 0.4 if per_line == 2 else 0.5
    return AngleFactor(_BY_PITCH(work, _BETA, least, pitch, hole_diameter), reference=_BETA)


def equal_angle_area(work: Work, reference: str, shape: Shape) -> float:
    return _EQUAL_ANGLE(
        work, reference, n=shape.count, b=shape.short_leg, t=shape.thickness, A_g=shape.gross_area
    )
