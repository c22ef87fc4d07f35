"""Doing one job. Each stage imports only what it needs."""

import json
import shutil
import warnings
from pathlib import Path

from swarmfront.experiment.layout import Layout
from swarmfront.jobs.job import RECORDING, Job
from swarmfront.jobs.ledger import Ledger
from swarmfront.jobs.reads import loaded_modules, watch_files
from swarmfront.support.files import write_text


def carry_out(stage: str, settings_file: Path, key: str, workers: int = 1) -> None:
    settings = json.loads(settings_file.read_bytes())
    job, layout = Job.from_json(settings["job"]), Layout.named(settings["folder"])
    if (job.stage, settings["key"]) != (stage, key):
        raise ValueError(f"another call of snakemake has rewritten {settings_file}; run it again")
    if job.code != settings["code"]:
        raise ValueError("the source has changed since this build began; run snakemake again")
    ledger = Ledger(layout)
    inputs = ledger.inputs(job)
    if stage == "run":
        _run(job, layout, settings["forced"])
        ledger.enter(job, inputs, {})
    elif job.outputs:
        opened = watch_files(with_source=bool(job.modules))
        _make(job, layout)
        modules = loaded_modules() if job.modules else {}
        ledger.enter(job, inputs, opened | modules)
    else:
        _check(job, layout, workers)


def _check(job: Job, layout: Layout, workers: int) -> None:
    """These jobs have no outputs, and run whenever they are asked for."""
    if job.stage == "notebooks":
        from swarmfront.report.notebooks import execute_all

        execute_all(layout)
        return

    from swarmfront.experiment.config import Config
    from swarmfront.jobs.records import checking, verifying, writing

    arguments = dict(job.arguments)
    arguments["config"] = Config.model_validate(arguments["config"])

    if job.stage == "verify":
        verifying.verify(layout, **arguments)
    elif job.stage in RECORDING:
        getattr(writing, job.stage)(layout, **arguments, workers=workers)
    else:
        getattr(checking, job.stage)(**arguments, workers=workers)


def _run(job: Job, layout: Layout, forced: bool) -> None:
    from swarmfront.experiment.runs import run_batch

    paths = [cell.path(layout, seed) for cell in job.cells for seed in cell.seeds]
    if forced:  # as Snakemake does with outputs; a forced job that is killed then resumes
        for path in paths:
            path.unlink(missing_ok=True)
    if not any(cell.own_files for cell in job.cells):  # expected there, and in each run's file
        warnings.filterwarnings("ignore", ".*(evaluations gave NaN|no feasible point)")
    run_batch(layout, job.cells)
    if (listing := Path(job.outputs[0])) not in paths:
        write_text(listing, "".join(f"{path}\n" for path in paths))


def _make(job: Job, layout: Layout) -> None:
    outputs = list(map(Path, job.outputs))
    if job.stage == "exact_front" and job.arguments["same_as"]:
        shutil.copyfile(job.arguments["same_as"], outputs[0])
    elif job.stage == "exact_front":
        from swarmfront.experiment.exact import save_exact_front

        save_exact_front(outputs[0], job.cells[0])
    elif job.stage == "score":
        from swarmfront.experiment.scoring import score_study

        score_study(layout, job.arguments["study"], job.cells, *outputs)
    elif job.stage == "document":
        from swarmfront.report.document import typeset

        typeset(layout, **job.arguments)
    else:
        from swarmfront.report.render import render

        render(layout, **job.arguments)
