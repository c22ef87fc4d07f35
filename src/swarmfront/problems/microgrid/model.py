"""The microgrid's costs and limits. Equation and table numbers are the sparrow paper's.

A schedule is 24 hours of storage power, then 24 of each generator's power, in kW. Storage power is
positive when charging (Eq. 27), so it counts as load; Eq. 37 as printed would make energy of it.
"""

from typing import Any, TypeAlias

import numpy as np

from swarmfront.operators.variation import clip
from swarmfront.support.jit import Floats, helper, kernel

HOURS = 24
MAX_VALUE = 1e6  # of a power in kW, or of a price
# Table 8: kW, and RMB per kWh.
RATED = {"wind": 250.0, "solar": 200.0, "storage": 60.0, "turbine": 65.0}
UPKEEP = {"wind": 0.0296, "solar": 0.0096, "storage": 0.045, "turbine": 0.0648}
# Table 9: g per kWh from the turbine and from the grid, and RMB per kg to treat.
POLLUTANTS = {"CO2": (724, 889, 0.21), "SO2": (0.0036, 1.8, 6), "NOx": (0.2, 1.6, 8)}
TURBINE_TREATMENT = sum(turbine * price for turbine, _, price in POLLUTANTS.values()) / 1000
GRID_TREATMENT = sum(grid * price for _, grid, price in POLLUTANTS.values()) / 1000
CAPACITY, CHARGING, DISCHARGING = 1000.0, 0.8, 0.9  # kWh, and the two efficiencies
GAS_PRICE = 2.65 / 9.7  # RMB per kWh of gas
TOLERANCE = 1e-6  # kW or kWh; rounding is no violation
PAPER_CURVE = 0.0  # in place of a constant efficiency: that of Eq. 29
# The surplus is Eq. 31.
HOUR = np.dtype([(name, float) for name in ("surplus", "renewable", "buy", "sell")])
GENERATOR = np.dtype(
    [(name, float) for name in ("power", "ramp", "fuel_price", "efficiency", "upkeep", "treatment")]
    # The most that it may give in each hour, and the most that lets it ramp down to its next rest.
    + [("allowed", float, HOURS), ("ceiling", float, HOURS)]
)
_SITE_NUMBERS = (
    "renewable_upkeep",
    *("lowest", "highest", "start"),  # kWh in storage; the start is also the least at the end
    *("storage_power", "charging", "discharging", "storage_upkeep"),
    *("import_limit", "export_limit", "grid_treatment"),
)
# A plant on one day, as one record. A kernel takes that faster than a tuple of arrays, and is
# compiled for its number of generators.
Site: TypeAlias = Any


def make_site(hours: Any, generators: list[tuple[Any, ...]], **numbers: float) -> Site:
    kind = [("hours", HOUR, (HOURS,)), ("generators", GENERATOR, (len(generators),))]
    site = np.zeros(1, kind + [(name, np.dtype(float), ()) for name in _SITE_NUMBERS])
    site["hours"], site["generators"] = hours, np.array(generators, GENERATOR)
    for name in _SITE_NUMBERS:
        site[name] = numbers[name]
    return site.view(np.recarray)[0]


def packed(site: Site) -> Any:
    """As kernels take it: numba is slow to recognise a bare record."""
    return np.array([site], np.dtype((np.void, site.dtype)))


def has_grid_limit(site: Site) -> bool:
    return bool(min(site.import_limit, site.export_limit) < np.inf)


def may_curtail(site: Site) -> bool:
    return bool(site.export_limit < np.inf or (site.hours["sell"] < 0).any())


@helper
def fuel_cost(power: float, generator: Any) -> float:
    efficiency = generator["efficiency"]
    if efficiency == PAPER_CURVE:
        p = power / generator["power"]
        efficiency = ((0.0753 * p - 0.3095) * p + 0.4174) * p + 0.1068  # Eq. 29
    return generator["fuel_price"] * power / efficiency  # Eq. 30


