"""A day's wind, solar and load curves, and optionally its prices, from a user's table."""

import re
from pathlib import Path

import numpy as np

from swarmfront.support.checks import unknown
from swarmfront.support.jit import Floats
from swarmfront.support.tabular import Sheet, check_width, read_sheet

HOURS = 24
SUBSTITUTE_DAY = Path(__file__).with_name("day.csv")
MAX_VALUE = 1e6
REQUIRED, PRICES = ("hour", "wind", "solar", "load"), ("buy", "sell")
_SYNONYMS = {"time": "hour", "wt": "wind", "pv": "solar", "demand": "load"}
_FILLERS = {"kw", "kwh", "h", "power", "price", "rmb", "per"}
_OTHER_UNITS = {"w", "wh", "mw", "mwh", "gw"}


def read_day(path: Path) -> dict[str, Floats]:
    """The curves by name, from the first hour to the last."""
    sheet = read_sheet(path)
    header = max(reversed(sheet.above), key=lambda line: len(_columns(line)), default=[])
    columns = _checked_columns(sheet, header)
    hours = _hours(sheet, columns.pop("hour"))
    values = sheet.numbers(list(columns.values()), list(columns))
    for row, place in np.argwhere((values < 0) | (values > MAX_VALUE)):
        name, value = list(columns)[place], values[row, place]
        cause = f"{value:g} is negative" if value < 0 else f"{value:g} is above {MAX_VALUE:,.0f}"
        raise sheet.refuse(sheet.rows[row][0], columns[name], cause, name)
    return dict(zip(columns, values[np.argsort(hours)].T.copy()))


def _words(title: str) -> list[str]:
    return re.findall(r"[a-z]+", re.sub(r"(?<=[a-z]{3})(?=[A-Z]|kW)", " ", title).lower())


def _name(title: str) -> str:
    name = " ".join(word for word in _words(title) if word not in _FILLERS | _OTHER_UNITS)
    return _SYNONYMS.get(name, name)


def _columns(header: list[str]) -> dict[str, int]:
    return {_name(title): c for c, title in enumerate(header) if _name(title) in REQUIRED + PRICES}


def _checked_columns(sheet: Sheet, header: list[str]) -> dict[str, int]:
    columns = _columns(header)
    strangers = [
        title
        for c, title in enumerate(header[: sheet.width])
        if title
        and _name(title) not in columns
        and all(row[c][-1:].isdigit() for _, row in sheet.rows)
    ]
    priced = any(name in columns for name in PRICES)
    missing = [name for name in REQUIRED + PRICES * priced if name not in columns]
    # An unknown column of numbers might be a misspelt price, silently replaced by the tariff.
    if strangers and columns and (missing or not priced):
        raise ValueError(f"{sheet.path}: {unknown('column', strangers[0], REQUIRED + PRICES)}")
    if missing:
        raise ValueError(f"{sheet.path} has no header for {', '.join(missing)}")
    for column, title in enumerate(header):
        if columns.get(_name(title), column) != column:
            raise ValueError(f"{sheet.path} has two columns for {_name(title)}")
        if _name(title) in columns and _OTHER_UNITS & set(_words(title)):
            raise ValueError(f"{sheet.path}: column {title!r} must be in kW, or RMB per kWh")
    check_width(sheet, header)
    return columns


def _hours(sheet: Sheet, column: int) -> list[int]:
    hours: list[int] = []
    for line, cells in sheet.rows:
        whole_hour = re.fullmatch(r"(\d{1,2})([.,]0*|(:00){1,2})?", cells[column])
        if not whole_hour or int(whole_hour[1]) > HOURS:
            cause = f"{cells[column]!r} is no whole hour" if cells[column] else "the cell is empty"
            raise sheet.refuse(line, column, cause, "hour")
        if int(whole_hour[1]) in hours:
            raise sheet.refuse(line, column, f"hour {whole_hour[1]} appears twice", "hour")
        hours.append(int(whole_hour[1]))
    first = 0 if 0 in hours else 1
    for hour in sorted(set(range(first, first + HOURS)) - set(hours)):
        row = hours.index(min((h for h in hours if h > hour), default=max(hours)))
        which = "0 or hour 24" if hour == HOURS else hour
        raise sheet.refuse(sheet.rows[row][0], column, f"hour {which} is missing", "hour")
    if len(hours) > HOURS:
        cause = "a day runs from hour 0 to 23 or from 1 to 24, not both"
        raise sheet.refuse(sheet.rows[hours.index(HOURS)][0], column, cause, "hour")
    return hours
