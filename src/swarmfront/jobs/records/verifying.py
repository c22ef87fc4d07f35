"""The target `verify`, which compares scores that were all computed here with the records."""

import pandas as pd

from swarmfront.experiment.config import Config
from swarmfront.experiment.layout import RECORDS, Layout
from swarmfront.experiment.loading import read_scores
from swarmfront.experiment.record import Record
from swarmfront.experiment.scoring import COLUMNS
from swarmfront.replication import verify as comparison
from swarmfront.replication.condensed import VERSION_1_FILE, condensed, read_version_1


def verify(layout: Layout, config: Config, studies: list[str], side_studies: list[str]) -> None:
    scores = pd.concat(_computed(layout, study, study in side_studies) for study in studies)
    recorded = pd.concat(_recorded(layout, config, study) for study in studies)

    outcome, lines = comparison.verify(scores, recorded.fillna(""))
    print(*lines, f"verify: {outcome}", sep="\n")
    if outcome == comparison.DIFFERS:
        raise SystemExit(1)


def _computed(layout: Layout, study: str, has_side_cells: bool) -> pd.DataFrame:
    """What the study took from its record gives way to this build's runs."""
    scores = read_scores(layout.scores(study))
    if has_side_cells:
        side = read_scores(layout.scores(study, is_side=True))
        scores = pd.concat([side, scores]).drop_duplicates(COLUMNS[:-1])
    return scores.assign(study=study)


def _recorded(layout: Layout, config: Config, study: str) -> pd.DataFrame:
    # Outside a checkout, the default config falls back on the packaged records.
    folders = [layout.records] if config.name else [layout.records, RECORDS]

    for folder in folders:
        record = Record(folder, study)
        if record.exists:
            rows = [row for cell in record.cells.values() for row in cell.rows()]
            return condensed(pd.DataFrame(rows, columns=COLUMNS).assign(study=study))
        if (folder / VERSION_1_FILE).is_file():
            older = read_version_1(folder / VERSION_1_FILE)
            return older[older.study == study]

    raise ValueError(f"there is no record of {study} in {folders[0]}; the target record writes one")
