"""The targets that read or rewrite the committed records."""

from pathlib import Path
from typing import Any

import pandas as pd

from swarmfront.experiment.config import Config
from swarmfront.experiment.layout import WORKFLOW, Layout
from swarmfront.experiment.loading import Results
from swarmfront.replication import verify as comparison
from swarmfront.replication.record import read_record, write_record
from swarmfront.replication.sample import write_sample
from swarmfront.support.text import write_csv

RECORD = "record/scores.csv.gz"


def _scores(layout: Layout, studies: list[str]) -> pd.DataFrame:
    results = Results(layout)
    return pd.concat([results.scores(study).assign(study=study) for study in studies])


def verify(layout: Layout, config: dict[str, Any], studies: list[str]) -> None:
    path = layout.paper(RECORD)
    if not path.is_file() and not config["name"]:  # outside a checkout, the packaged record
        path = WORKFLOW / "paper" / RECORD
    outcome, lines = comparison.verify(_scores(layout, studies), read_record(path))
    print(*lines, f"verify: {outcome}", sep="\n")
    if outcome == comparison.DIFFERS:
        raise SystemExit(1)


def record(layout: Layout, config: dict[str, Any], studies: list[str]) -> None:
    write_record(layout.paper(RECORD), _scores(layout, studies))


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
