"""What `compare` is given, as each tool's runs on each problem."""

import re
from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from tqdm import tqdm

from swarmfront.cli.reading.account import Account
from swarmfront.cli.reading.columns import TOOL, Columns, label_key
from swarmfront.cli.reading.containers import listed
from swarmfront.cli.reading.conventions import declared_problem, moea_counts
from swarmfront.cli.reading.folders import Folders, Source
from swarmfront.cli.reading.fronts import Fronts, open_columns, read_fronts
from swarmfront.cli.reading.problems import References, by_problem
from swarmfront.cli.reading.runs import Run, Runs
from swarmfront.engine.progress import wants_a_bar
from swarmfront.support.tabular import NoRows

AUTO_PROBLEM = "auto"

Part = tuple[Source, Columns | NoRows]  # what one file holds of one problem


@dataclass
class ProblemRuns:
    name: str  # empty where nothing names it
    fronts: Fronts
    tools: dict[str, list[Run]]


class Study:
    """Folders of problems are read one at a time, so that only their numbers stay in memory."""

    def __init__(self, arguments: Namespace, account: Account) -> None:
        self._arguments, self._account = arguments, account
        not_runs = [path for path in (arguments.reference, arguments.output) if path]
        sources = Folders(not_runs, account).sources(arguments.tools)
        self._has_one_path = len({source.tool for source in sources}) == 1
        self._references = References(arguments)
        self._names: dict[str, str] = {}  # each problem's first spelling
        self._unread: dict[str, list[Source]] = defaultdict(list)
        self._parts: dict[str, list[Part]] = defaultdict(list)
        for source in sources:
            if source.problem:
                self._unread[self._key(source.problem)].append(source)
        loose = [source for source in sources if not source.problem]
        for source in _with_bar(loose, "files"):
            for problem, content in self._opened(source).items():
                self._parts[self._key(problem)].append((source, content))
        contents = [content for parts in self._parts.values() for _, content in parts]
        if not self._unread and all(isinstance(content, NoRows) for content in contents):
            raise ValueError(f"{contents[0]}, so there is nothing to compare")
        self._place_unnamed()

    def __len__(self) -> int:
        return len(self._names)

    def __iter__(self) -> Iterator[ProblemRuns]:
        if self._arguments.problem not in (None, AUTO_PROBLEM) and len(self._names) > 1:
            raise ValueError(
                f"there are several problems ({listed(list(self._names.values()))}); "
                "--problem auto scores each against its own true front"
            )
        for key in _with_bar(list(self._names), "problems"):
            parts = self._parts.pop(key, [])
            for source in self._unread[key]:
                content, *others = self._opened(source).values()
                if others:
                    raise ValueError(f"{source.path} holds several problems, in one's folder")
                parts.append((source, content))
            yield self._problem(self._names[key], parts)

    def _key(self, problem: str) -> str:
        self._names.setdefault(label_key(problem), problem)
        return label_key(problem)

    def _opened(self, source: Source) -> dict[str, Columns | NoRows]:
        try:
            columns = open_columns(source.path, self._arguments)
        except NoRows as empty:
            return {declared_problem(empty.comments): empty}
        if self._has_one_path:  # then only the files can name the tools, even one each
            columns.tools = columns.having(TOOL)
        return dict(by_problem(columns, bool(self._arguments.columns)))

    def _place_unnamed(self) -> None:
        """Where each tool names one problem at most, all files are of the same."""
        problems_of: dict[str, set[str]] = defaultdict(set)
        for key, parts in self._parts.items():
            for source, content in parts:
                names_tools = isinstance(content, Columns) and content.tools
                problems_of["" if names_tools else source.tool] |= {key} - {""}
        if len(self._unread) < 2 and all(len(keys) < 2 for keys in problems_of.values()):
            named = [name for name in self._names.values() if name]
            if len(named) > 1 and len(self._unread) == 0:
                self._account.remark(f"{listed(named)} are taken for one and the same problem")
            key = next(iter(self._unread), label_key(named[0]) if named else "")
            parts = [part for parts in self._parts.values() for part in parts]
            self._names, self._parts = {key: self._names[key]}, defaultdict(list, {key: parts})
            return
        self._names.pop("", None)
        for source, content in self._parts.pop("", []):
            if isinstance(content, Columns):
                raise ValueError(
                    f"{source.path} does not say which of the problems "
                    f"{listed(list(self._names.values()))} it is for; give it a column problem, "
                    "or arrange the files as tool/problem/run"
                )
            self._account.note(str(source.path), "it holds no point and names no problem")

    def _problem(self, name: str, parts: list[Part]) -> ProblemRuns:
        files = {s.path: content for s, content in parts if isinstance(content, Columns)}
        fronts = self._fronts(name, files)
        tools = defaultdict(list)
        is_prefixed = self._needs_prefix(parts, fronts)
        for source, content in parts:
            if isinstance(content, Columns):
                found = fronts.files[source.path]
                self._check_doubt(source, found, parts)
            else:
                found = _empty_runs(content, list(files.values()), len(fronts.names))
                if self._has_one_path:
                    self._account.note(str(source.path), "it holds no point and names no tool")
                    continue
            for run in found.runs:
                tool = source.tool
                if run.tool:
                    tool = f"{tool}: {run.tool}" if is_prefixed else run.tool
                tools[tool].append(Run(f"{source.path} {run.name}".strip(), run.F))
                if not len(run.F):
                    problem = name if len(self._names) > 1 and not source.problem else ""
                    words = (str(source.path), run.tool, problem, run.name)
                    self._account.empty_runs.append(" ".join(filter(None, words)))
        return ProblemRuns(name, fronts, tools)

    def _needs_prefix(self, parts: list[Part], fronts: Fronts) -> bool:
        """Whether a tool that a table names is called after that table's path too."""
        if self._has_one_path or len(self) == 1:
            return not self._has_one_path
        sources = (source for source, _ in parts if source.path in fronts.files)
        pairs = {(s.tool, run.tool) for s in sources for run in fronts.files[s.path].runs}
        named = [tool for _, tool in pairs if tool]
        return len(set(named)) < len(named)

    def _fronts(self, name: str, files: dict[Path, Columns]) -> Fronts:
        if not files:
            return Fronts({}, None, [], np.ones(0))
        problem = self._arguments.problem
        if problem == AUTO_PROBLEM:
            if not name:
                raise ValueError("--problem auto needs a column or folders that name the problems")
            problem = re.split(r"[\W_]", name)[0]  # as in DTLZ2_M3_D12
        given = self._references.of(name, is_only=len(self._names) == 1)
        return read_fronts(files, given, problem, self._arguments, self._account)

    def _check_doubt(self, source: Source, found: Runs, parts: list[Part]) -> None:
        if not found.doubt:
            return
        if sum(other.tool == source.tool for other, _ in parts) == 1:
            raise ValueError(f"{source.path}: {found.doubt}")
        self._account.note(str(source.path), f"it counts as one run, but {found.doubt}")


def _empty_runs(empty: NoRows, others: list[Columns], n_obj: int) -> Runs:
    """A file with nothing, or only a header. Other text is no run, and is refused."""
    known = {name.casefold() for columns in others for name in columns.names if name}
    names = {name.casefold() for line in empty.above for name in line}
    if names and others and len(names & (known | {"f1", "f2", "0", "1"})) < 2:
        raise empty
    count = empty.comments.count("#") if "objectives" in moea_counts(empty.comments) else 1
    if count < 2:
        return Runs([Run("", np.empty((0, n_obj)))])
    return Runs([Run(f"run {number + 1}", np.empty((0, n_obj))) for number in range(count)])


def _with_bar(items: list, unit: str) -> tqdm:
    return tqdm(items, unit=f" {unit}", delay=1, leave=False, disable=not wants_a_bar())
