"""A problem: objectives over a box, with optional constraints."""

import struct
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from swarmfront.support.calls import Calls, Raw, numbers_of, stacked
from swarmfront.support.checks import MAX_OBJECTIVES, MAX_VARIABLES, whole
from swarmfront.support.jit import Floats

PROBES = 20
Functions = Callable[[Any], Any] | Sequence[Callable[[Any], Any]]


class Problem:
    """Minimise `objectives(x)` for `xl <= x <= xu`, subject to `constraints(x) <= 0`.

    Each of the two is a function that returns all its values, or a list of functions with one
    value each. They take one point, or with `vectorized` a matrix with a point in each row.
    `maximize` is True for all objectives, or holds one flag for each. `integers` are the indexes
    of the whole-number variables. For ask/tell, pass None as the objectives and give `n_obj`.
    """

    name = "problem"
    # What a study needs to know. Only the members that docs/library.md shows are public.
    scored_in_own_range = True  # since the objectives' units may be anything
    front_cost = 1  # of a reference point beside a benchmark's; a dearer front gets its own job
    data_files: tuple[Path, ...] = ()  # what its evaluations rest on besides its source
    integers: tuple[int, ...] = ()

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
        integers: Iterable[int] | None = None,
    ) -> None:
        self.xl, self.xu = _checked_bounds(xl, xu)
        self.n_var = len(self.xl)
        self.integers = _checked_integers(integers, self.xl, self.xu)
        functions = _functions("objectives", objectives), _functions("constraints", constraints)
        self.calls = Calls(*functions, vectorized)
        flags = np.asarray(False if maximize is None else maximize)
        if flags.dtype != bool or flags.ndim > 1:
            raise TypeError(f"maximize must be True, False or a list of these, not {maximize!r}")
        self.objective_signs = np.where(flags, -1.0, 1.0) if flags.any() else None

        self.known_n_obj: int | None = None
        if n_obj is not None:
            self.learn_n_obj(n_obj, "n_obj")
        if len(self.calls.objectives) > 1:
            self.learn_n_obj(len(self.calls.objectives), "the list of objectives")
        if flags.ndim:
            self.learn_n_obj(len(flags), "maximize")
        if objectives is None and self.known_n_obj is None:
            raise ValueError("a problem without an objective function needs n_obj")

    @property
    def n_obj(self) -> int:
        """The number of objectives. If nothing has told it yet, the box's centre is evaluated."""
        if self.known_n_obj is None:
            shares = np.random.default_rng(0).random((PROBES, self.n_var))
            for share in (0.5, *shares):  # further points, while the evaluations fail
                self.evaluate([self.xl + share * (self.xu - self.xl)])
                if self.known_n_obj:
                    break
        if self.known_n_obj is None:
            raise all_failed(PROBES + 1)
        return self.known_n_obj

    def evaluate(self, X: ArrayLike) -> Floats:
        """Objective values in the user's sign: (n, n_var) -> (n, n_obj)."""
        points = np.array(X, dtype=float, order="C", ndmin=2)
        if points.ndim != 2 or points.shape[1] != self.n_var:
            raise ValueError(f"X must have shape (n, {self.n_var}), not {np.shape(X)}")
        points[:, self.integers] = points[:, self.integers].round()
        return self.assess_rows(points)[0]

    def pareto_front(self, n_points: int | None = None) -> Floats | None:
        """About `n_points` points of the true front, or None where it is unknown."""
        return None

    def ideal_and_nadir(self, reference: Floats) -> tuple[Floats, Floats]:
        """What a study maps to 0 and 1, given the front with every objective minimised."""
        return reference.min(axis=0), reference.max(axis=0)

    def own_scores(self, F: Floats, reference: Floats) -> dict[str, float]:
        """Scores that a study adds to the usual ones, or puts in their place."""
        return {}

    def mend_rows(self, X: Floats) -> Floats:
        """The points to evaluate in place of the ones that an algorithm proposes."""
        return X

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        """Fresh arrays of objective values and total constraint violation."""
        if not self.calls.objectives:
            raise ValueError("this problem has no objective function: use Optimizer.ask and tell")
        return self.assembled(self.calls(X))

    def assembled(self, raw: Raw) -> tuple[Floats, Floats]:
        """From what the functions returned."""
        objectives, constraints = raw
        width = (self.known_n_obj or 1) if len(objectives) == 1 else 1
        blocks = [stacked("objectives", rows, width) for rows in objectives]
        F = self.counted(np.hstack(blocks) if blocks[1:] else blocks[0], "the objective function")
        if not constraints:
            return F, np.zeros(len(F))
        return F, violation(np.hstack([stacked("constraints", rows) for rows in constraints]))

    def counted(self, F: Floats, source: str) -> Floats:
        """Check or learn the number of objectives, of which lone NaNs say nothing."""
        if F.shape[1] == 1 and not np.isfinite(F).any():
            return np.full((len(F), self.known_n_obj or 1), np.nan)
        if F.shape[1] != self.known_n_obj:
            self.learn_n_obj(F.shape[1], source)
        return F

    @property
    def is_plain(self) -> bool:
        """Whether `calls` is all there is to an evaluation."""
        return type(self).assess_rows is Problem.assess_rows and bool(self.calls.objectives)

    @property
    def can_take_turns(self) -> bool:
        return type(self).mend_rows is Problem.mend_rows

    def assess_in_turn(self, turns: Iterable[int], x: Floats, told: Floats) -> None:
        """At each turn, write the objectives and the violation of `x` into `told`.

        This is `assess_rows` for an algorithm that cannot wait for a batch, at less cost a point.
        """
        objectives, constraints, vectorized = self.calls
        if not self.is_plain or vectorized or len(objectives) > 1:
            for _ in turns:
                F, CV = self.assess_rows(x[None].copy())
                told[:-1], told[-1] = F[0], CV[0]
            return
        objective, n_obj, copy = objectives[0], len(told) - 1, x.copy
        write, place = struct.Struct(f"{n_obj}d").pack_into, told.data
        for _ in turns:
            values = numbers_of("objectives", objective(copy()))
            if len(values) != n_obj:
                values = self.assembled(([[values]], []))[0][0].tolist()
            write(place, 0, *values)
            if constraints:
                G = [
                    g
                    for function in constraints
                    for g in numbers_of("constraints", function(copy()))
                ]
                told[-1] = violation(np.array([G], dtype=float))[0]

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


