"""The jobs of a config, and what each needs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from swarmfront.experiment.batches import batches_of
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import load_config
from swarmfront.experiment.layout import WORKFLOW, Layout
from swarmfront.experiment.plan import cells_of, problem_of
from swarmfront.experiment.reconstruction import RECONSTRUCTED, SAMPLE, recipe_studies
from swarmfront.jobs.ledger import Job
from swarmfront.problems import PROBLEMS
from swarmfront.replication.papers import PAPERS, PUBLISHED
from swarmfront.report import catalogue
from swarmfront.report.catalogue import FINDINGS, Item
from swarmfront.support.text import slug

# These have no outputs, and so always run.
CHECKS = "verify", "record", "record_literal", "record_sample", "notebooks"
TARGETS = ("all", "papers", "paper", "compile", FINDINGS, *CHECKS)
WRITERS = {"tables": "tables.table", "figures": "figures.canvas"}


class Graph:
    def __init__(self, overrides: Mapping[str, Any], files: Sequence[Any] = ()) -> None:
        self.config = load_config(overrides, [Path(file) for file in files])
        self.layout = Layout.named(self.config.name)
        self.studies = self.config.only
        for study in set(self.studies) & set(TARGETS):
            raise ValueError(f"config: a study cannot be named {study!r}, which is a target")
        self.cells = {study: cells_of(self.config, study) for study in self.studies}
        self.recipe_studies = {study: recipe_studies(self.config, study) for study in self.studies}
        self.scored = dict(self.cells)
        for name, cells in (
            item for found in self.recipe_studies.values() for item in found.items()
        ):
            if self.scored.setdefault(name, cells) is not cells:
                raise ValueError(
                    f"config: a study cannot be named {name!r}, as a reconstruction is"
                )
        self.complete = set(catalogue.default_studies()) <= set(self.studies)
        sections: dict[str, list[Cell]] = self.cells | ({FINDINGS: []} if self.complete else {})
        self.items = {
            study: list(catalogue.items_of(study, cells)) for study, cells in sections.items()
        }
        self.jobs: dict[tuple[str, str], Job] = {}
        self.needs: dict[Job, list[Job]] = {}
        self._add_batches()
        for study in self.scored:
            self._add_scores(study)
        for section, items in self.items.items():
            for kind in WRITERS:
                self._add_rendering(kind, section, [item for item in items if item.kind == kind])
        self._add_documents()
        self._add(Job("notebooks", "all"), self.final_jobs())
        for check in CHECKS[:-1]:
            names = [n for n in self.scored if self._is_sample(n) == (check == "record_sample")]
            names = self.studies if check == "record_literal" else names
            spec = {"config": self._config_of(self.studies), "studies": names}
            self._add(Job(check, "all", spec), [self.jobs["score", slug(name)] for name in names])

    def of_stage(self, *stages: str) -> list[Job]:
        return [job for job in self.jobs.values() if job.stage in stages]

    def of_section(self, section: str) -> list[Job]:
        """The jobs that make a study's tables and figures, or the findings'."""
        return [job for job in self.of_stage(*WRITERS) if job.name == slug(section)]

    def final_jobs(self) -> list[Job]:
        """Those that nothing else needs; they need all the rest."""
        jobs = self.of_stage(*WRITERS, "document")
        return [job for job in jobs if not any(job in self.needs[other] for other in jobs)]

    def single_run(self, folder: str, seed: int) -> Job:
        """Any seed of a cell, even one that its study does not use."""
        for cell in (cell for cells in self.scored.values() for cell in cells):
            if cell.folder(self.layout) == self.layout.results / "runs" / folder:
                job = Job("run", f"{folder}/seed-{seed}", cells=[replace(cell, seeds=[seed])])
                job.outputs, self.needs[job] = [str(cell.path(self.layout, seed))], []
                return job
        raise ValueError(f"this config has no runs in {self.layout.results / 'runs' / folder}")

    def _add(self, job: Job, needs: list[Job]) -> Job:
        for need in needs:  # it may read whatever they read or wrote
            job.reads += [] if need.stage == "run" else [*need.reads, *need.outputs]
        job.reads = sorted(set(job.reads))
        self.jobs[job.stage, job.name], self.needs[job] = job, needs
        return job

    def _is_sample(self, study: str) -> bool:
        return study not in self.cells and study.endswith(f"-{SAMPLE}")

    def _add_batches(self) -> None:
        own = [cell for name, cells in self.scored.items() for cell in cells if cell.study == name]
        batches: dict[str, list[Cell]] = {}
        for sampled in (False, True):  # a sample is no part of a build
            chosen = [cell for cell in own if self._is_sample(cell.study) == sampled]
            batches |= batches_of(chosen, self.config.batch_seconds)
        for name, cells in batches.items():
            # Snakemake would take minutes over a file for each run, so it gets an empty handle.
            handle = str(self.layout.job(f"run/{name}.done"))
            self._add(Job("run", name, cells=cells, outputs=[handle]), [])

    def _add_scores(self, study: str) -> None:
        cells = self.scored[study]
        wanted = {(cell.study, cell.key) for cell in cells}
        batches = self.of_stage("run")
        needs = [job for job in batches if any((c.study, c.key) in wanted for c in job.cells)]
        dear = {c.problem: c for c in cells if problem_of(c.problem_arguments).front_cost > 1}
        for problem, cell in dear.items():
            spec = {"problem": cell.problem_arguments, "points": cell.reference_points}
            job = Job("exact_front", f"{slug(study)}.{slug(problem)}", spec)
            job.modules = ["swarmfront.experiment.exact", PROBLEMS[cell.base]]
            job.reads = _texts(problem_of(cell.problem_arguments).data_files)
            job.outputs = _texts([self.layout.exact_front(study, problem)])
            needs.append(self._add(job, []))
        job = Job("score", slug(study), {"study": study}, cells, ["swarmfront.experiment.scoring"])
        job.outputs = _texts([self.layout.scores(study), self.layout.references(study)])
        self._add(job, needs)

    def _add_rendering(self, kind: str, section: str, items: list[Item]) -> None:
        if not items:
            return
        studies = catalogue.default_studies() if section == FINDINGS else [section]
        job = Job(kind, slug(section), self._listing(studies, items))
        makers = dict.fromkeys(item.make.rpartition(".")[0] for item in items)
        job.modules = [f"swarmfront.report.{name}" for name in ("render", WRITERS[kind], *makers)]
        data = [PAPERS, PUBLISHED, *(WORKFLOW / "paper/record").glob("*.csv")]
        job.reads = _texts(data + _files_below("config") * (section == FINDINGS))
        job.outputs = _texts(path for item in items for path in item.outputs(self.layout))
        # A paper's own tables show its main recipe; the variations are among the findings.
        beside = [
            name
            for study in studies
            for name in self.recipe_studies[study]
            if name.endswith(RECONSTRUCTED) or (section == FINDINGS and not self._is_sample(name))
        ] * (kind == "tables" or section == FINDINGS)
        self._add(job, [self.jobs["score", slug(study)] for study in (*studies, *beside)])

    def _add_documents(self) -> None:
        """The replication report, and a short report for each study of the user's."""
        defaults = catalogue.default_studies()
        contents = {study: [study] for study in self.studies if study not in defaults}
        contents |= {"paper": [*defaults, FINDINGS]} if self.complete else {}
        for name, sections in contents.items():
            items = [item for section in sections for item in self.items[section]]
            studies = [section for section in sections if section != FINDINGS]
            job = Job("document", slug(name), {"name": name, **self._listing(studies, items)})
            job.modules = ["swarmfront.report.document"]
            job.reads = _texts(_files_below("paper/source"))
            files = [f"{slug(name)}.pdf", *["manifest.json"] * (name == "paper")]
            job.outputs = _texts(map(self.layout.paper, files))
            self._add(job, [need for section in sections for need in self.of_section(section)])

    def _listing(self, studies: list[str], items: list[Item]) -> dict[str, Any]:
        return {"config": self._config_of(studies), "items": list(map(vars, items))}

    def _config_of(self, studies: list[str]) -> dict[str, Any]:
        chosen = {"only": studies, "studies": {name: self.config.studies[name] for name in studies}}
        return self.config.model_copy(update=chosen).model_dump(exclude={"batch_seconds"})


def _texts(paths: Iterable[Path]) -> list[str]:
    return list(map(str, paths))


def _files_below(folder: str) -> list[Path]:
    return [path for path in (WORKFLOW / folder).rglob("[!.]*") if path.is_file()]
