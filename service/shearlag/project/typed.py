"""What the page keeps beside an entry's numbers: the text as typed, and what was never given."""

from typing import TypeVar

from msgspec import Struct
from msgspec.structs import replace

from shearlag.core.errors import InvalidInput, quoted
from shearlag.project.document import Detail, Member

Entry = TypeVar("Entry", Detail, Member)


def unread_text(entry: Detail | Member | None) -> InvalidInput | None:
    """Without the value that was typed, a default or a detail's value would stand in for it."""
    if entry is None or not entry.typed:
        return None
    for typed in entry.typed:
        if typed.text.strip() and _value_at(entry, typed.field) is None:
            place = f" of detail {entry.name[:40]}" if isinstance(entry, Detail) else ""
            return InvalidInput(
                f"{quoted(typed.text)} was typed for {typed.field}{place}, and has not been read "
                "as a value. Correct it on the page, or give the value in the file.",
                field=typed.field,
            )
    return None


def without_stale_text(before: Entry, after: Entry) -> Entry:
    """A field that has changed is neither what was typed nor a starting value."""

    def is_unchanged(field: str) -> bool:
        return _value_at(before, field) == _value_at(after, field)

    if not (after.typed or after.starting):
        return after
    typed = [each for each in after.typed or () if is_unchanged(each.field)]
    starting = [field for field in after.starting or () if is_unchanged(field)]
    return replace(after, typed=typed or None, starting=starting or None)


def _value_at(entry: Struct, field: str) -> object:
    value: object = entry
    for part in field.split("."):
        if isinstance(value, Struct) and part in value.__struct_fields__:
            value = getattr(value, part)
        elif isinstance(value, list | tuple) and part.isdecimal() and int(part) < len(value):
            value = value[int(part)]
        else:
            return None
    return value
