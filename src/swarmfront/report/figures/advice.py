"""Figures of a study's families of problems."""

from collections import defaultdict
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from swarmfront.engine.plotting import literal
from swarmfront.experiment.committed import OUTSIDE, outdated_note
from swarmfront.experiment.scoring import Scorer, reference_key, signs_of
from swarmfront.replication import advice as rule
from swarmfront.replication import outside
from swarmfront.replication.evidence import Evidence, Study
from swarmfront.replication.papers import papers
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import ACCENT, INK, blank, legend, panels, style_of

TARGETS = np.array([4, 2, *10 ** np.linspace(0, -2.5, 11)])  # shortfalls


def _heat_maps(parts: dict[str, pd.DataFrame], names: list[str]) -> tuple[Figure, list[Any]]:
    """Each part has a row for each name, and mean ranks in its columns."""
    figure = blank(0.75 + 0.145 * len(names))
    widths = [part.shape[1] for part in parts.values()]
    axes = figure.subplots(1, len(parts), width_ratios=widths, sharey=True, squeeze=False)[0]
    for ax, (title, table) in zip(axes, parts.items()):
        most = table.count().max()
        ax.imshow(table, cmap="Blues_r", vmin=-0.3 * most, vmax=most, aspect="auto")
        for (row, column), rank in np.ndenumerate(table):
            weight = "bold" if rank == table.iloc[:, column].min() else "normal"
            colour = "white" if rank < most * 0.15 else INK
            text = "–" if np.isnan(rank) else f"{rank:.1f}"
            ax.text(
                column, row, text, ha="center", va="center_baseline", color=colour, weight=weight
            )
        ax.set_xticks(range(table.shape[1]), [literal(str(name)) for name in table])
        ax.tick_params(length=0, labeltop=True, labelbottom=False)
        ax.xaxis.set_label_position("top")
        ax.set_xlabel(title, weight="bold")
        ax.spines[:].set_visible(False)
    axes[0].set_yticks(range(len(names)), list(map(literal, names)))
    figure.supxlabel("Mean rank by hypervolume; 1 is best.")
    return figure, list(axes)


def _by_budget(ranks: pd.DataFrame) -> pd.DataFrame:
    return ranks.sort_index().rename(index="{:,}".format).T


def ranks(evidence: Evidence, item: Item) -> Figure:
    study = evidence[item.study]
    data, cases = rule.advice(study), rule.situations(study)
    families = pd.concat([rule.ranks_by(study).set_axis(["all"]), rule.ranks_by(study, "family")])
    parts = {"": families.T}
    for side in cases.index.unique("objectives"):
        parts[rule.situation_name(side, 0).partition(",")[0]] = _by_budget(cases.loc[side])
    names = [f"{rule.shown_name(a)} ({verdict})" for a, verdict in zip(data.algorithm, data.advice)]
    figure, axes = _heat_maps({key: part.loc[data.algorithm] for key, part in parts.items()}, names)
    for ax in axes:
        ax.tick_params(axis="x", labelrotation=90)
    figure.set_figheight(figure.get_figheight() + 0.8)
    return figure


def with_outside(evidence: Evidence, item: Item) -> Figure:
    study, standings = evidence[item.study], outside.standings()
    count = len(rule.medians(study).groupby(["problem", "n_obj"]))
    parts = {f"The audit's {count} problems": _by_budget(rule.ranks_by(study, "budget"))}
    for name, title in {outside.CONTEST: "{} of those", outside.HELD_OUT: "{} set aside"}.items():
        own = standings[standings.study == name]
        table = own.pivot(index="budget", columns="algorithm", values="mean_rank")
        parts[title.format(own.problems.max())] = _by_budget(table)
    order = standings.groupby("algorithm").mean_rank.mean().sort_values().index
    names = [rule.shown_name(name) + (" †" if outside.is_entrant(name) else "") for name in order]
    figure, axes = _heat_maps({key: part.reindex(order) for key, part in parts.items()}, names)
    five = [paper.proposed for paper in papers().values()]
    for text, name in zip(axes[0].get_yticklabels(), order):
        if name in five:
            text.set(color=ACCENT, weight="bold")
    legend_text = "Mean rank by hypervolume at each number of evaluations; 1 is best."
    figure.supxlabel(f"{legend_text}\n{outdated_note(OUTSIDE)}".strip())
    return figure


def targets_by_budget(evidence: Evidence, item: Item) -> Figure:
    study, shares = evidence[item.study], []
    for cell in study.family_cells:
        reached = study.loss(cell.key[:2], cell.key[2:], "shortfall")[:, None] <= TARGETS
        shares.append((cell.family, cell.algorithm, cell.budget, reached.mean()))
    frame = pd.DataFrame(shares, columns=["family", "algorithm", "budget", "share"])
    methods = [(name, "") for name in rule.advice(study).algorithm]
    figure, axes = panels(frame.family.nunique(), 3, 2.4, sharey=True)
    for ax, (family, own) in zip(axes, frame.groupby("family", sort=False)):
        curves = own.groupby(["algorithm", "budget"]).share.mean()
        for method in methods:
            ax.plot(curves[method[0]], ms=3, lw=0.7, **style_of(method, methods))
        ax.set(title=literal(str(family)), xlabel="evaluations", xscale="log", ylim=(0, 1))
        ax.set_xticks(budgets := own.budget.unique(), map("{:,}".format, budgets))
        ax.minorticks_off()
    figure.supylabel("share of targets reached")
    legend(figure, methods)
    return figure


def _reached(study: Study) -> dict[tuple, list[pd.Series]]:
    """For each cell, the share of runs and targets that it has reached by each evaluation count."""
    curves, scorers = defaultdict(list), {}
    for cell in study.family_cells:
        if (reference := reference_key(cell)) not in scorers:
            problem = cell.build_problem()
            scorers[reference] = (
                Scorer(problem, study.reference_of(cell)),
                signs_of(problem),
            )
        (scorer, signs), runs = scorers[reference], study.runs(cell)
        count = min(len(run.history) for run in runs)
        short = np.full((len(runs), count), np.inf)
        for row, run in zip(short, runs):
            for s in range(run.infeasible_snapshots, count):
                row[s] = scorer.scores(run.history[s].F * signs, ["shortfall"])["shortfall"]
        shares = (np.minimum.accumulate(short, axis=1)[..., None] <= TARGETS).mean(axis=(0, 2))
        key = (
            cell.budget,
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
    figure.supylabel("share of targets reached")
    legend(figure, methods)
    return figure
