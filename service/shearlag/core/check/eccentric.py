"""Bolts or welds that lie off the member's axis, and so take a moment too."""

from typing import Any

from msgspec.structs import replace

from shearlag.core.calc.formula import by_method, formula
from shearlag.core.calc.symbols import result_of
from shearlag.core.calc.work import Work
from shearlag.core.check.findings import Findings
from shearlag.core.check.results import LimitState
from shearlag.core.check.standard import Standard
from shearlag.core.joint.eccentricity import ELASTIC, Group
from shearlag.core.joint.member import Member

_REDUCED = by_method("R_e", "R / k_r", "force", "With the moment")
_IN_SHEAR = formula(
    "R_v", "n * r_v / k_r", "force", "The most loaded bolt shears", r_v=result_of("bolt_shear")
)
_IN_BEARING = formula(
    "R_b",
    "n / sqrt((k_x / r_x)**2 + (k_y / r_y)**2)",
    "force",
    "The most loaded bolt bears, along and across the load together",
    r_x=result_of("bolt_bearing"),
    r_y=result_of("bolt_bearing"),
)


def counted_group(
    work: Work, standard: Standard[Any], member: Member, group: Group | None, found: Findings
) -> Group | None:
    """The group, if its moment is to be checked."""
    if group is None or not group.is_off_axis:
        return None
    if not standard.counts_eccentricity(member):
        _warn_of_long_toe(work, member)
        return None
    if not group.radius:
        found.unresolved.append(
            "A single bolt off the member's axis cannot take the moment that this gives. Centre "
            "it, or use two or more."
        )
        return None
    if member.pattern:
        _, bolts, pattern = member.bolted
        if pattern.size.kind.endswith("across") and bolts.slip_class is None:
            found.unresolved.append(
                "Bolts in slots across the load cannot take the moment of their eccentricity in "
                "bearing. Centre them, or give a slip class."
            )
    return group


def _warn_of_long_toe(work: Work, member: Member) -> None:
    welds = member.joint.welds
    if welds and welds.length and (welds.length_2 or 0.0) > welds.length:
        work.warn(
            "unbalanced_welds",
            "The longer weld is at the toe, which adds to the eccentricity that the standard lets "
            "an angle neglect. Check whether length and length_2 have changed places.",
        )


def with_moment(
    work: Work, methods: tuple[str, ...], state: LimitState, name: str, peak: float
) -> LimitState:
    """A concentric limit state whose strength is spread evenly over the group, as eccentric."""
    with work.naming(R=result_of(state.name)):
        reduced = {m: _REDUCED[m](work, ELASTIC, getattr(state, m), peak) for m in methods}
    reference = f"{state.reference}; {ELASTIC.lower()}"
    return replace(state, name=name, reference=reference, nominal=state.nominal / peak, **reduced)


def check_eccentric_slip(work: Work, methods: tuple[str, ...], found: Findings) -> None:
    if found.eccentric and (slip := found.states.get("bolt_slip")):
        work.begin("slip_eccentric")
        found.add(with_moment(work, methods, slip, "slip_eccentric", found.eccentric.peak(work)))


def eccentric_bolts(
    work: Work, found: Findings, count: int, shear: float, along: float, across: float
) -> float:
    """The group's strength, from one bolt's in shear and the weakest bolt's in bearing."""
    group = found.eccentric
    assert group is not None
    in_shear = _IN_SHEAR(work, ELASTIC, count, shear, group.peak(work))
    if min(along, across) <= 0:
        found.unresolved.append("A bolt has no steel beside it to take the moment in bearing.")
        return work.least("R_e", [("R_v", in_shear)], "force", ELASTIC, "Eccentric bolt group")
    k_x, k_y = group.worst_shares(work, along, across, is_repeat=True)
    in_bearing = _IN_BEARING(work, ELASTIC, count, k_x, along, k_y, across)
    terms = ("R_v", in_shear), ("R_b", in_bearing)
    return work.least("R_e", terms, "force", ELASTIC, "Eccentric bolt group")
