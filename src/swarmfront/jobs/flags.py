"""Snakemake's flags that must reach the runs, although it sees only their batches."""

import os
import sys
from typing import Any

from swarmfront.jobs.job import Job


class Flags:
    """Most are set only after the Snakefile has been read, and so are looked up when needed."""

    def __init__(self, workflow: Any) -> None:
        self._workflow = workflow
        # Snakemake keeps no setting for this one. Like any flag, it may be abbreviated.
        self.deletes_outputs = any(word.startswith("--delete-a") for word in sys.argv)

    @property
    def is_remote(self) -> bool:
        """Whether this is a cluster's job, which reads the Snakefile again."""
        return not self._workflow.is_main_process

    def forces(self, batch: Job) -> bool:
        """By `--forceall`, or by `--forcerun` or `--force` of it or of a rule before it."""
        asked = self._workflow.dag_settings
        if asked.forceall:
            return True
        forced = [*asked.forcerun, *asked.targets] if asked.forcetargets else asked.forcerun
        is_single = batch.outputs[0].endswith(".npz")
        names = {batch.outputs[0], "run_one" if is_single else "run_batch", "compile"}
        return any(os.path.relpath(name) in names for name in forced)

    def lift_rate_limit(self) -> None:
        """Snakemake's default of 100 jobs a second, which no local build reaches.

        Its scheduler starts a timer for it after every job, and each timer the next. After a
        hundred jobs they take a third of a core.
        """
        scheduling = self._workflow.scheduling_settings
        limit = scheduling and scheduling.max_jobs_per_timespan
        if limit and (limit.max_jobs, limit.timespan) == (100, 1) and self._workflow.local_exec:
            scheduling.max_jobs_per_timespan = None

    def refuse_touch(self) -> None:
        if self._workflow.touch:
            sys.exit(
                "error: --touch is refused: content decides what is current here, not a file's "
                "time, and every run carries the hash of the code that made it. An edit of a "
                "comment reruns nothing anyway, and --dry-run says why a job is due."
            )
