"""One JSON object a line, on standard output."""

import logging
import os
import threading
import time
from collections import deque
from contextlib import suppress
from datetime import UTC, datetime

import orjson

_OPTIONS = orjson.OPT_APPEND_NEWLINE | orjson.OPT_UTC_Z
# Requests wait while lines are made, so a longer period lengthens the slowest of them.
_FLUSH_SECONDS = 0.01
# A write up to this size stays whole in a pipe that several workers share.
_ATOMIC_BYTES = 4096

_Request = tuple[float, bytes, str, str, int, float]

# Bounded: if nothing reads the output, the oldest lines go and the service carries on.
_pending: deque[_Request | dict[str, object]] = deque(maxlen=50_000)
_writing = threading.Lock()


def request(id: bytes, method: str, operation: str, status: int, seconds: float) -> None:
    """Never the path or the query, which are the caller's text and may carry a key."""
    _pending.append((time.time(), id, method, operation, status, seconds))


def flush() -> None:
    """Lines are made here, many at a time, which is far cheaper than one in each request."""
    if not _writing.acquire(timeout=1):
        return
    try:
        lines = [_line(_pending.popleft()) for _ in range(len(_pending))]
        block = b""
        for line in lines:
            if len(block) + len(line) > _ATOMIC_BYTES:
                _write(block)
                block = b""
            block += line
        if block:
            _write(block)
    finally:
        _writing.release()


def _line(entry: _Request | dict[str, object]) -> bytes:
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


def _write(block: bytes) -> None:
    # Not through sys.stdout, whose lock this thread could still hold when Python exits.
    with suppress(OSError):
        os.write(1, block)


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
        _pending.append(entry)
        flush()


def configure(level: str) -> None:
    """Send every library's records the same way. Safe to call again."""
    root = logging.getLogger()
    root.setLevel(level.upper())
    if not any(isinstance(handler, _JsonHandler) for handler in root.handlers):
        root.addHandler(_JsonHandler())
        logging.captureWarnings(True)
        threading.Thread(target=_keep_flushing, name="logs", daemon=True).start()


def _keep_flushing() -> None:
    while True:
        time.sleep(_FLUSH_SECONDS)
        flush()
