"""The source that a module depends on, file by file.

numba's cache misses edits to a callee in another file, and Snakemake misses edits to imported
modules. Both are keyed on these digests instead.
"""

import sys
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path

from swarmfront.support.syntax import digest, syntax_of

PACKAGE = Path(__file__).parents[1]
_ROOT = PACKAGE / "__init__.py"  # it loads nothing itself, but leads to everything
_LIBRARY = "algorithms", "engine", "indicators", "problems"  # what `import swarmfront` offers
_DISTRIBUTIONS = {"yaml": "pyyaml", "cocoex": "coco-experiment"}  # spares a slow search

# Whether to follow an import, given the importing and the imported file.
Follows = Callable[[Path, Path], bool]


def file_digest(path: Path) -> str | None:
    return digest(path.read_bytes()) if path.is_file() else None


@cache
def file_of(module: str, folder: Path = PACKAGE.parent) -> Path | None:
    stem = folder.joinpath(*module.split("."))
    return next((p for p in (stem / "__init__.py", Path(f"{stem}.py")) if p.is_file()), None)


@cache
def is_ours(path: Path) -> bool:
    return PACKAGE in path.parents


@cache
def imports_of(path: Path, beside: Path | None = None) -> tuple[set[Path], set[str]]:
    """The files that it imports, from this package or the folder `beside`; and other packages."""
    files, others = set(), set()
    for name in syntax_of(path).imports:
        parts = name.lstrip(".").split(".")
        if level := len(name) - len(name.lstrip(".")):
            folder: Path | None = path.parents[min(level, len(path.parents)) - 1]
            parts = ["__init__"] if parts == ["*"] else parts
        else:
            folder = PACKAGE.parent if parts[0] == PACKAGE.name else beside
        # Importing a.b.c runs a and a.b as well.
        prefixes = (".".join(parts[:end]) for end in range(1, len(parts) + 1))
        found = [file for prefix in prefixes if folder and (file := file_of(prefix, folder))]
        if level and not found and folder and (package := file_of("__init__", folder)):
            found = [package]
        files.update(found)
        if not found and not level and parts[0] not in sys.stdlib_module_names:
            others.add(parts[0])
    return files, others


def reachable(
    starts: Iterable[Path], beside: Path | None = None, follows: Follows | None = None
) -> list[Path]:
    """The files, and all that they import. A user's file reaches the whole library."""
    found, pending = set(), list(starts)
    while pending:
        if (path := pending.pop()) in found:
            continue
        found.add(path)
        files = imports_of(path, None if is_ours(path) else beside)[0]
        if _ROOT in files and not is_ours(path):
            files = files | {file for name in _LIBRARY for file in (PACKAGE / name).rglob("*.py")}
        pending += [file for file in files - {_ROOT} if not follows or follows(path, file)]
    return sorted(found)


def files_of(modules: Iterable[str], follows: Follows | None = None) -> list[Path]:
    return reachable(filter(None, map(file_of, modules)), follows=follows)


@cache
def short_name(path: Path, beside: Path = PACKAGE) -> str:
    """Such as algorithms/mostoa.py. It stays the same when the project's folder moves."""
    if is_ours(path):
        return path.relative_to(PACKAGE).as_posix()
    return f"./{path.relative_to(beside).as_posix()}" if beside in path.parents else str(path)


def digests_of(files: Iterable[Path], beside: Path = PACKAGE) -> dict[str, str]:
    return {short_name(file, beside): syntax_of(file).digest for file in files}


@cache
def source_hash(*modules: str) -> str:
    """A digest of these modules and of everything they import from this package."""
    return digest(repr(sorted(digests_of(files_of(modules)).items())))


def packages_of(files: Iterable[Path], beside: Path | None = None) -> set[str]:
    """The other packages that these files import."""
    return {name for file in files for name in imports_of(file, beside)[1]}


def versions_of(packages: Iterable[str]) -> dict[str, str]:
    return {f"the version of {name}": _version(name) for name in sorted(packages)}


@cache
def _version(package: str) -> str:
    from importlib.metadata import PackageNotFoundError, packages_distributions, version

    try:
        return version(_DISTRIBUTIONS.get(package, package))
    except PackageNotFoundError:
        providers = [] if package in _DISTRIBUTIONS else packages_distributions().get(package, [])
        return " ".join(sorted(map(version, providers)))
