"""Every threshold, at the value as typed and just to its other side."""

import pytest

from tests.support import holes, pick, refusal, run, warnings

NOT_APPLICABLE, NO_STRENGTH, INCONSISTENT = "not_applicable", "no_strength", "inconsistent_input"
HAIR = 1e-7
PLATE = {"width": 101.6, "x_bar": 0}
ELEMENT = {"width": 100, "thickness": 10}
FLANGE = {"connected": "flange", "per_line": 3, "depth": 12.3}
CSA_FLANGE = {"shape": "i_flanges", "per_line": 3, "depth": 12.3}
TUBE = {"width": 4, "height": 6, "gussets": "single"}
HSIAO = {"length_2": 8.3, "width": 4.1, "x_bar": 0, "y_bar": 1.65}
STEEL = {"units": "si", "gross_shear_area": 1000, "net_tension_area": 0, "ut": 1, "fu": 560}
STEPPED = "/research/fortney-thornton/stepped"


def outcome(path, field, body, expected):
    if isinstance(expected, str):
        assert refusal(path, **body).code == expected
    else:
        assert pick(run(path, **body), field) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("path", "body", "varied", "threshold", "field", "at", "below"),
    [
        ("/aisc/2010/case4", PLATE, "length", 203.2, "u", 1, 0.87),
        ("/aisc/2010/case4", PLATE, "length", 152.4, "u", 0.87, 0.75),
        ("/aisc/2005/case4", PLATE, "length", 101.6, "u", 0.75, NOT_APPLICABLE),
        ("/aisc/2010/case4", PLATE | {"length": 210}, "length_2", 101.6, "u", 0.87, NOT_APPLICABLE),
        ("/aisc/2016/case4", {"width": 1.2, "x_bar": 0, "weld_size": 0.3}, "length", 1.2, "u", 0.75, NOT_APPLICABLE),
        ("/aisc/2016/case5", {"diameter": 3}, "length", 3.9, "u", 1, 1 - 1 / (1.3 * 3.14159265)),
        ("/aisc/2016/case5", {"diameter": 3}, "length", 3, "u", 1 - 1 / 3.14159265, NOT_APPLICABLE),
        ("/aisc/2016/case6", TUBE, "length", 6, "u", 1 - 1.6 / 6, NOT_APPLICABLE),
        ("/aisc/2016/case7", FLANGE, "flange_width", 8.2, "u", 0.90, 0.85),
        ("/csa/s16/bolted", CSA_FLANGE, "flange_width", 8.2, "u", 0.90, 0.85),
        ("/csa/s16/an3", ELEMENT | {"x_bar": 25}, "length", 100, "area", 750, 500),
        (STEPPED, PLATE, "length", 203.2, "u", 1, 0.87),
        (STEPPED, PLATE, "length", 152.4, "u", 0.87, 0.75),
        ("/research/hsiao-shrestha", HSIAO, "length", 16.5, "u", 0.9, NOT_APPLICABLE),
        ("/aisc/2016/minimum-u", {"connected_area": 2}, "gross_area", 2, "u", 1, INCONSISTENT),
    ],
)  # fmt: skip
def test_a_threshold_belongs_to_the_upper_side(path, body, varied, threshold, field, at, below):
    outcome(path, field, body | {varied: threshold}, at)
    outcome(path, field, body | {varied: threshold - HAIR}, below)


