"""Which clause of CSA S16, 12.3.3 gives a joint its effective area."""

from shearlag.core.calc.formula import formula
from shearlag.core.calc.symbols import measured
from shearlag.core.calc.work import Work
from shearlag.core.check.results import Case, Lag
from shearlag.core.csa.bolts import BoltedShape, bolted
from shearlag.core.csa.clauses import clause
from shearlag.core.csa.elements import elements_of
from shearlag.core.csa.tubes import SLOTTED, slotted_hss
from shearlag.core.csa.welds import SHARE, WELDED, welded
from shearlag.core.errors import Refusal
from shearlag.core.joint import slotted_tube
from shearlag.core.joint.connection import Joint, OpenJoint, TubeJoint
from shearlag.core.joint.covers import covered_x_bar
from shearlag.core.joint.pattern import Pattern

_SCOPE = {
    "12.3.3.1": "every element connected",
    "12.3.3.2": "some elements bolted",
    "12.3.3.3": "welded elements",
    "12.3.3.4": "a slotted tube",
}
_OF_PLATES = formula(
    "U",
    "min(A_ne / A_p, 1)",
    "ratio",
    "Effective share of the flat elements' area",
    A_ne="A_w",
    A_p=measured("A_p", "area", "Width times thickness, over all the elements"),
)


def bolted_lag(work: Work, joint: OpenJoint, pattern: Pattern) -> Lag:
    if joint.is_whole:
        return every_element(work, pattern.length)
    shape = joint.shape
    kind: BoltedShape = "angle" if shape.kind == "angle" else "other"
    if joint.element.form == "flange":
        kind = "i_flanges"
    try:
        factor = bolted.compute(
            work,
            shape=kind,
            per_line=pattern.layout.per_line,
            flange_width=shape.flange_width,
            depth=shape.parent_depth or shape.depth,
        )
    except Refusal as refusal:
        refusal.field = "bolts.per_line"
        raise
    return _outcome("12.3.3.2", factor.u, None, pattern.length)


def welded_lag(work: Work, joint: Joint, fortney_thornton: bool = False) -> Lag:
    welds, shape = joint.welds, joint.shape
    assert welds is not None
    length = welds.mean_length(work, WELDED)
    if joint.connected == "all" and welds.transverse and shape.kind != "plate":
        return every_element(work, length)
    try:
        if isinstance(joint, TubeJoint) and joint.slot and length:
            return _slotted(work, joint, joint.slot, length)
        elements = elements_of(joint, fortney_thornton)
        with work.naming(A_ne="A_w"):
            area = welded.compute(work, elements=elements).effective_area
    except Refusal as refusal:
        refusal.field = "welds.length"
        raise
    if joint.given_x_bar is not None:
        work.warn("x_bar_ignored", "12.3.3.3 takes each element's own x_bar, not section.x_bar.")
    plates = sum(part.count * part.width * part.thickness for part in elements)
    # Square corners must not add area; nor, with every element welded, may fillets be lost.
    if plates > shape.gross_area or joint.connected == "all":
        u = _OF_PLATES(work, WELDED, A_ne=area, A_p=plates)
    else:
        with work.naming(A_ne="A_w"):
            u = SHARE(work, WELDED, A_ne=area, A_g=shape.gross_area)
    return _outcome("12.3.3.3", u, None, length)


def _slotted(work: Work, joint: TubeJoint, slot: float, length: float) -> Lag:
    with work.naming(t_p="w_slot", x_bar="x_t" if joint.covers else "x_bar"):
        if (x_bar := joint.given_x_bar) is not None:
            work.take("x_bar", x_bar, "length", SLOTTED, "Given with the section")
        else:
            x_bar = slotted_tube.half_x_bar(
                work, SLOTTED, joint.shape, joint.across, joint.along, slot
            )
    with work.naming(t_p="w_slot"):
        x_bar = covered_x_bar(work, SLOTTED, joint, x_bar, slot)
    u = slotted_hss.compute(work, x_bar=x_bar, length=length).u
    return _outcome("12.3.3.4", u, x_bar, length)


def every_element(work: Work, length: float | None) -> Lag:
    u = work.take("U", 1.0, "ratio", clause("12.3.3.1"), "Every element is connected")
    return _outcome("12.3.3.1", u, None, length)


def _outcome(governing: str, u: float, x_bar: float | None, length: float | None) -> Lag:
    cases = [
        Case(number, u, f"This joint has {scope}.")
        if number == governing
        else Case(number, None, f"For a joint with {scope}.")
        for number, scope in _SCOPE.items()
    ]
    return Lag(u, governing, cases, x_bar, length)
