"""A tension member to AISC 360, from its name and its joint."""

from shearlag.core.aisc.blocks import J43, block_resistance
from shearlag.core.aisc.editions import Edition, Year, clause
from shearlag.core.aisc.net_section import NET_AREA, hole_widths
from shearlag.core.aisc.resistance import Available, Resistance, weakest
from shearlag.core.aisc.tension import tension_states
from shearlag.core.fields import Units
from shearlag.core.member import aisc_cases, inputs, verdict
from shearlag.core.member.blocks import Block, block_areas, possible_blocks, ranked
from shearlag.core.member.joint import Joint, OpenJoint, TubeJoint, make_joint, welded_net_area
from shearlag.core.member.pattern import Pattern, lay_out
from shearlag.core.member.results import AiscBlock, AiscCheck, AiscUtilization, Lag
from shearlag.core.member.weld_group import weld_resistance
from shearlag.core.provision import Provision
from shearlag.core.sections.grades import Material, find_grade, material
from shearlag.core.thresholds import at_least
from shearlag.core.work import Work

_CHAPTER_D, _D1, _B3 = clause("Chapter D"), clause("D1"), clause("B3")
# Tear-out is a limit state of the bolts here (J3.10), and the other block is CSA practice.
_NOT_AISC_BLOCKS = ("tear_out", "through_one_flange")


@Provision
def check_aisc(
    work: Work,
    edition: Edition,
    *,
    units: Units,
    section: inputs.TheSection,
    steel: inputs.TheSteel,
    connected: inputs.Connected,
    bolts: inputs.TheBolts = None,
    welds: inputs.TheWelds = None,
    gusset: inputs.TheGusset = None,
    demand: inputs.TheDemand = None,
    member_length: inputs.MemberLength = None,
) -> AiscCheck:
    """Pick the case of Table D3.1, find x̄ and the areas, and check each limit state.

    Block shear is checked where the bolts' distances are given, and the welds where their size
    and FEXX are. `not_checked` names the rest.
    """
    grade = find_grade(steel)
    joint = make_joint(work, section, grade, connected, bolts, welds, gusset)
    shape = joint.shape
    used = material(work, steel, grade, shape.kind, edition >= 2022)
    pattern = blocks = block = weld = None
    if bolts is None:
        lag = aisc_cases.welded_lag(work, edition, joint)
        net_area = _net_area_with_welds(work, edition, joint, lag)
    else:
        assert isinstance(joint, OpenJoint)
        hole, width = hole_widths(
            work, edition, bolts.diameter, bolts.hole_diameter, "bolts.hole_diameter"
        )
        pattern = lay_out(work, NET_AREA[edition], joint, bolts, hole, width)
        net_area = pattern.net_area
        lag = aisc_cases.bolted_lag(work, edition, joint, pattern)
        blocks = possible_blocks(work, joint, bolts, pattern)
    if edition == 2005 and shape.kind in ("angle", "tee") and not at_least(lag.u, 0.6):
        work.warn("low_u", "With U below 0.60, the 2005 edition has the eccentricity designed for.")

    effective_area, states = tension_states(
        work, edition, shape.gross_area, net_area, lag.u, used.fy, used.fu
    )
    if pattern is None:
        if weld := weld_resistance(work, edition, joint, gusset):
            states["weld"] = weld
    elif blocks and (block := _block_shear(work, edition, joint, pattern, blocks, used)):
        states["block_shear"] = block
    strength, governs = weakest(states)
    ratios = _utilization(work, edition, demand, strength) if demand else None
    slenderness = verdict.slenderness(work, _D1[edition], shape, member_length)
    # In the order of the fields: this many keywords would cost a tenth of the whole check.
    return AiscCheck(
        shape,
        used,
        lag.x_bar,
        lag.length,
        lag.u,
        lag.governing_case,
        lag.cases,
        pattern.layout if pattern else None,
        joint.weld_spacing if welds and isinstance(joint, OpenJoint) else None,
        joint.slot if isinstance(joint, TubeJoint) else None,
        net_area,
        effective_area,
        slenderness,
        verdict.carries(ratios.lrfd, ratios.asd) if ratios else None,
        verdict.not_checked(bolts is not None, block, weld, slenderness),
        states["yielding"],
        states["rupture"],
        block,
        weld,
        strength,
        governs,
        ratios,
        reference=_CHAPTER_D[edition],
    )


def _net_area_with_welds(work: Work, edition: Year, joint: Joint, lag: Lag) -> float:
    if isinstance(joint, OpenJoint) and lag.governing_case == "3":
        return joint.connected_area(work.aside(), NET_AREA[edition])
    return welded_net_area(work, NET_AREA[edition], joint)


def _block_shear(
    work: Work, edition: Year, joint: Joint, pattern: Pattern, blocks: list[Block], steel: Material
) -> AiscBlock | None:
    assert isinstance(joint, OpenJoint)
    blocks = [block for block in blocks if block.name not in _NOT_AISC_BLOCKS]
    if not blocks:
        return None

    def resistance(sheet: Work, block: Block) -> Resistance:
        areas = block_areas(sheet, J43[edition], joint, pattern, block)
        return block_resistance(sheet, edition, areas, 1.0, steel.fy, steel.fu)

    ranking = ranked(blocks, lambda block: resistance(work.aside(), block).nominal)
    _, block = next(iter(ranking.values()))
    least, tried = resistance(work, block), {name: pair[0] for name, pair in ranking.items()}
    return AiscBlock(least.nominal, least.lrfd, least.asd, block.name, tried)


def _utilization(
    work: Work, edition: Year, demand: inputs.Demand, strength: Available
) -> AiscUtilization | None:
    if demand.lrfd is None and demand.asd is None:
        if demand.factored is not None:
            verdict.warn_of_unused_demand(work, "demand.factored", "demand.lrfd or demand.asd")
        return None
    lrfd, asd = (
        None if required is None else verdict.utilization(work, _B3[edition], required, available)
        for required, available in ((demand.lrfd, strength.lrfd), (demand.asd, strength.asd))
    )
    return AiscUtilization(lrfd, asd)
