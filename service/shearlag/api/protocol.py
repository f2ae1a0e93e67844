"""Uvicorn's HTTP protocol, with the two failures that happen before the application is called."""

import asyncio
import os

import msgspec
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from shearlag.api.errors import PROBLEM
from shearlag.api.settings import read_settings
from shearlag.core.errors import InvalidInput
from shearlag.operations.problems import problem_of

_STALL_SECONDS = read_settings(os.environ).stall_seconds
_MAX_HEAD = 128 * 1024


class Protocol(HttpToolsProtocol):
    _head_bytes = 0

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._patrol = self.loop.call_later(_STALL_SECONDS, self._drop_if_stalled, None)

    def connection_lost(self, exc: Exception | None) -> None:
        self._patrol.cancel()
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        cycle = self.cycle
        between_requests = cycle is None or not cycle.more_body
        super().data_received(data)
        # The parser keeps headers of any length.
        in_head = between_requests and self.cycle is cycle
        self._head_bytes = self._head_bytes + len(data) if in_head else 0
        if self._head_bytes > _MAX_HEAD and not self.transport.is_closing():
            self.send_400_response("")

    def on_message_complete(self) -> None:
        super().on_message_complete()
        if self.cycle is not None:
            self.cycle.more_body = False

    def _drop_if_stalled(self, before: object) -> None:
        """Drop a client that has not finished its headers, or its reading, in a whole period."""
        between_requests = self.cycle is None or self.cycle.response_complete
        idle = self.timeout_keep_alive_task is not None
        state = None
        if self.transport.is_closing() or (between_requests and not idle):
            state = self.cycle, self.transport.get_write_buffer_size()
        if state is not None and state == before:
            self.transport.abort()
        else:
            self._patrol = self.loop.call_later(_STALL_SECONDS, self._drop_if_stalled, state)

    def send_400_response(self, msg: str) -> None:
        refusal = InvalidInput(
            "This is no valid HTTP request, or its address or headers are too long."
        )
        body = msgspec.json.encode(problem_of(refusal))
        head = (
            f"HTTP/1.1 400 Bad Request\r\ncontent-type: {PROBLEM}\r\n"
            f"content-length: {len(body)}\r\nconnection: close\r\n\r\n"
        )
        self.transport.write(head.encode() + body)
        self.transport.close()
