"""A tension member to CSA S16, from its name and its joint."""

import math

from shearlag.core import holes
from shearlag.core.csa.clauses import clause
from shearlag.core.csa.tension import BLOCK, TENSION, block_resistance, tension_states, weakest
from shearlag.core.fields import Units
from shearlag.core.member import csa_cases, inputs, verdict
from shearlag.core.member.blocks import Block, block_areas, possible_blocks, ranked
from shearlag.core.member.joint import OpenJoint, TubeJoint, make_joint, welded_net_area
from shearlag.core.member.pattern import Pattern, lay_out
from shearlag.core.member.results import CsaBlock, CsaCheck, CsaUtilization
from shearlag.core.provision import Provision
from shearlag.core.sections.grades import Material, find_grade, material
from shearlag.core.units import MM_PER_INCH
from shearlag.core.work import Work

_NET_AREA, _HOLES, _SLENDERNESS = clause("12.3.1"), clause("12.3.2"), clause("10.4.2.2")


@Provision
def check_csa(
    work: Work,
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
) -> CsaCheck:
    """Pick the clause of 12.3.3, find the areas, and check yielding, rupture and block shear.

    Block shear is checked where the bolts' distances are given. `not_checked` names the rest.
    """
    grade = find_grade(steel)
    joint = make_joint(work, section, grade, connected, bolts, welds, gusset)
    shape = joint.shape
    used = material(work, steel, grade, shape.kind, from_2022=False)
    pattern = block = None
    if bolts is None:
        net_area = welded_net_area(work, _NET_AREA, joint)
        lag = csa_cases.welded_lag(work, joint)
    else:
        assert isinstance(joint, OpenJoint)
        pattern = _pattern(work, joint, bolts)
        net_area = pattern.net_area
        lag = csa_cases.bolted_lag(work, joint, pattern)
        block = _block_shear(work, joint, pattern, used)

    area, states = tension_states(work, shape.gross_area, net_area, lag.u, used.fy, used.fu)
    if block:
        states["block_shear"] = block
    strength, governs = weakest(states)
    ratio = _utilization(work, demand, strength.factored) if demand else None
    slenderness = verdict.slenderness(work, _SLENDERNESS, shape, member_length)
    skipped = verdict.not_checked(bolts is not None, block, None, slenderness)
    if block:
        skipped.remove("bolt_tearout")
    return CsaCheck(
        section=shape,
        steel=used,
        x_bar=lag.x_bar,
        length=lag.length,
        u=lag.u,
        governing_case=lag.governing_case,
        cases=lag.cases,
        bolts=pattern.layout if pattern else None,
        weld_spacing=joint.weld_spacing if welds and isinstance(joint, OpenJoint) else None,
        slot_width=joint.slot if isinstance(joint, TubeJoint) else None,
        net_area=net_area,
        effective_area=area,
        slenderness=slenderness,
        passes=verdict.carries(ratio.factored) if ratio else None,
        not_checked=skipped,
        yielding=states["yielding"],
        rupture=states["rupture"],
        block_shear=block,
        weld=None,
        strength=strength,
        governs=governs,
        utilization=ratio,
        reference=clause("12.3 and 13.2"),
    )


def _pattern(work: Work, joint: OpenJoint, bolts: inputs.Bolts) -> Pattern:
    field = "bolts.hole_diameter"
    hole = holes.hole_size(work, _HOLES, bolts.diameter, bolts.hole_diameter, False, field)
    width = holes.deducted_width(work, _HOLES, hole, 2.0 if work.units == "si" else 2 / MM_PER_INCH)
    return lay_out(work, _NET_AREA, joint, bolts, hole, width)


def _block_shear(
    work: Work, joint: OpenJoint, pattern: Pattern, steel: Material
) -> CsaBlock | None:
    assert joint.bolts is not None
    blocks = possible_blocks(work, joint, joint.bolts, pattern)
    if not blocks:
        return None

    def resistance(sheet: Work, block: Block) -> float:
        gross, _, tension = block_areas(sheet, BLOCK, joint, pattern, block)
        ut = 1.0 if _is_concentric(joint, block) else 0.6
        return block_resistance(sheet, gross, tension, ut, steel.fy, steel.fu)

    ranking = ranked(blocks, lambda block: resistance(work.aside(), block))
    disputed, _ = ranking.pop("through_one_flange", (math.inf, None))
    least, block = next(iter(ranking.values()))
    if disputed < least:
        work.warn(
            "eccentric_block",
            "A block with shear on one outer line and tension through the far flange gives "
            f"{disputed:.4g} at Ut = 0.6. That Ut is doubted for it, so it is not counted in the "
            "strength. Judge whether it should be.",
        )
    tried = {name: pair[0] for name, pair in ranking.items()}
    return CsaBlock(resistance(work, block), block.name, tried)


def _is_concentric(joint: OpenJoint, block: Block) -> bool:
    if block.name != "between_lines" or joint.element.form not in ("plate", "web"):
        return False
    span = joint.element.span
    # Tabulated widths are rounded, so a centred pattern seldom adds up exactly.
    return abs(block.planes[0].y + block.planes[1].y - span) <= 0.01 * span


def _utilization(work: Work, demand: inputs.Demand, resistance: float) -> CsaUtilization | None:
    if demand.factored is not None:
        return CsaUtilization(verdict.utilization(work, TENSION, demand.factored, resistance))
    if demand.lrfd is not None or demand.asd is not None:
        verdict.warn_of_unused_demand(work, "demand.lrfd or demand.asd", "demand.factored")
    return None
