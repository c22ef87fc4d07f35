"""What a worker process runs. It imports little, so that it starts at once."""

import os
import pickle
import signal
import threading
import time
from collections.abc import Callable
from functools import lru_cache
from typing import Any

_OWN: list[bytes] = []


def set_up(task: bytes, parent: int) -> None:
    """In a pool of ours the task arrives once. The parent answers Ctrl-C, and ends its workers."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_follow, args=(parent,), daemon=True).start()
    _OWN.append(task)


def _follow(parent: int) -> None:
    """A parent that is killed cannot end its workers."""
    while os.getppid() == parent or os.name == "nt":
        time.sleep(0.5)
    os._exit(1)


@lru_cache(maxsize=4)
def _loaded(task: bytes) -> Callable:
    return pickle.loads(task)


def work(task: bytes | None, X: Any) -> tuple[Any, float]:
    """The task's answer, and the seconds that it took."""
    return timed(_loaded(task or _OWN[0]), X)


def timed(task: Callable, X: Any) -> tuple[Any, float]:
    started = time.perf_counter()
    return task(X), time.perf_counter() - started
