"""Which case of Table D3.1 gives a joint its U."""

from collections.abc import Callable
from typing import Any

from shearlag.core import aisc, shear_lag
from shearlag.core.aisc.editions import D3, TABLE_D31, Year
from shearlag.core.aisc.open_shapes import warn_of_unequal_welds
from shearlag.core.errors import InconsistentInput, NoStrength, NotApplicable, Refusal
from shearlag.core.formula import formula
from shearlag.core.member.inputs import Welds
from shearlag.core.member.joint import Joint, OpenJoint, TubeJoint
from shearlag.core.member.pattern import Pattern
from shearlag.core.member.results import Case, Lag
from shearlag.core.work import Work

_ELEMENT_ALONE = formula(
    "U", "(A_c - A_h) / (A_g - A_h)", "ratio", "Only the connected element's net area counts"
)
_OUT_OF_SCOPE = {
    name: Case(name, None, reason)
    for name, reason in {
        "1": "Not every element is connected directly.",
        "2": "For open shapes partly connected by bolts, or by welds that no other case covers.",
        "3": "For transverse welds alone on part of an open shape.",
        "4": "For longitudinal welds alone on a plate or, from 2016, an open shape.",
        "5": "For a slotted round tube and, in 2022, a slotted rectangular one.",
        "6": "For a rectangular tube on side plates or, before 2022, on one central gusset.",
        "7": "For bolted W, M, S and HP shapes and their tees.",
        "8": "For angles bolted by one leg; in 2005, single angles only.",
        "minimum": "From 2010, for open shapes whose U comes from Case 2, 4, 7 or 8.",
    }.items()
}
_MEMBER_FIELDS = {"length": "welds.length", "length_2": "welds.length_2"}


class _Selection:
    """Tries the cases that may fit a joint; the largest U governs."""

    __slots__ = ("best", "cases", "edition", "governing", "refusal", "work")

    def __init__(self, work: Work, edition: Year) -> None:
        self.work, self.edition = work, edition
        self.cases = _OUT_OF_SCOPE.copy()
        self.best, self.governing = 0.0, ""
        self.refusal: Refusal | None = None

    def accept(self, name: str, u: float, reason: str) -> None:
        self.cases[name] = Case(name, u, reason)
        if u > self.best:
            self.best, self.governing = u, name

    def attempt(self, name: str, reason: str, rule: Callable[..., Any], /, **inputs: object) -> Any:
        try:
            result = rule(self.work, self.edition, **inputs)
        except (NotApplicable, NoStrength) as refusal:
            self.cases[name] = Case(name, None, refusal.detail)
            self.refusal = self.refusal or refusal
            return None
        self.accept(name, result.u, reason)
        return result

    def every_element(self) -> None:
        self.attempt("1", "Every element is connected.", aisc.case1.compute)

    def minimum(self, joint: OpenJoint) -> None:
        if self.edition >= 2010:
            self.attempt(
                "minimum",
                "U need not be less than the connected share of the gross area.",
                aisc.minimum_u.compute,
                connected_area=joint.connected_area(self.work, D3[self.edition]),
                gross_area=joint.shape.gross_area,
            )

    def outcome(self, x_bar: float | None, length: float | None) -> Lag:
        if self.refusal and not self.governing:
            raise self.refusal
        if self.work.steps is not None:
            name = self.governing.replace("_", " ")
            note = f"Case {name} governs" if name.isdigit() else f"The {name} governs"
            self.work.take("U", self.best, "ratio", TABLE_D31[self.edition], note)
        return Lag(self.best, self.governing, list(self.cases.values()), x_bar, length)


def bolted_lag(work: Work, edition: Year, joint: OpenJoint, pattern: Pattern) -> Lag:
    selection, length = _Selection(work, edition), pattern.length
    if joint.is_whole:
        if length == 0:
            work.warn("single_bolt", "With one bolt per line, bearing or tear-out may well govern.")
        selection.every_element()
        return selection.outcome(None, length)
    if length is None:
        raise InconsistentInput(
            "Give bolts.pitch: Case 2 needs the length from the first bolt to the last.",
            field="bolts.pitch",
        )
    x_bar = joint.x_bar(work, TABLE_D31[edition])
    if length == 0:
        _one_bolt_per_line(selection, joint, pattern)
        return selection.outcome(x_bar, length)
    reason = "Some elements are connected, by bolts."
    selection.attempt("2", reason, aisc.case2.compute, x_bar=x_bar, length=length)
    if selection.refusal:
        selection.refusal.field = "bolts"
    _tabulated_alternatives(selection, joint, pattern.layout.per_line)
    selection.minimum(joint)
    return selection.outcome(x_bar, length)


def _one_bolt_per_line(selection: _Selection, joint: OpenJoint, pattern: Pattern) -> None:
    work, reference = selection.work, TABLE_D31[selection.edition]
    work.warn(
        "single_bolt",
        "Table D3.1 has no U for one bolt per line. The effective area is the net area of the "
        "connected element alone, as the 2022 Commentary suggests.",
    )
    for name in ("2", "7", "8", "minimum"):
        selection.cases[name] = Case(name, None, "With one bolt per line the joint has no length.")
    connected, gross = joint.connected_area(work, reference), joint.shape.gross_area
    if connected <= pattern.lost_area:
        raise NoStrength("The holes leave nothing of the connected element.", field="bolts")
    u = _ELEMENT_ALONE(work, reference, A_c=connected, A_h=pattern.lost_area, A_g=gross)
    selection.accept("connected_element", min(u, 1.0), "Only the connected element counts.")


