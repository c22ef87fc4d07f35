"""An Excel workbook as a sheet. No formula and no merged cell is lost in silence."""

import io
import re
import zipfile
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import get_column_letter, range_boundaries

from swarmfront.cli.reading.containers import cell_text, check_size, chosen_part, listed, reading
from swarmfront.support.tabular import (
    MERGED,
    UNCALCULATED,
    NoRows,
    Sheet,
    is_value,
    sheet_of_cells,
)

# openpyxl's fast reader gives no merged ranges, and either the formulas or their values.
_MERGE = re.compile(rb"<(?:\w+:)?mergeCell\s+ref=[\"']([A-Z]+\d+:[A-Z]+\d+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_NEVER_CALCULATED = re.compile(rb"fullCalcOnLoad=[\"'](1|true)")

Cells = list[list[str]]


def sheet_of_workbook(path: Path, data: bytes, name: str | None) -> Sheet:
    with reading(path, "a workbook"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True)
        reader.read()
        members = {page.name: link.target for page, link in reader.parser.find_sheets()}
        pages, ranges, count = {}, {}, 0
        for page in reader.wb.worksheets:
            source = archive.read(members[page.title])
            rows = _values(path, page, count)
            count += sum(len(row) + 1 for row in rows)
            if _FORMULA.search(source):
                is_stale = bool(_NEVER_CALCULATED.search(archive.read("xl/workbook.xml")))
                _mark_formulas(rows, page, data, is_stale)
            pages[page.title] = rows
            ranges[page.title] = [found.decode() for found in _MERGE.findall(source)]
    with_numbers = [title for title, rows in pages.items() if _has_numbers(rows)]
    if not with_numbers:
        raise NoRows(path, [row for rows in pages.values() for row in rows if any(row)])
    chosen = chosen_part(path, "sheet", with_numbers, name)
    rows, notes = pages[chosen], []
    if filled := _fill_merged(path, rows, ranges[chosen]):
        notes.append(f"merged cells count for each row that they span ({listed(filled, 6)})")
    if places := _places_of(UNCALCULATED, rows):
        notes.append(f"formulas without a stored value are not used ({listed(places, 6)})")
    if name is None and (others := [title for title in with_numbers if title != chosen]):
        notes.append(f"its other sheets are not read ({listed(others)})")
    margin = min(next(c for c, cell in enumerate(row) if cell) for row in rows if any(row))
    width = max(c + 1 for row in rows for c, cell in enumerate(row) if cell)
    check_size(path, 8 * width * sum(map(any, rows)))
    padded = (row[margin:width] + [""] * (width - len(row)) if any(row) else [] for row in rows)
    sheet = sheet_of_cells(path, enumerate(padded, 1), ",")
    sheet.first_column, sheet.notes = margin + 1, notes
    return sheet.called(chosen if len(with_numbers) > 1 else "")


def _values(path: Path, page: Any, count: int) -> Cells:
    """`count` is that of the cells on the pages before."""
    page.reset_dimensions()  # writers often state them wrongly
    rows = []
    for row in page.iter_rows(values_only=True):
        count += len(row) + 1
        check_size(path, 8 * count)
        rows.append(list(map(cell_text, row)))
    return rows


def _has_numbers(rows: Cells) -> bool:
    return any(cell == UNCALCULATED or re.match(r"-?\d", cell) for row in rows for cell in row)


def _mark_formulas(rows: Cells, page: Any, data: bytes, is_stale: bool) -> None:
    written = load_workbook(io.BytesIO(data), read_only=True)[page.title]
    written.reset_dimensions()
    formulas = [
        (r, c, stored.data_type)
        for r, pair in enumerate(zip(written.iter_rows(), page.iter_rows()))
        for c, (cell, stored) in enumerate(zip(*pair))
        if cell.data_type == "f"
    ]
    # XlsxWriter stores 0 for every formula, and leaves the calculation to whoever opens the file.
    are_placeholders = is_stale and all(rows[r][c] in ("", "0") for r, c, _ in formulas)
    for r, c, kind in formulas:
        gives_empty_text = kind in ("s", "str")
        if are_placeholders or not (rows[r][c] or gives_empty_text):
            rows[r][c] = UNCALCULATED


def _fill_merged(path: Path, rows: Cells, ranges: list[str]) -> list[str]:
    """Gives each cell of a range its value, and returns the ranges that span several rows."""
    tall, count, width = [], 0, max(map(len, rows))
    for text in ranges:
        left, top, right, bottom = range_boundaries(text)
        spanned = rows[top - 1 : bottom]
        if not spanned or len(spanned[0]) < left or not (value := spanned[0][left - 1]):
            continue
        is_title = sum(map(bool, spanned[0])) == 1 and not is_value(value)
        right = left if is_title else min(right, max(width, left + 1))
        count += len(spanned) * right
        check_size(path, 8 * count)
        # One number cannot be the value of two columns, but a heading can stand over both.
        across = [value] + [MERGED if is_value(value) else value] * (right - left)
        others = [row for row in spanned[1:] if any(row)]  # or the range is only a higher row
        for row in (spanned[0], *others):
            row += [""] * (right - len(row))
            row[left - 1 : right] = across
        if others:
            tall.append(text)
    return tall


def _places_of(text: str, rows: Cells) -> list[str]:
    return [
        f"{get_column_letter(c)}{r}"
        for r, row in enumerate(rows, 1)
        for c, cell in enumerate(row, 1)
        if cell == text
    ]
