"""The check against hand arithmetic on the AISC table's values."""

import pytest

from shearlag.core.errors import Refusal
from shearlag.core.joint.connection import CONNECTIONS
from shearlag.core.sections.table import shapes
from shearlag.operations import ROUTES
from tests.rounds import in_samples
from tests.support import AISC, CSA, grid, holes, member, pick, refusal, run, warnings

approx = pytest.approx
STAGGERED = {"diameter": 0.75, "holes": holes((0, 1.5), (2, 4), (4, 1.5), (6, 4))}
SLOT = {"thickness": 0.5, "along": "long_side"}
EIGHT = {"length": 8}


@pytest.mark.parametrize(
    ("name", "connected", "x_bar"),
    [
        ("L6X4X1/2", "long_leg", 0.981),
        ("L6X4X1/2", "short_leg", 1.98),
        ("2L6X4X1/2LLBB", "long_leg", 0.981),
        ("2L6X4X1/2X3/4SLBB", "short_leg", 1.98),
        ("W8X21", "flange", 0.831),
        ("W8X21", "web", 5.69 / 6.16),
        ("HP18X204", "flange", 18.3 / 2 - 433 / 60.2),
        ("WT4X10.5", "web", 2.84 / 3.08),
        ("C15X50", "web", 0.799),
        ("C15X50", "flange", 7.5 - 68.5 / 14.7),
        ("PL1/2X4", "one_face", 0.25),
        ({"designation": "L6X4X1/2", "x_bar": 0.5}, "long_leg", 0.5),
    ],
)
def test_the_eccentricity(name, connected, x_bar):
    assert run(AISC, **member(name, connected, welds={"length": 20}))["x_bar"] == approx(x_bar)


@pytest.mark.parametrize(
    ("year", "body", "case", "u"),
    [
        (2022, member("WT8X25", "flange", bolts=grid(2, 3)), "7", 0.85),  # 7.07 < 2/3 × 16.3
        (2022, member("W8X31", "flange", bolts=grid(4, 3, 2.5)), "7", 0.90),
        (2022, member("L6X4X1/2", "long_leg", bolts=grid(2, 2)), "2", 1 - 0.981 / 3),
        (2022, member("L8X4X1/2", "short_leg", bolts=grid(1, 4)), "8", 0.8),
        (2005, member("2L8X4X1/2SLBB", "short_leg", bolts=grid(1, 4)), "2", 1 - 2.84 / 9),
        (2016, member("L8X4X1/2", "short_leg", bolts=grid(1, 2, 2.5)), "minimum", 2 / 5.8),
        (2022, member("L6X4X1/2", "long_leg", bolts=STAGGERED), "2", 1 - 0.981 / 6),
        (2022, member("L6X4X1/2", "all", bolts=grid(2, 3)), "1", 1),
        (2010, member("L6X4X1/2", "long_leg", welds=EIGHT), "2", 1 - 0.981 / 8),
        (2016, member("L6X4X1/2", "long_leg", welds=EIGHT), "4", 192 / 228 * (1 - 0.981 / 8)),
        (2016, member("L6X4X1/2", "long_leg", welds=EIGHT | {"transverse": True}), "2", 1 - 0.981 / 8),
        (2016, member("L6X4X1/2", "long_leg", welds={"length": 0.5}), "minimum", 3 / 4.75),
        (2016, member("PL1/2X8", "all", welds=EIGHT | {"spacing": 4}), "4", 192 / 208),
        (2010, member("PL1/2X8", "one_face", welds=EIGHT), "4", 0.75),
        (2022, member("PL1/2X8", "all", welds=EIGHT | {"transverse": True}), "1", 1),
        (2016, member("HSS6X4X3/8", "slotted", welds=EIGHT, gusset=SLOT), "6", 1 - 1.6 / 8),
        (2016, member("HSS6X4X3/8", "slotted", welds=EIGHT, gusset=SLOT | {"along": "short_side"}), "6", 1 - 2.1 / 8),
        (2016, member("HSS6X4X3/8", "side_plates", welds=EIGHT, gusset=SLOT), "6", 1 - 0.4 / 8),
        (2016, member("Pipe6STD", "slotted", welds={"length": 9}, gusset=SLOT), "5", 1),
    ],
)  # fmt: skip
def test_the_governing_case(year, body, case, u):
    answer = run(f"/aisc/{year}/check", **body)
    assert (answer["governing_case"], answer["u"]) == (case, approx(u))
    assert all(entry["reason"] and (entry["u"] or 0) <= answer["u"] for entry in answer["cases"])


