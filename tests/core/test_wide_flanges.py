"""The cantilever along its length, the widths of Japan and Korea, and every method side by side."""

import math
import re

import pytest

from tests.support import refusal, run, warnings

approx = pytest.approx
PIER = {"units": "si", "width": 200, "depth": 200, "flange_thickness": 10, "web_thickness": 10}
PIER |= {"moment": 50}


@pytest.mark.parametrize("span", [0.1, 1.5, 6, 100])
@pytest.mark.parametrize(
    ("order", "lead", "share", "n"), [(2, 5 / 4, 2 / 3, 21.6 / 6.6), (3, 7 / 6, 3 / 4, 28.8 / 7.8)]
)
def test_the_stations_by_the_papers_own_equations(span, order, lead, share, n):
    # Eqs. 6a and 8a with S = 0.6 and b' = 1, so that Is/I = 3/3.6.
    k = math.sqrt(14 / 13 * n)

    def stress(x, y):
        shape = 1 - y**order - share * 3 / 3.6
        return (x - lead * n / k * shape * math.sinh(k * x) / math.cosh(k * span)) / span

    answer = run("/box/cantilever", area_ratio=0.6, span_ratio=span, order=order)
    assert [station["position"] for station in answer["stations"]] == [i / 20 for i in range(21)]
    for station in answer["stations"]:
        x = station["position"] * span
        assert (station["web"], station["centre"]) == approx((stress(x, 1), stress(x, 0)))
    mean = sum(stress(span, (i + 0.5) / 1000) for i in range(1000)) / 1000
    assert answer["effective_width_ratio"] == approx(mean / stress(span, 1), 1e-5)


@pytest.mark.parametrize(("order", "c", "k"), [(4, 0.867, 10), (5, 0.883, 12)])
def test_the_higher_orders_give_table_1(order, c, k):
    q = math.sqrt(4 * k / (k + 3))
    answer = run("/box/cantilever", area_ratio=1, span_ratio=8, order=order)
    assert answer["effective_width_ratio"] == approx(1 - c * q / (8 + 0.75 * c * q), 2e-4)


def test_the_longest_cantilever_does_not_overflow():
    stations = run("/box/cantilever", area_ratio=0.001, span_ratio=1000, order=5)["stations"]
    assert (stations[10]["web"], stations[10]["centre"]) == (0.5, 0.5)
    assert stations[20]["web"] == approx(1 + 0.8833 * math.sqrt(36.012 / 3.012) / 1000.33, 1e-6)


@pytest.mark.parametrize("order", [2, 3, 4, 5])
@pytest.mark.parametrize("web", [3.7, 6, 11.8])
def test_the_profiles_width_has_no_jump_where_table_1_ends(order, web):
    body = PIER | {"web_thickness": web, "order": order}
    below, at = (run("/box/profile", span_ratio=span, **body) for span in (2.49999, 2.5))
    for name in ("effective_width_ratio", "effective_section_modulus"):
        assert below[name] == approx(at[name], 3e-4)


def test_a_short_profile_takes_the_full_form():
    # S = 0.6 and order 4: q = 2, cq = 1.7345, KL = 3.1132 and tanh KL = 0.99605.
    answer = run("/box/profile", **PIER | {"web_thickness": 6}, span_ratio=1.5)
    assert answer["effective_width_ratio"] == approx(1 - 1.7277 / (1.5 + 1.7277 / 1.2), 1e-4)


def test_table_1_sends_a_short_cantilever_to_the_full_form():
    refused = refusal("/box/effective-width", area_ratio=1, span_ratio=2, model="cantilever")
    assert "/box/cantilever" in refused.detail


@pytest.mark.parametrize("ratio", [0.37, 0.6, 1.18])
def test_okumuras_series_with_a_parabola_is_half_of_order_2(ratio):
    """Eq. 2b is per unit of a mid-span load, and the cantilever's η is per unit of shear."""
    span = 12

    def term(n):
        z = n * math.pi / span
        r = 1 - 5 / 6 * z**2 / (z**2 + 14 / 13)
        return ratio * (1 - r) / ((ratio + 3 * r) * n**2)

    series = 6 / math.pi**2 * span * 3 / (ratio + 3) * math.fsum(map(term, range(1, 100_000, 2)))
    assert run("/box/eta", area_ratio=ratio, order=2)["eta"] == approx(2 * series, 2e-4)


