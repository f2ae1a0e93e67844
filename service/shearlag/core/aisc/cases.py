"""Which case of Table D3.1 gives a joint its U."""

from msgspec import Struct

from shearlag.core.aisc import open_shapes, tubes
from shearlag.core.aisc.editions import CASE, D3, TABLE_D31, Year
from shearlag.core.aisc.open_shapes import warn_of_unequal_welds
from shearlag.core.calc.formula import formula
from shearlag.core.calc.work import Work
from shearlag.core.check import shear_lag
from shearlag.core.check.results import Case, Lag
from shearlag.core.errors import InconsistentInput, NoStrength, NotApplicable, Refusal
from shearlag.core.joint.connection import Joint, OpenJoint, TubeJoint
from shearlag.core.joint.inputs import Welds, mean_length
from shearlag.core.joint.pattern import Pattern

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
# The cases of which the largest is taken, with their symbols.
_RIVALS = {"2": "U_2", "4": "U_4", "7": "U_7", "8": "U_8", "minimum": "U_min"}
_MEMBER_FIELDS = {"length": "welds.length", "length_2": "welds.length_2"}


class _Selection(Struct, gc=False):
    """Tries the cases that may fit a joint; the largest U governs."""

    work: Work
    edition: Year
    cases: dict[str, Case]
    best: float = 0.0
    governing: str = ""

    def accept(self, name: str, u: float, reason: str) -> None:
        self.cases[name] = Case(name, u, reason)
        if u > self.best:
            self.best, self.governing = u, name

    def reject(self, name: str, refusal: Refusal) -> None:
        self.cases[name] = Case(name, None, refusal.detail)

    def every_element(self) -> None:
        u = open_shapes.case1.compute(self.work, self.edition).u
        self.accept("1", u, "Every element is connected.")

    def minimum(self, joint: OpenJoint) -> None:
        work, edition, gross = self.work, self.edition, joint.shape.gross_area
        if edition >= 2010:
            area = joint.connected_area(work, D3[edition])
            u = open_shapes.minimum_u.compute(
                work, edition, connected_area=area, gross_area=gross
            ).u
            self.accept("minimum", u, "U need not be less than the connected share of the area.")

    def case2(self, reason: str, x_bar: float, length: float) -> None:
        try:
            with self.work.naming(U="U_2"):
                factor = open_shapes.case2.compute(
                    self.work, self.edition, x_bar=x_bar, length=length
                )
            self.accept("2", factor.u, reason)
        except NoStrength as refusal:
            self.reject("2", refusal)

    def outcome(self, x_bar: float | None, length: float | None, field: str = "length") -> Lag:
        if not self.governing:
            # Only an eccentricity past the joint's length leaves every case without a value.
            name = "2" if self.cases["4"] is _OUT_OF_SCOPE["4"] else "4"
            reference = CASE[int(name)][self.edition]
            raise NoStrength(self.cases[name].reason, field=field, reference=reference)
        if self.work.steps is not None:
            self._record_choice()
        return Lag(self.best, self.governing, list(self.cases.values()), x_bar, length)

    def _record_choice(self) -> None:
        name, reference = self.governing, TABLE_D31[self.edition]
        words = name.replace("_", " ")
        note = f"Case {name} governs" if name.isdigit() else f"The {words} governs"
        rivals = [(_RIVALS[c.case], c.u) for c in self.cases.values() if c.case in _RIVALS and c.u]
        if self.work.ledger is None:
            self.work.take("U", self.best, "ratio", reference, note)
        # A case without rivals has found U itself.
        elif rivals:
            self.work.greatest("U", rivals, "ratio", reference, note)


def rod_lag(work: Work, edition: Year) -> Lag:
    selection = _Selection(work, edition, _OUT_OF_SCOPE.copy())
    selection.every_element()
    return selection.outcome(None, None)


