"""Numbers as a sheet shows them."""

import math


def figure(value: float, digits: int = 4) -> str:
    """Rounded for reading, without an exponent at any size that steel has."""
    if value == 0 or not 1e-5 <= abs(value) < 1e15:
        return f"{value:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def ratio_figure(value: float) -> str:
    """A utilization that fails never looks like 1."""
    return figure(value, 8) if value > 1 and figure(value) == "1" else figure(value)
