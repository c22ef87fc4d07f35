"""The input and parameter functions of `rules/*.smk`."""

import math
import sys
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from snakemake.io import ancient

from swarmfront.experiment.batches import total_seconds
from swarmfront.experiment.dependencies import problem_modules
from swarmfront.experiment.layout import WORKFLOW
from swarmfront.experiment.record import committed_record
from swarmfront.jobs.job import Job
from swarmfront.jobs.planner import Planner, outputs_of
from swarmfront.support.files import stable_name
from swarmfront.support.source import PACKAGE, file_of

REASONS_SHOWN = 3


def python(wildcards: Any, input: Any) -> str:
    """The one that plans the build, even if no environment is activated."""
    return sys.executable


def source(*names: str) -> list[Any]:
    """Files of the package as inputs. The ledger watches them, and all that they import."""
    return _by_content(PACKAGE / name for name in names)


def data(*names: str) -> list[Any]:
    """Files of the project as inputs. The ledger watches those that a job really opens."""
    return _by_content(p for name in names for p in WORKFLOW.glob(name) if p.name[0] != ".")


def _by_content(paths: Iterable[Any]) -> list[Any]:
    return [ancient(name) for name in sorted({stable_name(path) for path in paths})]


class RuleFunctions:
    """Functions of the wildcards, so that only the jobs behind the targets are looked into.

    Those that also take `input` are parameters whose change is no reason for Snakemake to rerun.
    """

    def __init__(self, planner: Planner, job_of: Callable[[Any], Job]) -> None:
        self._planner, self._job_of = planner, job_of

    @classmethod
    def of_stage(cls, planner: Planner, stage: str, wildcard: str) -> "RuleFunctions":
        """For a stage whose jobs a wildcard names."""
        return cls(planner, lambda wildcards: planner.graph.jobs[stage, wildcards[wildcard]])

    @classmethod
    def for_each_job(cls, planner: Planner, *stages: str) -> Iterator["RuleFunctions"]:
        for job in planner.graph.of_stage(*stages):
            yield cls(planner, lambda wildcards, job=job: job)  # type: ignore[misc]

    @property
    def job(self) -> Job:
        """Of a rule without wildcards."""
        return self._job_of(None)

    def settings(self, wildcards: Any) -> Any:
        planner, job = self._planner, self._job_of(wildcards)
        planner.key(job)
        path = str(planner.settings_file(job))
        return ancient(path) if planner.flags.is_remote or not planner.reasons(job) else path

    def outputs_of(self, *stages: str) -> Callable[[Any], list[str]]:
        """Of the jobs in these stages that this one needs."""
        needs = self._planner.graph.needs
        return lambda wildcards: outputs_of(
            job for job in needs[self._job_of(wildcards)] if job.stage in stages
        )

    def algorithm(self, wildcards: Any) -> list[Any]:
        cell = self._job_of(wildcards).cells[0]
        own = cell.algorithm_module
        return _by_content([file_of(own)] if own else cell.own_files[:1])

    def problems(self, wildcards: Any) -> list[Any]:
        cells = self._job_of(wildcards).cells
        ours = {name for cell in cells for name in problem_modules(cell)}
        theirs = (cell.own_files[-1] for cell in cells if not cell.problem_module)
        return _by_content([*map(file_of, ours), *theirs])

    def data_files(self, wildcards: Any) -> list[Any]:
        return _by_content(
            {file for cell in self._job_of(wildcards).cells for file in cell.data_files}
        )

    def modules(self, wildcards: Any) -> list[Any]:
        return _by_content(map(file_of, self._job_of(wildcards).modules))

    def record(self, wildcards: Any) -> list[Any]:
        job = self._job_of(wildcards)
        record = committed_record(job.arguments["study"])
        is_read = any(cell.from_record for cell in job.cells)
        return _by_content([record.index_file, record.scores_file]) if is_read else []

    def run_folders(self, wildcards: Any) -> list[str]:
        """Snakemake learns of them only to delete them."""
        if not self._planner.flags.deletes_outputs:
            return []
        return [str(cell.folder(self._planner.layout)) for cell in self._job_of(wildcards).cells]

    def minutes(self, wildcards: Any) -> int:
        """What to ask of a cluster."""
        return 10 + math.ceil(5 * total_seconds(self._job_of(wildcards).cells) / 60)

    def key(self, wildcards: Any, input: Any) -> str:
        return self._planner.key(self._job_of(wildcards))

    def why(self, wildcards: Any, input: Any) -> str:
        if self._planner.flags.is_remote:
            return "it was submitted"
        reasons = self._planner.reasons(self._job_of(wildcards))
        words = "; ".join(reasons[:REASONS_SHOWN])
        if len(reasons) > REASONS_SHOWN:
            words += f"; and {len(reasons) - REASONS_SHOWN} more"
        return words or "its outputs are current, but Snakemake has the reason below"
