"""The targets that write records. They differ only in the studies, and in the folder."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.committed import FULL_SAMPLE, OUTSIDE, scored_studies
from swarmfront.experiment.config import Config
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.loading import Results
from swarmfront.experiment.plan import problem_of
from swarmfront.experiment.populations import POPULATIONS
from swarmfront.experiment.record import (
    PooledReference,
    Record,
    RecordedCell,
    committed_record,
    write_record,
)
from swarmfront.experiment.replay import replay_all, short_run
from swarmfront.experiment.scoring import Scorer
from swarmfront.indicators.definitions import Group, names_in
from swarmfront.replication import outside
from swarmfront.support.jit import Floats
from swarmfront.support.machine import today
from swarmfront.support.text import write_csv

_COMMITTED = Layout.named("").records


def record(layout: Layout, config: Config, studies: list[str], workers: int) -> None:
    write_records(layout.records, layout, config, studies, workers)


def record_sample(layout: Layout, config: Config, studies: list[str], workers: int) -> None:
    if config.name or not studies:
        raise ValueError("record_sample needs the default config, with the study mashoa")
    write_records(_COMMITTED, layout, config, studies, workers)


def record_literal(layout: Layout, config: Config, studies: list[str], workers: int) -> None:
    blocks = config.studies["mashoa"].blocks.values() if "mashoa" in studies else []
    if not blocks or config.max_generations or any(block.evaluations for block in blocks):
        raise ValueError("record_literal needs --configfile config/full.yaml, at its full budget")
    write_records(_COMMITTED / FULL_SAMPLE, layout, config, ["mashoa"], workers)


def record_outside(layout: Layout, config: Config, studies: list[str], workers: int) -> None:
    if config.notice or not set(studies) <= set(outside.STUDIES):
        raise ValueError("record_outside needs --configfile config/outside.yaml, with no cap")
    folder = _COMMITTED / OUTSIDE
    write_records(folder, layout, config, studies, workers)

    if outside.TUNING in studies:
        runs = outside.runs_in(Record(folder, outside.TUNING))
        write_csv(folder / POPULATIONS.name, outside.best_populations(runs))


def write_records(
    folder: Path, layout: Layout, config: Config, studies: list[str], workers: int = 1
) -> None:
    """Record the studies' scores, as this build has them."""
    results = Results(layout)
    planned = scored_studies(config)

    entries = {name: list(_entries(results, name, planned[name])) for name in studies}
    pooled = {name: _pooled_references(results, name, planned[name]) for name in studies}

    short_runs = [
        short_run(cell, pooled[name].get(cell.problem))
        for name in studies
        for cell, entry in zip(planned[name], entries[name])
        if not entry.fingerprint
    ]
    outcomes = iter(replay_all(short_runs, workers))

    for name in studies:
        complete = [
            entry if entry.fingerprint else replace(entry, fingerprint=next(outcomes).fingerprint)
            for entry in entries[name]
        ]
        write_record(folder, name, planned[name], complete, pooled[name])


def _entries(results: Results, study: str, cells: list[Cell]) -> Iterator[RecordedCell]:
    """A cell that this build has run still lacks its fingerprint."""
    scores = results.scores(study).groupby(["problem", "n_obj", "algorithm", "variant"])

    for cell in cells:
        values = _by_indicator(scores.get_group(cell.key))
        if "runtime" not in values:  # The build took it from the record, where it is current.
            yield committed_record(study).cells[cell.key]
            continue

        seconds = [float(f"{value:.4g}") for value in values.pop("runtime")]
        yield RecordedCell(
            key=cell.key,
            family=cell.family,
            budget=cell.budget,
            pop_size=cell.settings["pop_size"],
            seeds=cell.seeds,
            scores=values,
            seconds=seconds,
            fingerprint="",
            computed=today(),
        )


def _by_indicator(scores: pd.DataFrame) -> dict[str, list[float]]:
    """A file of scores lists a cell's seeds in the order of the plan."""
    values: dict[str, list[float]] = {}
    for indicator, value in zip(scores.indicator, scores.value):
        values.setdefault(indicator, []).append(value)
    return values


def _pooled_references(
    results: Results, study: str, cells: list[Cell]
) -> dict[str, PooledReference]:
    cells_by_problem = defaultdict(list)
    for cell in cells:
        cells_by_problem[cell.problem].append(cell)

    found = {}
    for name, own in cells_by_problem.items():
        problem = problem_of(own[0].problem_arguments)
        if problem.front_cost == 1 and problem.pareto_front(own[0].reference_points) is None:
            found[name] = _shortened(results.reference(study, name, own[0].n_obj), own)
    return found


def _shortened(front: Floats, cells: list[Cell]) -> PooledReference:
    """Keep only what the cells' indicators need, if they all share one frame."""
    framed = set(names_in(Group.FRAMED))
    needs_only_frame = all(cell.indicators and set(cell.indicators) <= framed for cell in cells)
    if not needs_only_frame or len({cell.keeps_everything for cell in cells}) > 1:
        return PooledReference(front)

    extremes = front[np.concatenate([front.argmin(axis=0), front.argmax(axis=0)])]
    frame = Scorer(cells[0].build_problem(), front).frame
    return PooledReference(extremes, frame.reference_volume)
