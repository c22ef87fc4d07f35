"""Compute the reference sets of the audit's sample of bbob-biobj.

    ./run python scripts/make_biobj_fronts.py

Everything that long runs of three algorithms evaluate is pooled, and thinned as the designs'
reference sets are. A file holds objective values.
"""

import argparse
from pathlib import Path

import moocore
import numpy as np
from make_design_fronts import spread_order

import swarmfront as sf
from swarmfront.experiment.config import read_yaml
from swarmfront.experiment.layout import WORKFLOW
from swarmfront.problems.biobj import FRONTS

POINTS = 500
ALGORITHMS, SEED = ("nsga2", "moead", "momsa"), 2001


def write_front(name: str, n_var: int, instance: int, evaluations: int, folder: Path) -> None:
    problem = sf.get_problem(name, n_var=n_var, instance=instance)
    problem.keeps_everything = True
    problem.is_simulation = True  # The stored fronts come from MOEA/D's generational form.
    settings = {"seed": SEED, "evaluations": evaluations, "snapshots": 0}
    runs = (sf.minimize(problem, algorithm, **settings) for algorithm in ALGORITHMS)

    F = moocore.filter_dominated(np.concatenate([run.F for run in runs]))
    ideal, nadir = problem.ideal_and_nadir(F)
    order = spread_order((F - ideal) / (nadir - ideal))[:POINTS]
    np.savetxt(folder / f"{name}-{instance}-{n_var}.csv", F[order], "%.10g", ",")


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--evaluations", type=int, default=60_000, help="the budget of a run")
    parser.add_argument(
        "--output", type=Path, default=FRONTS, help="a folder; by default, the package's own"
    )
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    arguments.output.mkdir(parents=True, exist_ok=True)

    blocks = read_yaml(WORKFLOW / "config/audit.yaml")["studies"]["audit"]["blocks"]
    for entry in blocks["biobj-large"]["problems"]:
        instance = entry["arguments"]["instance"]
        write_front(
            entry["name"], entry["n_var"], instance, arguments.evaluations, arguments.output
        )


if __name__ == "__main__":
    main()
