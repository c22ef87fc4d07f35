"""What a worker process runs. It imports little, so that it starts at once."""

import json
import os
import pickle
import random
import signal
import socket
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import Any

import numpy as np

from swarmfront.support.calls import Outcome

READY = "ready"


class WorkerDiedError(RuntimeError):
    def __init__(self, *given: str) -> None:
        super().__init__(
            "a worker died while it evaluated the problem: it crashed, exited, or was killed, "
            "perhaps for lack of memory"
        )


class WorkerTracebackError(Exception):
    """The text of a traceback, shown as the cause of a worker's exception."""


def serve(connection: Any, lifeline: Any, task: bytes, journal: str | None) -> None:
    """A worker of our own pool. The parent answers Ctrl-C, and ends it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _die_with_parent(lifeline)
    if os.name == "posix":  # a program that the function starts must not hold it open
        os.set_inheritable(connection.fileno(), False)
    try:
        function = _loaded(task, None)
    except BaseException as error:
        connection.send(Outcome(None, Packed(error)))
        return
    with suppress(EOFError, OSError):
        notes = os.open(journal, os.O_WRONLY | os.O_APPEND | os.O_CREAT, 0o666) if journal else None
        connection.send(READY)
        while True:
            X = connection.recv()
            outcome = attempt(function, X, is_remote=True)
            if notes is not None and outcome.error is None:  # in case the parent is killed now
                line = json.dumps([X, outcome.value], default=lambda array: array.tolist())
                os.write(notes, f"{line}\n".encode())
            for stream in filter(None, (sys.stdout, sys.stderr)):
                stream.flush()
            connection.send(outcome)


def _die_with_parent(lifeline: Any) -> None:
    """With all that it has started. Nothing is ever sent on the lifeline; it only closes."""
    if os.name == "posix":
        os.setsid()
    if sys.platform == "linux":
        import fcntl

        # The kernel does it, since compiled code that hangs may never let a thread run.
        fcntl.fcntl(lifeline, fcntl.F_SETOWN, -os.getpid())
        fcntl.fcntl(lifeline, fcntl.F_SETSIG, signal.SIGKILL)
        fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)

    def watch(parent: int) -> None:
        with suppress(OSError):
            while not lifeline.poll(0.5) and os.getppid() == parent:
                pass
        if os.name == "posix":
            os.killpg(0, signal.SIGKILL)
        os._exit(1)

    threading.Thread(target=watch, args=(os.getppid(),), daemon=True).start()


def this_process() -> tuple[str, int]:
    return socket.gethostname(), os.getpid()


@lru_cache(maxsize=4)
def _loaded(task: bytes, sender: tuple[str, int] | None) -> Callable:
    function = pickle.loads(task)
    if this_process() != sender:  # a fork, or a module that seeds on import, would repeat noise
        np.random.seed()
        random.seed()
    return function


def global_generator(of_numpy: bool) -> Any:
    """Stands in a pickle for the generator behind `np.random.normal` or `random.gauss`."""
    return getattr(np.random.random if of_numpy else random.random, "__self__", None)


def work(task: bytes, sender: tuple[str, int], claim: tuple[str, str, int], X: Any) -> Outcome:
    """On a user's executor. The claim differs for each call, so Dask takes no two for one."""
    if _has_killed_workers(*claim):
        return Outcome(None, WorkerDiedError())
    return attempt(_loaded(task, sender), X, is_remote=True)


def _has_killed_workers(place: str, token: str, attempts: int) -> bool:
    """Dask starts a task again whenever its worker dies, so its scheduler keeps count for us."""
    if (dask := sys.modules.get("distributed")) is None:
        return False
    try:
        dask.get_worker()
    except ValueError:
        return False
    client, key = dask.get_client(), ["swarmfront", place]
    last, count = client.get_metadata(key, None) or ("", 0)
    count = count + 1 if last == token else 1
    client.set_metadata(key, [token, count])
    return count > attempts


def attempt(function: Callable, X: Any, is_remote: bool = False) -> Outcome:
    started, who = time.perf_counter(), (*this_process(), threading.get_ident())
    try:
        return Outcome(function(X), None, time.perf_counter() - started, who)
    except BaseException as error:
        sent = Packed(error) if is_remote else error
        return Outcome(None, sent, time.perf_counter() - started, who)


class Packed(Exception):  # noqa: N818
    """An exception on its way to the parent.

    Pickle alone fails on one whose class is local, whose constructor takes other arguments than
    its `args`, or which holds a file or a lock.
    """

    def __init__(self, error: BaseException | None = None) -> None:
        if error is None:  # while it is unpickled
            return
        self.text = "".join(traceback.format_exception(error))
        self.summary = f"{type(error).__name__}: {error}"
        self.whole, self.kind = _pickled(error), _pickled(type(error))
        self.arguments = [_pickled(value) or _pickled(repr(value)) for value in error.args]
        self.attributes = {name: _pickled(value) for name, value in vars(error).items()}

    def __reduce__(self) -> tuple:
        return Packed, (), vars(self)

    def unpacked(self) -> BaseException:
        error = _unpickled(self.whole)
        if f"{type(error).__name__}: {error}" != self.summary:
            kind = _unpickled(self.kind)
            error = kind.__new__(kind) if kind else RuntimeError()
            error.args = tuple(map(_unpickled, self.arguments)) if kind else (self.summary,)
        for name, value in self.attributes.items():
            vars(error).setdefault(name, _unpickled(value))
        error.__cause__ = WorkerTracebackError(f"\n{self.text}")
        return error


def received(outcome: Outcome) -> Outcome:
    if isinstance(outcome.error, Packed):
        return outcome._replace(error=outcome.error.unpacked())
    return outcome


def _pickled(value: Any) -> bytes:
    import cloudpickle

    try:
        return cloudpickle.dumps(value)
    except Exception:
        return b""


def _unpickled(data: bytes) -> Any:
    try:
        return pickle.loads(data)
    except Exception:
        return None
