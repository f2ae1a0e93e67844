"""Shear lag in steel. The computations are in `shearlag.core`."""

__version__ = "1.2.0"
