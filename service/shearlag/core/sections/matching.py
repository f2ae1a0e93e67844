"""The table shapes that a spelling fits, as an inch name or a metric one."""

from collections import defaultdict
from functools import cache

from msgspec.structs import replace

from shearlag.core.calc.units import System
from shearlag.core.sections.metric import NAMED_BY_WEIGHT, is_metric_name, metric_numbers, rounds_to
from shearlag.core.sections.spelling import Spelling, spell
from shearlag.core.sections.table import shapes

# Schedules that are one of the table's three weights: (schedule, from size, to size, weight).
_PIPE_SCHEDULES = (
    ("SCH40", 0.5, 10, "STD"),
    ("SCH30", 14, 16, "STD"),
    ("SCH20", 20, 24, "STD"),
    ("SCH80", 0.5, 10, "XS"),
    ("SCH40", 16, 16, "XS"),
    ("SCH30", 20, 20, "XS"),
    ("SCH20", 26, 26, "XS"),
    ("SCH140", 10, 10, "XXS"),
    ("SCH120", 12, 12, "XXS"),
)


@cache
def families() -> dict[str, dict[str, Spelling]]:
    index: dict[str, dict[str, Spelling]] = defaultdict(dict)
    for name in shapes():
        spelling = spell(name)
        assert spelling is not None
        index[spelling.family][name] = spelling
    return dict(index)


def matches(typed: Spelling, units: System) -> tuple[str, ...]:
    peers = _peers(typed)
    inch = _named_in_inches(typed, peers)
    if inch and units == "us":
        return inch
    metric = [name for name, spelling in peers.items() if is_metric_name(typed, spelling)]
    if len(metric) > 1 and typed.family in NAMED_BY_WEIGHT:
        metric = [name for name in metric if rounds_to(typed, peers[name])] or metric
    if inch and metric:
        # Pipe20STD in SI is a 20 in pipe or a DN20. Offer the name of each that is no other's.
        inch = tuple(f"Pipe{metric_numbers(peers[n])[0]:g}{peers[n].suffix}" for n in inch)
    return (*inch, *lightest_first(metric))


def inch_matches(typed: Spelling) -> tuple[str, ...]:
    return _named_in_inches(typed, _peers(typed))


def lightest_first(names: list[str]) -> tuple[str, ...]:
    return tuple(sorted(names, key=lambda name: shapes()[name].gross_area))


@cache
def by_size(family: str, numbers: int) -> dict[tuple[float, float], dict[str, Spelling]]:
    """The shapes named by so many numbers, by the first in inches and in millimetres."""
    sizes: dict[tuple[float, float], dict[str, Spelling]] = defaultdict(dict)
    for name, spelling in families().get(family, {}).items():
        if len(spelling.numbers) == numbers:
            sizes[spelling.numbers[0], metric_numbers(spelling)[0]][name] = spelling
    return dict(sizes)


def suffix_fits(typed: Spelling, shape: Spelling) -> bool:
    return typed.suffix in ("", shape.suffix) or any(
        (typed.suffix, shape.suffix) == (schedule, weight) and least <= shape.numbers[0] <= most
        for schedule, least, most, weight in _PIPE_SCHEDULES
    )


def without_idle_suffix(typed: Spelling) -> Spelling:
    """Between equal legs, LLBB and SLBB say nothing."""
    is_equal_pair = typed.family == "2L" and typed.numbers[:1] == typed.numbers[1:2]
    return replace(typed, suffix="") if is_equal_pair else typed


def _peers(typed: Spelling) -> dict[str, Spelling]:
    """The few shapes worth comparing: a batch may hold 100,000 names."""
    typed = without_idle_suffix(typed)
    size = typed.numbers[0]
    return {
        name: spelling
        for (inch, metric), members in by_size(typed.family, len(typed.numbers)).items()
        if abs(size - inch) < 0.01 or abs(size - metric) < 2
        for name, spelling in members.items()
        if suffix_fits(typed, spelling)
    }


def _named_in_inches(typed: Spelling, peers: dict[str, Spelling]) -> tuple[str, ...]:
    return lightest_first([name for name, shape in peers.items() if _is_inch_name(typed, shape)])


def _is_inch_name(typed: Spelling, shape: Spelling) -> bool:
    if shape.family in NAMED_BY_WEIGHT:
        return typed.numbers == shape.numbers
    # 5/16 is written .3125, .313 and .312.
    return all(abs(a - b) < 0.0011 for a, b in zip(typed.numbers, shape.numbers, strict=True))
