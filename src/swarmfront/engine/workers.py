"""The argument `workers`: which kind it is, and how the problem gets to them."""

import io
import random
import sys
from collections.abc import Callable
from concurrent.futures import Executor, ThreadPoolExecutor
from pathlib import Path
from types import FunctionType
from typing import Any

import numpy as np

from swarmfront.engine.evaluator import Runner
from swarmfront.problems.base import Problem
from swarmfront.support.checks import warn, whole

MAX_WORKERS = 1024
_GENERATORS = np.random.Generator, np.random.RandomState, random.Random


def checked_workers(workers: Any, timeout: float | None) -> int | Executor:
    if callable(getattr(workers, "get_executor", None)):  # a Dask client
        workers = workers.get_executor(pure=False)
    if isinstance(workers, Executor):
        if timeout:
            raise ValueError(
                "timeout needs a number as workers, since no executor can end a running "
                "evaluation; on an executor, give the function a time limit of its own"
            )
        return workers
    if hasattr(workers, "map") or isinstance(workers, str):
        raise TypeError(
            f"workers must be a number or a concurrent.futures executor, not {workers!r}"
        )
    return 1 if workers is None else whole("workers", workers, 1, MAX_WORKERS)


def runner_for(
    problem: Problem,
    workers: int | Executor,
    timeout: float | None,
    skips_errors: bool,
    journal: Path | None,
) -> Runner:
    from swarmfront.engine.executors import Borrowed
    from swarmfront.engine.pool import Pool

    if isinstance(workers, ThreadPoolExecutor):
        return Borrowed(workers, problem.task, skips_errors)
    task = _pickled(problem.task)
    if isinstance(workers, int):
        return Pool(task, workers, timeout, journal)
    return Borrowed(workers, task, skips_errors)


def _pickled(task: Callable) -> bytes:
    import cloudpickle

    from swarmfront.support.worker import global_generator

    captured = []

    class Pickler(cloudpickle.Pickler):
        """Global generators stay global, so that each worker has its own. Others are noted."""

        def reducer_override(self, value: Any) -> Any:
            for of_numpy in (True, False):
                if value is global_generator(of_numpy):
                    return global_generator, (of_numpy,)
            if isinstance(value, _GENERATORS):
                captured.append(value)
            elif isinstance(value, FunctionType):  # one that is imported makes them anew, alike
                used = map(value.__globals__.get, value.__code__.co_names)
                captured.extend(found for found in used if isinstance(found, _GENERATORS))
            return super().reducer_override(value)

    # A worker cannot import a user's file under the name that we gave it.
    for name, module in list(sys.modules.items()):
        if name.startswith("swarmfront_plugin_"):
            cloudpickle.register_pickle_by_value(module)
    stream = io.BytesIO()
    try:
        Pickler(stream).dump(task)
    except Exception as error:
        raise TypeError(
            f"the problem cannot be sent to other processes ({error}), as workers and timeout "
            "need; open files, locks and connections inside the function, or give a "
            "ThreadPoolExecutor as workers"
        ) from error
    if captured:
        warn(
            "the function holds a random generator, of which every worker gets the same copy, and "
            "so they draw the same noise; call np.random.default_rng() inside the function"
        )
    return stream.getvalue()
