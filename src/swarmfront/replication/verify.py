"""Recomputed scores against a record of earlier ones. docs/reviewers.md states the rules."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import stdtr
from scipy.stats import rankdata

from swarmfront.indicators.direction import Direction
from swarmfront.replication.condensed import CELL, DIGITS, HEAD, condensed
from swarmfront.support.jit import Flags, Floats

IDENTICAL, ROUNDED = "identical", "equal up to rounding"
SAME, DIFFERS = "statistically the same", "differs"
ROUNDING = 2 * 10.0 ** (1 - DIGITS)  # relative: two units of the last recorded digit
NOISE = 1e-12  # a smaller score is the rounding error of a zero
LARGE = 4.0  # a factor between medians; a tenfold damage stays above it, with the medians' scatter
DRIFT_LEVEL = 0.01  # over all algorithms and indicators together
SHIFT_LEVEL = 2e-4  # for one score that is large and apart; benchmarks/verify.py measures both
FEWEST = 4  # seeds, for a test


@dataclass(frozen=True)
class Change:
    """One indicator of one cell, seed by seed."""

    cell: tuple[str, ...]
    indicator: str
    old: Floats
    new: Floats

    @property
    def kept(self) -> Flags:
        return np.isclose(self.new, self.old, ROUNDING, NOISE, equal_nan=True)

    @cached_property
    def ranked(self) -> tuple[Floats, Floats]:
        """New and old, with what rounding alone tells apart made equal."""
        new, old = (
            Direction.SMALLER.loss([float(f"{v:.4g}") for v in side.round(12)])
            for side in (self.new, self.old)
        )
        return new, old

    @property
    def is_large(self) -> bool:
        low, high = sorted(abs(float(np.median(side))) for side in self.ranked)
        return high > LARGE * low

    @property
    def is_apart(self) -> bool:
        new, old = self.ranked
        return bool(new.min() > old.max() or new.max() < old.min())

    @property
    def is_rescaled(self) -> bool:
        """Every seed moved by one factor. Other draws cannot do that, if the seeds differ."""
        usable = np.isfinite(self.old) & (np.abs(self.old) > NOISE)
        old, factors = self.old[usable], self.new[usable] / self.old[usable]
        return bool(
            len(old) > 1
            and np.ptp(old) > 100 * ROUNDING * np.abs(old).max()
            and not np.array_equal(old, old.round())  # counts can be in proportion by chance
            and abs(factors[0] - 1) > 0.1
            and factors[0] != 0
            and np.allclose(factors, factors[0], ROUNDING, 0)
        )

    def __str__(self) -> str:
        new, old = map(np.median, self.ranked)
        return f"{_name(self.cell)}: median {self.indicator} moved from {old:.4g} to {new:.4g}"


def verify(scores: pd.DataFrame, record: pd.DataFrame) -> tuple[str, list[str]]:
    """The outcome, and lines that name the cells behind it."""
    return compared(condensed(scores), record)


def compared(now: pd.DataFrame, record: pd.DataFrame) -> tuple[str, list[str]]:
    new, old = _by_cell(now), _by_cell(record[record.study.isin(now.study)])
    indicators = record.columns.difference(HEAD)  # an older record holds fewer
    failures, kinds, redrawn = [], {}, []
    for cell in sorted(new.keys() | old.keys()):
        if cell not in new or cell not in old or new[cell]["seeds"] != old[cell]["seeds"]:
            failures.append(f"{_name(cell)}: not the record's cells or seeds")
        elif new[cell]["digest"] == old[cell]["digest"]:
            kinds[cell] = IDENTICAL
        else:
            changes = []
            for name in indicators:
                sides = [np.array(side[cell].get(name, "").split(), float) for side in (old, new)]
                if len(sides[0]) != len(sides[1]):
                    failures.append(f"{_name(cell)}: {name} is missing on one side")
                elif len(sides[0]):
                    changes.append(Change(cell, name, *sides))
            moved = [change for change in changes if not change.kept.all()]
            kinds[cell] = SAME if moved else ROUNDED
            failures += [f"{change}, in the same runs" for change in _rescored(changes)]
            redrawn += moved
    failures += [*_shifts(redrawn), *_drifts(redrawn)]
    if failures:
        return DIFFERS, failures
    counts = Counter(kinds.values())
    lines = [f"{_name(cell)}: other runs, no shift" for cell in kinds if kinds[cell] == SAME]
    lines.append(
        f"cells: {counts[IDENTICAL]:,} identical, {counts[ROUNDED]:,} equal up to rounding, "
        f"{counts[SAME]:,} with other runs"
    )
    outcome = next((kind for kind in (SAME, ROUNDED) if counts[kind]), IDENTICAL)
    return outcome, [] if outcome == IDENTICAL else lines


def _by_cell(record: pd.DataFrame) -> dict[tuple[str, ...], dict[Any, str]]:
    return {tuple(row[column] for column in CELL): row for row in record.to_dict("records")}


def _name(cell: tuple[str, ...]) -> str:
    study, problem, n_obj, algorithm, variant = cell
    return f"{study} {problem} M={n_obj} {algorithm} {variant}".strip()


def _rescored(changes: list[Change]) -> Iterator[Change]:
    """Scores that moved although the runs did not. This needs no test, and so few seeds do."""
    varying = [change for change in changes if len(np.unique(change.ranked[1])) > 1]
    same_runs = 2 * sum(change.kept.all() for change in varying) > len(varying) > 2
    for change in changes:
        if change.is_rescaled or (same_runs and change.is_large):
            yield change


def _chance(new: Floats, old: Floats) -> float:
    """Student's two-sided p. Unlike a rank test's, it keeps falling as a gap widens."""
    if len(old) < 2:
        return 1.0
    error = math.sqrt((new.var(ddof=1) + old.var(ddof=1)) / len(old)) + 1e-9
    return float(2 * stdtr(2 * len(old) - 2, -abs(new.mean() - old.mean()) / error))


def _shifts(changes: list[Change]) -> Iterator[str]:
    """Cells whose other runs lie far off, and wholly beyond the old ones.

    One family of rank tests over every score could reject nothing, since a few seeds give no p
    that small. So the size of the effect screens first.
    """
    apart = [change for change in changes if change.is_large and change.is_apart]
    for change in apart:
        logs = (np.log(np.clip(np.abs(side), NOISE, 1 / NOISE)) for side in change.ranked)
        n = len(change.old)
        chance = min(_chance(*logs), 2 / math.comb(2 * n, n))
        if n >= FEWEST and chance <= SHIFT_LEVEL:
            yield str(change)


def _drifts(changes: list[Change]) -> Iterator[str]:
    """Small shifts of one algorithm that point one way over its cells.

    Runs with one seed start alike, and so the unit is the seed: its mean rank over the cells.
    """
    groups = defaultdict(list)
    for change in changes:
        study, _, _, algorithm, variant = change.cell
        who = f"{study} {algorithm} {variant}".strip()
        groups[who, change.indicator, len(change.old)].append(change)
    for (who, indicator, n), group in groups.items():
        ranks = rankdata([np.concatenate(change.ranked) for change in group], axis=1).mean(axis=0)
        if (
            len(group) > 1
            and n >= FEWEST
            and _chance(ranks[:n], ranks[n:]) * len(groups) <= DRIFT_LEVEL
        ):
            yield f"{who}: {indicator} moved over its {len(group)} cells"
