"""The welds of a slotted tube's cover plates, which must carry a cover's yielding."""

from typing import Any

from msgspec.structs import replace

from shearlag.core.calc.formula import formula
from shearlag.core.calc.numerals import figure
from shearlag.core.calc.symbols import Meaning, measured, one_of, result_of
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.units import label
from shearlag.core.calc.work import Work
from shearlag.core.check.findings import Findings
from shearlag.core.check.standard import Standard
from shearlag.core.joint.connection import TubeJoint
from shearlag.core.joint.inputs import Covers, Gusset
from shearlag.core.joint.member import Member
from shearlag.core.joint.weld_lines import Seam, WeldLines

_AREA = formula("A_gc", "w_c * t_c", "area", "One cover")
_NEEDED = formula(
    "l_min",
    "l * P_y / R",
    "length",
    "The weld length that carries a cover's yielding",
    P_y=result_of(),
)
_SECTIONS = {"cover": "base_metal_shear", "wall": "wall_shear"}
# A cover is checked as a flat, with the formulas of the member.
_OF_A_COVER: dict[str, Meaning] = {
    **dict.fromkeys(("l", "l_1", "l_2"), "l_c"),
    "a": one_of("a_c", "a_max"),
    "n": measured("n_w", "ratio", "One cover"),
    "t": "t_c",
    "A_g": "A_gc",
    "F_y": "F_yc",
    "F_u": "F_uc",
}


def check_covers(work: Work, standard: Standard[Any], member: Member, found: Findings) -> None:
    joint = member.joint
    if not (isinstance(joint, TubeJoint) and (covers := joint.covers)):
        return
    _check_seat(joint, covers, found)
    wanted = {"covers.weld_size": covers.weld_size, "covers.weld_length": covers.weld_length}
    found.missing += [name for name, given in wanted.items() if given is None]
    if covers.weld_length is None or covers.weld_size is None:
        return
    found.assumptions.append(
        f"Each cover is welded along both edges for {figure(covers.weld_length)} "
        f"{label('length', work.units)} on each side of the slot's end."
    )
    welds = joint.welds
    if covers.weld_length > max(welds.length or 0.0, welds.length_2 or 0.0):
        found.assumptions.append(
            f"The slot is at least {figure(covers.weld_length)} {label('length', work.units)} "
            "long, which is longer than the gusset's welds, so that the covers end on the tube."
        )
    with work.within("covers"), work.naming(**_OF_A_COVER):
        _check_welds(work, standard, _as_a_flat(member, joint, covers), covers, found)


def _check_seat(joint: TubeJoint, covers: Covers, found: Findings) -> None:
    if joint.shape.kind == "round_hss":
        found.assumptions.append(
            "Each cover is bent to the tube, or is so narrow that its edges lie within 1/16 in "
            "(2 mm) of it."
        )
    # A corner has an outer radius of two walls, so it falls away fast beyond one wall.
    elif not at_least(joint.along - 2 * joint.shape.wall_thickness, covers.width):
        found.unresolved.append(
            "The covers reach over the tube's rounded corners, where a fillet has no seat. Use "
            "narrower and thicker ones."
        )


def _as_a_flat(member: Member, joint: TubeJoint, covers: Covers) -> Member:
    """One cover, as a flat that is welded along its edges to the tube's wall."""
    assert covers.weld_length and member.cover_steel
    length, t = covers.weld_length, covers.thickness
    welds = replace(joint.welds, size=covers.weld_size, throat=None)
    return replace(
        member,
        joint=replace(joint, welds=welds),
        steel=member.cover_steel,
        gusset=Gusset(thickness=joint.shape.wall_thickness),
        gusset_steel=member.steel,
        weld_lines=WeldLines([Seam(1, (length, length), covers.width, t, t)], None, t),
    )


def _check_welds(
    work: Work, standard: Standard[Any], flat: Member, covers: Covers, found: Findings
) -> None:
    lines, own = flat.weld_lines, Findings()
    assert lines and covers.weld_length and flat.gusset_steel and flat.gusset.thickness
    work.begin("weld")
    standard.check_weld_detailing(work, flat, own)
    found.rules += [
        replace(rule, rule=f"cover_{rule.rule}", description=f"{rule.description}, of the covers")
        for rule in own.rules
    ]
    found.unresolved += [f"The covers: {text}" for text in own.unresolved]
    if (weld := standard.fillets(work, flat, lines)) is None:
        return
    work.begin("base_metal_shear")
    in_cover = standard.base_metal(work, "cover", "member", lines, flat.steel)
    work.begin("wall_shear")
    wall = replace(lines, seams=[replace(lines.seams[0], thickness=flat.gusset.thickness)])
    with work.naming(t="t", F_y="F_y", F_u="F_u"):
        in_wall = standard.base_metal(work, "wall", "member", wall, flat.gusset_steel)
    work.begin("yielding")
    area = _AREA(work, weld.reference, covers.width, covers.thickness)
    with work.naming(R_n="P_y", T_r="P_y"):
        yielding = standard.gusset_yielding(work, area, flat.steel)
    pairs = [
        (getattr(yielding, method), getattr(state, method), state)
        for state in (weld, in_cover, in_wall)
        for method in standard.methods
    ]
    force, strength, weakest = min(pairs, key=lambda pair: pair[1] / pair[0])
    carrier = (
        "Its welds carry" if weakest is weld else f"The {weakest.name} beside its welds carries"
    )
    unit = label("force", work.units)
    words = (
        f"Weld length that carries a cover's yielding, {figure(force, 3)} {unit}. "
        f"{carrier} {figure(strength, 3)} {unit}"
    )
    if strength <= 0:
        found.unresolved.append("The covers' welds are too short to count. Lengthen them.")
        return
    section = "weld" if weakest is weld else _SECTIONS[weakest.name]
    with work.naming(R=result_of(section)):
        least = _NEEDED(work, weakest.reference, covers.weld_length, force, strength)
    found.at_least("cover_weld", words, covers.weld_length, least, weakest.reference)
