"""Scores across seeds."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator

from swarmfront.engine.plotting import literal, look
from swarmfront.experiment.measures import DESCRIPTIONS
from swarmfront.replication.evidence import Evidence, Instance, Method, Study
from swarmfront.replication.papers import papers
from swarmfront.replication.published import published
from swarmfront.replication.ranking import field_of, shown_instances
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import INK, footnote, name_of, panels, style_of

BOXES = "Boxes: quartiles over the seeds. Brackets count the runs without a value."


def plain_ticks(ax: Any) -> None:
    """A logarithmic y axis where the data span more than a decade or so, with short labels."""
    low, high = ax.dataLim.intervaly
    if low > 0 and high / low > 20:
        ax.set_yscale("log")
        ax.yaxis.set_major_locator(
            LogLocator(subs=(1, 3) if high / low < 300 else (1,), numticks=7)
        )
        ax.minorticks_off()
    else:
        ax.yaxis.set_major_locator(MaxNLocator(4))
    ax.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))


def draw_boxes(
    ax: Any, study: Study, instance: Instance, methods: list[Method], indicator: str
) -> None:
    names = []
    for place, method in enumerate(methods):
        values, colour = (
            study.values(instance, method, indicator),
            style_of(method, methods)["color"],
        )
        missing = int(np.isnan(values).sum())
        name = name_of((method[0], "") if study.name in papers() else method)
        names.append(f"{name} [{missing}]" if missing else name)
        if missing < len(values):
            ax.boxplot(
                values[~np.isnan(values)],
                positions=[place],
                widths=0.6,
                patch_artist=True,
                manage_ticks=False,
                boxprops={"facecolor": f"{colour}66", "edgecolor": colour},
                flierprops={"markersize": 2, "markeredgecolor": colour},
                **{part: {"color": colour} for part in ("medianprops", "whiskerprops", "capprops")},
            )
    ax.set_xticks(range(len(names)), names, rotation=40, ha="right", rotation_mode="anchor")
    ax.set(xlim=(-0.6, len(names) - 0.4), title=literal(study.label(instance)))
    plain_ticks(ax)


def _sheet(
    study: Study, instances: list[Instance], methods: list[Method], indicator: str, columns: int
) -> Figure:
    figure, axes = panels(len(instances), columns, 1.75)
    for ax, instance in zip(axes, instances):
        draw_boxes(ax, study, instance, methods, indicator)
    figure.supylabel(DESCRIPTIONS[indicator], fontsize=7.5)
    return footnote(figure, BOXES)


def boxes(
    evidence: Evidence,
    item: Item,
    indicator: str,
    problems: list[str] | None = None,
    n_obj: Any = None,
) -> Figure:
    study = evidence[item.study]
    instances = study.instances(problems, n_obj)
    return _sheet(study, instances, study.methods(instances), indicator, 5)


def shown(evidence: Evidence, item: Item) -> Figure:
    study = evidence[item.study]
    return _sheet(study, shown_instances(study), field_of(study), "igd_plus", 2)


def against_k(evidence: Evidence, item: Item) -> Figure:
    study = evidence[item.study]
    instances = [i for i in study.instances() if (*i, "sparrow", "k=1") in study.cells]
    ks = sorted({int(key[3][2:]) for key in study.cells if key[3].startswith("k=")})
    printed = {
        (row.problem, row.variant): row.number
        for row in published()
        if row.table == "2" and row.indicator == "igd"
    }
    figure, axes = panels(len(instances), 4, 1.5)
    for ax, instance in zip(axes, instances):
        runs = np.array([study.values(instance, ("sparrow", f"k={k}"), "igd_mean") for k in ks])
        error = 2 * runs.std(axis=1) / np.sqrt(max(runs.shape[1] - 1, 1))
        colour, marker = look("sparrow")
        ax.errorbar(ks, runs.mean(axis=1), error, color=colour, marker=marker, ms=4, capsize=2)
        ax.plot(2, printed.get((instance[0], "k=2"), np.nan), "x", color=INK)
        ax.set(title=study.label(instance), xlabel="k", xticks=ks)
        plain_ticks(ax)
    figure.supylabel(DESCRIPTIONS["igd_mean"], fontsize=7.5)
    return footnote(
        figure,
        "Means over the seeds, with two standard errors. The cross is the published mean at k=2.",
    )
