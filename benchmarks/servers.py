"""Start a server on one core, and load it from another. Linux only."""

import http.client
import json
import os
import socket
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.request import urlopen

SERVER_CORE, CLIENT_CORE = sorted(os.sched_getaffinity(0))[:2]
_UVICORN = ["-m", "uvicorn", "--no-access-log", "--no-proxy-headers", "--no-server-header"]
COMMANDS = {
    "shearlag": ["-m", "shearlag", "serve"],
    "FastAPI": [*_UVICORN, "benchmarks.peers:fastapi_app"],
    "bare ASGI": [*_UVICORN, "--lifespan", "off", "benchmarks.peers:bare_app"],
}


class Server:
    def __init__(self, process, port):
        self.process, self.port = process, port

    def worker_megabytes(self):
        tasks = Path(f"/proc/{self.process.pid}/task").iterdir()
        children = (pid for task in tasks for pid in (task / "children").read_text().split())
        return max(self.megabytes("VmHWM", pid) for pid in children)

    def slowest_health(self, *request):
        """The request's own seconds, and the longest that /health took meanwhile."""
        with ThreadPoolExecutor(1) as pool:
            job, waits = pool.submit(timed, self, *request), []
            while not job.done():
                waits.append(timed(self, "/health"))
                time.sleep(0.02)
            return job.result(), max(waits)

    def processor_seconds(self):
        """Of all its threads. Linux derives the id of a process's clock from the process's id."""
        return time.clock_gettime(~self.process.pid << 3 | 2)

    def megabytes(self, name, pid=None):
        """VmRSS is the memory in use now, and VmHWM the most so far."""
        lines = Path(f"/proc/{pid or self.process.pid}/status").read_text().splitlines()
        return next(int(line.split()[1]) for line in lines if line.startswith(name)) / 1024

    def load(self, seconds, path, bodies):
        """Requests a second, and the 99th percentile in ms."""
        script, url = Path(__file__).with_name("bodies.lua"), f"http://127.0.0.1:{self.port}{path}"
        with tempfile.NamedTemporaryFile("w") as file:
            file.write("\n".join(map(json.dumps, bodies)))
            file.flush()
            command = ["wrk", "-t1", "-c32", f"-d{seconds}s", "-s", script, url, "--", file.name]
            output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        rate, p99, errors = map(float, output.split("RESULT")[1].split())
        if errors:
            raise RuntimeError(f"{errors:.0f} requests failed:\n{output}")
        return rate, p99


def timed(server, path, body=None, accept="*/*"):
    with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=300)) as connection:
        started = time.perf_counter()
        connection.request("POST" if body else "GET", path, body, {"Accept": accept})
        response = connection.getresponse()
        while response.read(1 << 20):
            pass
        if response.status != 200:
            raise RuntimeError(f"{path} answered {response.status}")
        return time.perf_counter() - started


def answer_of(server, path, body):
    with urlopen(f"http://127.0.0.1:{server.port}{path}", body, timeout=300) as response:
        return response.read()


@contextmanager
def running(name):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = ["taskset", "-c", str(SERVER_CORE), sys.executable, *COMMANDS[name]]
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen([*command, "--port", str(port)], stdout=log, stderr=log)
        try:
            _wait_for(port)
            yield Server(process, port)
        finally:
            process.terminate()
            process.wait()


def _wait_for(port):
    for _ in range(300):
        with socket.socket() as client:
            if client.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    raise RuntimeError("The server did not start.")
