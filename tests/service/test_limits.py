"""Limits and misbehaving clients, on a server with one place and no queue for large requests."""

import http.client
import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.rounds import in_rounds
from tests.servers import eventually, serving

MEGABYTE = 1024 * 1024
CASE1 = "/aisc/2016/case1"
ROUTED = pytest.param("tests.service.plugged:routed", marks=pytest.mark.slow)


@pytest.fixture(scope="module", params=["", ROUTED], ids=["raw", "routed"])
def tight(tmp_path_factory, request):
    settings = {"large_jobs": 1, "queued_jobs": 0, "stall_seconds": 1, "app": request.param}
    with serving(tmp_path_factory.mktemp("tight"), **settings) as running:
        yield running


def batch(count, operation="/aisc/2016/case2"):
    items = [
        {"id": i, "operation": operation, "input": {"x_bar": 1, "length": 4}} for i in range(count)
    ]
    return json.dumps({"items": items}).encode()


def head(path, length, request_id="-"):
    lines = (
        f"POST {path} HTTP/1.1",
        "host: x",
        f"content-length: {length}",
        f"x-request-id: {request_id}",
    )
    return ("\r\n".join(lines) + "\r\n\r\n").encode()


def answer(connection):
    response = http.client.HTTPResponse(connection)
    response.begin()
    return json.loads(response.read())


def test_a_declared_length_is_refused_before_the_body_is_sent(server):
    with server.connect() as connection:
        connection.sendall(head("/batch", 32 * MEGABYTE + 1))
        assert answer(connection)["code"] == "too_large"


@pytest.mark.parametrize("chunked", [True, False])
def test_a_client_that_sends_too_much_still_reads_the_refusal(server, chunked):
    parts = [b" " * MEGABYTE] * 40
    with closing(http.client.HTTPConnection("127.0.0.1", server.port)) as connection:
        body = iter(parts) if chunked else b"".join(parts)
        connection.request("POST", CASE1, body, {"connection": "close"})
        assert connection.getresponse().status == 413


def test_a_body_at_the_limit_is_read(server):
    assert server.post(CASE1, content=b"{}".ljust(32 * MEGABYTE)).json()["u"] == 1


@pytest.mark.parametrize(
    ("path", "key", "count"),
    [
        ("/batch", "items", 100_001),
        ("/batch", "items", 10**7),
        ("/report", "items", 1001),
        (CASE1, "x", 10**7),
    ],
)
def test_too_many_entries(server, path, key, count):
    body = b'{"%s":[%s{}]}' % (key.encode(), b"{}," * (count - 1))
    assert server.post(path, content=body).json()["code"] == "too_large"


@in_rounds(10_000, 100_000)
def test_several_large_batches_queue_and_keep_their_order(server, rounds):
    body = batch(rounds)
    with ThreadPoolExecutor(3) as pool:
        jobs = [pool.submit(server.post, "/batch", content=body) for _ in range(3)]
        for job in jobs:
            assert [outcome["id"] for outcome in job.result().json()["results"]] == [*range(rounds)]


def test_single_calls_are_answered_before_a_running_batch_ends(server):
    # Okumura's series takes a millisecond, and this answer is small enough to be held to its end.
    item = {
        "operation": "/box/eta",
        "input": {"area_ratio": 1, "method": "okumura", "span_ratio": 1000},
    }
    body = json.dumps({"items": [item] * 2000}).encode()
    with server.connect() as connection:
        connection.sendall(head("/batch", len(body), "slow") + body)
        for index in range(20):
            assert server.post(
                CASE1, json={}, headers={"x-request-id": f"quick-{index}"}
            ).is_success
        assert len(answer(connection)["results"]) == 2000
    eventually(lambda: server.logged("slow"))
    order = [entry.get("request_id") for entry in server.entries()]
    assert order.index("quick-19") < order.index("slow")


def test_with_no_room_a_large_request_is_told_to_retry_and_a_small_one_is_served(tight):
    body = batch(10_000)
    with tight.connect() as holder:
        holder.sendall(head("/batch", 20 * MEGABYTE) + b" " * (16 * MEGABYTE))
        refused = tight.post("/batch", content=body)
        assert (refused.status_code, refused.headers["retry-after"]) == (503, "5")
        assert tight.post("/batch", content=batch(10)).is_success
        assert answer(holder)["code"] == "timeout"
    assert tight.post("/batch", content=body).is_success


def test_a_body_that_never_starts_and_headers_that_never_end(tight):
    with tight.connect() as silent, tight.connect() as unfinished:
        silent.sendall(head(CASE1, 2))
        unfinished.sendall(b"POST /batch HTTP/1.1\r\nhost")
        assert answer(silent)["code"] == "timeout"
        with pytest.raises(ConnectionError):
            answer(unfinished)


def test_a_client_that_stops_reading_frees_its_place(tight):
    body = batch(100_000, "/aisc/1999/b3")
    with tight.connect() as connection:
        connection.sendall(head("/batch?steps=true", len(body), "stalled") + body)
        eventually(lambda: tight.logged("stalled"))
        assert tight.post("/batch", content=batch(10_000)).is_success


@pytest.mark.parametrize("kind", ["batch", "schedule"])
def test_a_client_that_leaves_stops_the_work(tight, kind):
    if kind == "batch":
        path, body = "/batch", batch(100_000)
    else:
        path = "/schedule?standard=aisc-2022&units=us"
        body = b"Section,Grade,Connected,Weld length\n" + b"W8X21,A36,flange,9\n" * 100_000
    with tight.connect() as connection:
        connection.sendall(head(path, len(body), kind) + body)
    assert eventually(lambda: tight.logged(kind))["status"] == 499
    assert tight.post("/batch", content=batch(10_000)).is_success
