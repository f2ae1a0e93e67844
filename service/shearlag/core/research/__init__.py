"""Methods from the literature. They inform a design; no standard adopts them as they stand."""

from shearlag.core.research.balanced_angle import hsiao_shrestha
from shearlag.core.research.fortney_thornton import fortney_thornton_beam, fortney_thornton_stepped

__all__ = ["fortney_thornton_beam", "fortney_thornton_stepped", "hsiao_shrestha"]
