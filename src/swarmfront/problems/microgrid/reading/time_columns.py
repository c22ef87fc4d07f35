"""Which columns of a table tell the time."""

import re
from typing import NamedTuple

from swarmfront.problems.microgrid.model import HOURS
from swarmfront.problems.microgrid.reading.clocks import counted_stamp, number_in, stamp_in
from swarmfront.problems.microgrid.reading.dates import is_date
from swarmfront.problems.microgrid.reading.table import Table
from swarmfront.problems.microgrid.reading.titles import time_part, words


class TimeColumns(NamedTuple):
    """Their places. A row's time of day is in one of the first four, or in hour and period."""

    stamp: int | None = None  # a time of day, perhaps with its date
    counted: int | None = None  # Unix time, or a spreadsheet's days
    hour: int | None = None
    period: int | None = None  # the steps' numbers, within the day or the hour
    minute: int | None = None
    date: int | None = None
    year: int | None = None
    month: int | None = None
    day: int | None = None

    @property
    def places(self) -> list[int]:
        return [place for place in self if place is not None]


def marks_the_end(title: str) -> bool:
    return bool({"end", "ending", "ended", "he", "bis", "to", "until"} & set(words(title)))


def marks_the_start(title: str) -> bool:
    return bool({"start", "starting", "begin", "beginning", "von", "from"} & set(words(title)))


def is_utc(title: str) -> bool:
    return bool(re.search(r"(utc|gmt)(?! ?[+-])", title, re.I))


def find_time_columns(table: Table, free: list[int], are_chosen: bool) -> TimeColumns:
    """Among the columns `free`. Of two that say the same, the local start of a step is taken."""
    kinds: dict[str, int] = {}
    for place in sorted(free, key=lambda place: _drawbacks(table, place)):
        if kind := _kind(table, place, are_chosen):
            kinds.setdefault(kind, place)
    if "hour" in kinds and _is_one_day(table, kinds["hour"]):
        # These hours need no help, and other columns can only name the day.
        kinds = {k: p for k, p in kinds.items() if k == "hour" or _is_one_date(table, p)}
        if "dated" in kinds:
            kinds["date"] = kinds.pop("dated")
        kinds.pop("stamp", None)
    if "dated" in kinds:
        return TimeColumns(stamp=kinds["dated"])
    if "counted" in kinds and not kinds.keys() & {"stamp", "hour"}:
        return TimeColumns(counted=kinds["counted"])
    clock = next((kind for kind in ("stamp", "hour", "period") if kind in kinds), None)
    if "counted" in kinds:
        kinds.setdefault("date", kinds["counted"])
    wanted: list[str | None] = [clock]
    if clock == "hour" and "minute" in kinds:
        wanted.append("minute")
    elif (
        clock == "hour" and "period" in kinds and 1 < len(set(table.sample(kinds["period"]))) <= 12
    ):
        wanted.append("period")
    if "date" in kinds:
        wanted.append("date")
    elif "day" in kinds:
        wanted += ["year", "month", "day"] if "month" in kinds else ["day"]
    return TimeColumns(**{kind: place for kind, place in kinds.items() if kind in wanted})


def _drawbacks(table: Table, place: int) -> tuple[bool, ...]:
    title, cells = table.titles[place], table.sample(place)
    in_utc = is_utc(title) or any(cell.endswith("Z") for cell in cells[:1])
    return len(set(cells)) < 2, in_utc, marks_the_end(title), time_part(title) != "hour"


def _is_one_day(table: Table, place: int) -> bool:
    rows = table.sheet.rows
    return len(rows) == HOURS and len({cells[place] for _, cells in rows}) == HOURS


def _is_one_date(table: Table, place: int) -> bool:
    stamps = {cell: stamp_in(cell) for cell in table.sample(place)}
    return len({stamp.date if stamp else cell for cell, stamp in stamps.items()}) == 1


def _kind(table: Table, place: int, is_chosen: bool) -> str | None:
    cells, part = table.sample(place)[:9], time_part(table.titles[place])
    if not cells:
        return None
    stamps = [stamp for stamp in map(stamp_in, cells) if stamp]
    if 2 * len(stamps) > len(cells):
        if not stamps[0].date:
            return "stamp"
        # A workbook writes a date as its midnight.
        everywhere = [stamp for stamp in map(stamp_in, table.sample(place)) if stamp]
        return "dated" if len({stamp.second for stamp in everywhere}) > 1 else "date"
    if part not in ("hour", "period", "minute") and is_date(cells[0]):
        return "date"
    number = next((n for n in map(number_in, cells) if n is not None), None)
    if number is None:
        return part if part in ("day", "month", "hour") else None
    if (part in ("time", "date") or is_chosen) and counted_stamp(number):
        return "counted"
    if part == "time" or (part is None and is_chosen):
        return "hour"
    return "day" if part == "date" else part
