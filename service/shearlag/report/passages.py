"""A joint's working under its headings: of what governs each force, or of every limit state."""

from collections.abc import Iterable

from shearlag.core.calc.labels import label_of
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Step
from shearlag.core.check.results import Case, LimitState, MemberCheck
from shearlag.report import figures, wording
from shearlag.report.document import Line, Passage
from shearlag.report.forces import Force, methods_of, methods_shown
from shearlag.report.wording import capital, plain, title
from shearlag.report.working import NET_SECTION, Working, lines

_COVERS = {
    "covers.weld": "Covers: fillet welds",
    "covers.base_metal_shear": "Covers: base metal at the welds",
    "covers.wall_shear": "Covers: the tube's wall at the welds",
    "covers.yielding": "Covers: the weld length that their yielding needs",
}
_METHODS = {"sci": "the SCI's equivalent area", "aisc": "AISC's rule"}
_AS_IN_TENSION = "The strength is as in tension."


class Passages:
    """Each step is shown once, so an instance serves for one sheet."""

    def __init__(self, check: MemberCheck, forces: list[Force]) -> None:
        self._check, self._forces = check, forces
        self._working = Working(check.steps, methods_of(check), methods_shown(check, forces))
        self._shown: set[Step] = set()
        # The working of each limit state so far. Compression need not repeat that of tension.
        self._by_state: dict[str, list[Line]] = {}

    def of_what_governs(self) -> list[Passage]:
        passages = self._shear_lag()
        for force in self._forces:
            for state in force.deciding:
                heading = f"{capital(title(state.name))}, which governs{self._under(force)}"
                steps = self._steps_of(state) + self._scaling(force, state)
                passages.append(self._of_state(heading, steps, state, _ratios(force, state)))
        if any(rule.rule == "cover_weld" and not rule.holds for rule in self._check.detailing):
            passages += self._sections(_COVERS)
        return passages

    def of_everything(self) -> list[Passage]:
        passages = self._shear_lag()
        for force in self._forces:
            for state in force.states:
                heading = capital(title(state.name)) + self._under(force)
                passages.append(self._of_state(heading, self._steps_of(state), state))
            passages += self._sections({_utilization(force): f"Utilization{self._under(force)}"})
        return passages + self._sections(_COVERS | {"slenderness": "Slenderness"})

    def _under(self, force: Force) -> str:
        return f" in {force.name}" if wording.is_compressed(self._check) else ""

    def _steps_of(self, state: LimitState) -> list[Step]:
        return self._working.basis(state) + self._working.own(state)

    def _scaling(self, force: Force, state: LimitState) -> list[Step]:
        """How a resistance in service is brought to the level of the factored load."""
        steps = self._working.under(_utilization(force))
        return [step for step in steps if state.is_service and step.reference == state.reference]

    def _shear_lag(self) -> list[Passage]:
        if self._forces[0].name != "tension":
            return []
        # The remark gives each case's U, so a step that only states or repeats one is left out.
        steps = self._working.under(NET_SECTION)
        is_worked_out = any(s.value == self._check.u and s.formula != s.substituted for s in steps)
        kept = [
            step
            for step in steps
            if step.symbol != "U"
            or step.formula != step.substituted
            or (step.value == self._check.u and not is_worked_out)
        ]
        return [self._passage("Shear lag and effective area", kept, _cases(self._check))]

    def _sections(self, headings: dict[str, str]) -> list[Passage]:
        return [
            self._passage(heading, steps)
            for section, heading in headings.items()
            if (steps := self._working.under(section))
        ]

    def _of_state(
        self, heading: str, steps: list[Step], state: LimitState, ratios: str = ""
    ) -> Passage:
        whole = lines(self._steps_of(state), self._check.units, self._check.reference)
        is_repeat = self._by_state.get(state.name) == whole
        self._by_state[state.name] = whole
        if is_repeat:
            self._shown.update(self._steps_of(state))
        same = _AS_IN_TENSION * (is_repeat or self._working.is_as_in_tension(state))
        return self._passage(heading, steps, f"{same} {ratios}".strip())

    def _passage(self, heading: str, steps: Iterable[Step], remark: str = "") -> Passage:
        fresh = [step for step in steps if step not in self._shown]
        self._shown.update(fresh)
        return Passage(heading, lines(fresh, self._check.units, self._check.reference), remark)


def _utilization(force: Force) -> str:
    return "utilization" if force.name == "tension" else "compression.utilization"


def _ratios(force: Force, state: LimitState) -> str:
    methods = [method for method, own in force.governing.items() if own is state]
    ratios = [
        _ratio(load, strength) + f" by {label_of(method)}" * (len(methods) > 1)
        for method in methods or force.governing
        if (load := force.load_on(state, method)) is not None
        and (strength := getattr(state, method))
    ]
    return f"Utilization: {'; '.join(ratios)}." if ratios else ""


def _ratio(load: float, strength: float) -> str:
    texts = [figures.number(float(load)), figures.rounded(strength)]
    if at_least(strength, load) != (float(texts[0]) <= float(texts[1])):
        texts = figures.told_apart([load, strength])
    return f"{'/'.join(texts)} = {figures.utilization(load / strength)}"


def _cases(check: MemberCheck) -> str:
    """Those that apply."""
    governing = next(case for case in check.cases if case.case == check.governing_case)
    others = [
        f"{_case_name(case)} gives {figures.factor(case.u)}"
        for case in check.cases
        if case.u is not None and case is not governing
    ]
    text = f"U = {figures.factor(check.u)} by {_case_name(governing)}. {plain(governing.reason)}"
    return f"{text} {capital('; '.join(others))}." if others else text


def _case_name(case: Case) -> str:
    if case.case[0].isdigit():
        return f"{'Case' if case.case.isdigit() else 'clause'} {case.case}"
    return _METHODS.get(case.case) or f"the {wording.words(case.case)}"
