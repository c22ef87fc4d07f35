"""Recomputed scores against a record of earlier ones."""

import gzip
from pathlib import Path

import numpy as np
import pandas as pd

from swarmfront.experiment.statistics import badness, compare, holm
from swarmfront.support.files import atomic
from swarmfront.support.source import digest

CELL = ["study", "problem", "n_obj", "algorithm", "variant"]
# The record holds these seed by seed, to six digits; a digest of each cell covers all the rest.
TESTED = ["igd_mean", "igd_plus", "gd_mean", "hv", "spacing", "spread", "max_spread"]
IDENTICAL, SAME, DIFFERS = "identical", "statistically the same", "differs"


def condensed(scores: pd.DataFrame) -> pd.DataFrame:
    """A row for each cell, without timings."""
    rows = []
    ordered = scores[scores.indicator != "runtime"].sort_values(["indicator", "seed"])
    for key, cell in ordered.groupby(CELL):
        values, names = cell.value.to_numpy(), cell.indicator.to_numpy()
        tested = [" ".join(f"{value:.6g}" for value in values[names == name]) for name in TESTED]
        seeds = " ".join(map(str, cell.seed.unique()))
        rows.append((*map(str, key), seeds, digest(" ".join(map(float.hex, values))), *tested))
    return pd.DataFrame(rows, columns=[*CELL, "seeds", "digest", *TESTED])


def read_record(path: Path) -> pd.DataFrame:
    if not path.is_file():
        raise ValueError(f"there is no record {path}; the target `record` writes one")
    return pd.read_csv(path, dtype=str, keep_default_na=False)


def write_record(path: Path, scores: pd.DataFrame) -> None:
    """Studies that `scores` lacks keep their rows."""
    record = condensed(scores)
    if path.is_file():
        old = read_record(path)
        record = pd.concat([old[~old.study.isin(record.study)], record])
    text = record.sort_values(CELL).to_csv(index=False)
    with atomic(path) as scratch:
        scratch.write_bytes(gzip.compress(text.encode(), mtime=0))


def verify(scores: pd.DataFrame, record: pd.DataFrame) -> tuple[str, list[str]]:
    """The outcome, and a line for each cell or algorithm that is not identical."""
    new = condensed(scores)
    both = new.merge(record[record.study.isin(new.study)], "outer", CELL, suffixes=("", "_old"))
    unmatched = both.seeds != both.seeds_old
    failures = [
        f"{_name(row, CELL)}: not the record's cells or seeds"
        for _, row in both[unmatched].iterrows()
    ]
    changed = both[~unmatched & (both.digest != both.digest_old)]
    failures += _significant_changes(changed)
    if failures:
        return DIFFERS, failures
    lines = [
        f"{_name(row, CELL)}: other digits, same distribution" for _, row in changed.iterrows()
    ]
    return (SAME if lines else IDENTICAL), lines


def _name(row: pd.Series, columns: list[str]) -> str:
    return " ".join(f"M={row[c]}" if c == "n_obj" else row[c] for c in columns if row[c])


def _significant_changes(changed: pd.DataFrame) -> list[str]:
    """Rank-sum tests of each cell, and of each algorithm over its cells, as one Holm family."""
    from scipy.stats import norm

    tests = []
    for _, cells in changed.groupby(["study", "algorithm", "variant"]):
        for name in TESTED:
            shift = variance = 0.0
            for _, row in cells[cells[name] != cells[f"{name}_old"]].iterrows():
                now, old = (np.array(row[c].split(), float) for c in (name, f"{name}_old"))
                if not len(now) or not len(old):
                    tests.append((0.0, f"{_name(row, CELL)}: {name} is missing on one side"))
                    continue
                # Four digits, so that a last-digit change in a constant score is no change.
                now, old = (
                    badness(np.array([float(f"{v:.4g}") for v in side]), "") for side in (now, old)
                )
                p, A = compare(now, old)
                medians = f"{np.median(old):.4g} to {np.median(now):.4g}"
                tests.append((p, f"{_name(row, CELL)}: median {name} moved from {medians}"))
                shift += A - 0.5
                variance += (len(now) + len(old) + 1) / (12 * len(now) * len(old))
            if variance:  # van Elteren's test, which finds small shifts that all point one way
                who = _name(cells.iloc[0], ["study", "algorithm", "variant"])
                problems = ", ".join(cells.problem.unique())
                tests.append(
                    (
                        2 * norm.sf(abs(shift) / variance**0.5),
                        f"{who}: {name} moved over {problems}",
                    )
                )
    return [line for (_, line), flag in zip(tests, holm([p for p, _ in tests])) if flag]
