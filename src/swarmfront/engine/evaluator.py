"""The evaluator: calls the problem, here or on workers, sorts out failures, and logs.

It knows nothing of algorithms.
"""

import math
import time
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np

from swarmfront.engine.base import Batch, Spent, Turns
from swarmfront.operators.population import LARGEST_OBJECTIVE, Population, mark_failures
from swarmfront.problems.base import Outputs, Problem
from swarmfront.support.calls import Outcome, TimedOutError, note_point
from swarmfront.support.jit import Floats

if TYPE_CHECKING:
    from swarmfront.engine.log import Log

TASK_SECONDS = 0.01  # a shorter task would spend much of its time in the post
HOPELESS = 100  # errors without one success, after which skipping only hides a bug
NOT_FINITE = f"NaN or infinity, or an objective beyond ±{LARGEST_OBJECTIVE:g}"


class Runner(Protocol):
    """Where blocks of points are evaluated."""

    @property
    def count(self) -> int:
        """Of its workers, as far as is known."""

    def run(self, blocks: list[Floats], deadline: float) -> Iterator[tuple[int, Outcome]]:
        """Each block's place and outcome, as it finishes. It ends early at the deadline."""

    def finished_meanwhile(self) -> Iterator[tuple[int, Outcome]]:
        """After an error, what is done but was not yet handed over."""

    def close(self) -> None: ...


class Here:
    count = 1

    def __init__(self, task: Callable[[Floats], Any]) -> None:
        self._task = task

    def run(self, blocks: list[Floats], deadline: float) -> Iterator[tuple[int, Outcome]]:
        for place, block in enumerate(blocks):
            started = time.perf_counter()
            try:
                outcome = Outcome(self._task(block), None, time.perf_counter() - started)
            except (Exception, SystemExit) as error:
                outcome = Outcome(None, error)
            yield place, outcome
            if time.monotonic() >= deadline:
                return

    def finished_meanwhile(self) -> Iterator[tuple[int, Outcome]]:
        return iter(())

    def close(self) -> None:
        pass