@pytest.mark.parametrize(
    ("path", "body", "field", "expected"),
    [
        ("/aisc/2022/case2", {"x_bar": 3, "length": 3}, "u", NO_STRENGTH),
        ("/aisc/2022/case2", {"x_bar": 2.97, "length": 3}, "u", 0.01),
        ("/aisc/1999/b3", {"x_bar": 0.9, "length": 10}, "u", 0.9),
        ("/aisc/1999/b3", {"x_bar": 1.1, "length": 10}, "u", 0.89),
        ("/aisc/2005/minimum-u", {"connected_area": 1, "gross_area": 2}, "u", NOT_APPLICABLE),
        ("/aisc/2010/case4", {"length": 8, "width": 4, "x_bar": 0.01}, "u", NOT_APPLICABLE),
        ("/aisc/2022/case3", {"connected_area": 5.9}, "net_area", 5.9),
        ("/aisc/2016/case5", {"width": 4, "height": 6, "length": 16}, "u", NOT_APPLICABLE),
        ("/aisc/2022/case5", {"diameter": 6, "length": 16}, "u", INCONSISTENT),
        ("/aisc/2022/case5", {"diameter": 6, "length": 9, "gusset_thickness": 6}, "u", INCONSISTENT),
        ("/aisc/2022/case6", TUBE | {"length": 16}, "u", NOT_APPLICABLE),
        ("/aisc/2016/case6", TUBE | {"length": 8, "gussets": "two_side"}, "u", 1 - 0.4 / 8),
        ("/aisc/2022/case6", TUBE | {"length": 4, "gussets": "two_side"}, "u", (3 + 6 * 48 / 84) / 10),
        ("/aisc/2022/case7", FLANGE, "u", INCONSISTENT),
        ("/csa/s16/an2", ELEMENT | {"length": 201}, "area", 1000),
        ("/csa/s16/an2", ELEMENT | {"length": 199}, "area", 997.5),
        ("/csa/s16/an2", ELEMENT | {"length": 101}, "area", 752.5),
        ("/csa/s16/an2", ELEMENT | {"length": 99}, "area", 742.5),
        ("/csa/s16/slotted-hss", {"x_bar": 9, "length": 100}, "u", 1),
        ("/csa/s16/slotted-hss", {"x_bar": 11, "length": 100}, "u", 0.99),
        ("/csa/s16/slotted-hss", {"x_bar": 110, "length": 100}, "u", NO_STRENGTH),
        ("/csa/s16/block-shear", STEEL | {"fy": 460}, "factored", 0.45 * 510),
        ("/csa/s16/block-shear", STEEL | {"fy": 461}, "factored", 0.45 * 461),
        ("/csa/s16/welded", {"elements": [ELEMENT | {"weld": "one_edge", "length": 9}]}, "u", INCONSISTENT),
        ("/csa/s16/welded", {"elements": [ELEMENT | {"weld": "transverse"}], "gross_area": 900}, "u", INCONSISTENT),
        (STEPPED, {"length": 99, "width": 100, "x_bar": 0}, "u", 0.7425),
        (STEPPED, {"length": 101, "width": 100, "x_bar": 0}, "u", 0.75),
        ("/research/fortney-thornton/beam", {"length": 3, "width": 3, "x_bar": 0, "fu_over_fy": 1.125}, "u", 0.8),
    ],
)  # fmt: skip
def test_either_side_of_a_limit(path, body, field, expected):
    outcome(path, field, body, expected)


@pytest.mark.parametrize(
    ("path", "body", "by_count"),
    [
        ("/aisc/2005/case8", {}, [NOT_APPLICABLE, 0.6, 0.6, 0.8]),
        ("/aisc/2010/case8", {}, [NOT_APPLICABLE, NOT_APPLICABLE, 0.6, 0.8]),
        ("/aisc/2022/case7", FLANGE | {"flange_width": 9}, [NOT_APPLICABLE] * 2 + [0.9, 0.9]),
        ("/aisc/2022/case7", {"connected": "web"}, [NOT_APPLICABLE] * 3 + [0.7]),
        ("/csa/s16/bolted", {"shape": "angle"}, [0.6, 0.6, 0.6, 0.8]),
        ("/csa/s16/bolted", {"shape": "other"}, [NOT_APPLICABLE, 0.75, 0.85, 0.85]),
        ("/csa/s16/bolted", CSA_FLANGE | {"flange_width": 9}, [NOT_APPLICABLE, 0.75, 0.9, 0.9]),
    ],
)
def test_one_to_four_bolts_per_line(path, body, by_count):
    for per_line, expected in enumerate(by_count, 1):
        outcome(path, "u", body | {"per_line": per_line}, expected)


@pytest.mark.parametrize(
    ("edition", "units", "bolt", "deducted"),
    [
        (2010, "us", 1, 1.125),
        (2016, "us", 1, 1.1875),
        (2016, "us", 0.875, 1),
        (2022, "si", 22, 26),
        (2022, "si", 24, 29),
    ],
)
def test_standard_holes(edition, units, bolt, deducted):
    body = {"units": units, "gross_area": 100, "thickness": 1, "holes": holes((0, 0))}
    answer = run(f"/aisc/{edition}/net-area", bolt_diameter=bolt, **body)
    assert answer["net_area"] == 100 - deducted


def test_each_method_has_its_own_governing_state():
    # LRFD: 0.9 × 100 = 90 > 0.75 × 119.9 = 89.93. ASD: 100/1.67 = 59.88 < 119.9/2 = 59.95.
    body = {"units": "us", "gross_area": 2, "net_area": 2, "u": 1, "fy": 50, "fu": 59.95}
    assert run("/aisc/2022/strength", **body)["governs"] == {"lrfd": "rupture", "asd": "yielding"}


def test_warnings_begin_at_their_thresholds():
    assert warnings(run("/csa/s16/slotted-hss", x_bar=30, length=100)) == []
    assert warnings(run("/csa/s16/slotted-hss", x_bar=31, length=100)) == ["low_u"]
    unequal = {"length": 8, "length_2": 6, "width": 4, "x_bar": 0}
    assert warnings(run("/aisc/2010/case4", **unequal)) == ["unequal_welds"]
    assert warnings(run("/aisc/2016/case4", **unequal)) == []


def test_a_stress_in_the_other_system_is_noticed():
    body = {"gross_area": 2, "net_area": 2, "u": 1, "fy": 345, "fu": 450}
    assert "unusual_value" in warnings(run("/aisc/2022/strength", units="us", **body))
    assert warnings(run("/aisc/2022/strength", units="si", **body)) == []
