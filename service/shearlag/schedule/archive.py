"""Refuse a workbook that unpacks past the limits, before any of it is parsed."""

import io
import re
import zipfile
from collections.abc import Iterator

from msgspec import Struct

from shearlag.core.errors import TooLarge
from shearlag.schedule.table import HEADER_WINDOW, MAX_MEMBERS, MAX_ROWS

_MEGABYTE = 1024 * 1024
_MAX_PARTS = 2000
_MAX_RECORD = 2 * _MEGABYTE
_FORMULA = re.compile(rb"[<:]f[ >]")


class _Allowance(Struct):
    """What all parts of one kind may hold together. Memory goes by tags more than by bytes."""

    name: str
    megabytes: int
    tags: int
    # The end of the record that is parsed as one; None where the whole part is.
    record_end: bytes | None


_SHEETS = _Allowance("sheets", 200, 25_000_000, b"row>")
_STRINGS = _Allowance("shared strings", 32, 1_600_000, b"si>")
_OTHERS = _Allowance("styles and other parts", 16, 300_000, None)


def inspect_archive(data: bytes) -> bool:
    """Returns whether any cell holds a formula. zipfile reads no more than a part declares."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if len(archive.infolist()) > _MAX_PARTS:
            raise TooLarge(f"The workbook has more than {_MAX_PARTS:,} parts.")
        has_formulas = False
        for allowance in (_OTHERS, _STRINGS, _SHEETS):
            parts = [part for part in archive.infolist() if _allowance_of(part) is allowance]
            if sum(part.file_size for part in parts) > allowance.megabytes * _MEGABYTE:
                raise _too_large(allowance, f"unpack to more than {allowance.megabytes} MB")
            has_formulas |= _scan(archive, parts, allowance)
    return has_formulas


def _allowance_of(part: zipfile.ZipInfo) -> _Allowance | None:
    name = part.filename
    if re.search(r"worksheets/[^/]+\.xml$", name):
        return _SHEETS
    if name.endswith("sharedStrings.xml"):
        return _STRINGS
    # Pictures hardly shrink, and neither they nor the chain of calculations are ever read.
    is_picture = "/media/" in name and part.file_size < 3 * part.compress_size
    return None if is_picture or name.endswith("calcChain.xml") else _OTHERS


def _scan(archive: zipfile.ZipFile, parts: list[zipfile.ZipInfo], allowance: _Allowance) -> bool:
    tags, has_formula = 0, False
    for part in parts:
        rows = filled = 0
        for records in _records(archive, part, allowance):
            text = b"".join(records)
            tags += text.count(b"<")
            if tags > allowance.tags:
                raise _too_large(allowance, f"hold more than {allowance.tags:,} XML tags")
            if allowance is _SHEETS:
                # Each row counts at most twice: by its end, and by its start if it has no end.
                rows += len(records) + text.count(b"<row")
                filled += sum(b"v>" in row or b"is>" in row for row in records)
                if filled > MAX_MEMBERS + HEADER_WINDOW or rows > 2 * MAX_ROWS:
                    raise TooLarge(f"A sheet has more than {MAX_MEMBERS:,} rows. Send it in parts.")
                has_formula = has_formula or bool(_FORMULA.search(text))
    return has_formula


def _records(
    archive: zipfile.ZipFile, part: zipfile.ZipInfo, allowance: _Allowance
) -> Iterator[list[bytes]]:
    unfinished = b""
    with archive.open(part) as content:
        while chunk := content.read(_MEGABYTE):
            if allowance.record_end is None:
                yield [chunk]
                continue
            *finished, unfinished = (unfinished + chunk).split(allowance.record_end)
            if len(unfinished) > _MAX_RECORD:
                raise _too_large(allowance, "have a single row or text of more than 2 MB")
            yield finished


def _too_large(allowance: _Allowance, fault: str) -> TooLarge:
    return TooLarge(
        f"The workbook's {allowance.name} {fault}. Save the schedule by itself, or as CSV."
    )
