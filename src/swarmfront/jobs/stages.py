"""Carrying out an order. Each stage imports only what it needs."""

import json
import warnings
from pathlib import Path

from swarmfront.experiment.layout import Layout
from swarmfront.jobs.ledger import Job, Ledger


def carry_out(path: Path) -> int:
    """Returns the number of runs that it computed."""
    order = json.loads(path.read_bytes())
    job, layout = Job.from_json(order["job"]), Layout.named(order["folder"])
    if job.key != order["key"]:
        raise ValueError("the source has changed since this build began; run snakemake again")
    if job.stage == "run":
        from swarmfront.experiment.runs import run_batch

        if not any(cell.own_files for cell in job.cells):  # expected there, and in each run's file
            warnings.filterwarnings("ignore", ".*(evaluations gave NaN|no feasible point)")
        computed = run_batch(layout, job.cells, order["again"])
    else:
        ledger, computed = Ledger(layout), 0
        origin = ledger.origin(job) if job.outputs else ""
        _perform(job, layout)
        if job.outputs:
            ledger.enter(job, origin)
    for superseded in set(path.parent.glob("*.json")) - {path}:
        superseded.unlink(missing_ok=True)
    return computed


def _perform(job: Job, layout: Layout) -> None:
    spec = job.spec
    if job.stage == "exact_front":
        from swarmfront.experiment.exact import save_exact_front

        save_exact_front(Path(job.outputs[0]), spec["problem"], spec["points"])
    elif job.stage == "score":
        from swarmfront.experiment.scoring import score_study

        score_study(layout, spec["study"], job.cells)
    elif job.stage in ("tables", "figures"):
        from swarmfront.report.render import render

        render(layout, spec["config"], spec["items"])
    elif job.stage == "document":
        from swarmfront.report.document import typeset

        typeset(layout, spec["name"], spec["config"], spec["items"])
    elif job.stage == "notebooks":
        from swarmfront.report.notebooks import execute_all

        execute_all(layout)
    else:
        from swarmfront.jobs import records

        getattr(records, job.stage)(layout, spec["config"], spec["studies"])
