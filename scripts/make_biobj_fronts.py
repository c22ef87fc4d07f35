"""Compute the reference sets of the audit's sample of bbob-biobj.

    ./run python scripts/make_biobj_fronts.py

Everything that long runs of three algorithms evaluate is pooled, and thinned as the designs'
reference sets are. A file holds objective values.
"""

import moocore
import numpy as np
from make_design_fronts import spread_order

import swarmfront as sf
from swarmfront.experiment.config import read_yaml
from swarmfront.experiment.layout import WORKFLOW
from swarmfront.problems.biobj import FRONTS

POINTS = 500
ALGORITHMS, SEED = ("nsga2", "moead", "momsa"), 2001


def write_front(name: str, n_var: int, instance: int) -> None:
    problem = sf.get_problem(name, n_var=n_var, instance=instance)
    problem.keeps_everything = True
    runs = (sf.minimize(problem, a, seed=SEED, evaluations=60_000, snapshots=0) for a in ALGORITHMS)
    F = moocore.filter_dominated(np.concatenate([run.F for run in runs]))
    ideal, nadir = problem.ideal_and_nadir(F)
    order = spread_order((F - ideal) / (nadir - ideal))[:POINTS]
    FRONTS.mkdir(exist_ok=True)
    np.savetxt(FRONTS / f"{name}-{instance}-{n_var}.csv", F[order], "%.10g", ",")


if __name__ == "__main__":
    blocks = read_yaml(WORKFLOW / "config/audit.yaml")["studies"]["audit"]["blocks"]
    for entry in blocks["biobj-large"]["problems"]:
        write_front(entry["name"], entry["n_var"], entry["arguments"]["instance"])
