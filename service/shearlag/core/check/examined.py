"""A joint as the check saw it, kept for drawings."""

from msgspec import Struct

from shearlag.core.calc.symbols import Given
from shearlag.core.check.capacity import Capacity
from shearlag.core.joint.member import Member


class Examined(Struct):
    capacity: Capacity
    slotted_x_bar_from: str
    # Every value that a step may name without deriving it, in the standard's own symbols.
    givens: tuple[Given, ...] = ()

    @property
    def member(self) -> Member:
        return self.capacity.member
