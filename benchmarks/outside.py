"""The advice on problems outside the audit: `./run python benchmarks/outside.py`.

Each is run as in the audit, and scored against the pooled front of all runs.
"""

import warnings
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
from pymoo.problems import get_problem as pymoo_problem
from scipy.stats import spearmanr

import swarmfront as sf
from swarmfront.engine.registry import ALGORITHMS
from swarmfront.experiment.measures import Volumes, pooled_reference

BUDGETS, SEEDS = (1000, 10_000), (1, 2, 3)
# The next member of each group of bbob-biobj whose two objectives are of one kind.
CASES = [
    ("bbob-biobj", f"biobj{f}", {"n_var": n})
    for f, n in zip((2, 20, 36, 47, 53), (3, 10, 40, 3, 10))
]
CASES += [("WFG", f"wfg{number}", {"n_var": 12, "n_obj": 3}) for number in (1, 2, 4, 6, 9)]
CASES += [("constrained", name, {}) for name in ("osy", "tnk", "bnh", "ctp2", "mw3")]


def ranks_on(case: tuple[str, str, dict]) -> pd.DataFrame:
    group, name, shape = case
    warnings.simplefilter("ignore")
    problem = (sf.get_problem if group == "bbob-biobj" else pymoo_problem)(name, **shape)
    fronts = {}
    for budget in BUDGETS:
        for algorithm in ALGORITHMS:
            runs = (
                sf.minimize(problem, algorithm, seed=seed, evaluations=budget) for seed in SEEDS
            )
            fronts[budget, algorithm] = [run.F[run.CV <= 0] for run in runs]
    pool = pooled_reference([F for runs in fronts.values() for F in runs])
    volumes = Volumes(pool, pool.min(axis=0), pool.max(axis=0))
    medians = {
        key: np.median(np.nan_to_num([volumes.scores(F)["shortfall"] for F in runs], nan=np.inf))
        for key, runs in fronts.items()
    }
    return pd.Series(medians).unstack().rank(axis=1).assign(group=group)


if __name__ == "__main__":
    advised = pd.read_csv(
        Path(__file__).parents[1] / "paper/tables/advice.csv", index_col=0
    ).mean_rank
    with ProcessPoolExecutor() as workers:
        ranks = pd.concat(workers.map(ranks_on, CASES)).groupby("group").mean()
    ranks.loc["all"] = ranks.mean()
    print("| Problems | Spearman with `mean_rank` | The three best there |\n|---|---|---|")
    for group, own in ranks.iterrows():
        best = ", ".join(f"`{name}` {rank:.1f}" for name, rank in own.nsmallest(3).items())
        print(f"| {group} | {spearmanr(own, advised[own.index]).statistic:.2f} | {best} |")
