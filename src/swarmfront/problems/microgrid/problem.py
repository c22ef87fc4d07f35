"""The microgrid as a `Problem`, with what the paper leaves open as arguments."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import moocore
import numpy as np
from numpy.typing import ArrayLike

from swarmfront.problems.base import Problem
from swarmfront.problems.microgrid import model
from swarmfront.problems.microgrid.day import HOURS, MAX_VALUE, SUBSTITUTE_DAY, read_day
from swarmfront.support.checks import known_keys, real, whole
from swarmfront.support.jit import Floats
from swarmfront.support.syntax import digest

if TYPE_CHECKING:
    import pandas as pd

    from swarmfront.problems.microgrid.exact import ExactFront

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
FRONT_POINTS = 50
CORNER = np.array([1000.0, 200.0])  # the paper's reference point for hypervolume, in RMB


class Microgrid(Problem):
    """Operating cost against the cost of treating emissions, in RMB a day."""

    name = "microgrid"
    scored_in_own_range = False
    is_built_in = True
    front_cost = 200  # a mixed-integer program

    def __init__(self, **assumptions: Any) -> None:
        known_keys("microgrid assumption", assumptions, ASSUMPTIONS)
        given = ASSUMPTIONS | assumptions
        if not isinstance(given["day"], str | PathLike | None):
            raise TypeError(f"day must be the path of a table, not {given['day']!r}")
        lowest = real("soc_min", given["soc_min"], 0, 1)
        highest = real("soc_max", given["soc_max"], lowest, 1)
        start = real("soc_start", given["soc_start"], lowest, highest)
        ramp = real("ramp", given["ramp"], 0)
        self.data_files = (Path(given["day"] or SUBSTITUTE_DAY),)
        self.day = _tariff(given) | read_day(self.data_files[0])
        surplus = self.day["wind"] + self.day["solar"] - self.day["load"]
        ceiling = np.where(surplus < 0, model.TURBINE_POWER, 0.0)
        for t in range(HOURS - 2, -1, -1):
            ceiling[t] = min(ceiling[t], ceiling[t + 1] + ramp)
        upkeep = float(sum(model.UPKEEP[unit] * self.day[unit].sum() for unit in ("wind", "solar")))
        energies = (share * model.CAPACITY for share in (lowest, highest, start))
        prices = self.day["buy"], self.day["sell"]
        self._site = model.Site._make((surplus, *prices, ceiling, upkeep, *energies, ramp))
        self._fronts: dict[int, ExactFront] = {}
        xl = np.repeat([-model.STORAGE_POWER, 0.0], HOURS)
        super().__init__(
            None, xl, np.repeat([model.STORAGE_POWER, model.TURBINE_POWER], HOURS), n_obj=2
        )

    @property
    def has_constraints(self) -> bool:
        return True

    def arguments(self) -> dict[str, Any]:
        site = [np.round(part, 9).tolist() for part in self._site]
        return {"hash of the day and the plant": digest(repr(site))}

    def exact_front(self, n_points: int | None = None) -> "ExactFront":
        """Schedules, costs and error bound, from one mixed-integer program for each point."""
        from swarmfront.problems.microgrid.exact import exact_front

        n_points = whole("n_points", FRONT_POINTS if n_points is None else n_points, 2, 10_000)
        if n_points not in self._fronts:
            self._fronts[n_points] = exact_front(self._site, n_points)
        return self._fronts[n_points]

    def pareto_front(self, n_points: int | None = None) -> Floats:
        return self.exact_front(n_points).F.copy()

    def schedule(self, x: ArrayLike) -> "pd.DataFrame":
        """One schedule by the hour. Storage is positive when charging, the grid when buying."""
        import pandas as pd

        if np.shape(x) != (self.n_var,):
            raise ValueError(f"x must have shape ({self.n_var},), not {np.shape(x)}")
        storage, turbine = np.reshape(x, (2, HOURS))
        powers = {name: self.day[name] for name in ("wind", "solar", "load")}
        powers |= {
            "storage": storage,
            "turbine": turbine,
            "grid": storage - turbine - self._site.surplus,
        }
        charge = (self._site.start + np.cumsum([model.stored(p) for p in storage])) / model.CAPACITY
        columns = {f"{name}_kw": power for name, power in powers.items()}
        return pd.DataFrame({"hour": np.arange(HOURS), **columns, "state_of_charge": charge})

    def own_scores(self, F: Floats, reference: Floats) -> dict[str, float]:
        found, exact = (float(moocore.hypervolume(A / CORNER, ref=[1, 1])) for A in (F, reference))
        gap = float(moocore.epsilon_additive(F, ref=reference))
        return {"hv": found, "gap_hv": exact - found, "gap_rmb": gap}

    def mend_rows(self, X: Floats) -> Floats:
        return model.repair(X, self._site)

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        return model.assess(X, self._site)


def build(
    name: str, n_obj: int | None, n_var: int | None, transform: str | None, **assumptions: Any
) -> Problem:
    if transform is not None or n_obj not in (None, 2) or n_var not in (None, 48):
        raise ValueError(f"{name} has 2 objectives and 48 variables, and takes no transform")
    return Microgrid(**assumptions)


def _tariff(given: dict[str, Any]) -> dict[str, Floats]:
    for key, length in (("buy", 3), ("sell", 3), ("levels", HOURS)):
        if not isinstance(given[key], Sequence) or len(given[key]) != length:
            raise ValueError(f"{key} must be a list of {length} numbers, not {given[key]!r}")
    levels = [whole("each of levels", level, 0, 2) for level in given["levels"]]
    prices = {
        key: [real(key, price, 0, MAX_VALUE) for price in given[key]] for key in ("buy", "sell")
    }
    return {key: np.array(by_level)[levels] for key, by_level in prices.items()}
