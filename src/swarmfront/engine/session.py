"""The session: the loop over generations, with its budget, history and stopping rules.

Whoever drives it answers `request` with `tell` until there is none. It knows nothing of how a
point is evaluated.
"""

import copy
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from swarmfront.engine.archive import Archive
from swarmfront.engine.base import Algorithm, Batch, Spent, Turns
from swarmfront.engine.evaluator import NOT_FINITE
from swarmfront.engine.learner import Learner
from swarmfront.engine.result import Names, Result, Snapshot
from swarmfront.engine.search import Requests, Search
from swarmfront.operators.archive import first_front
from swarmfront.operators.population import Population
from swarmfront.support.checks import warn, whole
from swarmfront.support.jit import Floats

IDLE_RESTARTS = 10  # in a row without one new point, after which the rest of the budget is left


@dataclass
class Counts:
    generations: int = 0
    evaluations: int = 0
    failures: int = 0
    infeasible_snapshots: int = 0
    idle_restarts: int = 0


@dataclass
class Mark:
    """The state between two generations. A generator cannot be stored, but can be replayed."""

    algorithm: Algorithm
    settings: dict[str, Any]
    generation: int  # the search's own
    n_obj: int | None
    counts: Counts
    snapshots: int
    whole_numbers: int  # points in their memory
    archived: int


