"""A study's record: its scores, and the hashes that tie them to the settings and the source.

A record is two files. STUDY.scores.json.gz holds what was computed. STUDY.json is its index, which
is all that an edit without any effect on a number has to change. docs/records.md describes both.
"""

import gzip
import json
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from swarmfront.experiment.cell import Cell, CellKey
from swarmfront.experiment.identity import settings_hash, source_hash
from swarmfront.experiment.layout import RECORDS
from swarmfront.support.files import atomic, write_text
from swarmfront.support.jit import Floats
from swarmfront.support.machine import machine_name, today
from swarmfront.support.syntax import digest
from swarmfront.support.text import slug

KIND = "swarmfront record"
FORMAT_VERSION = 2  # replication/condensed.py reads version 1.
_REMEDY = "restore the record, or delete both of its files and compute it again"


class Standing(Enum):
    """The one rule of freshness: a recorded cell is current while both of its hashes match."""

    CURRENT = auto()
    OUTDATED = auto()  # The settings are the plan's, but the source has changed.
    ABSENT = auto()  # The record has no such cell, or has it with other settings.


@dataclass(frozen=True)
class RecordedCell:
    key: CellKey
    family: str
    budget: int  # in evaluations
    pop_size: int
    seeds: list[int]
    scores: dict[str, list[float]]  # For each indicator, this has a value for each seed.
    seconds: list[float]  # This is the CPU time of the runs, from the first seed on.
    fingerprint: str  # This is a hash of a short run and its scores.
    computed: str  # This is the day on which the scores were computed.

    def scores_of(self, seed: int) -> dict[str, float]:
        place = self.seeds.index(seed)
        return {name: values[place] for name, values in self.scores.items()}

    def rows(self) -> Iterator[tuple]:
        """Yield the rows of a file of scores, without the timings."""
        for seed in self.seeds:
            for name, value in self.scores_of(seed).items():
                yield *self.key, seed, name, value


class PooledReference(NamedTuple):
    """The front of all the runs on a problem, without which no single run could be scored.

    It can have a hundred thousand points. An indicator in a fixed frame needs only its range and
    its hypervolume, so for those `points` are the extreme ones, and `volume` is that of all.
    """

    points: Floats
    volume: float | None = None


class Record:
    """The files are read when they are first needed, and only once."""

    def __init__(self, folder: Path, study: str) -> None:
        self.study = study
        self.index_file = folder / f"{slug(study)}.json"
        self.scores_file = folder / f"{slug(study)}.scores.json.gz"

    @property
    def exists(self) -> bool:
        return self.index_file.is_file() or self.scores_file.is_file()

    @property
    def machine(self) -> str:
        """The machine that last wrote scores into the record."""
        return self._index["machine"]

    @property
    def recomputed_in_full(self) -> str:
        """Every score was computed on this day or later."""
        return self._index["recomputed_in_full"]

    def standing(self, cell: Cell) -> Standing:
        hashes = self._index["cells"].get(cell_name(cell.key)) if self.exists else None

        if hashes is None or hashes["settings"] != settings_hash(cell):
            return Standing.ABSENT
        if hashes["source"] != source_hash(cell):
            return Standing.OUTDATED
        return Standing.CURRENT

    def is_current(self, cells: Iterable[Cell]) -> bool:
        return all(self.standing(cell) is Standing.CURRENT for cell in cells)

    @cached_property
    def cells(self) -> dict[CellKey, RecordedCell]:
        """The cells in the order of the plan."""
        cells = (_cell_from_json(values) for values in self._content["cells"])
        return {cell.key: cell for cell in cells}

    @cached_property
    def pooled_references(self) -> dict[str, PooledReference]:
        return {
            problem: PooledReference(np.array(pooled["points"], dtype=float), pooled["volume"])
            for problem, pooled in self._content["pooled_references"].items()
        }

    def revalidate(self, cells: Sequence[Cell]) -> bool:
        """Tie the cells to today's source, and return whether that changed the index.

        The caller has shown that this source gives the recorded bits.
        """
        hashes = _hashes_of(cells)
        if hashes == self._index["cells"]:
            return False

        self._index.update(cells=hashes, revalidated=today())
        _write_index(self.index_file, self._index)
        return True

    @cached_property
    def _index(self) -> dict[str, Any]:
        """Reading it also checks the file of scores, so no caller can trust an edited score."""
        for path in (self.index_file, self.scores_file):
            if not path.is_file():
                raise ValueError(f"{path} is missing; {_REMEDY}")

        try:
            index = json.loads(self.index_file.read_bytes())
            is_record = index["format"] == KIND and isinstance(index["cells"], dict)
            version = int(index["format_version"])
            checksum = index["checksum"]
        except (KeyError, TypeError, ValueError):
            is_record = False
        if not is_record:
            raise ValueError(f"{self.index_file} is truncated or not a record; {_REMEDY}")

        if version > FORMAT_VERSION:
            raise ValueError(
                f"{self.index_file} has format version {version}; upgrade swarmfront to read it"
            )
        if checksum != digest(self.scores_file.read_bytes()):
            raise ValueError(
                f"{self.scores_file} was edited or truncated, since it lacks the checksum in "
                f"{self.index_file.name}; {_REMEDY}"
            )
        return index

    @cached_property
    def _content(self) -> dict[str, Any]:
        self._index  # noqa: B018
        return json.loads(gzip.decompress(self.scores_file.read_bytes()))


