"""One JSON object a line, on standard output."""

import logging
import sys
import threading
import time
from collections import deque
from contextlib import suppress
from datetime import UTC, datetime

import orjson

_OPTIONS = orjson.OPT_APPEND_NEWLINE | orjson.OPT_UTC_Z
_FLUSH_SECONDS = 0.05
# A write up to this size stays whole in a pipe that several workers share.
_ATOMIC_BYTES = 4096

# Bounded: if nothing reads the output, the oldest lines go and the service carries on.
_pending: deque[bytes] = deque(maxlen=50_000)
_writing = threading.Lock()


def emit(entry: dict[str, object]) -> None:
    _pending.append(orjson.dumps(entry, default=repr, option=_OPTIONS))


def flush() -> None:
    if not _writing.acquire(timeout=1):
        return
    try:
        while _pending:
            block = _pending.popleft()
            while _pending and len(block) + len(_pending[0]) <= _ATOMIC_BYTES:
                block += _pending.popleft()
            with suppress(OSError, ValueError):
                sys.stdout.buffer.write(block)
                sys.stdout.buffer.flush()
    finally:
        _writing.release()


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
        emit(entry)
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
