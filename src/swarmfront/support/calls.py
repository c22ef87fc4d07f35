"""Calling a user's functions, and reading what they return.

Workers import this file, so it must not import numba.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import chain
from operator import length_hint
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Rows = Sequence[Sequence[float]] | NDArray[np.float64]
Raw = tuple[list[Rows], list[Rows]]  # of each objective function, and of each constraint function
_PLAIN = frozenset({float, int, np.float64, np.float32, np.int64, np.int32})
_CONSTRAINTS = ("constraints", "G")
_APART = (
    "; if some are constraints, give those apart with constraints=, or return all by name to a "
    "Simulation"
)
_NOTE = "raised while evaluating "


class Outcome(NamedTuple):
    """Of one call on a block of points."""

    value: Any
    error: BaseException | None = None
    seconds: float = 0.0
    worker: tuple | None = None  # its host, process and thread


class TimedOutError(TimeoutError):
    """An evaluation that was ended because of `timeout`."""


def note_point(error: BaseException, point: str) -> None:
    """Unless an earlier note has named it."""
    if not any(note.startswith(_NOTE) for note in getattr(error, "__notes__", ())):
        error.add_note(_NOTE + point)


def x_in_words(x: Any) -> str:
    values = np.ravel(x).tolist()
    return f"x = {values}" if len(values) <= 200 else f"x = {str(values[:200])[:-1]}, …]"


class Calls(NamedTuple):
    objectives: list[Callable]
    constraints: list[Callable]
    vectorized: bool

    def __call__(self, X: NDArray[np.float64]) -> Raw:
        return (
            [self._rows("objectives", function, X) for function in self.objectives],
            [self._rows("constraints", function, X) for function in self.constraints],
        )

    def _rows(self, what: str, function: Callable, X: NDArray[np.float64]) -> Rows:
        # Copies, so that a function which reuses its argument or its result harms no one.
        if self.vectorized:
            return as_rows(what, function(X.copy()), len(X))
        if not len(X):
            return []
        points = iter(X.copy())
        try:
            rows: list[Any] = [numbers_of(what, first := function(next(points)))]
            if rows[0] is not first:
                return rows + [numbers_of(what, function(x)) for x in points]
            # Tuples of plain numbers cannot change, and so are checked together.
            rows += [v if type(v := function(x)) is tuple else numbers_of(what, v) for x in points]
        except BaseException as error:
            note_point(error, x_in_words(X[-1 - length_hint(points)]))
            raise
        if _PLAIN.issuperset(map(type, chain.from_iterable(rows))):
            return rows
        return [numbers_of(what, row) for row in rows]


def numbers_of(what: str, value: Any) -> Sequence[float]:
    """One point's values. The usual kinds come first, since this runs once an evaluation."""
    kind = type(value)
    if (kind is tuple or kind is list) and _PLAIN.issuperset(map(type, value)):
        return tuple(value)
    if kind in _PLAIN:
        return (value,)
    if kind is np.ndarray and value.ndim == 1 and value.dtype.char == "d":
        return value.tolist()
    if what not in _CONSTRAINTS and isinstance(value, Mapping):
        raise TypeError(f"{what} must be numbers, not a dict: a Simulation takes outputs by name")
    if what not in _CONSTRAINTS and _is_a_pair_of_lists(value):
        raise ValueError(f"{what} must be one flat list, not two lists{_APART}")
    numbers = _as_numbers(what, value)
    if what not in _CONSTRAINTS and sum(length > 1 for length in numbers.shape) > 1:
        raise ValueError(f"{what} must be one flat list, not of shape {numbers.shape}{_APART}")
    return numbers.ravel().tolist()


def _is_a_pair_of_lists(value: Any) -> bool:
    """As ([f], [g]). Two arrays of one number each are what (x**2, (x - 2)**2) gives."""
    is_pair = isinstance(value, list | tuple) and len(value) == 2
    return is_pair and any(isinstance(part, list | tuple) for part in value)


def stacked(what: str, rows: Rows, least_width: int = 0) -> NDArray[np.float64]:
    """A lone NaN or infinity reports a failed evaluation, however many values were due."""
    if isinstance(rows, np.ndarray):
        return rows
    widths = set(map(len, rows))
    width = max(widths, default=least_width)
    if len(widths) > 1:
        rows = [[math.nan] * width if _has_failed(row) else row for row in rows]
        if len(widths := set(map(len, rows))) > 1:
            raise ValueError(
                f"{what} must be equally many for each point, not {min(widths)} and {max(widths)}"
            )
    flat = np.fromiter(chain.from_iterable(rows), float, len(rows) * width)
    return flat.reshape(len(rows), width)


def _has_failed(row: Sequence[float]) -> bool:
    return len(row) == 1 and not math.isfinite(row[0])


def as_rows(what: str, values: Any, n: int) -> NDArray[np.float64]:
    """`values` as a new matrix with one row for each of n points."""
    if isinstance(values, list | tuple) and len(values) == n:
        rows = [numbers_of(what, row) for row in values]
        return stacked(what, rows)
    matrix = _as_numbers(what, values)
    if matrix.ndim not in (1, 2) or len(matrix) != n:
        hint = _APART if matrix.ndim > 2 and what == "objectives" else ""
        raise ValueError(
            f"{what} must have one row for each of {n} points, not shape {matrix.shape}{hint}"
        )
    return matrix if matrix.ndim == 2 else matrix[:, None].copy()


def _as_numbers(what: str, values: Any) -> NDArray[np.float64]:
    if values is None:
        raise TypeError(f"{what} must be numbers, not None: does the function return its result?")
    if what in _CONSTRAINTS and _holds_a_truth_value(values):
        raise TypeError(
            f"{what} must be numbers that are <= 0 where feasible, not True or False: "
            "for x[0] >= 1, write 1 - x[0]"
        )
    try:
        if np.iscomplexobj(values):
            raise TypeError("some are complex")
        return np.array(values, dtype=float, order="C")
    except (TypeError, ValueError) as error:
        nested = what == "objectives" and "inhomogeneous" in str(error)
        cause = f"they are nested unevenly{_APART}" if nested else error
        raise ValueError(
            f"{what} must be real numbers, equally many for each point: {cause}"
        ) from None


def _holds_a_truth_value(values: Any) -> bool:
    if isinstance(values, list | tuple):
        return any(map(_holds_a_truth_value, values))
    array = np.asarray(values)
    if array.dtype == object:
        return any(isinstance(value, bool | np.bool_) for value in array.flat)
    return array.dtype == bool
