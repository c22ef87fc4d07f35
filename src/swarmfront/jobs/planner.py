"""The graph in Snakemake's terms.

Snakemake judges by time, and the ledger by content. So a job's first input is a file with its
settings, which is written anew if the ledger finds the job due, and is `ancient` otherwise.
Planning touches no result, and so a dry run loses nothing.
"""

import gc
import json
import os
import re
import sys
import time
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from swarmfront.jobs.flags import Flags
from swarmfront.jobs.graph import CHECKS, Graph
from swarmfront.jobs.job import Job
from swarmfront.jobs.ledger import Ledger
from swarmfront.replication.papers import papers
from swarmfront.report.catalogue import Item
from swarmfront.support.files import write_text
from swarmfront.support.syntax import digest
from swarmfront.support.text import slug


class Planner:
    def __init__(self, config: Mapping[str, Any], workflow: Any) -> None:
        gc.set_threshold(200_000)  # a plan is many small objects, and none of them garbage
        try:
            self.graph = Graph(config, workflow.overwrite_configfiles or [])
        except (ValueError, OSError) as error:
            sys.exit(f"error: {error}")
        self.layout, self.flags = self.graph.layout, Flags(workflow)
        self._ledger = Ledger(self.layout)
        self._reasons: dict[Job, list[str]] = {}
        self._keys: dict[Job, str] = {}
        self._single_runs: dict[tuple[str, str], Job] = {}

    def single_run(self, wildcards: Any) -> Job:
        key = wildcards.cell, wildcards.seed
        if key not in self._single_runs:
            try:
                self._single_runs[key] = self.graph.single_run(wildcards.cell, int(wildcards.seed))
            except ValueError as error:
                sys.exit(f"error: {error}")
        return self._single_runs[key]

    def names(self, stage: str) -> str:
        """A regular expression for the names of a stage's jobs."""
        return "|".join(re.escape(job.name) for job in self.graph.of_stage(stage)) or "(?!)"

    def algorithms(self) -> list[str]:
        cells = (cell for cells in self.graph.cells.values() for cell in cells)
        return sorted({cell.algorithm for cell in cells if not cell.algorithm_source})

    def everything(self) -> list[str]:
        return outputs_of(self.graph.final_jobs())

    def aliases(self) -> dict[str, list[str]]:
        """Targets by name: the five papers, each study, and single stages of a study."""
        graph = self.graph
        found = {"side_studies": outputs_of(graph.side_jobs(graph.scored))}
        for study in graph.studies:
            found[slug(study)] = outputs_of(graph.of_section(study) + graph.side_jobs([study]))
        found["papers"] = [path for paper in papers() for path in found.get(paper, [])]
        for job in graph.of_stage("exact_front", "score"):
            study = job.name.rpartition("/")[2].partition(".")[0]
            found.setdefault(f"{job.stage}_{study}", []).extend(job.outputs)
        return found

    def reasons(self, job: Job) -> list[str]:
        """Why it is due, traced back to the first causes. Empty if it is current."""
        if job not in self._reasons:
            if job.stage in CHECKS:
                found = ["it was asked for"]
            elif job.stage == "run" and self.flags.forces(job):
                found = ["a rerun was forced"]
            else:
                found = self._reasons_before(job) or self._ledger.reasons(job)
            self._reasons[job] = found
        return self._reasons[job]

    def _reasons_before(self, job: Job) -> list[str]:
        edits, is_due = [], False
        for need in self.graph.needs[job]:
            is_due = is_due or bool(self.reasons(need))
            edits += [reason for reason in self.reasons(need) if reason.endswith(" changed")]
        if edits:
            return list(dict.fromkeys(edits))
        return ["its inputs are due"] if is_due else []

    def settings_file(self, job: Job) -> Path:
        """In a folder of its own: Snakemake lists a folder once, and misses what comes later."""
        return self.layout.job(f"settings/{job.title}/settings.json")

    def key(self, job: Job) -> str:
        """Of the job's settings file, which is brought up to date first."""
        if job not in self._keys:
            if self.flags.is_remote:  # a cluster's job must leave the file as it is
                self._keys[job] = json.loads(self.settings_file(job).read_bytes())["key"]
            else:
                self._keys[job] = self._write_settings(job)
        return self._keys[job]

    def _write_settings(self, job: Job) -> str:
        self.flags.refuse_touch()
        self.flags.lift_rate_limit()
        path, now = self.settings_file(job), time.time()
        settings: dict[str, Any] = {
            "folder": self.graph.config.name,
            "job": job.as_json(),
            "code": job.code,
        }
        settings["forced"] = job.stage == "run" and self.flags.forces(job)
        key = digest(json.dumps([job.settings_hash, job.code, settings["forced"]], sort_keys=True))
        due = self.reasons(job)
        # The time makes the content differ: Snakemake ignores a newer input with the same.
        _write(path, json.dumps({"key": key, "due_since": now if due else None, **settings}))
        if due:
            for output in (*map(Path, job.outputs), self.layout.benchmark(job.title)):
                if output.exists() and output.stat().st_mtime >= path.stat().st_mtime:
                    os.utime(output, (now - 10, now - 10))  # as after a change of time zone
        return key

    def flagged(self, job: Job, flag: Any) -> list[Any]:
        """The job's outputs, those worth a look marked by Snakemake's `report` as `flag`."""
        outputs: list[Any] = []
        for item in (Item(**fields) for fields in job.arguments["items"]):
            first, *others = map(str, item.outputs(self.layout))
            paper = papers().get(item.study)
            where = {
                "category": paper.title if paper else slug(item.study).capitalize(),
                "subcategory": item.kind.capitalize(),
                "labels": {"item": f"{item.kind[:-1].capitalize()} {item.key.rjust(2)}"},
            }
            outputs += [flag(first, caption=self._caption(item), **where), *others]
        return outputs

    def _caption(self, item: Item) -> str:
        """Snakemake reads captions as Jinja templates of reStructuredText."""
        plain = f"{self.graph.config.notice} {item.caption}".strip()
        path = self.layout.job(f"captions/{item.kind}/{item.name}.rst")
        _write(path, re.sub(r"([^\w\s]|_)", r"\\\1", plain) + "\n")
        return str(path.resolve())


def outputs_of(jobs: Iterable[Job]) -> list[str]:
    return [path for job in jobs for path in job.outputs]


def _write(path: Path, text: str) -> None:
    if not path.is_file() or path.read_bytes() != text.encode():
        write_text(path, text)
