"""How long each route's worst requests keep /health waiting."""

import argparse
import http.client
import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

from benchmarks import worst_requests
from benchmarks.servers import CLIENT_CORE, running, timed

TARGET_MS = 100
_PAUSE_SECONDS = 0.005


def _send(server, request, body):
    with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=600)) as connection:
        method = "GET" if body is None else "POST"
        connection.request(method, request.target, body, {"Accept": request.accept})
        response = connection.getresponse()
        start = response.read(300)
        while response.read(1 << 20):
            pass
    if response.status != request.status:
        raise RuntimeError(f"{request.route}, {request.what}: {response.status} {start!r}")


def _measure(server, request):
    """The slowest /health by the clock, and the most that the server computed during one."""
    body, waits, work = request.body(), [], []
    with ThreadPoolExecutor(1) as pool:
        job = pool.submit(_send, server, request, body)
        while not (waits and job.done()):
            before = server.processor_seconds()
            waits.append(timed(server, "/health"))
            work.append(server.processor_seconds() - before)
            time.sleep(_PAUSE_SECONDS)
        job.result()
    return 1000 * max(waits), 1000 * max(work)


def slowest_health(routes=()):
    print("| Route | Request | Slowest /health, ms | Of processor time, ms |\n|---|---|---|---|")
    waits = []
    with running("shearlag") as server:
        for request in worst_requests.requests():
            if not routes or request.route in routes:
                wait, work = _measure(server, request)
                waits.append(wait)
                print(f"| {request.route} | {request.what} | {wait:.0f} | {work:.0f} |", flush=True)
    print()
    return [("Slowest /health beside any route's worst request, ms", max(waits), "<=", TARGET_MS)]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("routes", nargs="*", help="such as /batch; all of them if left out")
    routes = parser.parse_args().routes
    if unknown := set(routes) - {request.route for request in worst_requests.requests()}:
        parser.error(f"there is no route {', '.join(sorted(unknown))}")
    os.sched_setaffinity(0, {CLIENT_CORE})
    ((name, wait, _, target),) = slowest_health(routes)
    print(f"{name}: {wait:.0f}, for a target of {target}.")
    return 0 if wait <= target else 1


if __name__ == "__main__":
    sys.exit(main())
