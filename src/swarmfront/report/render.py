"""Make the catalogue's items."""

import gc
from importlib import import_module
from typing import Any

from swarmfront.experiment.config import Config
from swarmfront.experiment.layout import Layout
from swarmfront.replication.evidence import Evidence
from swarmfront.report.catalogue import Item


def render(layout: Layout, config: dict[str, Any], items: list[dict[str, Any]]) -> None:
    """A maker takes the evidence, its item and the item's arguments."""
    evidence = Evidence(layout, Config.model_validate(config))
    for item in (Item(**fields) for fields in items):
        module, function = item.make.rsplit(".", 1)
        maker = getattr(import_module(f"swarmfront.report.{module}"), function)
        writer = import_module(
            f"swarmfront.report.{'tables.table' if item.kind == 'tables' else 'figures.canvas'}"
        )
        writer.save(maker(evidence, item, **item.arguments), item, layout, evidence.config.notice)
        gc.collect(1)  # a figure is full of cycles
