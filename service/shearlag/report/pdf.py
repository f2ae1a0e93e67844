"""A sheet as a PDF. Typst reads it as data, so that no user's text is ever markup."""

from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from importlib.util import find_spec
from io import BytesIO
from itertools import islice, pairwise
from typing import Any

import msgspec
from msgspec import Raw, Struct
from msgspec.structs import asdict, replace

from shearlag.core.errors import NotApplicable, TooLarge
from shearlag.report.document import Line, Part, Sheet
from shearlag.report.notation import TYPST, typeset

# Typst keeps 2 MB for each page of its last ten jobs, so a sheet is set in runs of about 16 pages.
_RUN_BYTES = 150_000
# Some 2,500 joints of the usual kind.
MAX_SOURCE = 24 * 1024 * 1024
_encode = msgspec.json.Encoder(enc_hook=str).encode
_MISSING_FONTS = (
    "No font where this sheet was made has the characters {}, so they print as boxes. Install the "
    "Noto fonts there, or use the HTML sheet."
)


def check_installed() -> None:
    if not (find_spec("typst") and find_spec("pypdf")):
        raise NotApplicable(
            "A PDF needs typst and pypdf. Install shearlag with its extra pdf: in its folder, "
            'pip install ".[pdf]".'
        )


def source_of(sheet: Sheet) -> Iterator[bytes]:
    """The sheet as JSON, in small pieces, so that the caller can do other things between them."""
    size = 0
    for piece in _pieces(sheet):
        size += len(piece)
        if size > MAX_SOURCE:
            raise TooLarge("This is too much for one PDF. Make it in parts, or ask for HTML.")
        yield piece


def _pieces(sheet: Sheet) -> Iterator[bytes]:
    head = {
        name: value for name, value in asdict(sheet).items() if name not in ("summary", "parts")
    }
    yield _encode(head)[:-1] + b',"summary":['
    for index, row in enumerate(sheet.summary):
        yield b"," * bool(index) + _encode(row)
    yield b'],"parts":['
    for index, part in enumerate(sheet.parts):
        yield b"," * bool(index) + _encode(_in_notation(part))
    yield b"]}"


def _in_notation(part: Part) -> Part:
    for passage in part.passages:
        passage.lines = [
            Line([" ".join(typeset(side, TYPST)) for side in n.sides], n.value, n.note, n.clause)
            for n in passage.lines
        ]
    return part


class _Source(Struct):
    """What the template reads: a run of a sheet's parts, or with `pages` only their numbers."""

    title: str
    block: Raw
    paper: str
    footer: str
    notes: list[str]
    summary: list[Raw]
    parts: list[Raw]
    first: int = 1
    pages: int = 0


def typeset_pdf(source: bytes) -> bytes:
    """It takes a second for every 40 joints or so, and cannot be paused."""
    from pypdf import PdfReader, PdfWriter

    sheet, whole, out = msgspec.json.decode(source, type=_Source), PdfWriter(), BytesIO()
    template = files(__package__).joinpath("templates/sheet.typ").read_bytes()

    def pages(**content: Any) -> PdfReader:
        run = replace(sheet, **{"notes": [], "summary": [], "parts": []} | content)
        return PdfReader(BytesIO(_compile(template, {"sheet": _encode(run).decode()})))

    if lacking := _without_a_font(source.decode()):
        sheet.notes.append(_MISSING_FONTS.format(" ".join(f"U+{ord(c):04X}" for c in lacking)))
    starts = list(_starts(sheet.parts))
    for start, stop in pairwise([*starts, len(sheet.parts)]):
        opening = {} if start else {"notes": sheet.notes, "summary": sheet.summary}
        whole.append(pages(parts=sheet.parts[start:stop], first=start + 1, **opening))
    for page, number in zip(whole.pages, pages(pages=len(whole.pages)).pages, strict=True):
        page.merge_page(number)
        page.compress_content_streams()
    whole.add_metadata({"/Title": sheet.title})
    whole.write(out)
    return out.getvalue()


def _starts(parts: list[Raw]) -> Iterator[int]:
    yield 0
    held = 0
    for index, part in enumerate(parts):
        if held > _RUN_BYTES:
            yield index
            held = 0
        held += len(part)


def _without_a_font(text: str) -> list[str]:
    """A few of them. Typst only tells of such a character when it is held to PDF/A."""
    import typst

    def lacking(characters: str) -> Iterator[str]:
        try:
            _compile(b"#sys.inputs.text", {"text": " ".join(characters)}, pdf_standards="a-2b")
        except typst.TypstError:
            if len(characters) == 1:
                yield characters
            else:
                yield from lacking(characters[: len(characters) // 2])
                yield from lacking(characters[len(characters) // 2 :])

    return list(islice(lacking("".join(sorted(c for c in set(text) if c > "~"))), 8))


def _compile(template: bytes, inputs: dict[str, str], **options: Any) -> bytes:
    import typst

    # Tags for screen readers would treble the memory. The HTML sheet is the accessible one.
    made = typst.compile(
        template, font_paths=_fonts(), sys_inputs=inputs, pdf_tags=False, **options
    )
    assert isinstance(made, bytes)
    return made


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts()
