"""The working says what a checker needs and no more, and a message's comparison reads as true."""

import re

import pytest

from shearlag.core.calc.numerals import against, told_apart
from tests.core.test_derivation import PATHS, SYMBOL, checks, examine, short_and_long
from tests.support import AISC, CSA, EN, bolted, refusal, run, welded

SUM = re.compile(r"(?:\d+ \* )?\w+(?: \+ (?:\d+ \* )?\w+)+")


def _steps(path, body, section):
    answer, _ = examine(path, body)
    return {step.symbol: step for step in answer.steps if step.section == section}


def _message(path, body, code):
    return next(w["message"] for w in run(path, **body)["warnings"] if w["code"] == code)


@pytest.mark.parametrize("standard", PATHS)
@short_and_long
def test_a_block_works_out_no_area_that_it_does_not_use(standard, rounds):
    areas = 0
    for _, answer, _ in checks(standard, rounds):
        used = {place for step in answer.steps for place in step.rests_on}
        for place, step in enumerate(answer.steps):
            if "block_shear" in step.section and step.symbol.startswith(("A_", "n_v")):
                # An area of nothing says why a sum leaves it out.
                assert place in used or not step.value, step
                areas += 1
    assert areas > rounds / 4


@pytest.mark.parametrize("standard", PATHS)
@short_and_long
def test_no_step_adds_nothing_repeats_a_term_or_shows_rounding_noise(standard, rounds):
    for _, answer, _ in checks(standard, rounds):
        for step in answer.steps:
            assert not step.formula.endswith("+ 0"), step
            assert not 0 < abs(step.value) < 1e-12, step
            if SUM.fullmatch(step.formula):
                names = SYMBOL.findall(step.formula)
                # Two welds of one length are written l + l.
                assert len(set(names)) == len(names) or step.symbol == "L_g", step


@short_and_long
def test_csa_writes_the_tension_as_t(rounds):
    body = bolted(demand={"factored": 40}) | {"compression": {"factored": 30}}
    assert _steps(CSA, body, "utilization")["ratio"].formula == "T_f / R_min"
    for _, answer, givens in checks("csa-s16", rounds):
        names = {*givens, *(step.symbol for step in answer.steps)}
        assert not names & {"P_f", "P_s", "P_c", "P_slip"}


def test_a_utilization_names_and_cites_what_governs():
    body = bolted(demand={"factored": 40}) | {"compression": {"factored": 30}}
    least = _steps(CSA, body, "compression.utilization")["R_min"]
    assert least.note == "The least strength, by bolt shear"
    assert least.reference.endswith("13.12.1.2")


def test_a_count_of_one_is_in_the_singular():
    _, givens = examine(AISC, bolted())
    assert (givens["n_p"].words, givens["n"].words) == ("Gusset plate", "Bolts in the joint")


def test_the_most_loaded_bolt_and_the_members_centroid_are_derived():
    body = bolted("PL1/2X8", "all", lines=2, gage=3, edge_distance=1.5)
    steps = _steps(AISC, body, "bolt_eccentric")
    assert [(steps[name].formula, steps[name].value) for name in ("y_m", "x", "y")] == [
        ("b / 2", 4), ("(n_r - 1) * s / 2", 4.5), ("(2 - 1) * g / 2", 1.5),
    ]  # fmt: skip


def test_the_most_loaded_end_of_a_weld_is_derived():
    body = welded("L100x100x10", steel="S355", units="si", length=200, length_2=100, fexx=None)
    steps = _steps(EN, body | {"work_line": "centroid"}, "weld_eccentric")
    # The welds' centroid is (200² + 100²)/600 = 83.3 from the end and 200 × 100/300 from the toe.
    assert steps["y_m"].formula == "b - y_c"
    assert (steps["x"].formula, steps["y"].formula) == ("abs(l_1 - x_g)", "w - y_w")
    assert (steps["x"].value, steps["y"].value) == pytest.approx((116.667, 33.333), abs=1e-3)


def test_figures_are_lengthened_only_until_they_differ():
    assert against(1.0625, 1.125) == ["1.0625", "1.125"]
    assert against(1.562499, 1.5625) == ["1.562499", "1.5625"]
    assert told_apart([300.04, 300], 3) == ["300.04", "300"]


@pytest.mark.parametrize(
    ("path", "body", "code", "text"),
    [
        (AISC, bolted(end_distance=0.9999999), "short_edge", "0.9999999 is under the tabulated 1."),
        (
            CSA,
            bolted(units="si", end_distance=31.999999),
            "short_edge",
            "31.999999 is under the 32",
        ),
        (AISC, bolted(edge_distance=3.3751), "tight_clearance", "lies 1.2499 from"),
        # The least radius of an L5X5X3/8 is 0.986 in.
        (AISC, bolted() | {"member_length": 296}, "slender", "300.2, above the advised 300."),
    ],
)
def test_a_warning_does_not_print_both_sides_alike(path, body, code, text):
    assert text in _message(path, body, code)


def test_a_refused_hole_looks_larger_than_the_largest():
    body = bolted(hole_type="oversized", hole_diameter=0.9375001)
    assert "at most 0.9375 across, not 0.9375001." in str(refusal(AISC, **body))
