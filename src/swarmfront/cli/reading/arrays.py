"""NumPy's, MATLAB's and Octave's matrices as sheets, with the constraints saved beside them."""

import io
import json
import math
import re
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from swarmfront.cli.reading.containers import (
    USUAL_NAME,
    Refusal,
    cell_text,
    check_size,
    chosen_part,
    listed,
    reading,
)
from swarmfront.cli.reading.unread import PLATEMO
from swarmfront.support.tabular import MAX_BYTES, NoRows, Sheet, sheet_of_text

_NUMERIC = re.compile(r"double|single|u?int\d+")
_PICKLED_NONE = re.compile(rb"\](\x94|q.)Na", re.S)  # the opcodes of the list [None]
# pymoo's and PlatEMO's names for what goes with the objectives, and our column for each
_COMPANIONS = {
    r"cv": "CV",
    r"g": "g",
    r"h": "h",
    r"(pop)?cons?": "con",
    r"constraints?": "constraint",
    r"feas(ible)?": "feasible",
}


def load_npy(path: Path, data: bytes) -> np.ndarray:
    with reading(path, "a NumPy array"):
        file, formats = io.BytesIO(data), np.lib.format
        is_first_version = formats.read_magic(file) == (1, 0)
        read = formats.read_array_header_1_0 if is_first_version else formats.read_array_header_2_0
        shape, _, kind = read(file)
        if kind.hasobject and not shape and _PICKLED_NONE.search(data[-12:]):
            return np.empty(0)  # pymoo's result where nothing was feasible
        if kind.hasobject:
            raise Refusal(f"{path} holds pickled objects, which could run code; save plain numbers")
        check_size(path, math.prod(shape) * max(kind.itemsize, 8))
        return np.load(io.BytesIO(data), allow_pickle=False)


def sheet_of_array(
    path: Path, array: np.ndarray, transpose: bool = False, header: Sequence[str] = ()
) -> Sheet:
    """Three dimensions are runs, points and columns."""
    if array.dtype.names and array.ndim == 1:
        header, runs = array.dtype.names, [array.tolist()]
    else:
        runs = _as_runs(path, array, transpose).tolist()
    points = (point for run in runs for point in run)
    rows = [(number, list(map(cell_text, point))) for number, point in enumerate(points, 1)]
    if not rows or not rows[0][1]:
        raise NoRows(path)
    breaks = {run * len(runs[0]): ["#"] for run in range(1, len(runs))}
    return Sheet(path, [list(header)] if header else [], rows, ",", breaks, is_binary=True)


def _as_runs(path: Path, array: np.ndarray, transpose: bool) -> np.ndarray:
    if array.dtype.kind not in "fiu" or not 1 <= array.ndim <= 3:
        raise ValueError(
            f"{path} holds {array.dtype} of shape {array.shape}, not a matrix of real numbers"
        )
    runs = array.reshape((1,) * (3 - array.ndim) + array.shape)
    return runs.swapaxes(1, 2) if transpose else runs


def sheet_of_matrices(
    path: Path, chosen: str, names: list[str], load: Callable[[str], np.ndarray], transpose: bool
) -> Sheet:
    """The chosen matrix, and as further columns those of `names` that hold its constraints."""
    array = load(chosen)
    companions = {
        name: stem
        for name in names
        for pattern, stem in _COMPANIONS.items()
        if name != chosen and re.fullmatch(pattern, name, re.I)
    }
    if not companions or not array.size or array.dtype.names:
        return sheet_of_array(path, array, transpose).called(chosen)
    runs = _as_runs(path, array, transpose)
    blocks, header, notes = [runs], [f"f{m + 1}" for m in range(runs.shape[2])], []
    for name, stem in companions.items():
        if not (values := load(name)).size:
            continue
        block = _beside(runs, values, transpose)
        if block is None and stem in ("CV", "con") and USUAL_NAME.fullmatch(chosen):
            raise ValueError(f"{path}: {name} has shape {values.shape}, but {chosen} {array.shape}")
        if block is None:
            notes.append(f"{name} has no row for each point of {chosen}, and is not used")
            continue
        blocks.append(block)
        is_numbered = stem not in ("CV", "feasible")
        header += [f"{stem}{j + 1}" if is_numbered else stem for j in range(block.shape[2])]
    joined = np.concatenate(blocks, axis=2)
    sheet = sheet_of_array(path, joined, header=header if len(blocks) > 1 else ())
    sheet.notes = notes
    return sheet.called(chosen)