def _tabulated_alternatives(selection: _Selection, joint: OpenJoint, per_line: int) -> None:
    shape = joint.shape
    if shape.kind == "angle" and shape.count <= (1 if selection.edition == 2005 else 2):
        reason = "An angle bolted by one leg may use this in place of Case 2."
        selection.attempt("8", reason, aisc.case8.compute, per_line=per_line)
    elif shape.kind in ("i", "tee"):
        selection.attempt(
            "7",
            "A bolted I shape or tee may use this in place of Case 2.",
            aisc.case7.compute,
            connected=joint.connected,
            per_line=per_line,
            flange_width=shape.flange_width,
            depth=shape.parent_depth or shape.depth,
        )
        if selection.governing == "7" and shape.designation is None:
            selection.work.warn(
                "assumed_rolled",
                "Case 7 governs and is for rolled W, M, S and HP shapes and their tees. "
                "For a built-up section use the U of Case 2.",
            )


def welded_lag(work: Work, edition: Year, joint: Joint, with_minimum: bool = True) -> Lag:
    assert joint.welds is not None
    selection = _Selection(work, edition)
    try:
        if isinstance(joint, TubeJoint):
            return _tube(selection, joint)
        return _open(selection, joint, joint.welds, with_minimum)
    except Refusal as refusal:
        refusal.field = _MEMBER_FIELDS.get(refusal.field or "", refusal.field)
        raise


def _open(selection: _Selection, joint: OpenJoint, welds: Welds, with_minimum: bool) -> Lag:
    work, edition, reference = selection.work, selection.edition, TABLE_D31[selection.edition]
    is_plate = joint.shape.kind == "plate"
    if joint.is_whole and (welds.transverse or not is_plate):
        selection.every_element()
        return selection.outcome(None, _length(work, reference, welds))
    if welds.length is None:
        area = joint.connected_area(work, reference)
        reason = "Transverse welds alone: only the connected elements count as net area."
        selection.attempt("3", reason, aisc.case3.compute, connected_area=area)
        return selection.outcome(None, None)
    # Before 2016 the plate rule knows no eccentricity.
    x_bar = 0.0 if is_plate and edition < 2016 else joint.x_bar(work, reference)
    if welds.transverse or (edition < 2016 and not is_plate):
        warn_of_unequal_welds(work, edition, welds.length, welds.length_2)
        length = shear_lag.mean_length(work, reference, welds.length, welds.length_2)
        reason = "Some elements are connected, by welds."
        selection.attempt("2", reason, aisc.case2.compute, x_bar=x_bar, length=length)
    else:
        selection.attempt(
            "4",
            "Longitudinal welds alone.",
            aisc.case4.compute,
            length=welds.length,
            length_2=welds.length_2,
            width=joint.weld_spacing,
            x_bar=x_bar,
            weld_size=welds.size,
        )
        # A weld that is not permitted is not saved by the minimum.
        if isinstance(selection.refusal, NotApplicable):
            raise selection.refusal
        length = shear_lag.mean_length(work.aside(), reference, welds.length, welds.length_2)
    if with_minimum and not is_plate:
        selection.minimum(joint)
    return selection.outcome(x_bar, length)


def _tube(selection: _Selection, joint: TubeJoint) -> Lag:
    work, edition, shape, welds = selection.work, selection.edition, joint.shape, joint.welds
    length = _length(work, TABLE_D31[edition], welds)
    if joint.connected == "all":
        selection.every_element()
        return selection.outcome(None, length)
    assert welds.length is not None
    warn_of_unequal_welds(work, edition, welds.length, welds.length_2)
    if joint.given_x_bar is not None:
        work.warn("x_bar_ignored", "Cases 5 and 6 set their own x_bar; section.x_bar was not used.")
    sizes = {"length": length, "width": joint.across, "height": joint.along}
    if shape.kind == "round_hss":
        sizes = {"length": length, "diameter": shape.diameter}
    if joint.connected == "side_plates":
        reason = "A rectangular tube between two gussets."
        result = selection.attempt("6", reason, aisc.case6.compute, gussets="two_side", **sizes)
    elif shape.kind == "rectangular_hss" and edition < 2022:
        reason = "A slotted rectangular tube on one gusset."
        result = selection.attempt("6", reason, aisc.case6.compute, gussets="single", **sizes)
    else:
        sizes |= {"wall_thickness": shape.wall_thickness, "gusset_thickness": joint.gusset}
        result = selection.attempt(
            "5", "A slotted tube on one gusset.", aisc.case5.compute, **sizes
        )
    return selection.outcome(result and result.x_bar, length)


def _length(work: Work, reference: str, welds: Welds) -> float | None:
    if welds.length is None:
        return None
    return shear_lag.mean_length(work, reference, welds.length, welds.length_2)
