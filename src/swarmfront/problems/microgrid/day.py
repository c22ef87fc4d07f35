"""A day's wind, solar and load curves, and optionally its prices, from a user's table."""

import re
from datetime import date, datetime
from pathlib import Path
from typing import Any

import numpy as np

from swarmfront.problems.microgrid.currency import RMB, same_currency
from swarmfront.problems.microgrid.model import HOURS
from swarmfront.problems.microgrid.reading.clocks import HOUR
from swarmfront.problems.microgrid.reading.columns import (
    Column,
    checked_choices,
    column_named,
    find_columns,
    titles_in,
)
from swarmfront.problems.microgrid.reading.curves import Curves
from swarmfront.problems.microgrid.reading.picking import pick_day
from swarmfront.problems.microgrid.reading.table import Table, read_table
from swarmfront.problems.microgrid.reading.time_columns import find_time_columns
from swarmfront.problems.microgrid.reading.timeline import read_timeline
from swarmfront.problems.microgrid.reading.titles import POWERS, PRICES
from swarmfront.problems.microgrid.remarks import Remarks
from swarmfront.support.jit import Floats
from swarmfront.support.tabular import Sheet

SUBSTITUTE_DAY = Path(__file__).with_name("day.csv")
STANDBY = 0.05  # of the day's peak: the most that an idle turbine or inverter may draw
DEAR = 10  # a kWh; in most currencies, a usual price above it is in cents or for a MWh
_TOTAL = re.compile(r"(grand )?(totals?|sum|summe|mean|average|max|min)\b", re.I)


class Day(dict[str, Floats]):
    """The curves by name, from the first hour to the last."""

    name: str  # its date, if it has one
    clock: list[int]  # the hour of the day at which each of its hours starts


def read_day(
    source: Path | Sheet,
    wanted: Any = None,
    columns: Any = None,
    currency: str | None = None,
    remarks: Remarks | None = None,
) -> Day:
    """`wanted` picks a day among several, and `currency` is the plant's, if it names one."""
    if isinstance(wanted, bool) or not isinstance(wanted, str | int | date | None):
        raise TypeError(f"date must be a date or the number of a day, not {wanted!r}")
    if isinstance(wanted, datetime):
        wanted = f"{wanted:%Y-%m-%d %H:%M}"
    remarks, choices = remarks or Remarks(), checked_choices(columns)
    table = read_table(source, titles_in(choices))
    found = find_columns(table, choices, remarks)
    roles = {column.place: role for role in found for column in found[role]}
    free = [place for place in range(len(table.titles)) if place not in roles]
    chosen = [column_named(table, name).place for name in choices.get("time", [])]
    times = find_time_columns(table, chosen if "time" in choices else free, "time" in choices)
    _drop_footer(table, times.places, remarks)
    timeline = read_timeline(table, times, remarks)
    text = None if wanted is None else str(wanted).strip()
    pick = pick_day(table, timeline, text, [*times.places, 0][0], remarks)

    day, curves = Day(), Curves(table, pick, roles, remarks)
    day.name, day.clock = pick.name, pick.clock
    steps = "hourly" if pick.step == HOUR else f"steps of {pick.step / 60:g} min, averaged to hours"
    ends = "; each time ends its step" if timeline.marks_ends else ""
    zone = "; hours and tariff are in UTC" if timeline.is_utc else ""
    remarks.notes.append(
        f"Read {pick.name or 'one day'} from {table.sheet.title}: {steps}{ends}{zone}."
    )
    day |= _powers(table, curves, found, remarks)
    day |= _prices(table, curves, found, currency, remarks)
    unused = [table.shown(place) for place in free if place not in times.places]
    if unused:
        more = f" and {len(unused) - 20} more" if unused[20:] else ""
        remarks.notes.append(f"Not needed, and left out: {', '.join(unused[:20])}{more}.")
    return day


def _drop_footer(table: Table, times: list[int], remarks: Remarks) -> None:
    """Totals and notes below the last row."""
    rows = table.sheet.rows
    while len(rows) > 1:
        line, cells = rows[-1]
        is_timed = any(character.isdigit() for place in times for character in cells[place])
        is_remark = sum(map(bool, cells)) == 1 and not cells[0][:1].isdigit() and len(cells) > 1
        is_total = _TOTAL.match(next(filter(None, cells), ""))
        if not is_remark and not is_total and (is_timed or not times):
            return
        remarks.notes.append(f"Row {line} has no time, and is left out.")
        rows.pop()


def _powers(
    table: Table, curves: Curves, found: dict[str, list[Column]], remarks: Remarks
) -> dict[str, Floats]:
    read = {column: curves.power(column) for role in POWERS for column in found.get(role, [])}
    peak = max(power.hourly.max() for power in read.values())
    powers = {}
    for role in POWERS:
        columns = found.get(role, [])
        for column in columns:
            if read[column].lowest < (0 if role == "load" else -STANDBY * peak):
                raise curves.refuse_negative(column.place)
        powers[role] = sum((read[column].hourly for column in columns), np.zeros(HOURS))
        sources = [f"{table.shown(column.place)} ({read[column].how})" for column in columns]
        remarks.notes.append(f"  {role}: {' + '.join(sources) or 'none'}")
    for role in ("wind", "solar"):
        drawn = np.maximum(-powers[role], 0)
        if drawn.any():
            powers["load"], powers[role] = powers["load"] + drawn, powers[role] + drawn
            remarks.doubts.append(
                f"{role} is negative at times, down to {-drawn.max():g} kW; that counts as load"
            )
    return powers


def _prices(
    table: Table,
    curves: Curves,
    found: dict[str, list[Column]],
    currency: str | None,
    remarks: Remarks,
) -> dict[str, Floats]:
    prices: dict[str, Floats] = {}
    ours = currency or RMB
    priced = [(role, column) for role in PRICES for column in found.get(role, [])]
    for role, column in priced:
        values, unit = curves.price(column)
        title = table.shown(column.place)
        if unit.currency and not same_currency(unit.currency, ours):
            clash = f"{title} is in {unit.currency}, but the plant's costs are in {ours}"
            remedy = "give --plant a file with that currency and an exchange_rate or its own costs"
            # A price that is neither for buying nor for selling may be there for another purpose.
            if currency or found.keys() & {"buy", "sell"}:
                raise ValueError(f"{table.sheet.title}: {clash}; {remedy}")
            remarks.notes.append(f"  price: {title} is left out, as it is not in {ours}")
            remarks.doubts.append(f"{clash}, so the tariff is used instead. To use it, {remedy}")
            continue
        if not unit.is_stated and unit.per_kwh == 1 and np.median(np.abs(values)) > DEAR:
            remarks.doubts.append(
                f"{title} is taken as {ours} per kWh, but is high for that. If it is not, say so "
                f'as in --column "{role}={column.place + 1} [{ours}/MWh]"'
            )
        prices[role] = prices.get(role, 0) + values
        how = f"{ours} per kWh" if unit.currency else f"no currency, so {ours} per kWh"
        if unit.per_kwh != 1:
            how += f", from the file's times {unit.per_kwh:g}"
        remarks.notes.append(f"  {role}: {title} ({how})")
    return prices
