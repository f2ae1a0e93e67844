"""Pull the model's far face along the member until the criterion is met."""

import math
from itertools import pairwise

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from shearlag.core.analysis.criterion import Criterion
from shearlag.core.analysis.element import Bricks, Strain
from shearlag.core.analysis.material import Array, Steel, elastic
from shearlag.core.analysis.mesh import Mesh
from shearlag.core.analysis.model import Model
from shearlag.core.analysis.solver import Solver
from shearlag.core.errors import NotApplicable

_MOST_STEPS = 40
# The last step lands this near its mark. The load, on its flat curve, is then ten times nearer.
_NEARNESS = 0.005
# The material has no memory, so the states on the way need not be settled as finely as the last.
_FOR_DRAWING, _ON_THE_WAY, _AT_FAILURE = 2e-2, 1e-3, 1e-6
# This near failure, a loosely settled state could be on the wrong side of it.
_IN_DOUBT = 0.03
# At this share of the first state's displacement, the curve is still all but straight.
_BEFORE_FIRST = 0.55
# A step is halved if its load gains this much more than hardening alone would give.
_STEEPER = 1.04
_EVERYWHERE = -math.inf, math.inf


class State(Struct):
    """The model at one displacement of its far face."""

    displacement: float
    load: float
    # The criterion's.
    strain: float
    displacements: Array
    strains: Strain


def restraints(model: Model, mesh: Mesh) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """Every displacement that is given, and those of them that pull."""
    held, pulled = (np.zeros(mesh.nodes.shape, dtype=bool) for _ in range(2))
    for face in model.fixed:
        held[mesh.within(face.x, face.u, face.v)] = True
    for axis, place in model.mirrors:
        spans = ((place, place), _EVERYWHERE) if axis == "u" else (_EVERYWHERE, (place, place))
        # A ring has turned a quarter by its far end.
        is_along = axis == "u" or (model.ring_slot is not None and place > 0)
        held[mesh.within(_EVERYWHERE, *spans), 1 if is_along else 2] = True
    pulled[mesh.within((model.length, math.inf), _EVERYWHERE, _EVERYWHERE), 0] = True
    return (held | pulled).ravel(), pulled.ravel()


class Pull:
    def __init__(self, model: Model, mesh: Mesh, steel: Steel) -> None:
        bricks, (held, self.pulled) = Bricks(mesh.nodes, mesh.bricks), restraints(model, mesh)
        self.solver, self._criterion, self.steel = (
            Solver(bricks, held),
            Criterion(model, bricks),
            steel,
        )

    def to_failure(self, ultimate_strain: float, greatest_load: float) -> list[State]:
        """States by displacement. The last meets the criterion, or carries `greatest_load`."""

        def progress(state: State) -> float:
            """It is 1 at failure, and grows about as the displacement does."""
            by_load = (
                (state.load / greatest_load) ** (1 / self.steel.exponent)
                if state.load < 2 * greatest_load
                else 2.0
            )
            return max(state.strain / ultimate_strain, by_load)

        states = [self._first()]
        above: State | None = None
        for _ in range(_MOST_STEPS):
            below = states[-1]
            if above is None:
                factor = min(max(1.05 / progress(below), 1.15), 2.5)
            else:
                share = -math.log(progress(below)) / math.log(progress(above) / progress(below))
                factor = (above.displacement / below.displacement) ** share
            state = self._at(
                factor * below.displacement, below, above or (states[-2] if states[1:] else None)
            )
            if abs(progress(state) - 1) < _IN_DOUBT:
                state = self._settled(state.displacement, state.displacements, _AT_FAILURE)
            if abs(progress(state) - 1) < _NEARNESS:
                return [*states, state]
            if progress(state) > 1:
                above = state
            else:
                states.append(state)
        raise NotApplicable(
            "The analysis did not reach failure, so there is no result.", field="mesh"
        )

    def with_knee(self, states: list[State]) -> list[State]:
        """These states, and more where the curve bends too sharply to be drawn through them."""
        first = states[0]
        filled = [self._at(_BEFORE_FIRST * first.displacement, first, None, _FOR_DRAWING), first]
        for below, above in pairwise(states):
            growth = above.displacement / below.displacement
            # Past the knee, the load rises by the steel's own power law.
            if above.load / below.load > _STEEPER * growth**self.steel.exponent:
                middle = math.sqrt(growth) * below.displacement
                filled.append(self._at(middle, below, above, _FOR_DRAWING))
            filled.append(above)
        return filled

    def _first(self) -> State:
        """From the elastic solution, scaled to where the joint has just begun to yield."""
        bricks, linear, unit = self.solver.bricks, elastic(self.steel), self.pulled.astype(float)
        strain = bricks.strain(unit)
        unit += self.solver.step(linear, strain, self.solver.forces(linear, strain))
        scale = 1.5 * self.steel.yield_strain / self._criterion.greatest(bricks.strain(unit))
        return self._settled(scale, scale * unit)

    def _at(
        self, displacement: float, known: State, other: State | None, tolerance: float = _ON_THE_WAY
    ) -> State:
        if other is None:
            return self._settled(
                displacement, known.displacements * displacement / known.displacement, tolerance
            )
        share = (displacement - known.displacement) / (other.displacement - known.displacement)
        guess = known.displacements + share * (other.displacements - known.displacements)
        return self._settled(displacement, guess, tolerance)

    def _settled(self, displacement: float, guess: Array, tolerance: float = _ON_THE_WAY) -> State:
        displacements, strains = self.solver.settle(self.steel, guess, tolerance)
        # By virtual work. It equals the reactions' sum, and is right long before they are.
        load = float(self.solver.forces(self.steel, strains) @ displacements) / displacement
        return State(displacement, load, self._criterion.greatest(strains), displacements, strains)
