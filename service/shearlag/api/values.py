"""POST /values/read."""

import asyncio
from functools import partial

import msgspec

from shearlag.api.exchange import JSON, Exchange
from shearlag.api.faults import query_of
from shearlag.api.queries import NoQuery
from shearlag.operations.decoding import decode
from shearlag.operations.reading import ReadValues, TextsToRead, read_text

_read = partial(decode, decoder=msgspec.json.Decoder(TextsToRead))
_TEXTS_IN_A_TURN = 50


async def read_values(exchange: Exchange) -> None:
    await query_of(exchange, NoQuery, _read)
    wanted, values = _read(await exchange.body()), []
    for count, typed in enumerate(wanted.values, 1):
        values.append(read_text(typed, wanted.units))
        if count % _TEXTS_IN_A_TURN == 0:
            await asyncio.sleep(0)
    await exchange.reply(msgspec.json.encode(ReadValues(values)), JSON)
