"""A study's cells, checked before anything runs, and their batches."""

import json
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import product
from typing import Any

from swarmfront.engine.registry import checked_name
from swarmfront.experiment.cell import Cell, build_problem
from swarmfront.experiment.config import Block, Config, Task
from swarmfront.problems import PROBLEMS
from swarmfront.problems.benchmark import REFERENCE_POINTS
from swarmfront.problems.transforms import TRANSFORMS
from swarmfront.support.checks import MAX_POPULATION, one_of, whole
from swarmfront.support.text import slug


def cells_of(config: Config, study: str) -> list[Cell]:
    cells: dict[tuple, Cell] = {}
    for name, block in config.studies[study].blocks.items():
        try:
            for cell in _expand(config, study, block):
                if cells.setdefault(cell.key, cell) is not cell:
                    raise ValueError(f"{cell.algorithm} meets {cell.problem} twice; add a variant")
        except (TypeError, ValueError) as error:
            raise ValueError(f"config.studies.{study}.blocks.{name}: {error}") from error
    for problem in config.studies[study].shown:
        one_of("problem to show", problem, {cell.base for cell in cells.values()})
    return list(cells.values())


def reference_sizes(config: Config, study: str) -> dict[tuple, int]:
    """The size of the reference set for each cell's key."""
    sizes = {}
    for block in config.studies[study].blocks.values():
        for cell in _expand(config, study, block):
            # A point of the microgrid's front costs a mixed-integer program.
            dear = 200 if cell.base == "microgrid" else 1
            size = block.reference_points or REFERENCE_POINTS // dear
            if config.max_reference_points:
                size = min(size, max(config.max_reference_points // dear, 3))
            sizes[cell.key] = size
    return sizes


def _expand(config: Config, study: str, block: Block) -> Iterator[Cell]:
    budget = _budget(config, block)
    for task, transform, entrant in product(block.problems, block.transforms, block.algorithms):
        arguments = _problem_arguments(config, block, task, transform)
        n_obj = _shape(json.dumps(arguments))[0]
        cell = Cell(
            study,
            task.name if transform == "plain" else f"{task.name}-{transform}",
            n_obj,
            entrant.name if entrant.source else checked_name(entrant.name),
            f"{block.variant} {entrant.variant}".strip(),
            arguments,
            entrant.source,
            entrant.options | budget,
            _seeds(config, block),
        )
        member = cell.build_algorithm()(**entrant.options)
        whole(
            f"pop_size of {cell.algorithm}",
            block.pop_size,
            member.minimum_population,
            MAX_POPULATION,
        )
        member.size(block.pop_size, n_obj)
        yield cell


def _problem_arguments(config: Config, block: Block, task: Task, transform: str) -> dict[str, Any]:
    one_of("transform", transform, ("plain", *TRANSFORMS))
    if task.source:
        if transform != "plain" or task.n_var or task.name in PROBLEMS:
            raise ValueError(f"{task.name} takes no transform, no n_var and no built-in's name")
        return {"name": task.name, "source": task.source}
    one_of("problem", task.name, PROBLEMS)
    chosen = {"n_obj": block.n_obj, "n_var": task.n_var, "transform": transform}
    assumptions = config.microgrid if task.name == "microgrid" else {}
    return {
        "name": task.name,
        **{k: v for k, v in chosen.items() if v not in (None, "plain")},
        **assumptions,
    }


@cache
def _shape(arguments: str) -> tuple[int, int]:
    problem = build_problem(json.loads(arguments))
    return problem.n_obj, problem.n_var


def _budget(config: Config, block: Block) -> dict[str, Any]:
    generations, evaluations = block.generations, block.evaluations
    if (generations is None) == (evaluations is None):
        raise ValueError("give either generations or evaluations")
    if evaluations:
        whole("evaluations (one population or more)", evaluations, block.pop_size)
    if cap := config.max_generations:
        generations = generations and min(generations, cap)
        evaluations = evaluations and min(evaluations, cap * block.pop_size)
    budget = {"generations": generations, "evaluations": evaluations}
    return budget | {"pop_size": block.pop_size, "snapshots": block.snapshots}


def _seeds(config: Config, block: Block) -> list[int]:
    seeds = config.seeds or block.seeds
    places = range(1, seeds + 1) if isinstance(seeds, int) else sorted(set(seeds))
    return [block.first_seed - 1 + place for place in places]


def estimated_seconds(cell: Cell) -> float:
    """A rough cost of one run on a laptop. It sizes batches and Slurm requests, nothing else."""
    n, n_var = cell.settings["pop_size"], _shape(json.dumps(cell.problem_arguments))[1]
    microseconds = 0.7 + 0.01 * n_var + 0.0008 * n * cell.n_obj * (cell.n_obj > 3)
    if cell.algorithm == "moalo":
        microseconds += 0.0005 * n_var * cell.generations
    if cell.algorithm_source or "source" in cell.problem_arguments:
        microseconds += 20
    return 0.002 + 1e-6 * microseconds * n * cell.generations


def batches_of(cells: list[Cell], seconds: float) -> dict[str, list[Cell]]:
    """Runs grouped by algorithm, so that editing one leaves the others' batches alone.

    A batch stays within a study, unless all its algorithm's runs are too few to be worth that.
    """
    batches: dict[str, list[Cell]] = {}
    for algorithm in dict.fromkeys((cell.algorithm, cell.algorithm_source) for cell in cells):
        own = [cell for cell in cells if (cell.algorithm, cell.algorithm_source) == algorithm]
        studies = list(dict.fromkeys(cell.study for cell in own))
        name = slug(" ".join(filter(None, algorithm)))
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
