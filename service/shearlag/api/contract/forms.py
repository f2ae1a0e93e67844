"""The contract's entries for the routes that help a form."""

from typing import TYPE_CHECKING

from shearlag.operations.reading import ReadValues, TextsToRead

if TYPE_CHECKING:
    from shearlag.api.contract.routes import _Paths

_TEXTS = [
    {"field": "bolts.diameter", "text": "M16"},
    {"field": "bolts.pitch", "text": "3", "units": "us"},
    {"operation": "/aisc/2016/case2", "field": "length", "text": '9"'},
]


def add_forms(table: "_Paths") -> None:
    table.add(
        "/values/read",
        "read_values",
        "lookup",
        "Read typed values",
        "Each text is read as a schedule's cell is, and converted to the request's units. One "
        "that cannot be read, or is outside its field's range, has its error, and the others are "
        "answered.",
        table.json(ReadValues),
        table.json(TextsToRead, {"units": "si", "values": _TEXTS}),
    )
