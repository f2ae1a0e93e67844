"""Korea's KDS 14 31 10:2024: the effective width of a box's flange."""

from shearlag.core.kds.wide_flanges import effective_width

__all__ = ["effective_width"]
