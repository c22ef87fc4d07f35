"""A user's `repair`, whose result is what is evaluated, stored and returned."""

import numpy as np

from swarmfront.problems.base import Problem
from swarmfront.support.checks import warn
from swarmfront.support.jit import Floats

TRIES = 20


class Repair:
    def __init__(self, problem: Problem) -> None:
        self._problem, self._has_warned = problem, False
        self._slack = 1e-9 * (problem.xu - problem.xl)

    def __call__(self, X: Floats, rng: np.random.Generator) -> Floats:
        """A point with no repair, as when shares of zero are scaled, gives way to a random one."""
        problem, whole = self._problem, list(self._problem.integers)
        repaired = self._applied(X)
        for _ in range(TRIES):
            if not (lost := ~np.isfinite(repaired).all(axis=1)).any():
                self._check(repaired)
                return repaired
            others = rng.uniform(problem.xl, problem.xu, (lost.sum(), problem.n_var))
            others[:, whole] = others[:, whole].round()
            repaired[lost] = self._applied(others)
        raise ValueError(f"repair gave NaN or infinity for {TRIES} random points in a row")

    def _applied(self, X: Floats) -> Floats:
        function = self._problem.repair
        assert function
        with np.errstate(invalid="ignore", divide="ignore"):
            if self._problem.calls.vectorized:
                returned = function(X.copy())
            else:
                returned = [np.array(function(x), ndmin=1) for x in X.copy()]
        if returned is None or (len(returned) and np.ravel(returned[0])[0] is None):
            raise TypeError("repair must return the repaired point, not None")
        try:
            return np.array(returned, dtype=float, order="C").reshape(X.shape)
        except (TypeError, ValueError):
            raise ValueError(f"repair must return {X.shape[1]} numbers for each point") from None

    def _check(self, X: Floats) -> None:
        problem = self._problem
        if (X[:, list(problem.integers)] % 1).any():
            raise ValueError(
                "repair must leave whole numbers in the variables that `integers` lists"
            )
        outside = np.argwhere((problem.xl - self._slack > X) | (problem.xu + self._slack < X))
        if len(outside) and not self._has_warned:
            (i, j), self._has_warned = outside[0], True
            warn(
                f"repair moved x{j + 1} to {X[i, j]:g}, outside [{problem.xl[j]:g}, "
                f"{problem.xu[j]:g}]; such points are evaluated and returned as they are"
            )
