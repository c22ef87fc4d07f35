"""A study's cells, checked before anything runs."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import product
from typing import Any

from swarmfront.engine.learner import Learner
from swarmfront.engine.registry import algorithm_class, checked_name
from swarmfront.experiment.cell import Cell, build_problem
from swarmfront.experiment.config import Block, Config, ProblemEntry
from swarmfront.experiment.layout import problem_folder
from swarmfront.experiment.plugins import plugin
from swarmfront.experiment.populations import LARGEST, SMALLEST, tuned_population
from swarmfront.indicators.definitions import Group, names_in
from swarmfront.problems import PROBLEMS
from swarmfront.problems.base import Problem
from swarmfront.problems.benchmark import BENCHMARKS, REFERENCE_POINTS
from swarmfront.problems.transforms import TRANSFORMS
from swarmfront.support.checks import MAX_POPULATION, one_of, whole


def cells_of(config: Config, study: str) -> list[Cell]:
    blocks = {name: cells_in(config, study, name) for name in config.studies[study].blocks}
    names = _distinct_names([cell for cells in blocks.values() for cell in cells])
    cells: dict[tuple, Cell] = {}
    for name, listed in blocks.items():
        for cell in listed:
            if names:
                cell = replace(cell, problem=names.get(_problem_key(cell), cell.problem))
            if cells.setdefault(cell.key, cell) is not cell:
                cause = f"{cell.algorithm} meets {cell.problem} twice; add a variant"
                raise ValueError(f"config.studies.{study}.blocks.{name}: {cause}")
    _check_exact_fronts(study, cells.values())
    for problem in config.studies[study].shown:
        one_of("problem to show", problem, {cell.base for cell in cells.values()})
    return list(cells.values())


def _check_exact_fronts(study: str, cells: Iterable[Cell]) -> None:
    """A front that needs a job of its own is solved once for a study, and so has one size."""
    sizes: dict[str, int] = {}
    for cell in cells:
        size = sizes.setdefault(cell.problem, cell.reference_points)
        if size != cell.reference_points and problem_of(cell.problem_arguments).front_cost > 1:
            raise ValueError(
                f"config.studies.{study}: {cell.problem} has reference_points of {size} and "
                f"{cell.reference_points}, but a study solves for one exact front; give one size"
            )


def _problem_key(cell: Cell) -> tuple:
    return cell.problem, json.dumps(cell.problem_arguments, sort_keys=True)


def _distinct_names(cells: list[Cell]) -> dict[tuple, str]:
    """Problems of one name but other arguments, such as "biobj1 instance=2".

    They must share neither a reference front nor a row of a table. A benchmark's front does not
    depend on its arguments, so there variants may tell them apart, except in a family's ranks.
    """
    namesakes = defaultdict(list)
    for cell in cells:
        namesakes[problem_folder(cell.problem, cell.n_obj)].append(cell)
    names = {}
    for group in namesakes.values():
        if all(cell.base in BENCHMARKS and not cell.family for cell in group):
            continue
        # Not n_obj: only DTLZ has a choice, and that has a column of its own.
        keys = sorted({key for cell in group for key in cell.problem_arguments} - {"n_obj"})
        first = group[0].problem_arguments
        differing = [
            k for k in keys if any(c.problem_arguments.get(k) != first.get(k) for c in group)
        ]
        if "source" in differing:
            raise ValueError(f"config: two sources are both named {group[0].problem!r}; rename one")
        if not differing:
            continue
        for cell in group:
            given = cell.problem_arguments
            words = (f"{key}={given[key]}" for key in differing if given.get(key) is not None)
            names[_problem_key(cell)] = " ".join([cell.problem, *words])
    return names


def ablated(cells: list[Cell]) -> list[tuple[str, str]]:
    """The variants that stand beside their algorithm's default on some problem."""
    keys = {cell.key for cell in cells}
    found = (c.key[2:] for c in cells if c.variant and (*c.key[:3], "") in keys)
    return list(dict.fromkeys(found))


def outside_families(cells: list[Cell]) -> list[Cell]:
    return [cell for cell in cells if not cell.family] or cells


