"""The finite element model, verified as an analyst would."""

import math
from random import Random

import numpy as np
import pytest

from shearlag.core.analysis import criterion
from shearlag.core.analysis.element import Bricks
from shearlag.core.analysis.loading import Pull
from shearlag.core.analysis.material import Steel
from shearlag.core.analysis.mesh import CORNERS
from shearlag.core.analysis.solver import Solver
from shearlag.core.errors import Refusal
from shearlag.operations import ROUTES
from tests.core.generators import any_input, disturbed
from tests.core.test_properties import assert_steps_hold
from tests.finite import ANGLE, JOINTS, PATH, STEEL, modelled
from tests.rounds import in_rounds
from tests.support import AISC, member, refusal, run, warnings

approx = pytest.approx


def cube(distortion):
    """Eight bricks on a unit cube. Node 13 is the one inside."""
    nodes = np.argwhere(np.ones((3, 3, 3))) / 2
    nodes[13] += distortion
    cells = np.argwhere(np.ones((2, 2, 2)))[:, None, :] + CORNERS
    return nodes, Bricks(nodes, cells @ (9, 3, 1))


@pytest.mark.parametrize("steel", [Steel(29_000, 0.3, 1e6, 1.0), STEEL], ids=["elastic", "yielded"])
def test_a_distorted_patch_holds_a_uniform_strain(steel):
    nodes, bricks = cube((0.13, -0.08, 0.11))
    exact = (nodes @ np.array([[4, 1, -2], [3, -1, 0.5], [0, 2, -2.5]]) / 100).ravel()
    is_held, guess = np.repeat(np.arange(27) != 13, 3), exact.copy()
    guess[~is_held] += 0.003
    found, strain = Solver(bricks, is_held).settle(steel, guess, 1e-14)
    assert found == approx(exact, abs=1e-9) and np.ptp(strain.equivalent) < 1e-8
    assert bricks.weights.sum() == approx(1)


@pytest.mark.parametrize("stress", [20, 40, 58])
def test_a_bar_in_tension_follows_its_own_curve(stress):
    # In uniaxial stress the axial strain is q + σ/9K.
    at_yield = 36 * 2.6 / (3 * 29_000)
    q = at_yield * (stress / 36) ** (1 if stress < 36 else 1 / 0.09)
    stretch, (nodes, bricks) = q + stress * 0.4 / (3 * 29_000), cube((0.1, 0.05, -0.1))
    pulled = (nodes == 1) & (True, False, False)
    solver = Solver(bricks, ((nodes == 0) | pulled).ravel())
    _, strain = solver.settle(
        STEEL, (nodes * (stretch, -0.4 * stretch, -0.4 * stretch)).ravel(), 1e-14
    )
    assert solver.forces(STEEL, strain)[pulled.ravel()].sum() == approx(stress)


def test_forces_and_tangent_agree_with_finite_differences():
    random, (nodes, bricks) = np.random.default_rng(1), cube((0.1, 0.05, -0.1))
    # Strains about the yield strain, so that some points have yielded and some have not.
    at, direction = random.normal(0, 3e-4, (2, nodes.size))
    strain, (ahead, behind) = (
        bricks.strain(at),
        (bricks.strain(at + h * direction) for h in (1e-6, -1e-6)),
    )
    assert 0.1 < (strain.equivalent > STEEL.yield_strain).mean() < 0.9
    own = direction[bricks.freedoms]
    slope = (bricks.energy(STEEL, ahead) - bricks.energy(STEEL, behind)) / 2e-6
    assert (bricks.forces(STEEL, strain) * own).sum() == approx(slope, 1e-6)
    change = (bricks.forces(STEEL, ahead) - bricks.forces(STEEL, behind)) / 2e-6
    assert np.einsum("eij,ej->ei", bricks.stiffness(STEEL, strain, slice(None)), own) == approx(
        change, abs=1e-6
    )


@pytest.mark.parametrize("name", ["angle", "round tube"])
def test_the_reactions_are_in_balance(name):
    model, mesh = modelled(JOINTS[name], "coarse")
    pull = Pull(model, mesh, STEEL)
    last = pull.to_failure(0.2, math.inf)[-1]
    forces = pull.solver.forces(STEEL, last.strains).reshape(-1, 3)
    on_welds = np.any([mesh.within(face.x, face.u, face.v) for face in model.fixed], axis=0)
    assert -forces[on_welds, 0].sum() == approx(last.load, 1e-3) and last.strain == approx(
        0.2, 0.02
    )
    assert np.abs(np.cross(mesh.nodes, forces).sum(axis=0)).max() < 1e-9 * last.load * model.length


def test_scale_and_units_do_not_matter():
    def angle(scale, stress, units):
        section = {
            name: size * scale
            for name, size in (("long_leg", 4), ("short_leg", 3), ("thickness", 0.375))
        }
        steel, welds = (
            {"fy": 36 * stress, "fu": 58 * stress},
            {"length": 7 * scale, "length_2": 4 * scale},
        )
        body = member(section | {"kind": "angle"}, "short_leg", steel, units, welds=welds)
        return run(PATH, **body, mesh="coarse")

    base, large, metric = angle(1, 1, "us"), angle(10, 1, "us"), angle(25.4, 6.894757293, "si")
    assert [large["u"], metric["u"]] == approx([base["u"]] * 2)
    assert large["ultimate_load"] == approx(100 * base["ultimate_load"])
    assert metric["ultimate_load"] == approx(4.44822162 * base["ultimate_load"])
    assert metric["curve"][-1]["displacement"] == approx(25.4 * base["curve"][-1]["displacement"])


