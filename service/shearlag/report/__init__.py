"""Calculation sheets: self-contained HTML that needs no script and no network."""

from shearlag.report.sheet import STYLE_HASH, preview, sheet, stylesheet

__all__ = ["STYLE_HASH", "preview", "sheet", "stylesheet"]
