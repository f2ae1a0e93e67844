"""Japan's Specifications for Highway Bridges, Part II: the effective width of a flange."""

from shearlag.core.jra.wide_flanges import effective_width

__all__ = ["effective_width"]
