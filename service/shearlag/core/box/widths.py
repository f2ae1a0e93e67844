"""The effective width of a box's flange."""

from typing import Annotated, Literal

from msgspec import Struct

from shearlag.core.box.inputs import HWANG, AreaRatio, Order, SpanRatio, warn_if_untested
from shearlag.core.calc.fields import between, doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Result, Work
from shearlag.core.errors import NoStrength, NotApplicable

_CANTILEVER, _SIMPLE = f"{HWANG}, Table 1", f"{HWANG}, Eq. 4, after Komatsu (1974)"
_FULL = f"{HWANG}, Eqs. 6a, 7a and 8a"
_LONG_FROM = 2.5

_K = formula("k", "2 * m + 2", "ratio", "For a distribution of order m")
_Q = formula("q", "sqrt((k * S + 3 * k) / (k * S + 3))", "ratio", "Root of Reissner's parameter")
_C = formula("c", "(2 * m + 1) / k * sqrt(13 / 14)", "ratio", "Coefficient, at Poisson's ratio 0.3")
_CANTILEVER_RATIO = formula(
    "b_e/b",
    "(rho - c * q + 3 * c * q / (S + 3)) / (rho + 3 * c * q / (S + 3))",
    "ratio",
    "Effective width of a cantilever, rho being L/b'",
)
_DECAY = formula("KL", "sqrt(14 / 13) * q * rho", "ratio", "Reissner's K times L, rho being L/b'")
_TANH = formula("t", "tanh(KL)", "ratio", "The share of a long member's shear lag")
_FULL_RATIO = formula(
    "b_e/b",
    "1 - c * q * t / (rho + 3 * c * q * t / (S + 3))",
    "ratio",
    "Effective width at a cantilever's root",
)
_OMEGA = formula("omega", "1 / (1 - nu)", "ratio", "From Poisson's ratio")
_KAPPA = formula("kappa", "(2 * S + 3) / ((S + 3) * (S + 1))", "ratio", "One flange's share")
_P = formula("p", "sqrt(1.5 * omega / (1.2 - kappa))", "ratio", "Rate of decay")
_SHORT_SPAN = formula("lam", "tanh(p * rho / (2 * omega))", "ratio", "Short span, L/b' < 5")
_SIMPLE_RATIO = formula(
    "b_e/b",
    "1 - p * lam / (3 * phi * (1 - phi) * rho + kappa * p * lam)",
    "ratio",
    "Effective width of a simple beam, rho being L/b'",
)

# By order: the tests whose measured η is above the model's, and the largest excess in percent.
_SHORTFALLS = {2: ("all 17", 32), 3: ("11 of the 17", 18)}


class EffectiveWidth(Result):
    """The part of a flange that works at the peak stress."""

    ratio: Annotated[float, doc("Effective over full width, be/b", "ratio", "Effective width be/b")]


class Root(Struct):
    """be/b at a cantilever's root, and the terms of the stress there. `decay` is KL."""

    ratio: float
    c: float
    q: float
    decay: float
    tanh: float


def distribution(work: Work, reference: str, area_ratio: float, order: int) -> tuple[float, float]:
    """The constants c and q of a stress distribution."""
    if order in _SHORTFALLS:
        tests, excess = _SHORTFALLS[order]
        work.warn(
            "unconservative_method",
            f"Order {order} understates shear lag: {tests} tests measured a higher eta, by up to "
            f"{excess}%. Orders 4 and 5 fall short less often.",
        )
    k = _K(work, reference, m=order)
    return _C(work, reference, m=order, k=k), _Q(work, reference, k=k, S=area_ratio)


def full_form(work: Work, area_ratio: float, span_ratio: float, order: int) -> Root:
    """The root of a cantilever of any length: tanh KL is kept, where Table 1 sets it to 1."""
    c, q = distribution(work, _FULL, area_ratio, order)
    decay = _DECAY(work, _FULL, q=q, rho=span_ratio)
    tanh = _TANH(work, _FULL, KL=decay)
    ratio = _FULL_RATIO(work, _FULL, c=c, q=q, t=tanh, rho=span_ratio, S=area_ratio)
    return Root(ratio, c, q, decay, tanh)


def cantilever_ratio(work: Work, area_ratio: float, span_ratio: float, order: int) -> float:
    """be/b by Table 1, which sets tanh KL to 1."""
    if not at_least(span_ratio, _LONG_FROM):
        raise NotApplicable(
            f"The paper's Table 1 holds from L/b' = {_LONG_FROM}, and this is {span_ratio:g}. "
            "/box/cantilever gives the effective width of a cantilever of any length.",
            field="span_ratio",
            reference=_CANTILEVER,
        )
    c, q = distribution(work, _CANTILEVER, area_ratio, order)
    return _CANTILEVER_RATIO(work, _CANTILEVER, rho=span_ratio, c=c, q=q, S=area_ratio)


def ratio_at_any_span(work: Work, area_ratio: float, span_ratio: float, order: int) -> float:
    """Table 1 where it holds, and the full form below that, which meets it."""
    if at_least(span_ratio, _LONG_FROM):
        return cantilever_ratio(work, area_ratio, span_ratio, order)
    return full_form(work, area_ratio, span_ratio, order).ratio


@Provision
def effective_width(
    work: Work,
    *,
    area_ratio: AreaRatio,
    span_ratio: SpanRatio,
    model: Annotated[Literal["cantilever", "simple"], doc("The beam that stands for the member")],
    order: Order = 4,
    position: Annotated[
        float, between(0, 1), doc("Place of the load along a simple span, as a share of it")
    ] = 0.5,
) -> EffectiveWidth:
    """be/b at the root of a cantilever (L/b′ ≥ 2.5), or under a point load on a simple beam."""
    warn_if_untested(work, area_ratio)
    if model == "cantilever":
        ratio = cantilever_ratio(work, area_ratio, span_ratio, order)
        return EffectiveWidth(ratio, reference=_CANTILEVER)
    omega = _OMEGA(work, _SIMPLE, nu=0.3)
    kappa = _KAPPA(work, _SIMPLE, S=area_ratio)
    p = _P(work, _SIMPLE, omega=omega, kappa=kappa)
    if at_least(span_ratio, 5):
        lam = work.take("lam", 1.0, "ratio", _SIMPLE, "L/b' >= 5")
    else:
        lam = _SHORT_SPAN(work, _SIMPLE, p=p, rho=span_ratio, omega=omega)
    ratio = _SIMPLE_RATIO(work, _SIMPLE, p=p, lam=lam, phi=position, rho=span_ratio, kappa=kappa)
    if ratio <= 0:
        raise NoStrength(
            "The formula leaves no effective width this near a support or on so short a span.",
            field="position",
            reference=_SIMPLE,
        )
    return EffectiveWidth(ratio, reference=_SIMPLE)