@pytest.mark.parametrize(
    ("body", "area"),
    [
        (member("W10X30", "flange", welds={"transverse": True}), 2 * 5.81 * 0.51),
        (member("W8X21", "all", bolts=grid(4, 3, web_lines=2)), 6.16 - 0.875 * (1.6 + 0.5)),
        (member({"designation": "C15X50", "count": 2}, "web", bolts=grid(3, 4)), 29.4 - 6 * 0.875 * 0.716),
        (member({"designation": "L6X4X1/2", "gross_area": 4.5}, "long_leg", bolts=grid(1, 4)), 4.0625),
        (member("L6X4X1/2", "long_leg", bolts=STAGGERED), 4.75 - 0.5 * (1.75 - 4 / 10)),
        (member("L6X4X1/2", "all", bolts={"diameter": 0.75, "holes": holes((0, 3), (2, 8))}), 4.75 - 0.5 * 1.55),
        (member("W8X21", "flange", bolts={"diameter": 0.75, "holes": holes((0, 1), (0, 4), (3, 1), (3, 4))}), 4.76),
        (member("W8X21", "flange", bolts={"diameter": 0.75, "holes": holes(*((x, y) for x in (0, 3) for y in (1, 4, 6.5, 9.5)))}), 4.76),
        (member("HSS6X4X3/8", "slotted", welds=EIGHT, gusset=SLOT), 6.18 - 2 * 0.349 * 0.5625),
    ],
)  # fmt: skip
def test_the_net_area(body, area):
    assert run(AISC, **body)["net_area"] == approx(area)


def test_one_bolt_leaves_only_the_connected_leg():
    answer = run(AISC, **member("L4X4X1/2", "long_leg", bolts=grid(1, 1)))
    assert answer["effective_area"] == approx((4 - 0.875) * 0.5)
    assert (answer["governing_case"], warnings(answer)) == ("connected_element", ["single_bolt"])


@pytest.mark.parametrize(
    ("body", "nominal"),
    [
        # Each weld gives 0.6 × 70 × 0.707 × 0.25 = 7.4235 kip/in.
        (member("2L4X3X3/8LLBB", "long_leg", welds={"length": 10, "length_2": 5}), 7.4235 * 30),
        (member("W8X21", "flange", welds={"length": 6, "transverse": True}), 7.4235 * 34.54),
        (member("HSS6X4X3/8", "slotted", welds=EIGHT, gusset=SLOT), 7.4235 * 32),
        (member("PL1/2X4", "all", welds={"length": 50, "length_2": 100}), 7.4235 * (40 + 45)),
    ],
)
def test_the_welds(body, nominal):
    answer = run(AISC, **body | {"welds": body["welds"] | {"size": 0.25, "fexx": 70}})
    assert answer["weld"] == approx(
        {"nominal": nominal, "lrfd": 0.75 * nominal, "asd": nominal / 2}
    )
    assert "weld" not in answer["not_checked"]


def test_a_weak_weld_governs_and_an_unchecked_one_is_named():
    body = member("L4X4X1/2", "long_leg", welds={"length": 6}, demand={"lrfd": 70})
    unchecked = run(AISC, **body)
    assert unchecked["passes"] and "weld" in unchecked["not_checked"]
    checked = run(AISC, **body | {"welds": {"length": 6, "size": 0.25, "fexx": 70}})
    assert (checked["passes"], checked["governs"]["lrfd"]) == (False, "weld")


