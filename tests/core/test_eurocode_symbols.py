"""Eurocode's working is in its own symbols, and a checker can follow its rarer rules too."""

import re

import pytest

from shearlag.core.en1993.symbols import NOTATION
from tests.core.test_derivation import CONSTANTS, SYMBOL, checks, examine, faults_in, short_and_long
from tests.support import EN, member

FOREIGN = re.compile(r"F_[yu].*|A_g.*|A_n|A_e|[RP](_.*)?|phi.*|d_[bhe]|l_[es]p?|T_r")


def _angle(bolts=None, welds=None, **more):
    usual = {"diameter": 20, "grade": "8.8", "lines": 1, "per_line": 3, "pitch": 70}
    usual |= {"end_distance": 40, "edge_distance": 45}
    fasteners = {"welds": welds} if welds else {"bolts": usual | (bolts or {})}
    gusset = {"thickness": 12, "steel": {"grade": "S275"}, "end_distance": 35}
    if welds:
        del gusset["end_distance"]
    body = member("L100x100x10", "long_leg", "S355", "si", **fasteners)
    return body | {"gusset": gusset, "demand": {"factored": 100}} | more


def _steps(body, section):
    answer, _ = examine(EN, body)
    return {step.symbol: step for step in answer.steps if step.section == section}


@short_and_long
def test_no_step_or_given_has_a_symbol_of_another_standard(rounds):
    borrowed = 0
    for body, answer, givens in checks("en-1993", rounds):
        names = set(givens)
        for step in answer.steps:
            names |= set(SYMBOL.findall(f"{step.symbol} {step.formula}"))
        assert not {name for name in names if FOREIGN.fullmatch(name)}
        if any(name.partition("_")[0] == "U" for name in names):
            assert body["shear_lag_method"] == "aisc"
            borrowed += 1
    assert borrowed > rounds / 20


def test_two_symbols_are_not_written_alike():
    # Nothing is added to a hole, so the width that is deducted is the hole itself.
    written = [own for shared, own in NOTATION.items() if shared != "d_e"]
    assert len(set(written)) == len(written)


@pytest.mark.parametrize(
    ("body", "symbol"),
    [
        (_angle(factors={"gamma_m2": 1.1}), "gamma_M2_joint"),
        (_angle({"diameter": 12, "hole_diameter": 14}), "F_v_Rd2"),
        (_angle({"threads": "excluded"}), "A_b"),
        (_angle({"grade": None}), "F_b_Rd_all"),
        (_angle({"per_line": 1}), "F_b_Rd_m_lap"),
        (_angle({"hole_type": "short_slot_along", "slip_class": "A"}), "l_h"),
        (_angle({"hole_type": "long_slot_across"}, work_line="centroid"), "e_s_m"),
        (_angle(section={"designation": "L150x90x10"}, connected="short_leg"), "A_net_eq"),
        (_angle(compression={"factored": 50}, factors={"gamma_m0": 1.1}), "gamma_b"),
        (_angle(welds={"length": 900, "length_2": 500, "throat": 4}), "beta_Lw"),
        (_angle(welds={"length": 200, "throat": 8, "full_size": False}), "a_e"),
        (
            _angle(
                welds={"length": 200, "size": 6, "transverse": True, "full_size": False},
                work_line="centroid",
            ),
            "l_eff",
        ),
    ],
)
def test_a_rarer_rule_follows_from_what_is_above_it(body, symbol):
    answer, givens = examine(EN, body)
    assert any(symbol in SYMBOL.findall(f"{s.symbol} {s.formula}") for s in answer.steps)
    assert not list(faults_in(answer.steps, givens, CONSTANTS["en"]))


def test_each_ply_bears_under_its_own_symbols():
    steps = _steps(_angle(), "bolt_bearing")
    # 2.5 x 40/66 x 490 x 20 x 10 / 1.25, and 2.5 x 35/66 x 430 x 20 x 12 / 1.25.
    assert steps["F_b_Rd_m"].formula == "k_1_m * alpha_b_m * f_u * d * t / gamma_M2 / 1000"
    assert steps["F_b_Rd_m"].value == pytest.approx(118.79, abs=0.01)
    assert steps["F_b_Rd_p2"].formula == "k_1_p * alpha_b_p2 * f_up * d * t_p / gamma_M2 / 1000"
    assert steps["F_b_Rd_p2"].value == pytest.approx(109.45, abs=0.01)


@pytest.mark.parametrize(("grade", "strength"), [("S275", "f_up"), ("S460Q", "f_u")])
def test_a_weld_names_the_strength_of_its_weaker_part(grade, strength):
    # fu over βw is 490/0.9 = 544 in the angle, 430/0.85 = 506 in S275 and 570/1 in S460Q.
    gusset = {"thickness": 12, "steel": {"grade": grade}}
    steps = _steps(_angle(welds={"length": 200, "throat": 4}, gusset=gusset), "weld")
    assert steps["f_vw_d"].formula.startswith(f"{strength} /")
