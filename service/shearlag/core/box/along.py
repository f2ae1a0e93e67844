"""The stress in a cantilever's flange, from its loaded tip to its root."""

import math
from typing import Annotated

from msgspec import Struct

from shearlag.core.box.inputs import HWANG, AreaRatio, Order, SpanRatio, warn_if_untested
from shearlag.core.box.widths import full_form
from shearlag.core.calc.fields import doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.work import Result, Work

_ALONG = f"{HWANG}, Eqs. 6a and 8a"
_INTERVALS = 20

_WEB = formula(
    "f_w", "1 + 3 * c * q * t / ((S + 3) * rho)", "ratio", "Stress over PL/Z at the root, at a web"
)
_CENTRE = formula(
    "f_c",
    "f_w - (m + 1) / m * c * q * t / rho",
    "ratio",
    "Stress over PL/Z at the root, at the flange's centre",
)


class Station(Struct):
    """The flange's stresses at one section. Beam theory gives `position` for both."""

    position: Annotated[float, doc("x/L: 0 at the tip and 1 at the root", "ratio", "x/L")]
    web: Annotated[float, doc("Stress where the flange meets a web, over PL/Z", "ratio")]
    centre: Annotated[float, doc("Stress at the flange's centre, over PL/Z", "ratio")]


class BoxCantilever(Result):
    """A box cantilever with a load P at its tip."""

    effective_width_ratio: Annotated[float, doc("be/b at the root", "ratio")]
    stations: Annotated[list[Station], doc("21 sections, from the tip to the root")]


@Provision
def cantilever(
    work: Work, *, area_ratio: AreaRatio, span_ratio: SpanRatio, order: Order = 4
) -> BoxCantilever:
    """The flange's stress at the webs and at its centre along a cantilever of any length."""
    warn_if_untested(work, area_ratio)
    root = full_form(work, area_ratio, span_ratio, order)
    terms = {"c": root.c, "q": root.q, "t": root.tanh, "rho": span_ratio}
    web = _WEB(work, _ALONG, S=area_ratio, **terms)
    centre = _CENTRE(work, _ALONG, f_w=web, m=order, **terms)
    stations = []
    for index in range(_INTERVALS + 1):
        position = index / _INTERVALS
        share = _share_of_root(root.decay, position)
        stations.append(
            Station(position, position + (web - 1) * share, position + (centre - 1) * share)
        )
    return BoxCantilever(root.ratio, stations, reference=_ALONG)


def _share_of_root(decay: float, position: float) -> float:
    """sinh Kx / sinh KL, written so that it cannot overflow on a long member."""
    fading = math.exp(decay * (position - 1))
    return fading * math.expm1(-2 * decay * position) / math.expm1(-2 * decay)
