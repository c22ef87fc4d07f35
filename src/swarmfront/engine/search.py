"""The search: an algorithm, its random streams and its generations.

It asks for points in the problem's own units and is told their values. It knows nothing of files
or processes.
"""

from collections.abc import Generator
from typing import Any

import numpy as np

from swarmfront.engine.base import Algorithm, Pace, Spent, Turns
from swarmfront.engine.encoding import Encoding
from swarmfront.engine.integers import WholeNumbers
from swarmfront.engine.learner import Learner
from swarmfront.engine.repair import Repair
from swarmfront.operators.draws import new_stream, random_positions
from swarmfront.operators.population import Population, joined
from swarmfront.problems.base import Problem, all_failed
from swarmfront.support.jit import Floats

# It yields points and receives them evaluated. MOEA/D may yield the other two, and gets None.
Requests = Generator[Floats | Turns | Spent, Any, None]


class Search:
    def __init__(
        self, problem: Problem, algorithm: Algorithm, settings: dict[str, Any], initial: Floats
    ) -> None:
        self.problem, self.algorithm, self.settings = problem, algorithm, settings
        self.generation = 0  # those finished since the algorithm started
        self.n_obj = problem.known_n_obj
        self.initial = initial
        self._repair = Repair(problem) if problem.repair else None
        self.encoding = Encoding(problem) if problem.log_scaled or problem.choices else None
        self.whole = WholeNumbers(problem, self._repair) if problem.integers else None
        self.is_plain = not (self.encoding or self.whole or self._repair)
        box = self.encoding or problem
        algorithm.xl, algorithm.xu = box.xl, box.xu
        # A simulation is searched alike with any number of workers, and under ask/tell.
        algorithm.evaluation_pace = Pace(in_parallel=problem.is_simulation)
        if problem.choices and getattr(algorithm, "mutation_rate", 0) is None:
            # One mutation for each variable, however many genes the choices take.
            algorithm.mutation_rate = 1 / problem.n_var  # type: ignore[attr-defined]
        self.seed()
        if isinstance(algorithm, Learner):
            algorithm.meet(problem, self.budget)

    @property
    def budget(self) -> int:
        return self.settings["evaluations"] or self.settings["generations"] * self.population_size()

    def seed(self, *more: int) -> None:
        """With `more`, streams that differ from those of the run's seed alone."""
        entropy = np.random.SeedSequence(self.settings["seed"], spawn_key=more)
        self.settings["seed"] = entropy.entropy
        self.algorithm.stream = new_stream(entropy)
        self.algorithm.rng = np.random.default_rng(entropy.spawn(1)[0])

    @property
    def has_seen_all(self) -> bool:
        return self.whole is not None and self.whole.is_exhausted

    @property
    def is_finished(self) -> bool:
        if not self.generation:
            return False
        return self.generation >= self.algorithm.generations or self.has_seen_all

    def population_size(self) -> int:
        """What the algorithm makes of `pop_size`, once the number of objectives is known."""
        if "pop_size" in vars(self.algorithm):
            return self.algorithm.pop_size
        wanted = self.settings["pop_size"]
        return self.algorithm.size(wanted, self.n_obj) if self.n_obj else wanted

    def next_generation(self) -> Requests:
        if not self.generation:
            yield from self._first_generation()
            return
        member, told = self.algorithm, None
        step, allowed = member.step(self.generation + 1), member.pop_size
        while True:
            try:
                X = step.send(told)  # type: ignore[arg-type]
            except StopIteration:
                break
            if type(X) is Spent or type(X) is Turns:
                told = yield X
                continue
            X = np.ascontiguousarray(X, dtype=float)
            if X.shape[1:] != member.xl.shape or not 0 < len(X) <= allowed:
                raise ValueError(
                    f"{type(member).__name__}.step yielded shape {X.shape}; a generation may "
                    f"evaluate 1 to {member.pop_size} rows of {len(member.xl)} variables"
                )
            allowed -= len(X)
            if self.is_plain:
                told = yield self.problem.mend_rows(X)
            else:
                told = yield from self._evaluated(self._points_of(X))
        self.generation += 1

    def restart(
        self, known: Population, unseen: Floats, evaluations: int, everything: Population
    ) -> Requests:
        """Start anew from the best known points and some further ones, for so many evaluations."""
        old, size = self.algorithm, self.population_size()
        member = self.algorithm = old.renewed()
        if isinstance(member, Learner):
            member.meet(self.problem, self.budget)
            member.recall(self._in_genes(everything))
        self.settings["pop_size"] = member.pop_size = size
        missing = max(0, size - len(known) - len(unseen))
        X = random_positions(member.stream, missing, member.xl, member.xu)
        points = np.concatenate([self.problem.mend_rows(unseen), self._points_of(X)])
        members = self._in_genes(known)
        if len(points):
            members += yield from self._evaluated(points)
        member.generations = 1 + max(1, -(-(evaluations - len(points)) // size))
        member.start(members.best(size))
        self.generation = 1

    def _first_generation(self) -> Requests:
        member, settings = self.algorithm, self.settings
        X = random_positions(member.stream, settings["pop_size"], member.xl, member.xu)
        X = self._points_of(X)
        if len(self.initial):
            X[: len(self.initial)] = self.problem.mend_rows(self.initial.copy())
        # Where the size depends on the number of objectives, points go ahead until one tells it.
        scouts: list[Population] = []
        while self.n_obj is None and len(scouts) < len(X):
            count = len(X) if type(member).size is Algorithm.size else 1
            found = yield from self._evaluated(X[len(scouts) : len(scouts) + count])
            scouts += [found.take(np.array([i])) for i in range(count)]
            if found.F.shape[1] > 1:
                self.n_obj = found.F.shape[1]
        if self.n_obj is None:
            raise all_failed(len(X))
        size = self.population_size()
        if len(self.initial) > size:
            raise ValueError(f"initial has {len(self.initial)} rows, but the population is {size}")
        settings["pop_size"] = member.pop_size = size
        if not settings["generations"]:
            settings["generations"] = 1 + (settings["evaluations"] - max(size, len(scouts))) // size
        member.generations = settings["generations"]
        parts = scouts[-size:]
        if len(scouts) < size:
            parts.append((yield from self._evaluated(X[len(scouts) : size])))
        member.start(joined(parts, self.n_obj))
        self.generation = 1

    def _points_of(self, X: Floats) -> Floats:
        if self.encoding:
            return self.encoding.points_of(X, self.algorithm.rng)
        return self.problem.mend_rows(X)

    def _evaluated(self, points: Floats) -> Generator[Floats, Population, Population]:
        if self.whole:
            told = yield from self.whole.evaluated(points, self.algorithm.rng)
        elif self._repair:
            told = yield self._repair(points, self.algorithm.rng)
        else:
            told = yield points
        return self._in_genes(told)

    def _in_genes(self, members: Population) -> Population:
        if self.encoding:
            return Population(self.encoding.genes_of(members.X), members.F, members.CV)
        return members
