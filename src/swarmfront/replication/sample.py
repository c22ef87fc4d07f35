"""The committed sample of a reconstruction's runs that are too long for a build."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import Config
from swarmfront.experiment.identity import fingerprint
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.loading import TEXT_COLUMNS, Results
from swarmfront.experiment.reconstruction import SAMPLE, recipe_studies
from swarmfront.replication.papers import SAMPLE_RECORD
from swarmfront.support.jit import Floats
from swarmfront.support.text import read_csv, write_csv

KEY = ["problem", "n_obj", "algorithm", "variant"]
CURRENT, OUTDATED = "committed sample", "outdated sample"


def _fingerprint(cell: Cell) -> str:
    """A protocol asks for one score at a time, whichever others the cell was recorded with."""
    return fingerprint(replace(cell, indicators=[]))


def write_sample(layout: Layout, config: Config) -> None:
    parts = []
    for paper in config.studies:
        if cells := recipe_studies(config, paper).get(name := f"{paper}-{SAMPLE}"):
            scores = Results(layout).scores(name).query("indicator != 'runtime'")
            hashes = {cell.key: _fingerprint(cell) for cell in cells}
            marks = [hashes[key] for key in scores[KEY].itertuples(index=False)]
            parts.append(scores.assign(source_hash=marks))
    write_csv(layout.paper(f"record/{SAMPLE_RECORD.name}"), pd.concat(parts))


@cache
def _rows() -> dict[tuple, pd.DataFrame]:
    frame = read_csv(SAMPLE_RECORD, (*TEXT_COLUMNS, "source_hash"))
    return dict(iter(frame.groupby(KEY)))


def sampled(cell: Cell, indicator: str) -> Floats:
    rows = _rows().get(cell.key)
    return np.empty(0) if rows is None else rows.value[rows.indicator == indicator].to_numpy()


def standing_of(cell: Cell) -> str:
    rows = _rows().get(cell.key)
    fresh = rows is not None and (rows.source_hash == _fingerprint(cell)).all()
    return CURRENT if fresh else OUTDATED
