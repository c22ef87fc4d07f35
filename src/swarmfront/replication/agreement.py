"""How well our means agree with the published ones, beside what chance would give.

docs/verdicts.md defines the measures, and docs/reconstruction.md the rule for an explanation.
"""

import warnings
import zlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import permutations

import numpy as np
import pandas as pd

from swarmfront.experiment.recipes import LITERAL
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import papers
from swarmfront.replication.published import Printed, distinct_means
from swarmfront.replication.reconstruction import reconstructed
from swarmfront.replication.summaries import CLOSE_FACTOR, is_close, mean_of
from swarmfront.support.jit import Floats

CALIBRATED, RECONSTRUCTED = "calibrated", "reconstructed"
PROTOCOLS = LITERAL, CALIBRATED, RECONSTRUCTED
DRAWS = 2000  # of seeds, and of shuffles
ORDER, SCALE, NOTHING = "explains the order", "mends the scale", "explains nothing"

Runs = Mapping[Printed, Floats]  # our values behind each published mean, seed by seed
Means = Mapping[Printed, float]


def runs_under(evidence: Evidence, paper: str, protocol: str) -> dict[Printed, Floats]:
    view = reconstructed(evidence, paper)
    if protocol == CALIBRATED:
        return {printed: view.printed.sample(printed).values for printed in distinct_means(paper)}
    chosen = view.recipes.reading(LITERAL) if protocol == LITERAL else None
    return {printed: view.sample(printed, chosen).values for printed in distinct_means(paper)}


def means_of(runs: Runs) -> dict[Printed, float]:
    return {printed: mean_of(values) for printed, values in runs.items()}


@cache
def agreement(evidence: Evidence) -> pd.DataFrame:
    rows = []
    for paper in (*papers(), "all"):
        for protocol in PROTOCOLS:
            runs: dict[Printed, Floats] = {}
            for key in papers() if paper == "all" else [paper]:
                runs |= runs_under(evidence, key, protocol)
            rows.append({"paper": paper, "protocol": protocol} | measures(runs))
    return pd.DataFrame(rows)


def measures(runs: Runs) -> dict[str, float]:
    means, published = means_of(runs), np.array([printed.number for printed in runs])
    ours = np.array([list(means.values())])
    resampled = np.column_stack([_resampled(printed, values) for printed, values in runs.items()])
    order_low, order_high = np.quantile(_order(resampled, list(runs)), [0.025, 0.975])
    factor_high = np.quantile(_factor(resampled, published), 0.975, method="higher")
    return {
        "close": close_count(means),
        "means": len(means),
        "chance": chance_count(means),
        "factor": float(_factor(ours, published)[0]),
        "order": float(_order(ours, list(runs))[0]),
        **_wins(means),
        "order_low": order_low,
        "order_high": order_high,
        "order_by_chance": np.quantile(_order(_shuffled(ours[0], list(runs)), list(runs)), 0.95),
        "factor_high": factor_high,
    }


def close_count(values: Mapping[Printed, float]) -> int:
    return sum(is_close(ours, printed) for printed, ours in values.items())


def chance_count(values: Mapping[Printed, float], among: Iterable[Printed] | None = None) -> float:
    """The mean of `close_count` over all shuffles among the algorithms of each problem.

    With `among`, only those published values are counted.
    """
    counted, total = set(values if among is None else among), 0.0
    for group in rows_of(values):
        for printed in counted.intersection(group):
            total += sum(is_close(values[other], printed) for other in group) / len(group)
    return round(total, 9)


def order_share(means: Mapping[Printed, float]) -> float:
    return float(_order(np.array([list(means.values())]), list(means))[0])


def rows_of(published: Iterable[Printed]) -> list[list[Printed]]:
    """The values that stand side by side: of one problem, indicator, statistic and budget."""
    groups = defaultdict(list)
    for row in published:
        budget = row.variant if row.variant.startswith("iterations=") else ""
        groups[row.paper, row.instance, row.indicator, row.statistic, budget].append(row)
    return list(groups.values())


