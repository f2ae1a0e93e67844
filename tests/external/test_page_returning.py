"""Going there and back, with a reload between, gives the same joint, in real Chromium."""

import pytest

from tests.external.browser import choose, field, settled
from tests.external.links import WELDED
from tests.external.test_page_keeping import enter_failing_brace, expect, open_file, saved

pytestmark = pytest.mark.external

_SHAPE = "section.designation"


def _enter(page, name, text):
    field(page, name).fill(text)
    settled(page)


def _reload(page):
    settled(page)
    page.reload()
    settled(page)


def _project(members, details=()):
    return {"standard": "aisc-2022", "units": "us", "details": [*details], "members": members}


@pytest.mark.parametrize(
    ("typed", "metric"),
    [("PL1X6", "PL25.4X152.4"), ("pl 1/2x6", "PL12.7X152.4"), ("rod 1", "RB25.4")],
)
def test_a_plate_or_rod_keeps_its_size_in_other_units(page, typed, metric):
    _enter(page, _SHAPE, typed)
    choose(page, "units", "si")
    expect(field(page, _SHAPE)).to_have_value(metric)
    _reload(page)
    assert saved(page)["members"][0]["section"] == {"designation": metric}
    choose(page, "units", "us")
    expect(field(page, _SHAPE)).to_have_value(typed)


def test_every_plate_of_a_project_keeps_its_size(page):
    plates = [{"section": {"designation": name}} for name in ("PL10X100", "PL12X150", "PL20X200")]
    project = _project(plates[:2], [{"name": "D1", **plates[2]}]) | {"units": "si"}
    open_file(page, project)
    page.select_option("#project-units", "us")
    page.goto("/#member/0")
    settled(page)
    inches = saved(page)
    for entry, sizes in zip(
        [*inches["members"], *inches["details"]], [(10, 100), (12, 150), (20, 200)], strict=True
    ):
        named = entry["section"]["designation"].removeprefix("PL").split("X")
        assert [25.4 * float(size) for size in named] == pytest.approx(sizes, rel=1e-5)
    choose(page, "units", "si")
    expect(field(page, _SHAPE)).to_have_value("PL10X100")
    settled(page)
    assert saved(page)["details"][0]["section"] == {"designation": "PL20X200"}


def test_bolts_that_were_set_aside_survive_the_project_view_and_a_reload(page):
    _enter(page, "bolts.pitch", "2-3/4")
    choose(page, "joint", "welds")
    _enter(page, "welds.length", "9 1/2")
    page.click("#to-project")
    page.click("#to-member")
    _reload(page)
    choose(page, "joint", "bolts")
    expect(field(page, "bolts.pitch")).to_have_value("2-3/4")
    _reload(page)
    choose(page, "joint", "welds")
    expect(field(page, "welds.length")).to_have_value("9 1/2")


def test_what_was_set_aside_does_not_pass_to_another_project(page):
    _enter(page, "bolts.pitch", "2-3/4")
    choose(page, "joint", "welds")
    settled(page)
    saved(page)
    open_file(page, _project([{"section": {"designation": "L4X4X1/2"}, "welds": {"length": 8}}]))
    expect(field(page, "welds.length")).to_have_value("8")
    choose(page, "joint", "bolts")
    expect(field(page, "bolts.pitch")).to_have_value("")


def test_what_was_set_aside_follows_its_member_when_another_is_deleted(page):
    open_file(page, _project([{"id": str(n), "bolts": {"pitch": n}} for n in (3, 4, 5)]))
    page.goto("/#member/1")
    choose(page, "joint", "welds")
    page.evaluate(
        """async () => (await import("/static/store/store.js")).change("the deletion", (state) => (
          { ...state, project: { ...state.project, members: state.project.members.slice(1) } }))"""
    )
    page.goto("/#member/0")
    expect(page.locator("#mark")).to_have_value("4")
    choose(page, "joint", "bolts")
    expect(field(page, "bolts.pitch")).to_have_value("4")


def test_the_starting_joint_comes_back_after_a_reload(page):
    _enter(page, "demand.lrfd", "50")
    before = saved(page)["members"][0]
    page.select_option("#operation", "/en/1993/check")
    expect(field(page, "bolts.grade")).to_have_value("8.8")
    _reload(page)
    page.select_option("#operation", "/aisc/{edition}/check")
    settled(page)
    _enter(page, _SHAPE, "W8X31")
    _reload(page)
    _enter(page, _SHAPE, "L5X5X3/8")
    after = saved(page)["members"][0]
    for part in ("steel", "connected", "bolts", "gusset"):
        assert after[part] == before[part]


def test_changes_to_a_link_survive_a_reload_and_are_declared(page):
    enter_failing_brace(page)
    own = saved(page)
    page.goto(WELDED)
    page.locator("#link-banner").wait_for()
    settled(page)
    expect(page.locator("#link-edited")).to_be_hidden()
    _enter(page, "demand.lrfd", "77 kip")
    _reload(page)
    expect(field(page, "demand.lrfd")).to_have_value("77 kip")
    expect(page.locator("#link-edited")).to_be_visible()
    assert saved(page) == own


def test_working_and_paper_survive_a_reload(page):
    page.select_option("#sheet-working", "all")
    page.get_by_text("The sheet's title block").click()
    page.select_option("#sheet-paper", "a4")
    _reload(page)
    assert page.input_value("#shown-working") == "all"
    with page.expect_request("**/report") as sent:
        page.click("#save-pdf")
    assert sent.value.post_data_json.items() >= {"working": "all", "paper": "a4"}.items()
