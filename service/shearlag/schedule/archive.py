"""Refuse a workbook that unpacks past the limits, before any of it is parsed."""

import io
import re
import zipfile

from shearlag.core.errors import TooLarge
from shearlag.schedule.table import HEADER_WINDOW, MAX_MEMBERS

_MEGABYTE = 1024 * 1024
# Sheets are read a row at a time. Shared strings and the other XML parts are read whole.
_LIMITS = {
    "sheets": 200 * _MEGABYTE,
    "shared strings": 32 * _MEGABYTE,
    "other parts": 6 * _MEGABYTE,
}
_MAX_PARTS = 2000
_MAX_ROW_BYTES = 2 * _MEGABYTE
_FORMULA = re.compile(rb"[<:]f[ >]")


def inspect_archive(data: bytes) -> bool:
    """Returns whether any cell holds a formula. zipfile reads no more than a part declares."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > _MAX_PARTS:
            raise TooLarge(f"The workbook has more than {_MAX_PARTS:,} parts.")
        sizes = dict.fromkeys(_LIMITS, 0)
        for part in parts:
            sizes[_kind(part)] += part.file_size if _is_packed_text(part) else 0
        for kind, size in sizes.items():
            if size > _LIMITS[kind]:
                raise TooLarge(
                    f"The workbook's {kind} unpack to {size // _MEGABYTE} MB, and the limit is "
                    f"{_LIMITS[kind] // _MEGABYTE} MB. Save the schedule by itself, or as CSV."
                )
        formulas = [_scan_sheet(archive, part) for part in parts if _kind(part) == "sheets"]
    return any(formulas)


def _kind(part: zipfile.ZipInfo) -> str:
    if re.search(r"worksheets/[^/]+\.xml$", part.filename):
        return "sheets"
    return "shared strings" if part.filename.endswith("sharedStrings.xml") else "other parts"


def _is_packed_text(part: zipfile.ZipInfo) -> bool:
    """Pictures hardly shrink, and neither they nor the chain of calculations are ever read."""
    picture = "/media/" in part.filename and part.file_size < 3 * part.compress_size
    return not picture and not part.filename.endswith("calcChain.xml")


def _scan_sheet(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bool:
    rows, has_formula, unfinished = 0, False, b""
    with archive.open(part) as sheet:
        while chunk := sheet.read(_MEGABYTE):
            *finished, unfinished = (unfinished + chunk).split(b"row>")
            if len(unfinished) > _MAX_ROW_BYTES:
                raise TooLarge("A sheet has a row, or formatting, of more than 2 MB.")
            rows += sum(b"v>" in row or b"is>" in row for row in finished)
            if rows > MAX_MEMBERS + HEADER_WINDOW:
                raise TooLarge(f"A sheet has more than {MAX_MEMBERS:,} rows. Send it in parts.")
            has_formula = has_formula or any(map(_FORMULA.search, finished))
    return has_formula
