"""The graph in Snakemake's terms.

A job's first input is its order: a JSON file, named by a hash of its settings and code. If the
ledger finds the job outdated, its order is written anew, and so Snakemake runs it. Otherwise the
order is `ancient`. Planning writes nothing else that matters, and so a dry run loses nothing.
"""

import gc
import json
import math
import os
import re
import shlex
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from snakemake.io import ancient

from swarmfront.experiment.batches import total_seconds
from swarmfront.jobs.graph import CHECKS, Graph
from swarmfront.jobs.ledger import Job, Ledger
from swarmfront.replication.papers import papers
from swarmfront.report.catalogue import Item
from swarmfront.support.files import write_text
from swarmfront.support.source import file_of
from swarmfront.support.text import slug

_PYTHON = shlex.quote(sys.executable).replace("{", "{{").replace("}", "}}")
DO_JOB = _PYTHON + " -m swarmfront.jobs {log:q} {input.order:q}"
COMPILE = _PYTHON + " -m swarmfront.jobs {log:q} compile {params.algorithms}"


class Planner:
    def __init__(self, config: Mapping[str, Any], workflow: Any) -> None:
        gc.set_threshold(200_000)  # a plan is many small objects, and none of them garbage
        try:
            self.graph = Graph(config, workflow.overwrite_configfiles or [])
        except (ValueError, OSError) as error:
            sys.exit(f"error: {error}")
        self.layout = self.graph.layout
        self.compiled = str(self.layout.job("compiled"))
        self._ledger = Ledger(self.layout)
        self._current: dict[Job, bool] = {}
        self._orders: dict[tuple[str, str], tuple[Path, bool]] = {}
        # A cluster's job reads the Snakefile again, and must leave the orders as they are.
        self._in_charge = workflow.is_main_process
        asked = workflow.dag_settings
        self._again = bool(asked and (asked.forceall or "run_batch" in map(str, asked.forcerun)))

    def inputs(self, stage: str, name: str) -> dict[str, Any]:
        return self._inputs(self.graph.jobs[stage, name])

    def lazy_inputs(self, job: Job) -> Callable[[Any], dict[str, Any]]:
        """An input function, so that only the jobs behind the targets are looked into."""
        return lambda wildcards: self._inputs(job)

    def inputs_of_run(self, folder: str, seed: str) -> dict[str, Any]:
        try:
            return self._inputs(self.graph.single_run(folder, int(seed)))
        except ValueError as error:
            sys.exit(f"error: {error}")

    def names(self, stage: str) -> str:
        """A regular expression for the names of a stage's jobs."""
        return "|".join(re.escape(job.name) for job in self.graph.of_stage(stage)) or "(?!)"

    def algorithms(self) -> list[str]:
        cells = (cell for cells in self.graph.cells.values() for cell in cells)
        return sorted({cell.algorithm for cell in cells if not cell.algorithm_source})

    def minutes(self, batch: str) -> int:
        """What to ask of a cluster."""
        return 10 + math.ceil(5 * total_seconds(self.graph.jobs["run", batch].cells) / 60)

    def everything(self) -> list[str]:
        return _outputs(self.graph.final_jobs())

    def aliases(self) -> dict[str, list[str]]:
        """Targets by name: the five papers, each study, and single stages of a study."""
        graph = self.graph
        found = {slug(study): _outputs(graph.of_section(study)) for study in graph.studies}
        found["papers"] = [path for paper in papers() for path in found.get(paper, [])]
        for job in graph.of_stage("exact_front", "score"):
            found.setdefault(f"{job.stage}_{job.name.partition('.')[0]}", []).extend(job.outputs)
        return found

    def flagged(self, job: Job, flag: Any) -> list[Any]:
        """The job's outputs, those worth a look marked by Snakemake's `report` as `flag`."""
        outputs: list[Any] = []
        for item in (Item(**fields) for fields in job.spec["items"]):
            first, *others = map(str, item.outputs(self.layout))
            paper = papers().get(item.study)
            where = {
                "category": paper.title if paper else slug(item.study).capitalize(),
                "subcategory": item.kind.capitalize(),
                "labels": {"item": f"{item.kind[:-1].capitalize()} {item.key.rjust(2)}"},
            }
            outputs += [flag(first, caption=self._caption(item), **where), *others]
        return outputs

    def _inputs(self, job: Job) -> dict[str, Any]:
        if (job.stage, job.name) not in self._orders:
            self._orders[job.stage, job.name] = self._order(job)
        order, current = self._orders[job.stage, job.name]
        settled = ancient if current else str
        inputs = {"order": settled(str(order)), "needs": _outputs(self.graph.needs[job])}
        if job.stage == "run":
            first = job.cells[0]
            source = first.own_files[0] if first.algorithm_source else file_of(first.modules[0])
            inputs["source"] = settled(os.path.relpath(str(source)))
            # Never `ancient`: Snakemake does not look at what follows a job that it will run.
            inputs["kernels"] = self.compiled
        return inputs

    def _is_current(self, job: Job) -> bool:
        if job not in self._current:
            self._current[job] = (
                job.stage not in CHECKS
                and all(map(self._is_current, self.graph.needs[job]))
                and self._ledger.is_current(job)
            )
        return self._current[job]

    def _order(self, job: Job) -> tuple[Path, bool]:
        again = self._again and job.stage == "run"
        # Forced or not, the name is the same, or Snakemake would see another set of inputs.
        path = self.layout.job(f"orders/{job.title}/{job.key}.json")
        if not self._in_charge:
            return path, True
        current, now = self._is_current(job) and not again, time.time()
        order = {"job": job.as_json(), "key": job.key, "folder": self.graph.config.name}
        # Snakemake ignores a newer input with the same content.
        _write(path, json.dumps(order | {"again": again, "issued": None if current else now}))
        for output in () if current else map(Path, job.outputs):
            if output.exists() and output.stat().st_mtime >= path.stat().st_mtime:
                os.utime(output, (now - 10, now - 10))  # as after unpacking in another time zone
        return path, current

    def _caption(self, item: Item) -> str:
        """Snakemake reads captions as Jinja templates of reStructuredText."""
        plain = f"{self.graph.config.notice} {item.caption}".strip()
        path = self.layout.job(f"captions/{item.kind}/{item.name}.rst")
        _write(path, re.sub(r"([^\w\s]|_)", r"\\\1", plain) + "\n")
        return str(path.resolve())


def _outputs(jobs: list[Job]) -> list[str]:
    return [path for job in jobs for path in job.outputs]


def _write(path: Path, text: str) -> None:
    if not path.is_file() or path.read_bytes() != text.encode():
        write_text(path, text)
