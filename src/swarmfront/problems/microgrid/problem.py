"""The microgrid as a `Problem`, with what the paper leaves open as arguments."""

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import moocore
import numpy as np
from numpy.typing import ArrayLike

from swarmfront.problems.base import Problem
from swarmfront.problems.microgrid import grid_limits, model, schedules
from swarmfront.problems.microgrid.day import SUBSTITUTE_DAY, read_day
from swarmfront.problems.microgrid.model import HOURS
from swarmfront.problems.microgrid.plant import ASSUMPTIONS, Plant
from swarmfront.problems.microgrid.plant_file import read_plant
from swarmfront.problems.microgrid.remarks import Remarks
from swarmfront.support.checks import known_keys, warn, whole
from swarmfront.support.jit import Floats
from swarmfront.support.syntax import digest
from swarmfront.support.tabular import Sheet

if TYPE_CHECKING:
    import pandas as pd

    from swarmfront.problems.microgrid.exact import ExactFront

OWN_SITE = "plant", "date", "columns"
FRONT_POINTS = 50
CORNER = np.array([1000.0, 200.0])  # the paper's reference point for hypervolume, in RMB
# What `Microgrid.arguments` lists apart, as the paper's plant has it.
_PAPER_EQUIPMENT = [
    [model.RATED["storage"], model.CHARGING, model.DISCHARGING, model.UPKEEP["storage"]],
    [np.inf, np.inf, model.GRID_TREATMENT],
    [model.RATED["turbine"], model.GAS_PRICE, model.PAPER_CURVE]
    + [model.UPKEEP["turbine"], model.TURBINE_TREATMENT],
]


class Microgrid(Problem):
    """Operating cost against the cost of treating emissions, for a day, in the plant's currency."""

    name = "microgrid"
    scored_in_own_range = False
    is_built_in = True
    front_cost = 200  # a mixed-integer program

    def __init__(self, **assumptions: Any) -> None:
        known_keys("microgrid assumption", assumptions, [*ASSUMPTIONS, *OWN_SITE])
        table, plant, date, columns = (assumptions.get(key) for key in ("day", *OWN_SITE))
        if not isinstance(table, str | PathLike | Sheet | None):
            raise TypeError(f"day must be the path of a table, not {table!r}")
        source = table if isinstance(table, Sheet) else Path(table or SUBSTITUTE_DAY)
        self.data_files = (source.path if isinstance(source, Sheet) else source,)
        if isinstance(plant, str | PathLike):
            self.data_files += (Path(plant),)
        stated, remarks = read_plant({} if plant is None else plant), Remarks()
        day = read_day(source, date, columns, stated.get("currency"), remarks)
        self.plant = Plant(stated, assumptions, day, remarks)
        self.day, self.currency = self.plant.curves, self.plant.currency
        self.day_name, self._clock = day.name, day.clock
        self.notes = [*remarks.notes, self.plant.in_words()]
        for doubt in remarks.doubts:
            warn(doubt)
        self._site, self._anchor = self.plant.site, None
        self._packed = model.packed(self._site)
        if model.has_grid_limit(self._site):
            from swarmfront.problems.microgrid.supply import feasible_schedule

            anchor = feasible_schedule(self._site, day.clock)
            self._anchor = model.repair(anchor[None], self._packed)[0]
        self._fronts: dict[int, ExactFront] = {}
        storage, generators = self._site.storage_power, self._site.generators["power"]
        xl = np.repeat([-storage, *np.zeros_like(generators)], HOURS)
        super().__init__(None, xl, np.repeat([storage, *generators], HOURS), n_obj=2)

    @property
    def has_constraints(self) -> bool:
        return True

    def arguments(self) -> dict[str, Any]:
        site, hours, first = self._site, self._site.hours, self._site.generators[0]
        parts = [hours["surplus"], hours["buy"], hours["sell"], first["ceiling"]]
        parts += [site.renewable_upkeep, site.lowest, site.highest, site.start, first["ramp"]]
        equipment = [
            [site.storage_power, site.charging, site.discharging, site.storage_upkeep],
            [site.import_limit, site.export_limit, site.grid_treatment],
        ]
        for each in site.generators:
            fields = "power", "fuel_price", "efficiency", "upkeep", "treatment"
            equipment.append([each[field] for field in fields])
        # With the paper's equipment, the hash is the one in checkpoints and logs of version 0.2.
        if equipment != _PAPER_EQUIPMENT or model.may_curtail(site):
            parts += [*equipment, hours["renewable"]]
            parts += [site.generators["ramp"], site.generators["ceiling"]]
        rounded = [np.round(part, 9).tolist() for part in parts]
        return {"hash of the day and the plant": digest(repr(rounded))}

    def exact_front(self, n_points: int | None = None) -> "ExactFront":
        """Schedules, costs and error bound, from one mixed-integer program for each point."""
        from swarmfront.problems.microgrid.exact import exact_front

        n_points = whole("n_points", FRONT_POINTS if n_points is None else n_points, 2, 10_000)
        if n_points not in self._fronts:
            self._fronts[n_points] = exact_front(self._site, n_points, self.mend_rows)
        return self._fronts[n_points]

    def pareto_front(self, n_points: int | None = None) -> Floats:
        return self.exact_front(n_points).F.copy()

    def schedule(self, x: ArrayLike, detailed: bool = False) -> "pd.DataFrame":
        """One schedule by the hour. Storage is positive when charging, the grid when buying.

        If `detailed`, each direction has its own column, and each hour its prices and costs.
        """
        import pandas as pd

        if np.shape(x) != (self.n_var,):
            raise ValueError(f"x must have shape ({self.n_var},), not {np.shape(x)}")
        columns = schedules.in_detail if detailed else schedules.in_brief
        return pd.DataFrame(columns(self.plant, self._clock, np.reshape(x, (-1, HOURS))))

    def own_scores(self, F: Floats, reference: Floats) -> dict[str, float]:
        found, exact = (float(moocore.hypervolume(A / CORNER, ref=[1, 1])) for A in (F, reference))
        gap = float(moocore.epsilon_additive(F, ref=reference))
        return {"hv": found, "gap_hv": exact - found, "gap_rmb": gap}

    def mend_rows(self, X: Floats) -> Floats:
        mended = model.repair(X, self._packed)
        if self._anchor is None:
            return mended
        return grid_limits.repair(mended, self._packed, self._anchor)

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        return model.assess(X, self._packed)


def build(
    name: str, n_obj: int | None, n_var: int | None, transform: str | None, **assumptions: Any
) -> Problem:
    problem = Microgrid(**assumptions)
    if transform is not None or n_obj not in (None, 2) or n_var not in (None, problem.n_var):
        raise ValueError(
            f"{name} has 2 objectives and {problem.n_var} variables, and takes no transform"
        )
    return problem
