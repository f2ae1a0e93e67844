"""Table D3.1 for plates and open shapes (Cases 1 to 4, 7 and 8), and the limits on U."""

from typing import Annotated, Literal

from shearlag.core.aisc.editions import CASE, D3, Edition
from shearlag.core.calc.fields import (
    Area,
    ConnectionLength,
    FlangeWidth,
    GrossArea,
    OptionalWeldSize,
    ParentDepth,
    PerLine,
    SecondWeld,
    WeldLength,
    WeldSpacing,
    XBar,
    doc,
)
from shearlag.core.calc.formula import formula
from shearlag.core.calc.plausibility import check_part
from shearlag.core.calc.provision import Provision
from shearlag.core.calc.thresholds import at_least
from shearlag.core.calc.work import Factor, Work
from shearlag.core.check import shear_lag
from shearlag.core.check.shear_lag import WeldedFactor
from shearlag.core.errors import NotApplicable
from shearlag.core.joint.inputs import mean_length

IN_PLANE = formula(
    "U_CE", "3 * l**2 / (3 * l**2 + w**2)", "ratio", "Lag within the connected element"
)
_CONNECTED_ALONE = formula("A_n", "A_c", "area", "The connected elements alone")
_MINIMUM = formula("U_min", "min(A_c / A_g, 1)", "ratio", "Connected share of the gross area")
_CAPPED = formula("U", "min(1 - x_bar / l, 0.9)", "ratio", "Shear lag factor")

ConnectedArea = Annotated[Area, doc("Gross area of the directly connected elements")]


class TransverseFactor(Factor):
    """The factor and the area that go with transverse welds."""

    net_area: Annotated[float, doc("Net area An to use with this U", "area")]


@Provision
def case1(work: Work, edition: Edition) -> Factor:
    """Every element of the cross-section is connected, so nothing lags: U = 1."""
    reference = CASE[1][edition]
    u = work.take("U", 1.0, "ratio", reference, "Every element is connected")
    return Factor(u, reference=reference)


@Provision
def case2(work: Work, edition: Edition, *, x_bar: XBar, length: ConnectionLength) -> Factor:
    """Some elements of an open shape are connected: U = 1 − x̄/l.

    For bolts, and for longitudinal with transverse welds. Before 2016 it also covers
    longitudinal welds alone, which now belong to Case 4.

    >>> round(case2(2016, x_bar=1.37, length=9).u, 3)
    0.848
    """
    reference = CASE[2][edition]
    return Factor(shear_lag.eccentric(work, reference, x_bar, length), reference=reference)


@Provision
def case3(work: Work, edition: Edition, *, connected_area: ConnectedArea) -> TransverseFactor:
    """Transverse welds alone on some elements: U = 1, and only the welded elements count."""
    reference = CASE[3][edition]
    u = work.take("U", 1.0, "ratio", reference, "Transverse welds only")
    area = _CONNECTED_ALONE(work, reference, connected_area)
    return TransverseFactor(u, area, reference=reference)


@Provision
def case4(
    work: Work,
    edition: Edition,
    *,
    length: WeldLength,
    length_2: SecondWeld = None,
    width: WeldSpacing,
    x_bar: XBar,
    weld_size: OptionalWeldSize = None,
) -> WeldedFactor:
    """Longitudinal welds alone, l being their mean length.

    From 2016, for plates and open shapes: U = 3l²/(3l² + w²) · (1 − x̄/l), each weld at least
    four sizes long. Before, for plates only: 1.0, 0.87 or 0.75, each weld at least w long.

    >>> round(case4(2022, length=16, width=8.01, x_bar=1.09).u, 3)
    0.86
    """
    if edition < 2016:
        return _stepped_plate(work, edition, length, length_2, width, x_bar)
    reference = CASE[4][edition]
    shear_lag.check_four_sizes(reference, length, length_2, weld_size)
    mean = mean_length(work, reference, length, length_2)
    in_plane = IN_PLANE(work, reference, l=mean, w=width)
    return shear_lag.biplanar(work, reference, in_plane, x_bar, mean)


