"""The microgrid's front by an ε-constraint sweep of mixed-integer linear programs."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from tqdm import tqdm

from swarmfront.operators.dominance import non_dominated
from swarmfront.problems.microgrid import model
from swarmfront.problems.microgrid.program import Program, chords, is_curved
from swarmfront.support.jit import Floats

TIE_BREAK = 1e-4  # the weight of treatment beside operating cost; it excludes weak optima
# The solver's path follows the last digit of its input, and BLAS sums in an order that depends on
# the CPU. So sums that feed it are exact, and what it returns is rounded.
DECIMALS = 6
DECIMALS_AT_A_GRID_LIMIT = 9  # coarser powers would cross it by more than the tolerance


class ExactFront(NamedTuple):
    X: Floats  # schedules, cheapest first
    F: Floats  # their costs in the true model
    bound: float  # no schedule that is as clean as one of these is cheaper by more than this


def exact_front(site: model.Site, n_points: int, repair: Callable[[Floats], Floats]) -> ExactFront:
    program = Program(site)
    treatment = program.treatment
    cleanest = round(program.solve(treatment, treatment, np.inf).fun, DECIMALS)
    objective = program.operating + TIE_BREAK * treatment
    solutions = [program.solve(objective, treatment, np.inf)]
    dirtiest = round(math.fsum(solutions[0].x * treatment), DECIMALS)
    if dirtiest > cleanest:
        limits = np.linspace(dirtiest, cleanest, n_points)[1:]
        for limit in tqdm(limits, "exact front", leave=False, disable=None, delay=5):
            solutions.append(program.solve(objective, treatment, limit + 1e-6))
    X = np.array([program.schedule(solution) for solution in solutions])
    decimals = DECIMALS_AT_A_GRID_LIMIT if model.has_grid_limit(site) else DECIMALS
    X = repair(X.round(decimals))  # rounding may have crossed a limit
    F, CV = model.assess(X, model.packed(site))
    # The solver proves a floor for the chords; the true curves lie at most this far below them.
    slack = sum(np.count_nonzero(each["ceiling"]) * _chord_excess(each) for each in site.generators)
    proven = np.array([solution.mip_dual_bound for solution in solutions])
    floor = proven + site.renewable_upkeep - TIE_BREAK * F[:, 1] - slack
    rows = non_dominated(F.round(4), CV, True)
    rows = rows[np.argsort(F[rows, 0])]
    bound = max(0.0, round(float((F[:, 0] - floor).max()), DECIMALS))
    return ExactFront(X[rows], F[rows], bound)


def _chord_excess(generator: Any) -> float:
    if not is_curved(generator):
        return 0.0
    powers = np.linspace(0, generator["power"], 6501)
    fuel = [model.fuel_cost(power, generator) for power in powers]
    return float((np.interp(powers, *chords(generator)) - fuel).max())
