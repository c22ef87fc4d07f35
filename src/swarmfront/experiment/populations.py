"""The populations that `pop_size: tuned` stands for. The study `tuning` chose them."""

import csv
from functools import cache

from swarmfront.experiment.layout import RECORDS

POPULATIONS = RECORDS / "outside/populations.csv"
SMALLEST, LARGEST = 10, 100  # of those that it tries


@cache
def _chosen() -> dict[tuple[str, int], int]:
    with POPULATIONS.open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(file)
        return {(row["algorithm"], int(row["budget"])): int(row["pop_size"]) for row in rows}


def tuned_population(algorithm: str, evaluations: int | None) -> int:
    budgets = [budget for name, budget in _chosen() if name == algorithm]
    if not budgets:
        raise ValueError(f"{algorithm} has no tuned population; give its block a pop_size")
    if evaluations not in budgets:
        raise ValueError(f"pop_size: tuned needs evaluations of {' or '.join(map(str, budgets))}")
    return _chosen()[algorithm, evaluations]
