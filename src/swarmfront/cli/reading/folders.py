"""The files of a comparison, with the tool and the problem that their folders give them."""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from swarmfront.cli.reading.account import Account
from swarmfront.cli.reading.containers import USUAL_NAME, listed
from swarmfront.problems import PROBLEMS

PLOTS = (".png", ".pdf", ".svg", ".jpg", ".eps")  # `swarmfront run` leaves one beside each front
_NO_RUN = re.compile(
    r"(readme|licen[cs]e|notes?)(\..*)?|thumbs\.db|desktop\.ini"
    r"|.*\.(md|log|json|ya?ml|toml|py|m|r|sh|ipynb|tex|html)",
    re.I,
)
_RUN_FOLDER = re.compile(r"((run|seed|rep|replicate|trial)[ _=.-]?)?\d+", re.I)
_PLATEMO_FILE = re.compile(r"[^_]+_(.+_M\d+_D\d+)_\d+")  # ALGORITHM_PROBLEM_M2_D30_RUN
_WORD = re.compile(r"[A-Za-z]+")
_OBJECTIVES, _VARIABLES, _CONSTRAINTS = ("F", "FUN", "f"), ("X", "VAR", "x"), ("G", "H", "CV", "cv")
MAX_DEPTH = 3  # of folders below a tool's: problem, run, and one to spare


@dataclass(frozen=True)
class Source:
    path: Path
    tool: str
    problem: str = ""


class Folders:
    def __init__(self, not_runs: list[Path], account: Account) -> None:
        """`not_runs` are the reference and the output, which may lie among the runs."""
        self._not_runs, self._account = {path.resolve() for path in not_runs}, account
        self._not_run_names = {path.name for path in self._not_runs}

    def sources(self, paths: list[Path]) -> list[Source]:
        tools = {str(path): path for path in paths}
        if len(paths) == 1 and paths[0].is_dir():
            tools = self._tools_in(paths[0]) or tools
        found = [source for tool, path in tools.items() for source in self._of_tool(tool, path)]
        if all(_built_in(s.tool) and s.problem and not _built_in(s.problem) for s in found):
            self._account.remark("the folders are read as problem/tool/run")
            return [Source(s.path, s.problem, Path(s.tool).name) for s in found]
        return found

    def _tools_in(self, root: Path) -> dict[str, Path]:
        data = root / "data"  # jMetal keeps its reference fronts and reports beside it
        if data.is_dir() and next(data.glob("*/*/FUN*"), None):
            root = data
        folders = self._contents(root)[1]
        if len(folders) == 1:
            return self._tools_in(folders[0]) or {folders[0].name: folders[0]}
        return {folder.name: folder for folder in folders}

    def _of_tool(self, tool: str, path: Path) -> list[Source]:
        if not path.is_dir():
            return [Source(path, tool)]
        found = self._below(tool, path, [])
        if not found:
            raise ValueError(f"{path} holds no files")
        return found

    def _below(self, tool: str, folder: Path, problem: list[str]) -> list[Source]:
        files, folders = self._contents(folder)
        if len(problem) == MAX_DEPTH and folders:
            raise ValueError(f"{folder} lies too deep; arrange the files as tool/problem/run")
        if files:
            return self._of_files(tool, files, "/".join(problem))
        found = []
        for inner in folders:
            own = self._below(tool, inner, [*problem, inner.name])
            may_be_problem = inner.name.isdigit() and len(own) > 1
            if _RUN_FOLDER.fullmatch(inner.name) and not may_be_problem:
                self._account.remark("numbered folders count as runs")
                own = [Source(_only_front(inner, own), tool, "/".join(problem))]
            found += own
        return found

    def _of_files(self, tool: str, files: list[Path], problem: str) -> list[Source]:
        matches = [_PLATEMO_FILE.fullmatch(path.stem) for path in files]
        if not problem and all(matches):
            return [Source(path, tool, match[1]) for path, match in zip(files, matches) if match]
        kinds = Counter(re.sub(r"\d+(?=\D*$)", "", path.stem) for path in files)
        are_series = len(kinds) > 1 and min(kinds.values()) > 1
        built_in = {_built_in(path.stem) for path in files} - {""}
        if not problem and (are_series or len(built_in) > 1):
            self._account.note(
                tool,
                "its files count as runs of one problem; if their names tell problems apart, "
                "arrange them as tool/problem/run",
            )
        return [Source(path, tool, problem) for path in files]

    def _contents(self, folder: Path) -> tuple[list[Path], list[Path]]:
        """Its runs, or else its folders. Where it has both, those that hold more."""
        files, folders = self._entries(folder)
        inside = {inner: self._count_files(inner, MAX_DEPTH) for inner in folders}
        folders = [inner for inner in folders if inside[inner]]
        runs = _runs_among(files)
        is_tree = len(folders) > 1 and sum(inside.values()) > len(runs)
        if is_tree or (folders and all(_NO_RUN.fullmatch(path.name) for path in runs)):
            runs = []
        kept = set(runs or folders)
        skipped = [path.name for path in (*files, *folders) if path not in kept]
        if skipped and not any(path.name.startswith("FUN") for path in runs):
            self._account.note(str(folder), f"not read: {listed(skipped, 6)}")
        return runs, [] if runs else folders

    def _entries(self, folder: Path) -> tuple[list[Path], list[Path]]:
        visible = [
            path
            for path in sorted(folder.iterdir())
            if not path.name.startswith((".", "~$", "__"))
            and not (path.name in self._not_run_names and path.resolve() in self._not_runs)
        ]
        files = [path for path in visible if path.is_file() and path.suffix.lower() not in PLOTS]
        return files, [path for path in visible if path.is_dir()]

    def _count_files(self, folder: Path, depth: int) -> int:
        files, folders = self._entries(folder)
        return len(files) + sum(self._count_files(inner, depth - 1) for inner in folders if depth)


def _only_front(folder: Path, sources: list[Source]) -> Path:
    paths = [source.path for source in sources]
    likely = [path for path in paths if USUAL_NAME.fullmatch(path.stem)] or paths
    if len(likely) != 1:
        names = listed([path.name for path in paths])
        raise ValueError(f"{folder} is one run, but holds {names}; call its front's file front")
    return likely[0]


def _runs_among(files: list[Path]) -> list[Path]:
    # jMetal writes each run's variables (VAR) and time beside its objectives (FUN).
    if functions := [path for path in files if path.name.startswith("FUN")]:
        return functions
    files = [path for path in files if not _NO_RUN.fullmatch(path.name)] or files
    names = {path.name for path in files}
    for path in files:
        if _has_sibling(path.name, _CONSTRAINTS, names):
            raise ValueError(
                f"{path} holds the constraints of another file; save both in one table or .npz"
            )
    return [path for path in files if not _has_sibling(path.name, _VARIABLES, names)]


def _has_sibling(name: str, words: tuple[str, ...], names: set[str]) -> bool:
    """Whether the name is another's but for one of these words, as X_1.csv beside F_1.csv."""
    return any(
        name[: word.start()] + other + name[word.end() :] in names
        for word in _WORD.finditer(name)
        if word[0] in words
        for other in _OBJECTIVES
    )


def _built_in(name: str) -> str:
    """The built-in problem that a file or folder is named after, if any."""
    words = re.split(r"[^a-z0-9]+", Path(name).name.lower())
    return next((word for word in words if word in PROBLEMS), "")
