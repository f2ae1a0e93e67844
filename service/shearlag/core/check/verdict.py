"""What a check concludes under every standard."""

from msgspec import Struct

from shearlag.core.calc.formula import formula
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.check.findings import Findings
from shearlag.core.check.inputs import Demand
from shearlag.core.check.results import Verdict
from shearlag.core.errors import NoStrength
from shearlag.core.sections import Shape

_UTILIZATION = formula("ratio", "P_r / P_c", "ratio", "Demand over strength")
_AT_SLIP = formula("P_c", "V_s * P_r / P_s", "force", "The factored load at which the joint slips")
_SLENDERNESS = formula("L/r", "L / r", "ratio", "Slenderness")
_NOTHING = 1e-100


class Conclusion(Struct, gc=False):
    """By design method. `utilization` holds only the methods that have a demand."""

    strength: dict[str, float]
    governs: dict[str, str]
    utilization: dict[str, float]
    verdict: Verdict | None = None


def conclude(
    work: Work, reference: str, methods: tuple[str, ...], found: Findings, demand: Demand | None
) -> Conclusion:
    conclusion = Conclusion({}, {}, {})
    for method in methods:
        _weigh(work, reference, method, found, demand or Demand(), conclusion)
    states = found.states.values()
    unloaded = [state for state in states if state.utilization is None]
    if len(unloaded) == len(states):
        _warn_of_unused_demand(work, methods, demand)
        return conclusion
    if not conclusion.utilization:
        found.missing.append(f"demand.{methods[0]}")
    if any(state.is_service for state in unloaded):
        found.missing.append("demand.service")
    if any(state.is_exceeded for state in states) or not all(rule.holds for rule in found.rules):
        conclusion.verdict = "fail"
    else:
        conclusion.verdict = "incomplete" if found.missing or found.unresolved else "pass"
    return conclusion


def _weigh(
    work: Work, reference: str, method: str, found: Findings, demand: Demand, into: Conclusion
) -> None:
    required: float | None = getattr(demand, method)
    least, governs = float("inf"), ""
    for name, state in found.states.items():
        strength, load = getattr(state, method), demand.service if state.is_service else required
        if load is not None:
            if strength < _NOTHING:
                raise NoStrength(
                    f"The joint has no strength in {name.replace('_', ' ')}. Enlarge it.",
                    reference=state.reference,
                )
            state.utilization = max(state.utilization or 0.0, load / strength)
        if state.is_service:
            # A resistance in service is comparable only once it is scaled as the loads are.
            if not (required and load and load > _NOTHING):
                continue
            strength = _AT_SLIP(work, state.reference, V_s=strength, P_r=required, P_s=load)
        if strength < least:
            least, governs = strength, name
    into.strength[method], into.governs[method] = least, governs
    if required is not None:
        ratio = _UTILIZATION(work, reference, P_r=required, P_c=least) if least else 0.0
        into.utilization[method] = ratio


def _warn_of_unused_demand(work: Work, methods: tuple[str, ...], demand: Demand | None) -> None:
    given = [name for name in Demand.__struct_fields__ if getattr(demand, name, None) is not None]
    if given:
        unused, wanted = (" or ".join(f"demand.{n}" for n in names) for names in (given, methods))
        work.warn(
            "demand_ignored", f"This check does not use {unused}. Give {wanted} for a verdict."
        )


def slenderness(
    work: Work, reference: str, shape: Shape, length: float | None, advised: float | None
) -> float | None:
    if length is None:
        return None
    ratio = _SLENDERNESS(work, reference, L=length, r=shape.radius_of_gyration)
    if advised and shape.kind != "rod" and not at_least(advised, ratio):
        work.warn("slender", f"L/r is {ratio:.0f}, above the advised {advised:g}.")
    return ratio
