"""Computing single runs and their scores again, in memory, to compare them with a record."""

import json
import multiprocessing
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.plan import problem_of
from swarmfront.experiment.record import PooledReference
from swarmfront.experiment.runs import run_once
from swarmfront.experiment.scoring import Scorer, reference_key
from swarmfront.support.jit import Floats
from swarmfront.support.syntax import digest

SHORT_GENERATIONS = 4


@dataclass(frozen=True)
class Replay:
    cell: Cell
    seed: int
    pooled_reference: PooledReference | None = None  # Without it, the problem's own front is used.
    seconds: float = 0.0  # The longest replays start first.


class Outcome(NamedTuple):
    scores: dict[str, float]
    fingerprint: str  # This is a hash of every bit of the result and of its scores.


def short_run(cell: Cell, pooled_reference: PooledReference | None) -> Replay:
    """Return the run behind a cell's fingerprint: its first seed, for a few generations.

    The budget is cut, and not the run, so that it passes through its whole schedule.
    """
    settings = dict(cell.settings)
    if settings["generations"]:
        settings["generations"] = min(settings["generations"], SHORT_GENERATIONS)
    else:
        most = SHORT_GENERATIONS * settings["pop_size"]
        settings["evaluations"] = min(settings["evaluations"], most)

    return Replay(replace(cell, settings=settings), cell.seeds[0], pooled_reference)


def replay_all(replays: Sequence[Replay], workers: int = 1) -> list[Outcome]:
    """Return the outcomes in the order of `replays`."""
    # The runs on one problem go to one worker, which then builds its reference only once.
    places_by_reference = defaultdict(list)
    for place, replay in enumerate(replays):
        places_by_reference[replay.cell.study, reference_key(replay.cell)].append(place)

    def cost(places: list[int]) -> float:
        return sum(replays[place].seconds for place in places)

    ordered = sorted(places_by_reference.values(), key=cost, reverse=True)
    groups = [[replays[place] for place in places] for places in ordered]

    outcomes: dict[int, Outcome] = {}
    with tqdm(total=len(replays), unit="run", disable=None, leave=False) as bar:
        for places, found in zip(ordered, _replay_groups(groups, workers)):
            outcomes.update(zip(places, found))
            bar.update(len(places))
    return [outcomes[place] for place in range(len(replays))]


def _replay_groups(groups: list[list[Replay]], workers: int) -> Iterator[list[Outcome]]:
    if workers == 1 or len(groups) < 2:
        yield from map(_replay_group, groups)
        return

    with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn")) as pool:
        yield from pool.map(_replay_group, groups)


def _replay_group(replays: list[Replay]) -> list[Outcome]:
    scorer = _scorer(replays[0].cell, replays[0].pooled_reference)
    return [_replay(replay, scorer) for replay in replays]


def _scorer(cell: Cell, pooled: PooledReference | None) -> Scorer:
    if pooled is None:
        front = _known_front(json.dumps(cell.problem_arguments), cell.reference_points)
        return Scorer(cell.build_problem(), front)

    scorer = Scorer(cell.build_problem(), pooled.points)
    if pooled.volume is not None:
        scorer.frame.reference_volume = pooled.volume
    return scorer


@cache
def _known_front(problem_arguments: str, points: int) -> Floats:
    problem = problem_of(json.loads(problem_arguments))
    front = problem.pareto_front(points)
    if front is None:
        raise ValueError(f"{problem.name} has no known front, and the record has no pooled one")
    return np.asarray(front, dtype=float)


def _replay(replay: Replay, scorer: Scorer) -> Outcome:
    # A short run often ends without a feasible point, and its scores say so.
    with warnings.catch_warnings(action="ignore"):
        result = run_once(replay.cell, replay.seed)
    scores = scorer.scores_of_run(result, replay.cell.indicators)

    values = " ".join(f"{name}={float(value).hex()}" for name, value in sorted(scores.items()))
    arrays = b"".join(array.tobytes() for array in (result.X, result.F, result.CV))
    return Outcome(scores, digest(arrays + values.encode()))