def test_the_span_does_not_bring_okumura_to_order_2():
    for span in (10, 20, 1000):
        answer = run("/box/eta", area_ratio=0.6, method="okumura", span_ratio=span)
        assert answer["eta"] == approx(0.386, abs=5e-4)
    assert "the shear is only F/2" in answer["warnings"][0]["message"]


@pytest.mark.parametrize("span", [2.5, 6, 10])
def test_a_simple_beam_of_twice_the_span_has_the_cantilevers_width(span):
    """The paper's Fig. 8b."""
    simple = run("/box/effective-width", area_ratio=0.6, span_ratio=2 * span, model="simple")
    root = run("/box/cantilever", area_ratio=0.6, span_ratio=span, order=2)
    assert simple["ratio"] == approx(root["effective_width_ratio"], abs=0.012)


@pytest.mark.parametrize(
    ("zone", "width", "expected"),
    [
        ("span", 500, 500),
        ("span", 510, 508.98),
        ("span", 1000, 900),
        ("span", 2990, 1500.98),
        ("span", 3000, 1500),
        ("span", 9000, 1500),
        ("support", 200, 200),
        ("support", 210, 208.904745),
        ("support", 1000, 785),
        ("support", 2990, 1511.458455),
        ("support", 3000, 1500),
    ],
)
def test_japan_by_hand(zone, width, expected):
    answer = run("/jra/effective-width", width=width, effective_length=10_000, zone=zone)
    assert (answer["effective_width"], answer["ratio"]) == approx((expected, expected / width))
    assert warnings(answer) == ["unconfirmed_rule"] and "unconfirmed" in answer["reference"]


@pytest.mark.parametrize(("width", "expected"), [(1999, 1999), (2000, 2000), (3000, 2000)])
def test_korea_by_hand(width, expected):
    answer = run("/kds/effective-width", width=width, effective_length=10_000)
    assert (answer["effective_width"], answer["ratio"]) == approx((expected, expected / width))


def compared(**changes):
    answer = run("/box/compare", **{"width": 2400, "span": 10_000, "area_ratio": 0.6} | changes)
    return {entry["method"]: entry for entry in answer["methods"]}


def sagging(length):
    return 2400 / (1 + 6.4 * (1200 / length) ** 2)


def hogging(length):
    kappa = 1200 / length
    return 2400 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2)


# Each method has its length and its width of the whole flange, or None. Hwang's simple span is
# the paper's Eq. 5, and his cantilever is Table 1 with q = 2.
@pytest.mark.parametrize(
    ("girder", "expected"),
    [
        (
            {"location": "simple_span"},
            [(10_000, 1744), (10_000, 2064), (10_000, 2000), (10_000, sagging(10_000))],
        ),
        ({"location": "end_span"}, [None, (8000, 1920), None, (8500, sagging(8500))]),
        ({"location": "inner_span"}, [None, (6000, 1680), None, (7000, sagging(7000))]),
        (
            {"location": "inner_span", "zero_moment_length": 5500},
            [None, (6000, 1680), (5500, 1100), (5500, sagging(5500))],
        ),
        (
            {"location": "inner_support", "span_2": 15_000},
            [None, (5000, 1322.88), None, (6250, hogging(6250))],
        ),
        ({"location": "inner_support", "span_2": 20_000}, [None, (6000, 1440), None, None]),
        ({"location": "cantilever"}, [(10_000, 1974.4), None, None, (20_000, hogging(20_000))]),
    ],
)
def test_each_method_takes_its_own_width_and_length(girder, expected):
    methods = compared(**girder)
    assert list(methods) == ["hwang", "jra", "kds", "en-1993"]
    for entry, figures in zip(methods.values(), expected, strict=True):
        assert entry["note"] and entry["reference"]
        if figures is None:
            assert entry["effective_width"] is entry["ratio"] is entry["length_used"] is None
            continue
        assert (entry["length_used"], entry["effective_width"]) == approx(figures, 5e-4)
        assert entry["effective_width"] == approx(2400 * entry["ratio"])
        assert entry["width_used"] == (2400 if entry["method"] == "kds" else 1200)


