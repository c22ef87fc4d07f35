"""Which records there are, and which cells each of them should hold."""

import sys
from functools import cache, reduce
from typing import NamedTuple

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import Config, load_config, merged, read_yaml
from swarmfront.experiment.layout import RECORDS, WORKFLOW, Layout
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.reconstruction import recipe_studies
from swarmfront.experiment.record import Record, committed_record

OUTSIDE = "outside"
FULL_SAMPLE = "full-sample"
# The default build reads these configs' records, each from the folder of the config's name.
CONFIG_FILES = {OUTSIDE: ["outside.yaml"], FULL_SAMPLE: ["full.yaml", "full-sample.yaml"]}
OUTDATED_NOTE = "The record behind this is outdated: its source or settings have changed."


class PlannedRecord(NamedTuple):
    record: Record
    cells: list[Cell]


def scored_studies(config: Config) -> dict[str, list[Cell]]:
    """Return the config's studies, and those that their recipes need."""
    found = {}
    for study in config.only:
        found[study] = cells_of(config, study)
        found |= recipe_studies(config, study)
    return found


def records_of(config: Config) -> list[PlannedRecord]:
    """Return the committed records that the config's build reads, or else its own."""
    folder = Layout.named(config.name).records if config.name else RECORDS
    studies = scored_studies(config)
    found = [PlannedRecord(Record(folder, name), cells) for name, cells in studies.items()]

    if config == load_config({}):
        for name in CONFIG_FILES:
            found += _records_of_other_config(name)
    return found


def _records_of_other_config(name: str) -> list[PlannedRecord]:
    config = config_named(name)
    return [
        PlannedRecord(committed_record(study, name), cells_of(config, study))
        for study in config.only
    ]


def config_named(name: str) -> Config:
    files = [WORKFLOW / "config" / file for file in CONFIG_FILES[name]]
    return load_config(reduce(merged, map(read_yaml, files)), files)


@cache
def outdated_note(config_name: str) -> str:
    """Return a sentence for what is made from this config's records, if they are not current.

    They take too long to compute in a build, which therefore warns and labels its outputs.
    """
    try:
        records = _records_of_other_config(config_name)
    except ImportError as error:
        print(f"note: the records of {config_name} are not checked: {error}", file=sys.stderr)
        return ""

    if all(record.is_current(cells) for record, cells in records):
        return ""
    warn_of_outdated(config_name)
    return OUTDATED_NOTE


def warn_of_outdated(name: str) -> None:
    print(
        f"warning: the record of {name} is outdated, and what is made from it says so; "
        "if no number should have changed, run the target revalidate",
        file=sys.stderr,
    )
