"""Which problem a file's rows belong to, and which reference goes with each problem."""

from argparse import Namespace
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from swarmfront.cli.reading.columns import MISSING, PROBLEM, Columns, with_names
from swarmfront.cli.reading.containers import listed
from swarmfront.cli.reading.conventions import declared_problem
from swarmfront.cli.reading.folders import PLOTS
from swarmfront.cli.reading.fronts import open_columns
from swarmfront.cli.reading.rows import drop_last_rows
from swarmfront.support.tabular import Row


def by_problem(columns: Columns, is_chosen: bool) -> dict[str, Columns]:
    """The file's rows for each problem that it names; under "" if it names none."""
    naming = columns.having(PROBLEM)
    if not naming:
        return {declared_problem(columns.sheet.comments): columns}
    drop_last_rows(columns)
    first, *others = sorted(naming, key=lambda c: columns.cells(c)[0].isdigit())
    if len(set(columns.cells(first))) == 1 and not others:
        return {columns.cells(first)[0]: columns}
    for column in columns.tools:  # before the problems part, so that all spell a tool alike
        columns.unify_spelling(column)
    groups = defaultdict(list)
    for row, label in zip(columns.sheet.rows, columns.labels_of_rows([first, *others])):
        groups[label].append(row)
    parts = {}
    for label, rows in groups.items():
        name = ", ".join(
            f"{columns.label(c)} {cell}" if cell.isdigit() else cell
            for c, cell in zip([first, *others], label)
        )
        parts[name] = columns if len(groups) == 1 else _part(columns, name, rows, is_chosen)
    return parts


def _part(whole: Columns, name: str, rows: list[Row], is_chosen: bool) -> Columns:
    sheet = replace(whole.sheet, rows=rows, breaks={}, part=name)
    part = with_names(sheet, whole.names, is_chosen)
    part.tools, part.notes = whole.tools, list(whole.notes)
    part.roles |= dict.fromkeys(whole.having(PROBLEM), PROBLEM)

    def is_unused(column: int) -> bool:
        return all(cell.lower() in MISSING for cell in part.cells(column))

    # A problem with fewer objectives than others leaves the last columns empty.
    while len(part.candidates) > 2 and is_unused(part.candidates[-1]):
        part.candidates.pop()
    # Where no run found anything, even the objectives' columns are empty.
    part.candidates = part.candidates or whole.candidates[:2]
    part.objectives = [c for c in part.candidates if c not in whole.roles]
    part.candidates = list(part.objectives)
    return part


class References:
    """--reference: a file, a table with a column of problems, or a folder with a file for each."""

    def __init__(self, arguments: Namespace) -> None:
        self._arguments, self._path = arguments, arguments.reference
        self._parts: dict[str, Columns] = {}
        if self._path and not self._path.is_dir():
            self._parts = self._opened(self._path)

    def of(self, problem: str, is_only: bool) -> Columns | None:
        if not self._path:
            return None
        parts = self._parts or self._opened(self._file_for(problem))
        if len(parts) == 1 and (is_only or self._path.is_dir()):
            return next(iter(parts.values()))
        for name, columns in parts.items():
            if name and name.casefold() == problem.casefold():
                return columns
        if not problem:
            raise ValueError(f"{self._path} holds several problems; give the reference of one")
        raise ValueError(
            f"{self._path} has no reference for the problem {problem}; give a table with a column "
            "problem, or a folder with a file for each, or leave --reference out"
        )

    def _opened(self, path: Path) -> dict[str, Columns]:
        columns = open_columns(path, self._arguments, is_reference=True)
        return by_problem(columns, bool(self._arguments.columns))

    def _file_for(self, problem: str) -> Path:
        files = [p for p in sorted(self._path.iterdir()) if p.suffix.lower() not in PLOTS]
        name = problem.casefold()
        found = [path for path in files if path.stem.casefold() == name]
        found = found or [path for path in files if path.name.casefold().startswith(f"{name}.")]
        if len(found) != 1 or not problem:
            have = listed([path.name for path in found or files]) or "none"
            wanted = f"one file named after the problem {problem}" if problem else "to be a file"
            raise ValueError(f"--reference {self._path} needs {wanted}; it has {have}")
        return found[0]
