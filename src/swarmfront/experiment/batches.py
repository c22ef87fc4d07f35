"""Runs grouped into jobs. A batch only saves start-up time; it decides nothing."""

from collections.abc import Iterator
from dataclasses import replace

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.plan import problem_of
from swarmfront.support.text import slug


def estimated_seconds(cell: Cell) -> float:
    """A rough cost of one run on a laptop. It sizes batches and Slurm requests, nothing else."""
    n, n_var = cell.settings["pop_size"], problem_of(cell.problem_arguments).n_var
    microseconds = 0.7 + 0.01 * n_var + 0.0008 * n * cell.n_obj * (cell.n_obj > 3)
    if cell.algorithm == "moalo":
        microseconds += 0.0005 * n_var * cell.generations
    if cell.own_files:
        microseconds += 20
    return 0.002 + 1e-6 * microseconds * n * cell.generations


def batches_of(cells: list[Cell], seconds: float) -> dict[str, list[Cell]]:
    """Runs grouped by algorithm, so that editing one leaves the others' batches alone.

    A batch stays within a study, unless all its algorithm's runs are too few to be worth that.
    """
    batches: dict[str, list[Cell]] = {}
    for algorithm in dict.fromkeys(cell.algorithm for cell in cells):
        own = [cell for cell in cells if cell.algorithm == algorithm]
        studies = list(dict.fromkeys(cell.study for cell in own))
        name = slug(algorithm)
        if len(studies) > 1 and total_seconds(own) < seconds / 5:
            batches[f"several.studies/{name}"] = own
            continue
        for study in studies:
            for number, part in _split([cell for cell in own if cell.study == study], seconds):
                batches.setdefault(f"{slug(study)}/{name}.{number}", []).append(part)
    return batches


def total_seconds(cells: list[Cell]) -> float:
    return sum(estimated_seconds(cell) * len(cell.seeds) for cell in cells)


def _split(cells: list[Cell], seconds: float) -> Iterator[tuple[int, Cell]]:
    """Each cell's seeds, dealt into batches of about equal cost."""
    total, spent = total_seconds(cells), 0.0
    share = total / max(1, round(total / seconds))
    for cell in cells:
        cost = estimated_seconds(cell)
        parts: dict[int, list[int]] = {}
        for seed in cell.seeds:
            parts.setdefault(1 + int((spent + cost / 2) / share), []).append(seed)
            spent += cost
        yield from ((number, replace(cell, seeds=seeds)) for number, seeds in parts.items())
