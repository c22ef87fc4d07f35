"""`python -m swarmfront.jobs SPEC.json` does one job, and imports only what that job needs."""

import gc
import json
import os
import sys
import time
from pathlib import Path
from typing import Any

from swarmfront.support.console import friendly_errors


def perform(spec: dict[str, Any]) -> None:
    from swarmfront.experiment.cell import Cell
    from swarmfront.experiment.layout import Layout

    layout, stage = Layout.named(spec["folder"]), spec["stage"]
    cells = [Cell(**cell) for cell in spec.get("cells", [])]
    if stage == "run":
        from swarmfront.experiment.runs import run_batch

        run_batch(layout, cells, spec["source"])
    elif stage == "exact_front":
        from swarmfront.experiment.exact import save_exact_front

        save_exact_front(layout, spec["study"], spec["assumptions"], spec["n_points"])
    elif stage == "score":
        from swarmfront.experiment.scoring import score_study

        score_study(layout, cells, spec["sizes"])
    elif stage in ("tables", "figures"):
        from swarmfront.report.render import render

        render(layout, spec["config"], spec["items"])
    elif stage == "document":
        from swarmfront.report.document import typeset

        typeset(layout, spec["name"], spec["config"], spec["items"])
    else:
        from swarmfront.jobs import records

        getattr(records, stage)(layout, spec["config"])


def _log_usage(spec: Path, start_up: float) -> None:
    """For benchmarks/workflow.py. Windows has no such module."""
    if sys.platform != "win32":
        import resource

        own, child = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
        peak = max(own.ru_maxrss, child.ru_maxrss) / (1e6 if sys.platform == "darwin" else 1e3)
        cpu = time.process_time() + child.ru_utime + child.ru_stime
        usage = {"start_up": start_up, "cpu": cpu, "peak_mb": peak}
        spec.with_suffix(".usage").write_text(json.dumps(usage))


def main() -> None:
    # Snakemake gives each job one core; more BLAS threads would only fight over it.
    os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", MKL_NUM_THREADS="1")
    # Imports and figures make millions of objects that stay; looking them over often is waste.
    gc.set_threshold(200_000, 20)
    with friendly_errors():
        if sys.argv[1] == "compile":
            from swarmfront.jobs.compiling import compile_kernels

            compile_kernels()
            return
        import swarmfront.engine.driver  # noqa: F401  (every job pays for this import)

        spec, start_up = Path(sys.argv[1]), time.process_time()
        perform(json.loads(spec.read_text(encoding="utf-8")))
        _log_usage(spec, start_up)
    gc.freeze()  # spares the last collections, at exit


main()
