"""What a run's file must say about itself to count as the run that a plan asks for."""

import json

from swarmfront.engine.result import Result
from swarmfront.experiment.cell import RUN_FILE, Cell
from swarmfront.experiment.dependencies import run_code, score_code
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.store import HASH_LENGTH, load_run
from swarmfront.support.files import last_bytes, without_folders
from swarmfront.support.syntax import digest


def source_of(cell: Cell) -> str:
    """A hash of all the code, package versions and data that can change the cell's runs."""
    return digest(repr(sorted(run_code(cell).items())))


def identities(cell: Cell) -> dict[int, str]:
    """For each seed, a hash of everything that decides its run."""
    common = digest(json.dumps([_run_settings(cell), source_of(cell)], sort_keys=True))
    return {seed: digest(f"{common} {seed}") for seed in cell.seeds}


def _run_settings(cell: Cell) -> list:
    """A user's file counts by its content, so that the folder can move."""
    choices = without_folders([cell.algorithm_source, cell.problem_arguments], cell.files)
    return [cell.key, choices, cell.settings, cell.keeps_everything]


def settings_hash(cell: Cell) -> str:
    """Return a hash of the settings that decide the cell's scores."""
    scoring = cell.seeds, cell.reference_points, cell.indicators, cell.family
    return digest(json.dumps([_run_settings(cell), scoring], sort_keys=True))


def source_hash(cell: Cell) -> str:
    """Return a hash of the code and data that decide the cell's scores.

    It leaves out the packages' versions, so that it holds on any machine.
    """
    code = run_code(cell, with_versions=False) | score_code(cell, with_versions=False)
    return digest(json.dumps(code, sort_keys=True))


def stored_hashes(layout: Layout, cell: Cell) -> dict[int, bytes]:
    """The hashes at the end of the planned runs that are stored and whole."""
    pattern, found = f"{cell.folder(layout)}/{RUN_FILE}", {}
    for seed, identity in identities(cell).items():
        stored = last_bytes(pattern.replace("{}", str(seed)), HASH_LENGTH)
        if stored.startswith(identity.encode()):
            found[seed] = stored
    return found


def planned_runs(layout: Layout, cell: Cell) -> dict[int, Result]:
    """The cell's runs by seed. A file with other settings, seed or source is refused."""
    return {
        seed: load_run(cell.path(layout, seed), identity)
        for seed, identity in identities(cell).items()
    }
