"""Which recorded runs `spot_check` and `revalidate` compute again."""

import random
import re
import statistics
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.committed import PlannedRecord
from swarmfront.experiment.record import Record, RecordedCell, Standing, cell_name
from swarmfront.experiment.replay import Replay

# These are CPU seconds as the records give them, so a seed draws the same runs on every machine.
SPOT_CHECK_SECONDS = 130.0
LONGEST_IN_SPOT_CHECK = 30.0
LONGEST_IN_REVALIDATION = 10.0
SCORING_SECONDS = 0.05  # This is roughly what a run costs beyond its recorded time.


class RecordedRun(NamedTuple):
    record: Record
    cell: Cell
    seed: int

    def __str__(self) -> str:
        return f"{self.record.study}, {cell_name(self.cell.key)}, seed {self.seed}"

    @property
    def entry(self) -> RecordedCell:
        return self.record.cells[self.cell.key]

    @property
    def seconds(self) -> float:
        return statistics.fmean(self.entry.seconds) + SCORING_SECONDS

    def replay(self) -> Replay:
        pooled = self.record.pooled_references.get(self.cell.problem)
        return Replay(self.cell, self.seed, pooled, self.seconds)


def runs_of(planned: PlannedRecord) -> list[RecordedRun]:
    return [RecordedRun(planned.record, c, seed) for c in planned.cells for seed in c.seeds]


def spot_sample(records: Sequence[PlannedRecord], rng: random.Random) -> list[RecordedRun]:
    """Draw runs for an equal share of the time from each record, and at least one.

    The cells whose source has changed go first, since only their runs can show that change.
    """
    share = SPOT_CHECK_SECONDS / len(records)
    sample = []

    for planned in records:
        record = planned.record
        outdated = {c.key for c in planned.cells if record.standing(c) is Standing.OUTDATED}

        runs = _at_most(LONGEST_IN_SPOT_CHECK, runs_of(planned))
        rng.shuffle(runs)
        runs.sort(key=lambda run: run.cell.key not in outdated)

        spent = 0.0
        for run in runs:
            if spent and spent + run.seconds > share:
                continue
            sample.append(run)
            spent += run.seconds

    return sample


def stratified_sample(records: Sequence[PlannedRecord], rng: random.Random) -> list[RecordedRun]:
    """Draw a run from each record, and one for each algorithm, suite of problems and budget."""
    sample = []
    strata = defaultdict(list)

    for planned in records:
        runs = runs_of(planned)
        sample.append(rng.choice(_at_most(LONGEST_IN_REVALIDATION, runs)))
        for run in runs:
            strata[run.cell.algorithm, _suite(run.cell)].append(run)

    for runs in strata.values():
        by_budget = defaultdict(list)
        for run in _at_most(LONGEST_IN_REVALIDATION, runs):
            by_budget[_magnitude(run.cell.budget)].append(run)
        sample += [rng.choice(own) for own in by_budget.values()]

    return sample


def _at_most(seconds: float, runs: list[RecordedRun]) -> list[RecordedRun]:
    """If all the runs take longer, return the shortest, so that nothing goes unchecked."""
    limit = max(seconds, min(run.seconds for run in runs))
    return [run for run in runs if run.seconds <= limit]


def _suite(cell: Cell) -> str:
    """Return a name such as zdt or biobj, or the name of a user's file."""
    if source := cell.problem_arguments.get("source"):
        return Path(source.rpartition(":")[0]).name
    return re.sub(r"\d+$", "", cell.base)


def _magnitude(budget: int) -> int:
    """An algorithm such as `auto` works differently at each order of magnitude."""
    return len(str(budget))
