"""CSA S16, as its 2009 and 2014 editions are reported in the literature."""

from shearlag.core.csa.bolts import bolted
from shearlag.core.csa.tension import block_shear, strength
from shearlag.core.csa.tubes import slotted_hss
from shearlag.core.csa.welds import WeldedElement, an1, an2, an3, welded

__all__ = [
    "WeldedElement",
    "an1",
    "an2",
    "an3",
    "block_shear",
    "bolted",
    "slotted_hss",
    "strength",
    "welded",
]