def all_failed(count: int) -> ValueError:
    return ValueError(
        f"the first {count} evaluations all gave a lone NaN or infinity, so the number of "
        "objectives is unknown; check the function, or give n_obj"
    )


def _functions(what: str, given: Functions | None) -> list[Callable]:
    if given is None:
        return []
    functions = list(given) if isinstance(given, Sequence) else [given]
    if not all(map(callable, functions)):
        raise TypeError(f"{what} must be a function or a list of functions, not {given!r}")
    return functions


def _checked_integers(given: Iterable[int] | None, xl: Floats, xu: Floats) -> tuple[int, ...]:
    """Their bounds move inwards to whole numbers, in place."""
    if not isinstance(given, Iterable | None) or isinstance(given, str):
        raise TypeError(f"integers must be a list of variables' indexes, not {given!r}")
    listed = [] if given is None else list(given)
    if any(isinstance(j, bool | np.bool_) for j in listed):
        raise TypeError("integers must hold indexes, not flags; np.flatnonzero(flags) gives them")
    indexes = [whole("each of integers", j, -len(xl), len(xl) - 1) % len(xl) for j in listed]
    if len(set(indexes)) < len(indexes):
        raise ValueError(f"integers must hold each index once, not flags of 0 and 1: {listed}")
    for j in indexes:
        if np.ceil(xl[j]) > np.floor(xu[j]):
            raise ValueError(f"variable {j} has no whole number within [{xl[j]}, {xu[j]}]")
        xl[j], xu[j] = np.ceil(xl[j]), np.floor(xu[j])
    return tuple(sorted(indexes))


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
