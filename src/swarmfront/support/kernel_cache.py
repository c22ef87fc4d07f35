"""numba's cache of compiled code, changed so that no failure of it can stop a program.

numba raises whatever reading or writing its files raises, and hands damaged machine code to LLVM,
which may end the process. Here a file that cannot be trusted counts as missing, so the kernel is
compiled and the file replaced. numba has no public hook for this, hence the private overrides.
"""

import io
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numba
from numba.core.caching import FunctionCache, IndexDataCacheFile
from numba.core.registry import CPUDispatcher

_CHECKSUM_BYTES = 4


def note(message: str) -> None:
    """Print a line on stderr, which may be closed, or be a file on the same full disk."""
    if sys.stderr:
        with suppress(OSError, ValueError):
            print(f"swarmfront: {message}", file=sys.stderr)


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(_CHECKSUM_BYTES, "big")


def _is_intact(path: str) -> bool:
    try:
        content = Path(path).read_bytes()
    except OSError:
        return False

    body = content[:-_CHECKSUM_BYTES]
    return bool(body) and content[-_CHECKSUM_BYTES:] == _checksum(body)


class _CheckedFiles(IndexDataCacheFile):
    """The index and the data files of one kernel. Each ends in a checksum, which pickle ignores."""

    def save(self, key: Any, data: Any) -> None:
        # numba writes the index first. If the second write fails, the index can name an older file
        # that holds the code for other argument types, so each file records what it is for.
        super().save(key, (key, data))

    def load(self, key: Any) -> Any:
        stored_key, data = super().load(key) or (None, None)
        return data if stored_key == key else None

    def _load_index(self) -> dict[Any, str]:
        return super()._load_index() if _is_intact(self._index_path) else {}

    def _load_data(self, name: str) -> Any:
        return super()._load_data(name) if _is_intact(self._data_path(name)) else None

    @contextmanager
    def _open_for_write(self, filepath: str) -> Iterator[io.BytesIO]:
        buffer = io.BytesIO()
        yield buffer

        content = buffer.getvalue()
        with super()._open_for_write(filepath) as file:
            file.write(content + _checksum(content))


class _OptionalCache(FunctionCache):
    """The cache of one kernel. A failed read is a miss, and a failed write is reported once."""

    has_reported = False

    def __init__(self, function: Any) -> None:
        super().__init__(function)
        stamp = self._impl.locator.get_source_stamp()
        self._cache_file = _CheckedFiles(self.cache_path, self._impl.filename_base, stamp)

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)
        except Exception:  # Unpickling can raise anything, and compiling is always a remedy.
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        try:
            super().save_overload(sig, data)
        except Exception as error:
            if not _OptionalCache.has_reported:
                _OptionalCache.has_reported = True
                reason = getattr(error, "strerror", None) or type(error).__name__
                note(f"cannot write the kernel cache ({reason}); continuing without it")


class Kernel(CPUDispatcher):
    """What `numba.njit` returns, with a cache that is allowed to fail."""

    def cache_in(self, folder: Path) -> None:
        """Keep the compiled code below this folder, or nowhere if that is not writable."""
        settings: Any = numba.config
        previous = settings.CACHE_DIR
        settings.CACHE_DIR = str(folder)
        try:
            cache = _OptionalCache(self.py_func)
        except (OSError, RuntimeError):
            return
        finally:
            settings.CACHE_DIR = previous

        # numba falls back on __pycache__, where an edit to a callee would go unnoticed.
        if Path(cache.cache_path).is_relative_to(folder):
            self._cache = cache
