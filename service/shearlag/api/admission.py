"""A few places for the requests that need much memory. The rest wait, or are told to retry."""

import asyncio

from shearlag.api.errors import Busy

_LONGEST_WAIT = 30


class Admission:
    def __init__(self, places: int, queue: int) -> None:
        self._places = asyncio.Semaphore(places)
        self._queue_room = queue

    async def enter(self) -> None:
        busy = Busy("The service is busy with other large requests. Try again in a few seconds.")
        if self._places.locked() and self._queue_room == 0:
            raise busy
        self._queue_room -= 1
        try:
            async with asyncio.timeout(_LONGEST_WAIT):
                await self._places.acquire()
        except TimeoutError:
            raise busy from None
        finally:
            self._queue_room += 1

    def leave(self) -> None:
        self._places.release()
