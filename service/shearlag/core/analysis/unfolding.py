"""The stresses on the member laid flat, averaged through each wall."""

import numpy as np

from shearlag.core.analysis.material import Array
from shearlag.core.analysis.mesh import Mesh
from shearlag.core.analysis.model import Model, Panel
from shearlag.core.analysis.results import FlatPart, StressCell, StressField, WeldLine


def unfolded(model: Model, mesh: Mesh, stresses: Array, volumes: Array) -> StressField:
    """`stresses` and `volumes` are by brick and point."""
    field, offset = StressField([], [], []), 0.0
    moments, totals = (stresses * volumes).sum(axis=1), volumes.sum(axis=1)
    for panel in model.panels:
        offset += 0.15 * model.width * panel.is_apart
        offset = _add(field, model, mesh, panel, offset, moments, totals)
    return field


def _add(
    field: StressField,
    model: Model,
    mesh: Mesh,
    panel: Panel,
    offset: float,
    moments: Array,
    volumes: Array,
) -> float:
    """Returns where the panel ends."""
    walls = [model.walls[index] for index in panel.walls]
    axis, through = ("u", "v") if walls[0].along == "u" else ("v", "u")
    low, high = getattr(walls[0], axis)[0], getattr(walls[-1], axis)[1]

    def flat(first: float, second: float) -> list[float]:
        places = (high - p if panel.is_reversed else p - low for p in (first, second))
        return sorted(_rounded(offset + place) for place in places)

    lines, own = getattr(mesh, axis), np.isin(mesh.walls, panel.walls)
    columns, which = np.unique(
        mesh.cells[own][:, [0, 1 if axis == "u" else 2]], axis=0, return_inverse=True
    )
    means = np.bincount(which.ravel(), moments[own]) / np.bincount(which.ravel(), volumes[own])
    for (station, line), mean in zip(columns, means, strict=True):
        along = map(_rounded, mesh.x[station : station + 2])
        field.cells.append(StressCell(*along, *flat(*lines[line : line + 2]), float(f"{mean:.4g}")))  # type: ignore[call-arg]
    for face in model.fixed:
        (start, stop), depth = getattr(face, axis), getattr(walls[0], through)
        is_on_panel = (
            low <= start
            and stop <= high
            and getattr(face, through)[0] <= depth[0] < getattr(face, through)[1]
        )
        if is_on_panel:
            field.welds.append(WeldLine(*face.x, *flat(start, stop)))
    end = offset + high - low
    if field.parts and field.parts[-1].name == panel.name:
        field.parts[-1].across_end = _rounded(end)
    else:
        field.parts.append(FlatPart(panel.name, _rounded(offset), _rounded(end)))
    return float(end)


def _rounded(value: float) -> float:
    return float(f"{value:.6g}")
