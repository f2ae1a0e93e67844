"""The box cantilever and the comparison of wide flanges, in real Chromium."""

import pytest

from tests.external.browser import axe_faults, field, settled, shows


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()
    shows(page, "#flange-links [aria-current]", name)
    settled(page)


def test_box_pier_leads_to_the_cantilever(page):
    assert page.locator("#flange-links").is_hidden()
    page.click("#to-calculator")
    follow(page, "Along a cantilever")
    shows(page, "#answer svg", "1.241")  # 1 + 3 × 1.7345/(3.6 × 6)
    assert page.locator("#plot svg").count() == 0
    field(page, "span_ratio").fill("12")
    shows(page, "#answer svg", "1.120")
    box = page.locator("#answer table").bounding_box()
    assert box["y"] + box["height"] <= 768
    assert axe_faults(page) == []


def test_box_pier_leads_to_every_method_and_to_each_rule(page):
    page.click("#to-calculator")
    follow(page, "Every method")
    for width in ("2064 mm", "2000 mm", "2197 mm"):  # 0.86 b, L/5 and b/(1 + 6.4 × 0.12²)
        shows(page, "#answer svg", width)
    field(page, "area_ratio").fill("")
    shows(page, "#headline", "2000 to 2197 mm")
    shows(page, "#headline", "by 3 of 4 methods")
    shows(page, "#answer svg", "no answer")
    field(page, "units").select_option("us")
    shows(page, "#headline", "78.7 to 86.5 in")
    assert axe_faults(page) == []
    follow(page, "Japan")
    shows(page, "#headline", "785")  # (1.06 − 0.32 + 0.045) × 1000
    shows(page, "#answer .warning", "Japan's rule")
    follow(page, "Korea")
    shows(page, "#headline", "2000")
    follow(page, "Across a flange")
    shows(page, "#plot", "η against S")


@pytest.mark.parametrize("path", ["/box/cantilever", "/box/compare"])
def test_the_pictures_can_be_read_on_a_phone(page, path):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"/#operation={path}")
    page.locator("#answer .half svg").first.wait_for()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    scales = page.locator("#answer svg").evaluate_all("all => all.map(s => s.getScreenCTM().a)")
    assert 12 * min(scales) > 9.5  # The lettering's height in pixels.