def bolted_lag(work: Work, edition: Year, joint: OpenJoint, pattern: Pattern) -> Lag:
    selection, length = _Selection(work, edition, _OUT_OF_SCOPE.copy()), pattern.length
    if joint.is_whole:
        if length == 0:
            shear_lag.warn_of_single_bolt(work)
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
    selection.case2("Some elements are connected, by bolts.", x_bar, length)
    _tabulated_alternatives(selection, joint, pattern.layout.per_line)
    selection.minimum(joint)
    return selection.outcome(x_bar, length, "bolts")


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
    work, edition, shape = selection.work, selection.edition, joint.shape
    if shape.kind == "angle" and shape.count <= (1 if edition == 2005 else 2):
        try:
            with work.naming(U="U_8"):
                u = open_shapes.case8.compute(work, edition, per_line=per_line).u
            selection.accept("8", u, "An angle bolted by one leg may use this in place of Case 2.")
        except NotApplicable as refusal:
            selection.reject("8", refusal)
    elif shape.kind in ("i", "tee"):
        try:
            with work.naming(U="U_7"):
                u = open_shapes.case7.compute(
                    work,
                    edition,
                    connected="web" if joint.connected == "web" else "flange",
                    per_line=per_line,
                    flange_width=shape.flange_width,
                    depth=shape.parent_depth or shape.depth,
                ).u
            selection.accept("7", u, "A bolted I shape or tee may use this in place of Case 2.")
        except NotApplicable as refusal:
            selection.reject("7", refusal)
        if selection.governing == "7" and shape.designation is None:
            selection.work.warn(
                "assumed_rolled",
                "Case 7 governs and is for rolled W, M, S and HP shapes and their tees. "
                "For a built-up section use the U of Case 2.",
            )


def welded_lag(work: Work, edition: Year, joint: Joint, with_minimum: bool = True) -> Lag:
    assert joint.welds is not None
    selection = _Selection(work, edition, _OUT_OF_SCOPE.copy())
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
    if joint.has_inner_welds:
        work.warn(
            "narrow_spacing",
            "The welds lie inside the element's edges. Table D3.1 takes no account of the lag "
            "in the parts that overhang them.",
        )
    if joint.is_whole and (welds.transverse or not is_plate):
        selection.every_element()
        return selection.outcome(None, welds.mean_length(work, reference))
    first, second = welds.length, welds.length_2
    if first is None:
        area = joint.connected_area(work, reference)
        u = open_shapes.case3.compute(work, edition, connected_area=area).u
        selection.accept("3", u, "Transverse welds alone: only the connected elements count.")
        return selection.outcome(None, None)
    # Before 2016 the plate rule knows no eccentricity.
    if is_plate and edition < 2016:
        x_bar = work.take("x_bar", 0.0, "length", reference, "This edition takes none for a plate")
    else:
        x_bar = joint.x_bar(work, reference)
    if welds.transverse or (edition < 2016 and not is_plate):
        warn_of_unequal_welds(work, edition, first, second)
        length = mean_length(work, reference, first, second)
        selection.case2("Some elements are connected, by welds.", x_bar, length)
    else:
        try:
            with work.naming(U="U_4"):
                u = open_shapes.case4.compute(
                    work,
                    edition,
                    length=first,
                    length_2=second,
                    width=joint.weld_spacing,
                    x_bar=x_bar,
                    weld_size=welds.size,
                ).u
            selection.accept("4", u, "Longitudinal welds alone.")
        # The minimum may save a weld that is too short, but not one that is not permitted.
        except NoStrength as refusal:
            selection.reject("4", refusal)
        length = mean_length(work.aside(), reference, first, second)
    if with_minimum and not is_plate:
        selection.minimum(joint)
    return selection.outcome(x_bar, length)


def _tube(selection: _Selection, joint: TubeJoint) -> Lag:
    work, edition, shape, welds = selection.work, selection.edition, joint.shape, joint.welds
    length = welds.mean_length(work, TABLE_D31[edition])
    if joint.connected == "all":
        selection.every_element()
        return selection.outcome(None, length)
    assert welds.length is not None and length is not None
    warn_of_unequal_welds(work, edition, welds.length, welds.length_2)
    if joint.given_x_bar is not None:
        work.warn("x_bar_ignored", "Cases 5 and 6 set their own x_bar; section.x_bar was not used.")
    is_round, is_slotted = shape.kind == "round_hss", joint.connected == "slotted"
    name = "5" if is_slotted and (is_round or edition >= 2022) else "6"
    if joint.covers:
        result = tubes.covered(work, edition, CASE[int(name)][edition], joint, length)
    elif name == "5":
        result = tubes.case5.compute(
            work,
            edition,
            length=length,
            diameter=shape.diameter if is_round else None,
            width=None if is_round else joint.across,
            height=None if is_round else joint.along,
            wall_thickness=shape.wall_thickness,
            gusset_thickness=joint.gusset,
        )
    else:
        result = tubes.case6.compute(
            work,
            edition,
            length=length,
            width=joint.across,
            height=joint.along,
            gussets="single" if is_slotted else "two_side",
        )
    reason = "A slotted tube on one gusset." if is_slotted else "A tube between two gussets."
    selection.accept(name, result.u, reason)
    return selection.outcome(result.x_bar, length)
