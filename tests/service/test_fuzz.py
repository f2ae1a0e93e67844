"""Seeded fuzzing of the parsers: each gives a value or a refusal.

Each test also holds that a share of its inputs is answered, since refusing all would pass otherwise.
"""

import html
import io
import json
import math
import os
import re
import zipfile
from contextlib import suppress
from random import Random

import msgspec
import pytest

from shearlag import schedule
from shearlag.core.calc.describe import fields_of
from shearlag.core.errors import Refusal
from shearlag.core.member import Bolts
from shearlag.core.sections import lookup, search
from shearlag.operations import CATALOGUE, batch
from shearlag.operations.typed import typed_value
from tests.core.generators import NAMES
from tests.rounds import in_rounds
from tests.service.schedules import legacy_workbook, open_document, text, workbook, written
from tests.service.test_exports import DETAILS, FRAMES

pytestmark = in_rounds(30, int(os.environ.get("FUZZ_ROUNDS", "200")))
PIECES = [*"0123456789xX/.,;- \"'\t\r\n\0=*[]{}()½⁄²٣×\u200b\ufeff", "1/0", "e999", "e-99", "nan"]
PIECES += ["9" * 400, "mm", "ft", "LLBB", "PL", "2L", "Pipe", "Mar", "\\ud800", "null", "<", "&"]


def mutated(random, original):
    characters = list(original)
    for _ in range(random.randint(1, 4)):
        at = random.randint(0, len(characters))
        characters[at : at + random.choice((0, 1, 1, 3))] = random.choice([*PIECES, "", ""])
    return "".join(characters)


def with_a_digit_changed(random, original):
    """Most of what `mutated` makes is refused at the first look. This reaches further."""
    at = random.choice([at for at, character in enumerate(original) if character.isdigit()])
    return f"{original[:at]}{random.randrange(10)}{original[at + 1 :]}"


def respelt(random, name):
    return random.choice((str.lower, str.upper))(name.replace("X", random.choice("xX×")))


def test_designations(rounds):
    random, found = Random(5), 0
    for turn in range(6 * rounds):
        name = random.choice([random.choice(NAMES), "PL3/8X5", "W200x31", "2L"])
        typed = (*[mutated] * 4, with_a_digit_changed, respelt)[turn % 6](random, name)[:100]
        search(typed)
        with suppress(Refusal):
            assert 0 < lookup(typed, random.choice(("us", "si"))).gross_area < math.inf
            found += 1
    assert found >= 0.75 * rounds


def test_typed_numbers(rounds):
    random, field, read = Random(6), fields_of(Bolts)["diameter"], 0
    for _ in range(50 * rounds):
        typed = mutated(
            random, random.choice(['1-1/8"', "1,250.5", "12'-6\"", "M20", "1e3 mm", ""])
        )
        with suppress(Refusal):
            assert math.isfinite(typed_value(typed, field, "us", mark=random.choice((None, ","))))
            read += 1
    assert read >= 50 * rounds / 10


def test_batch_items(rounds):
    random, answered = Random(7), 0
    for turn in range(15 * rounds):
        operation = random.choice(CATALOGUE)
        item = {
            "id": "A1",
            "operation": operation.path.format(edition=2016),
            "input": operation.example,
        }
        mutate = mutated if turn % 3 else with_a_digit_changed
        body = mutate(random, json.dumps({"items": [item]})).encode()
        with suppress(Refusal):
            items = batch.read_envelope(body, batch.BatchInput, batch.MAX_ITEMS).items
            results = msgspec.json.decode(
                b"".join(p for p in batch.answers(items, False) if isinstance(p, bytes))
            )["results"]
            assert len(results) == len(items) and all(r["status"] < 500 for r in results)
            answered += any(result["status"] == 200 for result in results)
    assert answered >= 2 * rounds


def assert_checked_or_refused(random, data, **options):
    """Whether any member was checked."""
    try:
        answer = written(data, "json", **options)
    except Refusal:
        return False
    assert b"internal_error" not in answer
    with suppress(Refusal):
        assert written(data, random.choice(["csv"] * 9 + ["xlsx"]), **options)
    return any(outcome["result"] for outcome in json.loads(answer)["results"])


def test_text_schedules(rounds):
    random, checked = Random(8), 0
    originals = text(), text(delimiter=";"), schedule.template().decode()
    for _ in range(3 * rounds):
        encoding = random.choice(("utf-8", "utf-8", "utf-16", "cp1252"))
        data = mutated(random, random.choice(originals)).encode(encoding, "replace")
        checked += assert_checked_or_refused(random, data[: random.choice((None, None, -1))])
    assert checked >= 3 * rounds / 5


@pytest.mark.parametrize("program", FRAMES)
def test_members_forces_and_details(program, rounds):
    random, (members, forces, sign, _) = Random(program), FRAMES[program]
    checked = 0
    for _ in range(rounds):
        tables = [members, forces, DETAILS]
        index = random.randrange(3)
        tables[index] = mutated(random, tables[index])
        own, forced, details = (table.encode(errors="replace") for table in tables)
        options = schedule.Options(forces=forced, details=details, tension=sign, method="lrfd")
        checked += assert_checked_or_refused(random, own, options=options)
    assert checked >= rounds / 3


def with_a_value_mutated(random, xml):
    """One text or attribute changes. The XML stays well formed, so its reader gets that far."""
    value = random.choice(list(re.finditer(r'(?<==")[^"]+(?=")|(?<=>)[^<>\s][^<>]*(?=<)', xml)))
    changed = html.escape(mutated(random, value[0]).replace("\0", ""))
    return xml[: value.start()] + changed + xml[value.end() :]


def ornate(book, sheet):
    sheet.merge_range("J2:J3", 100, book.add_format({"num_format": '0 "kips"'}))
    sheet.write_formula("H2", "=G2-1", None, 3)


@pytest.mark.parametrize(
    "part",
    [f"xl/{name}.xml" for name in ("worksheets/sheet1", "sharedStrings", "workbook", "styles")]
    + ["xl/_rels/workbook.xml.rels", "content.xml"],
)
def test_workbooks(part, rounds):
    random, data = Random(part), workbook(adjust=ornate) if "/" in part else open_document()
    with zipfile.ZipFile(io.BytesIO(data)) as original:
        parts = {name: original.read(name).decode() for name in original.namelist()}
    checked = 0
    for turn in range(rounds):
        damaged = (mutated if turn % 2 else with_a_value_mutated)(random, parts[part])
        out = io.BytesIO()
        with zipfile.ZipFile(out, "w") as archive:
            for name, content in parts.items():
                archive.writestr(name, damaged if name == part else content)
        checked += assert_checked_or_refused(random, out.getvalue())
    assert checked >= rounds / 5


def test_legacy_workbooks(rounds):
    random, original, checked = Random(9), legacy_workbook(), 0
    for _ in range(2 * rounds):
        data = bytearray(original)
        for _ in range(random.randint(1, 3)):
            data[random.randrange(8, len(data))] = random.randrange(256)
        checked += assert_checked_or_refused(random, bytes(data))
    assert checked >= 2 * rounds / 3
