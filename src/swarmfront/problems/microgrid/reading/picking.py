"""The rows of the one day that the user wants, by the hour."""

import re
from typing import NamedTuple

import numpy as np

from swarmfront.problems.microgrid.model import HOURS
from swarmfront.problems.microgrid.reading import dates
from swarmfront.problems.microgrid.reading.clocks import DAY, HOUR, on_the_clock
from swarmfront.problems.microgrid.reading.table import Table
from swarmfront.problems.microgrid.reading.timeline import Timeline, usual_step
from swarmfront.problems.microgrid.remarks import Remarks

_DATE_AND_HOUR = re.compile(r"(.+?)[ T](\d\d?):00(?::00)?")
_CHANGING_HOURS = range(4)  # in which clocks change


class Pick(NamedTuple):
    name: str  # empty for a file of one day without a date
    clock: list[int]  # the hour of the day at which each of its 24 hours starts
    rows: list[list[int]]  # those of each hour; none for the one that daylight saving skips
    step: int  # in seconds


def pick_day(
    table: Table, timeline: Timeline, wanted: str | None, time_column: int, remarks: Remarks
) -> Pick:
    starts = timeline.starts
    start = (
        _only_day(table, timeline, remarks) if wanted is None else _named(table, timeline, wanted)
    )
    inside = np.flatnonzero((start <= starts) & (starts < start + DAY))
    inside = inside[np.argsort(starts[inside], kind="stable")]
    step = min(usual_step(starts[inside]), HOUR)
    rows = [inside[(starts[inside] - start) // HOUR == t].tolist() for t in range(HOURS)]
    clock = [(start // HOUR + t) % HOURS for t in range(HOURS)]
    is_named = bool(timeline.spellings) or wanted is not None
    name = timeline.name(start // DAY) if is_named else ""

    def refuse(row: int, cause: str) -> ValueError:
        cause += f" on {name}" if name else ""
        return table.sheet.refuse(table.sheet.rows[row][0], time_column, cause, "hour")

    has_changed = False
    for t, hour in enumerate(clock):
        meanings = timeline.meanings.get((start + t * HOUR) // DAY, [])
        may_change = hour in _CHANGING_HOURS and not has_changed and not timeline.is_utc
        may_change = may_change and any(map(dates.may_change_clocks, meanings))
        written = hour + 1 if timeline.marks_ends and step == HOUR else hour
        distinct = _without_copies(table, rows[t])
        times = starts[distinct].tolist()
        if may_change and len(rows[t]) in (0, 2 * HOUR // step):
            has_changed = True
            remarks.doubts.append(_clock_change(hour, is_repeated=bool(rows[t])))
        elif not rows[t]:
            later = [each[0] for each in rows[t:] if each]
            raise refuse(later[0] if later else inside[-1], f"hour {written} is missing")
        elif len(set(times)) < len(times):
            again = next(row for n, row in enumerate(distinct) if times[n] in times[:n])
            when = on_the_clock(starts[again] + (step if timeline.marks_ends else 0))
            raise refuse(again, f"{f'hour {written}' if step == HOUR else when} appears twice")
        else:
            rows[t] = distinct
    if start % DAY:
        remarks.notes.append(f"The 24 hours start at {on_the_clock(start)}.")
    return Pick(name, clock, rows, step)


def _clock_change(hour: int, is_repeated: bool) -> str:
    if is_repeated:
        return f"hour {hour} comes twice, as when the clocks go back; the mean of both is taken"
    return (
        f"hour {hour} is missing, as when the clocks go forward; it is filled from its neighbours"
    )


def _without_copies(table: Table, rows: list[int]) -> list[int]:
    """Exports that overlap repeat whole rows."""
    return list({tuple(table.sheet.rows[row][1]): row for row in rows}.values())


def _only_day(table: Table, timeline: Timeline, remarks: Remarks) -> int:
    """The second at which it starts."""
    hours = np.unique(timeline.starts // HOUR)
    days, counts = np.unique(hours // HOURS, return_counts=True)
    if len(days) == 1:
        return int(days[0]) * DAY
    if hours[-1] - hours[0] == HOURS - 1:  # such as a local day, written in UTC
        return int(hours[0]) * HOUR
    if len(hours) - counts.max() <= 2:  # with the midnight that closes it, say
        day = int(days[counts.argmax()])
        others = np.count_nonzero(timeline.starts // DAY != day)
        remarks.notes.append(f"Rows outside the day are left out: {others}.")
        return day * DAY
    raise ValueError(f"{table.sheet.title} {_extent(timeline)}")


def _extent(timeline: Timeline) -> str:
    days, counts = np.unique(timeline.starts // DAY, return_counts=True)
    first, last = timeline.name(int(days[0])), timeline.name(int(days[-1]))
    if len(days) == 1:
        return f"holds only {first}"
    example = timeline.name(int(days[(counts >= np.median(counts)).argmax()])).removeprefix("day ")
    example = f'"{example}"' if " " in example else example
    return f"holds {len(days)} days, from {first} to {last}. Pick one, as with --date {example}"


def _named(table: Table, timeline: Timeline, wanted: str) -> int:
    with_hour = _DATE_AND_HOUR.fullmatch(wanted)
    text, hour = (with_hour[1], int(with_hour[2])) if with_hour else (wanted, 0)
    held = np.unique(timeline.starts // DAY).tolist()
    days = [day for day in held if timeline.spellings.get(day, str(day)).lower() == text.lower()]
    if not days:
        days = [
            day
            for day in held
            if any(dates.matches(meaning, text) for meaning in timeline.meanings.get(day, []))
        ]
    if len(days) > 1:
        spellings = " or ".join(timeline.spellings[day] for day in days[:3])
        raise ValueError(f"in {table.sheet.title}, {wanted} could be {spellings}; write it so")
    start = days[0] * DAY + hour * HOUR if days else 0
    if not days or hour >= HOURS or not (timeline.starts >= start).any():
        raise ValueError(f"{table.sheet.title} has no day {wanted!r}: it {_extent(timeline)}")
    return start
