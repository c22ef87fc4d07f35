"""`minimize`: a run that evaluates its own points."""

import sys
from collections.abc import Callable
from concurrent.futures import Executor
from contextlib import ExitStack
from typing import Any

import numpy as np

from swarmfront.engine.base import Algorithm
from swarmfront.engine.driver import Optimizer
from swarmfront.engine.result import Progress, Result
from swarmfront.engine.workers import Workers, checked_workers
from swarmfront.support.jit import working_time

Callback = Callable[[Progress], Any]


class _Run(Optimizer):
    _evaluates_itself = True

    def __init__(
        self,
        problem: Any,
        algorithm: str | type[Algorithm],
        workers: int | Executor,
        callback: Callback | None,
        settings: dict[str, Any],
    ) -> None:
        self._workers, self._in_parallel, self._callback = workers, workers != 1, callback
        self._bar: Any = None
        self._unsaved: tuple[dict[str, Any], dict[str, Any]] | None = None
        super().__init__(problem, algorithm, **settings)

    def _begin(self) -> None:
        """Left to `finish`, since a resumed run may evaluate at once."""

    def finish(self, progress: bool | None) -> Result:
        self._clock = working_time() - self._cpu_time
        with ExitStack() as ending:
            ending.callback(self._save_last_generation)
            if progress or (progress is None and sys.stderr is not None and sys.stderr.isatty()):
                self._bar = ending.enter_context(self._progress_bar(bool(progress)))
            super()._begin()
            assess = self._problem.assess_rows
            if self._in_parallel and self._pending is not None:
                workers = Workers(self._problem, self._workers)
                ending.callback(workers.close)
                assess = workers.assess_rows
            while self._pending is not None:
                self._advance(*assess(self._pending))
        self._cpu_time = working_time() - self._clock
        return self.result()

    def _progress_bar(self, asked_for: bool) -> Any:
        from tqdm import tqdm

        settings = self._settings
        budget = settings["evaluations"] or settings["generations"] * settings["pop_size"]
        return tqdm(total=budget, unit=" evaluations", delay=0 if asked_for else 1, leave=asked_for)

    def _finish_generation(self, t: int) -> bool:
        if self._checkpoint:
            self._cpu_time, due = working_time() - self._clock, self._next_save
        super()._finish_generation(t)
        if self._checkpoint:  # writing may wait, but an error must not lose this generation
            self._unsaved = self._copied_state() if self._next_save == due else None
        if self._bar is not None:
            self._bar.update(self._evaluations - self._bar.n)
        if self._callback is None:
            return True
        front = self._front()
        answer = self._callback(Progress(t, self._evaluations, front.X, front.F, front.CV))
        if not (isinstance(answer, bool | np.bool_) and answer):
            return True
        if self._history and self._history[-1].generation < t:
            self._take_snapshot()
        return False

    def _copied_state(self) -> tuple[dict[str, Any], dict[str, Any]]:
        meta, arrays = self._saved_state()
        return meta, {name: array.copy() for name, array in arrays.items()}

    def _save_last_generation(self) -> None:
        if self._unsaved:
            self._write(self._unsaved)


def minimize(
    problem: Any,
    algorithm: str | type[Algorithm] = "nsga2",
    *,
    progress: bool | None = None,
    workers: int | Executor | None = None,
    callback: Callback | None = None,
    **settings: Any,
) -> Result:
    """Optimise a `Problem`, a pymoo problem or a built-in problem's name.

    seed:        the same seed and settings give the same result; None draws one and records it
    generations: populations evaluated, the first included (250 if no budget is given)
    evaluations: instead, as many whole generations as fit; never overspent
    pop_size:    100 by default
    initial:     starting points; random ones fill the rest of the first generation
    snapshots:   how many fronts `history` keeps, evenly over the run (20)
    checkpoint:  a file that is kept up to date, and from which the same call resumes
    progress:    show a bar; by default only on a terminal, and after the first second
    workers:     a number of processes, or a `concurrent.futures` executor, to evaluate on
    callback:    called after each generation with `generation`, `evaluations` and the front's
                 `X`, `F` and `CV`; if it returns True, the run stops

    Any other keyword is an option of the algorithm.
    """
    if callback is not None and not callable(callback):
        raise TypeError(f"callback must be a function, not {callback!r}")
    return _Run(problem, algorithm, checked_workers(workers), callback, settings).finish(progress)