@pytest.mark.parametrize(
    ("girder", "method", "cause"),
    [
        ({"location": "simple_span", "area_ratio": None}, "hwang", "area_ratio"),
        ({"location": "cantilever", "span": 100}, "hwang", "0.1 to 1,000"),
        ({"location": "end_span"}, "kds", "zero_moment_length"),
        ({"location": "inner_support", "span_2": 6000}, "en-1993", "zero_moment_length"),
    ],
)
def test_a_method_without_an_answer_says_why(girder, method, cause):
    entry = compared(**girder)[method]
    assert entry["effective_width"] is None and cause in entry["note"]


def test_warnings_and_steps_are_those_of_the_methods_that_answered():
    answer = run("/box/compare", width=2400, span=100, location="cantilever", area_ratio=5, steps=1)
    assert {step["section"] for step in answer["steps"]} == {"en-1993"}
    assert warnings(answer) == ["unlikely_proportions", "unconfirmed_rule"]
    assert answer["warnings"][1]["message"].startswith("Eurocode 3: ")
    simple = run("/box/compare", width=2400, span=10_000, location="simple_span", area_ratio=5)
    assert warnings(simple) == ["outside_tested_range", "unconfirmed_rule"]


@pytest.mark.parametrize(
    ("girder", "field"),
    [
        ({"location": "inner_support"}, "span_2"),
        ({"location": "end_span", "span_2": 9000}, "span_2"),
        ({"location": "simple_span", "zero_moment_length": 9000}, "zero_moment_length"),
        ({"location": "end_span", "zero_moment_length": 10_001}, "zero_moment_length"),
        ({"location": "cantilever", "zero_moment_length": 9999}, "zero_moment_length"),
    ],
)
def test_lengths_that_contradict_the_location_are_refused(girder, field):
    assert refusal("/box/compare", width=2400, span=10_000, **girder).field == field


def undefined(steps):
    """The widths, lengths and ratios that a step names before any step has found them."""
    found, missing = set(), set()
    for step in steps:
        missing |= set(re.findall(r"\b(?:beta|b|b_\w+|l|L_e)\b", step["formula"])) - found
        found.add(step["symbol"])
    return missing


@pytest.mark.parametrize(
    "girder",
    [
        {"location": "simple_span"},
        {"location": "cantilever", "zero_moment_length": 10_000},
        {"location": "inner_support", "span_2": 12_000, "zero_moment_length": 5000},
    ],
)
def test_each_methods_working_defines_its_own_letters(girder):
    answer = run("/box/compare", width=2400, span=10_000, area_ratio=0.6, steps=1, **girder)
    for entry in answer["methods"]:
        steps = [step for step in answer["steps"] if step["section"] == entry["method"]]
        assert bool(steps) == (entry["effective_width"] is not None)
        assert not undefined(steps)


@pytest.mark.parametrize("span", [None, 1, 10])
def test_the_profiles_working_defines_beta(span):
    assert "beta" not in undefined(run("/box/profile", span_ratio=span, steps=1, **PIER)["steps"])


@pytest.mark.parametrize(("span", "is_warned"), [(None, False), (1, False), (2, False), (3, True)])
def test_a_width_that_understates_the_joints_stress_is_warned_of(span, is_warned):
    # A cantilever has the joint's shear M/d when L = d, which is L/b' = 2 in a square box.
    answer = run("/box/profile", span_ratio=span, **PIER)
    assert warnings(answer) == ["width_not_at_joint"] * is_warned
    assert (50e6 / answer["effective_section_modulus"] < 0.99 * answer["max_stress"]) == is_warned


@pytest.mark.parametrize(("width", "span", "count"), [(2400, 10, 1), (2.4, 9000, 1), (2.4, 9, 0)])
def test_metres_beside_millimetres_are_warned_of_once(width, span, count):
    for answer in (
        run("/jra/effective-width", width=width, effective_length=span, zone="span"),
        run("/kds/effective-width", width=width, effective_length=span),
        run("/box/compare", width=width, span=span, location="simple_span"),
    ):
        assert warnings(answer).count("unlikely_proportions") == count
