"""A default that picks its own settings. docs/algorithms/auto.md has the rules and the sources.

Five moves share the children by their recent gains, a Gaussian process screens most of those, and
the population survives by hypervolume. Each of these is a published method, in parts/.
"""

from functools import cache
from typing import Any

import numpy as np
from threadpoolctl import ThreadpoolController

from swarmfront.algorithms.parts import matching, survival
from swarmfront.algorithms.parts.directional import random_directions, volumes_along
from swarmfront.algorithms.parts.gaussian_process import untrained
from swarmfront.algorithms.parts.moves import MOVES, children_of, families
from swarmfront.algorithms.parts.plan import batch_for, effort_for
from swarmfront.algorithms.parts.screening import Surrogate, merits, most_promising
from swarmfront.algorithms.parts.survival import CORNER, scaled_by
from swarmfront.algorithms.parts.unit_box import kinds_of_genes, valid_points
from swarmfront.engine.base import Algorithm, Step
from swarmfront.engine.learner import Learner
from swarmfront.engine.options import Size
from swarmfront.engine.registry import listed
from swarmfront.operators.population import Population
from swarmfront.problems.base import Problem
from swarmfront.support.jit import Flags, Floats, Ints

LASTING_DIRECTIONS, FRESH_DIRECTIONS = 1000, 200
FIRST_TRAINING = 8  # steps of Rprop
_libraries = cache(ThreadpoolController)