def _beside(runs: np.ndarray, values: np.ndarray, transpose: bool) -> np.ndarray | None:
    """The values with the runs' first two dimensions, if they have a row for each point."""
    if values.dtype.kind not in "fiub":
        return None
    if transpose and values.ndim > 1 and values.size > runs[..., 0].size:
        values = values.swapaxes(-1, -2)
    wanted = [size for size in runs.shape[:2] if size > 1]
    found = [size for size in values.shape if size > 1]
    fits = found[: len(wanted)] == wanted and len(found) <= len(wanted) + 1
    return values.reshape(*runs.shape[:2], -1) if fits else None


def sheet_of_stored_run(path: Path, meta: np.ndarray, F: np.ndarray, CV: np.ndarray) -> Sheet:
    with reading(path, "a run's file"):
        maximize = json.loads(meta.item())["settings"].get("maximize", False)
        names = [f"f{m + 1}" for m in range(F.shape[1])]
        is_maximised = np.broadcast_to(maximize, len(names))
        flags = [f"maximize_{name}" for name, flag in zip(names, is_maximised) if flag]
        array = np.column_stack([F, CV, np.ones((len(F), len(flags)))])
    return sheet_of_array(path, array, header=[*names, "violation", *flags])


def sheet_of_mat(path: Path, data: bytes, name: str | None, transpose: bool) -> Sheet:
    from scipy.io import loadmat, whosmat

    with reading(path, "a MATLAB file"):
        check_size(path, _unpacked_size(data))
        # MATLAB keeps its objects in a matrix of bytes without a name of its own.
        variables = [entry for entry in whosmat(io.BytesIO(data)) if not entry[0].startswith("__")]
    sizes = {variable: math.prod(shape) for variable, shape, _ in variables}
    kinds = {variable: kind for variable, _, kind in variables}
    numeric = [variable for variable, kind in kinds.items() if _NUMERIC.fullmatch(kind)]
    matrices = [n for n in numeric if sizes[n] > 1 or (not sizes[n] and USUAL_NAME.fullmatch(n))]
    is_platemo = kinds.get("result") == "cell" or {"Population", "metric"} <= kinds.keys()
    if is_platemo and name not in matrices and not any(map(USUAL_NAME.fullmatch, matrices)):
        raise Refusal(f"{path} {PLATEMO}")

    def load(variable: str) -> np.ndarray:
        check_size(path, 8 * sizes[variable])
        with reading(path, "a MATLAB file"):
            array = loadmat(io.BytesIO(data), variable_names=[variable])[variable]
        return np.moveaxis(array, 2, 0) if array.ndim == 3 else array  # MATLAB stacks them last

    chosen = chosen_part(path, "matrix", matrices, name)
    flags = [variable for variable, kind in kinds.items() if kind == "logical"]
    sheet = sheet_of_matrices(path, chosen, numeric + flags, load, transpose)
    nested = [variable for variable, kind in kinds.items() if kind in ("struct", "cell")]
    if nested and name is None and not USUAL_NAME.fullmatch(chosen):
        sheet.notes.append(f"its structs and cells are not read ({listed(nested)})")
    return sheet


def _unpacked_size(data: bytes) -> int:
    """SciPy would unpack a variable whole before anything could refuse it."""
    order: Any = "little" if data[126:128] == b"IM" else "big"
    place, total = 128, 0
    while place + 8 <= len(data) and total <= MAX_BYTES:
        kind, size = (int.from_bytes(data[p : p + 4], order) for p in (place, place + 4))
        body, place = data[place + 8 : place + 8 + size], place + 8 + size
        total += len(zlib.decompressobj().decompress(body, MAX_BYTES + 1)) if kind == 15 else size
    return total


def sheet_of_octave(path: Path, text: str, name: str | None, transpose: bool) -> Sheet:
    parts = re.split(r"^# name: (.+)\n(?=# type: )", text, flags=re.M)
    bodies = {n: body for n, body in zip(parts[1::2], parts[2::2]) if "# rows: " in body}

    def load(variable: str) -> np.ndarray:
        try:
            sheet = sheet_of_text(path, bodies[variable]).called(variable)
        except NoRows:
            return np.empty(0)
        return sheet.numbers(range(sheet.width))

    chosen = chosen_part(path, "matrix", list(bodies), name)
    return sheet_of_matrices(path, chosen, list(bodies), load, transpose)