def test_the_verdict():
    def verdict(path, **demand):
        return run(path, **member("PL3/8X5", "all", welds={"length": 5}, demand=demand))

    assert verdict(AISC, lrfd=60.75)["passes"] is True
    assert verdict(AISC, lrfd=60.76)["passes"] is False
    assert verdict(AISC, lrfd=10, asd=41)["passes"] is False
    for answer in (verdict(AISC, factored=1), verdict(CSA, lrfd=1)):
        assert (answer["passes"], warnings(answer)) == (None, ["demand_ignored"])


@pytest.mark.parametrize(
    ("year", "body", "code"),
    [
        (2005, member("L8X4X1/2", "short_leg", welds={"length": 6}), "low_u"),
        (2010, member("L4X4X1/2", "long_leg", welds={"length": 8, "length_2": 4}), "unequal_welds"),
        (2022, member("L4X4X1/2", "long_leg", welds=EIGHT, member_length=233), "slender"),
        (2022, member("L4X4X1/2", "long_leg", welds=EIGHT | {"size": 0.5, "fexx": 70}), "weld_size"),
        (2022, member("L4X4X1/2", "long_leg", bolts=grid(1, 4, 1.9)), "close_spacing"),
        (2022, member("L4X4X1/2", "long_leg", bolts=grid(1, 4, end_distance=2)), "block_shear_skipped"),
        (2022, member("W8X21", "flange", bolts=grid(2, 4)), "uneven_flange"),
        (2022, member("W8X21", "all", bolts=grid(4, 4)), "no_web_holes"),
        (2022, member("W14X90", "flange", bolts=grid(4, 4, gage=5.5, edge_distance=2, end_distance=2)), "gage_ignored"),
        (2022, member("PL1/2X12", "all", welds=EIGHT | {"spacing": 2}), "narrow_spacing"),
        (2022, member("PL10X200", "all", welds=EIGHT), "unusual_value"),
        (2022, member("PL1X8", "all", units="si", welds=EIGHT), "unusual_value"),
        (2022, member("L4X4X1/2", "long_leg", units="si", bolts=grid(1, 4, 75)), "unusual_value"),
    ],
)  # fmt: skip
def test_warnings(year, body, code):
    assert warnings(run(f"/aisc/{year}/check", **body)) == [code]


