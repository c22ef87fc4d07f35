"""A problem: objectives over a box, with optional constraints."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from swarmfront.support.checks import MAX_OBJECTIVES, MAX_VARIABLES, whole
from swarmfront.support.jit import Floats

Functions = Callable[[Any], Any] | Sequence[Callable[[Any], Any]]


class Problem:
    """Minimise `objectives(x)` for `xl <= x <= xu`, subject to `constraints(x) <= 0`.

    Each of the two is a function that returns all its values, or a list of functions with one
    value each. They take one point, or with `vectorized` a matrix with a point in each row.
    `maximize` is True for all objectives, or holds one flag for each. For ask/tell, pass None as
    the objectives and give `n_obj`.
    """

    name = "problem"
    # What a study needs to know. Only the members that docs/library.md shows are public.
    scored_in_own_range = True  # since the objectives' units may be anything
    front_cost = 1  # of a reference point beside a benchmark's; a dearer front gets its own job
    data_files: tuple[Path, ...] = ()  # what it reads besides its source

    def __init__(
        self,
        objectives: Functions | None,
        xl: ArrayLike,
        xu: ArrayLike,
        constraints: Functions | None = None,
        maximize: bool | Sequence[bool] | None = None,
        vectorized: bool = False,
        *,
        n_obj: int | None = None,
    ) -> None:
        self.xl, self.xu = _checked_bounds(xl, xu)
        self.n_var = len(self.xl)
        self._objectives = _functions("objectives", objectives)
        self._constraints = _functions("constraints", constraints)
        self._vectorized = vectorized
        flags = np.asarray(False if maximize is None else maximize)
        if flags.dtype != bool or flags.ndim > 1:
            raise TypeError(f"maximize must be True, False or a list of these, not {maximize!r}")
        self.objective_signs = np.where(flags, -1.0, 1.0) if flags.any() else None

        self.known_n_obj: int | None = None
        if n_obj is not None:
            self.learn_n_obj(n_obj, "n_obj")
        if len(self._objectives) > 1:
            self.learn_n_obj(len(self._objectives), "the list of objectives")
        if flags.ndim:
            self.learn_n_obj(len(flags), "maximize")
        if objectives is None and self.known_n_obj is None:
            raise ValueError("a problem without an objective function needs n_obj")

    @property
    def n_obj(self) -> int:
        """The number of objectives. If nothing has told it yet, the box's centre is evaluated."""
        return self.known_n_obj or self.evaluate([(self.xl + self.xu) / 2]).shape[1]

    def evaluate(self, X: ArrayLike) -> Floats:
        """Objective values in the user's sign: (n, n_var) -> (n, n_obj)."""
        points = np.array(X, dtype=float, order="C", ndmin=2)
        if points.ndim != 2 or points.shape[1] != self.n_var:
            raise ValueError(f"X must have shape (n, {self.n_var}), not {np.shape(X)}")
        return self.assess_rows(points)[0]

    def pareto_front(self, n_points: int | None = None) -> Floats | None:
        """About `n_points` points of the true front, or None where it is unknown."""
        return None

    def own_scores(self, F: Floats, reference: Floats) -> dict[str, float]:
        """Scores that a study adds to the usual ones, or puts in their place."""
        return {}

    def mend_rows(self, X: Floats) -> Floats:
        """The points to evaluate in place of the ones that an algorithm proposes."""
        return X

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        """Fresh arrays of objective values and total constraint violation."""
        if not self._objectives:
            raise ValueError("this problem has no objective function: use Optimizer.ask and tell")
        F = self._call("objectives", self._objectives, X)
        self.learn_n_obj(F.shape[1], "the objective function")
        if not self._constraints:
            return F, np.zeros(len(X))
        return F, violation(self._call("constraints", self._constraints, X))

    def _call(self, what: str, functions: list[Callable], X: Floats) -> Floats:
        # Copies, so that a function which reuses its argument or its result harms no one.
        blocks = []
        for function in functions:
            if self._vectorized:
                blocks.append(as_rows(what, function(X.copy()), len(X)))
                continue
            rows = [_as_numbers(what, function(x)).ravel() for x in X.copy()]
            # A lone NaN or infinity reports a failed evaluation, however many values were due.
            width = max(map(len, rows), default=0)
            if what == "objectives" and len(functions) == 1:
                width = max(width, self.known_n_obj or 0)
            rows = [
                np.full(width, r[0]) if len(r) == 1 and not np.isfinite(r[0]) else r for r in rows
            ]
            blocks.append(as_rows(what, rows, len(X)))
        return np.hstack(blocks)

    def learn_n_obj(self, count: int, source: str) -> None:
        if self.known_n_obj not in (None, count):
            raise ValueError(
                f"{source} gives {count} objectives, but {self.known_n_obj} were expected"
            )
        self.known_n_obj = whole(
            f"the number of objectives (from {source})", count, 2, MAX_OBJECTIVES
        )

    def __repr__(self) -> str:
        return f"<{self.name}: {self.n_var} variables, {self.known_n_obj or '?'} objectives>"


def violation(G: Floats) -> Floats:
    return np.maximum(G, 0.0).sum(axis=1)


def as_rows(what: str, values: Any, n: int) -> Floats:
    """`values` as a new matrix with one row for each of n points."""
    matrix = _as_numbers(what, values)
    if matrix.ndim not in (1, 2) or len(matrix) != n:
        raise ValueError(
            f"{what} must have one row for each of {n} points, not shape {matrix.shape}"
        )
    return matrix if matrix.ndim == 2 else matrix[:, None].copy()


def _as_numbers(what: str, values: Any) -> Floats:
    if values is None:
        raise TypeError(f"{what} must be numbers, not None: does the function return its result?")
    try:
        if np.iscomplexobj(values):
            raise TypeError("some are complex")
        return np.array(values, dtype=float, order="C")
    except (TypeError, ValueError) as error:
        raise ValueError(
            f"{what} must be real numbers, equally many for each point: {error}"
        ) from None


def _functions(what: str, given: Functions | None) -> list[Callable]:
    if given is None:
        return []
    functions = list(given) if isinstance(given, Sequence) else [given]
    if not all(map(callable, functions)):
        raise TypeError(f"{what} must be a function or a list of functions, not {given!r}")
    return functions


def _checked_bounds(xl: ArrayLike, xu: ArrayLike) -> tuple[Floats, Floats]:
    try:
        low, high = np.array(xl, dtype=float), np.array(xu, dtype=float)
    except (TypeError, ValueError):
        raise TypeError("xl and xu must be numbers or lists of numbers") from None
    if low.ndim > 1 or high.ndim > 1:
        raise ValueError(
            f"xl and xu must be flat lists, not of shapes {low.shape} and {high.shape}"
        )
    if low.ndim and high.ndim and len(low) != len(high):
        raise ValueError(
            f"xl has {len(low)} values and xu has {len(high)}: "
            f"variable {min(len(low), len(high))} lacks a bound"
        )
    low, high = (np.array(bound, ndmin=1) for bound in np.broadcast_arrays(low, high))
    whole("the number of variables", len(low), 1, MAX_VARIABLES)
    with np.errstate(invalid="ignore", over="ignore"):
        bad = np.flatnonzero(~np.isfinite(high - low) | (low > high))
    if len(bad):
        j = bad[0]
        raise ValueError(
            f"variable {j} needs finite bounds with xl <= xu, not [{low[j]}, {high[j]}]"
        )
    return low, high
