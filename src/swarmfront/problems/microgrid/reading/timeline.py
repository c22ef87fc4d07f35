"""When each row of a table starts, on the file's own clock."""

import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import date

import numpy as np

from swarmfront.problems.microgrid.model import HOURS
from swarmfront.problems.microgrid.reading import dates
from swarmfront.problems.microgrid.reading.clocks import (
    DAY,
    HOUR,
    Stamp,
    counted_stamp,
    number_in,
    stamp_in,
)
from swarmfront.problems.microgrid.reading.table import Table
from swarmfront.problems.microgrid.reading.time_columns import (
    TimeColumns,
    is_utc,
    marks_the_end,
    marks_the_start,
)
from swarmfront.problems.microgrid.remarks import Remarks
from swarmfront.support.jit import Ints

_STEPS_IN_A_DAY = 24, 48, 96, 144, 288, 1440


@dataclass
class Timeline:
    starts: Ints  # in seconds; divided by a day's, they give the days' numbers
    marks_ends: bool  # the file gives the end of each step
    # For the days that the file dates: how it writes each, and the dates that this can mean.
    spellings: dict[int, str] = field(default_factory=dict)
    meanings: dict[int, list[date]] = field(default_factory=dict)
    is_utc: bool = False

    def name(self, day: int) -> str:
        meanings = self.meanings.get(day, [])
        if len(meanings) == 1 and meanings[0].year != dates.NO_YEAR:
            return meanings[0].isoformat()
        return self.spellings.get(day, f"day {day}")


