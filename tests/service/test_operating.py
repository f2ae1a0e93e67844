"""Settings, keys, CORS, logs, metrics and workers."""

import os
import re
import signal
import subprocess
import sys

import pytest
from prometheus_client.parser import text_string_to_metric_families

from shearlag import __version__
from shearlag.api import server as runner
from shearlag.api.settings import SettingsError, read_settings
from tests.servers import environment, eventually, serving

CASE1 = "/aisc/2016/case1"
VALUE = f"/value?operation={CASE1}&select=u"
KEYS = "first-secret", "second-secret"
ORIGIN = "https://app.example.com"


@pytest.fixture(scope="module")
def guarded(tmp_path_factory):
    settings = {"api_keys": ", ".join(KEYS), "cors_origins": ORIGIN}
    with serving(tmp_path_factory.mktemp("guarded"), **settings) as running:
        yield running


def counts(server, name="shearlag_requests_total"):
    families = text_string_to_metric_families(server.get("/metrics").text)
    samples = (sample for family in families for sample in family.samples if sample.name == name)
    return {(s.labels["operation"], s.labels["status"]): s.value for s in samples}


@pytest.mark.parametrize(
    ("name", "value", "phrase"),
    [
        ("PORT", "http", "whole number"),
        ("WORKERS", "0", "from 1"),
        ("LOG_LEVEL", "loud", '"info"'),
        ("API_KEYS", " , ", "keys"),
        ("API_KEY", "secret", "Did you mean SHEARLAG_API_KEYS"),
        ("CORS_ORIGINS", "https://app.example.com/page", "no path"),
    ],
)
def test_a_bad_setting_is_named(name, value, phrase):
    with pytest.raises(SettingsError, match=phrase) as caught:
        read_settings({f"SHEARLAG_{name}": value})
    assert f"SHEARLAG_{name}" in str(caught.value) and "secret" not in str(caught.value)


def test_a_bad_setting_stops_the_start():
    command = [sys.executable, "-m", "shearlag", "serve"]
    finished = subprocess.run(
        command, env=environment(workers="many"), capture_output=True, timeout=60
    )
    assert finished.returncode == 2 and b"SHEARLAG_WORKERS" in finished.stderr


@pytest.mark.parametrize(
    ("host", "keys", "warns"), [("0.0.0.0", "", True), ("0.0.0.0", "k", False), ("::1", "", False)]
)
def test_serving_beyond_loopback_without_keys_warns(monkeypatch, caplog, host, keys, warns):
    monkeypatch.setattr(runner.uvicorn, "run", lambda *_, **__: None)
    monkeypatch.setattr(runner.logs, "configure", lambda _: None)
    caplog.set_level("WARNING")
    monkeypatch.setenv("SHEARLAG_HOST", host)
    monkeypatch.setenv("SHEARLAG_API_KEYS", keys)
    runner.serve()
    assert ("without API keys" in caplog.text) == warns


def test_the_contract_says_which_routes_need_a_key_and_they_do(guarded):
    for path, methods in guarded.get("/openapi.json").json()["paths"].items():
        ((method, operation),) = methods.items()
        is_open = path in ("/health", "/metrics", "/schedule/template")
        assert {} not in operation["security"] and bool(operation["security"]) != is_open
        address = path.format(edition=2016, id="box-piers")
        for variant, headers in ((address, {}), (f"{address}/", {"origin": ORIGIN})):
            response = guarded.http.request(method, variant, headers=headers)
            assert response.status_code == (200 if is_open else 401), variant
    assert all(guarded.get(path).is_success for path in ("/", "/docs", "/static/page.css"))


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"authorization": f"Bearer {KEYS[0]}"}, 200),
        ({"authorization": f"bearer {KEYS[1]}"}, 200),
        ({"x-api-key": KEYS[1]}, 200),
        ({"x-api-key": KEYS[0][:-1]}, 401),
        ({"x-api-key": ""}, 401),
        ({"x-api-key": b"cl\xe9"}, 401),
        ({"authorization": f"Basic {KEYS[0]}"}, 401),
    ],
)
def test_keys(guarded, headers, status):
    assert guarded.post(CASE1, json={}, headers=headers).status_code == status


