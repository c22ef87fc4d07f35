"""Which tables and figures a config yields, as config/report.yaml lists them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, reduce
from pathlib import Path
from typing import Any

import numpy as np

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import merged, read_yaml
from swarmfront.experiment.layout import WORKFLOW, Layout
from swarmfront.experiment.plan import ablated, outside_families
from swarmfront.problems import PROBLEMS
from swarmfront.replication.papers import papers
from swarmfront.support.checks import known_keys
from swarmfront.support.text import slug

# These draw no runs, and so their captions name no protocol.
WITHOUT_RUNS = (
    "illustrations",
    "tables.setup",
    "tables.literal",
    "tables.advice.references",
    "tables.outside",
    "figures.advice.with_outside",
    "tables.microgrid.units",
    "tables.microgrid.pollutants",
    "figures.microgrid.day",
    "figures.microgrid.dispatch",
)
WRITERS = {"tables": "tables.table", "figures": "figures.canvas"}
FINDINGS = "findings"  # in place of a study, for what spans all five papers


@dataclass(frozen=True)
class Item:
    kind: str  # tables or figures
    study: str
    key: str  # the paper's number, or a word
    make: str
    caption: str
    arguments: dict[str, Any]
    timed: bool = False  # it shows only CPU times, and stays out of the PDFs
    alone: bool = False  # its file's name lacks the study's

    @property
    def name(self) -> str:
        """Below paper/tables/ or figures/."""
        stem = f"{self.kind[:-1]}-{self.key}" if self.key.isdigit() else self.key
        if self.study == FINDINGS or self.alone:
            return stem
        return slug(self.study) + ("-" if self.kind == "tables" else "/") + stem

    def outputs(self, layout: Layout) -> list[Path]:
        """The file to look at comes first."""
        if self.kind == "figures":
            return [layout.figure(self.name), layout.typeset(f"{self.name}.pdf")]
        typeset = layout.typeset(f"{self.name}.json")
        return [layout.table(self.name), layout.table(self.name, "tex"), typeset]


@cache
def _listing() -> dict[str, Any]:
    """Every config/report*.yaml, merged."""
    return reduce(merged, map(read_yaml, sorted((WORKFLOW / "config").glob("report*.yaml"))[::-1]))


def default_studies() -> list[str]:
    return [*papers(), "readings", "audit"]


def items_of(study: str, cells: list[Cell]) -> Iterator[Item]:
    paper = papers().get(study)
    section = study if study in ("readings", FINDINGS) else "comparison"
    listing = _listing()["papers"][study] if paper else _listing()[section]
    families = [cell for cell in cells if cell.family]
    cells = outside_families(cells)
    transforms = {cell.transform for cell in cells}
    possible = {
        "families": bool(families),
        "no_families": not families,
        "audit": study == "audit",
        "no_audit": study != "audit",
        "moved": "plain" in transforms and len(transforms) > 1,
        "ablated": bool(ablated(cells)),
        "two_objectives": any(cell.n_obj == 2 for cell in cells),
    }
    for kind in ("tables", "figures"):
        for key, entry in listing.get(kind, {}).items():
            arguments = {name: value for name, value in entry.items() if name not in possible}
            make, caption = arguments.pop("make"), arguments.pop("caption")
            known_keys(f"problem in {study}'s item {key}", entry.get("problems", []), PROBLEMS)
            timed = arguments.pop("timed", False)
            alone = arguments.pop("alone", False)
            headline = ["", *paper.aliases.values()] if paper else []
            every_variant = arguments.pop("variants", False) or not paper
            if not all(met for need, met in possible.items() if need in entry):
                continue
            if (paper or section == "comparison") and not make.startswith(WITHOUT_RUNS):
                drawn = [
                    cell
                    for cell in (families if "families" in entry else cells)
                    if cell.base in entry.get("problems", [cell.base])
                    and cell.n_obj in np.ravel(entry.get("n_obj", cell.n_obj))
                    and (every_variant or cell.variant in headline)
                ]
                caption += " " + protocol(drawn or cells, paper.budget if paper else "")
            yield Item(kind, study, str(key).rstrip("+"), make, caption, arguments, timed, alone)


def protocol(cells: list[Cell], budget_word: str = "") -> str:
    def listed(values: set[int], unit: str) -> list[str]:
        numbers = [f"{value:,}" for value in sorted(filter(None, values))]
        span = " or ".join(numbers) if len(numbers) < 3 else f"{numbers[0]} to {numbers[-1]}"
        return [f"{span} {unit}"] if numbers else []

    parts = listed({cell.settings["pop_size"] for cell in cells}, "members")
    for unit in ("generations", "evaluations"):
        parts += listed({cell.settings[unit] for cell in cells}, unit)
    parts += listed({len(cell.seeds) for cell in cells}, "seeds")
    unit = "evaluations" if cells[0].settings["evaluations"] else "generations"
    reading = f' The paper\'s "{budget_word}" is read as {unit}.' if budget_word else ""
    return f"{', '.join(parts)}.{reading}"
