"""The page keeps an engineer's work: through views, units, standards, reloads, files and links."""

import json

import pytest

from tests.external.browser import axe_faults, choose, field, settled, shows

pytestmark = pytest.mark.external

_JOINT = {
    "section": {"designation": "L5X5X3/8"},
    "steel": {"grade": "A36"},
    "connected": "long_leg",
    "bolts": {
        "diameter": 0.75,
        "grade": "A325-N",
        "lines": 1,
        "per_line": 4,
        "pitch": 3,
        "end_distance": 1.5,
        "edge_distance": 2,
    },
    "gusset": {"thickness": 0.5, "steel": {"grade": "A36"}, "end_distance": 1.5},
}
# Four bolts hold 0.75 x 54 x 0.4418 x 4 = 71.6 kip, so 35 kip passes and 300 kip fails.
_PROJECT = {
    "format": 1,
    "standard": "aisc-2022",
    "units": "us",
    "title_block": {"project": "Depot"},
    "details": [{"name": "D1", **_JOINT}],
    "members": [
        {"id": "41", "detail": "D1", "demand": {"lrfd": 35}},
        {"id": "42", "detail": "D1", "demand": {"lrfd": 300, "asd": 200}},
    ],
}
_LINK = (
    "/#operation=/aisc/2016/check&units=si&section.designation=L5X5X3/8&steel.grade=A36"
    "&connected=long_leg&joint=welds&welds.length=254&welds.size=6&welds.fexx=482"
    "&gusset.thickness=12.7&gusset.steel.grade=A36&demand.lrfd=222.5"
)


def expect(locator):
    from playwright.sync_api import expect

    return expect(locator)


def open_file(page, project, encoding="utf-8"):
    content = json.dumps(project).encode(encoding)
    page.set_input_files("#project-file", {"name": "p.json", "mimeType": "", "buffer": content})
    shows(page, "#notice", "p.json")


def saved(page):
    with page.expect_download() as download:
        page.click("#save-project")
    return json.loads(download.value.path().read_text())


def enter_failing_brace(page):
    field(page, "bolts.pitch").fill("2-3/4")
    field(page, "demand.lrfd").fill("300 kip")
    shows(page, "#headline", "FAIL")
    settled(page)


def assert_failing_brace(page):
    expect(field(page, "bolts.pitch")).to_have_value("2-3/4")
    expect(field(page, "demand.lrfd")).to_have_value("300 kip")
    shows(page, "#headline", "FAIL")


def test_a_brace_survives_the_other_views_back_and_a_reload(page):
    enter_failing_brace(page)
    for tab in ("#to-project", "#to-calculator"):
        page.click(tab)
        expect(page.locator(tab)).to_have_attribute("aria-current", "page")
        page.click("#to-member")
        assert_failing_brace(page)
    page.go_back()
    expect(page.locator("#to-calculator")).to_have_attribute("aria-current", "page")
    page.go_forward()
    page.reload()
    assert_failing_brace(page)


def test_text_survives_a_reload_that_comes_before_its_reading(page):
    field(page, "demand.lrfd").fill("300 kip")
    page.reload()
    expect(field(page, "demand.lrfd")).to_have_value("300 kip")
    shows(page, "#headline", "FAIL")


def test_the_example_is_never_saved_and_its_force_is_never_taken(page):
    page.click("#save-project")
    shows(page, "#notice", "nothing to save")
    field(page, "bolts.per_line").fill("5")
    expect(field(page, "demand.lrfd")).to_have_value("")
    settled(page)
    [member] = saved(page)["members"]
    assert "demand" not in member
    assert "bolts.pitch" in member["starting"] and "bolts.per_line" not in member["starting"]


def test_undo_and_redo_take_a_field_at_a_time(page):
    enter_failing_brace(page)
    field(page, "bolts.pitch").fill("")
    field(page, "bolts.pitch").press_sequentially("3.25")
    settled(page)
    page.keyboard.press("Control+z")
    assert_failing_brace(page)
    page.click("#redo")
    expect(field(page, "bolts.pitch")).to_have_value("3.25")
    expect(page.locator("#redo")).to_be_disabled()


def test_units_and_standards_there_and_back_change_nothing(page):
    open_file(page, _PROJECT)
    page.goto("/#member/0")
    choose(page, "units", "si")
    expect(field(page, "demand.lrfd")).to_have_value("155.688")
    page.select_option("#operation", "/csa/s16/check")
    expect(field(page, "demand.factored")).to_have_value("155.688")
    metric = saved(page)
    assert metric["details"][0]["bolts"]["pitch"] == 76.2
    # 300 and 200 kip, at 4.4482216152605 kN each. The ASD force does not become a factored one.
    forces = {"factored": 1334.46648457815, "asd": 889.6443230521}
    assert metric["members"][1]["demand"] == pytest.approx(forces, rel=1e-14)
    page.select_option("#operation", "/aisc/{edition}/check")
    choose(page, "units", "us")
    assert saved(page) == _PROJECT


def test_a_saved_file_opens_as_it_was_typed(page):
    enter_failing_brace(page)
    project = saved(page)
    assert project["members"][0]["bolts"]["pitch"] == 2.75
    page.click("#new-project")
    expect(field(page, "bolts.pitch")).to_have_value("3")
    open_file(page, project, "utf-16")
    assert_failing_brace(page)
    assert saved(page) == project


