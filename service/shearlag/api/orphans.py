"""A serving worker ends with its parent, which has no chance to tell it if it is killed."""

import multiprocessing
import os
from collections.abc import Callable
from multiprocessing.process import BaseProcess
from threading import Thread


def end_with_parent(clean_up: Callable[[], None]) -> None:
    if parent := multiprocessing.parent_process():
        Thread(target=_follow, args=(parent, clean_up), name="parent", daemon=True).start()


def _follow(parent: BaseProcess, clean_up: Callable[[], None]) -> None:
    parent.join()
    try:
        clean_up()
    finally:
        # At once, as a service of one process would end: the port must be free for its successor.
        os._exit(1)
