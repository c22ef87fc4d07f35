"""Make the catalogue's items."""

import gc
from importlib import import_module
from typing import Any

from swarmfront.experiment.config import Config
from swarmfront.experiment.layout import Layout
from swarmfront.replication.evidence import Evidence
from swarmfront.report.catalogue import WRITERS, Item


def render(layout: Layout, config: dict[str, Any], items: list[dict[str, Any]]) -> None:
    evidence = Evidence(layout, Config.model_validate(config))
    for fields in items:
        make(evidence, Item(**fields))
        gc.collect(1)  # a figure is full of cycles


def make(evidence: Evidence, item: Item) -> None:
    """A maker takes the evidence, its item and the item's arguments."""
    module, function = item.make.rsplit(".", 1)
    maker = getattr(import_module(f"swarmfront.report.{module}"), function)
    writer = import_module(f"swarmfront.report.{WRITERS[item.kind]}")
    made = maker(evidence, item, **item.arguments)
    writer.save(made, item, evidence.layout, evidence.config.notice)
