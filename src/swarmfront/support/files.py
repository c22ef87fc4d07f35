"""Atomic writes, and archives of arrays that never need pickle."""

import json
import os
import zipfile
import zlib
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np


@contextmanager
def atomic(path: Path) -> Iterator[Path]:
    """Yield a scratch path that replaces `path` only if the block finishes."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        yield scratch
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


def without_folders(value: Any, files: Collection[str]) -> Any:
    """Return JSON-like data with these files, also as FILE:NAME, reduced to their names.

    A hash of the result stays the same when the files' folder moves.
    """
    if isinstance(value, Mapping):
        return {key: without_folders(item, files) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [without_folders(item, files) for item in value]
    if isinstance(value, str) and (value in files or value.rpartition(":")[0] in files):
        return Path(value).name
    return value


def stable_name(path: str | Path) -> str:
    """Return a path that stays the same when the working folder moves, with all that is in it."""
    absolute = Path(os.path.abspath(path))  # noqa: PTH100
    here = Path.cwd()
    return str(absolute.relative_to(here) if absolute.is_relative_to(here) else absolute)


def write_text(path: Path, text: str) -> None:
    with atomic(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="\n")


def write_arrays(
    path: Path, kind: str, version: int, meta: Mapping, arrays: Mapping, comment: bytes = b""
) -> None:
    """The archive's comment comes last, so `last_bytes` finds it only in a whole file."""
    header = json.dumps({"format": kind, "format_version": version, **meta})
    with atomic(path) as scratch, scratch.open("wb") as file:
        np.savez(file, allow_pickle=False, meta=np.bytes_(header), **arrays)
        file.seek(-2, os.SEEK_END)  # a zip file ends with its comment's length
        file.write(len(comment).to_bytes(2, "little") + comment)


def last_bytes(path: str | Path, count: int) -> bytes:
    """Empty for a missing or shorter file. Unbuffered, since a plan reads this of every run."""
    try:
        descriptor = os.open(path, os.O_RDONLY | getattr(os, "O_BINARY", 0))
    except OSError:
        return b""
    try:
        os.lseek(descriptor, -count, os.SEEK_END)
        return os.read(descriptor, count)
    except OSError:
        return b""
    finally:
        os.close(descriptor)


def read_arrays(path: Path, kind: str, version: int, remedy: str) -> tuple[dict, dict[str, Any]]:
    """The metadata and the arrays of a file that `write_arrays` wrote."""
    with path.open("rb") as file:
        try:
            archive = np.load(file, allow_pickle=False)
            arrays = {name: archive[name] for name in archive.files}
            meta = json.loads(arrays.pop("meta").item())
            found_kind, found_version = meta["format"], int(meta["format_version"])
        except (
            *(AttributeError, EOFError, KeyError, OSError, TypeError, ValueError),
            *(zipfile.BadZipFile, zlib.error),
        ):
            raise ValueError(f"{path} is truncated or not a {kind} file; {remedy}") from None
    if found_kind != kind:
        raise ValueError(f"{path} is a {found_kind} file, not a {kind} file; {remedy}")
    if found_version > version:
        raise ValueError(
            f"{path} has format version {found_version}; upgrade swarmfront to read it"
        )
    return meta, arrays
