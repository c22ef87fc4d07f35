"""The record of config/outside.yaml's studies, which need other packages and over an hour."""

import statistics
from functools import cache

import numpy as np
import pandas as pd

from swarmfront.engine.registry import ALGORITHMS
from swarmfront.experiment.committed import OUTSIDE
from swarmfront.experiment.record import Record, committed_record
from swarmfront.experiment.statistics import outcomes
from swarmfront.replication.advice import CASE, FLOOR
from swarmfront.replication.papers import papers

TUNING, CONTEST, HELD_OUT, MOVED = STUDIES = "tuning", "contest", "held-out", "moved"
MATCHES = ("five", "outside"), ("outside", "five"), ("auto", "five")
NOTHING_FEASIBLE, RESOLUTION = 1e9, 1e-3  # as shortfalls


def runs_in(record: Record) -> pd.DataFrame:
    """Return a row for each run."""
    rows = []
    for cell in record.cells.values():
        problem, n_obj, algorithm, _ = cell.key
        case = cell.family, problem, n_obj, cell.budget
        for seed, shortfall in zip(cell.seeds, cell.scores["shortfall"]):
            rows.append((*case, algorithm, cell.pop_size, seed, shortfall))
    return pd.DataFrame(rows, columns=[*CASE, "algorithm", "pop_size", "seed", "shortfall"])


@cache
def recorded(study: str) -> pd.DataFrame:
    return runs_in(committed_record(study, OUTSIDE))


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


def medians_of(study: str) -> pd.DataFrame:
    """A row for each problem and budget, and a column for each method; NaN where it did not run."""
    return median_shortfalls(recorded(study)).unstack("algorithm")


def is_entrant(name: str) -> bool:
    return name not in ALGORITHMS


@cache
def standings() -> pd.DataFrame:
    """Mean ranks among the methods that ran, and the cases lost to random search."""
    parts = []
    for study in (CONTEST, HELD_OUT):
        for budget, table in medians_of(study).groupby("budget"):
            table = table.dropna(axis=1, how="all")
            columns = {
                "mean_rank": table.rank(axis=1).mean(),
                "problems": table.count(),
                "first_on": table.eq(table.min(axis=1), axis=0).sum(),
                "behind_random": table.gt(table[FLOOR], axis=0).sum(),
            }
            part = pd.DataFrame(columns).sort_values("mean_rank").reset_index()
            parts.append(part.assign(place=part.mean_rank.rank(method="min").astype(int)))
            parts[-1].insert(0, "budget", budget)
            parts[-1].insert(0, "study", study)
    return pd.concat(parts, ignore_index=True)


def evaluations_to_reach(curve: pd.Series, target: float) -> float:
    """From shortfalls by budget, with both on log scales; 0 or infinity beyond the budgets."""
    best = np.minimum.accumulate(np.minimum(curve.to_numpy(), NOTHING_FEASIBLE))
    target = min(target, NOTHING_FEASIBLE)
    if target > best[0]:
        return 0.0
    if target < best[-1]:
        return np.inf
    after = int((best > target).sum())
    if after == 0:
        return float(curve.index[0])
    floor = min(0.0, best[-1]) - RESOLUTION  # a run can beat its reference
    high, low, wanted = np.log(np.array([best[after - 1], best[after], target]) - floor)
    first, second = curve.index[after - 1 : after + 1]
    return float(first * (second / first) ** ((high - wanted) / (high - low)))


@cache
def distances() -> pd.DataFrame:
    """The evaluations that one side needs for the quality that another has at a budget.

    Each side enters its best method on each problem. The median over the problems is given.
    """
    five, rows = [paper.proposed for paper in papers().values()], []
    for study in (CONTEST, HELD_OUT):
        table = medians_of(study)
        outside = list(filter(is_entrant, table.columns))
        sides = {"five": five, "outside": outside, "auto": ["auto"]}
        best = pd.DataFrame({side: table[names].min(axis=1) for side, names in sides.items()})
        for _, own in best.groupby(["problem", "n_obj"]):
            own = own.droplevel(CASE[:-1]).sort_index()
            for budget, quality in own.iterrows():
                needs = {
                    f"{side}_for_{other}": evaluations_to_reach(own[side], quality[other])
                    for side, other in MATCHES
                }
                is_behind = quality.five > quality.outside
                rows.append({"study": study, "budget": budget, "behind": is_behind} | needs)
    cases = pd.DataFrame(rows).groupby(["study", "budget"])
    counts = cases.behind.agg(problems="size", five_behind="sum")
    needed = cases[[f"{side}_for_{other}" for side, other in MATCHES]]
    # Not the mean of two, since either may lie beyond the budgets.
    return counts.join(needed.agg(statistics.median_high).round()).reset_index()


def moved() -> pd.DataFrame:
    """Each transform's mean of the median shortfalls, and the problems that it makes differ."""
    runs, rows = recorded(MOVED), []
    names = runs.problem.str.partition("-")
    runs = runs.assign(base=names[0], transform=names[2].replace("", "plain"))
    for (algorithm, budget), own in runs.groupby(["algorithm", "budget"]):
        samples = own.groupby(["transform", "base"], sort=False).shortfall.agg(list).map(np.array)
        for transform in own["transform"].unique():
            pairs = list(zip(samples[transform], samples["plain"]))
            changes = outcomes(pairs)
            mean = np.mean([np.median(changed) for changed, _ in pairs])
            counts = len(pairs), changes.count(-1), changes.count(1)
            rows.append((algorithm, budget, transform, mean, *counts))
    columns = ["algorithm", "budget", "transform", "shortfall", "problems", "worse", "better"]
    return pd.DataFrame(rows, columns=columns)
