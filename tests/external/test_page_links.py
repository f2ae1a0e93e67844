"""Links that carry a member's inputs, in real Chromium."""

import json
from urllib.parse import urlencode

from tests.external.browser import field, settled, shows
from tests.external.links import EUROCODE, copied_link
from tests.external.tools import ROOT


def _sent_by(page, link, path):
    """The input that the page sends when it is opened at this link."""
    page.goto("/health")
    with page.expect_request(f"**{path}") as sent:
        page.goto(link)
    settled(page)
    return sent.value.post_data_json


def _flat(value, prefix=""):
    for name, item in value.items():
        if isinstance(item, dict):
            yield from _flat(item, f"{prefix}{name}.")
        else:
            yield prefix + name, item if isinstance(item, str) else json.dumps(item)


def test_links_of_the_first_release_restore_their_inputs(page):
    for link in json.loads((ROOT / "tests/service/stored/1.0-links.json").read_text()):
        assert _sent_by(page, f"/{link['hash']}", link["path"]) == link["input"]


def test_a_link_of_release_1_1_shows_the_inputs_that_are_usually_folded(page):
    link = (
        f"{EUROCODE}&units=si&section.designation=L100x100x10&steel.grade=S355"
        "&connected=long_leg&bolts.diameter=20&bolts.lines=1&bolts.per_line=4&bolts.pitch=70"
        "&bolts.gage=55&demand.factored=330&member_length=3000&gusset.count=1&factors.gamma_m0=1.1"
    )
    sent = _sent_by(page, link, "/en/1993/check")
    assert (sent["member_length"], sent["bolts"]["gage"]) == (3000, 55)
    assert (sent["gusset"], sent["factors"]) == ({"count": 1}, {"gamma_m0": 1.1})
    for name in ("member_length", "bolts.gage", "gusset.count", "factors.gamma_m0"):
        assert field(page, name).is_visible()


def test_a_link_carries_every_input_of_a_brace(page):
    steel = {"grade": "S355"}
    brace = {
        "units": "si",
        "section": {"designation": "HSS127X127X12.7"},
        "steel": steel,
        "connected": "slotted",
        "welds": {"length": 200, "throat": 5, "full_size": False},
        "gusset": {"thickness": 20, "steel": steel, "unbraced_length": 90, "k": 0.7, "spread": 40},
        "covers": {"width": 60, "thickness": 8, "steel": steel, "weld_size": 6, "weld_length": 150},
        "compression": {"factored": 400},
        "work_line": "centroid",
        "shear_lag_method": "aisc",
    }
    assert _sent_by(page, f"{EUROCODE}&{urlencode([*_flat(brace)])}", "/en/1993/check") == brace
    assert _sent_by(page, copied_link(page), "/en/1993/check") == brace


def test_staggered_holes_survive_in_a_link(page):
    field(page, "joint").select_option("holes")
    for index, (x, y) in enumerate([("0", "1.25"), ("9", "1.25"), ("2", "3.25")]):
        if index:
            page.get_by_text("Add one").click()
        field(page, f"bolts.holes.{index}.x").fill(x)
        field(page, f"bolts.holes.{index}.y").fill(y)
    page.click("#working-fold summary")
    page.select_option("#shown-working", "all")
    shows(page, "#working", "3.18")  # 3.65 − (1.75 − 4/8) × 0.375
    link, other = copied_link(page), page.context.new_page()
    other.goto(link)
    other.click("#working-fold summary")
    other.select_option("#shown-working", "all")
    shows(other, "#working", "3.18")
    other.get_by_label("Remove 0").click()
    assert field(other, "bolts.holes.1.y").input_value() == "3.25"
