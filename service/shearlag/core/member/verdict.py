"""What a check concludes under either standard: utilization, advice, and what it left out."""

from shearlag.core.errors import NoStrength
from shearlag.core.formula import formula
from shearlag.core.sections import Shape
from shearlag.core.thresholds import at_least
from shearlag.core.work import Work

_UTILIZATION = formula("ratio", "P_r / P_c", "ratio", "Demand over strength")
_SLENDERNESS = formula("L/r", "L / r", "ratio", "Slenderness")

_BOLTED = ("bolt_shear", "bolt_bearing", "bolt_tearout", "bolt_slip", "bolt_edge_distance")
_EVERY_JOINT = ("gusset", "eccentric_moment", "fatigue")


def utilization(work: Work, reference: str, demand: float, strength: float) -> float:
    if strength < 1e-100:
        raise NoStrength("The joint has no strength to speak of. Lengthen it.", reference=reference)
    return _UTILIZATION(work, reference, P_r=demand, P_c=strength)


def carries(*ratios: float | None) -> bool:
    return all(ratio is None or at_least(1, ratio) for ratio in ratios)


def warn_of_unused_demand(work: Work, given: str, wanted: str) -> None:
    work.warn("demand_ignored", f"This standard does not use {given}. Give {wanted} for a verdict.")


def slenderness(work: Work, reference: str, shape: Shape, length: float | None) -> float | None:
    if length is None:
        return None
    ratio = _SLENDERNESS(work, reference, L=length, r=shape.radius_of_gyration)
    if not at_least(300, ratio):
        work.warn("slender", f"L/r is {ratio:.0f}, above the advised 300.")
    return ratio


def not_checked(bolted: bool, block: object, weld: object, slender: float | None) -> list[str]:
    """`block`, `weld` and `slender` are those results, or None where there is none."""
    skipped = ["block_shear"] if block is None else []
    if bolted:
        skipped += _BOLTED
    else:
        skipped += ("weld", "base_metal_shear") if weld is None else ("base_metal_shear",)
    skipped += _EVERY_JOINT
    if slender is None:
        skipped.append("slenderness")
    return skipped