def _stepped_plate(
    work: Work, edition: Edition, length: float, length_2: float | None, width: float, x_bar: float
) -> WeldedFactor:
    reference = CASE[4][edition]
    if x_bar > 0:
        raise NotApplicable(
            f"In {edition} Case 4 covers plates only, with x_bar = 0. Use Case 2 for a shape, "
            "or Case 4 of 2016.",
            field="x_bar",
            reference=reference,
        )
    shorter, field = shear_lag.shorter_weld(length, length_2)
    if not at_least(shorter, width):
        raise NotApplicable(
            f"In {edition} a plate's weld ({shorter:g}) may not be shorter than the distance "
            f"between its welds ({width:g}). Lengthen it, or use Case 4 of 2016.",
            field=field,
            reference=reference,
        )
    warn_of_unequal_welds(work, edition, length, length_2)
    mean = mean_length(work, reference, length, length_2)
    in_plane = shear_lag.stepped(work, reference, mean, width)
    assert in_plane is not None
    return shear_lag.biplanar(work, reference, in_plane, 0.0, mean)


def warn_of_unequal_welds(
    work: Work, edition: Edition, length: float, length_2: float | None
) -> None:
    if edition < 2016 and length_2 not in (None, length):
        work.warn(
            "unequal_welds",
            f"The {edition} edition is silent on unequal welds. Their mean length was used, "
            "as later editions do.",
        )


@Provision
def case7(
    work: Work,
    edition: Edition,
    *,
    connected: Annotated[Literal["flange", "web"], doc("The bolted element")],
    per_line: PerLine,
    flange_width: FlangeWidth = None,
    depth: ParentDepth = None,
) -> Factor:
    """Bolted W, M, S and HP shapes and their tees.

    A flange with three or more bolts per line: 0.90 if bf ≥ 2d/3, else 0.85. A web with four
    or more: 0.70. Case 2 may be used instead where it gives more.
    """
    reference = CASE[7][edition]
    _check_per_line(reference, per_line, 3 if connected == "flange" else 4)
    if connected == "web":
        u, condition = 0.70, "Web, four or more bolts per line"
    elif shear_lag.has_wide_flange(flange_width, depth):
        u, condition = 0.90, "Flange at least 2/3 of the depth, three or more bolts per line"
    else:
        u, condition = 0.85, "Flange under 2/3 of the depth, three or more bolts per line"
    return Factor(work.take("U", u, "ratio", reference, condition), reference=reference)


@Provision
def case8(work: Work, edition: Edition, *, per_line: PerLine) -> Factor:
    """Bolted angles: 0.80 with four or more bolts per line, 0.60 with three.

    The 2005 edition covers single angles only, and gives 0.60 to two bolts as well.
    Case 2 may be used instead where it gives more.
    """
    reference = CASE[8][edition]
    _check_per_line(reference, per_line, 2 if edition == 2005 else 3)
    if per_line >= 4:
        u, condition = 0.80, "Angle, four or more bolts per line"
    else:
        u, condition = 0.60, "Angle, fewer than four bolts per line"
    return Factor(work.take("U", u, "ratio", reference, condition), reference=reference)


def _check_per_line(reference: str, per_line: int, least: int) -> None:
    if per_line < least:
        raise NotApplicable(
            f"This case needs {least} or more bolts per line, and there are {per_line}. "
            "Use Case 2.",
            field="per_line",
            reference=reference,
        )


@Provision
def minimum_u(
    work: Work, edition: Edition, *, connected_area: ConnectedArea, gross_area: GrossArea
) -> Factor:
    """The least U of an open shape, from 2010: connected area over gross area.

    It never applies to a plate or an HSS.
    """
    reference = D3[edition]
    if edition == 2005:
        raise NotApplicable(
            "The 2005 edition sets no minimum U; that came in 2010. Use Table D3.1 alone.",
            reference=reference,
        )
    check_part(connected_area, "connected_area", gross_area, "gross_area")
    u = _MINIMUM(work, reference, A_c=connected_area, A_g=gross_area)
    return Factor(u, reference=reference)


@Provision
def b3_1999(work: Work, *, x_bar: XBar, length: ConnectionLength) -> Factor:
    """The rule of the 1999 LRFD Specification: U = 1 − x̄/l, and at most 0.9."""
    reference = "AISC LRFD 1999, B3"
    u = shear_lag.eccentric(work, reference, x_bar, length, _CAPPED)
    return Factor(u, reference=reference)
