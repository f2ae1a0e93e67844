from io import BytesIO

import openpyxl

from tests.service.schedules import outcomes

PROJECT = {
    "standard": "aisc-2022",
    "units": "us",
    "title_block": {"project": "=Depot", "job": "114"},
    "details": [
        {
            "name": "D1",
            "section": {"designation": "L5X5X3/8"},
            "steel": {"grade": "A36"},
            "connected": "long_leg",
            "bolts": {"diameter": 0.75, "grade": "A325-N", "lines": 1, "per_line": 4, "pitch": 3},
        }
    ],
    "members": [
        {"id": "41", "detail": "D1", "demand": {"lrfd": 40}},
        {"id": "42", "detail": "D1", "bolts": {"per_line": 2}, "demand": {"lrfd": 40}},
    ],
}


def test_the_workbook_has_the_title_block_and_each_joint(server):
    answer = server.post("/project/workbook", json=PROJECT)
    sheet = openpyxl.load_workbook(BytesIO(answer.content))["Project"]
    rows = {row[0].value: row[1] for row in sheet.iter_rows()}
    assert (rows["Project"].value, rows["Project"].data_type) == ("=Depot", "s")
    assert rows["Job"].value == "114"
    assert "Bolt diameter: 0.75 in" in rows["D1"].value and "long leg" in rows["D1"].value
    assert rows["42"].value.endswith("line: 2") and "41" not in rows


def test_checked_again_it_lends_no_member_a_joint(server):
    """Two bolts hold 35.8 kip and four hold 71.6, so member 42 would pass with its detail's."""
    found = outcomes(server.post("/project/workbook", json=PROJECT).content)
    assert [(each["id"], each.get("result")) for each in found] == [("41", None), ("42", None)]


def test_a_client_that_knows_only_plain_bytes_gets_the_same_workbook(server):
    plain = "application/octet-stream"
    answer = server.post("/project/workbook", json=PROJECT, headers={"Accept": plain})
    assert answer.headers["content-type"] == plain
    assert openpyxl.load_workbook(BytesIO(answer.content))["Members"]["A2"].value == "41"
