"""Pipelined requests, trailers and chunk extensions, as bytes on a connection."""

import asyncio
import http.client
import json
import random
import select
import socket
from contextlib import asynccontextmanager

import pytest
import uvicorn
from uvicorn.server import ServerState

from shearlag.api import protocol, windows_loop
from shearlag.api.server import _loop_for

CHUNKED = b"transfer-encoding: chunked\r\n"
UPGRADE = b"connection: upgrade\r\nupgrade: h2c\r\n"
LAST = b"GET /health HTTP/1.1\r\nhost: x\r\nconnection: close\r\n\r\n"
MEGABYTE = 1024 * 1024


def start(headers, path=b"/aisc/2016/case2"):
    return b"POST %s HTTP/1.1\r\nhost: x\r\n%s\r\n" % (path, headers)


def plain(body, headers=b""):
    return start(headers + b"content-length: %d\r\n" % len(body)) + body


def chunks(body, size, extension=b""):
    parts = (body[at : at + size] for at in range(0, len(body), size))
    return b"".join(b"%x%s\r\n%s\r\n" % (len(part), extension, part) for part in parts)


def joint(x_bar):
    """U is 1 - x_bar / 4."""
    return b'{"x_bar": %d,\r\n\r\n"length": 4}' % x_bar


def answers_to(server, sent):
    """Every answer up to the connection's end, which must be no reset."""
    with server.connect() as connection, connection.makefile("rb") as stream:
        connection.sendall(sent)
        found = []
        while status := stream.readline():
            length = int(http.client.parse_headers(stream)["content-length"])
            found.append((int(status.split()[1]), json.loads(stream.read(length))))
        return found


def test_every_pipelined_request_keeps_its_body(server):
    sent = plain(joint(1)) + plain(joint(2), UPGRADE)
    sent += start(UPGRADE + CHUNKED) + chunks(joint(3), 5) + b"0\r\nsum: 1\r\n\r\n"
    found = answers_to(server, sent + LAST)
    assert [body.get("u") for _, body in found] == [0.75, 0.5, 0.25, None]


