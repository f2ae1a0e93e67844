"""Read the schedule's sheet of an xlsx workbook, a row at a time."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice, repeat
from typing import Any

from shearlag.core.errors import Refusal, TooLarge, quoted
from shearlag.schedule.archive import inspect_archive
from shearlag.schedule.columns import header_row
from shearlag.schedule.table import (
    HEADER_WINDOW,
    Cell,
    Formatted,
    Plain,
    Row,
    Source,
    Unreadable,
    Unsaved,
    within_columns,
)

_MAX_CELLS = 30_000_000

# It warns of every feature that it does not read, none of which a schedule needs.
warnings.filterwarnings("ignore", module="openpyxl")


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\3\4")


def read_workbook(data: bytes, sheet: str | None) -> Source:
    # Imported here: most workers never see a workbook.
    from openpyxl import load_workbook

    with _as_refusal():
        has_formulas = inspect_archive(data)
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        name = _choose_sheet(book, sheet)
        formulas = None
        if has_formulas:
            formulas = load_workbook(io.BytesIO(data), read_only=True, keep_links=False)[name]
    return Source(_rows(book[name], formulas), sheet=name)


@contextmanager
def _as_refusal() -> Iterator[None]:
    try:
        yield
    except Refusal:
        raise
    except Exception as error:  # A damaged archive fails in any of a dozen libraries' ways.
        raise Unreadable(
            f"The file is no readable xlsx workbook ({type(error).__name__}). Save it again as "
            "xlsx or CSV."
        ) from None


def _choose_sheet(book: Any, wanted: str | None) -> str:
    names: list[str] = [sheet.title for sheet in book.worksheets]
    if wanted is not None:
        if wanted not in names:
            raise Unreadable(
                f"There is no sheet {quoted(wanted)}.", field="sheet", suggestions=names
            )
        return wanted
    schedules = [
        name
        for name in names
        if header_row(list(islice(_rows(book[name], None), HEADER_WINDOW)))[1] >= 3
    ]
    if len(schedules) > 1:
        raise Unreadable(
            f"Several sheets hold schedules: {', '.join(map(quoted, schedules))}. Name the one "
            "to check with sheet.",
            field="sheet",
            suggestions=schedules,
        )
    return (schedules or names)[0]


def _rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    seen = 0
    with _as_refusal():
        # Some programs save a wrong size, and rows past it would be lost.
        sheet.reset_dimensions()
        if formulas is not None:
            formulas.reset_dimensions()
        written = repeat(()) if formulas is None else formulas.iter_rows()
        rows = zip(sheet.iter_rows(), written, strict=False)
        for number, (cells, as_written) in enumerate(rows, 1):
            seen += len(cells)
            if seen > _MAX_CELLS:
                raise TooLarge("The sheet has too many cells. Clear its unused columns.")
            row = [_cell(cell) for cell in cells]
            for index, cell in enumerate(as_written):
                # A formula that gave "" is saved as text; one never calculated is not.
                if cell.data_type == "f" and row[index] is None and cells[index].data_type == "n":
                    row[index] = Unsaved(str(cell.value))
            while row and row[-1] is None:
                row.pop()
            yield within_columns(row, number)


def _cell(cell: Any) -> Cell:
    value: Plain = cell.value
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, int):
        value = float(value) if abs(value) < 1e300 else str(value)
    shown = cell.number_format
    return value if shown == "General" else Formatted(value, shown)
