"""Numbers as people type them: 0.75, .75, 3/4, ¾, 1-1/8, 1 1/8, 1⅛."""

import math
import re
import unicodedata
from collections.abc import Sequence
from fractions import Fraction

_VULGAR = re.compile("[¼-¾⅐-⅞]")
_RAISED = re.compile("[⁰¹²³⁴-⁹]+(?=[⁄/])")
_PUNCTUATION = str.maketrans({"⁄": "/", "∕": "/", **dict.fromkeys("‐‑‒–—−", "-")})
_FRACTION = re.compile(r"(?:(\d{1,6}) ?[- ] ?)?(\d{1,3}) ?/ ?(\d{1,3})", re.ASCII)
_DECIMAL = re.compile(r"\d{1,15}\.?\d{0,25}|\.\d{1,25}", re.ASCII)


def plain_text(text: str) -> str:
    """Spell typographic characters in ASCII, with single spaces."""
    if not text.isascii():
        # The space keeps 3½ from turning into 31/2.
        text = _RAISED.sub(r" \g<0>", _VULGAR.sub(r" \g<0>", text))
        text = unicodedata.normalize("NFKC", text).translate(_PUNCTUATION)
        text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return " ".join(text.split())


def read_number(text: str) -> float | None:
    """The value of an unsigned decimal, fraction or mixed number in plain text, else None."""
    if _DECIMAL.fullmatch(text):
        return float(text)
    if parts := _FRACTION.fullmatch(text):
        whole, above, below = (int(part or 0) for part in parts.groups())
        # 11/8 is more likely 1 1/8 that has lost its space than 1.375.
        if 0 < above < below:
            return whole + above / below
    return None


def in_sixteenths(inches: float) -> str:
    """1-3/8 for 1.375; a decimal for a size that is no whole number of sixteenths."""
    whole, sixteenths = divmod(inches * 16, 16)
    if sixteenths == 0 or sixteenths % 1:
        return f"{inches:g}"
    fraction = Fraction(int(sixteenths), 16)
    return f"{whole:g}-{fraction}" if whole else str(fraction)


def whole_if_possible(number: float) -> float:
    """So that 4.0, which is all that some programs can send, serves as a count."""
    return int(number) if abs(number) < 1e15 and number == int(number) else number


def figure(value: float, digits: int = 4) -> str:
    """Rounded for reading, without an exponent at any size that steel has."""
    if value == 0 or not 1e-5 <= abs(value) < 1e15:
        return f"{value:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def told_apart(values: Sequence[float], digits: int = 4) -> list[str]:
    """With these figures, or as many more as it takes for values that differ to look different."""
    for enough in range(digits, 17):
        texts = [figure(value, enough) for value in values]
        if len(set(texts)) == len(set(values)):
            break
    return texts


def against(size: float, limit: float) -> list[str]:
    """A size and the limit that it breaks. Five figures keep a typed size such as 1.0625 whole."""
    return told_apart([size, limit], 5)


def numeral(value: float) -> str:
    """In full, as an operand of a formula."""
    text = f"{value:.12g}"
    return f"({text})" if value < 0 else text
