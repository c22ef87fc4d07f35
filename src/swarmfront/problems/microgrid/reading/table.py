"""A table's titles, units and rows, found among whatever else its file holds."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from swarmfront.problems.microgrid.currency import currency_in
from swarmfront.problems.microgrid.reading.titles import meaning_of, time_part
from swarmfront.problems.microgrid.reading.units import Unit, is_unit, unit_in
from swarmfront.support.tabular import (
    Row,
    Sheet,
    check_width,
    is_value,
    read_text,
    sheet_of_cells,
    sheet_of_text,
)

MAX_PREAMBLE = 200  # lines above the header
MAX_COLUMNS = 1000
MAX_TITLE = 200
_STATED_UNIT = re.compile(r"(?:\b(?:in|units?|einheit)\W{1,4}|[(\[])([kmg]?wh?)\b(?! ?/)", re.I)
_STATED_PRICE = re.compile(r"\b(?:in|units?|currency)[ :=]+([^\s,;]+(?: per \w+)?)", re.I)
_TIMED_LINE = re.compile(r"^(?=.* ).*\d:\d\d.*", re.M)
_STARTS_AS_NUMBER = re.compile(r"\W{0,3}\d")


@dataclass
class Table:
    sheet: Sheet  # only the rows of data
    titles: list[str]
    units: list[str]  # from a row of units, or empty
    common_unit: Unit | None  # from a remark such as "all values in MW"
    price_unit: str  # from one such as "prices in EUR/MWh", or a column of currencies

    def label(self, column: int) -> str:
        return f"{self.titles[column]} {self.units[column]}".strip()

    def shown(self, column: int) -> str:
        return repr(self.titles[column]) if self.titles[column] else f"column {column + 1}"

    def sample(self, column: int) -> list[str]:
        """Some of its cells that are not empty, from all over the table."""
        rows = self.sheet.rows
        return [cells[column] for _, cells in rows[:: len(rows) // 200 * 2 + 1] if cells[column]]

    def has_numbers(self, column: int) -> bool:
        return any(
            _STARTS_AS_NUMBER.match(cell) or cell[-1].isdigit() for cell in self.sample(column)
        )


def read_table(source: Path | Sheet, wanted: list[str]) -> Table:
    """`wanted` are titles that the user named, and so mark the header as well as the usual ones."""
    sheet = source if isinstance(source, Sheet) else _read_sheet(source)
    if sheet.width > MAX_COLUMNS:
        raise ValueError(f"{sheet.title} has more than the limit of {MAX_COLUMNS} columns")
    sheet = _upright(sheet, wanted)
    comments = [_split(comment, sheet.delimiter) for comment in sheet.comments]
    lines = [line for line in comments if line not in sheet.above] + sheet.above
    lines = lines[-MAX_PREAMBLE:]
    # Metadata with numbers can pass for rows of data, and then so does the header below it.
    first_row = len(lines)
    lines += [cells for _, cells in sheet.rows[:MAX_PREAMBLE]]
    lines = [[cell[:MAX_TITLE] for cell in line] for line in lines]
    scores = [_header_score(line, wanted) for line in lines]
    if not any(scores) and not sheet.above:
        raise ValueError(f"{sheet.title} has no header, such as: hour, wind, solar, load")
    # Of equal lines the last is the header, unless it only repeats one above the data.
    heads = [place for place, score in enumerate(scores) if score == max(scores)]
    place = max((p for p in heads if p < first_row), default=heads[0])
    header = lines[place]
    start = max(place + 1, first_row)
    while start < len(lines) and not any(map(_STARTS_AS_NUMBER.match, lines[start])):
        start += 1
    below = lines[place + 1 : start]
    rows = [row for row in sheet.rows[start - first_row :] if row[1] not in lines[place:start]]
    if not rows:
        raise ValueError(f"{sheet.title} holds no rows of numbers")
    sheet = replace(sheet, rows=_trimmed(rows, header))
    check_width(sheet, header)
    unit_rows = [line for line in lines[:place] if _is_row_of_units(line)]
    unit_rows += [line for line in below if sum(map(bool, line)) > 1 or any(map(is_unit, line))]
    units = [
        " ".join(line[column] for line in unit_rows if line[column:]).strip()
        for column in range(sheet.width)
    ]
    remarks = [" ".join(line) for line in lines[:place] + below if line not in unit_rows]
    for column, title in enumerate(header[: sheet.width]):
        if title.lower() in ("unit", "units", "currency"):
            cells = dict.fromkeys(row[column] for _, row in sheet.rows)
            remarks += [f"{title}: {cell}" for cell in cells]
    stated = {unit_in(text) for remark in remarks for text in _STATED_UNIT.findall(remark)}
    common = stated.pop() if len(stated) == 1 else None
    priced = [text for remark in remarks for text in _STATED_PRICE.findall(remark) if is_unit(text)]
    price_unit = " ".join(text for text in dict.fromkeys(priced) if currency_in(text))
    return Table(sheet, header[: sheet.width], units, common, price_unit)


def _read_sheet(path: Path) -> Sheet:
    text = read_text(path, any_code_page=True)
    # The blank inside a timestamp can pass for the delimiter, where a title hides the header.
    lines = [line for line in text[:100_000].split("\n") if line.strip()]
    commas = Counter(line.count(",") for line in lines).most_common(1)
    if commas and commas[0][0]:
        alike = [line for line in lines if line.count(",") == commas[0][0]]
        has_header = any(_header_score(_split(line, ","), []) > 1 for line in alike[:MAX_PREAMBLE])
        if has_header and _TIMED_LINE.match(alike[-1]) and not set(alike[-1]) & set(";\t|"):
            return sheet_of_text(path, _TIMED_LINE.sub(_spaced, text))
    return sheet_of_text(path, text)


def _spaced(line: re.Match[str]) -> str:
    """A blank after a comma marks that as the delimiter."""
    return line[0].replace(",", ", ", 1)


def _split(line: str, delimiter: str) -> list[str]:
    return [cell.strip(' "') for cell in line.split(delimiter.strip(" ") or None)]


def _header_score(cells: list[str], wanted: list[str]) -> int:
    """How many different things that we look for are named in a line."""
    found: set[str | None] = set()
    for cell in cells[:MAX_COLUMNS]:
        if cell and not is_value(cell) and not re.match(r"\d+[-/.:]\d", cell):
            meaning = meaning_of(cell[:MAX_TITLE])
            found.add(meaning.role if meaning else time_part(cell[:MAX_TITLE]))
            found.update(name for name in wanted if name.lower() == cell.lower())
    return len(found - {None})


def _is_row_of_units(cells: list[str]) -> bool:
    count = sum(map(is_unit, cells))
    return 2 * count > sum(map(bool, cells)) and not is_unit(cells[0])


def _upright(sheet: Sheet, wanted: list[str]) -> Sheet:
    """Papers print a day with the hours across and a row for each curve."""
    if sheet.width < 24 or len(sheet.rows) >= 23:
        return sheet
    lines = [line for line in sheet.above[-1:] if len(line) >= sheet.width]
    lines += [cells for _, cells in sheet.rows]
    if not _header_score([line[0] for line in lines[1:]], wanted):
        return sheet
    turned = sheet_of_cells(sheet.path, enumerate(map(list, zip(*lines)), 1), sheet.delimiter)
    return turned.called("turned so that the hours go down")


def _trimmed(rows: list[Row], header: list[str]) -> list[Row]:
    """To the header's width, where only the lines above it were wider."""
    width = len(rows[0][1])
    named = max((column for column, title in enumerate(header) if title), default=0) + 1
    while width > named and not any(cells[width - 1] for _, cells in rows):
        width -= 1
    return [(line, cells[:width] + [""] * (named - len(cells))) for line, cells in rows]