@cache
def committed_record(study: str, config_name: str = "") -> Record:
    """Return the record that ships with the project, of the default config or a named one."""
    return Record(RECORDS / config_name, study)


def write_record(
    folder: Path,
    study: str,
    cells: Sequence[Cell],
    recorded: Sequence[RecordedCell],
    pooled_references: Mapping[str, PooledReference],
) -> None:
    """`recorded` holds what today's source gives for `cells`."""
    record = Record(folder, study)

    content = {
        "cells": [_cell_as_json(cell) for cell in recorded],
        "pooled_references": {
            problem: {"points": pooled.points.tolist(), "volume": pooled.volume}
            for problem, pooled in pooled_references.items()
        },
    }
    packed = gzip.compress(json.dumps(content, separators=(",", ":")).encode(), mtime=0)
    index = {
        "format": KIND,
        "format_version": FORMAT_VERSION,
        "machine": machine_name(),
        "recomputed_in_full": min(cell.computed for cell in recorded),
        "revalidated": None,
        "checksum": digest(packed),
        "cells": _hashes_of(cells),
    }

    with atomic(record.scores_file) as scratch:
        scratch.write_bytes(packed)
    _write_index(record.index_file, index)


def cell_name(key: CellKey) -> str:
    problem, n_obj, algorithm, variant = key
    return f"{problem} M={n_obj} {algorithm} {variant}".strip()


def _hashes_of(cells: Iterable[Cell]) -> dict[str, dict[str, str]]:
    return {
        cell_name(cell.key): {"settings": settings_hash(cell), "source": source_hash(cell)}
        for cell in cells
    }


def _write_index(path: Path, index: dict[str, Any]) -> None:
    """Each cell gets one line, so that a diff shows which cells an edit concerned."""
    head = [f" {json.dumps(key)}: {json.dumps(index[key])}" for key in index if key != "cells"]
    cells = [f"  {json.dumps(name)}: {json.dumps(own)}" for name, own in index["cells"].items()]
    members = [*head, ' "cells": {\n' + ",\n".join(cells) + "\n }"]
    write_text(path, "{\n" + ",\n".join(members) + "\n}\n")


def _cell_as_json(cell: RecordedCell) -> dict[str, Any]:
    """JSON has no NaN, so an undefined score is null."""
    scores = {
        name: [None if math.isnan(value) else value for value in values]
        for name, values in cell.scores.items()
    }
    return vars(cell) | {"scores": scores}


def _cell_from_json(values: dict[str, Any]) -> RecordedCell:
    cell = RecordedCell(**values)
    scores = {name: np.array(own, dtype=float).tolist() for name, own in cell.scores.items()}
    problem, n_obj, algorithm, variant = cell.key
    return replace(cell, key=(problem, n_obj, algorithm, variant), scores=scores)
