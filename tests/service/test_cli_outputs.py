"""An output that cannot be written is refused before the work, and nothing else is touched."""

import errno
import os
from pathlib import Path

import pytest

from shearlag.cli import check, design, main, outputs
from tests.service.schedules import text

EVERY_OUTPUT = [
    ("check", "-o", "out.xlsx"),
    ("check", "--report", "out.html"),
    ("design", "-o", "out.json"),
    ("design", "-o", "out.xlsx"),
    ("design", "--details-out", "out.csv"),
    ("design", "--report", "out.html"),
]


def run(command, *options):
    return main([command, "in.csv", "--standard", "aisc-2022", "--units", "us", *options])


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("in.csv").write_bytes(text().encode())


@pytest.fixture
def no_work(monkeypatch):
    for module in (check, design):
        monkeypatch.setattr(module, "read_input", lambda *_: pytest.fail("The work began."))


@pytest.fixture
def held(monkeypatch):
    """Names that Excel holds: Windows lets others read such a file, and not write it."""
    names, real = set(), Path.open

    def opened(path, mode="r", *arguments, **options):
        if path.name in names and mode not in ("r", "rb"):
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return real(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", opened)
    return names


@pytest.mark.parametrize(("command", "option", "name"), EVERY_OUTPUT)
def test_one_that_is_open_in_excel(no_work, held, capsys, command, option, name):
    Path(name).write_bytes(b"old")
    held.add(name)
    assert run(command, option, name) == 2
    said = capsys.readouterr().err
    assert f"{name} cannot be written" in said and "open in Excel" in said
    assert Path(name).read_bytes() == b"old"


def test_the_copy_of_a_project_is_an_output_too(no_work, held, capsys):
    for name in ("out.json", "out.json.bak"):
        Path(name).write_bytes(b'{"format": 1, "members": []}')
    held.add("out.json.bak")
    assert run("design", "-o", "out.json") == 2
    assert "out.json.bak cannot be written" in capsys.readouterr().err


def test_one_in_a_folder_that_is_closed_to_writing(no_work, held, capsys):
    held.add("out.csv")
    assert run("check", "-o", "out.csv") == 2
    assert capsys.readouterr().err.endswith("cannot be written (Permission denied).\n")


def test_one_that_is_a_folder(no_work, capsys):
    Path("out.html").mkdir()
    assert run("check", "--report", "out.html") == 2
    assert "is a folder" in capsys.readouterr().err


def test_one_that_is_the_input_by_another_name(no_work, capsys):
    os.link("in.csv", "out.csv")
    assert run("check", "-o", "out.csv") == 2
    assert "must be different files" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["AUX.csv", "nul.xlsx", "Com1.old.csv", "con .csv", "rev 1:2.csv"])
def test_a_name_that_is_no_file_on_windows(no_work, monkeypatch, capsys, name):
    monkeypatch.setattr(outputs, "IS_WINDOWS", True)
    assert run("check", "-o", name) == 2
    assert f"Windows allows no file named {name}" in capsys.readouterr().err


def test_trying_the_outputs_changes_nothing(monkeypatch):
    monkeypatch.setattr(outputs, "IS_WINDOWS", True)
    Path("connections.csv").write_bytes(b"old")
    os.utime("connections.csv", (1e9, 1e9))
    outputs.check_targets([Path("in.csv")], Path("connections.csv"), Path("auxiliary.html"))
    assert sorted(os.listdir()) == ["connections.csv", "in.csv"]
    assert Path("connections.csv").stat().st_mtime == 1e9


def test_one_that_is_opened_during_the_work(held, monkeypatch, capsys):
    Path("out.csv").write_bytes(b"old")
    read = check.read_input
    monkeypatch.setattr(check, "read_input", lambda *given: held.add("out.csv") or read(*given))
    assert run("check", "-o", "out.csv") == 2
    assert "open in Excel" in capsys.readouterr().err


@pytest.fixture
def full_disk(monkeypatch):
    def copy_a_part(source, target):
        target.write(source.read(100))
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(outputs.shutil, "copyfileobj", copy_a_part)


def test_a_disk_that_fills_leaves_no_part_of_the_results(full_disk, capsys):
    assert run("check", "-o", "out.csv") == 2
    assert "out.csv cannot be written (No space left on device)" in capsys.readouterr().err
    assert Path("out.csv").read_bytes() == b""


@pytest.mark.parametrize(("command", "option", "name"), EVERY_OUTPUT)
def test_a_disk_that_fills_spares_the_earlier_file(full_disk, capsys, command, option, name):
    Path(name).write_bytes(b"old")
    assert run(command, option, name) == 2
    assert "It still holds what it held before." in capsys.readouterr().err
    assert Path(name).read_bytes() == b"old"
    assert sorted(os.listdir()) == ["in.csv", name]


def test_an_earlier_file_is_replaced_whole():
    run("check", "-o", "fresh.csv")
    Path("out.csv").write_bytes(b"old" * 100_000)
    run("check", "-o", "out.csv")
    assert Path("out.csv").read_bytes() == Path("fresh.csv").read_bytes() != b""
    assert sorted(os.listdir()) == ["fresh.csv", "in.csv", "out.csv"]
