"""The symbols of a member check so far: what each is worth, and what each step rests on."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Reversible, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import lru_cache

from msgspec import Struct

from shearlag.core.calc.numerals import numeral
from shearlag.core.calc.symbols import Given, Meaning, Meanings, Source

NAME = re.compile(r"\b[A-Za-z]\w*")
# Makes the step of a measured value.
Measure = Callable[[Source, float], None]


class Entry(Struct, frozen=True, gc=False):
    # Its place among the steps.
    index: int
    # The symbol that its formula has, and the one that it was shown with.
    name: str
    symbol: str
    value: float
    section: str
    rests_on: tuple["Entry", ...]


def is_same(one: float, other: float) -> bool:
    """Equal but for the order in which they were added up."""
    return math.isclose(one, other, rel_tol=1e-11, abs_tol=1e-12)


class Ledger:
    """`notation` holds the symbols that the standard writes otherwise, as f_y for F_y."""

    def __init__(self, notation: Mapping[str, str]) -> None:
        self._notation = notation
        self.givens: dict[str, Given] = {}
        self._meanings: Meanings = {}
        self._entries: list[Entry] = []
        # By section, its own steps and those that they rest on.
        self._scopes: dict[str, dict[int, Entry]] = {}

    def spelled(self, name: str) -> str:
        return self._notation.get(name, name)

    def declare(self, givens: Iterable[Given]) -> None:
        for given in givens:
            symbol = self.spelled(given.symbol)
            self.givens[symbol] = Given(
                symbol, given.value, given.quantity, given.words, given.field
            )

    def given(self, name: str) -> float:
        return self.givens[self.spelled(name)].value

    def value_of(self, name: str) -> float | None:
        """Of a given, or else of the last step of that name."""
        name = self.spelled(name)
        if given := self.givens.get(name):
            return given.value
        return next((entry.value for entry in reversed(self._entries) if entry.name == name), None)

    def find(self, name: str, value: float) -> Entry | Given | None:
        name = self.spelled(name)
        if (given := self.givens.get(name)) and is_same(given.value, value):
            return given
        return _last(self._entries, value, name)

    def as_multiple(self, value: float, names: Iterable[str]) -> tuple[int, str, float] | None:
        """How many of which symbol make up the value, and that symbol's own."""
        for name in names:
            one = self.value_of(name)
            if one and (count := round(value / one)) > 1 and is_same(count * one, value):
                return count, name, one
        return None

    def naming(self, meanings: Meanings) -> AbstractContextManager[None]:
        return self._meaning(
            {**self._meanings, **{self.spelled(n): m for n, m in meanings.items()}}
        )

    @contextmanager
    def _meaning(self, meanings: Meanings) -> Iterator[None]:
        before, self._meanings = self._meanings, meanings
        try:
            yield
        finally:
            self._meanings = before

    def meaning_of(self, name: str) -> Meaning:
        return self._meanings.get(self.spelled(name), name)

    def trace(
        self,
        operands: Sequence[tuple[str, float]],
        usual: Meanings,
        section: str,
        prefix: str,
        measure: Measure,
    ) -> tuple[list[str], list[Entry]]:
        """The text to show for each operand, and the steps among them.

        `usual` are the formula's own meanings, which those of `naming` override.
        """
        shown, basis = [], []
        for name, value in operands:
            meaning = self._meanings.get(self.spelled(name)) or usual.get(name, name)
            source = Source((meaning,)) if isinstance(meaning, str) else meaning
            found = self._find_source(source, value, section, prefix, measure)
            if isinstance(found, Entry):
                self._rely(section, found)
                basis.append(found)
            if found:
                # The brackets keep phi*R_n together below a fraction's bar.
                shown.append(found.symbol if NAME.fullmatch(found.symbol) else f"({found.symbol})")
            elif source.is_constant:
                shown.append(numeral(value))
            else:
                shown.append(self.spelled((*source.known, name)[0]))
        return shown, basis

    def _find_source(
        self, source: Source, value: float, section: str, prefix: str, measure: Measure
    ) -> Entry | Given | None:
        if source.section is not None:
            sections = section, prefix + source.section
            return _last([entry for entry in self._entries if entry.section in sections], value)
        for name in source.known:
            if found := self.find(name, value):
                return found
        if not source.symbol:
            return None
        scope, name = self._scope(section).values(), self.spelled(source.symbol)
        if not _last(scope, value, name):
            # The source's symbols are final, so the meanings of the present call do not touch them.
            with self._meaning({}):
                measure(source, value)
        return _last(scope, value, name)

    def enter(self, index: int, symbol: str, value: float, section: str, basis: list[Entry]) -> str:
        """Returns the symbol to show for the step at this place."""
        name = self._renamed(symbol)
        if name == symbol:
            # A symbol such as phi*R_n follows what its R_n is called.
            name = NAME.sub(lambda part: self._renamed(part[0]), symbol)
        entry = Entry(index, name, self._free(name, value, section), value, section, tuple(basis))
        self._entries.append(entry)
        self._rely(section, entry)
        return entry.symbol

    def _renamed(self, name: str) -> str:
        meaning = self.meaning_of(name)
        return self.spelled(meaning if isinstance(meaning, str) else name)

    def _free(self, name: str, value: float, section: str) -> str:
        """A name that has another value in this section already is numbered: l_c, l_c2, l_c3."""
        taken = {entry.symbol: entry.value for entry in self._scope(section).values()}
        taken |= {symbol: given.value for symbol, given in self.givens.items()}
        symbol, number = name, 1
        while symbol in taken and not is_same(taken[symbol], value):
            number += 1
            symbol = _numbered(name, number)
        return symbol

    def _rely(self, section: str, entry: Entry) -> None:
        scope = self._scope(section)
        if entry.index not in scope:
            for earlier in entry.rests_on:
                self._rely(section, earlier)
            scope[entry.index] = entry

    def _scope(self, section: str) -> dict[int, Entry]:
        return self._scopes.setdefault(section, {})


def _last(entries: Reversible[Entry], value: float, name: str | None = None) -> Entry | None:
    found = (e for e in reversed(entries) if name in (None, e.name) and is_same(e.value, value))
    return next(found, None)


@lru_cache(4096)
def _numbered(name: str, number: int) -> str:
    """The number joins the subscript of phi*R_n or R_n/Omega, not the factor."""
    own = next(found for found in NAME.finditer(name) if found[0] not in ("phi", "Omega"))
    joint = "" if "_" in own[0] and own[0][-1].isalpha() and own[0] != "x_bar" else "_"
    return f"{name[: own.end()]}{joint}{number}{name[own.end() :]}"
