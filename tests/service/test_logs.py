"""The log, when its output is stalled, slow or broken."""

import json
import logging
import os
import socket
import subprocess
import sys
from contextlib import suppress

import pytest

from shearlag.api import logs
from tests.servers import client, environment, eventually, free_port


def add(output, numbers):
    for number in numbers:
        output.add({"number": number})


def read(written):
    entries = map(json.loads, written.splitlines())
    return [entry.get("number", f"{entry.get('dropped')} dropped") for entry in entries]


def test_the_oldest_lines_go_and_are_counted_once():
    written = bytearray()
    output = logs.Output(lambda block: written.extend(block) or len(block), most=3)
    for numbers in (range(10), [10]):
        add(output, numbers)
        output.write_pending()
    assert read(written) == ["7 dropped", 7, 8, 9, 10]


def test_a_partial_write_is_finished_and_a_failed_one_is_counted():
    written, faults = bytearray(), [OSError(), OSError(), BlockingIOError()]

    def write(block):
        if faults:
            raise faults.pop(0)
        written.extend(block[:5])
        return len(block[:5])

    output = logs.Output(write)
    for numbers in ([0, 1], [2], [3, 4]):
        add(output, numbers)
        output.write_pending()
    assert read(written) == ["3 dropped", 3, 4]


def test_whoever_logs_a_warning_does_none_of_the_writing(monkeypatch):
    written = bytearray()
    output = logs.Output(lambda block: written.extend(block) or len(block))
    monkeypatch.setattr(logs, "_output", output)
    logs._JsonHandler().handle(logging.makeLogRecord({"msg": "late", "levelname": "WARNING"}))
    assert not written
    output.write_pending()
    assert b'"message":"late"' in written


@pytest.mark.skipif(os.name == "nt", reason="It fills a pipe without blocking.")
def test_with_both_outputs_stalled_the_service_starts_warns_answers_and_stops():
    unread, full = os.pipe()
    os.set_blocking(full, False)
    with suppress(BlockingIOError):
        while True:
            os.write(full, b"\n" * 4096)
    os.set_blocking(full, True)
    port = free_port()
    command = [sys.executable, "-m", "shearlag", "serve", "--port", str(port)]
    child = subprocess.Popen(command, stdout=full, stderr=full, env=environment())
    try:
        with client(f"http://127.0.0.1:{port}") as http:
            http.timeout = 5
            eventually(lambda: http.get("/health").is_success)
            for _ in range(20):
                with socket.create_connection(("127.0.0.1", port), timeout=30) as connection:
                    connection.sendall(b"NONSENSE\r\n\r\n")
                    assert connection.recv(12) == b"HTTP/1.1 400"
        child.terminate()
        child.wait(30)
    finally:
        child.kill()
        os.close(unread)
        os.close(full)


def test_stray_errors_and_the_last_lines_before_an_exit_reach_the_log():
    program = """
import logging, threading
from shearlag.api import logs
logs.configure("info")
logs.capture_stray_errors()
class Faulty:
    def __del__(self): raise ValueError("in a finalizer")
Faulty()
thread = threading.Thread(target=lambda: 1 / 0)
thread.start()
thread.join()
logging.error("last")
"""
    ended = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=60)
    finalizer, thread, last = map(json.loads, ended.stdout.splitlines())
    assert "in a finalizer" in finalizer["exception"] and "ZeroDivision" in thread["exception"]
    assert (last["message"], ended.stderr) == ("last", b"")
