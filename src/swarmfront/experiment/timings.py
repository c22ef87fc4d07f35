"""The CPU times of one build's runs. The committed tables show the records' times instead."""

from pathlib import Path

import pandas as pd

from swarmfront.support.text import write_csv


def write_timings(path: Path, scores: pd.DataFrame) -> None:
    """Write a row for each cell that this build has run."""
    runtimes = scores[scores.indicator == "runtime"]
    cells = runtimes.groupby(["problem", "n_obj", "algorithm", "variant"], sort=False).value
    summary = cells.agg(runs="count", mean_seconds="mean", sd_seconds="std")
    write_csv(path, summary.reset_index())
