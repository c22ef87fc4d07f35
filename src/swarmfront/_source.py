"""Hashes of the source that a module depends on.

numba's cache misses edits to a callee in another file, and Snakemake misses edits to imported
modules. Both are keyed on these hashes instead.
"""

import hashlib
import re
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).parent
# Only unindented imports count: a lazy import inside a function is a side road, such as plotting.
_IMPORT = re.compile(r"^from (swarmfront[\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)


def _file_of(module: str) -> Path | None:
    stem = PACKAGE.joinpath(*module.split(".")[1:])
    return next((p for p in (stem / "__init__.py", stem.with_suffix(".py")) if p.is_file()), None)


@cache
def _read(module: str) -> tuple[str, list[str]]:
    """A module's text, and the names of what it may import from this package."""
    path = _file_of(module)
    text = path.read_text(encoding="utf-8") if path else ""
    imported = []
    for origin, names in _IMPORT.findall(text):
        imported += [origin, *(f"{origin}.{name}" for name in re.findall(r"\w+", names))]
    return text, imported


@cache
def source_hash(*modules: str) -> str:
    """A digest of these modules and of everything they import from this package."""
    texts: dict[str, str] = {}
    pending = list(modules)
    while pending:
        module = pending.pop()
        if module not in texts:
            texts[module], imported = _read(module)
            pending += imported
    return digest("\0".join(texts[module] for module in sorted(texts) if texts[module]))


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
