"""A worker process: it takes pickled jobs from its parent on standard input, one at a time."""

import io
import os
import pickle
import signal
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from threading import Thread
from typing import Any

from shearlag.core.errors import Refusal, TooLarge


def main(megabytes: int) -> None:
    # These may reach the whole group, and it is the parent's to decide.
    for name in ("SIGINT", "SIGTERM", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)
    jobs, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # On Windows a library hangs as it loads if a thread is waiting on standard input.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    # Whatever a library prints must not mingle with the answers.
    os.dup2(2, 1)
    if sys.platform != "win32":
        os.nice(5)
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20, megabytes << 20))
    _await_job(jobs)
    while True:
        function, arguments = pickle.load(jobs)
        # The parent sends nothing during a job, so waiting for the next one notices its death.
        waiting = Thread(target=_await_job, args=(jobs,), daemon=True)
        waiting.start()
        pickle.dump(_answer(function, arguments, megabytes), answers)
        answers.flush()
        waiting.join()


def _await_job(jobs: io.BufferedReader) -> None:
    """The pipe closes however the parent ends, and then so does this process."""
    with suppress(OSError):
        if jobs.peek(1):
            return
    os._exit(0)


def _answer(function: Callable[..., object], arguments: tuple[Any, ...], megabytes: int) -> object:
    try:
        return function(*arguments)
    except Refusal as refusal:
        return refusal
    except MemoryError:
        return TooLarge(f"This needs more than {megabytes} MB. Make it smaller.")
    except Exception:
        return RuntimeError(traceback.format_exc())


if __name__ == "__main__":
    try:
        main(int(sys.argv[1]))
    except BaseException:
        traceback.print_exc()
    finally:
        # An orderly exit would wait for the pipe that the other thread is reading.
        os._exit(1)
