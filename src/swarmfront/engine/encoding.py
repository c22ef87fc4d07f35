"""The box that an algorithm searches, for variables on a log scale and for choices.

A choice has a gene for each option, and the genes are the odds of drawing it. So no option lies
between two others, or nearer to a bound, and their order in the list cannot matter.
"""

import numpy as np

from swarmfront.problems.base import Problem
from swarmfront.support.jit import Floats

REDRAW = 0.05  # the chance of any option at all, so that one which died out can return


class Encoding:
    def __init__(self, problem: Problem) -> None:
        self._problem, self._logs = problem, list(problem.log_scaled)
        self._numbers = [j for j in range(problem.n_var) if j not in problem.choices]
        self._genes: dict[int, slice] = {}
        end = len(self._numbers)
        for j, options in problem.choices.items():
            self._genes[j] = slice(end, end := end + len(options))
        self._width = end
        self.xl, self.xu = self.genes_of(np.array([problem.xl, problem.xu]))
        self.xl[len(self._numbers) :], self.xu[len(self._numbers) :] = 0.0, 1.0

    def genes_of(self, points: Floats) -> Floats:
        scaled, X = points.copy(), np.zeros((len(points), self._width))
        scaled[:, self._logs] = np.log(points[:, self._logs])
        X[:, : len(self._numbers)] = scaled[:, self._numbers]
        for j, genes in self._genes.items():
            X[np.arange(len(X)), genes.start + points[:, j].astype(int)] = 1.0
        return X

    def points_of(self, X: Floats, rng: np.random.Generator) -> Floats:
        points = np.empty((len(X), self._problem.n_var))
        points[:, self._numbers] = X[:, : len(self._numbers)]
        for j in self._logs:
            logs, (low, high) = points[:, j], (self._problem.xl[j], self._problem.xu[j])
            # Rounded, or an unchanged gene would give a new point by its last digit.
            values = np.array([float(f"{value:.12g}") for value in np.exp(logs).tolist()])
            values = np.where(logs >= np.log(high), high, values.clip(low, high))
            points[:, j] = np.where(logs <= np.log(low), low, values)
        for j, genes in self._genes.items():
            odds = np.maximum(X[:, genes], 0.0) + 1e-12
            odds[rng.random(len(X)) < REDRAW] = 1.0
            sums = odds.cumsum(axis=1)
            points[:, j] = (sums[:, :-1] < rng.random((len(X), 1)) * sums[:, -1:]).sum(axis=1)
        return points
