"""Shapes to offer for a name that fits none. Someone will take one, so none is far heavier."""

import math
import re
from collections.abc import Iterator

from msgspec.structs import replace

from shearlag.core.calc.units import System
from shearlag.core.sections.matching import (
    by_size,
    inch_matches,
    matches,
    suffix_fits,
    without_idle_suffix,
)
from shearlag.core.sections.metric import NAMED_BY_WEIGHT, metric_numbers
from shearlag.core.sections.spelling import Spelling, spell

# A hint's weight and each of its sides, over those of the name.
_LIGHTEST, _HEAVIEST = 0.7, 1.1
_SMALLEST, _LARGEST = 0.85, 1.15
_LIGHTER, _HEAVIER = 3, 2
_LARGEST_INCH_SIDE = 36

_RUN_TOGETHER = re.compile(r"(?<![\d./-])(\d)([1357]/[248])(?!\d)")
_LOST_SLASH = re.compile(r"(?<=X)(1(?=[248])|3(?=[48]|16)|[57](?=8|16)|9(?=16))([248]|16)$")
_BEFORE_REMARK = re.compile(r"(.*?X ?[\d.][\d./-]*?)(?: ?\(| [A-Z]{2}| A\d|_[A-Z])")
_NUMBERS = {"L": 3, "2L": 3, "HSS": 3, **dict.fromkeys(NAMED_BY_WEIGHT, 2)}


def hints(text: str, units: System) -> tuple[str, ...]:
    """`text` is tidy. A slip of the keys is undone first, in the way that gives less steel."""
    for repaired in _repairs(text):
        if (typed := spell(repaired)) and (found := matches(typed, units)):
            return found
    typed = spell(text)
    return _hints(typed, units) if typed else ()


def _hints(typed: Spelling, units: System) -> tuple[str, ...]:
    """The nearest shapes that are no heavier than the name, then those a little heavier."""
    typed = without_idle_suffix(typed)
    # A name may go on to a length or a gap. The pair without a gap has the least r.
    numbers = typed.numbers[: _NUMBERS.get(typed.family)]
    if len(numbers) < len(typed.numbers):
        typed = replace(typed, numbers=numbers)
        if found := matches(typed, units):
            return found
    if len(numbers) == 3 and numbers[0] <= _LARGEST_INCH_SIDE and numbers[2].is_integer():
        # Inches, sixteenths, millimetres or a fraction cut short: its weight is anyone's guess.
        return inch_matches(replace(typed, numbers=(*numbers[:2], numbers[2] / 16)))
    return _near(typed, metric=units == "si") or _near(typed, metric=units != "si")


def _repairs(text: str) -> Iterator[str]:
    if _RUN_TOGETHER.search(text):
        yield _RUN_TOGETHER.sub(r"\2", text)
        yield _RUN_TOGETHER.sub(r"\1-\2", text)
    if _LOST_SLASH.search(text):
        yield _LOST_SLASH.sub(r"\1/\2", text)
    if name := _BEFORE_REMARK.match(text):
        yield name[1]


def _near(typed: Spelling, metric: bool) -> tuple[str, ...]:
    lighter: list[tuple[float, str]] = []
    heavier: list[tuple[float, str]] = []
    sides = 2 if len(typed.numbers) == 3 else 1
    for size, members in by_size(typed.family, len(typed.numbers)).items():
        if not _SMALLEST <= size[metric] / typed.numbers[0] <= _LARGEST:
            continue
        if (meant := _weight(typed.family, typed.numbers)) <= 0:
            break
        for name, shape in members.items():
            numbers = metric_numbers(shape) if metric else shape.numbers
            if not _SMALLEST <= numbers[sides - 1] / typed.numbers[sides - 1] <= _LARGEST:
                continue
            ratio = _weight(typed.family, numbers) / meant
            if not (_LIGHTEST <= ratio <= _HEAVIEST and suffix_fits(typed, shape)):
                continue
            # A pipe that names no weight may be the lightest.
            if typed.family == "PIPE" and not typed.suffix and shape.suffix != "STD":
                continue
            apart = sum(abs(math.log(numbers[n] / typed.numbers[n])) for n in range(sides))
            distance = 4 * apart + abs(math.log(ratio))
            (lighter if ratio <= 1 else heavier).append((distance, name))
    return tuple(name for _, name in sorted(lighter)[:_LIGHTER] + sorted(heavier)[:_HEAVIER])


def _weight(family: str, numbers: tuple[float, ...]) -> float:
    """In proportion to the weight, within one family."""
    if family in NAMED_BY_WEIGHT:
        return numbers[1]
    if family == "PIPE":
        return math.pow(numbers[0], 1.5)
    *sides, thickness = numbers
    return (sum(sides) - thickness * (len(sides) if family == "HSS" else 1)) * thickness
