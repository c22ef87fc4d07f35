"""All five papers at a glance, and what each change of a recipe is worth."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from swarmfront.replication import reconstruction
from swarmfront.replication.agreement import PROTOCOLS, agreement
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import Paper, papers
from swarmfront.replication.published import distinct_means
from swarmfront.replication.summaries import CLOSE_FACTOR
from swarmfront.replication.verdicts import judgements
from swarmfront.replication.worth import worth_of_changes
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import ACCENT, INK, blank
from swarmfront.report.figures.distributions import decades

DARK, PALE = "#1B3A66", "#BFD3EA"
FLOOR = 1e-5  # smaller means, zeros included, are drawn here
GROUPS = {"proposed algorithm": (ACCENT, "^", 4.2), "rival": (DARK, "o", 3.0)}


def figure(evidence: Evidence, item: Item) -> Figure:
    canvas = blank(5.0)
    *axes, bars = canvas.subplots(2, 3).flat
    for ax, paper in zip(axes, papers().values()):
        _moves(ax, evidence, paper)
    for offset, protocol, colour in zip((-0.28, 0, 0.28), PROTOCOLS, (PALE, "white", DARK)):
        rows = agreement(evidence).query("paper != 'all' and protocol == @protocol")
        places, shares = np.arange(len(rows)) + offset, 100 * rows.close / rows.means
        bars.barh(places, shares, 0.26, color=colour, ec=DARK, lw=0.5, label=protocol)
        bars.plot(100 * rows.chance / rows.means, places, "|", color=ACCENT, mew=1.4, ms=6.5)
    bars.plot([], [], "|", color=ACCENT, mew=1.4, label="chance")
    tight = {"handlelength": 1, "handletextpad": 0.3, "columnspacing": 0.6, "borderpad": 0}
    bars.legend(loc="lower right", bbox_to_anchor=(1.05, 0.97), ncols=2, **tight)
    bars.set(xlabel="% of means within the margin", xlim=(0, 100), xticks=[0, 50, 100])
    bars.set(yticks=range(5), yticklabels=list(papers()), ylim=(4.6, -0.6))
    handles = [
        Line2D(
            [], [], ls="", color=colour, marker=marker, mfc=fill or colour, label=f"{who}, {how}"
        )
        for who, (colour, marker, _) in GROUPS.items()
        for how, fill in (("calibrated", "white"), ("reconstructed", None))
    ]
    canvas.legend(handles=handles, loc="outside upper center", ncols=2, handletextpad=0)
    return canvas


def _moves(ax: Any, evidence: Evidence, paper: Paper) -> None:
    view, means = reconstruction.reconstructed(evidence, paper.key), distinct_means(paper.key)
    triples = [(row.number, judgements(evidence)[row].ours, view.mean(row)) for row in means]
    theirs, before, after = np.maximum(triples, FLOOR).T
    span = np.array(
        [np.nanmin([theirs, before, after]) / 2, np.nanmax([theirs, before, after]) * 2]
    )
    ax.fill_between(span, span / CLOSE_FACTOR, span * CLOSE_FACTOR, color="#E4E4E4", lw=0)
    ax.vlines(theirs, before, after, color="#999999", lw=0.3)
    proposed = np.array([row.algorithm == paper.proposed for row in means])
    for own, (colour, marker, size), z in zip((proposed, ~proposed), GROUPS.values(), (4, 3)):
        style = {"color": colour, "marker": marker, "ms": size, "ls": "", "zorder": z}
        ax.plot(theirs[own], before[own], mfc="white", mew=0.45, **style)
        ax.plot(theirs[own], after[own], mew=0, **style)
    ax.set(xscale="log", yscale="log", xlim=span, ylim=span, title=paper.title)
    ax.set(xlabel="published mean", ylabel="our mean")
    decades(ax.xaxis, 4)
    decades(ax.yaxis, 4)


def worth(evidence: Evidence, item: Item) -> Figure:
    data = worth_of_changes(evidence).query("without != ''")
    canvas = blank(0.7 + 0.16 * len(data))
    ax, places = canvas.subplots(), np.arange(len(data))
    ax.barh(places, data.worth_fitted + data.worth_held_out, 0.7, color=PALE, label="all problems")
    ax.barh(places, data.worth_held_out, 0.3, color=DARK, label="held out")
    ax.plot(data.worth_by_chance, places, "|", color=ACCENT, mew=1.4, ms=7, label="all, by chance")
    recipes = [
        row.paper + (f" ({row.recipe})" if row.recipe != "main" else "")
        for row in data.itertuples()
    ]
    ax.set_yticks(places, [f"{recipe}: {change}" for recipe, change in zip(recipes, data.change)])
    for place in np.flatnonzero(np.array(recipes[1:]) != np.array(recipes[:-1])):
        ax.axhline(place + 0.5, color="#BBBBBB", lw=0.5)
    ax.axvline(0, color=INK, lw=0.6)
    ax.set(xlabel="means that leave the margin without it", ylim=(len(data) - 0.5, -0.5))
    ax.locator_params(axis="x", integer=True)
    canvas.legend(loc="outside upper right", ncols=3)
    return canvas
