"""The real service, started as its users start it, on loopback."""

import json
import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def eventually(condition, seconds=60):
    """Wait for something that must happen. The limit only ends a test that has failed."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with suppress(httpx.TransportError):
            if value := condition():
                return value
        time.sleep(0.05)
    raise AssertionError("It did not happen.")


def client(url):
    return httpx.Client(base_url=url, trust_env=False, timeout=120)


def environment(**settings):
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("SHEARLAG_")}
    # Without its bytecode, each of the many servers would spend half a second compiling.
    inherited.pop("PYTHONDONTWRITEBYTECODE", None)
    own = {f"SHEARLAG_{name.upper()}": str(value) for name, value in settings.items()}
    if settings.get("app"):
        own["PYTHONPATH"] = str(Path(__file__).parents[1])
    return inherited | own | {"no_proxy": "127.0.0.1", "NO_PROXY": "127.0.0.1"}


@contextmanager
def process(command, log, **options):
    with log.open("ab") as out:
        child = subprocess.Popen([str(part) for part in command], stdout=out, stderr=out, **options)
    try:
        yield child
    finally:
        child.terminate()
        try:
            child.wait(40)
        finally:
            child.kill()


class Server:
    def __init__(self, child, port, log, http):
        self.process, self.port, self.log, self.http = child, port, log, http
        self.url = f"http://127.0.0.1:{port}"
        self.get, self.post = http.get, http.post

    def entries(self):
        return [json.loads(line) for line in self.log.read_bytes().split(b"\n")[:-1]]

    def logged(self, request_id):
        found = (entry for entry in self.entries() if entry.get("request_id") == request_id)
        return next(found, None)

    def connect(self):
        return socket.create_connection(("127.0.0.1", self.port), timeout=60)


@contextmanager
def serving(folder, port=None, python=sys.executable, **settings):
    port = port or free_port()
    log = folder / f"shearlag-{port}.log"
    command = [python, "-m", "shearlag", "serve", "--port", port]
    with (
        process(command, log, env=environment(**settings), cwd=folder) as child,
        client(f"http://127.0.0.1:{port}") as http,
    ):
        eventually(lambda: child.poll() is not None or http.get("/health").is_success)
        assert child.poll() is None, log.read_text()
        yield Server(child, port, log, http)
