"""`minimize`: a run that evaluates its own points."""

import math
import time
from collections.abc import Callable
from concurrent.futures import Executor
from contextlib import ExitStack
from os import PathLike
from typing import Any, Literal

import numpy as np

from swarmfront.engine.base import Algorithm, Pace, Turns
from swarmfront.engine.checkpoint import Checkpoint
from swarmfront.engine.evaluator import Evaluator
from swarmfront.engine.log import Log, resume_from_log
from swarmfront.engine.progress import Bar, wants_a_bar
from swarmfront.engine.registry import algorithm_class
from swarmfront.engine.result import Progress, Result
from swarmfront.engine.session import Session
from swarmfront.engine.settings import (
    keeps_everything,
    new_search,
    population_for,
    unless_an_option,
)
from swarmfront.engine.workers import checked_workers, runner_for
from swarmfront.problems.foreign import as_problem
from swarmfront.support.checks import one_of, real
from swarmfront.support.jit import working_time

Callback = Callable[[Progress], Any]


def minimize(
    problem: Any,
    algorithm: str | type[Algorithm] = "nsga2",
    *,
    seed: int | None = None,
    generations: int | None = None,
    evaluations: int | None = None,
    pop_size: int | None = None,
    initial: Any = None,
    workers: int | Executor | None = None,
    log: str | PathLike | None = None,
    on_error: Literal["raise", "skip"] = "raise",
    timeout: float | None = None,
    max_time: float | None = None,
    checkpoint: str | PathLike | None = None,
    callback: Callback | None = None,
    progress: bool | None = None,
    snapshots: int = 20,
    **options: Any,
) -> Result:
    """Optimise a `Simulation`, a `Problem`, a pymoo problem or a built-in problem's name.

    seed:        the same seed and settings give the same result; None draws one and records it
    generations: populations evaluated, the first included; 250 if no budget is given
    evaluations: instead, a number that is never overspent; a log or a `Simulation` spends it all
    pop_size:    100, or a quarter of a smaller budget with a log or a `Simulation`; `moead` and
                 `mashoa` shrink it to their number of directions, and `auto` picks its own
    initial:     starting points; random ones fill the rest of the first generation
    workers:     a number of processes, or a `concurrent.futures` executor, to evaluate on
    log:         a CSV file that gets every evaluation, and from which a later call goes on
    on_error:    "raise" lets the function's exception end the run; "skip" counts a failure
    timeout:     seconds for one evaluation, which is then ended and counts as a failure
    max_time:    seconds from the first evaluation, after which the run returns what it has
    checkpoint:  a file from which the same call resumes, to the identical result
    callback:    called after each generation with `generation`, `evaluations` and the front's
                 `X`, `F` and `CV`; if it returns True, the run stops
    progress:    show a bar; by default on a terminal or in a notebook, after the first second
    snapshots:   how many fronts `history` keeps, evenly over the run
    options:     any other keyword is an option of the algorithm
    """
    kind = algorithm_class(algorithm)
    log = unless_an_option(kind, options, "log", log)
    on_error = unless_an_option(kind, options, "on_error", on_error, "raise")
    timeout = unless_an_option(kind, options, "timeout", timeout)
    max_time = unless_an_option(kind, options, "max_time", max_time)
    if callback is not None and not callable(callback):
        raise TypeError(f"callback must be a function, not {callback!r}")
    skips_errors = one_of("on_error", on_error, ("raise", "skip")) == "skip"
    timeout, max_time = _seconds("timeout", timeout), _seconds("max_time", max_time)
    workers = 1 if workers is None and timeout is None else checked_workers(workers, timeout)
    if log is not None and log == checkpoint:
        raise ValueError(f"log and checkpoint must be two files, not both {log}")
    problem = as_problem(problem)
    if pop_size is None:
        pop_size = population_for(kind, problem, log, evaluations, initial)
    search = new_search(
        problem, algorithm, seed, generations, evaluations, pop_size, initial, options
    )
    session = Session(search, snapshots, keeps_everything(kind, problem, log))
    saved = None if checkpoint is None else Checkpoint(checkpoint, session, seed, list(options))
    with ExitStack() as ending:
        book = None if log is None else ending.enter_context(Log(log, problem))
        if book:
            ending.push(lambda error, *_: None if error else book.clear_journal(remove=True))
        runner = None
        if workers != 1 or timeout:
            runner = runner_for(
                problem, workers, timeout, skips_errors, book.journal if book else None
            )
        evaluator = Evaluator(problem, runner, book, skips_errors, one_by_one=bool(timeout))
        ending.callback(evaluator.close)
        if book:
            resume_from_log(session, evaluator)
        run = _Run(session, evaluator, saved, callback)
        if progress or (progress is None and wants_a_bar()):
            run.bar = ending.enter_context(Bar(session, bool(progress), max_time))
        return run.finish(workers != 1, max_time)


