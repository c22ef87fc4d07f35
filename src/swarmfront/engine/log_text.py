"""A log as rows of text, in the dialect in which a person or a spreadsheet last saved it."""

import codecs
import csv
import io
import re
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from swarmfront.support.jit import Floats
from swarmfront.support.tabular import Sheet
from swarmfront.support.text import unguarded

DELIMITERS = ",;\t|"
HEADER_ROWS = 50  # among which the header is looked for
_NO_VALUE = re.compile(
    r"|[+-]?(nan|inf(inity)?)|n/?a|none|null|[-–]|#[A-Z/0]+[!?]?|(fail|crash)(ed)?", re.I
)
_CONTROL = re.compile(r"[\x00-\x08\x1a\ud800-\udfff]")


@dataclass
class Table:
    path: Path
    header: list[str]
    above: list[list[str]] = field(default_factory=list)  # titles
    rows: list[list[str]] = field(default_factory=list)
    delimiter: str = ","
    units: list[list[str]] = field(default_factory=list)  # a row of them, below the header
    has_decimal_comma: bool = False
    has_byte_order_mark: bool = False
    # Whether the file is UTF-8 and ends after a whole row, and so can be appended to as it is.
    is_appendable: bool = False
    ends_within_a_row: bool = False

    def column(self, name: str) -> int | None:
        """By its exact name, or else whatever its case and the blanks around it."""
        return _place(self.header, name)

    def line(self, cells: list[str]) -> bytes:
        text = self.delimiter.join(cells)
        if not text.isprintable() or '"' in text or text.count(self.delimiter) >= len(cells):
            text = self.delimiter.join(map(self._quoted, cells))
        return f"{text}\n".encode()

    def content(self) -> bytes:
        mark = codecs.BOM_UTF8 if self.has_byte_order_mark else b""
        return mark + b"".join(map(self.line, [*self.above, self.header, *self.units, *self.rows]))

    def text_of(self, number: float) -> str:
        return repr(number).replace(".", ",") if self.has_decimal_comma else repr(number)

    def numbers(self, columns: list[int]) -> Floats:
        """NaN where a cell says that it has no value. It also learns the decimal mark."""
        cells = [[row[c] for c in columns] for row in self.rows]
        joined = "".join(map("".join, cells))
        if self.delimiter == ";" and "." not in joined:
            self.has_decimal_comma = True
            cells = [[cell.replace(",", ".") for cell in row] for row in cells]
        if (self.delimiter != ";" or self.has_decimal_comma) and "_" not in joined:
            try:
                values = [float(cell or "nan") for row in cells for cell in row]
                return np.array(values).reshape(len(cells), len(columns))
            except ValueError:
                pass
        return self._numbers_in_any_form(columns)

    def _numbers_in_any_form(self, columns: list[int]) -> Floats:
        rows, is_missing = [], np.zeros((len(self.rows), len(columns)), bool)
        for i, row in enumerate(self.rows):
            cells = list(row)
            for j, c in enumerate(columns):
                text = unguarded(row[c].strip()).replace("\u2212", "-")
                is_missing[i, j] = bool(_NO_VALUE.fullmatch(text))
                cells[c] = "0" if is_missing[i, j] else re.sub(r"(?<=\d)\s(?=\d{3})", "", text)
            rows.append((self.number_of_row(i), cells))
        sheet = Sheet(self.path, [], rows, self.delimiter)
        values = sheet.numbers(columns, [self.header[c] for c in columns])
        for (_, cells), numbers in zip(rows, values):
            if broken := [cells[c] for c, number in zip(columns, numbers) if number % 1]:
                self.has_decimal_comma = broken[0].rfind(",") > broken[0].rfind(".")
                break
        return np.where(is_missing, np.nan, values)

    def number_of_row(self, index: int) -> int:
        return len(self.above) + len(self.units) + 2 + index

    def _quoted(self, cell: str) -> str:
        cell = _CONTROL.sub(lambda found: ascii(found[0])[1:-1], cell)
        if any(character in cell for character in (self.delimiter, '"', "\n", "\r")):
            return '"' + cell.replace('"', '""') + '"'
        return cell


def read_table(path: Path, data: bytes, names: list[str]) -> Table:
    """Its header is the row that has most of `names`."""
    text, is_utf8 = _decoded(path, data)
    if "\n" not in text:
        text = text.replace("\r", "\n")
    candidates = []
    for delimiter in DELIMITERS:
        for place, row in enumerate(_rows(text[:1_000_000], delimiter, HEADER_ROWS)[0]):
            matches = sum(_place(row, name) is not None for name in names)
            candidates.append((matches, -place, len(row), delimiter))
    _, place, _, delimiter = max(candidates)
    rows, last_is_open = _rows(text, delimiter)
    table = Table(path, rows[-place], rows[:-place], rows[1 - place :], delimiter)
    table.has_byte_order_mark = not is_utf8 or data.startswith(codecs.BOM_UTF8)
    table.ends_within_a_row = last_is_open or not text.endswith("\n")
    table.is_appendable = is_utf8 and not table.ends_within_a_row
    return table


def _place(header: list[str], name: str) -> int | None:
    for fold in (unguarded, lambda cell: unguarded(cell.strip()).casefold()):
        cells = list(map(fold, header))
        if fold(name) in cells:
            return cells.index(fold(name))
    return None


def _rows(text: str, delimiter: str, most: int | None = None) -> tuple[list[list[str]], bool]:
    """And whether the text ends inside a quoted cell."""
    limit = csv.field_size_limit(2**31 - 1)
    try:
        lines, rows, start, end = io.StringIO(text, newline="").readlines(), [], 0, 0
        reader = csv.reader(lines, delimiter=delimiter)
        for row in reader:
            rows.append(row)
            start, end = end, reader.line_num
            if len(rows) == most:
                break
    finally:
        csv.field_size_limit(limit)
    last = "".join(lines[start:end])
    return rows, last.count('"') % 2 == 1 and bool(rows) and rows[-1][-1].endswith("\n")


def _decoded(path: Path, data: bytes) -> tuple[str, bool]:
    """And whether it is UTF-8. A kill may have cut its last character in two."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace"), False
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or b"\0" in data[:1000]:
        raise ValueError(f"{path} is not a CSV file; save it as one, and give that as the log")
    try:
        return codecs.getincrementaldecoder("utf-8-sig")().decode(data), True
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace"), False
