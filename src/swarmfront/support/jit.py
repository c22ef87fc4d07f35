"""The decorators behind every compiled function, and where their cache lives."""

import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import llvmlite.binding as llvm
import numba
import numpy as np
from numba.extending import register_jitable
from numpy.typing import NDArray

from swarmfront.support.source import digest, source_hash

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
# A literal argument makes numba compile its callee once more. These pass as plain values.
YES, NO = cast(bool, np.True_), cast(bool, np.False_)
ZERO, ONE = cast(int, np.int64(0)), cast(int, np.int64(1))
Function = TypeVar("Function", bound=Callable[..., Any])


@cache
def cache_folder() -> Path | None:
    """A writable folder for this kind of CPU, so that unlike nodes can share one disk."""
    user_cache = Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache")
    shared = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache)
    root = Path(os.environ.get("SWARMFRONT_CACHE") or shared / "swarmfront")
    cpu = numba.config.CPU_NAME or llvm.get_host_cpu_name()  # type: ignore[attr-defined]
    features = llvm.get_host_cpu_features().flatten()
    try:
        folder = root.expanduser() / f"{cpu}-{digest(features + numba.__version__)}"
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except (OSError, RuntimeError):
        return None
    return folder


def kernel(function: Function) -> Function:
    """Compile on first call, and cache under the hash of all the source that it can reach."""
    folder = cache_folder()
    settings: Any = numba.config
    previous = settings.CACHE_DIR
    if folder:
        settings.CACHE_DIR = str(folder / source_hash(function.__module__))
    try:
        options: dict[str, Any] = {"error_model": "numpy", "no_cfunc_wrapper": True}
        return cast(Function, numba.njit(cache=bool(folder), **options)(function))
    finally:
        settings.CACHE_DIR = previous


def helper(function: Function) -> Function:
    """A piece of a kernel that allocates nothing, and so can skip reference counting."""
    return cast(Function, register_jitable(error_model="numpy", _nrt=False)(function))


def inline(function: Function) -> Function:
    """A helper that must be inlined, because a call would stop its loop from vectorising."""
    options = {"error_model": "numpy", "_nrt": False, "forceinline": True}
    return cast(Function, register_jitable(**options)(function))
