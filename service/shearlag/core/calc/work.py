"""What a computation hands back beside its numbers: steps and warnings."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import partial
from types import MappingProxyType
from typing import Annotated

from msgspec import Struct

from shearlag.core.calc.fields import doc
from shearlag.core.calc.ledger import Entry, Ledger, is_same
from shearlag.core.calc.numerals import numeral
from shearlag.core.calc.symbols import Meaning, Meanings, Source
from shearlag.core.calc.units import Quantity, System, label

_NO_MEANINGS: Meanings = MappingProxyType({})
_NOTHING_TO_NAME = nullcontext()


class Notice(Struct, frozen=True, gc=False):
    """Something the engineer should know about an answer."""

    code: Annotated[str, doc("Stable name of the warning")]
    message: Annotated[str, doc("What it means for this joint")]


class Step(Struct, frozen=True, gc=False):
    """One line of the calculation."""

    symbol: Annotated[str, doc("What this step finds")]
    formula: Annotated[str, doc("The formula in symbols, as a Python expression")]
    substituted: Annotated[str, doc("The formula with its numbers; it evaluates to value")]
    value: Annotated[float, doc("The step's result, in unit")]
    unit: Annotated[str, doc("Unit of value; empty for a ratio")]
    reference: Annotated[str, doc("Standard, edition and clause")]
    note: Annotated[str, doc("The step in words, or the condition under which it holds")]
    section: Annotated[
        str,
        doc(
            "In a member check, the limit state or other part of the working that the step is "
            "under, such as bolt_shear or compression.gusset_buckling. In a comparison of "
            "flange widths, the method"
        ),
    ] = ""
    rests_on: Annotated[
        Sequence[int],
        doc("In a member check, the places from 0 of the earlier steps whose symbols it uses"),
    ] = ()


class Result(Struct, kw_only=True, omit_defaults=True, gc=False):
    """The fields every answer has. `Provision` fills in the warnings and steps."""

    reference: Annotated[str, doc("Standard, edition and clause")]
    warnings: Annotated[Sequence[Notice], doc("What to know before using this answer")] = ()
    steps: Annotated[Sequence[Step], doc("The calculation, present with ?steps=true")] = ()


class Factor(Result):
    """A shear lag factor."""

    u: Annotated[float, doc("Shear lag factor U", "ratio")]


def _choice(function: str, terms: int) -> str:
    places = ", ".join(f"{{{place}}}" for place in range(terms))
    return f"{function}({places})" if terms > 1 else places


class Work(Struct, gc=False):
    """The notes of one computation. `steps` is None unless the caller asked for them."""

    units: System | None
    warnings: list[Notice]
    steps: list[Step] | None
    # What a drawing needs and the answer does not hold; None unless a sheet is being made.
    exhibits: list[object] | None = None
    # The part of the working that new steps are recorded under, and what goes before its name.
    section: str = ""
    prefix: str = ""
    # The symbols of a member check; None in any other calculation, and without steps.
    ledger: Ledger | None = None

    def begin(self, section: str) -> None:
        """The steps that follow belong to this section, which is usually a limit state."""
        self.section = self.prefix + section

    @contextmanager
    def within(self, chapter: str) -> Iterator[None]:
        """Keeps sections apart from earlier ones of the same name: compression.bolt_shear."""
        before, self.prefix = self.prefix, f"{self.prefix}{chapter}."
        try:
            yield
        finally:
            self.prefix = before

    def aside(self) -> "Work":
        """Scrap paper, for trials that are no part of the answer."""
        return Work(self.units, [], None)

    def warn(self, code: str, message: str) -> None:
        notice = Notice(code, message)
        if notice not in self.warnings:
            self.warnings.append(notice)

    def naming(self, **meanings: Meaning) -> AbstractContextManager[None]:
        """What these names stand for in the steps that are made within it."""
        return _NOTHING_TO_NAME if self.ledger is None else self.ledger.naming(meanings)

    def meaning_of(self, name: str) -> Meaning:
        """What `naming` has made of a name."""
        return name if self.ledger is None else self.ledger.meaning_of(name)

    def take(
        self, symbol: str, value: float, quantity: Quantity, reference: str, note: str
    ) -> float:
        """Record a value that is read from a table or chosen by a rule."""
        if self.steps is not None:
            self.record(symbol, numeral(value), (), value, quantity, reference, note)
        return value

    def least(
        self,
        symbol: str,
        terms: Sequence[tuple[str, float]],
        quantity: Quantity,
        reference: str,
        note: str,
    ) -> float:
        """Record the least of the terms, each (symbol, value)."""
        value = min([term for _, term in terms])
        if self.steps is not None:
            self.record(symbol, _choice("min", len(terms)), terms, value, quantity, reference, note)
        return value

    def greatest(
        self,
        symbol: str,
        terms: Sequence[tuple[str, float]],
        quantity: Quantity,
        reference: str,
        note: str,
    ) -> float:
        """As `least`."""
        value = max([term for _, term in terms])
        if self.steps is not None:
            self.record(symbol, _choice("max", len(terms)), terms, value, quantity, reference, note)
        return value

    def total_if_several(
        self,
        symbol: str,
        terms: Sequence[tuple[int, str, float]],
        quantity: Quantity,
        reference: str,
        note: str,
    ) -> float:
        """As `total`, but a lone term has had its step already."""
        if len(terms) == 1 and terms[0][0] == 1:
            return terms[0][2]
        return self.total(symbol, terms, quantity, reference, note)

    def total(
        self,
        symbol: str,
        terms: Sequence[tuple[int, str, float]],
        quantity: Quantity,
        reference: str,
        note: str,
    ) -> float:
        """Record a sum of terms, each (how many, symbol, value). Like terms are collected."""
        value = sum([count * term for count, _, term in terms])
        if self.steps is not None:
            counts = Counter[tuple[str, float]]()
            for count, name, term in terms:
                alike = (known for known in counts if known[0] == name and is_same(known[1], term))
                counts[next(alike, (name, term))] += count
            template = " + ".join(
                f"{count} * {{{place}}}" if count > 1 else f"{{{place}}}"
                for place, count in enumerate(counts.values())
            )
            self.record(symbol, template, list(counts), value, quantity, reference, note)
        return value

    def record(
        self,
        symbol: str,
        template: str,
        operands: Sequence[tuple[str, float]],
        value: float,
        quantity: Quantity,
        reference: str,
        note: str,
        meanings: Meanings = _NO_MEANINGS,
    ) -> None:
        """Every step is made here. `template` has {0}, {1} and so on for the operands."""
        assert self.steps is not None
        names, basis = [name for name, _ in operands], list[Entry]()
        if ledger := self.ledger:
            measure = partial(self._measure, reference)
            names, basis = ledger.trace(operands, meanings, self.section, self.prefix, measure)
            symbol = ledger.enter(len(self.steps), symbol, value, self.section, basis)
        formula = template.format(*names)
        substituted = template.format(*[numeral(number) for _, number in operands])
        unit, places = label(quantity, self.units), tuple(sorted({e.index for e in basis}))
        self.steps.append(
            Step(symbol, formula, substituted, value, unit, reference, note, self.section, places)
        )

    def _measure(self, reference: str, source: Source, value: float) -> None:
        assert self.ledger is not None
        template, operands = numeral(value), list[tuple[str, float]]()
        if multiple := self.ledger.as_multiple(value, source.multiple_of):
            count, name, one = multiple
            template, operands = f"{count} * {{0}}", [(name, one)]
        self.record(
            source.symbol, template, operands, value, source.quantity, reference, source.note
        )


def basis_of(steps: Sequence[Step], section: str) -> list[Step]:
    """The steps of other sections that this one rests on, directly or not, in their order."""
    places = {place for place, step in enumerate(steps) if step.section == section}
    for place in reversed(range(len(steps))):
        if place in places:
            places.update(steps[place].rests_on)
    return [steps[place] for place in sorted(places) if steps[place].section != section]
