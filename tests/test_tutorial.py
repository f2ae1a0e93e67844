"""The tutorial's commands, run on its files, print what it shows and make the PDF it describes."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from shearlag.cli import main
from tests.sheets import pages_of

ROOT = Path(__file__).parent.parent
TUTORIAL = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
STEPS = re.findall(r"```sh\nshearlag (.*?)```.*?```text\n(.*?)```", TUTORIAL, re.DOTALL)


@pytest.fixture
def follow(tmp_path, monkeypatch, capsys):
    """Runs a step, compares its output with the tutorial's, and gives its exit status."""
    folder = ROOT / re.search(r"^cd (.*)", TUTORIAL, re.MULTILINE)[1]
    for table in folder.glob("*.csv"):
        shutil.copy(table, tmp_path)
    monkeypatch.chdir(tmp_path)

    def run(command, shown):
        status = main(shlex.split(command.replace("\\\n", "")))
        printed = [line.split() for line in capsys.readouterr().out.splitlines()]
        assert [line for line in shown.splitlines() if line.split() not in printed] == []
        return status

    return run


def test_no_command_is_left_untested():
    assert len(STEPS) == len(re.findall("^shearlag check", TUTORIAL, re.MULTILINE)) == 2


def test_two_bolts_fail(follow):
    # They carry 2 x 0.75 x 54 x 0.4418 = 35.78 kips, against 42.
    assert follow(*STEPS[0]) == 1


def test_three_bolts_pass_and_give_the_pdf(follow, tmp_path):
    assert follow(*STEPS[1]) == 0
    assert (tmp_path / "checked.xlsx").exists()
    findings, angles, tubes, members = pages_of((tmp_path / "sheets.pdf").read_bytes())
    title_block = ("Brace joints", "Depot", "2417", "Prepared by", "Checked by")
    assert all(words in findings for words in ("Verdict: PASS", *title_block))
    # The Whitmore width is 2 x 6 x tan 30 = 6.93 in.
    assert "at least 6.93 in wide" in angles
    assert "Unconfirmed" in tubes
    assert "Unconfirmed" not in angles
    assert all("Assumed" in sheet and "Not checked" in sheet for sheet in (angles, tubes))
    assert all(mark in members for mark in ("101", "102", "103", "104"))
