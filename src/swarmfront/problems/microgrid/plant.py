"""A plant on a day: what its file says, and the paper's plant for the rest."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from swarmfront.problems.microgrid import model
from swarmfront.problems.microgrid.currency import RMB
from swarmfront.problems.microgrid.day import Day
from swarmfront.problems.microgrid.model import HOURS, MAX_VALUE
from swarmfront.problems.microgrid.remarks import Remarks
from swarmfront.support.checks import real, whole
from swarmfront.support.jit import Floats

# What the paper leaves open.
ASSUMPTIONS: dict[str, Any] = {
    "day": None,  # a table of hour, wind, solar, load and optionally buy, sell
    "soc_min": 0.2,
    "soc_max": 0.9,
    "soc_start": 0.5,
    "ramp": 30.0,  # kW an hour
    "buy": [0.35, 0.70, 1.10],  # RMB per kWh at levels 0, 1 and 2
    "sell": [0.15, 0.30, 0.45],
    "levels": [0] * 7 + [1] * 3 + [2] * 5 + [1] * 3 + [2] * 3 + [1] * 2 + [0],
}


class Plant:
    """`stated` is what `read_plant` gave, and `assumptions` are the arguments that were given."""

    def __init__(
        self, stated: dict[str, Any], assumptions: dict[str, Any], day: Day, remarks: Remarks
    ) -> None:
        self._assumed, self._remarks = ASSUMPTIONS | assumptions, remarks
        self._given = set(assumptions)
        self.currency: str = stated.get("currency", RMB)
        self._rate = stated.get("exchange_rate", 1.0 if self.currency == RMB else None)
        if self.currency == RMB and self._rate != 1:
            raise ValueError("the plant's exchange_rate needs a currency other than RMB")
        self._unpriced: list[str] = []
        battery, grid = stated.get("battery", {}), stated.get("grid", {})
        self.capacity: float = battery.get("capacity", model.CAPACITY)
        power = battery.get("power", model.RATED["storage"]) if self.capacity else 0.0
        limits = [grid.get(key, np.inf) for key in ("import_limit", "export_limit")]
        self.curves = self._prices(grid, day, *limits)
        self.curves |= {name: day[name] for name in ("wind", "solar", "load")}
        hours = np.empty(HOURS, model.HOUR)
        hours["renewable"] = day["wind"] + day["solar"]
        hours["surplus"] = hours["renewable"] - day["load"]
        hours["buy"], hours["sell"] = self.curves["buy"], self.curves["sell"]
        # A plant without generators has one without power, so that a schedule keeps its form.
        generators = stated.get("generators", [{}]) or [{"power": 0.0}]
        self.generator_names: list[str] = [each.get("name", "turbine") for each in generators]
        records = [self._generator(each, n, hours) for n, each in enumerate(generators, 1)]
        self.renewable_upkeep = {
            unit: self._cost(stated.get(unit, {}), f"{unit}.upkeep", rmb, day[unit].any())
            for unit, rmb in model.UPKEEP.items()
            if unit in ("wind", "solar")
        }
        lowest, highest, start = self._charges(battery)
        self.site = model.make_site(
            hours=hours,
            generators=records,
            renewable_upkeep=float(
                sum(cost * day[unit].sum() for unit, cost in self.renewable_upkeep.items())
            ),
            lowest=lowest * self.capacity,
            highest=highest * self.capacity,
            start=start * self.capacity,
            storage_power=power,
            charging=battery.get("charge_efficiency", model.CHARGING),
            discharging=battery.get("discharge_efficiency", model.DISCHARGING),
            storage_upkeep=self._cost(battery, "battery.upkeep", model.UPKEEP["storage"], power),
            import_limit=limits[0],
            export_limit=limits[1],
            grid_treatment=self._cost(grid, "grid.treatment", model.GRID_TREATMENT, limits[0]),
        )
        if self._unpriced:
            raise ValueError(
                f"the plant is in {self.currency}, but the paper's costs are in RMB. Give it an "
                f"exchange_rate ({self.currency} for one RMB), or {', '.join(self._unpriced)}"
            )

    def in_words(self) -> str:
        site, parts = self.site, []
        if site.storage_power:
            parts.append(f"battery {self.capacity:g} kWh and {site.storage_power:g} kW")
        for name, generator in zip(self.generator_names, site.generators):
            if generator["power"]:
                parts.append(f"{name} {generator['power']:g} kW, ramp {generator['ramp']:.4g} kW/h")
        for name, limit in (("import", site.import_limit), ("export", site.export_limit)):
            if limit < np.inf:
                parts.append(f"{name} at most {limit:g} kW")
        if not model.has_grid_limit(site):
            parts.append("grid without limit")
        return f"Plant: {'; '.join(parts)}. All costs are in {self.currency}."

    def _converted(self, place: str, rmb: Any, is_needed: Any) -> Any:
        if self._rate is None and is_needed:
            self._unpriced.append(place)
        return rmb * (self._rate or 0.0)

    def _cost(self, section: dict[str, Any], place: str, rmb: float, is_needed: Any) -> float:
        key = place.rpartition(".")[2]
        return section[key] if key in section else self._converted(place, rmb, is_needed)

    def _overruled(self, argument: str, by: str) -> None:
        if argument in self._given:
            self._remarks.notes.append(f"{by} replaces the assumption {argument}.")

    def _charges(self, battery: dict[str, Any]) -> tuple[float, float, float]:
        for key in battery:
            self._overruled(key, f"The plant's battery.{key}")
        shares = self._assumed | battery
        lowest = real("soc_min", shares["soc_min"], 0, 1)
        highest = real("soc_max", shares["soc_max"], lowest, 1)
        return lowest, highest, real("soc_start", shares["soc_start"], lowest, highest)

    def _generator(self, stated: dict[str, Any], number: int, hours: Any) -> tuple[Any, ...]:
        """A record of `model.GENERATOR`."""
        place, power = f"generators.{number}", stated.get("power", model.RATED["turbine"])
        ramp = real("ramp", self._assumed["ramp"], 0)
        if "ramp" in stated:
            self._overruled("ramp", f"The plant's {place}.ramp")
            ramp = min(stated["ramp"], power)
        elif ramp == ASSUMPTIONS["ramp"]:
            ramp *= power / model.RATED["turbine"]
        if "fuel_cost" in stated or not power:
            price, efficiency = stated.get("fuel_cost", 0.0), 1.0
        else:
            price = self._cost(stated, f"{place}.fuel_price", model.GAS_PRICE, power)
            efficiency = stated.get("efficiency", model.PAPER_CURVE)
        upkeep = self._cost(stated, f"{place}.upkeep", model.UPKEEP["turbine"], power)
        treatment = self._cost(stated, f"{place}.treatment", model.TURBINE_TREATMENT, power)
        allowed = np.full(HOURS, power)
        if stated.get("rests", True):
            allowed[hours["surplus"] >= 0] = 0.0
        ceiling = allowed.copy()
        for t in range(HOURS - 2, -1, -1):
            ceiling[t] = min(ceiling[t], ceiling[t + 1] + ramp)
        return power, ramp, price, efficiency, upkeep, treatment, allowed, ceiling

    def _prices(
        self, grid: dict[str, Any], day: Day, import_limit: float, export_limit: float
    ) -> dict[str, Floats]:
        """From the day's columns, or else the plant's grid, or else the assumed tariff."""
        tariff, prices = _tariff(self._assumed), {}
        for side, limit in (("buy", import_limit), ("sell", export_limit)):
            column = "price" if side == "buy" and "buy" not in day else side
            is_ours = list(self._assumed[side]) == ASSUMPTIONS[side]
            if column in day:
                prices[side] = day[column]
                self._overruled(side, f"The day's {column}")
                if side in grid:
                    self._remarks.notes.append(f"The day's {column} replaces grid.{side}.")
            elif side in grid:
                prices[side] = np.array(grid[side])[day.clock]
                self._overruled(side, f"The plant's grid.{side}")
            elif not is_ours:
                prices[side] = tariff[side][day.clock]
            elif side == "sell" and "price" in day:
                prices[side] = day["price"]
                self._remarks.notes.append("Power is bought and sold at the same price.")
            elif side == "sell" and ("buy" in day or "buy" in grid):
                # Our tariff might pay more than the user's charges.
                prices[side] = np.zeros(HOURS)
                if limit:
                    self._remarks.doubts.append(
                        "no selling price is given, so exports earn nothing"
                    )
            else:
                prices[side] = self._converted(f"grid.{side}", tariff[side][day.clock], limit)
                if side == "buy" and limit:
                    self._remarks.notes.append("Power is bought at the assumed tariff.")
        return prices


def _tariff(given: dict[str, Any]) -> dict[str, Floats]:
    for key, length in (("buy", 3), ("sell", 3), ("levels", HOURS)):
        if not isinstance(given[key], Sequence) or len(given[key]) != length:
            raise ValueError(f"{key} must be a list of {length} numbers, not {given[key]!r}")
    levels = [whole("each of levels", level, 0, 2) for level in given["levels"]]
    prices = {
        key: [real(key, price, 0, MAX_VALUE) for price in given[key]] for key in ("buy", "sell")
    }
    return {key: np.array(by_level)[levels] for key, by_level in prices.items()}