def cells_in(config: Config, study: str, block: str) -> list[Cell]:
    try:
        return list(_expand(config, study, config.studies[study].blocks[block]))
    except (TypeError, ValueError) as error:
        raise ValueError(f"config.studies.{study}.blocks.{block}: {error}") from error


def _expand(config: Config, study: str, block: Block) -> Iterator[Cell]:
    for indicator in block.indicators:
        one_of("indicator", indicator, names_in(Group.STANDARD, Group.FRAMED))
    tasks = block.problems[: config.max_family_problems] if block.family else block.problems
    budget = _budget(config, block)
    for task, transform, method in product(tasks, block.transforms, block.algorithms):
        arguments = _problem_arguments(config, block, task, transform)
        problem = problem_of(arguments)
        name = method.name if method.source else checked_name(method.name)
        kind = algorithm_class(plugin(method.source) if method.source else name)
        if issubclass(kind, Learner):
            pop_size = kind.population_for(problem, budget["evaluations"])
        else:
            pop_size = _population(block, name)
        whole(f"pop_size of {name}", pop_size, kind.minimum_population, MAX_POPULATION)
        kind(**method.options).size(pop_size, problem.n_obj)
        yield Cell(
            study,
            task.name if transform == "plain" else f"{task.name}-{transform}",
            problem.n_obj,
            name,
            f"{block.variant} {method.variant}".strip(),
            arguments,
            method.source,
            method.options | budget | {"pop_size": pop_size, "snapshots": block.snapshots},
            _seeds(config, block),
            [*map(str, problem.data_files), *task.reads, *method.reads],
            block.family,
            _reference_points(config, block, problem),
            block.indicators,
            keeps_everything=block.keep_everything,
        )


def _population(block: Block, algorithm: str) -> int:
    if block.pop_size == "tuned":
        return tuned_population(algorithm, block.evaluations)
    return block.pop_size


def _problem_arguments(
    config: Config, block: Block, task: ProblemEntry, transform: str
) -> dict[str, Any]:
    one_of("transform", transform, ("plain", *TRANSFORMS))
    if task.source:
        if transform != "plain" or task.n_var or task.arguments or task.name in PROBLEMS:
            raise ValueError(
                f"{task.name} takes no transform, no n_var, no arguments and no built-in's name"
            )
        return {"name": task.name, "source": task.source}
    one_of("problem", task.name, PROBLEMS)
    chosen = {"n_obj": block.n_obj, "n_var": task.n_var, "transform": transform}
    return {
        "name": task.name,
        **{k: v for k, v in chosen.items() if v not in (None, "plain")},
        **config.assumptions(task.name),
        **task.arguments,
    }


def problem_of(arguments: dict[str, Any]) -> Problem:
    """One instance for all the cells that ask about it."""
    return _built(json.dumps(arguments))


@cache
def _built(arguments: str) -> Problem:
    return build_problem(json.loads(arguments))


def _reference_points(config: Config, block: Block, problem: Problem) -> int:
    size = block.reference_points or REFERENCE_POINTS // problem.front_cost
    cap = config.max_reference_points
    return min(size, max(cap // problem.front_cost, 3)) if cap else size


def _budget(config: Config, block: Block) -> dict[str, Any]:
    generations, evaluations = block.generations, block.evaluations
    if (generations is None) == (evaluations is None):
        raise ValueError("give either generations or evaluations")
    if evaluations and block.pop_size != "tuned":
        whole("evaluations (one population or more)", evaluations, block.pop_size)
    if cap := config.max_generations:
        # Tuned populations differ, but their budget must not.
        most = max(cap * SMALLEST, LARGEST) if block.pop_size == "tuned" else cap * block.pop_size
        generations = generations and min(generations, cap)
        evaluations = evaluations and min(evaluations, most)
    return {"generations": generations, "evaluations": evaluations}


def _seeds(config: Config, block: Block) -> list[int]:
    seeds = config.seeds or block.seeds
    places = range(1, seeds + 1) if isinstance(seeds, int) else sorted(set(seeds))
    return [block.first_seed - 1 + place for place in places]
