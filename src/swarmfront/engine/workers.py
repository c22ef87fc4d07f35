"""Evaluating a batch on several processes, or on a user's executor."""

import math
import os
import sys
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor, as_completed
from functools import partial
from typing import Any

import numpy as np

from swarmfront.problems.base import Problem
from swarmfront.support import worker
from swarmfront.support.calls import Rows
from swarmfront.support.checks import whole
from swarmfront.support.jit import Floats

MAX_WORKERS = 1024
TASK_SECONDS = 0.01  # a shorter task would spend much of its time in the post


def checked_workers(workers: Any) -> int | Executor:
    if callable(getattr(workers, "get_executor", None)):  # a Dask client
        return workers.get_executor(pure=False)
    if isinstance(workers, Executor):
        return workers
    if hasattr(workers, "map") or isinstance(workers, str):
        raise TypeError(
            f"workers must be a number or a concurrent.futures executor, not {workers!r}"
        )
    return 1 if workers is None else whole("workers", workers, 1, MAX_WORKERS)


class Workers:
    """A pool of ours ends with the run. A user's executor stays open."""

    def __init__(self, problem: Problem, workers: int | Executor) -> None:
        self._problem, self._seconds_a_point = problem, math.inf
        task: Any = problem.calls if problem.is_plain else problem.assess_rows
        self._owned = isinstance(workers, int)
        self._work: Callable[[Floats], tuple[Any, float]]
        if isinstance(workers, int):
            from loky import ProcessPoolExecutor

            self._count, self._work = workers, partial(worker.work, None)
            # Each worker's BLAS would otherwise start a thread for every core.
            threads = str(max(1, (os.cpu_count() or 1) // workers))
            names = "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"
            self._executor = ProcessPoolExecutor(
                workers,
                initializer=worker.set_up,
                initargs=(_pickled(task), os.getpid()),
                env={name: os.environ.get(name, threads) for name in names},
            )
            self._executor.submit(int)  # they start while the kernels load
            return
        self._executor, self._count = workers, 32  # no executor tells its size
        if isinstance(workers, ThreadPoolExecutor):
            self._work = partial(worker.timed, task)
        else:
            self._work = partial(worker.work, _pickled(task))

    def close(self) -> None:
        if self._owned:
            self._executor.shutdown(wait=True, kill_workers=True)

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        futures: list[Future] = []
        try:
            futures += [self._executor.submit(self._work, block) for block in self._blocks(X)]
            for future in as_completed(futures):
                future.result()  # the first error ends the wait
        except BaseException as error:
            for future in () if self._owned else futures:
                future.cancel()
            if isinstance(error, BrokenExecutor) or type(error).__name__ == "KilledWorker":
                raise RuntimeError(
                    "a worker died while it evaluated the problem: it crashed, exited, or was "
                    "killed, perhaps for lack of memory"
                ) from error
            raise
        parts, seconds = zip(*(future.result() for future in futures))
        self._seconds_a_point = sum(seconds) / len(X)
        if not self._problem.is_plain:
            return np.concatenate([F for F, _ in parts]), np.concatenate([CV for _, CV in parts])
        objectives, constraints = (list(map(_chained, zip(*kind))) for kind in zip(*parts))
        return self._problem.assembled((objectives, constraints))

    def _blocks(self, X: Floats) -> list[Floats]:
        """Single points balance the load best; quick ones travel together."""
        size = min(TASK_SECONDS / max(self._seconds_a_point, 1e-9), len(X) / self._count)
        if self._problem.calls.vectorized and self._seconds_a_point < math.inf:
            size = len(X) / self._count
        return np.array_split(X, min(len(X), math.ceil(len(X) / max(size, 1))))


def _chained(blocks: tuple[Rows, ...]) -> Rows:
    return [row for block in blocks for row in block]


def _pickled(task: Callable) -> bytes:
    import cloudpickle

    # A worker cannot import a user's file under the name that we gave it.
    for name, module in list(sys.modules.items()):
        if name.startswith("swarmfront_plugin_"):
            cloudpickle.register_pickle_by_value(module)
    try:
        return cloudpickle.dumps(task)
    except Exception as error:
        raise TypeError(
            f"the problem cannot be sent to other processes ({error}); open files, locks and "
            "connections inside the function, or give a ThreadPoolExecutor as workers"
        ) from error