def test_a_joint_that_fails_as_its_section_reaches_fu(monkeypatch):
    # With this radius the two ends of a pull come together, and either could be taken as passed.
    monkeypatch.setattr(criterion, "RADIUS_IN_THICKNESSES", 4.0)
    answer = run(PATH, **JOINTS["channel"])
    loads = [point["load"] for point in answer["curve"]]
    assert 0.97 < answer["u"] <= 1 and loads == sorted(loads)


def test_u_falls_a_little_with_each_finer_mesh():
    coarse, default, fine = (
        run(PATH, **JOINTS["plate"], mesh=mesh)["u"] for mesh in ("coarse", "default", "fine")
    )
    assert coarse > default > fine > default - 0.025
    # A separate implementation of the same model gave 0.644.
    assert default == approx(0.644, abs=0.005)


@pytest.mark.parametrize(
    ("name", "area", "welds"),
    [
        ("angle", 7.625 * 0.375, 2), ("plate", 1.5, 2), ("tee", 6.5 * 0.38 + 5.72 * 0.23, 2),
        ("channel", 6 * 0.3 + 2 * 1.7 * 0.35, 2), ("i", 2 * 4 * 0.4 + 5.2 * 0.25, 2),
        ("tube", 2 * 0.25 * (9.5 - 0.625), 2), ("round tube", math.pi * 6.375 * 0.25, 4),
    ],
)  # fmt: skip
def test_each_kind_of_member(name, area, welds):
    answer = run(PATH, **JOINTS[name], mesh="coarse", field=True)
    assert answer["area"] == approx(area, 0.01) and warnings(answer) == ["not_for_design"]
    assert (
        answer["ultimate_load"] == approx(answer["u"] * 58 * answer["area"])
        and 0.5 < answer["u"] < 1
    )
    loads = [point["load"] for point in answer["curve"]]
    assert loads == sorted(loads) and loads[-1] == approx(answer["ultimate_load"])
    field = answer["field"]
    assert len(field["welds"]) == welds and 58 < max(cell["stress"] for cell in field["cells"]) < 70
    width = sum(part["across_end"] - part["across_start"] for part in field["parts"])
    far = max(cell["end"] for cell in field["cells"])
    assert sum(
        c["across_end"] - c["across_start"] for c in field["cells"] if c["end"] == far
    ) == approx(width, 1e-4)


def test_a_pair_carries_twice_the_load_and_the_codes_u_stands_beside_it():
    one, two = (
        run(PATH, **member(name, "long_leg", welds={"length": 6}), mesh="coarse")
        for name in ("L4X4X3/8", "2L4X4X3/8")
    )
    assert two["ultimate_load"] == approx(2 * one["ultimate_load"]) and "field" not in one
    assert (one["code_u"], one["code_reference"]) == (
        approx(108 / 124 * (1 - 1.13 / 6)),
        "AISC 360-22, Table D3.1, Case 4",
    )
    assert assert_steps_hold(PATH, ANGLE | {"mesh": "coarse"})


@pytest.mark.parametrize("name", JOINTS)
def test_the_codes_figures_are_those_of_the_check(name):
    answer, check = run(PATH, **JOINTS[name], mesh="coarse"), run(AISC, **JOINTS[name])
    assert (answer["code_u"], answer["code_load"]) == (check["u"], check["rupture"]["nominal"])
    is_tested = name in ("angle", "channel", "tee")
    assert ("%" in answer["warnings"][0]["message"]) == is_tested


def test_with_long_welds_the_member_itself_fails():
    assert run(PATH, **JOINTS["plate"] | {"welds": {"length": 40}}, mesh="coarse")["u"] == approx(
        1, abs=0.02
    )


@pytest.mark.parametrize(
    ("body", "field"),
    [
        (ANGLE | {"connected": "all"}, "connected"),
        (JOINTS["tee"] | {"connected": "web"}, "connected"),
        (JOINTS["tube"] | {"connected": "side_plates"}, "connected"),
        (ANGLE | {"welds": {"length": 6, "transverse": True}}, "welds.transverse"),
        (ANGLE | {"welds": {"length": 6, "spacing": 2}}, "welds.spacing"),
        (ANGLE | {"welds": {"length": 0.3}}, "welds.length"),
        (JOINTS["plate"] | {"welds": {"length": 6, "length_2": 3}}, "welds.length_2"),
        (ANGLE | {"steel": {"fy": 50, "fu": 50}}, "steel.fu"),
        (ANGLE | {"welds": {"length": 1e6}}, "mesh"),
        (ANGLE | {"welds": {"length": 900}, "mesh": "fine"}, "mesh"),
    ],
)
def test_what_the_model_does_not_stand_for(body, field):
    assert refusal(PATH, **body).field == field


def test_one_that_does_not_converge_gets_no_number(monkeypatch):
    monkeypatch.setattr("shearlag.core.analysis.solver._MOST_ITERATIONS", 1)
    assert "did not converge" in refusal(PATH, **ANGLE, mesh="coarse").detail


def is_answered(body):
    route = ROUTES[PATH]
    try:
        assert 0 < route.run(route.accept(body | {"mesh": "coarse"})).u <= 1, body
    except Refusal as refused:
        assert refused.code != "invalid_input"
        return False
    return True


@in_rounds(100, 600)
def test_any_allowed_input_gets_a_u_or_a_refusal(rounds):
    random, struct = Random(1), ROUTES[PATH].operation.input_type
    for turn in range(rounds):
        is_answered(any_input(random, struct, wild=turn % 2))
    joints = random.choices(list(JOINTS.values()), k=rounds // 8)
    near = [disturbed(random, struct, body, wild=turn % 2) for turn, body in enumerate(joints)]
    assert sum(map(is_answered, near)) >= len(near) / 3
