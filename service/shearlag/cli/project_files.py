"""A project may hold hand edits that exist nowhere else, so the command never just replaces one."""

import re
from pathlib import Path

import msgspec

from shearlag.cli.inputs import is_json_object
from shearlag.cli.outputs import check_writable, whole_file
from shearlag.core.errors import InvalidInput
from shearlag.operations.decoding import MAX_BODY, as_utf8
from shearlag.project.document import Project, pieces_of

_OF_PROJECTS = re.compile(rb'"format"\s*:\s*\d|"title_block"\s*:')


def refuse_to_replace_projects(*targets: Path | None) -> None:
    for target in targets:
        if target and _holds_a_project(target):
            raise InvalidInput(
                f"{target.name} is a project, which results must not replace. Name another file."
            )


def check_backup(path: Path) -> None:
    """A project that is there may have to be kept, which is known only after the design."""
    if _holds_a_project(path):
        check_writable(_backup_of(path))


def write_project(project: Project, path: Path, sources: list[Path]) -> Path | None:
    """It returns where it kept the different project that was there, if there was one."""
    body, backup = b"".join(pieces_of(project)), None
    if _holds_a_project(path) and (old := path.read_bytes()) != body:
        backup = _backup_of(path)
        if any(backup.resolve() == source.resolve() for source in sources):
            raise InvalidInput(
                f"{path.name} would be kept as {backup.name}, which is an input. Name another file."
            )
        with whole_file(backup) as out:
            out.write(old)
    with whole_file(path) as out:
        out.write(body)
    return backup


def _backup_of(path: Path) -> Path:
    return path.with_name(f"{path.name}.bak")


def _holds_a_project(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        if not is_json_object(file):
            return False
        body = as_utf8(file.read(MAX_BODY))
    try:
        fields = msgspec.json.decode(body, type=dict[str, msgspec.Raw])
    except (ValueError, msgspec.DecodeError, RecursionError):
        # An edit may have broken its syntax.
        return bool(_OF_PROJECTS.search(body))
    return "members" in fields and fields.keys().isdisjoint(("verdict", "results"))