def standing_of_recipe(evidence: Evidence, paper: str) -> str:
    table = agreement(evidence).set_index(["paper", "protocol"])
    return explanation(table.loc[paper, CALIBRATED], table.loc[paper, RECONSTRUCTED])


def explanation(before: Mapping[str, float], after: Mapping[str, float]) -> str:
    found = []
    if after["order_low"] > max(before["order"], after["order_by_chance"]):
        found.append(ORDER)
    if after["factor_high"] < min(before["factor"], CLOSE_FACTOR):
        found.append(SCALE)
    return " and ".join(found) or NOTHING


def _pairs(published: list[Printed]) -> np.ndarray:
    """Places of the better and the worse value. Where the print ties, it gives no order."""
    place = {printed: i for i, printed in enumerate(published)}
    candidates = (pair for group in rows_of(published) for pair in permutations(group, 2))
    pairs = [(a, b) for a, b in candidates if a.direction.is_better(a.number, b.number)]
    return np.array([(place[a], place[b]) for a, b in pairs], dtype=int).reshape(-1, 2)


def _order(means: Floats, published: list[Printed]) -> Floats:
    """For each row of means. A tie of ours counts half, and an undefined mean nothing."""
    columns = [printed.direction.loss(own) for printed, own in zip(published, means.T)]
    losses = np.where(np.isnan(means), np.nan, np.column_stack(columns))

    pairs = _pairs(published)
    better = losses[:, pairs[:, 0]]
    worse = losses[:, pairs[:, 1]]
    return ((better < worse) + 0.5 * (better == worse)).sum(axis=1) / max(1, len(pairs))


def _factor(means: Floats, published: Floats) -> Floats:
    with np.errstate(divide="ignore", invalid="ignore"):
        apart = np.maximum(means / published, published / means)
    apart = np.where(means == published, 1.0, np.where(apart > 0, apart, np.inf))
    return np.median(apart, axis=1)


def _resampled(printed: Printed, values: Floats) -> Floats:
    """Means of redrawn seeds. The indicators of one cell share the draws, as they share runs."""
    if not len(values):
        return np.full(DRAWS, np.nan)
    rng = np.random.default_rng(zlib.crc32(repr((printed.paper, printed.cell_key)).encode()))
    with warnings.catch_warnings(action="ignore"):  # all the drawn runs may lack a value
        return np.nanmean(values[rng.integers(len(values), size=(DRAWS, len(values)))], axis=1)


def _shuffled(means: Floats, published: list[Printed]) -> Floats:
    rng, place = np.random.default_rng(0), {printed: i for i, printed in enumerate(published)}
    draws = np.tile(means, (DRAWS, 1))
    for group in rows_of(published):
        columns = [place[printed] for printed in group]
        draws[:, columns] = rng.permuted(draws[:, columns], axis=1)
    return draws


def headline_rows(published: Iterable[Printed]) -> list[list[Printed]]:
    """Of each paper's headline indicator, without variants; the proposed algorithm first."""
    main = (r for r in published if r.indicator == papers()[r.paper].headline)
    groups = rows_of(row for row in main if not row.variant)
    return [sorted(group, key=lambda row: row.algorithm != row.proposed) for group in groups]


def is_win(row: list[Printed], own: Means, rivals: Means) -> bool:
    """Return whether the proposed algorithm, the row's first, has a better mean than all others."""
    proposed, *others = row
    return all(proposed.direction.is_better(own[proposed], rivals[other]) for other in others)


def _wins(means: Means) -> dict[str, float]:
    rows = headline_rows(means)
    published = {printed: printed.number for printed in means}

    ours = np.array([is_win(row, means, means) for row in rows])
    theirs = np.array([is_win(row, published, published) for row in rows])
    return {
        "wins": int(ours.sum()),
        "published_wins": int(theirs.sum()),
        "kept_wins": int((ours & theirs).sum()),
        "wins_by_chance": sum(1 / len(row) for row in rows),
    }
