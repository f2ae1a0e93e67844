"""A request's query and its body, read so that the faults of both come in one answer."""

from collections.abc import Callable
from typing import TypeVar

from shearlag.api.aside import read_body
from shearlag.api.exchange import Exchange
from shearlag.api.queries import read_query
from shearlag.core.calc.fields import Input
from shearlag.core.calc.validation import together
from shearlag.core.errors import InvalidInput, Refusal

Q = TypeVar("Q", bound=Input)


async def query_of(exchange: Exchange, struct: type[Q], read: Callable[[bytes], object]) -> Q:
    """`read` is called only if the query is refused, to find what else is wrong."""
    try:
        return read_query(exchange.scope["query_string"], struct)
    except InvalidInput as in_query:
        try:
            await read_body(exchange, read)
        except InvalidInput as in_body:
            raise together([in_query, in_body]) or in_query from None
        except Refusal:
            pass  # It has another status, and the query's fault came first.
        raise