@helper
def stored(power: float, charging: float, discharging: float) -> float:
    return charging * max(power, 0.0) + min(power, 0.0) * (1 / discharging)  # Eq. 26


@helper
def power_to_store(energy: float, charging: float, discharging: float) -> float:
    return max(energy, 0.0) * (1 / charging) + min(energy, 0.0) * discharging


@helper
def curtailed(spare: float, hour: Any, export_limit: float) -> float:
    """Wind and sun are turned down by what the grid cannot take, or would charge for taking."""
    welcome = 0.0 if hour["sell"] < 0.0 else export_limit
    return clip(spare - welcome, 0.0, hour["renewable"])


@kernel
def assess(X: Floats, packed_site: Any) -> tuple[Floats, Floats]:
    """Operating and treatment costs, and the summed violations of Eqs. 38-40 and the grid's."""
    F, CV = np.empty((len(X), 2)), np.empty(len(X))
    site = packed_site[0]
    hours, generators = site.hours, site.generators
    for i in range(len(X)):
        operating, treatment, violation, energy = site.renewable_upkeep, 0.0, 0.0, site.start
        for t in range(HOURS):
            storage, hour = X[i, t], hours[t]
            given = upkeep = fuel = emitted = outside = too_steep = 0.0
            for g in range(len(generators)):
                generator, first = generators[g], HOURS * (g + 1)
                power, before = X[i, first + t], X[i, first + max(t - 1, 0)]
                given += power
                upkeep += generator.upkeep * power
                fuel += fuel_cost(power, generator)
                emitted += generator.treatment * power
                outside += max(0.0, power - generator.allowed[t], -power)
                too_steep += max(0.0, abs(power - before) - generator.ramp)
            grid = storage - given - hour.surplus  # Eq. 37
            bought, sold = max(grid, 0.0), max(-grid, 0.0)  # Eq. 35
            if bought > site.import_limit or sold > site.export_limit or hour.sell < 0.0:
                sold -= curtailed(sold, hour, site.export_limit)
                violation += max(0.0, bought - site.import_limit, sold - site.export_limit)
            operating += site.storage_upkeep * abs(storage) + upkeep  # Eq. 33
            operating += fuel + hour.buy * bought - hour.sell * sold  # Eqs. 32 and 34
            treatment += emitted + site.grid_treatment * bought  # Eq. 36
            energy += stored(storage, site.charging, site.discharging)
            violation += max(0.0, abs(storage) - site.storage_power) + outside
            violation += too_steep
            violation += max(0.0, site.lowest - energy, energy - site.highest)
        violation += max(0.0, site.start - energy)
        F[i, 0], F[i, 1], CV[i] = operating, treatment, violation if violation > TOLERANCE else 0.0
    return F, CV


@kernel
def repair(X: Floats, packed_site: Any) -> Floats:
    """Hour by hour, the nearest powers from which the rest of the day stays feasible.

    The grid's limits are left to `grid_limits.repair`.
    """
    mended, site = np.empty(X.shape), packed_site[0]
    generators, most = site.generators, site.storage_power
    charging, discharging = site.charging, site.discharging
    floors = np.empty(HOURS)
    for t in range(HOURS):
        floors[t] = max(site.lowest, site.start - (HOURS - 1 - t) * charging * most)
    for i in range(len(X)):
        energy = site.start
        for t in range(HOURS):
            wanted = stored(clip(X[i, t], -most, most), charging, discharging)
            change = clip(wanted, floors[t] - energy, site.highest - energy)
            mended[i, t] = clip(power_to_store(change, charging, discharging), -most, most)
            energy += change
            for g in range(len(generators)):
                generator, place = generators[g], HOURS * (g + 1) + t
                low, high = 0.0, generator.ceiling[t]
                if t > 0:
                    low = max(mended[i, place - 1] - generator.ramp, low)
                    high = min(mended[i, place - 1] + generator.ramp, high)
                mended[i, place] = clip(X[i, place], low, high)
    return mended