FAULTS = {
    "line": (b"NONSENSE\r\n\r\n", "no valid HTTP"),
    "address": (b"GET http://[ HTTP/1.1\r\n\r\n", "no valid HTTP"),
    "two lengths": (start(CHUNKED + b"content-length: 2\r\n"), "no valid HTTP"),
    "chunk": (start(CHUNKED + b"expect: 100-continue\r\n") + b"zz\r\n", "no valid HTTP"),
    "header": (start(b"x: %s\r\n" % (b"y" * MEGABYTE)), "headers are too long"),
    "headers": (start(b"x: y\r\n" * 30_000), "headers are too long"),
    "blank lines": (b"\r\n" * 70_000, "headers are too long"),
    "trailer": (start(CHUNKED) + b"0\r\nx: %s\r\n\r\n" % (b"y" * MEGABYTE), "trailers"),
    "trailers": (start(CHUNKED) + b"0\r\n" + b"x: y\r\n" * 30_000 + b"\r\n", "trailers"),
    "extensions": (start(CHUNKED) + chunks(b" " * 99, 1, b";" + b"x" * 9999), "extensions"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_bad_request_is_refused_after_the_answer_before_it(server, fault):
    sent, phrase = FAULTS[fault]
    (_, good), (status, problem) = answers_to(server, plain(joint(1)) + sent + LAST)
    assert (good["u"], status) == (0.75, 400) and phrase in problem["detail"]


def test_endless_trailers_after_a_refusal_end_the_connection_with_no_second_answer(server):
    with server.connect() as connection:
        connection.sendall(start(CHUNKED, b"/nothing") + b"0\r\n")
        refusal = http.client.HTTPResponse(connection)
        refusal.begin()
        assert refusal.status == 404 and refusal.read()
        connection.sendall(b"x: y\r\n" * 100_000 + b"\r\n" + LAST)
        assert connection.recv(100) == b""


def test_the_smallest_chunks_are_within_the_limit(server):
    sent = start(CHUNKED) + chunks(joint(1).ljust(100_000), 1) + b"0\r\n\r\n"
    assert answers_to(server, sent + LAST)[0][1]["u"] == 0.75


def test_nothing_after_connect_is_taken_for_a_request(server):
    sent = b"CONNECT /health HTTP/1.1\r\ncontent-length: %d\r\n\r\n" % len(LAST) + LAST
    assert [status for status, _ in answers_to(server, sent)] == [405]


class Wire(asyncio.Transport):
    """Stands for a socket, so that a test decides where the packets part."""

    def __init__(self):
        super().__init__()
        self.written, self.is_reading, self.ended = b"", True, None

    def write(self, data):
        self.written += data

    def pause_reading(self):
        self.is_reading = False

    def resume_reading(self):
        self.is_reading = True

    def close(self):
        self.ended = self.ended or "closed"

    def abort(self):
        self.ended = self.ended or "aborted"

    def write_eof(self):
        pass

    def is_closing(self):
        return bool(self.ended)

    def get_write_buffer_size(self):
        return 0


@asynccontextmanager
async def connected(may_answer=None):
    """A connection to an application that notes each request's headers and body."""
    seen = []

    async def app(scope, receive, send):
        body, message = b"", {"more_body": True}
        while message.get("more_body"):
            message = await receive()
            body += message.get("body", b"")
        seen.append((dict(scope["headers"]), body))
        if may_answer:
            await may_answer(receive)
        await send({"type": "http.response.start", "status": 200})
        await send({"type": "http.response.body"})

    config = uvicorn.Config(app, ws="none", log_config=None, access_log=False, proxy_headers=False)
    connection, wire = protocol.Protocol(config, ServerState(), {}), Wire()
    connection.connection_made(wire)
    async with asyncio.timeout(30):
        yield connection, wire, seen
    connection.connection_lost(None)


async def until(condition):
    while not condition():
        await asyncio.sleep(0)


@pytest.mark.parametrize("seed", range(5))
def test_requests_arrive_whole_and_without_trailers_wherever_the_packets_part(seed):
    chance = random.Random(seed)
    words = [b"\r\n", b"\r", b"\n", b"0", b"\r\nupgrade: x", b"text"]
    bodies = [b"".join(chance.choices(words, k=chance.randrange(30))) for _ in range(60)]
    sent = b""
    for body in bodies:
        offer = chance.choice([b"", UPGRADE])
        if chance.random() < 0.5:
            sent += plain(body, offer) + chance.choice([b"", b"\r\n"])
        else:
            sent += start(offer + CHUNKED) + chunks(body, chance.randint(1, 20), b";a=b")
            sent += chance.choice([b"0\r\n\r\n", b"0\r\nx-api-key: late\r\n\r\n"])

    async def run():
        async with connected() as (connection, wire, seen):
            at = 0
            while at < len(sent):
                size = chance.randint(1, 5**seed)
                connection.data_received(sent[at : at + size])
                at += size
                await until(lambda: wire.is_reading)
            await until(lambda: wire.written.count(b"200 OK") == len(bodies))
            return seen

    seen = asyncio.run(run())
    assert [body for _, body in seen] == bodies
    assert not any(b"x-api-key" in headers for headers, _ in seen)


def test_a_client_cannot_send_far_ahead_of_its_answers():
    request = plain(b" " * 1000)

    async def run():
        async with connected() as (connection, wire, seen):
            sent = 0
            while len(seen) < 500:
                if wire.is_reading:
                    connection.data_received(request * 100)
                    sent += 100
                assert sent - len(seen) <= 200
                await asyncio.sleep(0)

    asyncio.run(run())


def test_the_request_in_hand_learns_that_its_client_left():
    async def run():
        heard = asyncio.Queue()

        async def listen(receive):
            heard.put_nowait(await receive())

        async with connected(listen) as (connection, _, seen):
            connection.data_received(plain(b"1") + plain(b"2"))
            await until(lambda: seen)
            connection.connection_lost(None)
            assert await heard.get() == {"type": "http.disconnect"}

    asyncio.run(run())


@pytest.mark.parametrize(
    ("behind", "statuses"), [(b"POST / HT", [b"200"]), (plain(b"12")[:-2], [b"200", b"408"])]
)
def test_a_stall_behind_a_slow_answer_waits_for_it(monkeypatch, behind, statuses):
    monkeypatch.setattr(protocol, "_STALL_SECONDS", 0.01)

    async def run():
        async with connected(lambda _: asyncio.sleep(0.1)) as (connection, wire, _):
            connection.data_received(plain(b"1") + behind)
            await until(wire.is_closing)
            return wire

    wire = asyncio.run(run())
    assert [answer[:3] for answer in wire.written.split(b"HTTP/1.1 ")[1:]] == statuses
    assert wire.ended == "closed"


def test_an_idle_connection_outlasts_a_stall_and_is_then_closed():
    async def run():
        async with connected() as (connection, wire, _):
            connection.data_received(plain(b"1"))
            await until(lambda: wire.written)
            connection.timeout_keep_alive = 5 * protocol._STALL_SECONDS
            for periods, ended in ((3, None), (5, "closed")):
                connection._patrol.cancel()
                connection._end_if_stalled(
                    connection._waiting_for(), periods * protocol._STALL_SECONDS
                )
                assert wire.ended == ended

    asyncio.run(run())


def test_a_client_that_asks_and_never_reads_is_dropped(monkeypatch):
    monkeypatch.setattr(protocol, "_STALL_SECONDS", 0.01)

    async def run():
        async with connected() as (connection, wire, _):
            connection.pause_writing()
            connection.data_received(plain(b"1"))
            await until(wire.is_closing)
            assert wire.ended == "aborted"

    asyncio.run(run())


def test_several_workers_on_windows_serve_more_sockets_than_select_takes(monkeypatch):
    real_select = select.select

    def limited(readers, writers, failing, timeout):
        if max(len(readers), len(writers)) > 8:
            raise ValueError("too many file descriptors in select()")
        return real_select(readers, writers, failing, timeout)

    monkeypatch.setattr(select, "select", limited)
    monkeypatch.setattr("selectors.SelectSelector._select", staticmethod(limited))
    monkeypatch.setattr(windows_loop, "_MOST_SOCKETS", 8)

    async def echo(number):
        loop, (near, far) = asyncio.get_running_loop(), socket.socketpair()
        with near, far:
            near.setblocking(False)
            far.setblocking(False)
            # More than a socket holds, so that the loop must also wait to write.
            sending = loop.create_task(loop.sock_sendall(near, bytes([number]) * MEGABYTE))
            received = b""
            while len(received) < MEGABYTE:
                received += await loop.sock_recv(far, MEGABYTE)
            await sending
            return set(received[::1000])

    async def run():
        return await asyncio.wait_for(asyncio.gather(*map(echo, range(20))), 30)

    config = uvicorn.Config("", loop=_loop_for("win32", 2), workers=2, log_config=None)
    with asyncio.Runner(loop_factory=config.get_loop_factory()) as runner:
        assert runner.run(run()) == [{number} for number in range(20)]
    assert _loop_for("win32", 1) == _loop_for("linux", 2) == "auto"
