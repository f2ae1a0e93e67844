"""Beam-to-column joints of steel box piers, after Hwang, Kim and Park (2004)."""

from shearlag.core.box.along import cantilever
from shearlag.core.box.distribution import profile
from shearlag.core.box.parameter import eta
from shearlag.core.box.stresses import BoxMember, joint, stress
from shearlag.core.box.widths import effective_width

__all__ = ["BoxMember", "cantilever", "effective_width", "eta", "joint", "profile", "stress"]
