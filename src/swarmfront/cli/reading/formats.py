"""Any supported file as a sheet of cells. Nothing is unpickled, or unpacked past the limit."""

import bz2
import gzip
import io
import lzma
import re
import zipfile
from collections.abc import Callable
from pathlib import Path

import numpy as np

from swarmfront.cli.reading import arrays, unread
from swarmfront.cli.reading.containers import check_size, chosen_part, reading
from swarmfront.support.tabular import (
    MAX_BYTES,
    Sheet,
    decoded,
    read_bytes,
    sheet_of_cells,
    sheet_of_text,
)

_PACKED: dict[bytes, Callable] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_NPY = b"\x93NUMPY"


def open_sheet(path: Path, name: str | None, transpose: bool = False) -> Sheet:
    data = read_bytes(path)
    for magic, unpack in _PACKED.items():
        if data.startswith(magic):
            with reading(path, "a compressed file"), unpack(io.BytesIO(data)) as file:
                data = file.read(MAX_BYTES + 1)
            check_size(path, len(data))
    unread.refuse_by_start(path, data)
    if data.startswith(_NPY):
        return arrays.sheet_of_array(path, arrays.load_npy(path, data), transpose)
    if data.startswith(b"MATLAB 5"):
        return arrays.sheet_of_mat(path, data, name, transpose)
    if data.startswith(b"PK\x03\x04"):
        return _zipped(path, data, name, transpose)
    return _text(path, data, name, transpose)


def _transposed(sheet: Sheet) -> Sheet:
    header = sheet.above[-1:] if sheet.above and len(sheet.above[-1]) == sheet.width else []
    columns = zip(*header, *(cells for _, cells in sheet.rows))
    turned = sheet_of_cells(sheet.path, enumerate(map(list, columns), 1), sheet.delimiter)
    turned.notes = sheet.notes
    return turned


def _text(path: Path, data: bytes, name: str | None, transpose: bool) -> Sheet:
    text = decoded(path, data, any_code_page=True)
    unread.refuse_by_text(path, text)
    if "\n# type: " in text and re.search(r"^# name: .+\n# type: ", text, re.M):
        return arrays.sheet_of_octave(path, text, name, transpose)
    sheet = sheet_of_text(path, text)
    return _transposed(sheet) if transpose else sheet


def _zipped(path: Path, data: bytes, name: str | None, transpose: bool) -> Sheet:
    with reading(path, "a workbook or an archive"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        check_size(path, sum(member.file_size for member in archive.infolist()))
        members = [member for member in archive.namelist() if not member.endswith("/")]
        unread.refuse_by_members(path, members)
        is_workbook = any(member.startswith("xl/") for member in members)
        parts = {} if is_workbook else {m.removesuffix(".npy"): archive.read(m) for m in members}
    if is_workbook:
        from swarmfront.cli.reading.workbook import sheet_of_workbook  # openpyxl is slow to load

        sheet = sheet_of_workbook(path, data, name)
        return _transposed(sheet) if transpose else sheet

    def load(part: str) -> np.ndarray:
        return arrays.load_npy(path, parts[part])

    if name is None and {"meta", "F", "CV"} <= parts.keys():
        return arrays.sheet_of_stored_run(path, load("meta"), load("F"), load("CV"))
    chosen = chosen_part(path, "matrix", list(parts), name)
    if parts[chosen].startswith(_NPY):
        matrices = [part for part, content in parts.items() if content.startswith(_NPY)]
        return arrays.sheet_of_matrices(path, chosen, matrices, load, transpose)
    return _text(path, parts[chosen], None, transpose).called(chosen)
