"""Someone will take the first suggestion, so it must not be the stronger one."""

import pytest

from shearlag.core.errors import UnknownGrade, UnknownSection
from shearlag.core.sections import Steel, lookup
from shearlag.core.sections.grades import find_grade
from shearlag.core.sections.table import shapes
from tests.rounds import in_samples


def refused(typed, units="us"):
    with pytest.raises(UnknownSection) as caught:
        lookup(typed, units)
    return caught.value


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("W8X23", "W8X21"),
        ("L5X5X0.49", "L5X5X7/16"),
        ("L5X5X38", "L5X5X3/8"),
        ("L31/2X3X1/4", "L3-1/2X3X1/4"),
        ("L8X8X11/2", "L8X8X1/2"),
        ("W8X21 A992", "W8X21"),
        ("L5X5X3/8X240", "L5X5X3/8"),
        ("2L5X5X6", "2L5X5X3/8"),
        ("2L5X5X3/8X1/2", "2L5X5X3/8"),
        ("SD L40306 SP 1", "2L4X3X3/8SLBB"),
        ("T W8X23", "WT4X10.5"),
        ("2C8X13.5", "2C8X11.5"),
        ("Pipe7STD", "Pipe6STD"),
    ],
)
def test_the_first_is_no_heavier_than_the_name(typed, first):
    refusal = refused(typed)
    assert refusal.suggestions[0] == first
    assert "different shapes, not corrections" in refusal.detail


@pytest.mark.parametrize(
    "typed",
    ["L4X4X1", "L4X4X9", "L6X6X1/8", "L4X4", "W8X210", "W14X9", "HSS6X4", "Pipe6SCH10", "HEA 200", "L40x40x4", "PL1/8X2X10"],
)  # fmt: skip
def test_nothing_rather_than_a_far_shape(typed):
    assert refused(typed).suggestions == []


@pytest.mark.parametrize("units", ["us", "si"])
@in_samples(7)
def test_a_name_just_under_each_shape(units, stride):
    for name, shape in list(shapes().items())[::stride]:
        if shape.kind in ("i", "tee", "channel"):
            size, _, weight = name.partition("X")
            typed = f"{size}X{0.97 * float(weight) + 1e-4:.4f}"
        elif shape.kind == "angle" and shape.count == 1:
            typed = f"L{shape.long_leg}X{shape.short_leg}X{0.97 * shape.thickness}"
        elif shape.kind == "rectangular_hss":
            typed = f"HSS{shape.height}X{shape.width}X{0.97 * shape.nominal_wall}"
        else:
            continue
        areas = [lookup(hint, "us").gross_area for hint in refused(typed, units).suggestions]
        # The table's areas count fillets and corners, which a name does not.
        assert areas[0] <= 1.03 * shape.gross_area, typed
        assert all(0.6 < area / shape.gross_area < 1.15 for area in areas), typed


@pytest.mark.parametrize(
    ("typed", "suggestions"),
    [
        ("A500 Gr.B HDG", ["A500-B"]),
        ("A500GrB50", ["A500-B"]),
        ("A500 RECT", ["A500-B", "A500-C"]),
        ("A572 Gr.45", ["A572-42"]),
        ("A572M Gr.350", ["A572-42", "A572-50"]),
        ("A36 Gr.50", ["A36"]),
        ("992", ["A992"]),
        ("G40.21 44W", ["300W"]),
        *((weaker, []) for weaker in ("A500 Gr.A", "A500GrD", "A53 Gr.A", "A992Fy36", "260W")),
        *((other, []) for other in ("A283", "A501", "A537", "S355", "S235", "Steel")),
    ],
)
def test_no_stronger_grade_is_offered(typed, suggestions):
    with pytest.raises(UnknownGrade) as caught:
        find_grade(Steel(grade=typed))
    assert caught.value.suggestions == suggestions
