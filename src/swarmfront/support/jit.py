"""The decorators behind every compiled function, and where their cache lives."""

import os
import tempfile
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import llvmlite.binding as llvm
import numba
import numpy as np
from numba.core import event
from numba.extending import register_jitable
from numpy.typing import NDArray

from swarmfront.support.kernel_cache import Kernel, note
from swarmfront.support.source import source_hash
from swarmfront.support.syntax import digest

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


class _CompilerWatch(event.Listener):
    """Says once why a first call is slow, and counts the compiler's CPU time, loading included."""

    def __init__(self) -> None:
        self._spent, self._since, self._depth, self._announced = 0.0, 0.0, 0, False

    def working_time(self) -> float:
        return (self._since if self._depth else time.process_time()) - self._spent

    def on_start(self, happening: event.Event) -> None:
        if happening.kind == "numba:compiler_lock":
            self._since = self._since if self._depth else time.process_time()
            self._depth += 1
        elif not self._announced:
            dispatcher = happening.data["dispatcher"]
            module = dispatcher.py_func.__module__ or ""
            if module.startswith("swarmfront."):
                # A part or a helper has no cache of its own, but is kept with its caller.
                is_kernel = isinstance(dispatcher, Kernel)
                folder = dispatcher.stats.cache_path if is_kernel else cache_folder()
                again = "they are kept for later" if folder else "no cache is writable"
                note(f"compiling kernels for some seconds; {again}")
                self._announced = True

    def on_end(self, happening: event.Event) -> None:
        if happening.kind == "numba:compiler_lock":
            self._depth -= 1
            self._spent += 0.0 if self._depth else time.process_time() - self._since


_WATCH = _CompilerWatch()
event.register("numba:compile", _WATCH)
event.register("numba:compiler_lock", _WATCH)


def working_time() -> float:
    """This process's CPU seconds, without the compiler's."""
    return _WATCH.working_time()


def kernel(function: Function) -> Function:
    """Compile on first call, and cache under the hash of all the source that it can reach."""
    if numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
        return function

    njit_defaults = {"nopython": True, "boundscheck": None}
    options = {"error_model": "numpy", "no_cfunc_wrapper": True}
    compiled = Kernel(function, targetoptions=njit_defaults | options)

    if folder := cache_folder():
        compiled.cache_in(folder / source_hash(function.__module__))
    return cast(Function, compiled)


def part(function: Function) -> Function:
    """A piece of a kernel. Python never calls it, which spares compiling a way in."""
    return cast(Function, register_jitable(error_model="numpy")(function))


def helper(function: Function) -> Function:
    """A piece of a kernel that allocates nothing, and so can skip reference counting."""
    return cast(Function, register_jitable(error_model="numpy", _nrt=False)(function))


def inline(function: Function) -> Function:
    """A helper that must be inlined, because a call would stop its loop from vectorising."""
    options = {"error_model": "numpy", "_nrt": False, "forceinline": True}
    return cast(Function, register_jitable(**options)(function))
