"""Figures that read every run of a cell: convergence and attainment."""

import moocore
import numpy as np
from matplotlib.figure import Figure

from swarmfront.engine.plotting import TRUTH, literal
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.measures import in_units_of
from swarmfront.experiment.scoring import minimised, signs_of
from swarmfront.indicators import igd_plus
from swarmfront.replication.evidence import Evidence, Instance, Method, Study
from swarmfront.replication.ranking import ends_of, field_of, shown_instances
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import footnote, legend, name_of, panels, style_of
from swarmfront.report.figures.distributions import plain_ticks
from swarmfront.support.jit import Floats

ATTAINED_BY = 6  # the first algorithms of a study: in the audit, the five proposed and NSGA-II


def _cases(study: Study, instances: list[Instance]) -> list[Instance]:
    bases = [next(c.base for key, c in study.cells.items() if key[:2] == i) for i in instances]
    found = (
        study.instances([base], i[1], t)
        for t in ends_of(study)
        for base, i in zip(bases, instances)
    )
    return [instance for instances in found for instance in instances]


def _cells(study: Study, instance: Instance, methods: list[Method]) -> list[Cell]:
    return [study.cells[key] for method in methods if (key := (*instance, *method)) in study.cells]


def _curve(study: Study, cell: Cell) -> tuple[list[int], Floats]:
    problem = cell.build_problem()
    signs = signs_of(problem)
    reference, runs = study.reference_of(cell) * signs, study.runs(cell)

    def score(F: Floats) -> float:
        sets = [F * signs, reference]
        if problem.scored_in_own_range:
            sets = [in_units_of(reference, points) for points in sets]
        return igd_plus(*sets) if len(F) else np.inf

    scores = [[score(snapshot.F) for snapshot in run.history] for run in runs]
    return [snapshot.evaluations for snapshot in runs[0].history], np.median(scores, axis=0)


def convergence(evidence: Evidence, item: Item) -> Figure:
    study = evidence[item.study]
    methods, instances = field_of(study), shown_instances(study)
    cases = _cases(study, instances)
    figure, axes = panels(len(cases), min(len(instances), 4) if len(cases) > 2 else 2, 2.0)
    for ax, instance in zip(axes, cases):
        for cell in _cells(study, instance, methods):
            ax.plot(*_curve(study, cell), ms=2.5, lw=0.8, **style_of(cell.key[2:], methods))
        ax.set(title=literal(study.label(instance)), xlabel="evaluations")
        ax.locator_params(axis="x", nbins=3)
        plain_ticks(ax)
    figure.supylabel("median IGD+")
    legend(figure, methods)
    return figure


def attainment(evidence: Evidence, item: Item) -> Figure:
    study = evidence[item.study]
    methods = field_of(study)[:ATTAINED_BY]
    cases = _cases(study, [instance for instance in shown_instances(study) if instance[1] == 2][:2])
    figure, axes = panels(len(cases) * len(methods), len(methods), 1.25, sharey="row")
    for row, instance in enumerate(cases):
        cells, reference = _cells(study, instance, methods), study.reference(instance)
        problem = cells[0].build_problem()
        signs = signs_of(problem)
        fronts = [[minimised(problem, run) for run in study.runs(cell)] for cell in cells]
        everything = np.vstack([reference * signs, *(F for runs in fronts for F in runs)])
        corner = everything.max(axis=0) + 0.05 * np.ptp(everything, axis=0)
        for ax, cell, runs in zip(axes[row * len(methods) :], cells, fronts):
            colour = style_of(cell.key[2:], methods)["color"]
            ax.plot(*reference[:: 1 + len(reference) // 300].T, ".", color=TRUTH, ms=1.5)
            best, median, worst = (steps * signs for steps in _surfaces(runs, corner))
            ax.fill(*np.vstack([best, worst[::-1]]).T, color=colour, alpha=0.25, lw=0)
            ax.plot(*median.T, color=colour, lw=0.9)
            ax.set(xlabel="f₁", ylabel="f₂" if cell is cells[0] else None)
            ax.set_title(f"{name_of(cell.key[2:])}\n{literal(study.label(instance))}", pad=2)
            ax.xaxis.labelpad = 0
    return footnote(
        figure,
        "Grey: the reference front." if cases else "This study shows no two-objective problem.",
    )


def _surfaces(runs: list[Floats], corner: Floats) -> list[Floats]:
    """The staircases that one run, half of the runs and all of them attain."""
    sets = [np.vstack([F, corner]) for F in runs]  # a run without a point attains only the corner
    labels = np.repeat(np.arange(len(sets)), list(map(len, sets)))
    surfaces = []
    for level in (100 / len(sets) / 2, 50, 100):
        points = moocore.eaf(np.vstack(sets), labels, percentiles=[level])[:, :2]
        x, y = points[np.argsort(points[:, 0])].T
        surfaces.append(
            np.column_stack([np.r_[np.repeat(x, 2), corner[0]], np.r_[corner[1], np.repeat(y, 2)]])
        )
    return surfaces
