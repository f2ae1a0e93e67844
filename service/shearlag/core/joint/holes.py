"""Bolt holes: their size, and the weakest chain through a staggered pattern."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from msgspec import Meta

from shearlag.core.calc.fields import Coordinate, Input, doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.symbols import CONSTANT, measured, one_of
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import label
from shearlag.core.calc.work import Work
from shearlag.core.errors import InconsistentInput, NoStrength

MAX_HOLES = 500
# In millimetres. M22 and a 7/8 in bolt are the largest that have the smaller clearance.
LARGEST_SMALL_BOLT = 22.3

_ON_THE_CHAIN = measured("n_h", "ratio", "Holes on the critical chain", unless=("n_h",))
_STANDARD_HOLE = formula(
    "d_h", "d_b + c", "length", "Standard hole: bolt plus clearance", c=CONSTANT
)
_DEDUCTED = formula(
    "d_e", "d_h + a", "length", "Width deducted for one hole", d_h=one_of("d_h", "l_h"), a=CONSTANT
)
_STAGGER = formula(
    "w_s",
    "s**2 / (4 * g)",
    "length",
    "Width given back by one gage space",
    s=measured("s_h", "length", "From one hole of the chain to the next, along the load"),
    g=measured("g_h", "length", "From one hole of the chain to the next, across the load"),
)
_STRAIGHT = formula(
    "A_h", "n * d_e * t", "area", "Area of the holes in one cross-section", n=_ON_THE_CHAIN
)
_ZIGZAG = formula(
    "A_h", "(n * d_e - W_s) * t", "area", "Area lost on the critical chain", n=_ON_THE_CHAIN
)
_NET_AREA = formula("A_n", "A_g - A_h", "area", "Net area")

_USUAL_BOLT = {"us": (0.25, 4), "si": (6, 100)}


class Hole(Input):
    """The centre of one bolt hole."""

    x: Annotated[Coordinate, doc("Position along the load")]
    y: Annotated[Coordinate, doc("Position across the load")]


Holes = Annotated[list[Hole], Meta(min_length=1, max_length=MAX_HOLES)]


def hole_size(
    work: Work,
    reference: str,
    bolt: float,
    given: float | None,
    wide_from_one_inch: bool,
    field: str = "hole_diameter",
) -> float:
    """The nominal hole: the given one, or the standard one for this bolt."""
    assert work.units is not None
    least, most = _USUAL_BOLT[work.units]
    if not least <= bolt <= most:
        unit = label("length", work.units)
        work.warn("unusual_value", f"A bolt of {bolt:g} {unit} is unusual. Check the unit system.")
    if given is not None:
        if given < bolt:
            raise InconsistentInput(
                f"A hole of {given:g} is smaller than its bolt of {bolt:g}.", field=field
            )
        return given
    if work.units == "si":
        clearance = 2.0 if bolt <= LARGEST_SMALL_BOLT else 3.0
    else:
        clearance = 1 / 8 if wide_from_one_inch and at_least(bolt, 1) else 1 / 16
    return _STANDARD_HOLE(work, reference, d_b=bolt, c=clearance)


def deducted_width(work: Work, reference: str, hole: float, allowance: float) -> float:
    return _DEDUCTED(work, reference, d_h=hole, a=allowance)


def closest_spacing(
    holes: Sequence[Hole], along: float, across: float, field: str
) -> tuple[float, float]:
    """The least distance between two centres, and between two edges. An overlap is refused."""
    points = sorted((hole.x, hole.y, index) for index, hole in enumerate(holes))
    # A slot is a round hole drawn out in one direction.
    diameter = min(along, across)
    closest = clear = math.inf
    for place, (x, y, index) in enumerate(points):
        for other_x, other_y, other in points[place + 1 :]:
            dx, dy = other_x - x, abs(other_y - y)
            if dx >= max(closest, clear + along):
                break
            closest = min(closest, math.hypot(dx, dy))
            apart = math.hypot(max(dx - along + diameter, 0), max(dy - across + diameter, 0))
            if at_least(diameter, apart):
                raise InconsistentInput(
                    f"Holes {min(index, other)} and {max(index, other)} (counted from 0) overlap: "
                    f"they are {math.hypot(dx, dy):g} apart and {max(along, across):g} wide.",
                    field=field,
                )
            clear = min(clear, apart - diameter)
    return closest, clear


def critical_chain(
    holes: Sequence[Hole], width: float, start: int | None = None, end: int | None = None
) -> list[int]:
    """Indexes, by rising y, of the chain that removes the most, between its ends if given.

    The best chain that ends at a hole extends the best one that ends at some lower hole,
    so one pass over the pairs is exact: O(n²).
    """
    order = sorted(range(len(holes)), key=lambda index: holes[index].y)
    reached: list[tuple[float, float, float, int]] = []
    before: dict[int, int | None] = {}
    for index in order:
        x, y = holes[index].x, holes[index].y
        best, before[index] = 0.0 if start in (None, index) else -math.inf, None
        for removed, other_x, other_y, other in reached:
            if removed > best and other_y < y:
                through = removed - (x - other_x) ** 2 / (4 * (y - other_y))
                if through > best:
                    best, before[index] = through, other
        reached.append((best + width, x, y, index))
    chain: list[int] = []
    link: int | None = max(reached, key=lambda hole: hole[0])[3] if end is None else end
    while link is not None:
        chain.append(link)
        link = before[link]
    return chain[::-1]


def stagger_allowance(work: Work, reference: str, *chains: Sequence[Hole]) -> float:
    """Σ s²/4g along the chains."""
    terms = [
        (1, "w_s", _STAGGER(work, reference, s=abs(b.x - a.x), g=abs(b.y - a.y)))
        for chain in chains
        for a, b in pairwise(chain)
        if a.x != b.x
    ]
    return work.total("W_s", terms, "length", reference, "All gage spaces") if terms else 0.0


def given_back(chain: Sequence[Hole]) -> float:
    """The same, with no steps."""
    return stagger_allowance(Work(None, [], None), "", chain) if chain else 0.0


def width_lost(holes: Sequence[Hole], width: float) -> float:
    """What the critical chain takes from a cross-section."""
    chain = [holes[link] for link in critical_chain(holes, width)]
    return len(chain) * width - given_back(chain)


def straight_loss(work: Work, reference: str, count: int, width: float, thickness: float) -> float:
    return _STRAIGHT(work, reference, n=count, d_e=width, t=thickness)


def chain_loss(
    work: Work, reference: str, chain: Sequence[Hole], width: float, thickness: float
) -> float:
    if given_back := stagger_allowance(work, reference, chain):
        return _ZIGZAG(work, reference, n=len(chain), d_e=width, W_s=given_back, t=thickness)
    return straight_loss(work, reference, len(chain), width, thickness)


def remaining_area(work: Work, reference: str, gross_area: float, lost: float, field: str) -> float:
    if at_least(lost, gross_area):
        raise NoStrength(
            f"The openings remove {lost:g} from an area of {gross_area:g}, which leaves nothing.",
            field=field,
            reference=reference,
        )
    return _NET_AREA(work, reference, A_g=gross_area, A_h=lost)
