"""Links that open a member on the page."""

WELDED = (
    "/#operation=/aisc/2022/check&units=us&section.designation=L5X5X3/8&steel.grade=A36"
    "&connected=long_leg&welds.length=12&welds.size=0.25&welds.fexx=70&gusset.thickness=0.5"
    "&gusset.steel.grade=A36&demand.lrfd=60"
)
TUBE = WELDED.replace("L5X5X3/8", "HSS6X6X3/8").replace("long_leg", "slotted")
EUROCODE = "/#operation=/en/1993/check"


def copied_link(page):
    page.click("#copy-link")
    page.locator("#copy-text", has_text="#operation=").wait_for()
    return page.inner_text("#copy-text")
