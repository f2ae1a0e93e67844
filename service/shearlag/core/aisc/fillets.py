"""Section J2: the strength, effective length and size limits of a fillet weld."""

from shearlag.core.aisc.editions import Year, clause
from shearlag.core.aisc.resistance import Factors
from shearlag.core.calc.formula import formula
from shearlag.core.calc.plausibility import check_stress
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.errors import NotApplicable
from shearlag.core.joint.meanings import WELD_LENGTH
from shearlag.core.joint.weld_lines import COUNTED_SIZE, least_fillet

J2, J22B, J24 = clause("J2"), clause("J2.2b"), clause("J2.4")
TABLE_J24 = clause("Table J2.4")
WELD_FACTORS = Factors("Fillet welds", "R_n", phi=0.75, omega=2.00)
PER_LENGTH_FACTORS = Factors("Weld per length", "r_n", 0.75, 2.00, "force_per_length")

_PER_LENGTH = formula(
    "r_n",
    "0.6 * F_EXX * 0.707 * a[ / 1000]",
    "force_per_length",
    "Weld strength per length",
    a=COUNTED_SIZE,
)
_WHOLE = formula("l_e", "l", "length", "The whole weld counts", l=WELD_LENGTH)
_SHORT = formula(
    "l_e",
    "l * l / (4 * a)",
    "length",
    "Under four sizes long: the size counts as l/4",
    a=COUNTED_SIZE,
    l=WELD_LENGTH,
)
_LONG = formula(
    "l_e",
    "l * (1.2 - 0.002 * l / a)",
    "length",
    "End-loaded, over 100 sizes long",
    a=COUNTED_SIZE,
    l=WELD_LENGTH,
)
_VERY_LONG = formula(
    "l_e", "180 * a", "length", "End-loaded, over 300 sizes long", a=COUNTED_SIZE, l=WELD_LENGTH
)
_LENGTHENED = formula(
    "l", "a * (300 - sqrt(max(90000 - 500 * l_e / a, 0)))", "length", "Length that counts as l_e"
)
_SHORTEST = formula("l", "4 * a", "length", "Least length of a fillet weld")


def nominal_per_length(work: Work, edition: Year, size: float, fexx: float) -> float:
    check_stress(work, "FEXX", fexx)
    return _PER_LENGTH(work, J24[edition], F_EXX=fexx, a=size)


def effective_length(work: Work, edition: Year, size: float, length: float) -> float:
    """The length of an end-loaded weld that counts at its full size."""
    reference = J22B[edition]
    if not at_least(length, 4 * size):
        work.warn("short_weld", "A weld is under four sizes long, so it counts as a smaller weld.")
        return _SHORT(work, reference, l=length, a=size)
    if at_least(100 * size, length):
        return _WHOLE(work, reference, length)
    work.warn("long_weld", "A weld is over 100 sizes long, so only part of its length counts.")
    if at_least(300 * size, length):
        return _LONG(work, reference, l=length, a=size)
    return _VERY_LONG(work, reference, a=size)


def length_to_provide(work: Work, edition: Year, size: float, effective: float) -> float:
    """The shortest permitted weld whose effective length is `effective`."""
    reference = J22B[edition]
    if not at_least(effective, 4 * size):
        work.warn("short_weld", "A weld was lengthened to four times its size, the least allowed.")
        return _SHORTEST(work, reference, a=size)
    if at_least(100 * size, effective):
        return effective
    if not at_least(180 * size, effective):
        raise NotApplicable(
            f"A weld needs an effective length of {effective:g}, but no more than 180 sizes "
            f"({180 * size:g}) can count. Use a larger weld.",
            field="size",
            reference=reference,
        )
    work.warn("long_weld", "A weld is over 100 sizes long and was lengthened to make up for that.")
    return _LENGTHENED(work, reference, a=size, l_e=effective)


def minimum_size(work: Work, edition: Year, thinner: float, size: float) -> float:
    least = least_fillet(work, thinner, size)
    return work.take(
        "a_min", least, "length", TABLE_J24[edition], "Least fillet for this thickness"
    )


def size_fault(size: float, least: float, most: float) -> str | None:
    if not at_least(size, least):
        return f"A fillet of {size:g} is below the least size for this thickness, {least:g}."
    if not at_least(most, size):
        return f"A fillet of {size:g} is above the largest size along this edge, {most:g}."
    return None
