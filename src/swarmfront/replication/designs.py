"""Our reference sets of the RE suite beside the best known."""

import math

import pandas as pd

from swarmfront.experiment.layout import WORKFLOW
from swarmfront.indicators.frame import Frame
from swarmfront.problems import CONSTRAINED_DESIGNS, DESIGNS, get_problem
from swarmfront.support.checks import known_keys

BEST_KNOWN = WORKFLOW / "config/best-known.csv"


def reference_sets() -> pd.DataFrame:
    best, rows = pd.read_csv(BEST_KNOWN, comment="#", index_col="problem").hypervolume, []
    known_keys(f"problem in {BEST_KNOWN.name}", best.index, DESIGNS + CONSTRAINED_DESIGNS)
    for name in DESIGNS + CONSTRAINED_DESIGNS:
        problem = get_problem(name)
        front = problem.pareto_front()
        assert front is not None
        ours, known = (
            Frame(front, *problem.ideal_and_nadir(front)).reference_volume,
            best.get(name, math.nan),
        )
        rows.append((name, problem.n_obj, problem.n_var, len(front), ours, known, ours / known))
    names = ["problem", "n_obj", "n_var", "points", "hypervolume", "best_known", "ratio"]
    return pd.DataFrame(rows, columns=names)