class _Run:
    def __init__(
        self,
        session: Session,
        evaluator: Evaluator,
        checkpoint: Checkpoint | None,
        callback: Callback | None,
    ) -> None:
        self._session, self._evaluator = session, evaluator
        self._checkpoint, self._callback = checkpoint, callback
        self.bar: Bar | None = None
        self._clock = working_time() - session.cpu_time

    def finish(self, in_parallel: bool, max_time: float | None) -> Result:
        session, evaluator = self._session, self._evaluator
        told = self._checkpoint.told if self._checkpoint and not evaluator.log else []
        if max_time and not session.problem.is_built_in:
            evaluator.is_direct = False  # or it could stop only between generations
        session.search.algorithm.evaluation_pace = self._pace(in_parallel, may_call=not told)
        if self.bar:
            evaluator.on_evaluated = self.bar.add
        if self._checkpoint or self._callback or self.bar or max_time:
            session.on_generation = self._after_generation
        try:
            session.begin()
            if max_time:
                evaluator.deadline = time.monotonic() + max_time
            for batch in told:  # of a generation that ask/tell began
                if getattr(session.request, "shape", None) == batch.members.X.shape:
                    session.tell(batch)
            self._loop()
        except ValueError as error:
            if evaluator.first_error and not evaluator.has_succeeded:
                error.add_note(f"the first skipped error was {evaluator.first_error}")
            raise
        finally:
            session.cpu_time = working_time() - self._clock
            if self._checkpoint and session.mark and session.mark.counts.generations:
                self._checkpoint.save()
        return session.result(evaluator.first_error, with_unfinished=True)

    def _loop(self) -> None:
        session, evaluator = self._session, self._evaluator
        has_deadline = evaluator.deadline < math.inf
        while (request := session.request) is not None:
            if isinstance(request, Turns):
                session.tell(evaluator.take_turns(request))
            elif not has_deadline:
                session.tell(evaluator.evaluate(request))
            elif len((batch := evaluator.evaluate(request)).members) < len(request):
                session.stop(batch)
            else:
                session.tell(batch)
                if session.request is not None and time.monotonic() >= evaluator.deadline:
                    session.stop()

    def _pace(self, in_parallel: bool, may_call: bool) -> Pace:
        problem = self._session.problem
        if not (may_call and self._evaluator.is_direct and self._session.search.is_plain):
            return Pace(in_parallel or problem.is_simulation)
        return Pace(in_parallel, problem.can_take_turns, problem.compiled)

    def _after_generation(self) -> bool:
        """Returns whether the run is to stop."""
        session = self._session
        if self._checkpoint:
            session.cpu_time = working_time() - self._clock
            session.set_mark()
            self._checkpoint.save_if_cheap()
        if self.bar:
            self.bar.update()
            if self._evaluator.is_worth_watching():  # the same search, point by point
                member = session.search.algorithm
                member.evaluation_pace = member.evaluation_pace._replace(in_turns=False)
        if self._callback:
            front, counts = session.front().members, session.counts
            now = Progress(counts.generations, counts.evaluations, front.X, front.F, front.CV)
            answer = self._callback(now)
            if isinstance(answer, bool | np.bool_) and answer:
                return True
        return time.monotonic() >= self._evaluator.deadline


def _seconds(name: str, value: Any) -> float | None:
    if value is None or value == float("inf"):
        return None
    if (seconds := real(f"{name} in seconds", value, 0)) == 0:
        raise ValueError(f"{name} must be more than 0 seconds, or None")
    return seconds
