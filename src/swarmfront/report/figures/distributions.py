"""Scores across seeds."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

from swarmfront.engine.plotting import literal
from swarmfront.indicators.definitions import indicator_named
from swarmfront.replication.evidence import Evidence, Instance, Method, Study
from swarmfront.replication.papers import papers
from swarmfront.replication.ranking import field_of, shown_instances
from swarmfront.replication.wording import number
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import footnote, name_of, panels, style_of
from swarmfront.support.jit import Floats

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
    ax.yaxis.set_major_formatter(FuncFormatter(_tick))


def _tick(value: float, place: int) -> str:
    """Matplotlib's own powers of ten have exponents below the least size of type."""
    return (
        f"{value:g}" if value == 0 or abs(value) >= 0.001 else number(value, 2).replace(".0e", "e")
    )


def decades(axis: Any, most: int = 7) -> None:
    """Ticks for a logarithmic axis."""
    axis.set_major_locator(LogLocator(numticks=most))
    axis.set_minor_locator(NullLocator())
    axis.set_major_formatter(FuncFormatter(_tick))


def draw_box(ax: Any, values: Floats, place: float, colour: str, width: float = 0.6) -> None:
    ax.boxplot(
        values[~np.isnan(values)],
        positions=[place],
        widths=width,
        patch_artist=True,
        manage_ticks=False,
        boxprops={"facecolor": f"{colour}66", "edgecolor": colour},
        flierprops={"markersize": 2, "markerfacecolor": colour, "markeredgewidth": 0},
        **{part: {"color": colour} for part in ("medianprops", "whiskerprops", "capprops")},
    )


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
            draw_box(ax, values, place, colour)
    ax.set_xticks(range(len(names)), names, rotation=40, ha="right", rotation_mode="anchor")
    ax.set(xlim=(-0.6, len(names) - 0.4), title=literal(study.label(instance)))
    plain_ticks(ax)


def _sheet(
    study: Study, instances: list[Instance], methods: list[Method], indicator: str, columns: int
) -> Figure:
    figure, axes = panels(len(instances), columns, 1.75)
    for ax, instance in zip(axes, instances):
        draw_boxes(ax, study, instance, methods, indicator)
    figure.supylabel(indicator_named(indicator).label)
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
