"""Design questions: welds and gusset for an angle, and the weld length for a wanted U."""

from shearlag.core.design.angle_joint import welded_angle
from shearlag.core.design.shortest_weld import weld_length
from shearlag.core.design.welds import balanced_welds, fillet_weld, whitmore

__all__ = ["balanced_welds", "fillet_weld", "weld_length", "welded_angle", "whitmore"]
