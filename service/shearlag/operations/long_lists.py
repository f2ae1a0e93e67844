"""A JSON list that is too long is found without building it.

The decoder checks a list's length only at its end, and no other thread runs while it builds
millions of entries. A tuple's decoder stops at the first entry that does not fit.
"""

from functools import cache
from types import GenericAlias
from typing import Annotated, Any

import msgspec
from msgspec import Meta, Raw

# A list with no more entries than this is built in a few milliseconds.
QUICK_VALUES = 200_000
# No entry fits this type, since no number lies within its bounds.
_Nothing = Annotated[int, Meta(ge=1, le=0)]


def is_longer(entries: Raw, limit: int) -> bool:
    """False for anything that is no list."""
    if len(entries) <= 2 * limit:
        return False
    try:
        _decoder(limit).decode(entries)
    except (ValueError, RecursionError) as error:
        return str(error).endswith(f"`$[{limit}]`")
    return True


@cache
def _decoder(limit: int) -> msgspec.json.Decoder[Any]:
    return msgspec.json.Decoder(GenericAlias(tuple, (Raw,) * limit + (_Nothing,)))
