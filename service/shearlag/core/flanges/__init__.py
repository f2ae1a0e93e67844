"""One wide flange by every method."""

from shearlag.core.flanges.comparison import compare

__all__ = ["compare"]
