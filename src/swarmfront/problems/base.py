"""A problem: objectives over a box, with optional constraints."""

import struct
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from swarmfront.support.calls import Calls, Raw, as_rows, numbers_of, stacked, x_in_words
from swarmfront.support.checks import MAX_OBJECTIVES, MAX_VARIABLES, whole
from swarmfront.support.jit import Floats

PROBES = 20
VIOLATION = "violation"
Functions = Callable[[Any], Any] | Sequence[Callable[[Any], Any]]


class Outputs(NamedTuple):
    """What the evaluations of some points gave."""

    values: list[list[float]]  # for each point, one for each of the problem's `output_names`
    further: list[dict[str, Any]] | None = None  # what only the log keeps


class Problem:
    """Minimise `objectives(x)` for `xl <= x <= xu`, subject to `constraints(x) <= 0`.

    objectives:  a function that returns all their values, or a list of functions with one each;
                 None for ask/tell, which then needs `n_obj`
    constraints: likewise
    maximize:    True for all objectives, or one flag for each
    vectorized:  whether the functions take a matrix with a point in each row
    integers:    the indexes of the whole-number variables
    repair:      a function of x whose result is evaluated, stored and returned in its place
    """

    name = "problem"
    # What the engine and a study need to know. Only the members that docs/api.md shows are public.
    scored_in_own_range = True  # since the objectives' units may be anything
    front_cost = 1  # of a reference point beside a benchmark's; a dearer front gets its own job
    data_files: tuple[Path, ...] = ()  # what its evaluations rest on besides its source
    is_built_in = False  # and so cheap to evaluate, and without noise
    keeps_everything = False  # whether a result is the front of all that was evaluated
    is_simulation = False  # whether it is searched alike with any number of workers
    compiled: tuple[int, Floats] | None = None  # a benchmark's arguments of `evaluate_one`
    integers: tuple[int, ...] = ()
    log_scaled: tuple[int, ...] = ()
    choices: Mapping[int, list[Any]] = {}  # such a variable holds the index of an option
    repair: Callable[[Any], Any] | None = None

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
        repair: Callable[[Any], Any] | None = None,
    ) -> None:
        if repair is not None:
            if not callable(repair):
                raise TypeError(f"repair must be a function, not {repair!r}")
            self.repair = repair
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
                X = np.array([self.xl + share * (self.xu - self.xl)])
                if self.repair:
                    X = np.array(self.repair(X if self.calls.vectorized else X[0]), ndmin=2)
                self.evaluate(X)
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

    @property
    def variable_names(self) -> list[str]:
        return [f"x{j + 1}" for j in range(self.n_var)]

    @property
    def objective_names(self) -> list[str]:
        return [f"f{m + 1}" for m in range(self.known_n_obj or 0)]

    @property
    def output_names(self) -> list[str]:
        """What an evaluation must give: the objectives first."""
        return [*self.objective_names, VIOLATION]

    @property
    def has_constraints(self) -> bool:
        return bool(self.calls.constraints)

    @property
    def is_batched(self) -> bool:
        """Whether many points at once cost much less than each by itself."""
        return self.calls.vectorized or not self.is_plain

    def arguments(self) -> dict[str, Any]:
        """What tells it from another problem of its name and bounds."""
        return {}

    def identity(self) -> dict[str, Any]:
        """What checkpoints and logs compare. A change inside a user's function does not show."""
        return {
            "name": self.name,
            "bounds": [self.xl.tolist(), self.xu.tolist()],
            "integers": list(self.integers),
            "arguments": self.arguments(),
            "constraints": len(self.calls.constraints),
            "repair": self.repair is not None,
        }

    def log_identity(self) -> Any:
        return self.identity()

    def in_words(self, point: Floats) -> str:
        return x_in_words(point)

    @property
    def task(self) -> Any:
        """What evaluates a block of points, in this process or in another."""
        return self.calls if self.is_plain else self.assess_rows

    def outputs_of(self, raw: Any) -> Outputs:
        """From what `task` returned."""
        F, CV = self.assembled(raw) if self.is_plain else map(np.asarray, raw)
        return Outputs(np.column_stack([F, CV]).tolist())

    def assessed(self, outputs: Floats) -> tuple[Floats, Floats]:
        """Objectives and violations, from a column for each of `output_names`."""
        F = outputs[:, :-1].copy() if self.known_n_obj else np.full((len(outputs), 1), np.nan)
        return F, np.maximum(outputs[:, -1], 0.0)

    def as_asked(self, X: Floats) -> Any:
        return X.copy()

    def as_told(self, X: Floats, F: Any, G: Any) -> Outputs:
        """From the arguments of `tell`. Of `G` and its own constraints, the worse one counts."""
        values = self.counted(as_rows("F", F, len(X)), "F")
        CV = self.own_violation(X, is_told=G is not None)
        if G is not None:
            CV = np.maximum(CV, violation(as_rows("G", G, len(X))))
        return Outputs(np.column_stack([values, CV]).tolist())

    def own_violation(self, X: Floats, is_told: bool) -> Floats:
        """For points whose objectives were evaluated elsewhere."""
        if self.is_built_in:
            return self.assess_rows(X)[1]
        if not self.calls.constraints:
            return np.zeros(len(X))
        blocks = self.calls._replace(objectives=[])(X)[1]
        return violation(np.hstack([stacked("constraints", rows) for rows in blocks]))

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