class Evaluator:
    def __init__(
        self,
        problem: Problem,
        runner: Runner | None = None,
        log: "Log | None" = None,
        skips_errors: bool = False,
        one_by_one: bool = False,
    ) -> None:
        """`one_by_one` keeps a block from sharing one point's fate."""
        self.problem, self.log, self._skips_errors = problem, log, skips_errors
        self._runner = runner or Here(problem.task)
        self._one_by_one = one_by_one or skips_errors
        # Whether a batch is one call of the problem, with nothing to do between its points.
        self.is_direct = not (runner or log or self._one_by_one or problem.keeps_everything)
        self.deadline = math.inf
        self.on_evaluated: Callable[[int, int], None] | None = None  # points, and failures
        self.first_error, self.has_succeeded = "", False
        self._errors, self._seconds_a_point = 0, math.inf

    def close(self) -> None:
        self._runner.close()

    def evaluate(self, X: Floats) -> Batch:
        """All the points in their order, or at the deadline those that are finished."""
        problem = self.problem
        is_watched = self.on_evaluated is not None
        if self.is_direct and problem.known_n_obj and not (is_watched and self.is_worth_watching()):
            started = time.perf_counter() if is_watched else 0.0
            try:
                F, CV = problem.assess_rows(X)
            except Exception as error:
                self._name_point(error, X)
                raise
            if is_watched:
                self._seconds_a_point = (time.perf_counter() - started) / len(X)
            return self._batch(X, F, CV)
        starts, found = self._block_starts(len(X)), {}
        blocks = [X[start:end] for start, end in zip(starts, [*starts[1:], len(X)])]
        seconds = 0.0
        try:
            for place, outcome in self._runner.run(blocks, self.deadline):
                found[place] = self._accepted(blocks[place], outcome)
                seconds += outcome.seconds
        except Exception:
            self._log_what_finished(blocks)
            raise
        self._seconds_a_point = seconds / len(X)
        places = sorted(found)
        if len(places) < len(blocks):
            X = np.concatenate([X[:0], *(blocks[place] for place in places)])
        elif self.log:
            self.log.clear_journal()
        return self.batch_of(X, [row for place in places for row in found[place]])

    def take_turns(self, turns: Turns) -> Spent:
        """For an algorithm that must know each value before it makes the next point."""
        if self.problem.objective_signs is not None:
            turns.signs[:] = self.problem.objective_signs
        try:
            self.problem.assess_in_turn(turns.turns, turns.x, turns.told)
        except Exception as error:
            self._name_point(error, turns.x[None])
            raise
        return Spent(turns.evaluations, int(turns.failures[0]))

    def batch_of(self, X: Floats, values: list[list[float]]) -> Batch:
        """From each point's outputs; an empty list stands for a point that has none."""
        width = len(self.problem.output_names)
        rows = [row if len(row) == width else [math.nan] * width for row in values]
        outputs = np.array(rows, dtype=float).reshape(len(X), width)
        return self._batch(X, *self.problem.assessed(outputs), outputs)

    def write_log(self, X: Floats, outputs: Outputs, message: str = "") -> int:
        """Returns the number of failures among these points."""
        failures = 0
        for i, values in enumerate(outputs.values):
            is_sound = bool(values) and all(abs(value) < LARGEST_OBJECTIVE for value in values)
            failures += not is_sound
            if self.log:
                further = outputs.further[i] if outputs.further else {}
                self.log.append(X[i], values, further, "" if is_sound else message or NOT_FINITE)
        return failures

    def _batch(self, X: Floats, F: Floats, CV: Floats, outputs: Floats | None = None) -> Batch:
        if self.problem.objective_signs is not None:
            F *= self.problem.objective_signs
        failures = mark_failures(F, CV)
        return Batch(Population(X, F, CV), failures, outputs)

    def is_worth_watching(self) -> bool:
        """A bar follows slow points one by one, and quick ones by the generation."""
        return not self.problem.is_batched and self._seconds_a_point > TASK_SECONDS / 10

    def _block_starts(self, n: int) -> list[int]:
        """Single points balance the load best, and lose least. Quick ones travel together."""
        is_here, problem = isinstance(self._runner, Here), self.problem
        if self._one_by_one:
            size = 1.0
        elif problem.is_batched:
            size = n / self._runner.count if is_here or self._seconds_a_point < math.inf else 1
        elif self.log or is_here:
            size = 1
        else:
            size = min(TASK_SECONDS / max(self._seconds_a_point, 1e-9), n / self._runner.count)
        return list(range(0, n, max(1, math.ceil(size))))

    def _accepted(self, X: Floats, outcome: Outcome) -> list[list[float]]:
        """A block's outputs, once they are in the log."""
        error, message = outcome.error, ""
        may_skip = self._skips_errors or isinstance(error, TimedOutError)
        if error is None:
            try:
                outputs = self.problem.outputs_of(outcome.value)
            except (TypeError, ValueError) as refusal:
                # Until one result was right, a wrong one is more likely a slip than a failure.
                error = refusal
                may_skip = may_skip and (self.has_succeeded or _reports_failure(outcome.value))
        if error is not None:
            self._name_point(error, X)
            if not may_skip or isinstance(error, KeyboardInterrupt):
                raise error
            message = f"{type(error).__name__}: {error}"
            self.first_error, outputs = self.first_error or message, Outputs([[] for _ in X])
            self._errors += len(X)
        failures = self.write_log(X, outputs, message)
        self.has_succeeded = self.has_succeeded or failures < len(X)
        if self.on_evaluated:
            self.on_evaluated(len(X), failures)
        if self._errors >= HOPELESS and not self.has_succeeded:
            raise RuntimeError(
                f"the first {self._errors} evaluations all failed, one with {self.first_error}"
            ) from error
        return outputs.values

    def _log_what_finished(self, blocks: list[Floats]) -> None:
        if not self.log:
            return
        for place, outcome in self._runner.finished_meanwhile():
            if outcome.error is None:
                self.recover(blocks[place], outcome.value)

    def recover(self, X: Floats, raw: Any) -> None:
        """Log what was returned, unless it is unusable and so has to be evaluated again."""
        try:
            outputs = self.problem.outputs_of(raw)
        except (TypeError, ValueError):
            return
        self.write_log(X, outputs)

    def _name_point(self, error: BaseException, X: Floats) -> None:
        if len(X) == 1:
            note_point(error, self.problem.in_words(X[0]))
        else:
            note_point(error, f"{len(X)} points at once, from {self.problem.in_words(X[0])}")


def _reports_failure(raw: Any) -> bool:
    """Whether a simulator returned None, for the point or for an output."""
    if not isinstance(raw, list) or len(raw) != 1:
        return False
    return raw[0] is None or (isinstance(raw[0], dict) and None in raw[0].values())
