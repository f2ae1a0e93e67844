"""What the names in a formula stand for in a member check.

A formula is written with the names of its clause, such as t, and serves many parts of a joint. On
a sheet each name must be a `Given` or the symbol of an earlier step. A `Meaning` says which:

- A string is another symbol, as when t is the gusset's "t_p".
- `one_of`, `measured`, `result_of` and `CONSTANT` are for the rest.

Meanings that always hold are passed to `formula`. Those of one call are set with `Work.naming`.
"""

from collections.abc import Mapping

from msgspec import Struct

from shearlag.core.calc.units import Quantity


class Given(Struct, frozen=True, gc=False):
    """An input, a property of the section or the steel, or a plain count of the joint's parts."""

    symbol: str
    value: float
    quantity: Quantity
    words: str
    # The input or the section's property that it is, such as bolts.pitch; empty for a count.
    field: str = ""


class Source(Struct, frozen=True, gc=False):
    # The givens and earlier steps that it may be. The first that has its value is shown.
    known: tuple[str, ...] = ()
    # Where it is none of those, it gets a step of its own with this symbol.
    symbol: str = ""
    quantity: Quantity = "ratio"
    note: str = ""
    multiple_of: tuple[str, ...] = ()
    # The section whose result it is.
    section: str | None = None
    is_constant: bool = False


Meaning = str | Source
Meanings = Mapping[str, Meaning]
# A constant of the clause that the code chooses. The formula shows the number.
CONSTANT = Source(is_constant=True)


def one_of(*symbols: str) -> Source:
    return Source(symbols)


def measured(
    symbol: str,
    quantity: Quantity,
    note: str,
    unless: tuple[str, ...] = (),
    multiple_of: tuple[str, ...] = (),
) -> Source:
    """Read off the joint's geometry, in a step of its own, `unless` it has a symbol already.

    Where it is a whole `multiple_of` one of those symbols, its step says so.
    """
    return Source((*unless, *multiple_of), symbol, quantity, note, multiple_of)


def result_of(section: str = "") -> Source:
    """A result of the present section or of the named one, whatever the standard calls it."""
    return Source(section=section)
