"""Threads that compute take turns with the event loop, since Python runs one at a time.

The loop needs several turns for each answer, and may wait for every such thread before each.
"""

import asyncio
import sys
from concurrent.futures import ThreadPoolExecutor

_TURN_SECONDS = 0.001
_THREADS_FOR_SMALL_REQUESTS = 4


def keep_turns_few_and_short(large_jobs: int) -> None:
    """Python's own choice is turns of 5 ms, and up to 32 threads on a machine with many cores."""
    sys.setswitchinterval(_TURN_SECONDS)
    threads = ThreadPoolExecutor(large_jobs + _THREADS_FOR_SMALL_REQUESTS)
    asyncio.get_running_loop().set_default_executor(threads)
