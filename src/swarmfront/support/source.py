"""Hashes of the source that a module depends on.

numba's cache misses edits to a callee in another file, and Snakemake misses edits to imported
modules. Both are keyed on these hashes instead.
"""

import ast
import hashlib
import re
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.util import decode_source
from pathlib import Path

PACKAGE = Path(__file__).parents[1]
# The one import that does not count: `Result.plot` draws a run, and cannot change it.
_DRAWING_ONLY = PACKAGE / "engine/result.py", PACKAGE / "engine/plotting.py"
_BY_NAME = re.compile(r"""(?:import_module|__import__)\(\s*(?:name\s*=\s*)?["']([\w.]+)["']""")
_DISTRIBUTIONS = {"yaml": "pyyaml", "cocoex": "coco-experiment"}  # spares a slow search


def digest(content: str | bytes) -> str:
    data = content.encode() if isinstance(content, str) else content
    return hashlib.sha256(data).hexdigest()[:16]


def file_digest(path: Path) -> str | None:
    return digest(path.read_bytes()) if path.is_file() else None


def file_of(module: str, folder: Path = PACKAGE.parent) -> Path | None:
    stem = folder.joinpath(*module.split("."))
    return next((p for p in (stem / "__init__.py", Path(f"{stem}.py")) if p.is_file()), None)


def _statements(nodes: Iterable[ast.AST]) -> Iterator[ast.AST]:
    """At any depth. `ast.walk` would visit every expression too, and slow each start."""
    for node in nodes:
        yield node
        for part in ("body", "orelse", "finalbody", "handlers", "cases"):
            yield from _statements(getattr(node, part, ()))


@cache
def _read(path: Path) -> tuple[str, list[str]]:
    """A file's text, and the dotted names that it may import; relative ones keep their dots."""
    try:
        text = decode_source(path.read_bytes())
        tree = ast.parse(text, str(path))
    except (SyntaxError, ValueError):  # importing it will say what is wrong
        return path.read_bytes().hex(), []
    names = _BY_NAME.findall(text)
    for node in _statements(tree.body):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            origin = "." * node.level + (f"{node.module}." if node.module else "")
            names += [origin + alias.name for alias in node.names]
    return text, names


@cache
def imports_of(path: Path, beside: Path | None = None) -> tuple[set[Path], set[str]]:
    """The files that it imports, from this package or the folder `beside`; and other packages."""
    files, others = set(), set()
    for name in _read(path)[1]:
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
    return {file for file in files if (path, file) != _DRAWING_ONLY}, others


def reachable(starts: Iterable[Path], beside: Path | None = None) -> list[Path]:
    found, pending = set(), list(starts)
    while pending:
        if (path := pending.pop()) in found:
            continue
        found.add(path)
        own = PACKAGE in path.parents
        files = imports_of(path, None if own else beside)[0]
        if PACKAGE / "__init__.py" in files:  # it loads nothing itself, but leads to everything
            found.add(PACKAGE / "__init__.py")
            pending += [] if own else _library()
        pending += files
    return sorted(found, key=lambda path: (PACKAGE in path.parents, path.parts))


def _library() -> list[Path]:
    """What a user's file can call through `swarmfront`."""
    layers = "algorithms", "engine", "indicators", "problems"
    files = (file for layer in layers for file in (PACKAGE / layer).rglob("*.py"))
    return [file for file in files if file != _DRAWING_ONLY[1]]


def _hash(files: list[Path]) -> str:
    return digest("\0".join(_read(file)[0] for file in files))


def _files_of(modules: Iterable[str]) -> list[Path]:
    return reachable(filter(None, map(file_of, modules)))


@cache
def source_hash(*modules: str) -> str:
    """A digest of these modules and of everything they import from this package."""
    return _hash(_files_of(modules))


@cache
def code_hash(*sources: str | Path) -> str:
    """Of our modules and users' files, all they import, and the versions of other packages."""
    groups = [(_files_of(source for source in sources if isinstance(source, str)), PACKAGE)]
    groups += [(reachable([s], s.parent), s.parent) for s in sources if isinstance(s, Path)]
    others = {
        name
        for files, folder in groups
        for file in files
        for name in imports_of(file, None if PACKAGE in file.parents else folder)[1]
    }
    versions = [(name, _version(name)) for name in sorted(others)]
    return digest(repr([[_hash(files) for files, _ in groups], versions]))


@cache
def _version(package: str) -> list[str]:
    from importlib.metadata import PackageNotFoundError, packages_distributions, version

    try:
        return [version(_DISTRIBUTIONS.get(package, package))]
    except PackageNotFoundError:
        providers = [] if package in _DISTRIBUTIONS else packages_distributions().get(package, [])
        return sorted(map(version, providers))
