"""One column's values on a day, by the hour, in kW or in money for a kWh."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from swarmfront.problems.microgrid.currency import currency_in, same_currency
from swarmfront.problems.microgrid.model import HOURS, MAX_VALUE
from swarmfront.problems.microgrid.reading.clocks import HOUR
from swarmfront.problems.microgrid.reading.columns import Column
from swarmfront.problems.microgrid.reading.picking import Pick
from swarmfront.problems.microgrid.reading.table import Table
from swarmfront.problems.microgrid.reading.titles import words
from swarmfront.problems.microgrid.reading.units import (
    PriceUnit,
    Unit,
    is_not_power,
    is_unit,
    price_unit_in,
    scaled_unit_in,
    unit_in,
)
from swarmfront.problems.microgrid.remarks import Remarks
from swarmfront.support.jit import Floats

_NO_VALUE = {"", "-", "--", "nan", "na", "n/a", "#n/a", "n/e", "null", "none"}
_ACCOUNTING = re.compile(r"\((\D?[\d.,]+)\)|([\d.,]+)-")
_WITH_UNIT = re.compile(r"([+-]?)([^\d+.,-]*)([+-]?[\d.,]*\d)\s*(\D*)")


class Power(NamedTuple):
    hourly: Floats  # in kW
    lowest: float  # of any step; a mean would hide a logger's -999
    how: str  # it was read


class Curves:
    """The cells of these columns on the day, read together as they share their decimal mark."""

    def __init__(self, table: Table, pick: Pick, roles: dict[int, str], remarks: Remarks) -> None:
        self._table, self._pick, self._roles, self._remarks = table, pick, roles, remarks
        rows = [table.sheet.rows[row] for hour in pick.rows for row in hour]
        self._lines = [line for line, _ in rows]
        self._hours = np.repeat(np.arange(HOURS), [len(hour) for hour in pick.rows])
        self._cell_units: dict[int, str] = {}
        plain = [(line, list(cells)) for line, cells in rows]
        gaps = np.zeros((len(rows), len(roles)), bool)
        for number, place in enumerate(roles):
            for row, (line, cells) in enumerate(plain):
                cells[place] = self._without_unit(line, place, cells[place])
                gaps[row, number] = cells[place].lower() in _NO_VALUE
            for row in np.flatnonzero(gaps[:, number]).tolist():
                if not gaps[self._hours == self._hours[row], number].all():
                    plain[row][1][place] = "0"  # the hour's other steps stand in for it
        values = replace(table.sheet, rows=plain).numbers(list(roles), list(roles.values()))
        self._values = dict(zip(roles, np.where(gaps, np.nan, values).T))

    def power(self, column: Column) -> Power:
        unit, step = self._power_unit(column), self._pick.step
        values = self._values[column.place]
        counts = np.bincount(self._hours[~np.isnan(values)], minlength=HOURS)
        self._check_gaps(column.place, counts, unit)
        if unit and unit.is_energy and (np.diff(values) >= 0).all() and values[-1] > values[0]:
            self._remarks.doubts.append(
                f"{self._table.shown(column.place)} never falls, like a meter's reading, but is "
                "taken as the energy of each step"
            )
        factor = unit.kilo * (HOUR / step if unit.is_energy else 1) if unit else 1.0
        how = (
            "no unit, so kW" if unit is None else unit.text + (" a step" if unit.is_energy else "")
        )
        hourly = self._hourly(column.place, factor, "kW")
        return Power(hourly, float(np.nanmin(values)) * factor, how)

    def price(self, column: Column) -> tuple[Floats, PriceUnit]:
        sources = [column.unit] if column.unit else self._unit_sources(column.place)
        if not currency_in(" ".join(sources)):
            sources.insert(0, self._table.price_unit)
        currencies = [unit.currency for unit in map(price_unit_in, sources) if unit.currency]
        if not all(same_currency(currencies[0], other) for other in currencies):
            raise self._two_units(column.place, currencies)
        unit = price_unit_in(" ".join(sources))
        return self._hourly(column.place, unit.per_kwh, "a kWh"), unit

    def refuse_negative(self, place: int) -> ValueError:
        row = int(np.nanargmin(self._values[place]))
        return self._refuse(row, place, f"{self._values[place][row]:g} is negative")

    def _refuse(self, row: int, place: int, cause: str) -> ValueError:
        return self._table.sheet.refuse(self._lines[row], place, cause, self._roles[place])

    def _two_units(self, place: int, units: list[str]) -> ValueError:
        table = self._table
        return ValueError(
            f"{table.sheet.title}: {table.shown(place)} is in {' and in '.join(units)}"
        )

    def _without_unit(self, line: int, place: int, text: str) -> str:
        """Spreadsheets write a cell as they show it: $0.11, 40 kW, or (0.02) for -0.02."""
        if negative := _ACCOUNTING.fullmatch(text):
            text = f"-{negative[1] or negative[2]}"
        found = _WITH_UNIT.fullmatch(text[:60])
        unit = f"{found[2]} {found[4]}".strip() if found else ""
        if not found or not is_unit(unit):
            return text
        if self._cell_units.setdefault(place, unit) != unit:
            cause = f"{text!r} has another unit than the cells before it"
            raise self._table.sheet.refuse(line, place, cause, self._roles[place])
        return found[1] + found[3]

    def _unit_sources(self, place: int) -> list[str]:
        table = self._table
        return [table.titles[place], table.units[place], self._cell_units.get(place, "")]

    def _power_unit(self, column: Column) -> Unit | None:
        table, place = self._table, column.place
        sources = [column.unit] if column.unit else self._unit_sources(place)
        units = [scaled_unit_in(column.unit)] if column.unit else list(map(unit_in, sources))
        stated = list(dict.fromkeys(unit for unit in units if unit))
        # A second line of the header may also hold more words of the titles.
        below = table.units[place]
        is_meant_as_unit = len(below) < 7 or any(map(is_unit, table.units))
        is_unknown = not stated and (column.unit or (is_meant_as_unit and re.search(r"\w", below)))
        if is_unknown or any(map(is_not_power, sources)):
            raise ValueError(
                f"{table.sheet.title}: {table.label(place)!r} must be in kW, W or MW, or their "
                f'hours. Give its unit as in --column "{self._roles[place]}={place + 1} [200 kW]", '
                "or leave it out with none"
            )
        if len(stated) > 1:
            raise self._two_units(place, [unit.text for unit in stated])
        if stated or table.common_unit:
            return stated[0] if stated else table.common_unit
        return unit_in("kWh") if "energy" in words(table.titles[place]) else None

    def _check_gaps(self, place: int, counts: np.ndarray, unit: Unit | None) -> None:
        steps = HOUR / self._pick.step
        lacking = np.flatnonzero((counts > 0) & (counts < int(steps)))
        if unit and unit.is_energy:
            # With so few rows the step may have changed, and then so has the energy's meaning.
            uneven = np.flatnonzero((counts > 0) & ((2 * counts <= steps) | (steps % 1 > 0)))
            if len(uneven):
                row = int(np.searchsorted(self._hours, uneven[0]))
                raise self._refuse(row, place, "energy needs even steps that fill each hour")
        if len(lacking):
            hours = ", ".join(str(self._pick.clock[t]) for t in lacking)
            self._remarks.doubts.append(
                f"{self._table.shown(place)} lacks steps in hour {hours}; the others' mean is taken"
            )

    def _hourly(self, place: int, factor: float, unit: str) -> Floats:
        values = self._values[place]
        for row in np.flatnonzero(np.abs(values) * factor > MAX_VALUE).tolist():
            cause = f"{values[row] * factor:g} {unit} is beyond the limit of {MAX_VALUE:,.0f}"
            raise self._refuse(row, place, cause)
        if factor == 1 and len(values) == HOURS and all(self._pick.rows):
            return values.copy()
        held = [t for t in range(HOURS) if self._pick.rows[t]]
        means = [np.nanmean(values[self._hours == t]) * factor for t in held]
        # Rounded, so that 0.0517 MW is the same number as 51.7 kW.
        return np.array([float(f"{v:.12g}") for v in np.interp(np.arange(HOURS), held, means)])
