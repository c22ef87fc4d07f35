"""The targets that read or rewrite the committed records."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import Config
from swarmfront.experiment.layout import WORKFLOW, Layout
from swarmfront.experiment.loading import read_scores
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.reconstruction import recipe_studies
from swarmfront.experiment.scoring import COLUMNS
from swarmfront.experiment.side_studies import is_side_cell, write_side_record
from swarmfront.replication import outside
from swarmfront.replication import verify as comparison
from swarmfront.replication.evidence import Study
from swarmfront.replication.record import read_record, write_record
from swarmfront.replication.sample import write_sample
from swarmfront.report.catalogue import default_studies
from swarmfront.support.text import write_csv

RECORD = "record/scores.csv.gz"


def _scores(layout: Layout, studies: list[str], side_studies: Sequence[str] = ()) -> pd.DataFrame:
    """All from this build's runs: what a study took from the record gives way to those."""
    parts = []
    for study in studies:
        scores = read_scores(layout.scores(study))
        if study in side_studies:
            side = read_scores(layout.scores(study, is_side=True))
            scores = pd.concat([side, scores]).drop_duplicates(COLUMNS[:-1])
        parts.append(scores.assign(study=study))
    return pd.concat(parts)


def verify(
    layout: Layout, config: dict[str, Any], studies: list[str], side_studies: list[str]
) -> None:
    path = layout.paper(RECORD)
    if not path.is_file() and not config["name"]:  # outside a checkout, the packaged record
        path = WORKFLOW / "paper" / RECORD
    outcome, lines = comparison.verify(_scores(layout, studies, side_studies), read_record(path))
    print(*lines, f"verify: {outcome}", sep="\n")
    if outcome == comparison.DIFFERS:
        raise SystemExit(1)


def record(
    layout: Layout, config: dict[str, Any], studies: list[str], side_studies: list[str]
) -> None:
    write_record(layout.paper(RECORD), _scores(layout, studies, side_studies))
    if config["name"] or set(config["only"]) != set(default_studies()):
        return  # the side studies' record is of the whole default protocol
    settings = Config.model_validate(config)
    cells: dict[str, list[Cell]] = {}
    for study in settings.only:
        cells |= {study: cells_of(settings, study)} | recipe_studies(settings, study)
    write_side_record(
        layout.paper("record"),
        {study: [c for c in cells[study] if is_side_cell(study, c)] for study in side_studies},
        {study: read_scores(layout.scores(study, is_side=True)) for study in side_studies},
    )


def record_literal(layout: Layout, config: dict[str, Any], studies: list[str]) -> None:
    blocks = config["studies"].get("mashoa", {}).get("blocks", {}).values()
    if not blocks or config["max_generations"] or any(block["evaluations"] for block in blocks):
        raise ValueError("record_literal needs --configfile config/full.yaml, at its full budget")
    scores = _scores(layout, studies).query("indicator == 'igd_root'")
    cells = scores.groupby(["problem", "n_obj", "algorithm"]).value
    summary = cells.agg(seeds="count", igd_root="mean").reset_index()
    summary["generations"] = summary.n_obj.map(
        {block["n_obj"]: block["generations"] for block in blocks}
    )
    write_csv(Path("paper/record/mashoa-literal.csv"), summary)


def record_sample(layout: Layout, config: dict[str, Any], studies: list[str]) -> None:
    if config["name"] or not studies:
        raise ValueError("record_sample needs the default config, with the study mashoa")
    write_sample(layout, Config.model_validate(config))


def record_outside(layout: Layout, config: dict[str, Any], studies: list[str]) -> None:
    settings = Config.model_validate(config)
    if settings.notice or not set(studies) <= set(outside.STUDIES):
        raise ValueError("record_outside needs --configfile config/outside.yaml, with no cap")
    for study in studies:
        outside.write_outside_record(Path("paper/record/outside"), Study(layout, settings, study))