class Session:
    def __init__(self, search: Search, snapshots: int, keeps_everything: bool) -> None:
        self.search, self.problem = search, search.problem
        self.snapshots = whole("snapshots", snapshots, 0, 10_000)
        self.counts, self.cpu_time = Counts(), 0.0
        self.history: list[Snapshot] = []
        self.archive = Archive() if keeps_everything else None
        self.request: Floats | Turns | None = None
        self.mark: Mark | None = None
        self.keeps_marks = False
        self.told: list[Batch] = []  # in this generation
        self.on_generation: Callable[[], bool] | None = None  # it says whether to stop
        self._requests: Requests | None = None
        self._next_stop = 0  # before this generation neither a snapshot nor the end is due
        self._proposed: Any = None  # the points of which `request` is the new part

    @property
    def budget(self) -> int:
        return self.search.budget

    def start_from(self, logged: Batch, unusable: int) -> None:
        """Before `begin`: the rows of a log, which count towards the budget."""
        self.archive = Archive()
        self.archive.add(logged)
        self.counts.evaluations = len(logged.members) + unusable
        self.counts.failures = logged.failures
        # After a checkpoint the search repeats its path, and the archive answers for it.
        if not self.search.generation and self.counts.evaluations:
            if self.search.whole:
                self.search.whole.remember(logged.members)
            self.search.n_obj = self.problem.known_n_obj
            self.search.seed(self.counts.evaluations)  # or it would propose the same points again

    def begin(self) -> None:
        self._requests = self._next_generation()
        self._advance(None)

    def tell(self, answer: Batch | Spent) -> None:
        if isinstance(answer, Spent):
            self._count(*answer)
            self._advance(None)
            return
        members, counts = answer.members, self.counts
        self.told.append(answer.copy() if self.keeps_marks else answer)
        counts.evaluations += len(members.CV)
        counts.failures += answer.failures
        if self.archive is not None:
            self.archive.add(answer)
            if len(members) < len(self._proposed):
                if self.archive.unseen(self._proposed):  # the budget ends within this generation
                    self._end_generation()
                    self.request = self._requests = None
                    return
                members = self.archive.recalled(self._proposed)
        self._advance(members)

    def stop(self, partial: Batch | None = None) -> None:
        """End now. The points of the unfinished generation still count for the result."""
        if partial and len(partial.members):
            self.told.append(partial)
            self._count(len(partial.members), partial.failures)
            if self.archive is not None:
                self.archive.add(partial)
        self.request = self._requests = None
        last = self.history[-1].evaluations if self.history else 0
        if self.snapshots and last < self.counts.evaluations:
            self._take_snapshot(self.front(with_unfinished=True))

    def rewind(self, mark: Mark, told: list[Batch]) -> None:
        """Go back to the mark, and be told the same again."""
        search = self.search
        search.algorithm, search.settings = copy.deepcopy(mark.algorithm), dict(mark.settings)
        search.generation, search.n_obj = mark.generation, mark.n_obj
        self.counts = replace(mark.counts)
        del self.history[mark.snapshots :]
        if search.whole:
            search.whole.forget_after(mark.whole_numbers)
        if self.archive is not None:
            self.archive.forget_after(mark.archived)
        self.begin()
        for batch in told:
            self.tell(batch.copy())

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_requests": None}

    def front(self, with_unfinished: bool = False) -> Batch:
        """Best in the first objective first, and in the user's sign."""
        if self.archive is not None and self.archive.count:
            found = self.archive.front().copy()
        else:
            found = Batch(self._front_of_search(with_unfinished), 0)
        if self.problem.objective_signs is not None:
            found.members.F *= self.problem.objective_signs
        return found

    def result(self, first_error: str = "", with_unfinished: bool = False) -> Result:
        counts, problem = self.counts, self.problem
        front = self.front(with_unfinished)
        members = front.members
        if counts.failures:
            message = f"{counts.failures} of {counts.evaluations} evaluations "
            if first_error:
                message += f"failed, the first error being {first_error}"
            else:
                message += f"gave {NOT_FINITE}"
            warn(f"{message}; they are left out of the result")
        if not counts.evaluations:
            warn("max_time ended the run before any evaluation had finished")
        if members.CV.any():
            warn(f"no feasible point was found; the least violation is {members.CV[0]:.6g}")
        names = None
        if problem.is_simulation:
            names = Names(problem.variable_names, problem.output_names, problem.choices)
        settings, algorithm = dict(self.search.settings), self.search.algorithm
        if isinstance(algorithm, Learner):
            settings["picked"] = algorithm.picked()
        return Result(
            members.X,
            members.F,
            members.CV,
            counts.evaluations,
            counts.failures,
            self.cpu_time,
            settings,
            list(self.history),
            counts.infeasible_snapshots,
            names,
            front.outputs if names else None,
        )

    def _count(self, evaluations: int, failures: int) -> None:
        self.counts.evaluations += evaluations
        self.counts.failures += failures

    def _advance(self, told: Population | None) -> None:
        """Run the search up to its next request that needs an answer from outside."""
        while self._requests is not None:
            try:
                request = self._requests.send(told)
            except StopIteration:
                request = None
            told = None
            if request is None:
                if self._end_generation():
                    self.stop()
                else:
                    self._requests = self._next_generation()
            elif isinstance(request, Spent):
                self._count(*request)
            elif self.archive is None or isinstance(request, Turns):
                self.request = request
                return
            elif not (rows := self.archive.unseen(request)):
                told = self.archive.recalled(request)
            elif left := max(0, self.budget - self.counts.evaluations):
                self._proposed, self.request = request, request[rows[:left]]
                return
            else:
                self._end_generation()
                break
        self.request = self._requests = None

    def _next_generation(self) -> Requests | None:
        """None at the end. With an archive the search restarts until the budget is spent."""
        search, archive = self.search, self.archive
        self.told = []
        if search.generation < self._next_stop:
            return search.next_generation()
        if search.whole:
            search.whole.limit_memory()
        if self.keeps_marks:
            self.set_mark()
        if self._is_over():
            return None
        if archive is None or archive.count == archive.failures:
            return search.next_generation()
        if search.generation and not search.is_finished:
            return search.next_generation()
        self.counts.idle_restarts += 1
        unseen = search.initial[archive.unseen(search.initial)]
        if search.generation:  # they had their turn, even if a repair changed them
            unseen = unseen[:0]
        size = search.population_size()
        if self.counts.idle_restarts > 1:  # it has collapsed, and so random points join
            size = max(1, size - (self.budget - self.counts.evaluations))
        elite = archive.elite(size)
        left = self.budget - self.counts.evaluations
        return search.restart(elite, unseen, left, archive.everything().members)

    def _is_over(self) -> bool:
        search, archive = self.search, self.archive
        if archive is None:
            return search.is_finished
        if self.counts.evaluations >= self.budget or search.has_seen_all:
            return True
        is_stuck = self.counts.idle_restarts >= IDLE_RESTARTS or archive.count == archive.failures
        return search.is_finished and is_stuck

    def set_mark(self) -> None:
        search = self.search
        self.mark = Mark(
            copy.deepcopy(search.algorithm),
            dict(search.settings),
            search.generation,
            search.n_obj,
            replace(self.counts),
            len(self.history),
            search.whole.count if search.whole else 0,
            0 if self.archive is None else self.archive.count,
        )

    def _end_generation(self) -> bool:
        """Returns whether the run is to stop."""
        counts = self.counts
        counts.generations += 1
        if self.told:
            counts.idle_restarts, self.told = 0, []
        if counts.generations >= self._next_stop:
            if self.snapshots and self._is_snapshot_due():
                self._take_snapshot(self.front())
            self._plan_next_stop()
        return self.on_generation is not None and self.on_generation()

    def _plan_next_stop(self) -> None:
        """A plain run knows its next snapshot, and need not ask after every generation."""
        if self.archive is None and not self.search.whole and not self.keeps_marks:
            now, total = self.counts.generations, self.search.algorithm.generations
            steps = max(1, self.snapshots - 1)
            self._next_stop = min(total, -(-(now * steps // total + 1) * total // steps))

    def _is_snapshot_due(self) -> bool:
        """The first generation, then even steps up to the last."""
        steps = self.snapshots - 1
        if self._is_over():
            return True
        if not self.history:
            return steps > 0
        if self.archive is None:
            now, total = self.counts.generations, self.search.algorithm.generations
            before = now - 1
        else:
            now, total, before = self.counts.evaluations, self.budget, self.history[-1].evaluations
        return now * steps // total > before * steps // total

    def _take_snapshot(self, front: Batch) -> None:
        members, counts = front.members, self.counts
        self.history.append(Snapshot(counts.generations, counts.evaluations, members.F))
        counts.infeasible_snapshots += not len(members) or bool(members.CV[0])

    def _front_of_search(self, with_unfinished: bool) -> Population:
        search = self.search
        n_obj = self.problem.known_n_obj or 0
        if search.generation and self.archive is None:
            members = search.algorithm.candidates()
        else:
            members = Population(
                np.empty((0, self.problem.n_var)), np.empty((0, n_obj)), np.empty(0)
            )
        if with_unfinished:
            for batch in self.told:
                if batch.members.F.shape[1] == n_obj:
                    members += batch.members
        if not len(members):
            return members
        front = first_front(members, distinct=not search.algorithm.returns_duplicates())
        by_first = np.argsort(front.F[:, 0], kind="stable")
        return front.take(by_first[np.isfinite(front.CV[by_first])])
