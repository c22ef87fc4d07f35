"""From a study's runs to its scores."""

from collections import defaultdict

import moocore
import numpy as np
import pandas as pd

from swarmfront.engine.result import Result
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.exact import FRONTS
from swarmfront.experiment.layout import Layout, problem_folder
from swarmfront.experiment.measures import in_units_of, measure, pooled_reference
from swarmfront.experiment.store import REMEDY, load_run
from swarmfront.indicators import hypervolume
from swarmfront.problems.base import Problem
from swarmfront.support.files import read_arrays, write_arrays
from swarmfront.support.jit import Floats
from swarmfront.support.text import write_csv

COLUMNS = ["problem", "n_obj", "algorithm", "variant", "seed", "indicator", "value"]
MICROGRID_CORNER = np.array([1000.0, 200.0])  # the paper's reference point, in RMB


def score_study(layout: Layout, cells: list[Cell], sizes: list[int]) -> None:
    study, rows, references = cells[0].study, [], {}
    groups = defaultdict(list)
    for cell, size in zip(cells, sizes):
        groups[cell.problem, cell.n_obj, size].append(cell)
    for (name, n_obj, size), group in groups.items():
        reference = _reference(layout, group, size)
        references[problem_folder(name, n_obj)] = reference
        problem = group[0].build_problem()
        for cell in group:
            for seed in cell.seeds:
                run = load_run(cell.path(layout, seed))
                scores = _scores(cell, minimised(problem, run), reference * signs_of(problem))
                scores["runtime"] = run.cpu_time
                rows += [(*cell.key, seed, *score) for score in scores.items()]
    write_arrays(layout.references(study), *FRONTS, {}, {f"_{k}": v for k, v in references.items()})
    write_csv(layout.scores(study), pd.DataFrame(rows, columns=COLUMNS), digits=None)


def signs_of(problem: Problem) -> Floats | float:
    return 1.0 if problem.objective_signs is None else problem.objective_signs


def minimised(problem: Problem, run: Result) -> Floats:
    """A run's feasible points, with every objective to be minimised."""
    return run.F[run.CV <= 0] * signs_of(problem)


def _reference(layout: Layout, cells: list[Cell], size: int) -> Floats:
    """In the user's sign."""
    if cells[0].base == "microgrid":
        return read_arrays(layout.exact_front(cells[0].study), *FRONTS, REMEDY)[1]["F"]
    problem = cells[0].build_problem()
    if (known := problem.pareto_front(size)) is not None:
        return np.asarray(known, dtype=float)
    runs = (load_run(cell.path(layout, seed)) for cell in cells for seed in cell.seeds)
    fronts = [minimised(problem, run) for run in runs]
    if not any(map(len, fronts)):
        raise ValueError(
            f"no run on {cells[0].problem} found a feasible point, so there is no front to score "
            "against; raise its budget, or check its constraints"
        )
    return pooled_reference(fronts) * signs_of(problem)


def _scores(cell: Cell, F: Floats, reference: Floats) -> dict[str, float]:
    if "source" in cell.problem_arguments:
        return measure(in_units_of(reference, F), in_units_of(reference, reference))
    scores = measure(F, reference)
    if cell.base == "microgrid":
        found, exact = (hypervolume(A / MICROGRID_CORNER, [1, 1]) for A in (F, reference))
        gap = float(moocore.epsilon_additive(F, ref=reference))
        scores |= {"hv": found, "gap_hv": exact - found, "gap_rmb": gap}
    return scores
