"""What a run's file must say about itself to count as the run that a plan asks for."""

import json
from functools import cache
from pathlib import Path

from swarmfront.engine.result import Result
from swarmfront.experiment.cell import RUN_FILE, Cell
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.store import HASH_LENGTH, load_run
from swarmfront.support.files import last_bytes
from swarmfront.support.source import code_hash, digest, file_digest


@cache
def _content(file: str) -> str | None:
    return file_digest(Path(file))


def source_of(cell: Cell) -> str:
    """A hash of all the code, package versions and data that can change the cell's runs."""
    code = code_hash("swarmfront.experiment.runs", *cell.modules, *cell.own_files)
    return digest(repr([code, *map(_content, cell.data_files)]))


def identities(cell: Cell) -> dict[int, str]:
    """For each seed, a hash of everything that decides its run."""
    # A user's file counts by its content, so that the folder can move.
    problem = dict(cell.problem_arguments)
    names = [Path(s).name if s else "" for s in (cell.algorithm_source, problem.pop("source", ""))]
    facts = [cell.key, names, problem, cell.settings, source_of(cell)]
    common = digest(json.dumps(facts, sort_keys=True))
    return {seed: digest(f"{common} {seed}") for seed in cell.seeds}


def stored_hashes(layout: Layout, cell: Cell) -> dict[int, bytes]:
    """The hashes at the end of the planned runs that are stored and whole."""
    pattern, found = f"{cell.folder(layout)}/{RUN_FILE}", {}
    for seed, identity in identities(cell).items():
        stored_hash = last_bytes(pattern.replace("{}", str(seed)), HASH_LENGTH)
        if stored_hash.startswith(identity.encode()):
            found[seed] = stored_hash
    return found


def planned_runs(layout: Layout, cell: Cell) -> dict[int, Result]:
    """The cell's runs by seed. A file with other settings, seed or source is refused."""
    return {
        seed: load_run(cell.path(layout, seed), identity)
        for seed, identity in identities(cell).items()
    }
