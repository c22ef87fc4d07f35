"""Figures of a study's families of problems."""

import textwrap
from collections import defaultdict

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from swarmfront.engine.plotting import literal
from swarmfront.experiment.scoring import Scorer, signs_of
from swarmfront.replication import advice as rule
from swarmfront.replication.evidence import Evidence, Study
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import INK, blank, legend, panels, style_of

TARGETS = np.array([4, 2, *10 ** np.linspace(0, -2.5, 11)])  # shortfalls


def ranks(evidence: Evidence, item: Item) -> Figure:
    study = evidence[item.study]
    data, cases = rule.advice(study), rule.situations(study)
    cases.index = [rule.situation_name(*key) for key in cases.index]
    overall = rule.ranks_by(study).set_axis(["all"])
    parts = overall, rule.ranks_by(study, "family"), cases
    figure = blank(1.0 + 0.19 * len(data))
    axes = figure.subplots(1, 3, width_ratios=[len(part) for part in parts], sharey=True)
    for ax, part in zip(axes, parts):
        table = part[data.algorithm].T
        ax.imshow(table, cmap="Blues_r", vmin=1, vmax=len(data) * 0.9, aspect="auto")
        for (row, column), rank in np.ndenumerate(table):
            weight = "bold" if rank == table.iloc[:, column].min() else "normal"
            colour = "white" if rank < len(data) * 0.42 else INK
            ax.text(
                column, row, f"{rank:.1f}", ha="center", va="center", color=colour, weight=weight
            )
        titles = [literal(textwrap.fill(str(name), 11)) for name in part.index]
        ax.set_xticks(range(len(part)), titles, fontsize=5.5)
        ax.tick_params(length=0, labeltop=True, labelbottom=False)
        ax.spines[:].set_visible(False)
    names = (f"{rule.shown_name(a)} ({verdict})" for a, verdict in zip(data.algorithm, data.advice))
    axes[0].set_yticks(range(len(data)), list(map(literal, names)))
    figure.supxlabel("Mean rank by hypervolume; 1 is best.", fontsize=7)
    return figure


def _reached(study: Study) -> dict[tuple, list[pd.Series]]:
    """For each cell, the share of runs and targets that it has reached by each evaluation count."""
    curves, scorers = defaultdict(list), {}
    for cell in study.family_cells:
        if (instance := cell.key[:2]) not in scorers:
            problem = cell.build_problem()
            scorers[instance] = (
                Scorer(problem, study.reference(instance)).volumes,
                signs_of(problem),
            )
        (volumes, signs), runs = scorers[instance], study.runs(cell)
        count = min(len(run.history) for run in runs)
        short = np.full((len(runs), count), np.inf)
        for row, run in zip(short, runs):
            for s in range(run.infeasible_snapshots, count):
                row[s] = volumes.scores(run.history[s].F * signs)["shortfall"]
        shares = (np.minimum.accumulate(short, axis=1)[..., None] <= TARGETS).mean(axis=(0, 2))
        key = (
            rule.budget_of(cell),
            cell.family,
            rule.competitor(study, cell),
        )
        curves[key].append(pd.Series(shares, [s.evaluations for s in runs[0].history[:count]]))
    return curves


def targets(evidence: Evidence, item: Item) -> Figure:
    study = evidence[item.study]
    curves = _reached(study)
    budgets, families = (list(dict.fromkeys(key[place] for key in curves)) for place in (0, 1))
    methods = [(name, "") for name in rule.advice(study).algorithm]
    figure, axes = panels(len(budgets) * len(families), len(families), 1.9, sharey=True)
    for place, ax in enumerate(axes):
        budget, family = sorted(budgets)[place // len(families)], families[place % len(families)]
        for method in methods:
            if found := curves.get((budget, family, method[0])):
                # Populations differ a little, and with them the counts of a snapshot.
                counts = found[0].index
                shares = [np.interp(counts, curve.index, curve) for curve in found]
                style = style_of(method, methods)
                ax.plot(counts, np.mean(shares, axis=0), ms=2.5, lw=0.7, markevery=3, **style)
        ax.set(title=literal(family), xlabel="evaluations", ylim=(0, 1), xticks=[0, budget])
    figure.supylabel("share of targets reached", fontsize=7.5)
    legend(figure, methods)
    return figure
