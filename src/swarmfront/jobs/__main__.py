"""`python -m swarmfront.jobs STAGE …` does one job of the workflow; `rules/*.smk` call it."""

import argparse
import gc
import json
import os
import sys
import time
from pathlib import Path
from typing import Any, TextIO

from swarmfront.jobs.numerics import numerical_environment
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
    """For benchmarks/workflow.py. Snakemake's own benchmark samples, and misses a job's end."""
    import resource

    own, child = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    peak = max(own.ru_maxrss, child.ru_maxrss) / (1e6 if sys.platform == "darwin" else 1e3)
    return {"cpu": time.process_time() + child.ru_utime + child.ru_stime, "peak_mb": peak}


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m swarmfront.jobs")
    parser.add_argument("stage", help="compile, run, exact_front, score, tables, figures, …")
    parser.add_argument("--log", type=Path, required=True)
    parser.add_argument("--settings", type=Path, help="the file that the planner wrote for it")
    parser.add_argument("--key", help="the hash that this file must have")
    parser.add_argument("--algorithms", nargs="*", default=[], help="those to compile")
    parser.add_argument("--workers", type=int, default=1, help="the processes that it may use")
    return parser.parse_args()


def main() -> None:
    arguments = _arguments()
    os.environ.update(numerical_environment())
    # Imports and figures make millions of objects that stay; looking them over often is waste.
    gc.set_threshold(200_000, 20)
    # Left open, since Python prints a traceback only after this function has ended.
    log = arguments.log.open("w", buffering=1, encoding="utf-8")
    sys.stdout, sys.stderr = Copied(sys.stdout, log), Copied(sys.stderr, log)
    with friendly_errors():
        from swarmfront.jobs.compiling import compile_kernels
        from swarmfront.jobs.stages import carry_out

        start_up = time.process_time()
        if arguments.stage == "compile":
            compile_kernels(arguments.algorithms)
        else:
            carry_out(arguments.stage, arguments.settings, arguments.key, arguments.workers)
        print(json.dumps({"start_up": start_up} | _usage()), file=log)
    gc.freeze()  # spares the last collections, at exit


if __name__ == "__main__":
    main()
