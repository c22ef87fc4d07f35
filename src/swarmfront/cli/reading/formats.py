"""Any supported file as a sheet of cells. Nothing is unpickled, or unpacked past the limit."""

import bz2
import gzip
import io
import json
import lzma
import math
import re
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from swarmfront.support.checks import unknown
from swarmfront.support.tabular import (
    MAX_BYTES,
    Sheet,
    decoded,
    read_bytes,
    sheet_of_cells,
    sheet_of_text,
    too_large,
)

_PACKED: dict[bytes, Callable] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_REFUSED = {
    b"\xd0\xcf\x11\xe0": "is an old or encrypted Excel file; save it as .xlsx or CSV",
    b"MATLAB 7.3": "is a MATLAB 7.3 file; write it with save(..., '-v7')",
    b"\x89HDF": "is an HDF5 file; save the front as CSV or .npy",
    b"PAR1": "is a Parquet file; save it as CSV",
    **{bytes([0x80, v]): "is a pickle, which could run code; save it as CSV" for v in range(2, 6)},
}
# Among several matrices or sheets, one of these names is taken for the front.
_USUAL = re.compile(r"f|fval|fun|(pop)?obj(ective)?s?|costs?|(pareto_?)?front|pareto", re.I)
_NUMERIC = re.compile(r"double|single|u?int\d+")
MAX_VALUES = MAX_BYTES // 8


class _Refusal(ValueError):
    """Ours, as against a library's complaint about a damaged file."""


