"""The effective width of a box's flange between its webs."""

from typing import Annotated

from shearlag.core.calc.fields import Length, doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.proportions import warn_if_units_seem_mixed
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.work import Result, Work

KDS = "KDS 14 31 10:2024, 4.3.3.2.1.1"

_EFFECTIVE = formula(
    "b_e", "min(b, L_e / 5)", "length", "The flange counts up to a fifth of the effective span"
)
_RATIO = formula("b_e/b", "b_e / b", "ratio", "Effective over full width")


class KdsWidth(Result):
    """The part of a box's flange that counts. Plate buckling is not included."""

    effective_width: Annotated[float, doc("Of the whole flange between its webs", "length")]
    ratio: Annotated[float, doc("Effective over full width", "ratio", "Effective width be/b")]


@Provision
def effective_width(
    work: Work,
    *,
    width: Annotated[Length, doc("b: the whole flange between its webs", label="Flange width b")],
    effective_length: Annotated[Length, doc("The effective span Le", label="Effective span Le")],
) -> KdsWidth:
    """A box's flange counts in full up to a width of a fifth of the effective span."""
    warn_if_units_seem_mixed(work, width, effective_length)
    effective = _EFFECTIVE(work, KDS, b=width, L_e=effective_length)
    return KdsWidth(effective, _RATIO(work, KDS, b_e=effective, b=width), reference=KDS)
