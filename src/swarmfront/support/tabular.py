"""The one reader of users' tables: fronts and microgrid days, however they were saved."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

MAX_BYTES = 50_000_000
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NUMBER = r"[+-]?(?=D?\d)(\d*|[1-9]\d{0,2}(G\d{3})+)(D\d*)?([eEdD][+-]?\d+)?"
_BY_DECIMAL = {
    decimal: re.compile(re.sub(r"(?<!d)D", f"[{decimal}]", _NUMBER).replace("G", f"[{group}]"))
    for decimal, group in (".,", ",.")
}
_VALUE = re.compile(r"[+-]?([.,]?\d[\d.,:]*([ed][+-]?\d+)?|nan|inf(inity)?)|#[A-Z/0]+[!?]?", re.I)
_COMMENT = re.compile(r"(#(?![A-Z/0]{3,}[!?]?([,;\s]|$))|%|//)\s*")  # but not #N/A or #DIV/0!
_QUOTED = re.compile(r'(?:^|(?<=[,;\t| ]))"[^"]*(?:""[^"]*)*"(?=[,;\t| ]|$)', re.M)
_PLAIN = str.maketrans("\u2212\u00a0\u202f０１２３４５６７８９．－", "-  0123456789.-")
_GROUPED = re.compile(r"[+-]?\d{1,3}( \d{3})+([.,]\d*)?")  # thousands between blanks
_FOLD = "\x01"  # stands for a line's end inside quotes
_POINTED = re.compile(r"[0-9.eE+-]*")
_FORMULA = re.compile(r"=[\w($+-]")
_MOEA_HEADER = re.compile(r"^# *(NumberOf)?Objectives *=", re.M)
# What a workbook's cell holds in place of a value. Spelt as a spreadsheet's errors are, they keep
# their row among the data, and are refused wherever a number is needed.
UNCALCULATED, MERGED = "#UNCALCULATED!", "#MERGED!"

Row = tuple[int, list[str]]  # its number in the file, and its cells


class NoRows(ValueError):
    """A file without numbers. Among several files, it may be a run that found nothing."""

    def __init__(
        self, path: Path, above: Sequence[list[str]] = (), comments: Sequence[str] = ()
    ) -> None:
        super().__init__(f"{path} holds no rows of numbers")
        self.above, self.comments = above, comments


@dataclass
class Sheet:
    path: Path
    above: list[list[str]]  # titles and headers
    rows: list[Row]
    delimiter: str
    # The empty and comment lines before the row of each index; a bare mark is "#" or "//".
    breaks: dict[int, list[str]] = field(default_factory=dict)
    header_is_comment: bool = False
    is_binary: bool = False  # and so its numbers were never text
    part: str = ""  # the matrix or page of a file with several
    first_column: int = 1
    ends_within_a_row: bool = False
    notes: list[str] = field(default_factory=list)  # what a user should know of how it was read

    @property
    def title(self) -> str:
        return f"{self.path}:{self.part}" if self.part else str(self.path)

    @property
    def comments(self) -> list[str]:
        """Those above the first row."""
        return self.breaks.get(0, [])

    def called(self, part: str) -> "Sheet":
        self.part = part
        return self

    @property
    def width(self) -> int:
        return len(self.rows[0][1])

    def refuse(self, line: int, column: int, cause: str, name: str = "") -> ValueError:
        named = f" ({name})" if name else ""
        return ValueError(
            f"{self.title}, row {line}, column {column + self.first_column}{named}: {cause}"
        )

    def numbers(self, columns: Sequence[int], names: Sequence[str] = ()) -> NDArray[np.float64]:
        """These columns' values, under the one decimal mark that fits every cell."""
        if (values := self._plain_numbers(columns)) is not None:
            return values
        marks, cells = [".", ","], []
        for line, row in self.rows:
            for place, column in enumerate(columns):
                text, name = row[column], names[place] if names else ""
                fitting = [mark for mark in marks if _BY_DECIMAL[mark].fullmatch(text)]
                if not fitting:
                    raise self.refuse(line, column, why_no_number(text), name)
                marks = fitting
                cells.append((line, column, text))
        doubtful = next((cell for cell in cells if set(cell[2]) & set(".,")), None)
        if len(marks) == 2 and doubtful:
            # Only the likes of 1,234 and 1.234 occur; the delimiter may tell the locale.
            used = {mark for _, _, text in cells for mark in marks if mark in text}
            marks = ["," if self.delimiter == ";" else "."]
            if used != set(marks):
                cause = f"{doubtful[2]!r} is ambiguous: is that a decimal or a thousands mark?"
                raise self.refuse(*doubtful[:2], cause)
        plain = str.maketrans(f"{marks[0]}dD", ".ee", "." if marks[0] == "," else ",")
        values = np.array([float(text.translate(plain)) for _, _, text in cells])
        for position in np.flatnonzero(~np.isfinite(values)):
            raise self.refuse(*cells[position][:2], f"{cells[position][2]} is too large")
        return values.reshape(len(self.rows), len(columns))

    def _plain_numbers(self, columns: Sequence[int]) -> NDArray[np.float64] | None:
        """The quick way, for what programs write. Between semicolons a point may mark thousands."""
        texts = [row[column] for _, row in self.rows for column in columns]
        if self.delimiter == ";" or not _POINTED.fullmatch("".join(texts)):
            return None
        try:
            values = np.array(list(map(float, texts)))
        except ValueError:
            return None
        return values.reshape(len(self.rows), len(columns)) if np.isfinite(values).all() else None


