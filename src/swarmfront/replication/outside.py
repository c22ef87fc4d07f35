"""The record of config/outside.yaml's studies, which need other packages and over an hour."""

from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from swarmfront.experiment.populations import POPULATIONS
from swarmfront.replication.advice import CASE, budget_of
from swarmfront.replication.evidence import Study
from swarmfront.support.text import read_csv, write_csv

TUNING, CONTEST, HELD_OUT, MOVED = STUDIES = "tuning", "contest", "held-out", "moved"
RECORD = POPULATIONS.parent


def write_outside_record(folder: Path, study: Study) -> None:
    rows = []
    for cell in study.family_cells:
        case = cell.family, *cell.key[:2], budget_of(cell)
        shortfalls = study.values(cell.key[:2], cell.key[2:], "shortfall")
        for seed, shortfall in zip(cell.seeds, shortfalls):
            rows.append((*case, cell.algorithm, cell.settings["pop_size"], seed, shortfall))
    runs = pd.DataFrame(rows, columns=[*CASE, "algorithm", "pop_size", "seed", "shortfall"])
    write_csv(folder / f"{study.name}.csv", runs)
    if study.name == TUNING:
        write_csv(folder / POPULATIONS.name, best_populations(runs))


@cache
def recorded(study: str) -> pd.DataFrame:
    """A row for each run."""
    return read_csv(RECORD / f"{study}.csv", ("family", "problem", "algorithm"))


def median_shortfalls(runs: pd.DataFrame, *keys: str) -> pd.Series:
    """A run without a feasible point counts as the worst."""
    runs = runs.assign(shortfall=runs.shortfall.fillna(np.inf))
    return runs.groupby([*CASE, "algorithm", *keys], sort=False).shortfall.median()


def best_populations(runs: pd.DataFrame) -> pd.DataFrame:
    """By mean rank among an algorithm's own sizes; of equal ones, the larger."""
    ranks = median_shortfalls(runs, "pop_size").groupby([*CASE, "algorithm"]).rank()
    means = ranks.groupby(["algorithm", "budget", "pop_size"]).mean().rename("mean_rank")
    ordered = means.reset_index().sort_values(["mean_rank", "pop_size"], ascending=[True, False])
    return ordered.drop_duplicates(["algorithm", "budget"]).sort_values(["algorithm", "budget"])
