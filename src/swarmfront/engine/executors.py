"""Evaluating on a user's `concurrent.futures` executor, which stays open."""

import math
import time
import uuid
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, as_completed, wait

from swarmfront.support import worker
from swarmfront.support.calls import Outcome
from swarmfront.support.jit import Floats


class Borrowed:
    def __init__(self, executor: Executor, task: Callable | bytes, skips_errors: bool) -> None:
        """The task is pickled, unless the executor's workers are threads of this process."""
        self._executor, self._task, self._name = executor, task, uuid.uuid4().hex
        # A worker may die through no fault of its point. If that would end the run, it gets
        # one more try, on executors that can retry.
        self._attempts = 1 if skips_errors else 2
        self._open: dict[Future, int] = {}
        self._seen: set[tuple] = set()

    @property
    def count(self) -> int:
        """No executor tells its size, so these are the workers that have answered."""
        return max(1, len(self._seen))

    def run(self, blocks: list[Floats], deadline: float) -> Iterator[tuple[int, Outcome]]:
        try:
            for place, block in enumerate(blocks):
                self._open[self._submit(place, block)] = place
            seconds = None if deadline == math.inf else max(0.0, deadline - time.monotonic())
            for future in as_completed(list(self._open), seconds):
                yield self._open.pop(future), self._outcome(future)
        except BrokenExecutor as error:
            raise worker.WorkerDiedError from error
        except TimeoutError:
            if time.monotonic() < deadline:
                raise

    def finished_meanwhile(self) -> Iterator[tuple[int, Outcome]]:
        """It waits for those that have begun, since nothing can end them."""
        begun = [future for future in self._open if future.done() or not future.cancel()]
        wait([future for future in begun if not future.cancelled()])
        for future in begun:
            if not future.cancelled() and future.exception() is None:
                yield self._open.pop(future), self._outcome(future)

    def close(self) -> None:
        for future in self._open:
            future.cancel()

    def _submit(self, place: int, block: Floats) -> Future:
        if not isinstance(self._task, bytes):
            return self._executor.submit(worker.attempt, self._task, block)
        claim = f"{self._name}-{place}", uuid.uuid4().hex, self._attempts
        return self._executor.submit(worker.work, self._task, worker.this_process(), claim, block)

    def _outcome(self, future: Future) -> Outcome:
        if type(future.exception()).__name__ == "KilledWorker":  # Dask's
            return Outcome(None, worker.WorkerDiedError())
        outcome = worker.received(Outcome(*future.result()))
        if outcome.worker:
            self._seen.add(tuple(outcome.worker))
        return outcome
