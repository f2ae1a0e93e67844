"""Which inputs take so long that a server must not work on them between other requests.

Handing work to a thread costs more than a formula does, so ordinary inputs are told apart first.
"""

from collections.abc import Callable
from typing import Generic, TypeVar

from shearlag.core.calc.fields import Input

T = TypeVar("T")

# Finding every fault of a longer input can take more than a few milliseconds.
QUICK_BYTES = 4096
# The search for blocks grows with the cube of the lines, and faster with listed holes.
_QUICK_LINES = _QUICK_ENTRIES = 8
# Each bolt is drawn.
_QUICK_PER_LINE = 20


def has_many_parts(given: Input) -> bool:
    """Whether it has many bolts, holes or welded elements."""
    if (bolts := getattr(given, "bolts", None)) is not None:
        return bool(
            (bolts.lines or 0) + (bolts.web_lines or 0) > _QUICK_LINES
            or (bolts.per_line or 0) > _QUICK_PER_LINE
            or len(bolts.holes or ()) > _QUICK_ENTRIES
        )
    entries = getattr(given, "holes", None) or getattr(given, "elements", None)
    return isinstance(entries, list) and len(entries) > _QUICK_ENTRIES


class Lengthy(Generic[T]):
    """Work that is offered to a caller who has a thread for it. It is done once in any case."""

    def __init__(self, work: Callable[[], T]) -> None:
        self._work = work
        self._done: list[T] = []

    def do(self) -> None:
        if not self._done:
            self._done.append(self._work())

    def result(self) -> T:
        self.do()
        return self._done[0]