def usual_step(seconds: Ints) -> int:
    gaps = np.diff(np.unique(seconds))
    gaps = np.where(gaps > 55, (gaps + 30) // 60 * 60, gaps)  # loggers are some seconds late
    return int(Counter(sorted(gaps.tolist())).most_common(1)[0][0]) if len(gaps) else HOUR


def read_timeline(table: Table, columns: TimeColumns, remarks: Remarks) -> Timeline:
    stamps = _stamps(table, columns)
    written = _written_dates(table, columns, stamps)
    if stamps:
        seconds = np.array([stamp.second for stamp in stamps])
    elif columns.hour is not None:
        seconds = _from_hours(table, columns.hour, columns, written)
    else:
        seconds = _from_periods(table, columns.period, written, remarks)
    title = table.titles[columns.places[0]] if columns.places else ""
    timeline = Timeline(seconds, marks_ends=False)
    timeline.is_utc = is_utc(title) or (bool(stamps) and stamps[0].zone in ("Z", "UTC", "+00:00"))
    step = min(usual_step(seconds), HOUR)
    days = _day_numbers(table, columns, written, timeline) if written else 1 + _repeats(seconds)
    if seconds[0] == step and seconds[-1] == 0 and len(set(days[-2:])) == 1:
        if len(seconds) > HOURS:  # from 00:15 to a 00:00 that stands for 24:00
            seconds = np.where(seconds == 0, DAY, seconds)
        else:
            remarks.doubts.append("the last row is taken as the day's first hour, since it says 0")
    moments = days * DAY + seconds
    if marks_the_start(title):
        timeline.marks_ends = False
    elif seconds.min() > 0 and seconds.max() == DAY:
        timeline.marks_ends = True
    elif marks_the_end(title):  # though a step that ends at 00:59 ends in its own hour
        timeline.marks_ends = (
            bool(written or seconds.min() > 0) and moments.max() % HOUR < HOUR - 60
        )
    elif not written and not stamps and step == HOUR and len(seconds) < 2 * HOURS:
        timeline.marks_ends = bool(seconds.min() > 0)
    elif not stamps or not re.fullmatch(r"\+01:?(00)?", stamps[0].zone) or step < HOUR:
        # One hour east of Greenwich, whole days of UTC also run from 01:00 to 00:00.
        timeline.marks_ends = bool(moments.min() % DAY == step and moments.max() % DAY == 0)
    timeline.starts = moments - (step if timeline.marks_ends else 0)
    return timeline


def _refuse(table: Table, row: int, place: int, what: str) -> ValueError:
    line, cells = table.sheet.rows[row]
    cause = f"{cells[place][:40]!r} is no {what}" if cells[place] else "the cell is empty"
    return table.sheet.refuse(line, place, cause, "hour")


def _numbers(table: Table, place: int, what: str, most: float = 1e7) -> np.ndarray:
    numbers = [number_in(cells[place]) for _, cells in table.sheet.rows]
    for row, number in enumerate(numbers):
        if number is None or number > most:
            raise _refuse(table, row, place, what)
    return np.array(numbers)


def _stamps(table: Table, columns: TimeColumns) -> list[Stamp]:
    if columns.counted is not None:
        place = columns.counted
        found = list(map(counted_stamp, _numbers(table, place, "time", np.inf).tolist()))
    elif columns.stamp is not None:
        place = columns.stamp
        found = [_stamp_or_midnight(cells[place]) for _, cells in table.sheet.rows]
    else:
        return []
    if None in found:
        raise _refuse(table, found.index(None), place, "time")
    return [stamp for stamp in found if stamp]


def _stamp_or_midnight(text: str) -> Stamp | None:
    """Spreadsheets leave out the time at midnight."""
    return stamp_in(text) or (Stamp(text, 0) if dates.is_date(text) else None)


def _date_in(text: str) -> str:
    stamp = stamp_in(text) or counted_stamp(number_in(text) or 0)
    return stamp.date if stamp else text


def _written_dates(table: Table, columns: TimeColumns, stamps: list[Stamp]) -> list[str]:
    """For each row, or none. A date that is written once holds for the rows below it."""
    rows = [cells for _, cells in table.sheet.rows]
    parts = [place for place in (columns.year, columns.month, columns.day) if place is not None]
    if columns.date is not None:
        days = {text: _date_in(text) for text in {cells[columns.date] for cells in rows}}
        written = [days[cells[columns.date]] for cells in rows]
    elif parts:
        written = ["-".join(cells[place] for place in parts).strip("-") for cells in rows]
        written = [re.sub(r"\.0+\b", "", text) for text in written]
    else:
        written = [stamp.date for stamp in stamps]
    for row in range(1, len(written)):
        written[row] = written[row] or written[row - 1]
    return written if any(written) else []


def _from_hours(table: Table, place: int, columns: TimeColumns, written: list[str]) -> Ints:
    label = table.label(place).lower()
    hours = _numbers(table, place, "hour")
    if re.search(r"(?<![a-z])min(ute)?s?\b", label):
        hours = hours / 60
    elif re.search(r"(?<![a-z])(s|sec|seconds?)\b", label):
        hours = hours / HOUR
    elif 2300 <= hours.max() <= 2400 and (hours % 100 < 60).all():  # 0, 100, ... 2300
        hours = hours // 100 + hours % 100 / 60
    elif hours.max() <= 1 and len(set(hours)) >= HOURS:  # a spreadsheet's share of a day
        hours = hours * HOURS
    if (minutes := _minutes(table, columns)) is not None:
        if hours.min() == 1 and hours.max() == HOURS:
            hours = hours - 1
        hours = hours + minutes / 60
    elif written and hours.max() <= HOURS + 1:
        hours = _by_the_clock(hours, np.array(written))
    if len(hours) <= HOURS + 1 and np.median(hours) < HOURS < hours.max():
        raise _refuse(table, int(hours.argmax()), place, "hour of a day")
    return np.round(hours * 60).astype(np.int64) * 60


def _minutes(table: Table, columns: TimeColumns) -> np.ndarray | None:
    if columns.minute is not None:
        return _numbers(table, columns.minute, "minute", 60)
    if columns.period is None:
        return None
    steps = _numbers(table, columns.period, "step of an hour", 60)
    return (steps - steps.min()) * 60 / (np.ptp(steps) + 1)


def _by_the_clock(hours: np.ndarray, written: np.ndarray) -> np.ndarray:
    """Markets count a day's hours up to 23 or 25 when the clocks change, at 2 o'clock."""
    counts = Counter(written.tolist())
    for text in (text for text, count in counts.items() if count in (HOURS - 1, HOURS + 1)):
        rows, meanings = written == text, dates.readings([text])
        is_counted = sorted(hours[rows]) == list(range(1, counts[text] + 1))
        if is_counted and any(dates.may_change_clocks(each[text]) for each in meanings):
            if counts[text] > HOURS:
                hours[rows & (hours > 3)] -= 1
            elif 0 not in hours and len(counts) > 1:
                hours[rows & (hours > 2)] += 1
    return hours


def _from_periods(table: Table, place: int | None, written: list[str], remarks: Remarks) -> Ints:
    """From the steps' numbers, or else from the order of the rows."""
    if place is not None:
        numbers = _numbers(table, place, "number of a step").astype(np.int64)
        numbers -= min(numbers.min(), 1)
    else:
        seen: Counter[str] = Counter()
        numbers = np.empty(len(table.sheet.rows), np.int64)
        for row, text in enumerate(written or [""] * len(numbers)):
            numbers[row] = seen[text]
            seen[text] += 1
    count = int(numbers.max()) + 1
    if written:
        count = Counter(Counter(written).values()).most_common(1)[0][0]
    steps = next((n for n in _STEPS_IN_A_DAY if count in (n, 365 * n, 366 * n)), None)
    if steps is None:
        raise ValueError(
            f"{table.sheet.title} has no header for the hour or the time, and {count} steps are "
            "neither a day nor a year. Add such a column, or name it with --column time=TITLE"
        )
    text = f"no column gives the time, so the rows are taken as {steps} steps a day, from midnight"
    if written or count == HOURS or count not in _STEPS_IN_A_DAY:
        remarks.notes.append(f"{text.capitalize()}.")
    else:
        remarks.doubts.append(text)
    if written:  # a step too many must not pass into the next day
        numbers = np.minimum(numbers, steps - 1)
    return numbers * (DAY // steps)


def _repeats(seconds: Ints) -> Ints:
    """Days without dates, one below the other: for each row, how many came before its own."""
    length = len(np.unique(seconds))
    if length >= HOURS and np.array_equal(seconds, np.resize(seconds[:length], len(seconds))):
        return np.arange(len(seconds)) // length
    return np.zeros_like(seconds)


def _day_numbers(
    table: Table, columns: TimeColumns, written: list[str], timeline: Timeline
) -> Ints:
    texts = list(dict.fromkeys(written))
    if columns.day is not None and columns.month is None and not dates.is_date(texts[0]):
        are_numbers = all(text.isdecimal() and len(text) < 6 for text in texts)
        numbers = {text: int(text) if are_numbers else n for n, text in enumerate(texts, 1)}
        if not are_numbers:
            timeline.spellings = {number: text for text, number in numbers.items()}
        return np.array([numbers[text] for text in written])
    readings = dates.readings(texts)
    if columns.month is not None:  # whose order the titles give
        readings = readings[-1:]
    if not readings:
        row = next((written.index(text) for text in texts if not dates.readings([text])), 0)
        place = next(p for p in (columns.date, columns.day, *columns.places) if p is not None)
        raise _refuse(table, row, place, "date, or not in the form of the others")
    for text in texts:
        number = readings[0][text].toordinal()
        timeline.spellings[number] = text
        timeline.meanings[number] = list(dict.fromkeys(each[text] for each in readings))
    return np.array([readings[0][text].toordinal() for text in written])
