"""The microgrid's costs and limits. Equation and table numbers are the sparrow paper's.

A schedule is 24 hours of storage power, then 24 of turbine power, in kW. Storage power is positive
when charging (Eq. 27), so it counts as load; Eq. 37 as printed would make energy of it.
"""

from typing import NamedTuple

import numpy as np

from swarmfront.operators.variation import clip
from swarmfront.problems.microgrid.day import HOURS
from swarmfront.support.jit import Floats, helper, kernel

# Table 8: kW, and RMB per kWh.
RATED = {"wind": 250.0, "solar": 200.0, "storage": 60.0, "turbine": 65.0}
UPKEEP = {"wind": 0.0296, "solar": 0.0096, "storage": 0.045, "turbine": 0.0648}
# Table 9: g per kWh from the turbine and from the grid, and RMB per kg to treat.
POLLUTANTS = {"CO2": (724, 889, 0.21), "SO2": (0.0036, 1.8, 6), "NOx": (0.2, 1.6, 8)}
TURBINE_TREATMENT = sum(turbine * price for turbine, _, price in POLLUTANTS.values()) / 1000
GRID_TREATMENT = sum(grid * price for _, grid, price in POLLUTANTS.values()) / 1000
STORAGE_POWER, TURBINE_POWER = RATED["storage"], RATED["turbine"]
STORAGE_UPKEEP, TURBINE_UPKEEP = UPKEEP["storage"], UPKEEP["turbine"]
CAPACITY, CHARGING, DISCHARGING = 1000.0, 0.8, 0.9  # kWh, and the two efficiencies
GAS_PRICE = 2.65 / 9.7  # RMB per kWh of gas
TOLERANCE = 1e-6  # kW or kWh; rounding is no violation


class Site(NamedTuple):
    surplus: Floats  # Eq. 31
    buy: Floats
    sell: Floats
    ceiling: Floats  # the most that the turbine may give and still ramp down to its next rest
    renewable_upkeep: float
    lowest: float  # kWh in storage
    highest: float
    start: float  # and the least at the end of the day
    ramp: float


@helper
def fuel_cost(power: float) -> float:
    p = power / TURBINE_POWER
    efficiency = ((0.0753 * p - 0.3095) * p + 0.4174) * p + 0.1068  # Eq. 29
    return GAS_PRICE * power / efficiency  # Eq. 30


@helper
def stored(power: float) -> float:
    return CHARGING * max(power, 0.0) + min(power, 0.0) * (1 / DISCHARGING)  # Eq. 26


@kernel
def assess(X: Floats, site: Site) -> tuple[Floats, Floats]:
    """Operating and treatment costs, and the summed violations of Eqs. 38-40."""
    F, CV = np.empty((len(X), 2)), np.empty(len(X))
    for i in range(len(X)):
        operating, treatment, violation, energy = site.renewable_upkeep, 0.0, 0.0, site.start
        for t in range(HOURS):
            storage, turbine = X[i, t], X[i, HOURS + t]
            grid = storage - turbine - site.surplus[t]  # Eq. 37
            bought, sold = max(grid, 0.0), max(-grid, 0.0)  # Eq. 35
            operating += STORAGE_UPKEEP * abs(storage) + TURBINE_UPKEEP * turbine  # Eq. 33
            operating += fuel_cost(turbine) + site.buy[t] * bought - site.sell[t] * sold  # 32, 34
            treatment += TURBINE_TREATMENT * turbine + GRID_TREATMENT * bought  # Eq. 36
            energy += stored(storage)
            allowed = TURBINE_POWER if site.surplus[t] < 0.0 else 0.0
            violation += max(0.0, abs(storage) - STORAGE_POWER) + max(
                0.0, turbine - allowed, -turbine
            )
            violation += max(0.0, abs(turbine - X[i, HOURS + max(t - 1, 0)]) - site.ramp)
            violation += max(0.0, site.lowest - energy, energy - site.highest)
        violation += max(0.0, site.start - energy)
        F[i, 0], F[i, 1], CV[i] = operating, treatment, violation if violation > TOLERANCE else 0.0
    return F, CV


@kernel
def repair(X: Floats, site: Site) -> Floats:
    """Hour by hour, the nearest powers from which the rest of the day stays feasible."""
    mended = np.empty(X.shape)
    for i in range(len(X)):
        energy, low, high = site.start, 0.0, TURBINE_POWER
        for t in range(HOURS):
            floor = max(site.lowest, site.start - (HOURS - 1 - t) * CHARGING * STORAGE_POWER)
            wanted = stored(clip(X[i, t], -STORAGE_POWER, STORAGE_POWER))
            change = clip(wanted, floor - energy, site.highest - energy)
            power = max(change, 0.0) * (1 / CHARGING) + min(change, 0.0) * DISCHARGING
            mended[i, t] = clip(power, -STORAGE_POWER, STORAGE_POWER)
            energy += change
            turbine = clip(X[i, HOURS + t], max(low, 0.0), min(high, site.ceiling[t]))
            mended[i, HOURS + t], low, high = turbine, turbine - site.ramp, turbine + site.ramp
    return mended