@pytest.mark.parametrize("path", [AISC, CSA])
@pytest.mark.parametrize(
    ("body", "field"),
    [
        (member("L4X4X1/2", "web", bolts=grid(1, 4)), "connected"),
        (member("2L4X3X3/8LLBB", "short_leg", bolts=grid(1, 4)), "connected"),
        (member("L4X4X1/2", "long_leg", bolts=grid(1, 4), welds=EIGHT), "welds"),
        (member("L4X4X1/2", "long_leg"), "bolts"),
        (member("L4X4X1/2", "long_leg", welds={}), "welds.length"),
        (member("L4X4X1/2", "long_leg", welds=EIGHT | {"spacing": 5}), "welds.spacing"),
        (member("L4X4X1/2", "long_leg", {"fy": 58, "fu": 36}, welds=EIGHT), "steel.fu"),
        (member("L4X4X1/2", "long_leg", {"grade": "A36", "fy": 50}, welds=EIGHT), "steel.grade"),
        (member("L4X4X1/2", "long_leg", bolts=grid(4, 2)), "bolts.lines"),
        (member("L4X4X1/2", "all", bolts=grid(1, 4)), "bolts.lines"),
        (member("L4X4X1/2", "long_leg", bolts=grid(1, 4, 0.7)), "bolts.pitch"),
        (member("L4X4X1/2", "long_leg", bolts=grid(1, 4, hole_diameter=0.7)), "bolts.hole_diameter"),
        (member("L4X4X1/2", "long_leg", bolts=grid(1, 4, edge_distance=3.2)), "bolts.edge_distance"),
        (member("L4X4X1/2", "long_leg", bolts=grid(1, 4, end_distance=0.3)), "bolts.end_distance"),
        (member("L4X4X1/2", "long_leg", bolts=grid(1, 4, web_lines=1)), "bolts.web_lines"),
        (member("L4X4X1/2", "long_leg", bolts=STAGGERED), "bolts.holes.1.y"),
        (member("L8X4X1/2", "all", bolts={"diameter": 0.75, "holes": holes((0, 2), (3, 2))}), "connected"),
        (member("L6X4X1/2", "long_leg", bolts=STAGGERED | {"edge_distance": 2}), "bolts.edge_distance"),
        (member("L6X4X1/2", "long_leg", bolts=STAGGERED | {"lines": 2}), "bolts.holes"),
        (member("PL1/2X8", "all", bolts={"diameter": 0.75, "holes": holes((0, 2), (0.5, 2.5))}), "bolts.holes"),
        (member("PL1/2X8", "all", bolts=grid(3, 2, gage=3, edge_distance=2)), "bolts.gage"),
        (member("W8X21", "flange", bolts=grid(3, 4)), "bolts.lines"),
        (member("W8X21", "flange", bolts=grid(4, 4, gage=2.75, edge_distance=1.6)), "bolts.gage"),
        (member("W8X21", "flange", bolts=grid(4, 4, gage=1)), "bolts.gage"),
        (member("HSS6X4X3/8", "slotted", welds=EIGHT, gusset={"thickness": 0.5}), "gusset.along"),
        (member("HSS6X4X3/8", "slotted", welds=EIGHT, gusset=SLOT | {"slot_width": 3.5}), "gusset.slot_width"),
        (member("HSS6X4X3/8", "slotted", welds=EIGHT, gusset=SLOT | {"slot_width": 0.4}), "gusset.slot_width"),
        (member("Pipe6STD", "slotted", welds=EIGHT), "gusset.thickness"),
        (member("PL3/8X5", "all", units="si", welds=EIGHT), "section.designation"),
        (member({"designation": "2L4X4X1/2", "count": 2}, "long_leg", welds=EIGHT), "section.count"),
        (member({"designation": "W8X21", "depth": 9}, "flange", welds=EIGHT), "section.depth"),
        (member({"kind": "plate", "width": 4}, "all", welds=EIGHT), "section.thickness"),
    ],
)  # fmt: skip
def test_an_impossible_joint_is_refused_by_name(path, body, field):
    refused = refusal(path, **body)
    assert (refused.code, refused.field) == ("inconsistent_input", field)


@pytest.mark.parametrize(
    ("year", "body", "code", "field"),
    [
        (2005, member("L8X4X1/2", "short_leg", welds={"length": 2}), "no_strength", "welds.length"),
        (2010, member("PL1/2X8", "all", welds={"length": 7}), "not_applicable", "welds.length"),
        (2016, member("L4X4X1/2", "long_leg", welds=EIGHT | {"length_2": 0.9, "size": 0.25}), "not_applicable", "welds.length_2"),
        (2016, member("HSS6X4X3/8", "slotted", welds={"length": 5}, gusset=SLOT), "not_applicable", "welds.length"),
        (2022, member("HSS6X4X3/8", "slotted", bolts=grid(2, 2)), "not_applicable", "bolts"),
        (2022, member("L4X4X1/2", "long_leg", bolts=grid(1, 4, None)), "inconsistent_input", "bolts.pitch"),
    ],
)  # fmt: skip
def test_a_joint_outside_every_case(year, body, code, field):
    refused = refusal(f"/aisc/{year}/check", **body)
    assert (refused.code, refused.field) == (code, field)


_PLATES = {"depth": 200, "flange_width": 100, "flange_thickness": 10, "web_thickness": 10}


