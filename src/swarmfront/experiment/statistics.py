"""Tests, ranks and intervals. A run whose score is undefined counts as the worst."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np
from scipy import stats

from swarmfront.indicators.definitions import indicator_named
from swarmfront.support.jit import Flags, Floats

ALPHA = 0.05
RESAMPLES = 4000


def loss(values: Floats, indicator: str) -> Floats:
    """The values so that smaller is better."""
    return indicator_named(indicator).direction.loss(values)


def compare(a: Floats, b: Floats) -> tuple[float, float]:
    """The two-sided rank-sum p, and Vargha and Delaney's A: the chance that a is the smaller."""
    ranks = np.unique(np.concatenate([a, b]), return_inverse=True)[1]
    smaller = ((a[:, None] < b).sum() + (a[:, None] == b).sum() / 2) / (len(a) * len(b))
    return _p_value(tuple(sorted(ranks[: len(a)])), tuple(sorted(ranks[len(a) :]))), float(smaller)


@cache
def _p_value(a: tuple[int, ...], b: tuple[int, ...]) -> float:
    return 1.0 if len({*a, *b}) == 1 else float(stats.mannwhitneyu(a, b).pvalue)


def holm(p_values: Sequence[float]) -> Flags:
    """Which stay significant under Holm's correction."""
    p = np.array(p_values, dtype=float)
    order = np.argsort(p, kind="stable")
    significant = np.empty(len(p), bool)
    significant[order] = np.logical_and.accumulate(p[order] * np.arange(len(p), 0, -1) <= ALPHA)
    return significant


def outcomes(pairs: Sequence[tuple[Floats, Floats]]) -> list[int]:
    """For a family of pairs: 1 where the first is significantly smaller, -1 larger, else 0."""
    tests = [compare(a, b) for a, b in pairs]
    significant = holm([p for p, _ in tests])
    return [int(np.sign(A - 0.5)) * bool(flag) for (_, A), flag in zip(tests, significant)]


def statistic(name: str, values: Floats, indicator: str) -> Floats:
    """A paper's summary of the runs along the last axis."""
    direction = indicator_named(indicator).direction
    if name == "best":
        return direction.best(values)
    if name == "worst":
        return direction.worst(values)
    if name in ("std", "variance"):
        if values.shape[-1] < 2:
            return np.full(values.shape[:-1], np.nan)
        return values.var(axis=-1, ddof=1) ** (0.5 if name == "std" else 1)
    return {"mean": np.mean, "median": np.median}[name](values, axis=-1)  # type: ignore[operator]


def prediction_interval(
    name: str, values: Floats, indicator: str, runs: int
) -> tuple[float, float]:
    """Where 95% of repeated experiments of `runs` runs would put the statistic.

    The first resampling stands for our ignorance of the distribution, the second for the repeat.
    """
    rng = np.random.default_rng(0)
    worlds = rng.choice(values, (RESAMPLES, len(values)))
    repeats = np.take_along_axis(worlds, rng.integers(len(values), size=(RESAMPLES, runs)), 1)
    low, high = np.quantile(statistic(name, repeats, indicator), [ALPHA / 2, 1 - ALPHA / 2])
    return float(low), float(high)


def friedman(medians: Floats) -> tuple[Floats, float, float]:
    """For problems × algorithms: mean ranks, Friedman's p, and Nemenyi's critical difference."""
    n, k = medians.shape
    ranks = stats.rankdata(medians, axis=1)
    if n < 2 or k < 3 or not np.ptp(ranks):
        return ranks.mean(axis=0), math.nan, math.nan
    q = stats.studentized_range.ppf(1 - ALPHA, k, np.inf) / math.sqrt(2)
    p = stats.friedmanchisquare(*ranks.T).pvalue
    return ranks.mean(axis=0), float(p), float(q * math.sqrt(k * (k + 1) / (6 * n)))
