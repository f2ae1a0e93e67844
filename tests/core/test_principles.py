"""What a pass means, held against seeded joints under every standard."""

from copy import deepcopy
from random import Random

import pytest

from shearlag.core.errors import Refusal
from shearlag.core.member.standards import STANDARDS
from shearlag.operations import CHECKS
from tests.core.generators import real_brace
from tests.rounds import in_rounds
from tests.support import run


def answer_of(standard, body):
    try:
        return run(CHECKS[standard].path, **body)
    except Refusal:
        return None


def passing_joints(standard, count, leave_out=lambda random, body: body):
    """Each is loaded to just under its strength, where any weakening shows."""
    random, method = Random(19), STANDARDS[standard].methods[0]
    for _ in range(count):
        body = leave_out(random, real_brace(standard, random))
        if (light := answer_of(standard, body)) is None or light["verdict"] != "pass":
            continue
        for share in (0.999, 0.85, 0.6, 0.3, 0.1):
            loaded = deepcopy(body)
            for force, found in ("demand", light), ("compression", light["compression"]):
                if force in body:
                    factor = share / max(s["utilization"] for s in found["limit_states"])
                    loaded[force] = {name: factor * load for name, load in body[force].items()}
            answer = answer_of(standard, loaded)
            if answer["verdict"] == "pass" and answer["utilization"][method] > 0:
                yield loaded, answer
                break


def ordinary_values(standard, body):
    """For each input that every such joint has. A plate's width is a stated requirement."""
    plate = body["gusset"].get("thickness", 0.5)
    values = {
        "gusset.thickness": [0.25, 0.5],
        "gusset.steel": [{"grade": "A36"}],
        "gusset.spread": [30, 45],
        "member_length": [240],
    }
    if "compression" in body:
        values["gusset.unbraced_length"] = [2, 12 * plate, 48 * plate]
        values["gusset.k"] = [0.5, 0.65, 1.2]
    if body["connected"] == "slotted":
        values["gusset.slot_width"] = [plate, plate + 1 / 16, plate + 1 / 8]
    if "covers" in body:
        values |= {"covers.weld_size": [3 / 16], "covers.weld_length": [2, 9]}
    if "bolts" in body:
        values |= {
            "bolts.grade": ["4.6" if standard == "en-1993" else "A307"],
            "bolts.threads": ["included", "excluded"],
            "bolts.hole_type": ["standard"],
            "bolts.pitch": [2.25, 3],
            "bolts.end_distance": [1.25, 2],
            "gusset.end_distance": [1.25, 2],
        }
        # In a leg the edge distance places the bolts. Elsewhere they are centred unless it is given.
        if body["connected"].endswith("leg"):
            values["bolts.edge_distance"] = [1.25, 2]
        if body["bolts"]["lines"] > (2 if body["connected"] == "flange" else 1):
            values["bolts.gage"] = [2.5, 3.5]
    else:
        values |= {"welds.size": [3 / 16, 1 / 4], "welds.fexx": [60, 70]}
    if standard == "en-1993":
        values["work_line"] = ["centroid", "fasteners"]
        if "welds" in body:
            del values["welds.fexx"]
            values["welds.full_size"] = [True, False]
    return values


def holder(body, path):
    part, _, name = path.rpartition(".")
    return (body[part] if part else body), name


@pytest.mark.parametrize("standard", CHECKS)
@in_rounds(40, 250)
def test_filling_in_an_input_never_turns_a_pass_into_a_fail(standard, rounds):
    def leave_out(random, body):
        for path in ordinary_values(standard, body):
            if random.random() < 0.06:
                part, name = holder(body, path)
                part.pop(name, None)
        return body

    joints = filled_in = 0
    for body, _ in passing_joints(standard, rounds, leave_out):
        joints += 1
        left_out = {
            path: values
            for path, values in ordinary_values(standard, body).items()
            if holder(body, path)[1] not in holder(body, path)[0]
        }
        random = Random(joints)
        singly = [{path: value} for path, values in left_out.items() for value in values]
        together = [{p: random.choice(values) for p, values in left_out.items()} for _ in range(3)]
        for changes in singly + together:
            filled = deepcopy(body)
            for path, value in changes.items():
                part, name = holder(filled, path)
                part[name] = value
            if answer := answer_of(standard, filled):
                filled_in += 1
                assert answer["verdict"] != "fail", (changes, body)
    assert joints >= 0.12 * rounds and filled_in >= 8 * joints


def flat_ranges(section, connected):
    """Across the connected element, worked out here from the section's dimensions alone."""
    size = section.get
    k = size("k_design") or size("flange_thickness") or size("thickness")
    if section["kind"] == "plate":
        return [(0, size("width"))]
    if section["kind"] == "angle":
        return [(0, size(connected) - k)]
    if connected == "web":
        return [(0 if section["kind"] == "tee" else k, size("depth") - k)]
    width, fillet = size("flange_width"), k - size("flange_thickness")
    if section["kind"] == "channel":
        return [(0, width - size("web_thickness") - fillet)]
    outstand = (width - size("web_thickness")) / 2 - fillet
    return [(0, outstand), (width - outstand, width)]


@pytest.mark.parametrize("standard", CHECKS)
@in_rounds(100, 500)
def test_in_a_joint_that_passes_the_holes_and_the_plate_can_exist(standard, rounds):
    drilled = confined = 0
    for body, answer in passing_joints(standard, rounds):
        section, connected, gusset = answer["section"], body["connected"], answer["gusset"]
        if "hss" in section["kind"]:
            continue
        flats = flat_ranges(section, connected)
        # Other elements stand out from the face that the plate lies on.
        is_inside = connected == "web" and section["kind"] in ("i", "tee")
        reach = flats[0][1] - flats[0][0]
        if bolts := answer["bolts"]:
            drilled += 1
            radius, lines = bolts["hole_diameter"] / 2, bolts["line_positions"]
            for y in lines:
                assert any(low <= y - radius and y + radius <= high + 1e-9 for low, high in flats)
            assert min(body["bolts"]["end_distance"], gusset["end_distance"]) > radius
            plate = gusset["width"] or gusset["whitmore_width"]
            assert plate is None or plate > lines[-1] - lines[0] + 2 * radius, body
            length = (bolts["per_line"] - 1) * body["bolts"]["pitch"]
            past_the_tip = length * 3**-0.5 - lines[0]
        else:
            past_the_tip = body["welds"]["length"] * 3**-0.5
        if is_inside and gusset["whitmore_width"]:
            confined += 1
            # A plate on a stem may reach past its tip, as far as the load spreads.
            reach += max(past_the_tip, 0) if section["kind"] == "tee" else 0
            assert gusset["whitmore_width"] <= reach + 1e-9, body
    assert drilled >= 0.06 * rounds and confined >= 0.016 * rounds
