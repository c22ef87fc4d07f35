"""A record of scores: a row for each cell, and in each indicator's column its values by seed."""

import gzip
import zlib
from pathlib import Path

import pandas as pd

from swarmfront.support.files import atomic
from swarmfront.support.syntax import digest

CELL = ["study", "problem", "n_obj", "algorithm", "variant"]
HEAD = [*CELL, "seeds", "digest"]  # the digest covers every bit of the cell's scores
DIGITS = 6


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


def read_record(path: Path) -> pd.DataFrame:
    if not path.is_file():
        raise ValueError(f"there is no record {path}; the target `record` writes one")
    try:
        record = pd.read_csv(path, dtype=str, keep_default_na=False)
        return record[[*HEAD, *record.columns.difference(HEAD)]]
    except (EOFError, KeyError, ValueError, gzip.BadGzipFile, zlib.error):
        raise ValueError(f"{path} is truncated or not a record; restore or delete it") from None


def write_record(path: Path, scores: pd.DataFrame) -> None:
    """Studies that `scores` lacks keep their rows."""
    record = condensed(scores)
    if path.is_file():
        old = read_record(path)
        record = pd.concat([old[~old.study.isin(record.study)], record])
    text = record[[*HEAD, *record.columns.difference(HEAD)]].sort_values(CELL).to_csv(index=False)
    with atomic(path) as scratch:
        scratch.write_bytes(gzip.compress(text.encode(), mtime=0))
