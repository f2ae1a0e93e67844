"""The symbols of a member check so far: what each is worth, and what each step rests on."""

import math
import re
from collections.abc import Iterable, Mapping

from msgspec import Struct

from shearlag.core.calc.symbols import Given

NAME = re.compile(r"\b[A-Za-z]\w*")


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

    def find_in_scope(self, name: str, value: float, section: str) -> Entry | None:
        return _last(self._scope(section).values(), value, self.spelled(name))

    def find_result(self, value: float, sections: tuple[str, ...]) -> Entry | None:
        return _last([entry for entry in self._entries if entry.section in sections], value)

    def rely(self, section: str, entry: Entry) -> None:
        scope = self._scope(section)
        if entry.index not in scope:
            for earlier in entry.rests_on:
                self.rely(section, earlier)
            scope[entry.index] = entry

    def free_symbol(self, name: str, value: float, section: str) -> str:
        """A name that has another value in this section already is numbered: l_c, l_c2, l_c3."""
        taken = {entry.symbol: entry.value for entry in self._scope(section).values()}
        taken |= {symbol: given.value for symbol, given in self.givens.items()}
        symbol, number = name, 1
        while symbol in taken and not is_same(taken[symbol], value):
            number += 1
            symbol = _numbered(name, number)
        return symbol

    def enter(self, entry: Entry) -> None:
        self._entries.append(entry)
        self.rely(entry.section, entry)

    def _scope(self, section: str) -> dict[int, Entry]:
        return self._scopes.setdefault(section, {})


def _last(entries: Iterable[Entry], value: float, name: str | None = None) -> Entry | None:
    found = [e for e in entries if name in (None, e.name) and is_same(e.value, value)]
    return found[-1] if found else None


def _numbered(name: str, number: int) -> str:
    """The number joins the subscript of phi*R_n or R_n/Omega, not the factor."""
    own = next(found for found in NAME.finditer(name) if found[0] not in ("phi", "Omega"))
    joint = "" if "_" in own[0] and own[0][-1].isalpha() and own[0] != "x_bar" else "_"
    return f"{name[: own.end()]}{joint}{number}{name[own.end() :]}"
