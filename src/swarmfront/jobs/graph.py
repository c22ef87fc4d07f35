"""The jobs of a config, for the rule files to turn into rules.

Each job reads a JSON spec: its settings, and a hash of the source that it depends on. A spec is
rewritten only when it changes, so Snakemake reruns exactly what an edit touches. No spec is
committed, so in a fresh clone they are all newer than the committed tables and figures.
"""

import json
import math
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import Any

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import load_config
from swarmfront.experiment.layout import WORKFLOW, Layout
from swarmfront.experiment.plan import batches_of, cells_of, reference_sizes, total_seconds
from swarmfront.replication.papers import CLAIMS, LITERAL, PAPERS, PUBLISHED, papers
from swarmfront.report import catalogue
from swarmfront.report.catalogue import FINDINGS, Item
from swarmfront.support.files import write_text
from swarmfront.support.source import PACKAGE, digest, source_hash
from swarmfront.support.text import slug

TARGETS = ("all", "papers", "paper", "verify", "record", "record_literal", "compile", FINDINGS)


@dataclass(frozen=True)
class Job:
    name: str
    inputs: list[str]  # the spec first
    outputs: list[str]
    minutes: int = 30  # what to ask of a cluster


class Graph:
    def __init__(self, overrides: Mapping[str, Any], files: Sequence[Any] = ()) -> None:
        self.config = load_config(overrides, [Path(file) for file in files])
        self.layout = Layout.named(self.config.name)
        self.studies = self.config.only
        for study in set(self.studies) & set(TARGETS):
            raise ValueError(f"config: a study cannot be named {study!r}, which is a target")
        self.cells = {study: cells_of(self.config, study) for study in self.studies}
        self.complete = set(catalogue.default_studies()) <= set(self.studies)
        sections: dict[str, list[Cell]] = self.cells | ({FINDINGS: []} if self.complete else {})
        self.items = {
            study: list(catalogue.items_of(study, cells)) for study, cells in sections.items()
        }
        # A batch's output is a receipt: Snakemake would take minutes over a file for each run.
        every_cell = [cell for cells in self.cells.values() for cell in cells]
        self._runs = batches_of(every_cell, self.config.batch_seconds)
        self.batches = self._batches()
        self.compiled = str(self.layout.job("compiled"))

    def exact_fronts(self) -> list[Job]:
        jobs = []
        for study, cells in self.cells.items():
            if cell := next((cell for cell in cells if cell.base == "microgrid"), None):
                size = reference_sizes(self.config, study)[cell.key]
                source = _hash(["experiment.exact", "problems.microgrid.exact"], _data_of([cell]))
                spec = {"study": study, "assumptions": self.config.microgrid, "n_points": size}
                outputs = [self.layout.exact_front(study)]
                jobs.append(self._job("exact_front", study, source, spec, [], outputs))
        return jobs

    def scores(self, study: str) -> Job:
        cells, sizes = self.cells[study], reference_sizes(self.config, study)
        spec = {
            "cells": [vars(cell) for cell in cells],
            "sizes": [sizes[cell.key] for cell in cells],
        }
        inputs: list[Any] = self.receipts(study)
        if any(cell.base == "microgrid" for cell in cells):
            inputs.append(self.layout.exact_front(study))
        outputs = [self.layout.scores(study), self.layout.references(study)]
        return self._job("score", study, _hash(["experiment.scoring"]), spec, inputs, outputs)

    def renderings(self, kind: str) -> dict[str, Job]:
        """For each study, the job that makes its tables or its figures."""
        chosen = {
            study: [i for i in items if i.kind == kind] for study, items in self.items.items()
        }
        return {
            study: self._rendering(kind, study, items) for study, items in chosen.items() if items
        }

    def _rendering(self, kind: str, study: str, items: list[Item]) -> Job:
        studies = catalogue.default_studies() if study == FINDINGS else [study]
        makers = [f"report.{item.make.rpartition('.')[0]}" for item in items]
        data = [WORKFLOW / "config/report.yaml", PUBLISHED, PAPERS]
        data += [CLAIMS] * (study == FINDINGS) + [LITERAL] * ("mashoa" in studies)
        writer = "report.tables.table" if kind == "tables" else "report.figures.canvas"
        source = _hash(["report.render", writer, *makers], data)
        spec = {"config": self._config_of(studies), "items": [vars(item) for item in items]}
        outputs = [path for item in items for path in item.outputs(self.layout)]
        return self._job(kind, study, source, spec, map(self.layout.scores, studies), outputs)

    def documents(self) -> list[Job]:
        """The replication report, and a short report for each study of the user's."""
        defaults = catalogue.default_studies()
        contents = {study: [study] for study in self.studies if study not in defaults}
        contents |= {"paper": [*defaults, FINDINGS]} if self.complete else {}
        jobs = []
        for name, sections in contents.items():
            items = [item for section in sections for item in self.items[section]]
            studies = [section for section in sections if section != FINDINGS]
            spec = {
                "name": name,
                "config": self._config_of(studies),
                "items": list(map(vars, items)),
            }
            source = _hash(["report.document"], sorted((WORKFLOW / "paper/source").iterdir()))
            inputs = [path for item in items for path in item.outputs(self.layout)]
            outputs = [self.layout.paper(f"{slug(name)}.pdf")]
            outputs += [self.layout.paper("manifest.json")] * (name == "paper")
            jobs.append(self._job("document", name, source, spec, inputs, outputs))
        return jobs

    def check(self, stage: str) -> Job:
        """`verify`, `record` or `record_literal`, which have no outputs and so always run."""
        studies = ["mashoa"] if stage == "record_literal" else self.studies
        studies = [study for study in studies if study in self.studies]
        inputs = [
            path for study in studies for path in (*self.receipts(study), self.layout.scores(study))
        ]
        return self._job(stage, "all", "", {"config": self._config_of(studies)}, inputs, [])

    def receipts(self, study: str) -> list[str]:
        names = (name for name, cells in self._runs.items() if any(c.study == study for c in cells))
        return [self.batches[name].outputs[0] for name in names]

    def everything_of(self, study: str) -> list[str]:
        """With runs and scores, so that committed tables never stand in for them."""
        paths = [path for item in self.items[study] for path in item.outputs(self.layout)]
        if study == FINDINGS:
            return list(map(str, paths))
        return [*self.receipts(study), *map(str, [self.layout.scores(study), *paths])]

    def flagged(self, job: Job, study: str, flag: Any) -> list[Any]:
        """The job's outputs, those worth a look marked by Snakemake's `report` as `flag`."""
        title = paper.title if (paper := papers().get(study)) else slug(study).capitalize()
        shown = {str(item.outputs(self.layout)[0]): item for item in self.items[study]}
        outputs: list[Any] = list(job.outputs)
        for place, path in enumerate(job.outputs):
            if item := shown.get(path):
                labels = {"item": f"{item.kind[:-1].capitalize()} {item.key.rjust(2)}"}
                where = {"category": title, "subcategory": item.kind.capitalize(), "labels": labels}
                outputs[place] = flag(path, caption=self._caption(item), **where)
        return outputs

    def _caption(self, item: Item) -> str:
        """Snakemake reads captions as Jinja templates of reStructuredText."""
        text = re.sub(r"([^\w\s]|_)", r"\\\1", f"{self.config.notice} {item.caption}".strip())
        path = self.layout.job(f"captions/{item.kind}/{item.name}.rst")
        return str(_written(path, text + "\n").resolve())

    def _batches(self) -> dict[str, Job]:
        jobs = {}
        for name, cells in self._runs.items():
            own = [] if cells[0].algorithm_source else [f"algorithms.{cells[0].algorithm}"]
            own += ["problems.microgrid"] * any(cell.base == "microgrid" for cell in cells)
            spec = {
                "cells": list(map(vars, cells)),
                "versions": [version("numpy"), version("numba")],
            }
            receipt = self.layout.job(f"run/{name}.done")
            if receipt.exists() and not all(cell.is_stored(self.layout) for cell in cells):
                receipt.unlink(missing_ok=True)  # a run was deleted
            source = _hash(["experiment.runs", *own], _data_of(cells))
            path = self._spec(f"run/{name}", "run", source, spec)
            seconds = total_seconds(cells)
            jobs[name] = Job(name, [path], [str(receipt)], 10 + math.ceil(5 * seconds / 60))
        return jobs

    def _config_of(self, studies: list[str]) -> dict[str, Any]:
        chosen = {
            "only": studies,
            "studies": {study: self.config.studies[study] for study in studies},
        }
        return self.config.model_copy(update=chosen).model_dump(exclude={"batch_seconds"})

    def _job(
        self, stage: str, name: str, source: str, spec: dict, inputs: Iterable, outputs: Iterable
    ) -> Job:
        path = self._spec(f"{stage}/{slug(name)}", stage, source, spec)
        return Job(f"{stage}_{slug(name)}", [path, *map(str, inputs)], list(map(str, outputs)))

    def _spec(self, name: str, stage: str, source: str, spec: dict) -> str:
        content = {"stage": stage, "folder": self.config.name, "source": source, **spec}
        return str(_written(self.layout.job(f"{name}.json"), json.dumps(content)))


def plan(overrides: Mapping[str, Any], files: Sequence[Any]) -> Graph:
    """The graph, or for a bad config one line and an exit."""
    try:
        return Graph(overrides, files)
    except (ValueError, OSError) as error:
        sys.exit(f"error: {error}")


def _written(path: Path, text: str) -> Path:
    if not path.is_file() or path.read_text(encoding="utf-8") != text:
        write_text(path, text)
    return path


def _hash(modules: list[str], files: Iterable[Path] = ()) -> str:
    contents = (file.read_bytes().hex() for file in files if file.is_file())
    return digest(source_hash(*(f"swarmfront.{module}" for module in modules)) + "".join(contents))


def _data_of(cells: list[Cell]) -> list[Path]:
    """The users' files and the day that these cells read."""
    sources = {
        s for cell in cells for s in (cell.algorithm_source, cell.problem_arguments.get("source"))
    }
    files = {Path(source.rpartition(":")[0]) for source in sources if source}
    days = (cell.problem_arguments.get("day") for cell in cells if cell.base == "microgrid")
    return sorted(files | {Path(day or PACKAGE / "problems/microgrid/day.csv") for day in days})
