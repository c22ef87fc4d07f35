"""`python -m swarmfront.jobs LOG ORDER` does one job of the workflow."""

import gc
import json
import os
import sys
import time
from pathlib import Path
from typing import Any, TextIO

from swarmfront.support.console import friendly_errors


class Copied:
    """A stream that also writes to the log, so that an error is seen in both places."""

    def __init__(self, stream: TextIO, log: TextIO) -> None:
        self._stream, self._log = stream, log

    def write(self, text: str) -> int:
        self._log.write(text)
        return self._stream.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


def _usage() -> dict[str, float]:
    """For benchmarks/workflow.py."""
    if sys.platform == "win32":
        return {}
    import resource

    own, child = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    peak = max(own.ru_maxrss, child.ru_maxrss) / (1e6 if sys.platform == "darwin" else 1e3)
    return {"cpu": time.process_time() + child.ru_utime + child.ru_stime, "peak_mb": peak}


def main(log_path: str, order: str, *algorithms: str) -> None:
    # Snakemake gives each job one core; more BLAS threads would only fight over it.
    os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", MKL_NUM_THREADS="1")
    # Imports and figures make millions of objects that stay; looking them over often is waste.
    gc.set_threshold(200_000, 20)
    # Left open, since Python prints a traceback only after this function has ended.
    log = Path(log_path).open("w", buffering=1, encoding="utf-8")  # noqa: SIM115
    sys.stdout, sys.stderr = Copied(sys.stdout, log), Copied(sys.stderr, log)
    with friendly_errors():
        from swarmfront.jobs.compiling import compile_kernels
        from swarmfront.jobs.stages import carry_out

        facts = {"start_up": time.process_time()}
        if order == "compile":
            compile_kernels(algorithms)
        else:
            facts["runs_computed"] = carry_out(Path(order))
        print(json.dumps(facts | _usage()), file=log)
    gc.freeze()  # spares the last collections, at exit


if __name__ == "__main__":
    main(*sys.argv[1:])
