"""One JSON object a line, on standard output.

One thread does all the writing, so an output that nobody reads holds up nothing else.
"""

import atexit
import logging
import os
import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from datetime import UTC, datetime
from functools import partial

import orjson

_OPTIONS = orjson.OPT_APPEND_NEWLINE | orjson.OPT_UTC_Z
# Requests wait while lines are made, so a longer period lengthens the slowest of them.
_FLUSH_SECONDS = 0.01
# A write up to this size stays whole in a pipe that several workers share.
_ATOMIC_BYTES = 4096
# A process that is ending waits this long for its last lines.
_LAST_SECONDS = 1.0

_Entry = tuple[float, bytes, str, str, int, float] | dict[str, object]


class Output:
    """The lines that wait to be written. Beyond `most` the oldest go, and a line says how many."""

    def __init__(self, write: Callable[[bytes], int], most: int = 50_000) -> None:
        self._write, self._most = write, most
        self._pending: deque[_Entry] = deque(maxlen=most)
        # Separate counts, because different threads add to them.
        self._dropped = self._reported = 0
        self._busy_since: float | None = None
        self._deadline = 0.0

    def add(self, entry: _Entry) -> None:
        if len(self._pending) == self._most:
            self._dropped += 1
        self._pending.append(entry)

    def keep_writing(self) -> None:
        while True:
            time.sleep(_FLUSH_SECONDS)
            self.write_pending()

    def write_pending(self) -> None:
        """Lines are made here, many at a time, which is far cheaper than one in each request."""
        self._busy_since = time.monotonic()
        block, count = b"", 0
        for _ in range(len(self._pending)):
            line, stands_for = _line(self._pending.popleft()), 1
            if dropped := self._dropped - self._reported:
                self._reported += dropped
                line, stands_for = _line(_notice_of(dropped)) + line, dropped + 1
            if len(block) + len(line) > _ATOMIC_BYTES:
                self._write_whole(block, count)
                block, count = b"", 0
            block += line
            count += stands_for
        self._write_whole(block, count)
        self._busy_since = None

    def _write_whole(self, block: bytes, count: int) -> None:
        while block:
            try:
                block = block[self._write(block) :]
                self._busy_since = time.monotonic()
            except BlockingIOError:
                time.sleep(_FLUSH_SECONDS)
            except OSError:
                # These lines are lost too, and the next notice counts them.
                self._reported -= count
                return

    def end(self) -> None:
        self._deadline = time.monotonic() + _LAST_SECONDS
        self.wait_if_ending()

    def wait_if_ending(self) -> None:
        """A signal may end the process right after any line, once it has begun to stop."""
        while (now := time.monotonic()) < self._deadline:
            has_pending, since = bool(self._pending), self._busy_since
            is_done = since is None and not has_pending
            is_stalled = since is not None and now - since > _LAST_SECONDS
            if is_done or is_stalled:
                return
            time.sleep(_FLUSH_SECONDS / 5)


# Not through sys.stdout, whose lock the writing thread could still hold when Python exits.
_output = Output(partial(os.write, 1))


def request(id: bytes, method: str, operation: str, status: int, seconds: float) -> None:
    """Never the path or the query, which are the caller's text and may carry a key."""
    _output.add((time.time(), id, method, operation, status, seconds))


def flush() -> None:
    """For a process that is ending: wait for the last lines, unless the output is stalled."""
    _output.end()


def _line(entry: _Entry) -> bytes:
    if isinstance(entry, tuple):
        ended, id, method, operation, status, seconds = entry
        entry = {
            "time": datetime.fromtimestamp(ended, UTC),
            "level": "info",
            "message": "request",
            "request_id": id.decode(),
            "method": method,
            "operation": operation,
            "status": status,
            "duration_ms": int(seconds * 1e6) / 1000,
        }
    return orjson.dumps(entry, option=_OPTIONS)


def _notice_of(dropped: int) -> dict[str, object]:
    return {
        "time": datetime.now(UTC),
        "level": "warning",
        "logger": "shearlag",
        "message": f"Standard output did not take every line of the log. Dropped: {dropped}.",
        "dropped": dropped,
    }


class _JsonHandler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        entry: dict[str, object] = {
            "time": datetime.fromtimestamp(record.created, UTC),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": record.getMessage().encode(errors="replace").decode(),
        }
        if record.exc_info:
            trace = logging.Formatter().formatException(record.exc_info)
            entry["exception"] = trace.encode(errors="replace").decode()
        _output.add(entry)
        _output.wait_if_ending()


def configure(level: str) -> None:
    """Send every library's records the same way. Safe to call again."""
    root = logging.getLogger()
    root.setLevel(level.upper())
    if not any(isinstance(handler, _JsonHandler) for handler in root.handlers):
        root.addHandler(_JsonHandler())
        logging.captureWarnings(True)
        threading.Thread(target=_output.keep_writing, name="logs", daemon=True).start()
        atexit.register(flush)


def capture_stray_errors() -> None:
    """Python prints a finalizer's or a thread's error on standard error, which may be stalled."""

    def log(stray: "sys.UnraisableHookArgs | threading.ExceptHookArgs") -> None:
        if stray.exc_type is not SystemExit:
            logging.getLogger("shearlag").error("Nothing caught this.", exc_info=stray.exc_value)

    sys.unraisablehook = threading.excepthook = log
