"""Calling a user's functions, and reading what they return.

Workers import this file, so it must not import numba.
"""

import math
from collections.abc import Callable, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Rows = Sequence[Sequence[float]] | NDArray[np.float64]
Raw = tuple[list[Rows], list[Rows]]  # of each objective function, and of each constraint function
_PLAIN = frozenset({float, int, np.float64, np.float32, np.int64, np.int32})
_CONSTRAINTS = ("constraints", "G")
_APART = "; if some are constraints, give those apart, with constraints="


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
        values = map(function, X.copy())
        rows: list[Any] = []
        for first in values:
            rows.append(numbers_of(what, first))
            if rows[0] is first:  # tuples of plain numbers cannot change, so are checked together
                rows += [v if type(v) is tuple else numbers_of(what, v) for v in values]
                if _PLAIN.issuperset(map(type, chain.from_iterable(rows))):
                    return rows
                return [numbers_of(what, row) for row in rows]
        return rows


def numbers_of(what: str, value: Any) -> Sequence[float]:
    """One point's values. The usual kinds come first, since this runs once an evaluation."""
    kind = type(value)
    if (kind is tuple or kind is list) and _PLAIN.issuperset(map(type, value)):
        return tuple(value)
    if kind in _PLAIN:
        return (value,)
    if kind is np.ndarray and value.ndim == 1 and value.dtype.char == "d":
        return value.tolist()
    numbers = _as_numbers(what, value)
    if what not in _CONSTRAINTS and sum(length > 1 for length in numbers.shape) > 1:
        raise ValueError(f"{what} must be one flat list, not of shape {numbers.shape}{_APART}")
    return numbers.ravel().tolist()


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
        raise ValueError(
            f"{what} must have one row for each of {n} points, not shape {matrix.shape}"
            + _APART * (matrix.ndim > 2 and what == "objectives")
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
