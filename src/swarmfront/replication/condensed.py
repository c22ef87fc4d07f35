"""Scores as `verify` compares them: a row for each cell, and each indicator's values by seed.

Version 1 of the records was this table, in one file for all studies.
"""

import gzip
import zlib
from pathlib import Path

import pandas as pd

from swarmfront.support.syntax import digest

CELL = ["study", "problem", "n_obj", "algorithm", "variant"]
HEAD = [*CELL, "seeds", "digest"]  # the digest covers every bit of the cell's scores
DIGITS = 6
VERSION_1_FILE = "scores.csv.gz"


def condensed(scores: pd.DataFrame) -> pd.DataFrame:
    """Without timings."""
    rows = []
    ordered = scores[scores.indicator != "runtime"].sort_values(["indicator", "seed"])
    for key, cell in ordered.groupby(CELL):
        values, names = cell.value.to_numpy(), cell.indicator.to_numpy()
        seeds = " ".join(map(str, cell.seed.unique()))
        head = *map(str, key), seeds, digest(" ".join(map(float.hex, values)))
        texts = {
            name: " ".join(f"{value:.{DIGITS}g}" for value in values[names == name])
            for name in dict.fromkeys(names)
        }
        rows.append(dict(zip(HEAD, head)) | texts)
    return pd.DataFrame(rows, dtype=str).fillna("")


def read_version_1(path: Path) -> pd.DataFrame:
    try:
        record = pd.read_csv(path, dtype=str, keep_default_na=False)
        return record[[*HEAD, *record.columns.difference(HEAD)]]
    except (EOFError, KeyError, ValueError, gzip.BadGzipFile, zlib.error):
        raise ValueError(f"{path} is truncated or not a record; restore or delete it") from None
