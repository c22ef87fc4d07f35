"""Recomputed scores against a record of earlier ones. docs/reviewers.md states the rules."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import norm

from swarmfront.experiment.statistics import ALPHA, badness, compare
from swarmfront.replication.record import CELL, DIGITS, HEAD, condensed
from swarmfront.support.jit import Flags, Floats

IDENTICAL, ROUNDED = "identical", "equal up to rounding"
SAME, DIFFERS = "statistically the same", "differs"
ROUNDING = 2 * 10.0 ** (1 - DIGITS)  # relative: two units of the last recorded digit
NOISE = 1e-12  # a smaller score is the rounding error of a zero
LARGE = 4.0  # a factor between medians; a tenfold damage stays above it, with the medians' scatter
LEVEL = ALPHA / 5  # for each of the three tests that chance can fail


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

    @property
    def ranked(self) -> tuple[Floats, Floats]:
        """New and old, with what rounding alone tells apart made equal."""
        new, old = (
            badness(np.array([float(f"{v:.4g}") for v in side.round(12)]), "")
            for side in (self.new, self.old)
        )
        return new, old

    @property
    def is_large(self) -> bool:
        low, high = sorted(abs(float(np.median(side))) for side in self.ranked)
        return high > LARGE * low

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


def _shifts(changes: list[Change]) -> Iterator[str]:
    """Rank-sum tests of single cells.

    One family of them all could reject nothing, since a few seeds give no p that small. Large
    changes are rare by chance, so they form a family of their own.
    """
    large = [change for change in changes if change.is_large]
    cells, large_cells = ({change.cell for change in group} for group in (changes, large))
    for change in changes:
        new, old = change.ranked
        p, A = compare(new, old)
        if A in (0, 1):  # the exact chance, which the normal approximation overstates
            p = 2 / math.comb(len(new) + len(old), len(new))
        if p * len(changes) <= LEVEL or (
            change.is_large and _beyond_chance(change, p, cells, large_cells)
        ):
            yield str(change)


def _beyond_chance(change: Change, p: float, cells: set, large_cells: set) -> bool:
    return p * len(large_cells) <= LEVEL


def _drifts(changes: list[Change]) -> Iterator[str]:
    """Van Elteren's test of each algorithm over its cells finds small shifts that point one way."""
    groups = defaultdict(list)
    for change in changes:
        study, _, _, algorithm, variant = change.cell
        groups[f"{study} {algorithm} {variant}".strip(), change.indicator].append(change)
    for (who, indicator), group in groups.items():
        shift = sum(compare(*change.ranked)[1] - 0.5 for change in group)
        variance = sum((2 * len(c.old) + 1) / (12 * len(c.old) ** 2) for c in group)
        if 2 * norm.sf(abs(shift) / variance**0.5) * len(groups) <= LEVEL:
            problems = ", ".join(dict.fromkeys(change.cell[1] for change in group))
            yield f"{who}: {indicator} moved over {problems}"
