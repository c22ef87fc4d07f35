"""The project's files that a job really opens, so that no list of them can be forgotten."""

import os
import sys
from pathlib import Path
from typing import Any

import yaml

from swarmfront.experiment.dependencies import ENTRANTS, Digests
from swarmfront.experiment.layout import RECORDS, WORKFLOW
from swarmfront.support.files import stable_name
from swarmfront.support.source import PACKAGE, is_ours
from swarmfront.support.syntax import digest, syntax_of

MISSING = "missing"
_WATCHED = tuple(
    f"{folder.resolve()}{os.sep}" for folder in (PACKAGE, WORKFLOW / "config", ENTRANTS, RECORDS)
)


def content_hash(path: Path) -> str:
    """Comments and formatting do not count in Python and YAML."""
    if not path.is_file():
        return MISSING
    if path.suffix == ".py":
        return syntax_of(path.resolve()).digest
    content = path.read_bytes()
    if path.suffix == ".yaml":
        try:
            return digest(repr(yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader))))
        except yaml.YAMLError:  # the job will say what is wrong
            pass
    return digest(content)


def watch_files(with_source: bool) -> Digests:
    """From now on, the result gains each data file that is read, with its hash at that moment.

    A table may also read source files, to say whether a record is current.
    """
    opened: Digests = {}

    def note(event: str, arguments: tuple[Any, ...]) -> None:
        if event != "open" or isinstance(arguments[0], int):
            return
        path, flags = os.path.abspath(os.fsdecode(arguments[0])), arguments[2]  # noqa: PTH100
        is_ignored = "__pycache__" in path or (path.endswith(".py") and not with_source)
        if is_ignored or flags & (os.O_WRONLY | os.O_RDWR) or not _is_watched(path):
            return
        if (name := stable_name(path)) not in opened:
            opened[name] = MISSING  # hashing opens it again
            opened[name] = content_hash(Path(path))

    sys.addaudithook(note)
    return opened


def _is_watched(path: str) -> bool:
    return f"{os.path.realpath(Path(path).parent)}{os.sep}".startswith(_WATCHED)


def loaded_modules() -> Digests:
    """Those of ours that were imported, also by a name that no import statement shows."""
    files = (Path(getattr(m, "__file__", None) or "") for m in list(sys.modules.values()))
    ours = (f for f in files if is_ours(f) and f.parent not in (PACKAGE, PACKAGE / "jobs"))
    return {stable_name(file): content_hash(file) for file in ours}