@contextmanager
def _reading(path: Path, kind: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except _Refusal:
        raise
    except Exception as error:  # each library has many of its own
        raise ValueError(f"{path} is truncated or not {kind} ({str(error)[:80]})") from None


def open_sheet(path: Path, name: str | None, transpose: bool = False) -> Sheet:
    data = read_bytes(path)
    for magic, unpack in _PACKED.items():
        if data.startswith(magic):
            with _reading(path, "a compressed file"), unpack(io.BytesIO(data)) as file:
                data = file.read(MAX_BYTES + 1)
            _check_size(path, len(data))
    for magic, cause in _REFUSED.items():
        if data.startswith(magic):
            raise ValueError(f"{path} {cause}")
    if data.startswith(b"\x93NUMPY"):
        sheet = _of_array(path, _npy(path, data))
    elif data.startswith(b"MATLAB 5"):
        sheet = _mat(path, data, name)
    elif data.startswith(b"PK\x03\x04"):
        sheet = _zipped(path, data, name)
    else:
        sheet = _text(path, decoded(path, data, any_code_page=True), name)
    if transpose:
        header = sheet.above[-1:] if sheet.above and len(sheet.above[-1]) == sheet.width else []
        columns = zip(*header, *(cells for _, cells in sheet.rows))
        return sheet_of_cells(path, enumerate(map(list, columns), 1), sheet.delimiter)
    return sheet


def _check_size(path: Path, size: int) -> None:
    if size > MAX_BYTES:
        raise _Refusal(f"{too_large(path)} when unpacked")


def _chosen(path: Path, kind: str, names: list[str], name: str | None) -> str:
    if name is not None:
        if found := [n for n in names if n == name] or [
            n for n in names if n.lower() == name.lower()
        ]:
            return found[0]
        raise _Refusal(f"{path}: {unknown(kind, name, names)}")
    likely = names if len(names) == 1 else list(filter(_USUAL.fullmatch, names))
    if len(likely) == 1:
        return likely[0]
    if not names:
        raise _Refusal(f"{path} holds no {kind} of numbers; structs and cells are not read")
    raise _Refusal(
        f"{path} holds {', '.join(names)}; name the {kind} with --select, or as FILE:NAME"
    )


def _text(path: Path, text: str, name: str | None) -> Sheet:
    parts = re.split(r"^# name: (.+)\n(?=# type: )", text, flags=re.M)  # Octave's own format
    if len(parts) == 1:
        return sheet_of_text(path, text)
    named = {n: body for n, body in zip(parts[1::2], parts[2::2]) if "# rows: " in body}
    chosen = _chosen(path, "matrix", list(named), name)
    return sheet_of_text(path, named[chosen]).called(chosen)


def _npy(path: Path, data: bytes) -> np.ndarray:
    with _reading(path, "a NumPy array"):
        file, formats = io.BytesIO(data), np.lib.format
        first = formats.read_magic(file) == (1, 0)
        shape, _, kind = (
            formats.read_array_header_1_0 if first else formats.read_array_header_2_0
        )(file)
        if kind.hasobject:
            raise _Refusal(
                f"{path} holds pickled objects, which could run code; save plain numbers"
            )
        _check_size(path, math.prod(shape) * max(kind.itemsize, 8))
        return np.load(io.BytesIO(data), allow_pickle=False)


def _of_array(path: Path, array: np.ndarray, header: Iterable[str] = ()) -> Sheet:
    """Three dimensions are runs, points and columns."""
    if array.dtype.names and array.ndim == 1:
        header, runs = array.dtype.names, [array.tolist()]
    elif array.dtype.kind in "fiu" and 1 <= array.ndim <= 3:
        runs = array.reshape((1,) * (3 - array.ndim) + array.shape).tolist()
    else:
        raise ValueError(
            f"{path} holds {array.dtype} of shape {array.shape}, not a matrix of real numbers"
        )
    rows = [(n, list(map(_cell, row))) for n, row in enumerate((r for run in runs for r in run), 1)]
    if not rows or not rows[0][1]:
        raise ValueError(f"{path} holds no rows of numbers")
    breaks = {r * len(runs[0]): ["#"] for r in range(1, len(runs))}
    return Sheet(path, [list(header)] * bool(header), rows, ",", breaks, is_binary=True)


def _cell(value: Any) -> str:
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    return "" if value is None else " ".join(str(value).split())


def _mat(path: Path, data: bytes, name: str | None) -> Sheet:
    from scipy.io import loadmat, whosmat

    with _reading(path, "a MATLAB file"):
        _check_size(path, _unpacked_size(data))
        listed = {
            n: shape for n, shape, kind in whosmat(io.BytesIO(data)) if _NUMERIC.fullmatch(kind)
        }
        chosen = _chosen(path, "matrix", [n for n in listed if math.prod(listed[n]) > 1], name)
        _check_size(path, 8 * math.prod(listed[chosen]))
        array = loadmat(io.BytesIO(data), variable_names=[chosen])[chosen]
    # MATLAB stacks matrices along the last dimension.
    return _of_array(path, np.moveaxis(array, 2, 0) if array.ndim == 3 else array).called(chosen)


def _unpacked_size(data: bytes) -> int:
    """SciPy would unpack a variable whole before anything could refuse it."""
    order: Any = "little" if data[126:128] == b"IM" else "big"
    place, total = 128, 0
    while place + 8 <= len(data) and total <= MAX_BYTES:
        kind, size = (int.from_bytes(data[p : p + 4], order) for p in (place, place + 4))
        body, place = data[place + 8 : place + 8 + size], place + 8 + size
        total += len(zlib.decompressobj().decompress(body, MAX_BYTES + 1)) if kind == 15 else size
    return total


def _zipped(path: Path, data: bytes, name: str | None) -> Sheet:
    with _reading(path, "a workbook or an archive"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        _check_size(path, sum(member.file_size for member in archive.infolist()))
        members = [member for member in archive.namelist() if not member.endswith("/")]
        is_workbook = any(member.startswith("xl/") for member in members)
        if "mimetype" in members:
            raise _Refusal(f"{path} is an OpenDocument file; save it as .xlsx or CSV")
        parts = {} if is_workbook else {m.removesuffix(".npy"): archive.read(m) for m in members}
    if is_workbook:
        return _workbook(path, data, name)
    if name is None and {"meta", "F", "CV"} <= parts.keys():
        return _stored_run(path, *(_npy(path, parts[key]) for key in ("meta", "F", "CV")))
    chosen = _chosen(path, "matrix", list(parts), name)
    if parts[chosen].startswith(b"\x93NUMPY"):
        return _of_array(path, _npy(path, parts[chosen])).called(chosen)
    return _text(path, decoded(path, parts[chosen], any_code_page=True), None).called(chosen)


def _stored_run(path: Path, meta: np.ndarray, F: np.ndarray, CV: np.ndarray) -> Sheet:
    with _reading(path, "a run's file"):
        maximize = json.loads(meta.item())["settings"].get("maximize", False)
        names = [f"f{m + 1}" for m in range(F.shape[1])]
        flags = [
            f"maximize_{n}" for n, flag in zip(names, np.broadcast_to(maximize, len(names))) if flag
        ]
        array = np.column_stack([F, CV, np.ones((len(F), len(flags)))])
    return _of_array(path, array, [*names, "violation", *flags])


def _workbook(path: Path, data: bytes, name: str | None) -> Sheet:
    from openpyxl import load_workbook

    with _reading(path, "a workbook"):
        book, pages, count = load_workbook(io.BytesIO(data), read_only=True, data_only=True), {}, 0
        for page in book.worksheets:
            page.reset_dimensions()  # writers often state them wrongly
            rows = []
            for row in page.iter_rows(values_only=True):
                _check_size(path, 8 * (count := count + len(row) + 1))
                rows.append(list(map(_cell, row)))
            if any(re.search(r"^-?\d", cell) for row in rows for cell in row):
                pages[page.title] = rows
    rows = pages[chosen := _chosen(path, "sheet", list(pages), name)]
    margin = min(next(c for c, cell in enumerate(row) if cell) for row in rows if any(row))
    sheet = sheet_of_cells(path, enumerate((row[margin:] for row in rows), 1), ",")
    sheet.first_column = margin + 1
    return sheet.called(chosen if len(pages) > 1 else "")
