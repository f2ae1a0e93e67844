"""Uvicorn's HTTP protocol, with the failures that the application cannot see.

A connection has one request in hand at a time. What is sent behind it stays unparsed until it is
answered, so no fault of a later request can touch an earlier answer.

This rests on uvicorn's internals, so pyproject.toml allows only the versions that were tested.
"""

import asyncio
import os
from contextlib import suppress
from typing import Any, cast

import msgspec
from httptools import HttpParserError, HttpParserUpgrade
from uvicorn.protocols.http.flow_control import HIGH_WATER_LIMIT, FlowControl
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from shearlag.api.errors import PROBLEM, Timeout
from shearlag.api.framing import Framing, TooLong
from shearlag.api.settings import read_settings
from shearlag.core.errors import InvalidInput, Refusal
from shearlag.operations.problems import problem_of

_STALL_SECONDS = read_settings(os.environ).stall_seconds
# After so many pieces, other connections have their turn.
_PIECES_PER_TURN = range(8)
_MALFORMED = "This is no valid HTTP request."
_LONG_HEAD = "The request's line and headers are too long."
_LONG_TRAILERS = "The trailers or chunk extensions of the request's body are too long."


class _HeadWithBody:
    """Writes an answer's head together with the start of its body.

    A replica that died between two writes would leave a proxy with an answer that it can neither
    finish nor ask for again.
    """

    def __init__(self, transport: asyncio.Transport) -> None:
        self._transport = transport
        self._head: bytes | None = None

    def write(self, data: bytes) -> None:
        if self._head is None and not data.startswith(b"HTTP/1.1 100"):
            self._head = data
        elif self._head:
            self._transport.write(self._head + data)
            self._head = b""
        else:
            self._transport.write(data)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._transport, name)


class _Flow(FlowControl):
    """Uvicorn reads on whenever the application listens, however much is waiting to be parsed."""

    has_backlog = False
    times_drained = 0

    def resume_reading(self) -> None:
        if self.read_paused and not self.has_backlog:
            super().resume_reading()

    def resume_writing(self) -> None:
        self.times_drained += 1
        super().resume_writing()


class Protocol(HttpToolsProtocol):
    flow: _Flow
    _received = 0
    _refused = False

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self.flow, self._framing = _Flow(transport), Framing()
        self._patrol = self.loop.call_later(_STALL_SECONDS, self._end_if_stalled, None, 0)

    def connection_lost(self, exc: Exception | None) -> None:
        self._patrol.cancel()
        self._framing.unread = b""
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        if self._refused:
            return
        self._received += len(data)
        if self._is_answering() or not self._framing.is_one_request(data):
            self._framing.unread += data
            self._parse()
            return
        try:
            self.parser.feed_data(data)
        except (HttpParserError, HttpParserUpgrade) as error:
            self._stop_parsing(error)

    def _parse(self) -> None:
        if self.transport.is_closing():
            return
        framing = self._framing
        try:
            for _ in _PIECES_PER_TURN:
                if framing.in_head and self._is_answering():
                    # Reading goes on a little, so that a client that leaves is noticed.
                    has_backlog = len(framing.unread) > HIGH_WATER_LIMIT
                    break
                if not (piece := framing.next_piece()):
                    has_backlog = False
                    break
                self.parser.feed_data(piece)
            else:
                has_backlog = True
                self.loop.call_soon(self._parse)
        except (TooLong, HttpParserError, HttpParserUpgrade) as error:
            self._stop_parsing(error)
        else:
            if has_backlog or self.flow.has_backlog:
                self._hold_reading(has_backlog)

    def _stop_parsing(self, error: Exception) -> None:
        if isinstance(error, HttpParserUpgrade):
            # Only CONNECT comes here, and what follows it is no request.
            self.cycle.keep_alive = False
        elif isinstance(error, TooLong):
            self._refuse(InvalidInput(_LONG_HEAD if self._framing.in_head else _LONG_TRAILERS))
        else:
            self._refuse(InvalidInput(_MALFORMED))

    def _hold_reading(self, has_backlog: bool) -> None:
        self.flow.has_backlog = has_backlog
        if has_backlog:
            self.flow.pause_reading()
        elif not self._is_answering() or len(self.cycle.body) <= HIGH_WATER_LIMIT:
            self.flow.resume_reading()

    def _is_answering(self) -> bool:
        return self.cycle is not None and not self.cycle.response_complete

    def on_headers_complete(self) -> None:
        super().on_headers_complete()
        self._framing.head_ended(self.headers)
        # Trailers are added to this list, and must not pass for the request's headers.
        self.headers = []
        if self.scope["method"] != "HEAD":
            self.cycle.transport = cast(asyncio.Transport, _HeadWithBody(self.transport))

    def on_body(self, body: bytes) -> None:
        self._framing.body_came(len(body))
        super().on_body(body)

    def on_message_complete(self) -> None:
        self._framing.request_ended()
        super().on_message_complete()

    def on_response_complete(self) -> None:
        """Uvicorn's own would set a timer for each answer. The patrol ends idle connections."""
        self.server_state.total_requests += 1
        if self.flow.read_paused and not self.transport.is_closing():
            self.flow.resume_reading()
        if self._framing.unread:
            self._parse()

    def shutdown(self) -> None:
        if self._refused:
            self.transport.close()
        else:
            super().shutdown()

    def _end_if_stalled(self, before: object, waited: float) -> None:
        """One timer for each connection, where one for each request would be costly."""
        state = self._waiting_for()
        waited = waited + _STALL_SECONDS if state == before else 0
        self._patrol = self.loop.call_later(_STALL_SECONDS, self._end_if_stalled, state, waited)
        if state is None or not waited or (state[0] == "idle" and waited < self.timeout_keep_alive):
            return
        if state[0] == "body":
            self._refuse(Timeout("The body did not come."))
        elif state[0] == "reader":
            self.transport.abort()
        else:
            # Unlike an abort, this lets an earlier answer go out whole.
            self.transport.close()

    def _waiting_for(self) -> tuple[object, ...] | None:
        """What the client owes, with whatever would change if it made progress."""
        cycle, answering = self.cycle, self._is_answering()
        if self.transport.is_closing() or (answering and self.flow.write_paused):
            return "reader", cycle, self.flow.times_drained, self.transport.get_write_buffer_size()
        if self._refused:
            return ("leaving",)
        if not answering:
            return "idle" if cycle and self._framing.is_between_requests() else "head", cycle
        if self._framing.in_head or self.flow.read_paused or cycle.body:
            return None
        return "body", cycle, self._received

    def _refuse(self, refusal: Refusal) -> None:
        """Ends the connection, with an answer unless the request at fault has one already."""
        self.logger.warning("A connection was ended. %s", refusal)
        if self._framing.in_head or not self.cycle.response_started:
            self.transport.write(_answer_to(refusal))
        if self._is_answering():
            self.cycle.disconnected, self.cycle.waiting_for_100_continue = True, False
            self.cycle.message_event.set()
        # Closing on a client that is still sending would reset it before it read its answers.
        # So what it sends is thrown away, until it leaves or the patrol ends the connection.
        self._refused, self._framing = True, Framing()
        self.flow.has_backlog = False
        self.flow.resume_reading()
        with suppress(OSError):
            self.transport.write_eof()


def _answer_to(refusal: Refusal) -> bytes:
    problem = problem_of(refusal)
    body = msgspec.json.encode(problem)
    head = (
        f"HTTP/1.1 {problem.status} {problem.title}\r\ncontent-type: {PROBLEM}\r\n"
        f"content-length: {len(body)}\r\nconnection: close\r\n\r\n"
    )
    return head.encode() + body
