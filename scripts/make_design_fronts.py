"""Compute the reference sets of the design problems.

    ./run python scripts/make_design_fronts.py [PROBLEM ...]

The fronts of long runs of three algorithms are pooled. Of the non-dominated ones, up to
1,000 are kept: the best in each objective, and then always the one that lies farthest from being
dominated by those before it. A file holds their variables, in that order.
"""

import argparse
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import moocore
import numpy as np

import swarmfront as sf
from swarmfront.engine.result import Progress
from swarmfront.problems import CONSTRAINED_DESIGNS, DESIGNS
from swarmfront.problems.designs.problem import FRONTS
from swarmfront.support.jit import Floats

POINTS = 1000
ALGORITHMS, SEEDS = ("nsga2", "nsga3", "momsa"), (2001, 2002, 2003)
KEPT_EVERY = 20  # generations


def pooled(problem: sf.Problem, pop_size: int, generations: int) -> Floats:
    """The fronts of every twentieth generation of every run."""
    settings = {"pop_size": pop_size, "generations": generations, "snapshots": 0}
    found: list[Floats] = []

    def keep(now: Progress) -> None:
        if now.generation % KEPT_EVERY == 0:
            found.append(now.X)

    for algorithm in ALGORITHMS:
        for seed in SEEDS:
            sf.minimize(problem, algorithm, seed=seed, callback=keep, **settings)
    return np.unique(np.concatenate(found), axis=0)


def spread_order(F: Floats) -> list[int]:
    chosen = list(dict.fromkeys(F.argmin(axis=0).tolist()))
    lacking = np.min([np.linalg.norm(np.maximum(F[i] - F, 0), axis=1) for i in chosen], axis=0)
    while len(chosen) < POINTS and lacking.max() > 0:
        chosen.append(int(lacking.argmax()))
        lacking = np.minimum(lacking, np.linalg.norm(np.maximum(F[chosen[-1]] - F, 0), axis=1))
    return chosen


def write_front(name: str, pop_size: int, generations: int, folder: Path) -> None:
    problem = sf.get_problem(name)
    X = pooled(problem, pop_size, generations)
    F, CV = problem.assess_rows(X)
    sound = (CV == 0) & np.isfinite(F).all(axis=1)
    X, F = X[sound], F[sound]
    best = moocore.is_nondominated(F)
    ideal, nadir = problem.ideal_and_nadir(F[best])
    if name in DESIGNS:  # the suite's box is the region of interest
        best &= (ideal + 1.1 * (nadir - ideal) > F).all(axis=1)
    order = spread_order((F[best] - ideal) / (nadir - ideal))
    rows = (",".join(map(repr, x)) for x in X[best][order].tolist())
    (folder / f"{name}.csv").write_text("\n".join([*rows, ""]))


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", metavar="PROBLEM", help="by default, all")
    parser.add_argument("--pop-size", type=int, default=400, help="the population size")
    parser.add_argument("--generations", type=int, default=600, help="the length of a run")
    parser.add_argument(
        "--output", type=Path, default=FRONTS, help="a folder; by default, the package's own"
    )
    return parser


def main() -> None:
    parser = argument_parser()
    arguments = parser.parse_args()
    if arguments.generations < KEPT_EVERY:
        parser.error(f"--generations must be at least {KEPT_EVERY}, or no front is kept")

    arguments.output.mkdir(parents=True, exist_ok=True)
    write = partial(
        write_front,
        pop_size=arguments.pop_size,
        generations=arguments.generations,
        folder=arguments.output,
    )
    with ProcessPoolExecutor() as pool:
        list(pool.map(write, arguments.problems or DESIGNS + CONSTRAINED_DESIGNS))


if __name__ == "__main__":
    main()
