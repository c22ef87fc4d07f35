"""The side studies, whose scores a default build takes from a committed record.

They are the cells that no figure draws from runs, and that no verdict on a published value rests
on. The record serves a cell only while its fingerprint holds; otherwise the build runs it.
"""

import gzip
import json
import zlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.identity import fingerprint
from swarmfront.experiment.layout import WORKFLOW
from swarmfront.support.files import atomic, write_text
from swarmfront.support.syntax import digest

if TYPE_CHECKING:
    import pandas as pd

# Apart, so that an edit which changes no score leaves the large file as it is.
SCORES = WORKFLOW / "paper/record/side-studies.json.gz"
FINGERPRINTS = WORKFLOW / "paper/record/side-studies.hashes"
_REMEDY = "restore it, or delete it to compute the side studies"


def is_side_cell(study: str, cell: Cell) -> bool:
    """For the default config."""
    if study == "audit":
        is_drawn = cell.transform in ("plain", "shifted") and cell.base in _drawn_problems()
        return bool(cell.family) or not is_drawn
    if study == "readings":  # the table of reference sizes scores the tern paper's rivals anew
        return not cell.variant.startswith("tern") or cell.algorithm == "mostoa"
    return study.endswith(("-variations", "-best"))


@cache
def _drawn_problems() -> list[str]:
    from swarmfront.experiment.config import read_yaml

    return read_yaml(WORKFLOW / "config/audit.yaml")["studies"]["audit"]["shown"]


def _name(study: str, cell: Cell) -> str:
    return " ".join(map(str, (study, *cell.key)))


def _entry(study: str, cell: Cell) -> str:
    return digest(f"{_name(study, cell)} {fingerprint(cell)}")


@cache
def _entries() -> set[str]:
    """The first line ties the others to the file of scores."""
    if not (SCORES.is_file() and FINGERPRINTS.is_file()):
        return set()
    lines = FINGERPRINTS.read_text(encoding="ascii", errors="replace").split()
    if lines[:1] != [digest(SCORES.read_bytes())]:
        raise ValueError(f"{SCORES} is not the file that {FINGERPRINTS.name} describes; {_REMEDY}")
    return set(lines[1:])


def is_recorded(study: str, cell: Cell) -> bool:
    return _entry(study, cell) in _entries()


@cache
def _scores() -> dict[str, dict[str, list[float]]]:
    try:
        return json.loads(gzip.decompress(SCORES.read_bytes()))
    except (EOFError, ValueError, gzip.BadGzipFile, zlib.error):
        raise ValueError(f"{SCORES} is truncated or not a record; {_REMEDY}") from None


def recorded_rows(study: str, cell: Cell) -> Iterator[tuple]:
    """As `score_study` writes them, with every bit, but without timings."""
    values = _scores()[_name(study, cell)]
    for place, seed in enumerate(cell.seeds):
        for indicator, by_seed in values.items():
            yield *cell.key, seed, indicator, by_seed[place]


def write_side_record(
    folder: Path, cells: dict[str, list[Cell]], scores: dict[str, "pd.DataFrame"]
) -> None:
    """Both arguments are by study."""
    record: dict[str, dict[str, list[float]]] = {}
    entries = []
    for study, frame in scores.items():
        frame = frame[frame.indicator != "runtime"].sort_values("seed", kind="stable")
        by_cell = dict(iter(frame.groupby(["problem", "n_obj", "algorithm", "variant"])))
        for cell in cells[study]:
            values = record[_name(study, cell)] = {}
            for indicator, value in zip(by_cell[cell.key].indicator, by_cell[cell.key].value):
                values.setdefault(indicator, []).append(value)
            entries.append(_entry(study, cell))
    packed = gzip.compress(json.dumps(record, separators=(",", ":")).encode(), mtime=0)
    with atomic(folder / SCORES.name) as scratch:
        scratch.write_bytes(packed)
    write_text(folder / FINGERPRINTS.name, "\n".join([digest(packed), *sorted(entries), ""]))
