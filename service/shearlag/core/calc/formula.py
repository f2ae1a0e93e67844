"""An equation written once: the text that is shown is the text that is run."""

import math
import re
from typing import Any, Protocol, cast

from shearlag.core.calc.ledger import NAME
from shearlag.core.calc.symbols import Meaning
from shearlag.core.calc.thresholds import ceiling
from shearlag.core.calc.units import Quantity
from shearlag.core.calc.work import Work

_FUNCTIONS: dict[str, Any] = {
    "abs": abs,
    "min": min,
    "max": max,
    "ceil": ceiling,
    **{name: getattr(math, name) for name in ("pi", "sqrt", "sin", "tan", "acos", "tanh", "log1p")},
}
_SI_ONLY = re.compile(r"\[([^]]*)]")

# Generated, as dataclasses generates __init__, so that a formula costs one plain call.
_TEMPLATE = """
def equation(work, reference, /, {names}):
    value = {body}
    if work.steps is not None:
        record(work, reference, value, {names})
    return value
"""


class Formula(Protocol):
    def __call__(self, work: Work, reference: str, /, *values: float, **named: float) -> float: ...


def formula(
    symbol: str, expression: str, quantity: Quantity, note: str, /, **meanings: Meaning
) -> Formula:
    """Compile an expression of ours into a function of its symbols that records its step.

    A part in square brackets is a conversion that only SI needs: `F_y * A_g[ / 1000]`.
    `meanings` say what its names stand for in a member check; see `symbols`.
    """
    us, si = _SI_ONLY.sub("", expression), _SI_ONLY.sub(r"\1", expression)
    names = [name for name in dict.fromkeys(NAME.findall(us)) if name not in _FUNCTIONS]
    places = {name: f"{{{place}}}" for place, name in enumerate(names)}

    def record(work: Work, reference: str, value: float, *values: float) -> None:
        shown = si if work.units == "si" else us
        template = NAME.sub(lambda name: places.get(name[0], name[0]), shown)
        operands = list(zip(names, values, strict=True))
        work.record(symbol, template, operands, value, quantity, reference, note, meanings)

    body = us if us == si else f"({si}) if work.units == 'si' else ({us})"
    source = _TEMPLATE.format(names=", ".join(names), body=body)
    namespace = {**_FUNCTIONS, "record": record}
    exec(compile(source, f"<{symbol} = {us}>", "exec"), namespace)
    return cast(Formula, namespace["equation"])


def by_method(
    symbol: str, expression: str, quantity: Quantity, note: str, /, **meanings: Meaning
) -> dict[str, Formula]:
    """One equation for each design method, so that its symbol and its step say which it is for."""
    forms = {"lrfd": ("phi*{}", ", LRFD"), "asd": ("{}/Omega", ", ASD"), "factored": ("{}", "")}
    return {
        method: formula(form.format(symbol), expression, quantity, note + end, **meanings)
        for method, (form, end) in forms.items()
    }
