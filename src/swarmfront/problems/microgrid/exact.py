"""The microgrid's front by an ε-constraint sweep of mixed-integer linear programs."""

import math
from typing import NamedTuple

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, OptimizeResult, milp

from swarmfront.operators.dominance import non_dominated
from swarmfront.problems.microgrid import model
from swarmfront.problems.microgrid.day import HOURS
from swarmfront.support.jit import Floats

# The fuel curve is concave up to about half the rated power, and convex from there. Only the
# concave segments need binary variables: the convex ones fill in order by themselves.
CONCAVE = [0, 0.06, 0.16, 0.3]
BREAKPOINTS = model.TURBINE_POWER * np.array([*CONCAVE, *np.linspace(0.46, 1, 10)])
RELATIVE_GAP = 1e-3
TIE_BREAK = 1e-4  # the weight of treatment beside operating cost; it excludes weak optima
# The solver's path follows the last digit of its input, and BLAS sums in an order that depends on
# the CPU. So sums that feed it are exact, and what it returns is rounded.
DECIMALS = 6


class ExactFront(NamedTuple):
    X: Floats  # schedules, cheapest first
    F: Floats  # their costs in the true model
    bound: float  # no schedule that is as clean as one of these is cheaper by more RMB than this


def exact_front(site: model.Site, n_points: int) -> ExactFront:
    program = _Program(site)
    cleanest = round(program.solve(program.treatment, np.inf).fun, DECIMALS)
    objective = program.operating + TIE_BREAK * program.treatment
    solutions = [program.solve(objective, np.inf)]
    dirtiest = round(math.fsum(solutions[0].x * program.treatment), DECIMALS)
    limits = np.linspace(dirtiest, cleanest, n_points)[1:]
    solutions += [program.solve(objective, limit + 1e-6) for limit in limits]
    X = np.array([list(map(math.fsum, program.schedule * solution.x)) for solution in solutions])
    X = model.repair(X.round(DECIMALS), site)  # rounding may have crossed a limit
    F, CV = model.assess(X, site)
    # The solver proves a floor for the chords; the true curve lies at most this far below them.
    slack = np.count_nonzero(site.ceiling) * _chord_excess()
    proven = np.array([solution.mip_dual_bound for solution in solutions])
    floor = proven + site.renewable_upkeep - TIE_BREAK * F[:, 1] - slack
    rows = non_dominated(F.round(4), CV, True)
    rows = rows[np.argsort(F[rows, 0])]
    return ExactFront(X[rows], F[rows], round(float((F[:, 0] - floor).max()), DECIMALS))


def _chord_excess() -> float:
    power = np.linspace(0, model.TURBINE_POWER, 6501)
    fuel = np.vectorize(model.fuel_cost)
    return float((np.interp(power, BREAKPOINTS, fuel(BREAKPOINTS)) - fuel(power)).max())


class _Program:
    """Each quantity is a matrix that maps the variables to its 24 hourly values."""

    def __init__(self, site: model.Site) -> None:
        segments = len(BREAKPOINTS) - 1
        blocks = 4 + segments + 2 + len(CONCAVE)
        quantities = np.eye(blocks * HOURS).reshape(blocks, HOURS, -1)
        charge, discharge, bought, sold = quantities[:4]
        filled = quantities[4 : 4 + segments]  # the used share of each fuel segment
        charging, buying, *full = quantities[4 + segments :]
        turbine = np.tensordot(np.diff(BREAKPOINTS), filled, 1)
        fuel = np.tensordot(np.diff([model.fuel_cost(power) for power in BREAKPOINTS]), filled, 1)
        gained = np.cumsum(model.CHARGING * charge - discharge / model.DISCHARGING, axis=0)
        power, trade = (
            model.STORAGE_POWER,
            np.abs(site.surplus) + model.STORAGE_POWER + model.TURBINE_POWER,
        )
        rows = [
            (bought - sold + turbine + discharge - charge, -site.surplus, -site.surplus),  # Eq. 37
            (charge - power * charging, -np.inf, 0),  # Eq. 28
            (discharge + power * charging, -np.inf, power),
            (bought - trade[:, None] * buying, -np.inf, 0),  # Eq. 35
            (sold + trade[:, None] * buying, -np.inf, trade),
            (turbine, 0, site.ceiling),  # Eq. 38
            (np.diff(turbine, axis=0), -site.ramp, site.ramp),  # Eq. 39
            (gained, site.lowest - site.start, site.highest - site.start),  # Eq. 40
            (gained[-1:], 0, np.inf),
        ]
        for s, flag in enumerate(full):  # a segment is used only once the one before it is full
            rows += [(filled[s] - flag, 0, np.inf), (flag - filled[s + 1], 0, np.inf)]
        rows += [(full[-1] - convex, 0, np.inf) for convex in filled[len(CONCAVE) + 1 :]]
        self.constraints = [LinearConstraint(*row) for row in rows]
        upper = np.ones((blocks, HOURS))
        upper[:4] = np.inf
        self.bounds = Bounds(0, upper.ravel())
        # Buying and selling at once only pays, and so needs forbidding, where selling is dearer.
        self.whole = (charging + sum(full)).sum(axis=0) + (site.sell > site.buy) @ buying
        upkeep = model.STORAGE_UPKEEP * (charge + discharge) + model.TURBINE_UPKEEP * turbine
        self.operating = (upkeep + fuel).sum(axis=0) + site.buy @ bought - site.sell @ sold
        self.treatment = (model.TURBINE_TREATMENT * turbine + model.GRID_TREATMENT * bought).sum(0)
        self.schedule = np.vstack([charge - discharge, turbine])

    def solve(self, objective: Floats, treatment_limit: float) -> OptimizeResult:
        limit = LinearConstraint(self.treatment, -np.inf, treatment_limit)
        solution = milp(
            objective,
            constraints=[*self.constraints, limit],
            integrality=self.whole,
            bounds=self.bounds,
            options={"mip_rel_gap": RELATIVE_GAP},
        )
        if not solution.success:
            raise RuntimeError(f"the microgrid's program has no solution: {solution.message}")
        return solution
