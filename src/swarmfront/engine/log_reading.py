"""The evaluations in a log, or in a user's own table of past experiments."""

import re
import unicodedata
from typing import Any, NamedTuple

import numpy as np

from swarmfront.engine.log_text import Table
from swarmfront.problems.base import VIOLATION, Problem
from swarmfront.problems.variables import label_of
from swarmfront.support.checks import warn
from swarmfront.support.jit import Floats
from swarmfront.support.text import unguarded

ROUNDING = 1e-6  # by which a spreadsheet may move a value beyond its bound
_TRUTH = {"wahr": "true", "vrai": "true", "falsch": "false", "faux": "false"}


class Logged(NamedTuple):
    X: Floats
    outputs: Floats  # a column for each of the problem's `output_names`
    outside: int  # further rows, whose variables are not within the problem's bounds


def columns_of(table: Table, problem: Problem) -> tuple[list[int], list[int | None]]:
    """Of the variables and of the outputs. A table that lacks one is refused."""
    if not problem.is_simulation:
        _learn_numbered_columns(table, problem)
    names = [*problem.variable_names, *problem.output_names]
    places = list(map(table.column, names))
    missing = [name for name, place in zip(names, places) if place is None]
    if not problem.is_simulation and not problem.has_constraints and VIOLATION in missing:
        missing.remove(VIOLATION)
    if not problem.known_n_obj and table.column(VIOLATION) is not None:  # no success yet
        missing = [name for name in missing if name in problem.variable_names]
    if missing:
        raise foreign(table, f"it has no column {missing[0]!r}, but {', '.join(table.header[:12])}")
    for name, place in zip(names, places):
        if place is not None and table.header.count(table.header[place]) > 1:
            raise ValueError(f"{table.path} has two columns {name!r}; rename one")
    return [place for place in places[: problem.n_var] if place is not None], places[
        problem.n_var :
    ]


def read_evaluations(table: Table, problem: Problem) -> Logged:
    variables, outputs = columns_of(table, problem)
    numeric = [j for j in range(problem.n_var) if j not in problem.choices]
    present = [m for m, place in enumerate(outputs) if place is not None]
    wanted: list[Any] = [variables[j] for j in numeric] + [outputs[m] for m in present]
    numbers = table.numbers(wanted)
    X, values = np.zeros((len(numbers), problem.n_var)), np.zeros((len(numbers), len(outputs)))
    X[:, numeric], values[:, present] = numbers[:, : len(numeric)], numbers[:, len(numeric) :]
    if not problem.known_n_obj:
        values[:] = np.nan
    if len(empty := np.argwhere(~np.isfinite(X))):
        i, j = empty[0]
        name = problem.variable_names[j]
        raise ValueError(f"{table.path}, row {table.number_of_row(i)}: {name} has no value")
    for j, options in problem.choices.items():
        cells = [row[variables[j]] for row in table.rows]
        labels = list(map(label_of, options))
        index = {cell: _option(cell, labels) for cell in set(cells)}
        X[:, j] = [index[cell] for cell in cells]
    X, inside = _within_bounds(table, problem, X, variables)
    return Logged(X[inside], values[inside], int((~inside).sum()))


def foreign(table: Table, cause: str) -> ValueError:
    return ValueError(f"{table.path} is the log of another problem: {cause}; choose another path")


def _learn_numbered_columns(table: Table, problem: Problem) -> None:
    if table.column(extra := f"x{problem.n_var + 1}") is not None:
        raise foreign(table, f"it has a variable {extra}, and this problem has {problem.n_var}")
    count = 0
    while table.column(f"f{count + 1}") is not None:
        count += 1
    if count and problem.known_n_obj not in (None, count):
        raise foreign(table, f"it has {count} objectives, and this problem {problem.known_n_obj}")
    if count:
        problem.learn_n_obj(count, str(table.path))


def _option(cell: str, labels: list[str]) -> int:
    """-1 for none. A spreadsheet may have made TRUE of True, or 0,5 of 0.5, or 7 of 007."""
    if (text := unguarded(cell)) in labels:
        return labels.index(text)

    def as_saved(label: str) -> Any:
        label = unicodedata.normalize("NFKC", label).strip().casefold()
        if re.fullmatch(r"[+-]?\d*[.,]?\d+(e[+-]?\d+)?", label):
            return f"{float(label.replace(',', '.')):.10g}"
        return _TRUTH.get(label, label)

    matches = [place for place, label in enumerate(labels) if as_saved(label) == as_saved(text)]
    return matches[0] if len(matches) == 1 else -1


def _within_bounds(
    table: Table, problem: Problem, X: Floats, columns: list[int]
) -> tuple[Floats, np.ndarray]:
    xl, xu, whole = problem.xl, problem.xu, list(problem.integers)
    if problem.repair:  # what it returns stands, even outside the bounds
        return X, np.ones(len(X), bool)
    fits = (xl - ROUNDING * np.abs(xl) <= X) & (xu + ROUNDING * np.abs(xu) >= X)
    fits[:, whole] = (X[:, whole] % 1 == 0) & (X.clip(xl, xu) == X)[:, whole]
    inside = np.asarray(fits.all(axis=1))
    if not inside.all():
        i, j = np.argwhere(~fits)[0]
        cell = table.rows[i][columns[j]]
        example = f"{problem.variable_names[j]} is {cell!r} in row {table.number_of_row(i)}"
        if not inside.any():
            raise foreign(table, f"no row lies within the variables' ranges ({example})")
        warn(
            f"{(~inside).sum()} rows of {table.path} lie outside the variables' ranges "
            f"({example}); they stay in the file and count towards the budget, but are left out "
            "of the result"
        )
    return X.clip(xl, xu), inside
