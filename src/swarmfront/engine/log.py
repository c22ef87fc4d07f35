"""The log: a CSV file with a row for each evaluation. docs/outputs.md describes the format."""

import json
import os
import re
import sys
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from swarmfront.engine.log_reading import columns_of, foreign, read_evaluations
from swarmfront.engine.log_text import Table, read_table
from swarmfront.problems.base import Problem
from swarmfront.problems.variables import label_of
from swarmfront.support.checks import warn
from swarmfront.support.files import atomic
from swarmfront.support.jit import Floats
from swarmfront.support.syntax import digest
from swarmfront.support.tabular import is_value
from swarmfront.support.text import guarded

if TYPE_CHECKING:
    from swarmfront.engine.evaluator import Evaluator
    from swarmfront.engine.session import Session

FORMAT_VERSION = 1
# The last column. Its cells give the format's version and the problem, and show a row to be whole.
TAG = "swarmfront_log"
_TAG = re.compile(r"v(\d+) \[(.*) #([0-9a-f]+)\]", re.S)


class Log:
    """Open while it is entered. Nothing is written before it is known to be this problem's."""

    def __init__(self, path: str | PathLike, problem: Problem) -> None:
        if not isinstance(path, str | PathLike):
            raise TypeError(f"log must be the path of a CSV file, not {path!r}")
        self.path, self._problem = Path(path).expanduser().resolve(), problem
        # Workers note their results here before they send them, in case the run is killed between.
        self.journal = self.path.with_name(f".{self.path.name}.pending")
        self._hash = digest(json.dumps(problem.log_identity(), default=repr))[:8]
        self._tag = f"v{FORMAT_VERSION} [{problem.name} #{self._hash}]"
        self._labels = {
            j: [guarded(label_of(option)) for option in options]
            for j, options in problem.choices.items()
        }
        self._file: int | None = None
        self._as_left: tuple[int, int] | None = None  # the file's inode and size
        self.table = Table(self.path, [])
        self._columns: dict[str, int] = {}  # of the further outputs

    def __enter__(self) -> "Log":
        existed = self.path.exists()
        self._open()
        if self._as_left is None:
            try:
                self._load(existed)
            except BaseException:
                self.__exit__()
                raise
        return self

    def __exit__(self, *error: Any) -> None:
        if self._file is not None:
            os.close(self._file)
        self._file = None

    def append(self, x: Floats, values: list[float], further: dict[str, Any], failure: str) -> None:
        table, point = self.table, x.tolist()
        if len(values) > len(self._outputs) or not self._columns.keys() >= further.keys():
            self._add_columns(further)
        cells = [""] * len(table.header)
        for column, value in zip(self._variables, point):
            cells[column] = table.text_of(value)
        for j in self._problem.integers:
            whole = int(point[j])
            cells[self._variables[j]] = self._labels[j][whole] if j in self._labels else str(whole)
        if len(values) == len(self._outputs):
            for place, value in zip(self._outputs, values):
                if place is not None:
                    cells[place] = table.text_of(value)
        for name, other in further.items():
            if other is not None:
                text = table.text_of(other) if type(other) is float else guarded(str(other))
                cells[self._columns[name]] = text
        cells[self._failure], cells[self._tag_column] = guarded(failure), self._tag
        self._write_row(cells)

    def first_error(self) -> str:
        messages = (row[self._failure] for row in self.table.rows)
        return next((text for text in messages if re.match(r"\w+: ", text)), "")

    def unlogged(self, X: Floats) -> list[tuple[Floats, Any]]:
        """The blocks in the journal that are not among the last of the logged points `X`."""
        if not self.journal.is_file():
            return []
        entries = []
        for line in self.journal.read_bytes().splitlines():
            try:
                points, raw = json.loads(line)
            except ValueError:  # cut off
                continue
            entries.append((np.array(points, dtype=float), raw))
        # A spreadsheet may have rounded them since.
        last = X[-2 * sum(len(block) for block, _ in entries) - 1000 :]
        return [
            (block, raw)
            for block, raw in entries
            if block.shape[1:] == X.shape[1:]
            and not np.isclose(last, block[0], 1e-9, 0).all(axis=1).any()
        ]

    def clear_journal(self, remove: bool = False) -> None:
        """Workers keep it open, and so it is only emptied while they live."""
        if remove:
            self.journal.unlink(missing_ok=True)
        elif self.journal.is_file():
            os.truncate(self.journal, 0)

    def _open(self) -> None:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            flags = os.O_WRONLY | os.O_APPEND | os.O_CREAT | getattr(os, "O_BINARY", 0)
            self._file = os.open(self.path, flags, 0o666)
        except OSError as error:
            cause = f"the log cannot be written ({error.strerror})"
            raise type(error)(error.errno, cause, str(self.path)) from None
        if not self.path.is_file():
            self.__exit__()
            raise ValueError(f"the log {self.path} must be a regular file")
        if sys.platform != "win32":
            import fcntl

            try:
                fcntl.flock(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                self.__exit__()
                raise RuntimeError(f"another run is writing the log {self.path}") from None
            except OSError:  # a file system without locks
                pass

    def _load(self, existed: bool) -> None:
        problem, data = self._problem, self.path.read_bytes()
        names = [*problem.variable_names, *problem.output_names]
        if not existed:
            self.clear_journal(remove=True)
        if data.removeprefix(b"\xef\xbb\xbf").strip():
            self.table = read_table(self.path, data, [*names, TAG])
            self._drop_cut_row()
            self._check_tags()
            self._even_out()
        else:
            self.table = Table(self.path, list(map(guarded, names)))
        self.evaluations = read_evaluations(self.table, problem)
        self._add_columns({})

    def _drop_cut_row(self) -> None:
        table, column = self.table, self.table.column(TAG)
        if table.ends_within_a_row and table.rows and column is not None:
            last = table.rows[-1]
            if len(last) <= column or (last[column] and not _TAG.fullmatch(last[column].strip())):
                table.rows.pop()

    def _check_tags(self) -> None:
        table, column = self.table, self.table.column(TAG)
        if column is None:
            return
        for tag in sorted({row[column].strip() for row in table.rows if len(row) > column} - {""}):
            if not (found := _TAG.fullmatch(tag)):
                raise ValueError(
                    f"{self.path} has {tag[:60]!r} in its column {TAG}; clear the cell"
                )
            version, name, problem_hash = found.groups()
            if int(version) > FORMAT_VERSION:
                raise ValueError(f"{self.path} has format version {version}; upgrade swarmfront")
            if problem_hash != self._hash:
                columns_of(table, self._problem)  # it names the column, if one is missing
                raise foreign(table, f"{name}, with other variables or arguments than this one")
            if name != self._problem.name:
                warn(f"{self.path} has rows from {name}, which are taken as {self._problem.name}'s")

    def _even_out(self) -> None:
        """Empty rows go, and short ones are filled up."""
        table, width = self.table, len(self.table.header)
        table.rows = [row for row in table.rows if any(cell.strip() for cell in row)]
        for index, row in enumerate(table.rows):
            if len(row) != width:
                if any(row[width:]):
                    raise ValueError(
                        f"{self.path}, row {table.number_of_row(index)} has {len(row)} cells, but "
                        f"the header {width}; with decimal commas, use semicolons"
                    )
                row[:] = row[:width] + [""] * (width - len(row))
        if table.rows and not any(is_value(cell.strip()) for cell in table.rows[0]):
            tag = table.column(TAG)
            if tag is None or not table.rows[0][tag]:  # else a failure whose variables are all text
                table.units = [table.rows.pop(0)]

    def _add_columns(self, further: dict[str, Any]) -> None:
        """Those that the file lacks, before the last two. It is rewritten if anything changed."""
        problem, table = self._problem, self.table
        declared = [*problem.variable_names, *problem.output_names]
        taken = {name.casefold() for name in (*declared, TAG)}
        failure = "failure (swarmfront)" if "failure" in taken else "failure"
        taken.add(failure)
        titles = {
            name: f"{name} (returned)" if name.casefold() in taken else name
            for name in (*self._columns, *further)
        }
        wanted = [TAG, failure, *(name for name in declared if table.column(name) is None)]
        is_changed = not table.is_appendable
        for name in (*wanted, *titles.values()):
            if guarded(name) not in table.header:
                ours = (table.header.index(n) for n in (failure, TAG) if n in table.header)
                place = min(ours, default=len(table.header))
                if name in declared and not problem.is_simulation and name != declared[-1]:
                    place = table.column(declared[-1]) or place  # objectives before the violation
                table.header.insert(place, guarded(name))
                for row in table.rows:
                    row.insert(place, self._tag if name == TAG else "")
                for row in table.units:
                    row.insert(place, "")
                is_changed = True
        self._variables, self._outputs = columns_of(table, problem)
        self._columns = {name: table.header.index(guarded(title)) for name, title in titles.items()}
        self._failure, self._tag_column = map(table.header.index, (failure, TAG))
        if is_changed:
            self._rewrite()
        elif self._as_left is None:
            self._as_left = self._state()

    def _state(self) -> tuple[int, int] | None:
        try:
            status = self.path.stat()
        except FileNotFoundError:
            return None
        return status.st_ino, status.st_size

    def _rewrite(self) -> None:
        self._set_aside_edits()
        mode = self.path.stat().st_mode if self.path.exists() else 0o644
        self.__exit__()  # Windows replaces no open file
        with atomic(self.path) as scratch:
            scratch.write_bytes(self.table.content())
            scratch.chmod(mode)
        self._open()
        self._as_left, self.table.is_appendable = self._state(), True

    def _set_aside_edits(self) -> None:
        """A file that someone saved during the run lacks the rows since they opened it."""
        if self._as_left and self._state() not in (None, self._as_left):
            content = self.path.read_bytes()
            aside = self.path.with_stem(f"{self.path.stem}-edited-{digest(content)[:6]}")
            aside.write_bytes(content)
            message = f"{self.path} was changed during the run; that version is now {aside.name}"
            warn(message)

    def _write_row(self, cells: list[str]) -> None:
        self.table.rows.append(cells)
        if self._state() != self._as_left:
            self._rewrite()
            return
        assert self._file is not None and self._as_left
        line = rest = self.table.line(cells)
        while rest:
            rest = rest[os.write(self._file, rest) :]
        self._as_left = self._as_left[0], self._as_left[1] + len(line)


def resume_from_log(session: "Session", evaluator: "Evaluator") -> None:
    log = evaluator.log
    assert log
    logged = log.evaluations
    if pending := log.unlogged(logged.X):
        for block, raw in pending:
            evaluator.recover(block, raw)
        logged = read_evaluations(log.table, evaluator.problem)
    log.clear_journal(remove=True)
    if (rows := len(logged.X) + logged.outside) < session.counts.evaluations:
        raise ValueError(
            f"the checkpoint is after {session.counts.evaluations} evaluations, but {log.path} has "
            f"only {rows}; give the log that belongs to it, or only one of the two"
        )
    batch = evaluator.batch_of(logged.X, logged.outputs.tolist())
    evaluator.has_succeeded = batch.failures < len(logged.X)
    evaluator.first_error = log.first_error()
    session.start_from(batch, logged.outside)
