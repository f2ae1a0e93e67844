"""A bolt's nominal size, inch or metric, and the holes that go with it."""

from collections.abc import Mapping
from functools import lru_cache

from msgspec import Struct

from shearlag.core.calc.formula import formula
from shearlag.core.calc.numerals import against
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import KN_PER_KIP, MM_PER_INCH, System, per_inch, per_mm
from shearlag.core.calc.work import Work
from shearlag.core.errors import InconsistentInput
from shearlag.core.joint.holes import LARGEST_SMALL_BOLT, deducted_width, hole_size
from shearlag.core.joint.inputs import Bolts, HoleType

INCH_BOLTS = (1 / 2, 5 / 8, 3 / 4, 7 / 8, 1, 9 / 8, 5 / 4, 11 / 8, 3 / 2)
METRIC_BOLTS = (12, 16, 20, 22, 24, 27, 30, 36)
# In millimetres: 22.2 is a 7/8 in bolt, and 16 is no 5/8 in bolt.
ROUNDING = 0.06

Table = Mapping[float, float]


def by_size(sizes: tuple[float, ...], *values: float) -> Table:
    """A table whose values belong to the first of these sizes."""
    return dict(zip(sizes, map(float, values), strict=False))


# AISC 360-22, Tables J3.3 and J3.3M. Past a table's end, its last clearance holds.
_OVERSIZED = (
    by_size(INCH_BOLTS, 5 / 8, 13 / 16, 15 / 16, 17 / 16, 5 / 4, 23 / 16),
    by_size(METRIC_BOLTS, 16, 20, 24, 28, 30, 35, 38, 44),
)
_SHORT_SLOT = (
    by_size(INCH_BOLTS, 11 / 16, 7 / 8, 1, 9 / 8, 21 / 16, 3 / 2),
    by_size(METRIC_BOLTS, 18, 22, 26, 30, 32, 37, 40, 46),
)
BOLT_AREA = formula("A_b", "pi * d_b**2 / 4", "area", "Area of a bolt")
_LONG_SLOT = formula("l_h", "2.5 * d_b", "length", "Length of a long slot")


class BoltSize(Struct, frozen=True):
    is_inch: bool
    # In the bolt's own unit, which need not be the request's.
    nominal: float
    # The request's unit of length in one of the bolt's.
    scale: float

    def force(self, tables: tuple[Table, Table], units: System) -> float | None:
        """From a table in kip and one in kN, for this very size."""
        force = tables[not self.is_inch].get(self.nominal)
        if force is None or self.is_inch == (units == "us"):
            return force
        return force * KN_PER_KIP if self.is_inch else force / KN_PER_KIP

    def length(self, tables: tuple[Table, Table]) -> float | None:
        """That of this size or the next larger one, in the request's unit."""
        table = tables[not self.is_inch]
        return next((table[size] * self.scale for size in table if size >= self.nominal), None)

    def hole(self, tables: tuple[Table, Table]) -> float:
        """This bolt with the clearance of its size, or of the next larger one."""
        table = tables[not self.is_inch]
        size = next((size for size in table if size >= self.nominal), max(table))
        return (self.nominal + table[size] - size) * self.scale


@lru_cache(maxsize=256)
def bolt_size(diameter: float, units: System) -> BoltSize:
    """An inch bolt given in millimetres is still an inch bolt, and the reverse."""
    inch, mm = per_inch(units), per_mm(units)
    for is_inch, sizes, scale in ((True, INCH_BOLTS, inch), (False, METRIC_BOLTS, mm)):
        for size in sizes:
            if abs(diameter - size * scale) <= ROUNDING * mm:
                return BoltSize(is_inch, size, scale)
    return BoltSize(units == "us", diameter, 1.0)


class HoleSize(Struct, gc=False):
    kind: HoleType
    # A round hole's diameter, or a slot's width.
    diameter: float
    across: float
    along: float
    # What is deducted for it across the load.
    deducted: float
    # The largest hole of its kind, which a hole given with no kind may exceed.
    largest: float

    @property
    def deducted_along(self) -> float:
        return self.along + self.deducted - self.across

    @property
    def needs_slip_class(self) -> bool:
        return self.kind in ("oversized", "short_slot_along", "long_slot_along")


def size_hole(
    work: Work,
    references: tuple[str, str],
    bolts: Bolts,
    wide_from_one_inch: bool,
    allowance: float,
) -> HoleSize:
    """`references` are those of the hole's size and of the allowance for damage."""
    assert work.units is not None
    reference, bolt, given = references[0], bolts.diameter, bolts.hole_diameter
    kind, size = bolts.hole_type or "standard", bolt_size(bolt, work.units)
    if kind == "oversized":
        largest = size.hole(_OVERSIZED)
        given = given or work.take("d_h", largest, "length", reference, "Oversized hole")
    else:
        largest = _largest_standard(work, size, bolt)
    diameter = checked_diameter(work, reference, bolts, given, wide_from_one_inch, largest)
    length = diameter
    if kind.startswith("short_slot"):
        length = work.take("l_h", size.hole(_SHORT_SLOT), "length", reference, "Short slot")
    elif kind.startswith("long_slot"):
        length = _LONG_SLOT(work, reference, d_b=bolt)
    length = max(length, diameter)
    across, along = across_and_along(kind, diameter, length)
    deducted = deducted_width(work, references[1], across, allowance)
    return HoleSize(kind, diameter, across, along, deducted, largest)


def checked_diameter(
    work: Work,
    reference: str,
    bolts: Bolts,
    given: float | None,
    wide_from_one_inch: bool,
    largest: float,
) -> float:
    """The nominal hole, refused if it is too large for the type that was named."""
    field, kind = "bolts.hole_diameter", bolts.hole_type
    diameter = hole_size(work, reference, bolts.diameter, given, wide_from_one_inch, field)
    if kind and not at_least(largest, diameter):
        what = "wide" if "slot" in kind else "across"
        too_large, most = against(diameter, largest)
        raise InconsistentInput(
            f"A hole of the type {kind} for this bolt is at most {most} {what}, not "
            f"{too_large}. Leave hole_diameter out, or change hole_type.",
            field=field,
        )
    return diameter


def across_and_along(kind: HoleType, diameter: float, length: float) -> tuple[float, float]:
    return (diameter, length) if kind.endswith("along") else (length, diameter)


def largest_oversized(work: Work, bolt: float) -> float:
    assert work.units is not None
    return bolt_size(bolt, work.units).hole(_OVERSIZED)


def _largest_standard(work: Work, size: BoltSize, bolt: float) -> float:
    """The roomiest in use: a metric shop drills 22 mm for a 3/4 in bolt."""
    mm = per_mm(work.units)
    if not size.is_inch:
        wide = 3 if work.units == "si" else MM_PER_INCH / 8
        return (size.nominal + (2 if size.nominal <= LARGEST_SMALL_BOLT else wide) + ROUNDING) * mm
    if size.nominal >= 1:
        return bolt + (MM_PER_INCH / 8 + ROUNDING) * mm
    return (round(size.nominal * MM_PER_INCH + 2.49) + ROUNDING) * mm
