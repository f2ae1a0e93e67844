"""The weakest block of the member or the gusset, under any standard's rule."""

from abc import ABC, abstractmethod
from collections.abc import Callable

from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Work
from shearlag.core.check.findings import Findings
from shearlag.core.check.results import LimitState, Part
from shearlag.core.joint.block_search import Stresses
from shearlag.core.joint.blocks import Areas, Block, ShearAreas, block_areas
from shearlag.core.joint.connection import OpenJoint
from shearlag.core.joint.member import Member
from shearlag.core.joint.member_blocks import member_blocks
from shearlag.core.joint.pattern import MOST_STAGGERED_LINES
from shearlag.core.joint.weld_lines import Seam, areas_around
from shearlag.core.sections.grades import Material
from shearlag.core.sections.shape import Kind

# The weakest block of each name with its strength, the weakest name first.
Ranking = dict[str, tuple[float, Block]]


class BlockRule(ABC):
    reference: str
    shear_areas: ShearAreas = "both"

    @abstractmethod
    def counts(self, block: Block, is_centred: bool) -> bool:
        """Whether this standard takes it for block shear."""

    @abstractmethod
    def stresses(self, work: Work, steel: Material, is_centred: bool) -> tuple[Stresses, ...]:
        """`strength` as sums over the areas, for the search."""

    @abstractmethod
    def strength(self, work: Work, areas: Areas, steel: Material, concentric: float) -> float:
        """`concentric` is the share of the tension face that lies evenly about the load."""

    @abstractmethod
    def state(
        self, work: Work, name: str, part: Part, strength: float, by: Callable[["BlockRule"], float]
    ) -> LimitState:
        """`by` gives the same block's strength under another rule, such as one without factors."""

    def is_gusset_centred(self, kind: Kind) -> bool:
        """Whether the bolts of such a member load their gusset evenly."""
        return True

    def concentric(self, block: Block) -> float:
        """In a centred joint, the share of the tension face that counts as evenly loaded."""
        return 1.0

    def of_block(self, work: Work, block: Block, steel: Material, is_centred: bool) -> float:
        areas = block_areas(work, self.reference, block, self.shear_areas)
        return self.strength(work, areas, steel, self.concentric(block) if is_centred else 0.0)

    def bolted_state(
        self, work: Work, name: str, part: Part, ranking: Ranking, steel: Material, is_centred: bool
    ) -> LimitState:
        least, block = next(iter(ranking.values()))
        return self.state(
            work,
            name,
            part,
            least,
            lambda rule: rule.of_block(work.aside(), block, steel, is_centred),
        )

    def welded_state(
        self, work: Work, name: str, part: Part, seam: Seam, steel: Material
    ) -> tuple[LimitState, float]:
        """Of the block between two welds, with its `strength`."""
        areas = areas_around(work, self.reference, seam)
        least = self.strength(work, areas, steel, 1.0)
        return self.state(
            work, name, part, least, lambda rule: rule.strength(work.aside(), areas, steel, 1.0)
        ), least

    def review(  # noqa: B027
        self, work: Work, blocks: list[Block], strength: Callable[[Block], float], least: float
    ) -> None:
        """A chance to warn of a block that is not counted."""


def weakest_block(
    work: Work,
    rule: BlockRule,
    named: list[Block],
    searched: list[Block],
    steel: Material,
    is_centred: bool,
) -> Ranking:
    """The steps of the weakest are recorded. A searched block is listed only where it governs."""
    aside = work.aside()

    def strength(block: Block, sheet: Work = aside) -> float:
        return rule.of_block(sheet, block, steel, is_centred)

    tried = [(strength(block), block) for block in named if rule.counts(block, is_centred)]
    if not tried:
        rule.review(work, named, strength, float("inf"))
        return {}
    least = min([value for value, _ in tried])
    for block in searched:
        if rule.counts(block, is_centred) and not at_least(value := strength(block), least):
            tried.append((value, block))
    ranking: Ranking = {}
    for value, block in sorted(tried, key=lambda pair: pair[0]):
        ranking.setdefault(block.name, (value, block))
    least, block = next(iter(ranking.values()))
    rule.review(work, named, strength, least)
    if work.steps is not None:
        strength(block, work)
    return ranking


def check_member_blocks(work: Work, rule: BlockRule, member: Member, found: Findings) -> None:
    joint, steel = member.joint, member.steel
    work.begin("block_shear")
    if member.pattern:
        _bolted(work, rule, member, found)
        return
    found.settled.add("block_shear")
    seams = member.weld_lines.seams if member.weld_lines else []
    if isinstance(joint, OpenJoint) and len(seams) == 1 and joint.has_inner_welds:
        state, least = rule.welded_state(work, "block_shear", "member", seams[0], steel)
        found.add(state)
        found.block, found.tried = "between_welds", {"between_welds": least}


def _bolted(work: Work, rule: BlockRule, member: Member, found: Findings) -> None:
    joint, bolts, pattern = member.bolted
    is_centred = _is_centred(joint, pattern.layout.line_positions)
    named, searched = member_blocks(joint, pattern, rule.stresses(work, member.steel, is_centred))
    if not named:
        wanted = ["bolts.end_distance"] * (bolts.end_distance is None) + pattern.missing
        reason = f"It needs: {', '.join(name.removeprefix('bolts.') for name in wanted)}."
        if pattern.faces and not pattern.has_blocks:
            reason = f"It is not computed for listed holes in over {MOST_STAGGERED_LINES} lines."
            found.unresolved.append(f"Block shear was not checked. {reason}")
        if bolts.end_distance or bolts.edge_distance or bolts.gage:
            work.warn("block_shear_skipped", f"Block shear was not checked. {reason}")
        return
    # One line in a web frees no block: its bolts tear out, and that is checked with them.
    found.settled.add("block_shear")
    if ranking := weakest_block(work, rule, named, searched, member.steel, is_centred):
        found.block, found.tried = next(iter(ranking)), {n: v for n, (v, _) in ranking.items()}
        found.torn["block_shear"] = ranking[found.block][1]
        found.add(
            rule.bolted_state(work, "block_shear", "member", ranking, member.steel, is_centred)
        )


def _is_centred(joint: OpenJoint, places: list[float] | None) -> bool:
    if not places or joint.element.form not in ("plate", "web", "flange"):
        return False
    # Tabulated widths are rounded, so a centred pattern seldom adds up exactly.
    return abs(places[0] + places[-1] - joint.element.span) <= 0.01 * joint.element.span
