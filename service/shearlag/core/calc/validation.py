"""Check plain data against an input type, and say what is wrong in an engineer's terms."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from difflib import get_close_matches
from itertools import chain, islice
from typing import Any, TypeVar

import msgspec
from msgspec import Struct, inspect
from msgspec.structs import replace

from shearlag.core.calc.describe import Field, fields_of
from shearlag.core.errors import InvalidInput, Refusal, TooLarge, quoted

S = TypeVar("S", bound=Struct)
# The search ends at one more than this, which shows that the list of faults is cut.
MOST_FAULTS = 100
_WIDE_RANGE = 1e4


def validate(data: object, struct: type[S], path: str = "") -> S:
    """`path` is where `data` lies in a larger input, such as members.3."""
    try:
        return msgspec.convert(data, struct)
    except (ValueError, OverflowError) as error:
        unexplained = InvalidInput(f"Invalid input: {error}.", field=path or None)
        raise together(_faults(data, struct, path)) or unexplained from None


def together(refusals: Iterable[Refusal]) -> Refusal | None:
    """A refusal that reads as the first of these, and has the faults of them all."""
    remaining = iter(refusals)
    first = next(remaining, None)
    if not isinstance(first, InvalidInput):
        return first
    faults = (fault for own in chain([first], remaining) for fault in own.faults or [own])
    whole = copy(first)
    whole.faults = list(islice(faults, MOST_FAULTS + 1))
    return whole


def unknown_field(name: str, known: list[str], prefix: str = "") -> InvalidInput:
    shown = quoted(prefix + name)
    nearest = get_close_matches(name[:60].lower(), known, n=1)
    advice = f"Did you mean {nearest[0]}?" if nearest else f"The fields are: {', '.join(known)}."
    return InvalidInput(
        f"There is no field {shown}. {advice}", field=shown.strip("'\""), suggestions=nearest
    )


def _faults(data: object, struct: type[Struct], path: str) -> Iterator[Refusal]:
    if not isinstance(data, dict):
        yield InvalidInput(
            f"{path or 'The input'} must be an object of named fields, not {_named(data)}.",
            field=path or None,
        )
        return
    fields, prefix = fields_of(struct), f"{path}." if path else ""
    for name in data:
        if name not in fields:
            yield unknown_field(str(name), list(fields), prefix)
    for name, field in fields.items():
        if name in data:
            if not _fits(data[name], field.annotation):
                yield from _field_faults(data[name], field, prefix + name)
        elif field.required:
            yield InvalidInput(
                f"{prefix}{name} is missing, and has no default. {field.description}.",
                field=prefix + name,
            )


def _field_faults(value: Any, field: Field, path: str) -> Iterator[Refusal]:
    """`value` is known not to fit."""
    entries = value if field.is_list and isinstance(value, list | tuple) else ()
    most = getattr(field.shape, "max_length", None) or len(entries)
    if field.nested and not field.is_list:
        yield from _faults(value, field.nested, path)
    elif field.nested and len(entries) > most:
        yield TooLarge(f"{path} has {len(entries)} entries; the limit is {most}.", field=path)
    elif field.nested and entries:
        for index, entry in enumerate(entries):
            if not _fits(entry, field.nested):
                yield from _faults(entry, field.nested, f"{path}.{index}")
    else:
        refusal = _ill_typed(value, field, path)
        if 0 < len(entries) <= most:
            refusal.faults = list(islice(_entry_faults(entries, field, path), MOST_FAULTS + 1))
        yield refusal


def _entry_faults(entries: Sequence[object], field: Field, path: str) -> Iterator[Refusal]:
    """Of a list of plain values."""
    shape = getattr(field.shape, "item_type", field.shape)
    one = replace(field, shape=shape.type if isinstance(shape, inspect.Metadata) else shape)
    least = getattr(field.shape, "min_length", None) or 1
    for index, entry in enumerate(entries):
        if not _fits([entry] * least, field.annotation):
            yield _ill_typed(entry, one, f"{path}.{index}")


def check_value(value: object, field: Field, path: str) -> None:
    if not _fits(value, field.annotation):
        raise _ill_typed(value, field, path)


def _ill_typed(value: object, field: Field, path: str) -> InvalidInput:
    expected = _expectation(value, field)
    return InvalidInput(f"{path} must be {expected}, not {_named(value)}.", field=path)


def _expectation(value: object, field: Field) -> str:
    """A wide range only keeps the arithmetic finite, so it is named where it was overstepped."""
    shape = field.shape
    if not isinstance(shape, inspect.FloatType) or shape.ge is None or shape.le is None:
        return field.expectation()
    least, most = _in_full(shape.ge), _in_full(shape.le)
    if shape.le < _WIDE_RANGE:
        return f"a number from {least} to {most}"
    if isinstance(value, bool) or not isinstance(value, int | float) or value != value:
        return "a number"
    return f"at least {least}" if value < shape.ge else f"at most {most}"


def _in_full(bound: float) -> str:
    return f"{bound:,.12f}".rstrip("0").rstrip(".")


def _fits(value: object, annotation: Any) -> bool:
    try:
        msgspec.convert(value, annotation)
    except (ValueError, OverflowError):
        return False
    return True


def _named(value: object) -> str:
    if isinstance(value, dict):
        return "an object"
    if isinstance(value, list | tuple):
        return "a list" if value else "an empty list"
    if value is None or isinstance(value, bool):
        return msgspec.json.encode(value).decode()
    return f"the text {quoted(value)}" if isinstance(value, str) else quoted(value)
