"""The stress across a box's flange, and the additional moment that stands for its peak."""

from typing import Annotated

from msgspec import Struct
from msgspec.structs import asdict, replace

from shearlag.core.box import inputs, stresses
from shearlag.core.box.inputs import HWANG
from shearlag.core.box.stresses import Axial, BoxStress, Depth, Flange, Moment, Web, Width
from shearlag.core.box.widths import ratio_at_any_span
from shearlag.core.calc.fields import Units, doc
from shearlag.core.calc.formula import formula
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.work import Work

_PROFILE, _MOMENT = f"{HWANG}, Eqs. 6a and 8a", f"{HWANG}, Eqs. 10, 12a and 14"
_WIDTH, _MODULUS = f"{HWANG}, Eq. 7a", f"{HWANG}, Eq. 16a"
_POINTS_EACH_SIDE = 20
_SAME_WIDTH_WITHIN = 0.01

_DIP = formula(
    "sigma_d", "sigma_s * (m + 1) / m * (S + 3) / 3", "stress", "Fall from the webs to the centre"
)
_CENTRE = formula("sigma_0", "sigma_max - sigma_d", "stress", "Stress at the flange's centre")
_ADDITIONAL = formula("M_f", "sigma_s * Z[ / 1000000]", "moment", "Additional moment")
_MEAN_OVER_PEAK = formula(
    "beta", "1 - sigma_d * m / ((m + 1) * sigma_max)", "ratio", "be/b: mean over peak stress"
)
_EFFECTIVE = formula("Z_n", "Z * (3 * beta + S) / (3 + S)", "modulus", "Effective section modulus")


class ProfilePoint(Struct):
    """The stress at one place in the flange."""

    y: Annotated[float, doc("From the flange's centre; the webs are at ±b/2", "length")]
    stress: Annotated[float, doc("Normal stress, positive in the sense of the peak", "stress")]


class BoxProfile(BoxStress, kw_only=True):
    """The stresses across a member's flange at the joint."""

    profile: Annotated[list[ProfilePoint], doc("From one web to the other")]
    centre_stress: Annotated[float, doc("At the flange's centre", "stress")]
    additional_moment: Annotated[float, doc("Mf, which gives σs on the whole section", "moment")]
    section_modulus: Annotated[float, doc("Z of the whole section", "modulus")]
    effective_width_ratio: Annotated[
        float | None, doc("be/b; null if the flange's mean stress is not positive", "ratio")
    ]
    effective_section_modulus: Annotated[
        float | None, doc("Zn, of the section with the width be; null if be/b is", "modulus")
    ]


def _warn_if_too_wide(work: Work, share: float, peak: float, mean: float) -> None:
    """The joint's stresses take the shear as F, and a cantilever's width takes it as M/L."""
    if (share - _SAME_WIDTH_WITHIN) * peak > mean:
        work.warn(
            "width_not_at_joint",
            "The effective width and its section modulus are those of a cantilever of this length, "
            "whose shear is lower than the joint's. They understate the peak stress at the joint. "
            "Leave out span_ratio, if the method allows, for the width that matches that stress.",
        )


@Provision
def profile(
    work: Work,
    *,
    units: Units,
    width: Width,
    depth: Depth,
    flange_thickness: Flange,
    web_thickness: Web,
    moment: Moment,
    axial_force: Axial = 0.0,
    method: inputs.Method = "cantilever",
    order: inputs.Order = 4,
    span_ratio: inputs.OptionalSpanRatio = None,
) -> BoxProfile:
    """The stress falls from its peak at the webs as |y/b′| to the power of the order.

    With span_ratio, be/b is that of a cantilever of that length. Without it, be/b is the
    profile's mean over its peak.
    """
    peak = stresses.stress.compute(
        work,
        units=units,
        width=width,
        depth=depth,
        flange_thickness=flange_thickness,
        web_thickness=web_thickness,
        moment=moment,
        axial_force=axial_force,
        method=method,
        order=order,
        span_ratio=span_ratio,
    )
    if peak.order is None:
        work.warn(
            "assumed_distribution",
            f"This method gives a peak but no distribution. That of order {order} is fitted to it.",
        )
    ratio, lag, top = peak.area_ratio, peak.shear_lag_stress, peak.max_stress
    modulus = stresses.MODULUS(work.aside(), "", A_f=2 * width * flange_thickness, d=depth, S=ratio)
    dip = _DIP(work, _PROFILE, sigma_s=lag, m=order, S=ratio)
    share = None
    if span_ratio is not None:
        share = ratio_at_any_span(work, ratio, span_ratio, order)
        work.take("beta", share, "ratio", _MODULUS, "The ratio be/b above")
        _warn_if_too_wide(work, share, peak=top, mean=top - dip * order / (order + 1))
    elif top * (order + 1) > dip * order:
        share = _MEAN_OVER_PEAK(work, _WIDTH, sigma_d=dip, m=order, sigma_max=top)
    places = [
        index / _POINTS_EACH_SIDE for index in range(-_POINTS_EACH_SIDE, _POINTS_EACH_SIDE + 1)
    ]
    return BoxProfile(
        **asdict(replace(peak, reference=_PROFILE)),
        profile=[ProfilePoint(at * width / 2, top - dip * (1 - abs(at) ** order)) for at in places],
        centre_stress=_CENTRE(work, _PROFILE, sigma_max=top, sigma_d=dip),
        additional_moment=_ADDITIONAL(work, _MOMENT, sigma_s=lag, Z=modulus),
        section_modulus=modulus,
        effective_width_ratio=share,
        effective_section_modulus=share
        and _EFFECTIVE(work, _MODULUS, Z=modulus, beta=share, S=ratio),
    )
