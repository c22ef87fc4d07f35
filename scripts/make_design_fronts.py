"""Compute the reference sets of the design problems.

    ./run python scripts/make_design_fronts.py [PROBLEM ...]

The fronts of long runs of three algorithms are pooled. Of the non-dominated ones, up to
1,000 are kept: the best in each objective, and then always the one that lies farthest from being
dominated by those before it. A file holds their variables, in that order.
"""

import sys
from concurrent.futures import ProcessPoolExecutor

import moocore
import numpy as np

import swarmfront as sf
from swarmfront.engine.result import Progress
from swarmfront.problems import CONSTRAINED_DESIGNS, DESIGNS
from swarmfront.problems.designs.problem import FRONTS
from swarmfront.support.jit import Floats

POINTS = 1000
ALGORITHMS, SEEDS = ("nsga2", "nsga3", "momsa"), (2001, 2002, 2003)
SETTINGS = {"pop_size": 400, "generations": 600, "snapshots": 0}


def pooled(problem: sf.Problem) -> Floats:
    """The fronts of every twentieth generation of every run."""
    found: list[Floats] = []

    def keep(now: Progress) -> None:
        if now.generation % 20 == 0:
            found.append(now.X)

    for algorithm in ALGORITHMS:
        for seed in SEEDS:
            sf.minimize(problem, algorithm, seed=seed, callback=keep, **SETTINGS)
    return np.unique(np.concatenate(found), axis=0)


def spread_order(F: Floats) -> list[int]:
    chosen = list(dict.fromkeys(F.argmin(axis=0).tolist()))
    lacking = np.min([np.linalg.norm(np.maximum(F[i] - F, 0), axis=1) for i in chosen], axis=0)
    while len(chosen) < POINTS and lacking.max() > 0:
        chosen.append(int(lacking.argmax()))
        lacking = np.minimum(lacking, np.linalg.norm(np.maximum(F[chosen[-1]] - F, 0), axis=1))
    return chosen


def write_front(name: str) -> None:
    problem = sf.get_problem(name)
    X = pooled(problem)
    F, CV = problem.assess_rows(X)
    sound = (CV == 0) & np.isfinite(F).all(axis=1)
    X, F = X[sound], F[sound]
    best = moocore.is_nondominated(F)
    ideal, nadir = problem.ideal_and_nadir(F[best])
    if name in DESIGNS:  # the suite's box is the region of interest
        best &= (ideal + 1.1 * (nadir - ideal) > F).all(axis=1)
    order = spread_order((F[best] - ideal) / (nadir - ideal))
    rows = (",".join(map(repr, x)) for x in X[best][order].tolist())
    (FRONTS / f"{name}.csv").write_text("\n".join([*rows, ""]))


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        list(pool.map(write_front, sys.argv[1:] or DESIGNS + CONSTRAINED_DESIGNS))
