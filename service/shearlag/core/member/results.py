"""What a member check answers."""

from typing import Annotated

from msgspec import Struct

from shearlag.core.aisc.resistance import Available, Governs, Resistance
from shearlag.core.csa.tension import Factored, FactoredGoverns
from shearlag.core.fields import doc
from shearlag.core.sections import Shape
from shearlag.core.sections.grades import Material
from shearlag.core.work import Result


class Case(Struct, frozen=True, gc=False):
    """One rule for shear lag that was considered."""

    case: Annotated[str, doc("The case of Table D3.1, or the clause of S16")]
    u: Annotated[float | None, doc("Its U; null where it does not apply", "ratio")]
    reason: Annotated[str, doc("Why it applies, or why not")]


class Lag(Struct, gc=False):
    """The outcome of picking a case."""

    u: float
    governing_case: str
    cases: list[Case]
    x_bar: float | None
    length: float | None


class BoltLayout(Struct, gc=False):
    """The holes as they were taken."""

    hole_diameter: Annotated[float, doc("Nominal hole", "length")]
    deducted_width: Annotated[float, doc("Width deducted for each hole", "length")]
    per_line: Annotated[int, doc("Bolts per line; of a staggered pattern, the fewest")]
    line_positions: Annotated[
        list[float] | None, doc("y of each line in one element; null if not given", "length")
    ]
    path: Annotated[list[int] | None, doc("Indexes of the given holes on the critical chain")]


class AiscBlock(Resistance):
    """The weakest of the blocks that were tried."""

    block: Annotated[str, doc("Name of the block")]
    tried: Annotated[dict[str, float], doc("Nominal strength of each kind of block", "force")]


class CsaBlock(Factored):
    """The weakest of the blocks that were tried."""

    block: Annotated[str, doc("Name of the block")]
    tried: Annotated[dict[str, float], doc("Factored resistance of each kind of block", "force")]


class AiscUtilization(Struct, gc=False):
    """Demand over strength."""

    lrfd: Annotated[float | None, doc("By LRFD; null without that demand", "ratio")]
    asd: Annotated[float | None, doc("By ASD; null without that demand", "ratio")]


class CsaUtilization(Struct, gc=False):
    """Demand over resistance."""

    factored: Annotated[float, doc("Factored tension over factored resistance", "ratio")]


class MemberCheck(Result):
    """What a check answers under either standard."""

    section: Annotated[Shape, doc("The section that was used")]
    steel: Annotated[Material, doc("The steel that was used")]
    x_bar: Annotated[float | None, doc("Eccentricity x̄; null where none is used", "length")]
    length: Annotated[float | None, doc("Length l of the connection, if it has one", "length")]
    u: Annotated[float, doc("The governing shear lag factor U", "ratio")]
    governing_case: Annotated[str, doc("The case or clause that gives U")]
    cases: Annotated[list[Case], doc("Every case that was considered")]
    bolts: Annotated[BoltLayout | None, doc("The holes; null for a welded joint")]
    weld_spacing: Annotated[float | None, doc("Distance w between the welds", "length")]
    slot_width: Annotated[float | None, doc("Width of a tube's slot", "length")]
    net_area: Annotated[float, doc("Net area An", "area")]
    effective_area: Annotated[float, doc("Effective net area", "area")]
    slenderness: Annotated[float | None, doc("L/r; null without member_length", "ratio")]
    passes: Annotated[
        bool | None, doc("Whether what was checked carries the demand; null without a demand")
    ]
    not_checked: Annotated[list[str], doc("Limit states of this joint that were not computed")]


class AiscCheck(MemberCheck):
    """A member checked to AISC 360."""

    yielding: Annotated[Resistance, doc("Yielding of the gross section")]
    rupture: Annotated[Resistance, doc("Rupture of the effective net section")]
    block_shear: Annotated[AiscBlock | None, doc("Block shear; null if it was not checked")]
    weld: Annotated[Resistance | None, doc("The fillet welds; null if they were not checked")]
    strength: Annotated[Available, doc("The least strength that was computed")]
    governs: Annotated[Governs, doc("The limit state that sets it")]
    utilization: Annotated[AiscUtilization | None, doc("Demand over strength, given a demand")]

    @property
    def highest_utilization(self) -> float | None:
        ratios = self.utilization
        return max(ratios.lrfd or 0.0, ratios.asd or 0.0) if ratios else None


class CsaCheck(MemberCheck):
    """A member checked to CSA S16."""

    yielding: Annotated[Factored, doc("Yielding of the gross section")]
    rupture: Annotated[Factored, doc("Rupture of the effective net section")]
    block_shear: Annotated[CsaBlock | None, doc("Block shear; null if it was not checked")]
    weld: Annotated[Factored | None, doc("Always null: welds are not checked under CSA")]
    strength: Annotated[Factored, doc("The least resistance that was computed")]
    governs: Annotated[FactoredGoverns, doc("The limit state that sets it")]
    utilization: Annotated[CsaUtilization | None, doc("Demand over resistance, given a demand")]

    @property
    def highest_utilization(self) -> float | None:
        return self.utilization.factored if self.utilization else None