def why_no_number(text: str) -> str:
    if not text:
        return "the cell is empty"
    if text == UNCALCULATED or _FORMULA.match(text):
        return "the formula has no stored value; recalculate the file in a spreadsheet and save it"
    if text == MERGED:
        return "the cell is merged with the one to its left; give each column its own value"
    if any(pattern.fullmatch(text) for pattern in _BY_DECIMAL.values()):
        return f"{text!r} has another decimal mark than the cells before it"
    return f"{text[:40]!r} is not a finite number"


def is_value(text: str) -> bool:
    """A number, or what stands in for one: NaN, infinity or a spreadsheet's error."""
    return bool(_VALUE.fullmatch(text)) and ":" not in text


def too_large(path: Path) -> ValueError:
    return ValueError(f"{path} is larger than the limit of {MAX_BYTES // 10**6} MB")


def read_bytes(path: Path) -> bytes:
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise too_large(path)
    return data


def read_text(path: Path, any_code_page: bool = False) -> str:
    return decoded(path, read_bytes(path), any_code_page)


def decoded(path: Path, data: bytes, any_code_page: bool = False) -> str:
    """Text in UTF-8, UTF-16 or UTF-32. Where only numbers matter, any code page will do."""
    encodings = [name for mark, name in _MARKS.items() if data.startswith(mark)][:1]
    if not encodings and data[:200].count(0) > len(data[:200]) / 3:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    if not encodings:
        encodings = ["utf-8-sig", "latin-1"] if any_code_page else ["utf-8-sig"]
    for encoding in encodings:
        try:
            text = data.decode(encoding).rstrip("\x1a")
        except UnicodeError:
            continue
        if not re.search(r"[\x00-\x08]", text):
            text = text.replace("\ufeff", "")
            return re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text
    remedy = "as CSV or plain text" if any_code_page else "in UTF-8"
    raise ValueError(f"{path} is not a text file in a known encoding; save it {remedy}")


def read_sheet(path: Path) -> Sheet:
    return sheet_of_text(path, read_text(path, any_code_page=True))


def sheet_of_text(path: Path, text: str) -> Sheet:
    # Each test spares a study of thousands of files a slow pass over their text.
    if not text.isascii():
        text = text.translate(_PLAIN)
    if "```" in text:
        text = re.sub(r"^```\w*$", "", text, flags=re.M)
    if '"' in text:
        text = _QUOTED.sub(lambda cell: cell[0].replace("\n", _FOLD), text)
    lines, number = [], 1
    for line in text.split("\n"):
        lines.append((number, line.replace(_FOLD, " ") if line.strip(' \t,;|"') else ""))
        number += 1 + line.count(_FOLD)
    content = [line for _, line in lines if line and not _COMMENT.match(line.strip())]
    last = list(islice((line for line in reversed(content) if re.search(r"\d", line)), 50))[::-1]
    delimiter = _header_delimiter(content[:1] + last) or _delimiter(last)
    if "Objectives" in text and _MOEA_HEADER.search(text):
        delimiter = " "
    # "#" can also name the first column.
    first = next((line for _, line in lines if line), "")
    named = first if re.match(r"#[,;\t|]", first) and last and last[0] != first else None

    # R's write.table quotes the rows' names, and gives their column no name.
    heads = [line for line in content[:2] if line.startswith('"')]
    if (
        len(heads) == 2
        and len(_cells(heads[1], delimiter)) == len(_cells(heads[0], delimiter)) + 1 > 2
    ):
        lines = [(n, f'""{delimiter}{line}' if line is heads[0] else line) for n, line in lines]

    def split(line: str) -> list[str] | str:
        comment = None if line is named else _COMMENT.match(line.strip())
        if not comment:
            return _cells(line, delimiter)
        return line.strip()[comment.end() :] or ("//" if comment[1] == "//" else "#")

    sheet = sheet_of_cells(path, ((number, split(line)) for number, line in lines), delimiter)
    sheet.ends_within_a_row = not text.endswith("\n")
    return sheet