def test_only_value_takes_the_key_as_a_parameter_and_no_log_has_it(guarded):
    assert guarded.post(f"{CASE1}?key={KEYS[0]}", json={}).status_code == 401
    assert guarded.get(f"/grades?key={KEYS[0]}").status_code == 401
    assert guarded.get(f"/valu?key={KEYS[0]}").status_code == 404
    assert guarded.get(f"{VALUE}&key={KEYS[0]}", headers={"x-request-id": "last"}).text == "1.0"
    eventually(lambda: guarded.logged("last"))
    assert "secret" not in guarded.log.read_text() + guarded.get("/metrics").text


def test_cors_is_only_for_listed_origins(server, guarded):
    def allowed(target, origin):
        headers = {"origin": origin, "x-api-key": KEYS[0]}
        return target.post(CASE1, json={}, headers=headers).headers.get(
            "access-control-allow-origin"
        )

    assert allowed(guarded, ORIGIN) == ORIGIN
    assert allowed(guarded, "https://other.example.com") is allowed(server, ORIGIN) is None
    asking = {
        "access-control-request-method": "POST",
        "access-control-request-headers": "x-api-key",
    }
    assert guarded.http.options(CASE1, headers=asking | {"origin": ORIGIN}).status_code == 204


@pytest.mark.parametrize("path", ["/", "/docs"])
def test_the_pages_allow_no_outside_host(server, path):
    page = server.get(path)
    assert "default-src 'none'; script-src 'self'" in page.headers["content-security-policy"]
    assert not re.search(r'(src|href)="(https?:)?//', page.text)


def test_a_request_id_is_taken_or_made_then_echoed_and_logged(server):
    for given, kept in (("job-42", True), ('bad "id"', False), ("x" * 129, False)):
        echoed = server.get("/nothing", headers={"x-request-id": given}).headers["x-request-id"]
        assert (echoed == given) == kept
        entry = eventually(lambda echoed=echoed: server.logged(echoed))
        assert (entry["operation"], entry["status"]) == ("unmatched", 404)
    assert server.get("/health").json() == {"status": "ok", "version": __version__}


def test_metrics_count_by_operation_and_status_with_bounded_labels(server):
    before, path = counts(server), "/aisc/2005/case8"
    for per_line in (4, 4, 1):
        server.post(path, json={"per_line": per_line})
    for junk in ("/junk", "/evidence/junk", "/static/junk", "/aisc/junk/case1"):
        server.get(junk)
    after = counts(server)
    assert [after[path, s] - before.get((path, s), 0) for s in ("200", "422")] == [2, 1]
    assert (
        counts(server, "shearlag_request_duration_seconds_count")[path, "200"] == after[path, "200"]
    )
    assert "junk" not in str(after)


@pytest.mark.skipif(os.name == "nt", reason="It kills a worker with a signal.")
def test_workers_add_up_and_a_dead_one_is_replaced(tmp_path):
    with serving(tmp_path, workers=2) as service:

        def started():
            return [
                int(pid) for pid in re.findall(r"server process \[(\d+)", service.log.read_text())
            ]

        def workers_that_answer(calls):
            responses = [
                service.post(CASE1, json={}, headers={"connection": "close"}) for _ in range(calls)
            ]
            sent.extend(response.headers["x-request-id"] for response in responses)
            return len({request_id.split("-")[0] for request_id in sent})

        sent = []
        eventually(lambda: workers_that_answer(20) == 2)
        eventually(lambda: counts(service)[CASE1, "200"] == len(sent))
        os.kill(started()[0], signal.SIGKILL)
        eventually(lambda: len(started()) == 3)
        eventually(lambda: workers_that_answer(20) == 3)
        eventually(lambda: counts(service)[CASE1, "200"] == len(sent))
