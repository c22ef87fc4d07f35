"""The jobs of a config, and what each needs."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from swarmfront.experiment.batches import batches_of
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import load_config
from swarmfront.experiment.layout import SIDE, WORKFLOW, Layout
from swarmfront.experiment.plan import cells_of, problem_of
from swarmfront.experiment.recipes import LITERAL
from swarmfront.experiment.reconstruction import RECONSTRUCTED, SAMPLE, recipe_studies
from swarmfront.experiment.record import Standing, committed_record
from swarmfront.experiment.side_studies import is_side_cell
from swarmfront.jobs.job import RECORDING, Job
from swarmfront.report import catalogue
from swarmfront.report.catalogue import FINDINGS, WRITERS, Item
from swarmfront.support.files import stable_name
from swarmfront.support.text import slug

# These have no outputs, and so always run.
CHECKS = "verify", "spot_check", "revalidate", *RECORDING, "notebooks"
TARGETS = ("all", "papers", "paper", "supplement", "compile", FINDINGS, *CHECKS)


class Graph:
    def __init__(self, overrides: Mapping[str, Any], files: Sequence[Any] = ()) -> None:
        self.config = load_config(overrides, [Path(file) for file in files])
        self.layout = Layout.named(self.config.name)
        self.studies = self.config.only
        self.cells = {study: cells_of(self.config, study) for study in self.studies}
        self.recipe_studies = {study: recipe_studies(self.config, study) for study in self.studies}
        self.scored = self._scored_studies()
        self.side_cells = self._side_cells()
        self.complete = set(catalogue.default_studies()) <= set(self.studies)
        self.items = {name: list(catalogue.items_of(name, c)) for name, c in self.cells.items()}
        if self.complete:
            self.items[FINDINGS] = list(catalogue.items_of(FINDINGS, []))

        every_cell = (cell for cells in self.cells.values() for cell in cells)
        self._user_files = sorted({file for cell in every_cell for file in cell.files})

        self.jobs: dict[tuple[str, str], Job] = {}
        self.needs: dict[Job, list[Job]] = {}
        self._batches_of: dict[tuple, list[Job]] = defaultdict(list)  # by study and cell
        self._add_batches()
        for study in self.scored:
            self._add_scores(study)
        for section, items in self.items.items():
            for kind in WRITERS:
                self._add_rendering(kind, section, [item for item in items if item.kind == kind])
        self._add_documents()
        self._add_checks()

    def of_stage(self, *stages: str) -> list[Job]:
        return [job for job in self.jobs.values() if job.stage in stages]

    def of_section(self, section: str) -> list[Job]:
        """The jobs that make a study's tables and figures, or the findings'."""
        return [job for job in self.of_stage(*WRITERS) if job.name == slug(section)]

    def side_jobs(self, studies: Iterable[str]) -> list[Job]:
        """Those that score these studies' side cells from runs, whatever the record holds."""
        names = (study for study in studies if study in self.side_cells)
        return [self.jobs["score", f"{SIDE}/{slug(study)}"] for study in names]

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

    def _scored_studies(self) -> dict[str, list[Cell]]:
        scored = dict(self.cells)
        for study in self.studies:
            if study in TARGETS:
                raise ValueError(f"config: a study cannot be named {study!r}, which is a target")
            for name, cells in self.recipe_studies[study].items():
                if name in scored:
                    raise ValueError(
                        f"config: a study cannot be named {name!r}, as a reconstruction is"
                    )
                scored[name] = cells
        return scored

    def _side_cells(self) -> dict[str, list[Cell]]:
        if self.config.name:  # the record is of the default protocol
            return {}
        found = {
            name: [c for c in cells if is_side_cell(name, c)] for name, cells in self.scored.items()
        }
        return {name: cells for name, cells in found.items() if cells}

    def _add(self, job: Job, needs: list[Job]) -> Job:
        for need in needs:
            if need.stage != "run":  # it may read whatever they read or wrote
                job.reads += [*need.reads, *need.outputs]
        job.reads = sorted(set(job.reads))
        job.user_files = self._user_files
        self.jobs[job.stage, job.name], self.needs[job] = job, needs
        return job

    def _is_sample(self, study: str) -> bool:
        return study not in self.cells and study.endswith(f"-{SAMPLE}")

    def _add_batches(self) -> None:
        """Samples and side studies are no part of a default build, and share no batch with it."""
        groups: dict[str, list[Cell]] = defaultdict(list)
        for study, cells in self.scored.items():
            for cell in (cell for cell in cells if cell.study == study):
                if self._is_sample(study):
                    groups[SAMPLE].append(cell)
                elif study in self.side_cells and is_side_cell(study, cell):
                    groups[SIDE].append(cell)
                else:
                    groups[""].append(cell)
        for group, cells in groups.items():
            for name, part in batches_of(cells, self.config.batch_seconds).items():
                if group == SIDE:
                    name = f"{SIDE}/{name}"
                # Snakemake would take minutes over a file for each run, so it gets a list of them.
                listing = str(self.layout.job(f"run/{name}.done"))
                job = self._add(Job("run", name, cells=part, outputs=[listing]), [])
                for cell in part:
                    self._batches_of[cell.study, cell.key].append(job)

    def _add_scores(self, study: str) -> None:
        cells, side = self.scored[study], self.side_cells.get(study, [])
        if side:
            self._add_score_job(study, side, is_side=True)
            record = committed_record(study)
            recorded = {cell.key for cell in side if record.standing(cell) is Standing.CURRENT}
            cells = [replace(c, from_record=True) if c.key in recorded else c for c in cells]
        self._add_score_job(study, cells, is_side=False)

    def _add_score_job(self, study: str, cells: list[Cell], is_side: bool) -> None:
        computed = [cell for cell in cells if not cell.from_record]
        batches = (job for cell in computed for job in self._batches_of[cell.study, cell.key])
        needs = list(dict.fromkeys(batches))
        dear = {c.problem: c for c in cells if problem_of(c.problem_arguments).front_cost > 1}
        needs += [self._add_exact_front(study, cell) for cell in dear.values()]
        name = f"{SIDE}/{slug(study)}" if is_side else slug(study)
        job = Job("score", name, {"study": study}, cells)
        outputs = self.layout.scores, self.layout.references, self.layout.timings
        job.outputs = _texts(path_of(study, is_side) for path_of in outputs)
        self._add(job, needs)

    def _add_exact_front(self, study: str, cell: Cell) -> Job:
        """A front that an earlier study needs as well is copied from there."""
        front = [cell.problem_arguments, cell.reference_points]
        earlier = [job for job in self.of_stage("exact_front") if job.arguments["front"] == front]
        arguments = {"front": front, "same_as": earlier[0].outputs[0] if earlier else None}
        # Only its problem counts, and no algorithm's settings.
        bare = replace(cell, algorithm="", variant="", settings={}, seeds=[], indicators=[])
        job = Job("exact_front", f"{slug(study)}.{slug(cell.problem)}", arguments, [bare])
        job.outputs = _texts([self.layout.exact_front(study, cell.problem)])
        return self._add(job, earlier[:1])

    def _add_rendering(self, kind: str, section: str, items: list[Item]) -> None:
        if not items:
            return
        studies = catalogue.default_studies() if section == FINDINGS else [section]
        job = Job(kind, slug(section), self._listing(studies, items))
        makers = dict.fromkeys(item.make.rpartition(".")[0] for item in items)
        job.modules = [f"swarmfront.report.{name}" for name in ("render", WRITERS[kind], *makers)]
        job.outputs = _texts(path for item in items for path in item.outputs(self.layout))
        if not self.config.name:  # A record's times replace the build's as soon as it exists.
            job.reads = _texts(committed_record(study).index_file for study in studies)
        recipes = [name for study in studies for name in self.recipe_studies[study]]
        if section == FINDINGS:
            studies += [name for name in recipes if not self._is_sample(name)]
        elif kind == "tables":  # they show the main recipe; its variations are among the findings
            studies += [name for name in recipes if name.endswith((RECONSTRUCTED, LITERAL))]
        self._add(job, [self.jobs["score", slug(study)] for study in studies])

    def _add_documents(self) -> None:
        """The replication report, and a short report for each study of the user's."""
        defaults = catalogue.default_studies()
        contents = {study: [study] for study in self.studies if study not in defaults}
        if self.complete:
            contents["paper"] = [*defaults, FINDINGS]
        for name, sections in contents.items():
            items = [item for section in sections for item in self.items[section]]
            studies = [section for section in sections if section != FINDINGS]
            job = Job("document", slug(name), {"name": name, **self._listing(studies, items)})
            job.modules = ["swarmfront.report.document"]
            job.reads = _texts(sorted((WORKFLOW / "paper/source").glob("[!.]*")))
            job.outputs = [str(self.layout.paper(f"{slug(name)}.pdf"))]
            if name == "paper":
                job.outputs += _texts(map(self.layout.paper, ("supplement.pdf", "manifest.json")))
                job.arguments["recorded_runs"] = self._recorded_runs()
            self._add(job, [need for section in sections for need in self.of_section(section)])

    def _recorded_runs(self) -> int:
        return sum(
            len(cell.seeds)
            for job in self.of_stage("score")
            for cell in job.cells
            if cell.from_record and cell.study == job.arguments["study"]
        )

    def _add_checks(self) -> None:
        samples = [study for study in self.scored if self._is_sample(study)]
        others = [study for study in self.scored if study not in samples]
        config = self._config_of(self.studies)

        def scores_of(studies: list[str]) -> list[Job]:
            return [self.jobs["score", slug(study)] for study in studies]

        arguments = {"config": config, "studies": others, "side_studies": list(self.side_cells)}
        self._add(Job("verify", "all", arguments), scores_of(others) + self.side_jobs(others))

        for check in ("spot_check", "revalidate"):
            self._add(Job(check, "all", {"config": config, "seed": self.config.spot_seed}), [])

        recorded = {"record": others, "record_sample": samples}
        for check in RECORDING:
            studies = recorded.get(check, self.studies)
            cells = [cell for study in studies for cell in self.scored[study]]
            job = Job(check, "all", {"config": config, "studies": studies}, cells)
            self._add(job, scores_of(studies))

        self._add(Job("notebooks", "all"), self.final_jobs())

    def _listing(self, studies: list[str], items: list[Item]) -> dict[str, Any]:
        return {"config": self._config_of(studies), "items": list(map(vars, items))}

    def _config_of(self, studies: list[str]) -> dict[str, Any]:
        chosen = {"only": studies, "studies": {name: self.config.studies[name] for name in studies}}
        return self.config.model_copy(update=chosen).model_dump(
            exclude={"batch_seconds", "spot_seed"}
        )


def _texts(paths: Iterable[Path]) -> list[str]:
    return list(map(stable_name, paths))
