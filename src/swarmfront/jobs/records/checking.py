"""The targets `spot_check` and `revalidate`, which test the records against today's source."""

import random
from collections.abc import Iterator, Sequence
from typing import NoReturn

import numpy as np

from swarmfront.experiment.committed import PlannedRecord, records_of
from swarmfront.experiment.config import Config
from swarmfront.experiment.record import Standing, cell_name
from swarmfront.experiment.replay import Outcome, replay_all, short_run
from swarmfront.jobs.records.sampling import (
    LONGEST_IN_SPOT_CHECK,
    RecordedRun,
    runs_of,
    spot_sample,
    stratified_sample,
)
from swarmfront.support.machine import machine_name

# Another processor or maths library may round a score's last digits differently.
RELATIVE_ROUNDING = 1e-9
ABSOLUTE_ROUNDING = 1e-12
FAULTS_SHOWN = 20


def spot_check(config: Config, seed: int | None, workers: int = 1) -> None:
    """Recompute a random sample of whole runs from every record."""
    records = _whole_records("spot_check", config)
    sample = spot_sample(records, _generator("spot_check", seed))
    outcomes = replay_all([run.replay() for run in sample], workers)

    faults = list(_differences(sample, outcomes, allows_rounding=True))
    if faults:
        _fail("spot_check", faults, records)

    everything = [run for planned in records for run in runs_of(planned)]
    print(f"Recomputed {len(sample):,} of {len(everything):,} runs, from {len(records)} records.")
    if too_long := sum(run.seconds > LONGEST_IN_SPOT_CHECK for run in everything):
        print(f"The sample avoids {too_long:,} runs that take over {LONGEST_IN_SPOT_CHECK:g} s.")
    if outdated := sum(_count(planned, Standing.OUTDATED) for planned in records):
        print(
            f"The source of {outdated:,} cells has changed; the target revalidate tests them all."
        )

    is_rounded = any(_differences(sample, outcomes, allows_rounding=False))
    print(f"spot_check: {'equal up to rounding' if is_rounded else 'identical'}")


def revalidate(config: Config, seed: int | None, workers: int = 1) -> None:
    """Tie the records to today's source, if it gives every bit that is replayed."""
    records = _whole_records("revalidate", config)
    sample = stratified_sample(records, _generator("revalidate", seed))
    cells = [(planned.record, cell) for planned in records for cell in planned.cells]

    whole_runs = [run.replay() for run in sample]
    short_runs = [short_run(c, record.pooled_references.get(c.problem)) for record, c in cells]
    outcomes = replay_all(whole_runs + short_runs, workers)

    faults = list(_differences(sample, outcomes[: len(sample)], allows_rounding=False))
    for (record, cell), outcome in zip(cells, outcomes[len(sample) :]):
        if outcome.fingerprint != record.cells[cell.key].fingerprint:
            faults.append(f"{record.study}, {cell_name(cell.key)}: its fingerprint has changed")
    if faults:
        _fail("revalidate", faults, records)

    updated = sum(planned.record.revalidate(planned.cells) for planned in records)
    print(f"Replayed {len(cells):,} fingerprints and {len(sample):,} whole runs.")
    print(f"Updated the source hashes in {updated} of {len(records)} records.")
    print("revalidate: identical")


def _whole_records(target: str, config: Config) -> list[PlannedRecord]:
    """No run can vouch for a cell that a record lacks, or has with other settings."""
    try:
        records = records_of(config)
    except ImportError as error:
        raise ValueError(f"{target} needs swarmfront[entrants]: {error}") from None

    for planned in records:
        record = planned.record
        if not record.exists:
            raise ValueError(f"there is no {record.index_file}; the target record writes it")
        if absent := _count(planned, Standing.ABSENT):
            raise ValueError(
                f"{record.index_file} lacks {absent:,} of {len(planned.cells):,} planned cells, "
                "or has them with other settings; it must be computed again"
            )
    return records


def _count(planned: PlannedRecord, standing: Standing) -> int:
    return sum(planned.record.standing(cell) is standing for cell in planned.cells)


def _generator(target: str, seed: int | None) -> random.Random:
    """Without a seed the sample is new each time, so that nobody can prepare for it."""
    if seed is None:
        seed = random.SystemRandom().randrange(1_000_000)
    print(f"{target}: drawing the sample with spot_seed={seed}", flush=True)
    return random.Random(seed)


def _differences(
    sample: Sequence[RecordedRun], outcomes: Sequence[Outcome], allows_rounding: bool
) -> Iterator[str]:
    """Yield a line for each run that has another score than the recorded one."""
    tolerances = (RELATIVE_ROUNDING, ABSOLUTE_ROUNDING) if allows_rounding else (0.0, 0.0)

    for run, outcome in zip(sample, outcomes):
        recorded = run.entry.scores_of(run.seed)
        if unmatched := recorded.keys() ^ outcome.scores.keys():
            yield f"{run}: {min(unmatched)} is missing on one side"
            continue

        for name, value in outcome.scores.items():
            if not np.isclose(value, recorded[name], *tolerances, equal_nan=True):
                yield f"{run}: {name} is {float(value)!r}, but recorded as {recorded[name]!r}"
                break


def _fail(target: str, faults: list[str], records: Sequence[PlannedRecord]) -> NoReturn:
    print(*faults[:FAULTS_SHOWN], sep="\n")
    if len(faults) > FAULTS_SHOWN:
        print(f"There are {len(faults) - FAULTS_SHOWN:,} more differences.")

    if others := {planned.record.machine for planned in records} - {machine_name()}:
        print(
            f"The records were computed on {min(others)}, and this is {machine_name()}. Another "
            "last digit can change a search's path; the target verify allows for that."
        )
    print(f"{target}: differs")
    raise SystemExit(1)
