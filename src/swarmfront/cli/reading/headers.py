"""The names of a sheet's columns, among its titles, units and comments."""

import re
from dataclasses import replace

from swarmfront.support.tabular import Sheet, check_width

NUMBERED = re.compile(r"(?:f|obj(?:ective)?s?|values)[ _.\[]?(\d+)\]?")
_UNIT = re.compile(r"\W*|[\[(].*[\])]|\W*([kmMGµ]?([gmsNJW]|Pa|Wh)\d?|[htK]|EUR|USD|RMB)(/\w+)?")
# The upper line of a header in two, where it is a part of each name
_GROUP = re.compile(r"values|objectives?|constraints?", re.I)


def folded(name: str) -> str:
    return " ".join(name.casefold().split())


def with_joined_header(sheet: Sheet) -> Sheet:
    """Makes one line of two, such as Optuna's `multi_index` or a merged heading leaves."""
    for place, upper in enumerate(sheet.above if not sheet.header_is_comment else ()):
        if not any(_GROUP.fullmatch(name) and upper.count(name) > 1 for name in upper):
            continue
        rows, breaks = sheet.rows, sheet.breaks
        if place + 1 < len(sheet.above):
            lower = sheet.above[place + 1]
        elif len(rows) > 1 and [c for n, c in zip(upper, rows[0][1]) if n == "values"][:1] == ["0"]:
            # Optuna numbers its values, which makes their line look like the first point.
            lower, rows = rows[0][1], rows[1:]
            breaks = {max(index - 1, 0): lines for index, lines in breaks.items()}
        else:
            continue
        lower = lower + [""] * (len(upper) - len(lower))
        upper = upper + [""] * (len(lower) - len(upper))
        names = ["_".join(filter(None, dict.fromkeys(pair))) for pair in zip(upper, lower)]
        return replace(sheet, above=[names], rows=rows, breaks=breaks)
    return sheet


def header_of(sheet: Sheet) -> list[str]:
    """The last line above the numbers that has a name for each column, or else empty names."""
    unnamed = [""] * sheet.width
    for line in reversed(sheet.above):
        if sum(bool(NUMBERED.fullmatch(name.casefold())) for name in line) > 1:
            return _fitted(sheet, line)
    if sheet.above and sheet.header_is_comment:
        line = sheet.above[-1]
        is_prose = any(re.search(r"[=:]|^[\d.]+$", word) for word in line)
        return line if len(line) == sheet.width and not is_prose else unnamed
    lines = [line for line in sheet.above if any(line[1:])]
    if len(lines) > 1 and _are_units(lines[-1], lines[-2]):
        lines.pop()
    if lines and (sheet.delimiter != " " or len(lines[-1]) == sheet.width):
        return _fitted(sheet, lines[-1], strict=sheet.delimiter == "," and not sheet.is_binary)
    counting = sheet.width > 2 and sheet.rows[0][1] == list(map(str, range(sheet.width)))
    if counting and not sheet.above and not sheet.is_binary:
        raise ValueError(
            f"{sheet.title}: row {sheet.rows[0][0]} may be a header; name its cells f1, f2, …"
        )
    return unnamed


def _are_units(line: list[str], names: list[str]) -> bool:
    """A name without a unit may be merged over both lines."""
    return all(_UNIT.fullmatch(cell) or cell in names[c : c + 1] for c, cell in enumerate(line))


def _fitted(sheet: Sheet, line: list[str], strict: bool = True) -> list[str]:
    named = max(c for c, name in enumerate(line) if name) + 1
    if named == len(line) == sheet.width - 1 and sheet.delimiter != "," and _has_row_names(sheet):
        return ["", *line]  # R's write.table names no column for the rows' names
    if strict and (len(line) < sheet.width or named > sheet.width):
        check_width(sheet, line)
    fits = named <= sheet.width <= len(line)
    return line[: sheet.width] if fits else [""] * sheet.width


def _has_row_names(sheet: Sheet) -> bool:
    firsts = [cells[0] for _, cells in sheet.rows]
    return len(set(firsts)) == len(firsts) and not any(re.search("[.,]", x) for x in firsts)
