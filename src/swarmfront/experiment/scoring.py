"""From a study's runs to its scores."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cached_property
from pathlib import Path

import moocore
import numpy as np
import pandas as pd

from swarmfront.engine.result import Result
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.exact import FRONTS
from swarmfront.experiment.identity import planned_runs
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.measures import (
    MAX_HV_OBJECTIVES,
    in_units_of,
    measure,
    pooled_reference,
)
from swarmfront.experiment.record import committed_record
from swarmfront.experiment.references import Reference, write_references
from swarmfront.experiment.store import REMEDY
from swarmfront.experiment.timings import write_timings
from swarmfront.indicators.definitions import STANDARD_NAMES, Group, indicator_named, names_in
from swarmfront.indicators.frame import Frame
from swarmfront.indicators.front import ScoredFront
from swarmfront.operators.directions import directions, unit
from swarmfront.problems.base import Problem
from swarmfront.support.files import read_arrays
from swarmfront.support.jit import Floats
from swarmfront.support.text import write_csv

# In place of a number of steps: DTLZ2's front, whatever the problem. Only reconstructions use it.
SPHERE, SPHERE_POINTS = "sphere", 2000
COLUMNS = ["problem", "n_obj", "algorithm", "variant", "seed", "indicator", "value"]


def score_study(
    layout: Layout,
    study: str,
    cells: list[Cell],
    scores_file: Path,
    references_file: Path,
    timings_file: Path,
) -> None:
    rows: list[tuple] = []
    references = list(_references(layout, cells))

    for front, group in references:
        scorer = Scorer(group[0].build_problem(), front)
        for cell in group:
            if cell.from_record:
                rows += committed_record(study).cells[cell.key].rows()
                continue
            for seed, run in planned_runs(layout, cell).items():
                scores = scorer.scores_of_run(run, cell.indicators) | {"runtime": run.cpu_time}
                rows += [(*cell.key, seed, *score) for score in scores.items()]

    table = pd.DataFrame(rows, columns=COLUMNS)
    write_references(references_file, references)
    write_timings(timings_file, table)
    write_csv(scores_file, table, digits=None)


def _references(layout: Layout, cells: list[Cell]) -> Iterator[Reference]:
    """The plan gives problems with other fronts other names, so a name and a size decide."""
    groups = defaultdict(list)
    for cell in cells:
        groups[reference_key(cell)].append(cell)

    pooled = {}
    for group in groups.values():
        first = group[0]
        problem = first.build_problem()
        if problem.front_cost > 1:
            path = layout.exact_front(first.study, first.problem)
            yield Reference(read_arrays(path, *FRONTS, REMEDY)[1]["F"], group)
        elif (known := problem.pareto_front(first.reference_points)) is not None:
            yield Reference(np.asarray(known, dtype=float), group)
        else:
            if first.problem not in pooled:
                everyone = [cell for cell in cells if cell.problem == first.problem]
                pooled[first.problem] = _pooled(layout, problem, everyone)
            yield Reference(pooled[first.problem], group)


def reference_key(cell: Cell) -> tuple[str, int, int, bool]:
    """Within a study, one `Scorer` serves all the cells that agree in this."""
    return cell.problem, cell.n_obj, cell.reference_points, cell.keeps_everything


def signs_of(problem: Problem) -> Floats | float:
    return 1.0 if problem.objective_signs is None else problem.objective_signs


def minimised(problem: Problem, run: Result) -> Floats:
    """A run's feasible points, with every objective to be minimised."""
    return run.F[run.CV <= 0] * signs_of(problem)


def _pooled(layout: Layout, problem: Problem, cells: list[Cell]) -> Floats:
    runs = (run for cell in cells for run in planned_runs(layout, cell).values())
    fronts = [minimised(problem, run) for run in runs]
    if not any(map(len, fronts)):
        raise ValueError(
            f"no run on {cells[0].problem} found a feasible point, so there is no front to score "
            "against; raise its budget, or check its constraints"
        )
    return pooled_reference(fronts) * signs_of(problem)


class Scorer:
    """Scores minimised fronts on one problem, whose reference is in the user's sign."""

    def __init__(self, problem: Problem, reference: Floats) -> None:
        self._problem, self._reference = problem, reference * signs_of(problem)
        self._stepped: dict[str, Floats] = {"": self._reference}

    @cached_property
    def frame(self) -> Frame:
        ideal, nadir = self._problem.ideal_and_nadir(self._reference)
        return Frame(self._reference, ideal, nadir, self._problem.keeps_everything)

    def scores_of_run(self, run: Result, names: list[str]) -> dict[str, float]:
        return self.scores(minimised(self._problem, run), names)

    def scores(self, F: Floats, names: list[str]) -> dict[str, float]:
        """Return the size and the named scores, or without names all the usual ones.

        A name such as gd_mean@500 asks for a reference of so many steps.
        """
        if not names:
            framed = names_in(Group.FRAMED) if F.shape[1] <= MAX_HV_OBJECTIVES else ()
            return self._standard(F, self._reference, STANDARD_NAMES) | self._unscaled(F, framed)

        # The indicators of one group share their distances to one reference.
        wanted = defaultdict(list)
        for name in names:
            form, _, steps = name.partition("@")
            wanted[indicator_named(form).group, steps].append(form)

        found = {}
        for (group, steps), forms in wanted.items():
            if group is Group.STANDARD:
                values = self._standard(F, self._reference_of(steps), forms)
            else:
                values = self._unscaled(F, forms, steps)
            for form in forms:
                found[f"{form}@{steps}" if steps else form] = values.get(form, np.nan)

        return {"size": float(len(F))} | {name: found[name] for name in names}

    def _standard(self, F: Floats, reference: Floats, names: Collection[str]) -> dict[str, float]:
        own = self._problem.own_scores(F, reference)
        if self._problem.scored_in_own_range:
            F, reference = in_units_of(reference, F), in_units_of(reference, reference)
        return measure(F, reference, only=names) | own

    def _unscaled(self, F: Floats, names: Collection[str], steps: str = "") -> dict[str, float]:
        indicators = [indicator_named(name) for name in names]
        is_framed = any(indicator.group is Group.FRAMED for indicator in indicators)
        front = ScoredFront(F, self._reference_of(steps), self.frame if is_framed else None)
        return {indicator.name: indicator.score(front) for indicator in indicators}

    def _reference_of(self, steps: str) -> Floats:
        """With two objectives: even steps in the first, less those that fall between pieces."""
        if steps == SPHERE and steps not in self._stepped:
            self._stepped[steps] = unit(directions(self._problem.n_obj, SPHERE_POINTS))
        if steps not in self._stepped:
            front = np.asarray(self._problem.pareto_front(int(steps)))
            if self._problem.name == "zdt3":
                f1 = np.linspace(0, 1, int(steps))
                f2 = 1 - np.sqrt(f1) - f1 * np.sin(10 * np.pi * f1)
                front = moocore.filter_dominated(np.column_stack([f1, f2]))
            self._stepped[steps] = front
        return self._stepped[steps]
