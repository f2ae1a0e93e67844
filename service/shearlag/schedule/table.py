"""What a reader of any file format hands on: rows of cells."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta

from msgspec import Struct

from shearlag.core.errors import InconsistentInput, TooLarge

MAX_MEMBERS = 100_000
MAX_ROWS = 1_048_576
MAX_COLUMNS = 256
# How far down the headings may stand.
HEADER_WINDOW = 50

_NOTHING = {"", "-", "–", "—", "n/a", "N/A"}

Plain = str | float | bool | datetime | date | time | timedelta | None


class Formatted(Struct, frozen=True):
    """A workbook's number or date, with how it was shown."""

    value: Plain
    number_format: str


class Unsaved(Struct, frozen=True):
    """A formula whose value the workbook does not hold."""

    formula: str


Cell = Plain | Formatted | Unsaved
Row = list[Cell]


class Unreadable(InconsistentInput):
    """The file as a whole cannot be read as a schedule."""


class Source(Struct):
    rows: Iterator[Row]
    # None for a workbook.
    delimiter: str | None = None
    encoding: str | None = None
    sheet: str | None = None


def text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Formatted):
        return text_of(cell.value)
    if isinstance(cell, Unsaved):
        return cell.formula
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    if isinstance(cell, datetime) and cell.time() == time():
        return str(cell.date())
    return "" if cell is None else f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip() in _NOTHING)


def within_columns(row: Row, number: int) -> Row:
    """Checked as each row is read, so that wide rows never pile up."""
    if not all(map(is_blank, row[MAX_COLUMNS:])):
        raise TooLarge(f"Row {number} has more than {MAX_COLUMNS} columns.")
    del row[MAX_COLUMNS:]
    return row


def column_letter(index: int) -> str:
    above, letter = divmod(index, 26)
    return (column_letter(above - 1) if above else "") + chr(ord("A") + letter)