@pytest.mark.parametrize(
    ("section", "connected", "welds", "area"),
    [
        # Web 180 wide, L = 200: 900 + 500. Each flange: (1 − 50/200) × 1000.
        (_PLATES | {"kind": "channel"}, "web", {"length": 200}, 1400 + 1500),
        (_PLATES | {"kind": "channel"}, "web", {"length": 200, "transverse": True}, 1800 + 1500),
        # Each flange 90 wide, in full. Each half web: (1 − 50/200) × 1000.
        (_PLATES | {"kind": "i"}, "flange", {"length": 200}, 1800 + 1500),
        (_PLATES | {"kind": "i"}, "web", {"length": 200}, 1400 + 4 * 500 * (1 - 25 / 200)),
        (_PLATES | {"kind": "i"}, "flange", {"transverse": True}, 2000),
        (_PLATES | {"kind": "i"}, "all", {"length": 400}, 3800),
        (_PLATES | {"kind": "tee"}, "flange", {"length": 100}, 700 + 500),
        ("PL10X200", "one_face", {"length": 200, "spacing": 100}, 1000 + 1000 * (1 - 25 / 200)),
    ],
)
def test_csa_splits_a_welded_section_into_elements(section, connected, welds, area):
    answer = run(CSA, **member(section, connected, "350W", "si", welds=welds))
    assert answer["effective_area"] == approx(area)


def test_the_check_agrees_with_the_single_provisions():
    check = run(AISC, **member("W8X21", "flange", "A992", bolts=grid(4, 4)))
    section, aisc = check["section"], "/aisc/2022/"
    flange = {"flange_width": section["flange_width"], "depth": section["depth"]}
    assert check["u"] == run(aisc + "case2", x_bar=check["x_bar"], length=9)["u"]
    assert (
        pick(check, "cases.7.u")
        == run(aisc + "case7", connected="flange", per_line=4, **flange)["u"]
    )
    areas = {"gross_area": section["gross_area"], "net_area": check["net_area"], "u": check["u"]}
    alone = run(aisc + "strength", units="us", fy=50, fu=65, **areas)
    assert all(
        check[name] == alone[name] for name in ("yielding", "rupture", "strength", "governs")
    )
    tee = run(AISC, **member("WT6X20", "flange", welds={"length": 16}))
    assert tee["u"] == run(aisc + "case4", length=16, width=8.01, x_bar=1.09)["u"]


def test_compare_says_why_a_method_does_not_apply():
    answer = run("/compare", **member("2L4X4X1/2", "long_leg", welds={"length": 7, "length_2": 3}))
    missing = {m["method"]: m["reason"] for m in answer["methods"] if m["u"] is None}
    assert list(missing) == ["aisc-2010", "hsiao-shrestha"] and "unequal" in missing["aisc-2010"]
    # The check would take the minimum, 2/3.75.
    short = run("/compare", **member("L4X4X1/2", "long_leg", welds={"length": 2}))
    assert pick(short, "methods.aisc-2010.u") == approx(1 - 1.18 / 2)


def joints(shape, connected):
    if "hss" in shape.kind:
        welds = {"length": 40, "transverse": connected == "all"}
        return [{"welds": welds, "gusset": {"thickness": 0.25, "along": "long_side"}}]
    lines = 1 if connected.endswith(("leg", "web")) else 4 if shape.kind == "i" else 2
    bolts = grid(lines, 4, diameter=0.25, web_lines=int(connected == "all" and not shape.thickness))
    welds = [{"length": 40}, {"transverse": True}, {"length": 40, "transverse": True}]
    return [{"bolts": bolts}, *({"welds": weld} for weld in welds)]


@pytest.mark.parametrize("path", [path for path in ROUTES if path.endswith("/check")])
@in_samples(23)
def test_every_shape_by_every_connection(path, stride):
    route, refused = ROUTES[path], []
    for name, shape in list(shapes().items())[::stride]:
        wrong_leg = {"LLBB": "short_leg", "SLBB": "long_leg"}.get(name[-4:])
        for connected in set(CONNECTIONS[shape.kind]) - {wrong_leg}:
            for joint in joints(shape, connected):
                try:
                    result = route.run(route.accept(member(name, connected, **joint)))
                except Refusal as error:
                    refused.append((name, connected, error.detail))
                    continue
                assert 0 < result.u <= 1 and 0 < result.effective_area <= shape.gross_area
    assert refused == []
