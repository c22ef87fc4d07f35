"""Figures that rank all the algorithms of a study."""

import math
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from swarmfront.engine.plotting import literal
from swarmfront.replication.evidence import Evidence, Method
from swarmfront.replication.ranking import ends_of, field_of, mean_ranks, shown_instances
from swarmfront.replication.robustness import SYMMETRIES, changes, moved_instances
from swarmfront.replication.wording import number
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import INK, blank, footnote, name_of, panels, style_of
from swarmfront.support.jit import Floats


def _ranked_dots(ax: Any, x: Floats, ranks: Floats, methods: list[Method]) -> Floats:
    """A labelled row for each algorithm, best on top."""
    order = np.argsort(ranks, kind="stable")
    for row, e in enumerate(order):
        ax.plot(x[e], row, ms=5, **style_of(methods[e], methods))
    ax.set_yticks(range(len(order)), [f"{name_of(methods[e])}  {ranks[e]:.1f}" for e in order])
    ax.set_ylim(len(order) - 0.4, -0.6)
    ax.grid(axis="y", color="#EEEEEE")
    return ranks[order]


def critical_differences(evidence: Evidence, item: Item) -> Figure:
    study = evidence[item.study]
    methods, transforms = field_of(study), ends_of(study)
    figure, axes = panels(len(transforms), 2, 0.8 + 0.16 * len(methods))
    for ax, transform in zip(axes, transforms):
        ranks, p, gap = mean_ranks(study, transform)
        ordered, reach, bars = _ranked_dots(ax, ranks, ranks, methods), 0, 0
        for first in range(len(ordered) if gap > 0 else 0):
            last = int(np.flatnonzero(ordered <= ordered[first] + gap)[-1])
            if last > max(reach, first):
                reach, bars = last, bars + 1
                ax.plot([len(ordered) * (1 + 0.025 * bars)] * 2, [first, last], color=INK, lw=2)
        test = (
            "too few for Friedman's test"
            if math.isnan(p)
            else f"Friedman p = {number(p, 2)}, critical difference {gap:.1f}"
        )
        ax.set(
            title=f"{transform}\n{test}",
            xlabel="mean rank",
            xticks=range(1, len(ordered) + 1, 1 + len(ordered) // 10),
        )
    return figure


def heat_map(evidence: Evidence, item: Item) -> Figure:
    import seaborn

    study = evidence[item.study]
    frame, methods = changes(study), field_of(study)
    instances = moved_instances(study)
    transforms = list(frame["transform"].unique())
    inexact = frame[frame["transform"].isin(SYMMETRIES) & ~frame.exact_symmetry]
    inexact = inexact.drop_duplicates(["transform", "problem", "n_obj"])
    figure, axes = panels(len(transforms), 3, 1.35 + 0.135 * len(methods), sharey=True)
    for ax, transform in zip(axes, transforms):
        ratios, marks = np.full((len(methods), len(instances)), np.nan), []
        for row in frame[frame["transform"] == transform].itertuples():
            place = (
                methods.index((row.algorithm, row.variant)),
                instances.index((row.problem, row.n_obj)),
            )
            ratios[place] = math.log10(row.ratio)
            if row.change != "none":
                marks.append(place)
        names = {
            "xticklabels": [literal(study.label(i)) for i in instances],
            "yticklabels": list(map(name_of, methods)),
        }
        seaborn.heatmap(
            ratios, ax=ax, cmap="RdBu_r", vmin=-2, vmax=2, cbar=False, linewidths=0.3, **names
        )
        for r, c in marks:
            ax.plot(
                c + 0.5, r + 0.5, ".", ms=2.5, color="white" if abs(ratios[r, c]) > 1.1 else INK
            )
        for row in inexact[inexact["transform"] == transform].itertuples():
            corner = instances.index((row.problem, row.n_obj)), 0
            ax.add_patch(Rectangle(corner, 1, len(methods), color="white", alpha=0.7, zorder=3))
            ax.get_xticklabels()[corner[0]].set_color("0.55")
        ax.set_title(transform)
        ax.tick_params(length=0)
        ax.tick_params(axis="x", rotation=90)
        ax.tick_params(axis="y", rotation=0)
    shape: dict[str, Any] = {
        "location": "bottom",
        "shrink": 0.45,
        "aspect": 30,
        "fraction": 0.04,
        "pad": 0.02,
    }
    bar = figure.colorbar(axes[0].collections[0], ax=axes, extend="both", **shape)
    bar.set_ticks([-2, -1, 0, 1, 2], labels=["0.01", "0.1", "1", "10", "100"])
    bar.set_label("IGD+ / plain IGD+")
    note = "Red is worse. A dot marks a significant change (rank-sum test, Holm's correction "
    note += "along a row of a panel)."
    if len(inexact):
        note += " Faded columns lose part of their front to rounding, and are no symmetry."
    return footnote(figure, note)


def cost(evidence: Evidence, item: Item) -> Figure:
    study = evidence[item.study]
    methods, transforms = field_of(study), ends_of(study)
    figure = blank(3.2)
    for ax, transform in zip(np.ravel(figure.subplots(1, len(transforms))), transforms):
        # These problems are run in every build, and so always have their times.
        instances, ranks = shown_instances(study), mean_ranks(study, transform)[0]
        times = [
            1e3 * np.median(np.concatenate([study.values(i, e, "runtime") for i in instances]))
            for e in methods
        ]
        # Names stand in a column, in the order of the ranks, so that they cannot overlap.
        for row, e in enumerate(np.argsort(ranks, kind="stable")):
            style = style_of(methods[e], methods)
            ax.plot(times[e], ranks[e], ms=5, **style)
            line = {"arrowstyle": "-", "color": style["color"], "lw": 0.4, "relpos": (0, 0.5)}
            place = 1.02, 1 - (row + 0.5) / len(methods)
            ax.annotate(
                name_of(methods[e]),
                (times[e], ranks[e]),
                place,
                textcoords="axes fraction",
                va="center",
                arrowprops=line,
            )
        ax.set(
            title=transform,
            xlabel="CPU milliseconds a run",
            ylabel="mean rank by IGD+",
            ylim=(len(methods) + 0.5, 0.5),
        )
        ax.set_xlim(left=0)
    return footnote(figure, study.timing_note)
