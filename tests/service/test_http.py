"""What HTTP promises, beyond our own routes."""

import gzip
import json
import signal
import time

import pytest

from tests.servers import eventually, serving
from tests.service.schedules import text
from tests.service.test_limits import answer, head

CASE2, GOOD = "/aisc/2016/case2", b'{"x_bar": 1, "length": 4}'
SCHEDULE = "/schedule?standard=aisc-2022&units=us"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@pytest.mark.parametrize(
    "path",
    [
        "/",
        "/health",
        "/static/shared/api.js",
        "/shapes?q=W8",
        "/schedule/template",
        "/evidence/box-piers",
    ],
)
def test_head_is_get_without_the_body(server, path):
    whole, bare = server.get(path), server.http.head(path)
    assert (bare.status_code, bare.content) == (200, b"")
    assert int(bare.headers["content-length"]) == len(whole.content)
    assert bare.headers["content-type"] == whole.headers["content-type"]


@pytest.mark.parametrize(
    ("accept", "given"),
    [
        ("text/csv;q=inf", "text/csv"),
        ("text/csv;q=nan, application/json;q=0.1", "application/json"),
        ("application/json;q=0", "text/csv"),
        ("text/csv;q=0, text/*", "text/tab-separated-values"),
        ("*/*, APPLICATION/JSON", "application/json"),
        (f"application/json; q=0.5, {XLSX};q=0.9", XLSX),
        ("*/*;q=0", "application/problem+json"),
    ],
)
def test_accept(server, accept, given):
    response = server.post(SCHEDULE, content=text(), headers={"accept": accept})
    assert response.headers["content-type"].split(";")[0] == given
    assert response.status_code == (406 if "problem" in given else 200)


@pytest.mark.parametrize("headers", [{"content-encoding": "gzip"}, {}])
def test_a_gzip_body_is_unpacked(server, headers):
    assert server.post(CASE2, content=gzip.compress(GOOD), headers=headers).json()["u"] == 0.75
    packed = server.post(SCHEDULE, content=gzip.compress(text().encode()), headers=headers)
    assert packed.content == server.post(SCHEDULE, content=text()).content


def test_gzip_has_the_limits_of_any_body_and_other_codings_are_refused(server):
    assert server.post(CASE2, content=gzip.compress(GOOD + b" " * (31 << 20), 1)).is_success
    assert server.post(CASE2, content=gzip.compress(b" " * (33 << 20), 1)).status_code == 413
    assert "damaged" in server.post(CASE2, content=gzip.compress(GOOD)[:-12]).json()["detail"]
    refused = server.post(CASE2, content=b"\x1b\x18", headers={"content-encoding": "br"})
    assert (refused.status_code, refused.headers["accept-encoding"]) == (415, "gzip")


@pytest.mark.parametrize("offer", [b"upgrade: h2c", b"UPGRADE:TLS/1.2, h2c"])
def test_an_offer_to_upgrade_never_costs_the_body_wherever_the_packets_part(server, offer):
    start = head(CASE2, len(GOOD))[:-2]
    request = start + b"connection: upgrade\r\n" + offer + b"\r\n\r\n" + GOOD
    with server.connect() as connection:
        for cut in range(len(start) + 17, len(request) - len(GOOD) + 2):
            connection.sendall(request[:cut])
            time.sleep(0.005)
            connection.sendall(request[cut:])
            assert answer(connection)["u"] == 0.75


def test_an_answers_head_never_comes_without_its_body(server):
    with server.connect() as connection:
        for _ in range(200):
            connection.sendall(head(CASE2, len(GOOD)) + GOOD)
            assert connection.recv(4096).endswith(b"}")
        connection.sendall(head(CASE2, len(GOOD))[:-2] + b"expect: 100-continue\r\n\r\n")
        assert connection.recv(4096).startswith(b"HTTP/1.1 100")
        connection.sendall(GOOD)
        assert answer(connection)["u"] == 0.75


def test_a_file_from_a_form(server):
    sent = server.post(SCHEDULE, files={"file": ("braces.csv", text())})
    assert sent.content == server.post(SCHEDULE, content=text()).content


def test_a_replica_that_must_stop_hands_the_request_back(tmp_path):
    with serving(tmp_path, stop_seconds=1) as server, server.connect() as connection:
        connection.sendall(head("/batch", 100, "cut-off") + b"{")
        assert server.get("/health").is_success
        server.process.send_signal(signal.SIGTERM)
        problem = answer(connection)
        assert (problem["status"], problem["code"]) == (503, "busy")
        assert eventually(lambda: server.logged("cut-off"))["status"] == 503


def test_a_fault_inside_an_item_is_counted(tmp_path):
    with serving(tmp_path, app="tests.service.plugged:faulty") as server:
        assert "shearlag_item_faults_total 0.0" in server.get("/metrics").text
        body = json.dumps({"items": [{"operation": "/aisc/2016/case1", "input": {}}]})
        assert server.post("/batch", content=body).json()["results"][0]["status"] == 500
        assert "shearlag_item_faults_total 1.0" in server.get("/metrics").text