def test_a_number_edited_in_the_file_wins_over_its_text(page):
    enter_failing_brace(page)
    project = saved(page)
    project["members"][0]["demand"]["lrfd"] = 20
    open_file(page, project)
    expect(field(page, "demand.lrfd")).to_have_value("20")
    expect(field(page, "bolts.pitch")).to_have_value("2-3/4")


def test_a_dropped_file_opens(page):
    page.evaluate(
        """text => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], "p.json"));
          document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        }""",
        json.dumps(_PROJECT),
    )
    shows(page, "#notice", "Opened p.json")
    assert saved(page) == _PROJECT


def test_a_file_that_is_refused_leaves_the_work(page):
    enter_failing_brace(page)
    open_file(page, _PROJECT | {"format": 2})
    shows(page, "#notice", "later release")
    assert_failing_brace(page)
    assert axe_faults(page) == []


def test_malformed_members_open_as_errors(page):
    members = [None, {"id": 7, "typed": 5, "bolts": "many"}, *_PROJECT["members"]]
    open_file(page, _PROJECT | {"members": members})
    assert len(saved(page)["members"]) == 4
    for index in (0, 1):
        page.goto(f"/#member/{index}")
        page.locator("#problem").wait_for()


def test_new_asks_before_it_replaces_unsaved_work_and_can_be_undone(page):
    enter_failing_brace(page)
    page.once("dialog", lambda dialog: dialog.dismiss())
    page.click("#new-project")
    assert_failing_brace(page)
    page.once("dialog", lambda dialog: dialog.accept())
    page.click("#new-project")
    expect(field(page, "bolts.pitch")).to_have_value("3")
    page.click("#undo")
    assert_failing_brace(page)


def test_a_link_becomes_the_work_when_there_is_none(page):
    page.goto(_LINK)
    field(page, "demand.lrfd").fill("2000")
    shows(page, "#headline", "FAIL")
    page.reload()
    expect(field(page, "demand.lrfd")).to_have_value("2000")
    expect(field(page, "welds.length")).to_have_value("254")
    expect(page.locator("#link-banner")).to_be_hidden()


def test_a_link_leaves_the_work_alone_until_it_is_added(page):
    open_file(page, _PROJECT)
    page.goto(_LINK)
    expect(field(page, "demand.lrfd")).to_have_value("222.5")
    field(page, "welds.length").fill("304.8")
    settled(page)
    assert axe_faults(page) == []
    assert saved(page) == _PROJECT
    page.click("#to-member")
    expect(field(page, "demand.lrfd")).to_have_value("35")
    page.go_back()
    page.click("#add-link")
    shows(page, "#notice", "AISC 360-22")
    expect(field(page, "welds.length")).to_have_value("12")
    project = saved(page)
    detail, member = project["details"].pop(), project["members"].pop()
    assert detail["gusset"]["thickness"] == 0.5 and "section" not in detail
    assert member["detail"] == detail["name"] != "D1"
    assert member["demand"] == {"lrfd": pytest.approx(222.5 / 4.4482216152605)}
    assert project == _PROJECT


def test_a_link_without_units_is_refused(page):
    page.goto(_LINK.replace("&units=si", ""))
    shows(page, "#notice", "does not say whether its units")


def test_two_tabs_build_on_each_others_work(page):
    enter_failing_brace(page)
    other = page.context.new_page()
    other.goto("/")
    assert_failing_brace(other)
    field(other, "gusset.thickness").fill("5/8")
    expect(field(page, "gusset.thickness")).to_have_value("5/8")
    # Typing in one tab before the other has stored its reading is a conflict, as in the next test.
    settled(other)
    settled(page)
    field(page, "bolts.per_line").fill("7")
    expect(field(other, "bolts.per_line")).to_have_value("7")
    expect(field(other, "gusset.thickness")).to_have_value("5/8")
    field(page, "gusset.width").press_sequentially("12.125", delay=130)
    expect(field(other, "gusset.width")).to_have_value("12.125")
    for tab in (page, other):
        expect(tab.locator("#notice")).to_be_empty()


def test_a_tab_that_is_behind_does_not_overwrite(page):
    behind = page.context.new_page()
    behind.add_init_script("window.BroadcastChannel = class { postMessage() {} }")
    behind.goto("/")
    shows(behind, "#headline", "PASS")
    enter_failing_brace(page)
    field(behind, "demand.lrfd").fill("11")
    shows(behind, "#notice", "Another tab")
    assert_failing_brace(behind)
    page.reload()
    assert_failing_brace(page)
    behind.click("#undo")
    expect(field(behind, "demand.lrfd")).to_have_value("11")


def test_a_browser_that_stores_nothing_says_so(page):
    expect(page.locator("#not-kept")).to_be_hidden()
    page.add_init_script("indexedDB.open = () => { throw new DOMException('', 'SecurityError') }")
    page.reload()
    expect(page.locator("#not-kept")).to_be_visible()
    enter_failing_brace(page)
    assert saved(page)["members"][0]["demand"] == {"lrfd": 300}


def test_an_address_of_nothing_leads_to_the_project(page):
    open_file(page, _PROJECT)
    for address in ("#member/9", "#detail/9", "#schedule"):
        page.goto("/#member/0")
        expect(page.locator("#project-view")).to_be_hidden()
        page.goto(f"/{address}")
        expect(page.locator("#project-view")).to_be_visible()