def sheet_of_cells(
    path: Path, lines: Iterable[tuple[int, list[str] | str]], delimiter: str
) -> Sheet:
    """A line that is one string is a comment."""
    lines = list(lines)
    first_row = _first_row([cells for _, cells in lines if isinstance(cells, list) and any(cells)])
    above: list[list[str]] = []
    rows: list[Row] = []
    breaks: dict[int, list[str]] = {}
    header_is_comment = False
    for number, cells in lines:
        if isinstance(cells, str) or not any(cells):
            breaks.setdefault(len(rows), []).append(cells if isinstance(cells, str) else "")
            if isinstance(cells, str) and not rows and (header_is_comment or not above):
                above, header_is_comment = [*above, _cells(cells, delimiter)], True
        elif rows and above and cells == above[-1]:  # files that were joined, headers and all
            breaks.setdefault(len(rows), []).append("#")
        elif rows or cells is first_row:
            rows.append((number, cells))
        else:
            above = [cells] if header_is_comment else [*above, cells]
            header_is_comment = False
    if not rows:
        raise NoRows(path, [] if header_is_comment else above, breaks.get(0, []))
    # Drop the columns that are empty throughout, as after a trailing delimiter.
    width = max(len(cells) for _, cells in rows)
    if any(len(cells) < width for _, cells in rows):
        rows = [(number, cells + [""] * (width - len(cells))) for number, cells in rows]
    header = (above[-1] if above else []) + [""] * width
    while not header[width - 1] and not any(cells[width - 1] for _, cells in rows):
        width -= 1
    if width < len(rows[0][1]):
        rows = [(number, cells[:width]) for number, cells in rows]
    return Sheet(path, above, rows, delimiter, breaks, header_is_comment)


def _first_row(lines: list[list[str]]) -> list[str] | None:
    """The first line of data, below any titles and headers."""
    if not lines:
        return None
    width = Counter(map(_extent, lines[-50:][::-1])).most_common(1)[0][0]
    first = next((place for place, cells in enumerate(lines) if _is_data(cells, width)), None)
    if first is None:
        return None
    # Rows whose last cells are empty look like titles, but have their numbers where the others do.
    start, model = first, lines[first]
    while start and _is_like(lines[start - 1], model):
        start -= 1
    has_header = start > 0 and _extent(lines[start - 1]) >= width
    while start < first and not has_header and sum(map(is_value, lines[start])) < 2:
        start += 1
    return lines[start]


def _is_like(cells: list[str], model: list[str]) -> bool:
    pairs = [(is_value(a), is_value(b)) for a, b in zip(cells, model) if a and b]
    return (True, True) in pairs and (False, True) not in pairs and not _is_pandas_header(cells)


def _is_pandas_header(cells: list[str]) -> bool:
    """Its default one, beside its index."""
    return not cells[0] and cells[1:] == [str(i) for i in range(len(cells) - 1)]


def _extent(cells: list[str]) -> int:
    return next(count for count in range(len(cells), 0, -1) if cells[count - 1])


def _header_delimiter(lines: list[str]) -> str | None:
    """One that a first line of names has as often as every row, whatever their cells hold."""
    bare = [re.sub(r'"[^"]*"', "a", line) for line in lines]
    if len(bare) < 2 or not re.search(r"[^\W\deEdD]", bare[0]):
        return None
    fitting = (d for d in ";\t|," if d in bare[0] and len({line.count(d) for line in bare}) == 1)
    found = next(fitting, None)
    is_decimal = found == "," and all(
        re.fullmatch(r"\s*[-\d,]+(\s+[-\d][-\d,]*)+\s*", b) and ", " not in b for b in bare[1:]
    )
    return None if is_decimal else found


def _delimiter(lines: list[str]) -> str:
    bare = [re.sub(r'"[^"]*"', "0", line).strip() for line in lines]

    def most(test: str) -> bool:
        return 2 * sum(bool(re.search(test, line)) for line in bare) > len(bare)

    for delimiter in ";|":
        if most(re.escape(delimiter)):
            return delimiter
    # A comma beside a blank separates; one between digits, in a line with blanks, is decimal.
    if most(r",\s|\s,") or not most(r"\s"):
        return ","
    if most(r"\t"):
        return "\t"
    return "," if most(r",.*[A-Za-z]{2}|[A-Za-z]{2}.*,") else " "


def _cells(line: str, delimiter: str) -> list[str]:
    if line and '"' not in line:
        if delimiter == " ":
            return line.split()
        if len(line.replace(delimiter, ",").split()) == 1 and line == line.strip():  # no blanks
            return line.split(delimiter)
    if delimiter == " ":
        line = " ".join(line.split())
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        cells = [line]
    cells = [cell.strip() for cell in cells]
    return [c.replace(" ", "") if " " in c and _GROUPED.fullmatch(c) else c for c in cells]


def _is_data(cells: list[str], width: int) -> bool:
    """A full-width row with any number counts, so that a typo is refused and not skipped."""
    values = [bool(_VALUE.fullmatch(cell) or _FORMULA.match(cell)) for cell in cells if cell]
    if _is_pandas_header(cells):
        return False
    return any(values) and (all(values) or _extent(cells) == width)


def check_width(sheet: Sheet, header: list[str]) -> None:
    named = max(column for column, name in enumerate(header) if name) + 1
    if named != sheet.width:
        hint = "; with decimal commas, use semicolons" if sheet.delimiter == "," else ""
        raise ValueError(
            f"{sheet.title}: the header has {named} columns, but the rows have {sheet.width}{hint}"
        )
