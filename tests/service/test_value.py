import pytest

CASE2 = "operation=/aisc/2016/case2&x_bar=1&length=4"
ANGLE = (
    "operation=/aisc/2022/check&units=us&section.designation=L5X5X3/8&steel.grade=A36"
    "&connected=long leg&bolts.diameter=3/4&bolts.lines=1&bolts.per_line=4&bolts.pitch=3"
)
HOLES = (
    "operation=/aisc/2022/net-area&units=us&gross_area=4&thickness=1&bolt_diameter=0,75"
    "&holes.1.x=0&holes.1.y=5&holes.0.x=0&holes.0.y=2"
)


@pytest.mark.parametrize(
    ("query", "text"),
    [
        (f"{CASE2}&select=u", "0.75"),
        (f"{ANGLE}&select=strength.lrfd", "118.26"),
        (f"{ANGLE}&select=governs.lrfd&welds.length=", "yielding"),
        (f"{ANGLE}&select=passes&demand.lrfd=1.2E%2B02", "false"),
        (f"{ANGLE}&select=cases.case=8.u", "0.8"),
        (f"{ANGLE}&select=warnings", ""),
        (f"{HOLES}&select=net_area", "2.25"),
        (f"{HOLES}&select=path", "0, 1"),
    ],
)
def test_one_value_as_text(server, query, text):
    response = server.get(f"/value?{query}")
    assert (response.text, response.headers["content-type"]) == (text, "text/plain; charset=utf-8")


@pytest.mark.parametrize(
    ("query", "status", "field"),
    [
        (CASE2, 400, "select"),
        (f"{CASE2}&select=uu", 400, "select"),
        (f"{CASE2}&select=u&length=5", 400, "length"),
        (f"{CASE2}&select=u&lenght=", 400, "lenght"),
        (f"{ANGLE}&select=u&demand.lrfd=1,250", 400, "demand.lrfd"),
        (f"{ANGLE}&select=u&demand=3", 400, "demand"),
        (f"{ANGLE}&select=strength", 422, "select"),
        (f"{ANGLE}&select=block_shear.lrfd", 422, "select"),
        (f"{HOLES}&select=path&holes.500.x=1", 413, "holes"),
        ("operation=/health&select=u", 404, "operation"),
    ],
)
def test_refusals(server, query, status, field):
    response = server.get(f"/value?{query}")
    assert (response.status_code, response.json()["field"]) == (status, field)


def test_warnings_travel_in_a_header(server):
    response = server.get("/value?operation=/box/eta&area_ratio=3&select=eta")
    assert response.headers["x-warnings"] == "outside_tested_range"
