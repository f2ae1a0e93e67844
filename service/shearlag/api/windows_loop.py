"""The event loop for several workers on Windows.

Windows' own loop cannot share a listening socket between processes, so uvicorn falls back on
select(). There that call takes at most 512 sockets, and one more would end the worker.
"""

import asyncio
import select
import selectors
import time

_MOST_SOCKETS = 500
# Only one group could be waited on, so with several each is asked in turn, this often.
_POLL_SECONDS = 0.001


class _GroupSelector(selectors.SelectSelector):
    def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
        if len(self.get_map()) <= _MOST_SOCKETS:
            return super().select(timeout)
        keys = list(self.get_map().values())
        ready = []
        for start in range(0, len(keys), _MOST_SOCKETS):
            ready += _ready_among(keys[start : start + _MOST_SOCKETS])
        if not ready and (timeout is None or timeout > 0):
            time.sleep(_POLL_SECONDS)
        return ready


def _ready_among(keys: list[selectors.SelectorKey]) -> list[tuple[selectors.SelectorKey, int]]:
    readers = [key.fd for key in keys if key.events & selectors.EVENT_READ]
    writers = [key.fd for key in keys if key.events & selectors.EVENT_WRITE]
    # Windows reports a connection that failed in the third list alone.
    readable, writable, failed = select.select(readers, writers, writers, 0)
    events = dict.fromkeys(readable, selectors.EVENT_READ)
    for fd in (*writable, *failed):
        events[fd] = events.get(fd, 0) | selectors.EVENT_WRITE
    return [(key, events[key.fd]) for key in keys if key.fd in events]


def new_loop() -> asyncio.AbstractEventLoop:
    return asyncio.SelectorEventLoop(_GroupSelector())
