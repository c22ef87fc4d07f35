"""From a study's runs to its scores."""

from collections import defaultdict

import numpy as np
import pandas as pd

from swarmfront.engine.result import Result
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.exact import FRONTS
from swarmfront.experiment.identity import planned_runs
from swarmfront.experiment.layout import Layout, problem_folder
from swarmfront.experiment.measures import in_units_of, measure, pooled_reference
from swarmfront.experiment.store import REMEDY
from swarmfront.problems.base import Problem
from swarmfront.support.files import read_arrays, write_arrays
from swarmfront.support.jit import Floats
from swarmfront.support.text import write_csv

COLUMNS = ["problem", "n_obj", "algorithm", "variant", "seed", "indicator", "value"]


def score_study(layout: Layout, cells: list[Cell]) -> None:
    study, rows, references = cells[0].study, [], {}
    groups = defaultdict(list)
    for cell in cells:
        groups[cell.problem, cell.n_obj, cell.reference_points].append(cell)
    for (name, n_obj, _), group in groups.items():
        problem = group[0].build_problem()
        reference = _reference(layout, problem, group)
        references[problem_folder(name, n_obj)] = reference
        for cell in group:
            for seed, run in planned_runs(layout, cell).items():
                scores = scores_of(problem, minimised(problem, run), reference * signs_of(problem))
                scores["runtime"] = run.cpu_time
                rows += [(*cell.key, seed, *score) for score in scores.items()]
    write_arrays(layout.references(study), *FRONTS, {}, {f"_{k}": v for k, v in references.items()})
    write_csv(layout.scores(study), pd.DataFrame(rows, columns=COLUMNS), digits=None)


def signs_of(problem: Problem) -> Floats | float:
    return 1.0 if problem.objective_signs is None else problem.objective_signs


def minimised(problem: Problem, run: Result) -> Floats:
    """A run's feasible points, with every objective to be minimised."""
    return run.F[run.CV <= 0] * signs_of(problem)


def _reference(layout: Layout, problem: Problem, cells: list[Cell]) -> Floats:
    """In the user's sign."""
    first = cells[0]
    if problem.front_cost > 1:
        return read_arrays(layout.exact_front(first.study, first.problem), *FRONTS, REMEDY)[1]["F"]
    if (known := problem.pareto_front(first.reference_points)) is not None:
        return np.asarray(known, dtype=float)
    runs = (run for cell in cells for run in planned_runs(layout, cell).values())
    fronts = [minimised(problem, run) for run in runs]
    if not any(map(len, fronts)):
        raise ValueError(
            f"no run on {first.problem} found a feasible point, so there is no front to score "
            "against; raise its budget, or check its constraints"
        )
    return pooled_reference(fronts) * signs_of(problem)


def scores_of(problem: Problem, F: Floats, reference: Floats) -> dict[str, float]:
    own = problem.own_scores(F, reference)
    if problem.scored_in_own_range:
        F, reference = in_units_of(reference, F), in_units_of(reference, reference)
    return measure(F, reference) | own
