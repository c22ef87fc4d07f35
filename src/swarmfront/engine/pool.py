"""Worker processes of our own.

No executor can end one task, or survive one worker's death, without losing the others' work.
"""

import math
import os
import signal
import time
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any

import loky
from loky.backend import get_context

from swarmfront.support import worker
from swarmfront.support.calls import Outcome, TimedOutError
from swarmfront.support.jit import Floats

_THREADS = "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"
LOOK_SECONDS = 1.0  # between looks for a dead worker whose pipe another process holds open


class _Worker:
    def __init__(self, task: bytes, journal: Path | None, threads: int) -> None:
        context = get_context("loky")  # its processes need no `__main__` guard
        self.connection, theirs = context.Pipe()
        lifeline, self._lifeline = context.Pipe(duplex=False)
        self.process = context.Process(
            target=worker.serve,
            args=(theirs, lifeline, task, journal and str(journal)),
            env={name: os.environ.get(name, str(threads)) for name in _THREADS},
        )
        self.process.start()
        theirs.close()
        lifeline.close()
        self.is_ready = False
        self.place: int | None = None  # of the block that it works on
        self.due = math.inf

    def end(self) -> None:
        """With all that it has started."""
        with suppress(OSError):
            if os.name == "posix" and self.is_ready:
                os.killpg(self.process.pid, signal.SIGKILL)
            else:
                os.kill(self.process.pid, getattr(signal, "SIGKILL", signal.SIGTERM))
        self.process.join()
        self._lifeline.close()
        self.connection.close()


class Pool:
    def __init__(
        self, task: bytes, count: int, timeout: float | None, journal: Path | None
    ) -> None:
        self.count, self._timeout = count, timeout or math.inf
        # Each worker's BLAS would otherwise start a thread for every core. loky counts the cores
        # by affinity and cgroup.
        self._start = task, journal, max(1, loky.cpu_count() // count)
        self._workers: list[_Worker] = []

    def run(self, blocks: list[Floats], deadline: float) -> Iterator[tuple[int, Outcome]]:
        waiting = deque(range(len(blocks)))
        while waiting or self._busy():
            if time.monotonic() >= deadline:
                yield from self.finished_meanwhile()
                return
            self._hand_out(waiting, blocks)
            due = min(deadline, *(member.due for member in self._workers))
            seconds = min(LOOK_SECONDS, max(0.0, due - time.monotonic()))
            ready = wait([member.connection for member in self._workers], seconds)
            for member in list(self._workers):
                place = member.place
                outcome = self._news_of(member, member.connection in ready, is_quiet=not ready)
                if outcome and place is not None:
                    yield place, outcome

    def finished_meanwhile(self) -> Iterator[tuple[int, Outcome]]:
        for member in self._busy():
            place = member.place
            if member.connection.poll() and (outcome := self._news_of(member, True, False)):
                assert place is not None
                yield place, outcome

    def close(self) -> None:
        while self._workers:
            self._workers.pop().end()

    def _busy(self) -> list[_Worker]:
        return [member for member in self._workers if member.place is not None]

    def _hand_out(self, waiting: deque[int], blocks: list[Floats]) -> None:
        while len(self._workers) < min(self.count, len(waiting) + len(self._busy())):
            self._workers.append(_Worker(*self._start))
        for member in self._workers:
            if waiting and member.is_ready and member.place is None:
                with suppress(OSError):  # it died while idle, which the next look finds
                    member.connection.send(blocks[waiting[0]])
                    member.place, member.due = waiting.popleft(), time.monotonic() + self._timeout

    def _news_of(self, member: _Worker, has_sent: bool, is_quiet: bool) -> Outcome | None:
        message: Any = None
        if has_sent or (time.monotonic() >= member.due and member.connection.poll()):
            try:
                message = member.connection.recv()
            except (EOFError, OSError):
                return self._lost(member, worker.WorkerDiedError())
        elif time.monotonic() >= member.due:
            return self._lost(member, TimedOutError(f"timeout: ended after {self._timeout:g} s"))
        elif is_quiet and not member.process.is_alive():
            return self._lost(member, worker.WorkerDiedError())
        if message is None:
            return None
        if member.is_ready:
            member.place, member.due = None, math.inf
            return worker.received(message)
        if message != worker.READY:
            cause = worker.received(message).error
            raise RuntimeError(f"a worker cannot load the problem: {cause!r}") from cause
        member.is_ready = True
        return None

    def _lost(self, member: _Worker, error: Exception) -> Outcome:
        self._workers.remove(member)
        member.end()
        if not member.is_ready:
            raise RuntimeError("a worker died before it could evaluate anything") from error
        return Outcome(None, error)
