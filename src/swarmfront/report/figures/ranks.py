"""The whole finding in one figure: each paper's ranking, as published and under our protocols."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from scipy.stats import rankdata

from swarmfront.engine.registry import display
from swarmfront.replication.agreement import PROTOCOLS, agreement, means_of, rows_of, runs_under
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import Paper, papers
from swarmfront.replication.published import Printed, distinct_means
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import ACCENT, INK, blank

GREY = "#667788"
KEY = (
    "literal: the printed algorithms and\nthe printed indicator equations",
    "calibrated: indicators in the forms\nthat fit the rivals' columns",
    "reconstructed: further changes\nthat fit the tables; no replication",
    "numbers: share of pairs in the\npublished order; chance is 0.5",
)


def mean_ranks(means: Mapping[Printed, float]) -> dict[str, float]:
    """Among the headline variants, as the paper's main tables have them."""
    ranks = defaultdict(list)
    for row in rows_of(printed for printed in means if not printed.variant):
        values = np.array([means[printed] for printed in row])
        for printed, rank in zip(row, rankdata(row[0].direction.loss(values))):
            ranks[printed.algorithm].append(rank)
    return {algorithm: float(np.mean(own)) for algorithm, own in ranks.items()}


def figure(evidence: Evidence, item: Item) -> Figure:
    canvas = blank(3.6)
    *axes, key = canvas.subplots(2, 3).flat
    for ax, paper in zip(axes, papers().values()):
        _draw(ax, evidence, paper)
    for ax in axes[::3]:
        ax.set_ylabel("mean rank; 1 is best")
    key.set_axis_off()
    for place, words in zip((1.1, 0.82, 0.54, 0.26), KEY):
        key.text(-0.08, place, words, va="top", color=INK, in_layout=False)
    return canvas


def _draw(ax: Any, evidence: Evidence, paper: Paper) -> None:
    columns = [{printed: printed.number for printed in distinct_means(paper.key)}]
    columns += [means_of(runs_under(evidence, paper.key, protocol)) for protocol in PROTOCOLS]
    ranks = list(map(mean_ranks, columns))
    lowest = 0.0
    for algorithm in sorted(ranks[0], key=ranks[0].__getitem__):
        is_proposed, line = algorithm == paper.proposed, [column[algorithm] for column in ranks]
        colour = ACCENT if is_proposed else GREY
        style = {"color": colour, "lw": 2 if is_proposed else 0.9, "zorder": 2 + is_proposed}
        ax.plot([0, 1, 2], line[:3], "o-", ms=3.5, **style)
        ax.plot([2, 3], line[2:], ":", **style)
        ax.plot(3, line[3], "o", ms=3.5, mfc="white", **style)
        lowest = max(line[0], lowest + 0.105 * len(ranks[0]))  # so that no two names overlap
        weight = "bold" if is_proposed else "normal"
        ax.text(
            -0.13,
            lowest,
            display(algorithm),
            ha="right",
            va="center",
            color=colour,
            weight=weight,
        )
    orders = agreement(evidence).query("paper == @paper.key").order
    names = [
        "publ.",
        *(f"{n}\n{order:.2f}" for n, order in zip(("literal", "calib.", "recon."), orders)),
    ]
    ax.set_xticks(range(4), names)
    count = len(ranks[0])
    ax.set(
        title=paper.title, xlim=(-1.75, 3.35), ylim=(count + 0.15, 0.85), yticks=range(1, count + 1)
    )