@listed("Auto", "#000000", "*")
class Auto(Learner):
    """Picks its population, batch, model and survival from the budget and the problem."""

    minimum_population = 4

    batch: Size | None = None  # points asked at once, such as one for each worker
    screening: bool = True  # by a model, where the problem is small enough for one

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.tally = matching.fresh_tally(len(MOVES))

    @classmethod
    def population_for(cls, problem: Problem, evaluations: int | None) -> int:
        if evaluations is None:
            return 100
        usual = effort_for(evaluations).population
        return max(cls.minimum_population, min(usual, evaluations // 4))

    def meet(self, problem: Problem, evaluations: int) -> None:
        self.budget, self.kinds = evaluations, kinds_of_genes(problem)
        self.is_constrained, self.widths = problem.has_constraints, self.xu - self.xl

    def renewed(self) -> Algorithm:
        fresh = super().renewed()
        vars(fresh)["tally"] = self.tally  # what the moves have shown still holds
        return fresh

    def recall(self, evaluated: Population) -> None:
        self.memory = self._in_unit_box(evaluated)

    def start(self, population: Population) -> None:
        n_obj, genes = population.F.shape[1], len(self.xl)
        batch, fits = batch_for(self.budget, genes, n_obj + self.is_constrained)
        self.at_once = min(self.batch or batch, self.pop_size)
        self.is_screened, self.is_trained = self.screening and fits, False
        self.directions = random_directions(self.rng, n_obj, LASTING_DIRECTIONS)
        first = self._in_unit_box(population)
        self._survive(first)
        if self.is_screened:
            self.training = np.array([untrained(genes)] * (n_obj + 1))
            self._remember(vars(self).get("memory", first))
        else:
            self.memory = first.head(0)

    def step(self, t: int) -> Step:
        for made in range(0, self.pop_size, self.at_once):
            U, moves = self._propose(min(self.at_once, self.pop_size - made))
            children = self._in_unit_box((yield (self.xl + U * self.widths).clip(self.xl, self.xu)))
            parents = self.population
            rows = self._survive(parents + children)
            has_survived = np.isin(np.arange(len(children)) + len(parents), rows)
            rewards = self._rewards(parents, children, has_survived)
            self.tally = matching.tallied(self.tally, moves, rewards)
            if self.is_screened:
                self._remember(self.memory + children)

    def picked(self) -> dict[str, Any]:
        if "at_once" not in vars(self):  # the first generation was not finished
            return {"method": "random points"}
        is_exact = len(self.directions) <= survival.MOST_EXACT
        method = f"survival by {'exact' if is_exact else 'estimated'} hypervolume"
        if self.is_screened:
            method += ", screening by a Gaussian process"
        shares = dict(zip(MOVES, matching.shares_of(self.tally).round(2).tolist()))
        return {"method": method, "pop_size": self.pop_size, "batch": self.at_once, "moves": shares}

    def _propose(self, count: int) -> tuple[Floats, Ints]:
        """Children in the unit box, and the move that made each."""
        members = self.population
        if not self.is_screened or np.isfinite(self.memory.CV).sum() < 2:
            return self._bred(members.X, members.F, len(members), count)
        unscreened = min(
            count - 1, int(count * effort_for(self.budget).unscreened + self.rng.random())
        )
        with _libraries().limit(limits=1):  # threads only slow matrices this small
            U, moves = self._screened(count - unscreened)
        others, their_moves = self._bred(members.X, members.F, len(members), unscreened)
        return np.concatenate([U, others]), np.concatenate([moves, their_moves])

    def _screened(self, count: int) -> tuple[Floats, Ints]:
        effort, members = effort_for(self.budget), self.population
        steps = effort.training if self.is_trained else FIRST_TRAINING
        surrogate, self.is_trained = Surrogate(self.memory, self.training, steps), True
        directions = random_directions(self.rng, len(self.directions), FRESH_DIRECTIONS)
        known, reached = self.memory + members, None
        if (feasible := known.CV == 0).any():
            reached = merits(scaled_by(self.frame, known.F[feasible]), directions).max(axis=0)
        U, F, moves = members.X[:0], members.F[:0], np.empty(0, np.int64)
        for rounds_left in reversed(range(effort.rounds)):
            X, values = np.concatenate([U, members.X]), np.concatenate([F, members.F])
            among = min(2 * len(U) or len(X), len(X))
            bred, made_by = self._bred(X, values, among, max(effort.candidates, 2 * count))
            U, moves = np.concatenate([U, bred]), np.concatenate([moves, made_by])
            forecast, kept = surrogate.forecast(U), 2 * count if rounds_left else count
            scaled = scaled_by(self.frame, forecast.F)
            best = most_promising(scaled, forecast, reached, directions, kept)
            U, F, moves = U[best], forecast.F[best], moves[best]
        return U, moves

    def _bred(self, X: Floats, F: Floats, among: int, count: int) -> tuple[Floats, Ints]:
        rng = self.rng
        moves = np.repeat(
            np.arange(len(MOVES)), rng.multinomial(count, matching.shares_of(self.tally))
        )
        family = families(rng, scaled_by(self.frame, F), among, count)
        U = np.empty((count, X.shape[1]))
        for move in dict.fromkeys(moves.tolist()):
            U[moves == move] = children_of(rng, self.stream, X, family[:, moves == move], move)
        U = valid_points(rng, U, self.widths, self.kinds)
        if len(copies := np.flatnonzero((X[family[0]] == U).all(axis=1))):
            U[copies, rng.integers(U.shape[1], size=len(copies))] = rng.random(len(copies))
            U[copies] = valid_points(rng, U[copies], self.widths, self.kinds)
        return U, moves

    def _survive(self, members: Population) -> Ints:
        # Shuffled, so that no tie goes to the older or the younger member.
        order = self.rng.permutation(len(members))
        members = members.take(order)
        ranks = survival.ranks_of(members)
        self.frame = survival.frame_of(members, ranks)
        size = min(self.pop_size, len(members))
        rows = survival.survivors(scaled_by(self.frame, members.F), ranks, size, self.directions)
        self.population = members.take(rows)
        return order[rows]

    def _rewards(self, parents: Population, children: Population, has_survived: Flags) -> Floats:
        """Shares of the hypervolume gained, by their roots so that one luck does not take all."""
        if (feasible := parents.CV == 0).any():
            directions = np.ascontiguousarray(self.directions[:, ::4])
            before, after = (
                volumes_along(CORNER - scaled_by(self.frame, F), directions)
                for F in (parents.F[feasible], children.F)
            )
            gains = np.sqrt(np.maximum(after - before.max(axis=0), 0).sum(axis=1))
            gains[children.CV > 0] = 0.0
            if gains.any():
                return gains / gains.sum()
        return 0.2 * has_survived / max(1, has_survived.sum())

    def _remember(self, evaluated: Population) -> None:
        """The best members, and the latest of the other points."""
        size = effort_for(self.budget).remembered
        best = self.population.head(size // 2)
        taken = {x.tobytes() for x in best.X}
        latest = range(max(0, len(evaluated) - size), len(evaluated))
        others = [row for row in latest if evaluated.X[row].tobytes() not in taken]
        self.memory = evaluated.take(np.array(others[len(best) - size :], np.int64)) + best

    def _in_unit_box(self, members: Population) -> Population:
        U = (members.X - self.xl) / np.where(self.widths > 0, self.widths, 1.0)
        return Population(U, members.F, members.CV)
