"""Which columns are constraints, and which rows satisfy them."""

import re

import numpy as np

from swarmfront.cli.reading.columns import FEASIBLE, MISSING, Columns
from swarmfront.cli.reading.containers import listed
from swarmfront.cli.reading.conventions import CONSTRAINT
from swarmfront.cli.reading.limits import (
    AT_MOST_ZERO,
    Limit,
    conditions_of,
    limit_by_name,
    limit_by_values,
)
from swarmfront.support.jit import Flags, Floats
from swarmfront.support.tabular import why_no_number

_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_NOT_FINITE = re.compile(r"[+-]?(inf(inity)?|nan)", re.I)
_LIST = re.compile(r"[\[{].*|\((.*,.*)?\)")  # but not (1), an accountant's negative number
_IN_LIST = re.compile(r"(?<![\w.])[-+]?(?:\.?\d[\d.]*(?:e[-+]?\d+)?|inf|nan)", re.I)


def ask_for_limits(files: list[Columns], reference: Columns | None, words: list[str]) -> None:
    """Applies --constraints. A reference need not have the columns, and is not numbered alike."""
    if words == ["none"]:
        for columns in [reference, *files] if reference else files:
            unused = columns.having(CONSTRAINT) + columns.having(FEASIBLE)
            columns.roles |= dict.fromkeys(unused, "not used")
        return
    for word, limit in conditions_of(words):
        for columns in files:
            found = _matching(columns, word)
            if not found and "*" in word:
                columns.notes.append(f"no column matches --constraints {word}")
            else:
                columns.limits += [(c, limit) for c in found or [columns.find(word)]]
        if reference and not word.isdecimal():
            reference.limits += [(c, limit) for c in _matching(reference, word)]


def _matching(columns: Columns, word: str) -> list[int]:
    if "*" not in word:
        column = None if word.isdecimal() else columns.named(word)
        return [] if column is None else [column]
    pattern = re.compile(".*".join(map(re.escape, word.split("*"))), re.I)
    others = (c for c in range(columns.sheet.width) if c not in columns.objectives)
    return [c for c in others if pattern.fullmatch(columns.names[c])]


def feasible_rows(columns: Columns, finished: Flags) -> Flags:
    """It adds the file's own constraints to `columns.limits`."""
    asked = dict(columns.limits)
    own = [c for c in columns.having(CONSTRAINT) if c not in asked]
    values = {c: _values(columns, c, finished) for c in (*asked, *own)}
    columns.limits += [(c, _own_limit(columns, c, values[c][1])) for c in own]
    feasible = np.ones(len(finished), bool)
    for column, limit in columns.limits:
        rows, numbers = values[column]
        feasible[rows[~limit.holds(numbers)]] = False
    for column in columns.having(FEASIBLE):
        feasible &= _flags(columns, column, finished)
    unused = (c for c in range(columns.sheet.width) if c not in {*columns.roles, *values})
    lettered = [c for c in unused if re.fullmatch(r"c_?\d+", columns.key(c))]
    if labels := [columns.label(c) for c in lettered if c not in columns.objectives]:
        columns.notes.append(f"if {listed(labels)} hold constraints, give --constraints 'c*<=0'")
    return feasible


def _values(columns: Columns, column: int, finished: Flags) -> tuple[np.ndarray, Floats]:
    """The column's numbers, and the row of each. A cell may hold a list, or nothing."""
    cells = columns.cells(column)
    rows, numbers, plain, empty = list[int](), list[float](), [], 0
    for row in np.flatnonzero(finished).tolist():
        cell = cells[row]
        if _LIST.fullmatch(cell):
            found = _IN_LIST.findall(re.sub(r"'[^']*'", "", cell))
        elif _NOT_FINITE.fullmatch(cell):
            found = [cell]
        elif cell.lower() in MISSING:
            found, empty = [], empty + 1
        else:
            found = []
            plain.append(row)
        rows += [row] * len(found)
        numbers += map(float, found)
    if empty:
        label = columns.label(column)
        columns.notes.append(f"{label} is empty in {empty} rows, which it does not rule out")
    parsed = columns.numbers([column], plain)[:, 0]
    return np.array(rows + plain, int), np.concatenate([numbers, parsed])


def _own_limit(columns: Columns, column: int, values: Floats) -> Limit:
    key, label, convention = columns.key(column), columns.label(column), columns.convention
    word = columns.names[column] or column + 1
    remedy = f"say what is feasible, as in --constraints '{word}<=0' or '{word}>=0' or '{word}=0'"
    if column in convention.limits:
        return convention.limits[column]
    if definition := convention.unknown_limits.get(column):
        raise ValueError(f"{columns.sheet.title} has the unknown constraint {definition}; {remedy}")
    if limit := AT_MOST_ZERO if key == "g" else limit_by_name(key):
        if "violation" in key and limit == AT_MOST_ZERO and values.any() and values.max() == 0:
            columns.notes.append(
                f"{label} is never positive; if a negative value is a violation, as in jMetal, "
                f"give --constraints '{word}>=0'"
            )
        return limit
    if not (limit := limit_by_values(key, values) if len(values) else AT_MOST_ZERO):
        raise ValueError(
            f"{columns.sheet.title} does not say which sign of {label} is feasible, and tools "
            f"differ; {remedy}"
        )
    columns.notes.append(f"{label} {limit} is taken for feasible; --constraints sets another sign")
    return limit


def _flags(columns: Columns, column: int, finished: Flags) -> Flags:
    flags = np.ones(len(finished), bool)
    marks_infeasible = columns.key(column).endswith("infeasible")
    for row in np.flatnonzero(finished):
        line, cells = columns.sheet.rows[row]
        text = cells[column]
        if (flag := _TRUTH.get(text.strip("[ ]").lower().removesuffix(".0"))) is None:
            is_word = text and not text.startswith(("#", "="))
            cause = f"{text[:40]!r} is neither true nor false" if is_word else why_no_number(text)
            raise columns.sheet.refuse(line, column, cause, columns.names[column])
        flags[row] = flag != marks_infeasible
    return flags
