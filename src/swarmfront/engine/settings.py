"""The arguments that `minimize` and `Optimizer` share, checked."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from swarmfront.engine.base import Algorithm
from swarmfront.engine.learner import Learner
from swarmfront.engine.options import declared_options
from swarmfront.engine.registry import algorithm_class
from swarmfront.engine.search import Search
from swarmfront.problems.base import Problem
from swarmfront.problems.variables import label_of
from swarmfront.support.checks import MAX_GENES, MAX_POPULATION, one_of, whole
from swarmfront.support.jit import Floats

DEFAULT_GENERATIONS, DEFAULT_POPULATION, SMALL_POPULATION = 250, 100, 10


def keeps_everything(kind: type[Algorithm], problem: Problem, log: Any) -> bool:
    """Whether the result is the front of all that was evaluated, and the budget spent whole."""
    return log is not None or problem.keeps_everything or issubclass(kind, Learner)


def population_for(
    kind: type[Algorithm], problem: Problem, log: Any, evaluations: Any, initial: Any
) -> int:
    """If the call names none. A simulator's whole budget may be less than the default."""
    if issubclass(kind, Learner):
        if evaluations is not None:
            evaluations = whole("evaluations", evaluations, kind.minimum_population)
        given = len(_checked_start(problem, initial, MAX_POPULATION))
        return max(given, kind.population_for(problem, evaluations))
    if not keeps_everything(kind, problem, log) or evaluations is None:
        return DEFAULT_POPULATION
    if whole("evaluations", evaluations, SMALL_POPULATION) >= DEFAULT_POPULATION:
        return DEFAULT_POPULATION
    return max(SMALL_POPULATION, evaluations // 4)


def new_search(
    problem: Problem,
    algorithm: str | type[Algorithm],
    seed: int | None,
    generations: int | None,
    evaluations: int | None,
    pop_size: int,
    initial: Any,
    options: dict[str, Any],
) -> Search:
    member = algorithm_class(algorithm)(**options)
    name = algorithm.lower() if isinstance(algorithm, str) else algorithm.__name__
    pop_size = whole(f"pop_size of {name}", pop_size, member.minimum_population, MAX_POPULATION)
    genes = problem.n_var + sum(len(choice) - 1 for choice in problem.choices.values())
    whole("pop_size × n_var", pop_size * genes, 1, MAX_GENES)
    if generations is not None and evaluations is not None:
        raise ValueError("give generations or evaluations, not both")
    if evaluations is None:
        generations = DEFAULT_GENERATIONS if generations is None else generations
        generations = whole("generations", generations, 1)
    else:
        evaluations = whole(
            "evaluations (one population of pop_size or more)", evaluations, pop_size
        )
    settings: dict[str, Any] = {
        "problem": problem.name,
        "algorithm": name,
        "seed": None if seed is None else whole("seed", seed, 0),
        "pop_size": pop_size,
        "generations": generations,
        "evaluations": evaluations,
        "options": {key: getattr(member, key) for key in declared_options(type(member))},
    }
    if problem.objective_signs is not None:
        settings["maximize"] = (problem.objective_signs < 0).tolist()
    if problem.integers:
        settings["integers"] = list(problem.integers)
    return Search(problem, member, settings, _checked_start(problem, initial, pop_size))


def unless_an_option(
    kind: type[Algorithm], options: dict[str, Any], name: str, value: Any, default: Any = None
) -> Any:
    """A user's algorithm may have had an option of this name before it became an argument."""
    if value == default or name not in declared_options(kind):
        return value
    options[name] = value
    return default


def _checked_start(problem: Problem, initial: Any, pop_size: int) -> Floats:
    xl, xu = problem.xl, problem.xu
    if initial is None:
        return np.empty((0, len(xl)))
    if problem.is_simulation:
        initial = _rows_by_name(problem, initial)
    X = np.array(initial, dtype=float, ndmin=2)
    if X.shape[1:] != xl.shape or len(X) > pop_size:
        raise ValueError(f"initial must have shape (up to {pop_size}, {len(xl)}), not {X.shape}")
    if len(outside := np.argwhere(~((xl <= X) & (xu >= X)))):
        i, j = outside[0]
        raise ValueError(f"initial[{i}, {j}] is {X[i, j]}, outside [{xl[j]}, {xu[j]}]")
    if len(broken := np.argwhere(np.isin(range(len(xl)), problem.integers) & (X % 1 != 0))):
        i, j = broken[0]
        raise ValueError(f"initial[{i}, {j}] is {X[i, j]}, but that variable is whole")
    return X


def _rows_by_name(problem: Problem, initial: Any) -> Any:
    """A simulation's starting points may be dicts, or the rows of a data frame."""
    names = problem.variable_names
    if hasattr(initial, "columns"):
        initial = initial.to_dict("records")
    points = [initial] if isinstance(initial, Mapping) else list(initial)
    if not all(isinstance(point, Mapping) for point in points):
        return initial
    rows = []
    for point in points:
        if missing := [name for name in names if name not in point]:
            raise ValueError(f"a point of initial has no {missing[0]!r}, but {', '.join(point)}")
        row = [point[name] for name in names]
        for j, options in problem.choices.items():
            labels = list(map(label_of, options))
            row[j] = labels.index(one_of(f"option of {names[j]}", label_of(row[j]), labels))
        rows.append(row)
    return rows
