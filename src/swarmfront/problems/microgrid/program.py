"""A site's schedules as a mixed-integer linear program."""

import math
from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, OptimizeResult, milp

from swarmfront.problems.microgrid import model
from swarmfront.problems.microgrid.model import HOURS
from swarmfront.support.jit import Floats

# The fuel curve is concave up to about half the rated power, and convex from there. Only the
# concave segments need binary variables: the convex ones fill in order by themselves.
CONCAVE = [0, 0.06, 0.16, 0.3]
SHARES = np.array([*CONCAVE, *np.linspace(0.46, 1, 10)])
RELATIVE_GAP = 1e-3
# Several curved generators can take hours to prove the last digit. Unlike a limit on the time,
# this gives the same result on every machine.
MAX_NODES = 50


def is_curved(generator: Any) -> bool:
    return bool(generator["efficiency"] == model.PAPER_CURVE)


def chords(generator: Any) -> tuple[Floats, Floats]:
    """The powers between which its fuel cost is taken as straight, and the costs there."""
    powers = generator["power"] * (SHARES if is_curved(generator) else np.array([0.0, 1.0]))
    return powers, np.array([model.fuel_cost(power, generator) for power in powers])


class Program:
    """Each quantity is a matrix that maps the variables to its 24 hourly values.

    With `may_fail`, load may go `unserved`, and the battery may end `depleted`.
    """

    def __init__(self, site: model.Site, may_fail: bool = False) -> None:
        surplus, renewable, buy, sell = (site.hours[name] for name in model.HOUR.names or ())
        segments = [len(chords(generator)[0]) - 1 for generator in site.generators]
        curved = sum(map(is_curved, site.generators))
        blocks = 4 + sum(segments) + 2 + curved * len(CONCAVE)
        blocks += (1 if model.may_curtail(site) else 0) + (2 if may_fail else 0)
        unused = iter(np.eye(blocks * HOURS).reshape(blocks, HOURS, -1))
        upper = np.ones(blocks * HOURS)

        def variable(most: float | Floats = 1.0) -> Floats:
            quantity = next(unused)
            upper[quantity.argmax(axis=1)] = most
            return quantity

        charge, discharge = variable(np.inf), variable(np.inf)
        bought, sold = variable(site.import_limit), variable(site.export_limit)
        # For each generator, the used share of each fuel segment.
        filled = [np.array([variable() for _ in range(count)]) for count in segments]
        charging, buying = variable(), variable()
        nothing = np.zeros_like(charge)
        spilled = variable(renewable) if model.may_curtail(site) else nothing
        self.unserved = variable(renewable - surplus) if may_fail else nothing
        self.depleted = (variable(np.inf) if may_fail else nothing)[-1]

        outputs, generator_rows, order_rows = [], [], []
        upkeep, fuel = site.storage_upkeep * (charge + discharge), nothing
        emitted, binary = site.grid_treatment * bought, charging
        for generator, shares in zip(site.generators, filled):
            output, cost = (np.tensordot(np.diff(ends), shares, 1) for ends in chords(generator))
            outputs.append(output)
            upkeep, fuel = upkeep + generator["upkeep"] * output, fuel + cost
            emitted = emitted + generator["treatment"] * output
            generator_rows += [
                (output, 0, generator["ceiling"]),  # Eq. 38
                (np.diff(output, axis=0), -generator["ramp"], generator["ramp"]),  # Eq. 39
            ]
            if is_curved(generator):
                full = [variable() for _ in CONCAVE]
                order_rows += _in_order(shares, full)
                binary = binary + sum(full)

        supply = bought - sold + sum(outputs) + discharge - charge - spilled + self.unserved
        gained = np.cumsum(site.charging * charge - discharge / site.discharging, axis=0)
        power = site.storage_power
        trade = np.abs(surplus) + power + site.generators["power"].sum()
        rows = [
            (supply, -surplus, -surplus),  # Eq. 37
            (charge - power * charging, -np.inf, 0),  # Eq. 28
            (discharge + power * charging, -np.inf, power),
            (bought - trade[:, None] * buying, -np.inf, 0),  # Eq. 35
            (sold + spilled + trade[:, None] * buying, -np.inf, trade),
            *generator_rows,
            (gained, site.lowest - site.start, site.highest - site.start),  # Eq. 40
            (gained[-1:] + self.depleted, 0, np.inf),
            *order_rows,
        ]
        self.constraints = [LinearConstraint(*row) for row in rows]
        self.bounds = Bounds(0, upper)
        # Buying only to sell or to curtail needs forbidding only in the hours in which it pays.
        self.whole = binary.sum(axis=0) + (np.maximum(sell, 0) > buy) @ buying
        self.operating = (upkeep + fuel).sum(axis=0) + buy @ bought - sell @ sold
        self.treatment = emitted.sum(axis=0)
        self.exchanged = (charge + discharge + bought + sold + spilled).sum(axis=0)
        self._schedule = np.vstack([charge - discharge, *outputs])
        self._options: dict[str, Any] = {"mip_rel_gap": RELATIVE_GAP}
        if curved > 1:
            self._options["node_limit"] = MAX_NODES

    def solve(self, objective: Floats, limited: Floats, limit: float | Floats) -> OptimizeResult:
        """Minimise one quantity, while another stays at or below a limit."""
        constraints = [*self.constraints, LinearConstraint(limited, -np.inf, limit)]
        # The node limit may end the search before it has found any schedule.
        for options in (self._options, {"mip_rel_gap": 1.0}):
            solution = milp(
                objective,
                constraints=constraints,
                integrality=self.whole,
                bounds=self.bounds,
                options=dict(options),
            )
            if solution.x is not None:
                return solution
        raise RuntimeError(f"the microgrid's program has no solution: {solution.message}")

    def schedule(self, solution: OptimizeResult) -> Floats:
        return np.array(list(map(math.fsum, self._schedule * solution.x)))


def _in_order(shares: Floats, full: list[Floats]) -> list[tuple[Floats, float, float]]:
    """A segment is used only once the one before it is full."""
    rows: list[tuple[Floats, float, float]] = []
    for s, flag in enumerate(full):
        rows += [(shares[s] - flag, 0, np.inf), (flag - shares[s + 1], 0, np.inf)]
    return rows + [(full[-1] - convex, 0, np.inf) for convex in shares[len(full) + 1 :]]
