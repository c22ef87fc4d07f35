"""The code, data and package versions that can change a run's or a score's numbers.

Each function returns digests by name, so that two answers also say what changed between them.
"""

from functools import cache
from pathlib import Path

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.layout import WORKFLOW
from swarmfront.problems.benchmark import BENCHMARKS
from swarmfront.support.source import (
    PACKAGE,
    digests_of,
    file_digest,
    files_of,
    is_ours,
    packages_of,
    reachable,
    short_name,
    versions_of,
)

Digests = dict[str, str]

NUMERICAL_PACKAGES = {"cocoex", "llvmlite", "moocore", "numba", "numpy", "scipy"}
# These name files, hash, refuse, draw, or serve arguments that no study can give.
# tests/integration/test_identity.py watches runs to see that nothing else is left out.
WITHOUT_NUMBERS = {
    "engine/checkpoint.py",
    "engine/executors.py",
    "engine/frames.py",
    "engine/log.py",
    "engine/log_reading.py",
    "engine/log_text.py",
    "engine/optimizer.py",
    "engine/plotting.py",
    "engine/pool.py",
    "engine/progress.py",
    "engine/workers.py",
    "experiment/dependencies.py",
    "experiment/identity.py",
    "experiment/layout.py",
    "experiment/record.py",
    "experiment/timings.py",
    "support/checks.py",
    "support/fonts.py",
    "support/source.py",
    "support/syntax.py",
    "support/worker.py",
}
# Imports that only offer a choice of problem. A cell names the one that it takes, and a user's
# problem reaches the whole library.
CHOICES = {
    ("algorithms/moead.py", "problems/benchmark.py"),
    ("problems/__init__.py", "problems/benchmark.py"),
    ("problems/benchmark.py", "problems/dtlz.py"),
    ("problems/benchmark.py", "problems/imop.py"),
    ("problems/benchmark.py", "problems/zdt.py"),
}
ENTRANTS = WORKFLOW / "entrants"
_CHOSEN_BY_NAME = "algorithms/", "indicators/", "problems/", "support/tabular.py"
_FRONTS_ONLY = {("problems/microgrid/problem.py", "problems/microgrid/exact.py")}


def _reaches_scores(importer: Path, imported: Path) -> bool:
    edge = short_name(importer), short_name(imported)
    return edge[1] not in WITHOUT_NUMBERS and edge not in CHOICES


def _reaches_runs(importer: Path, imported: Path) -> bool:
    edge = short_name(importer), short_name(imported)
    return _reaches_scores(importer, imported) and edge not in _FRONTS_ONLY


def problem_modules(cell: Cell) -> list[str]:
    if cell.problem_module is None:
        return []
    if cell.base in BENCHMARKS:
        return [cell.problem_module, f"swarmfront.problems.{cell.base[:-1]}"]
    return [cell.problem_module]


def run_code(cell: Cell, with_versions: bool = True) -> Digests:
    modules = ["swarmfront.experiment.runs", *problem_modules(cell)]
    if cell.algorithm_module:
        modules.append(cell.algorithm_module)
    found = dict(_ours(tuple(modules), True, with_versions))
    for file in cell.own_files:
        found |= _theirs(file, with_versions)
    return found | _data(cell)


def _data(cell: Cell) -> Digests:
    """The files count by their place in the list and their name, so that the folder can move."""
    files = enumerate(cell.data_files, 1)
    return {f"{Path(path).name} (data file {place})": _content(path) for place, path in files}


def score_code(cell: Cell, with_versions: bool = True) -> Digests:
    modules = "swarmfront.experiment.scoring", *problem_modules(cell)
    fronts = {f"the front {path.name}": _content(str(path)) for path in _stored_fronts(cell.base)}
    return _ours(modules, False, with_versions) | fronts


@cache
def _stored_fronts(problem: str) -> list[Path]:
    """So that a recorded score is outdated with its reference."""
    paths = sorted((PACKAGE / "problems").glob("**/*fronts/*.csv"))
    return [path for path in paths if path.stem.partition("-")[0] == problem]


def front_code(cell: Cell) -> Digests:
    return _ours(("swarmfront.experiment.exact", *problem_modules(cell)), False, True) | _data(cell)


def whole_code(modules: list[str]) -> Digests:
    """For tables and figures, where any import and any package can change an output."""
    files = files_of(modules)
    return digests_of(files) | versions_of(packages_of(files))


@cache
def _ours(modules: tuple[str, ...], for_runs: bool, with_versions: bool) -> Digests:
    # Others import `Cell` only to annotate, but are handed one.
    files = files_of(
        [*modules, "swarmfront.experiment.cell"], _reaches_runs if for_runs else _reaches_scores
    )
    packages = packages_of(files) & NUMERICAL_PACKAGES if with_versions else set()
    return digests_of(files) | versions_of(packages)


@cache
def _theirs(file: Path, with_versions: bool) -> Digests:
    """A user's file, its neighbours, the library, and every package that they import."""
    starts = [file, PACKAGE / "engine/running.py"]  # a pymoo problem need not import it
    files = reachable(starts, file.parent, lambda _, used: short_name(used) not in WITHOUT_NUMBERS)
    own = [found for found in files if not is_ours(found)]
    library = [found for found in files if is_ours(found)]
    if file.parent == ENTRANTS:  # they call no algorithm, problem or indicator of ours
        library = [found for found in library if not short_name(found).startswith(_CHOSEN_BY_NAME)]
    packages = packages_of(own, file.parent) | (packages_of(library) & NUMERICAL_PACKAGES)
    # Two of a user's files may have neighbours of one name.
    named = {
        name if name == f"./{file.name}" else f"{name} (beside {file.name})": found
        for name, found in digests_of(own, file.parent).items()
    }
    return digests_of(library, PACKAGE) | named | versions_of(packages if with_versions else [])


@cache
def _content(file: str) -> str:
    return file_digest(Path(file)) or "missing"
