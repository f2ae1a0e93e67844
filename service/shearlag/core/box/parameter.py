"""The shear lag parameter η of a box joint."""

from typing import Annotated

from shearlag.core.box import inputs
from shearlag.core.box.inputs import HWANG
from shearlag.core.box.okumura import OKUMURA, okumura_eta
from shearlag.core.box.widths import cantilever_ratio, distribution
from shearlag.core.calc.fields import doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.work import Result, Work
from shearlag.core.errors import needed

_REFERENCES = {
    "cantilever": f"{HWANG}, Table 2",
    "effective_width": f"{HWANG}, Eq. 17c",
    "nakai": f"{HWANG}, Eq. 3, after Nakai et al. (1992)",
    "okumura": OKUMURA,
}
_WHY_HALF = {
    "okumura": " Its series takes F as a load at mid-span, so that the shear is only F/2.",
    "nakai": "",
}
_NOTE = "Shear lag parameter"
_CANTILEVER = formula("eta", "9 * c * q * S / (S + 3)**2", "ratio", _NOTE)
_FROM_WIDTH = formula(
    "eta",
    "rho / 2 * 18 * (1 - beta) * S / ((3 * beta + S) * (3 + S))",
    "ratio",
    f"{_NOTE}, beta being be/b",
)
_R = formula("R", "3 / S", "ratio", "Nakai's area ratio")
_NAKAI = formula("eta", "3.273 * R / ((R + 1) * sqrt((R + 1) * (R + 6)))", "ratio", _NOTE)


class Eta(Result):
    """The shear lag parameter."""

    eta: Annotated[float, doc("η, with σs = η·b·F/(d·Aw)", "ratio")]
    method: Annotated[inputs.EtaMethod, doc("The model that was used")]
    order: Annotated[int | None, doc("The order that was used; null for the older models")]


@Provision
def eta(
    work: Work,
    *,
    area_ratio: inputs.AreaRatio,
    method: inputs.Method = "cantilever",
    order: inputs.Order = 4,
    span_ratio: inputs.OptionalSpanRatio = None,
) -> Eta:
    """η by the cantilever model, by its effective width, or by the two older models.

    The older ones, Okumura's and Nakai's, give about half of what was measured.

    >>> round(eta(area_ratio=1).eta, 3)
    0.856
    """
    reference = _REFERENCES[method]
    inputs.warn_if_untested(work, area_ratio)
    if method == "cantilever":
        c, q = distribution(work, reference, area_ratio, order)
        value = _CANTILEVER(work, reference, c=c, q=q, S=area_ratio)
        return Eta(value, method, order, reference=reference)
    if method == "nakai":
        value = _NAKAI(work, reference, R=_R(work, reference, S=area_ratio))
    else:
        span = needed(span_ratio, "span_ratio", f"the {method} method depends on L/b'")
        if method == "effective_width":
            ratio = cantilever_ratio(work, area_ratio, span, order)
            value = _FROM_WIDTH(work, reference, rho=span, beta=ratio, S=area_ratio)
            return Eta(value, method, order, reference=reference)
        value = okumura_eta(work, area_ratio, span)
    work.warn(
        "unconservative_method",
        f"This method gives about half the eta that was measured.{_WHY_HALF[method]} "
        "Use it only for comparison.",
    )
    return Eta(value, method, None, reference=reference)
