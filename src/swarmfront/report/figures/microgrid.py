"""The microgrid's figures."""

import numpy as np
from matplotlib.figure import Figure

from swarmfront.problems.microgrid import Microgrid
from swarmfront.replication.evidence import Evidence
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import (
    ACCENT,
    INK,
    SECOND,
    footnote,
    name_of,
    panels,
    style_of,
)
from swarmfront.report.figures.dispatch import COSTS, SOURCES, dispatch_figure
from swarmfront.report.figures.distributions import draw_boxes

INSTANCE = "microgrid", 2


def day(evidence: Evidence, item: Item) -> Figure:
    curves = Microgrid(**evidence.config.microgrid).day
    figure, (power, price) = panels(2, 2, 1.9)
    colours = {
        "wind": SECOND,
        "solar": SOURCES["solar"],
        "load": INK,
        "buy": ACCENT,
        "sell": SECOND,
    }
    for name, colour in colours.items():
        ax = price if name in ("buy", "sell") else power
        ax.stairs(curves[name], np.arange(25), color=colour, baseline=None, label=name, lw=1.3)
    for ax, unit in ((power, "kW"), (price, "RMB per kWh")):
        ax.set(xlabel="hour", ylabel=unit, xticks=range(0, 25, 6), ylim=(0, None))
        ax.legend(loc="upper left")
    return figure


def fronts(evidence: Evidence, item: Item, problems: list[str]) -> Figure:
    study = evidence[item.study]
    methods = study.methods([INSTANCE])
    figure, (ax, boxes) = panels(2, 2, 2.6, width_ratios=[2, 1])
    ax.plot(*study.reference(INSTANCE).T, color="#999999", lw=2, label="exact front")
    for method in methods:
        style = style_of(method, methods) | {"linestyle": ""}
        ax.plot(
            *study.median_run(INSTANCE, method).F.T,
            ms=2.5,
            mew=0,
            label=name_of((method[0], "")),
            **style,
        )
    ax.set(**COSTS)
    ax.legend(markerscale=2)
    draw_boxes(boxes, study, INSTANCE, methods, "hv")
    exact = sum(study.values(INSTANCE, methods[0], name)[0] for name in ("hv", "gap_hv"))
    boxes.axhline(exact, color="#999999", lw=2)
    boxes.set(title="", ylabel="hypervolume")
    return footnote(
        figure,
        "Left: the run with the median IGD. Right: all seeds. Grey: the exact front. The day "
        "is a substitute.",
    )


def dispatch(evidence: Evidence, item: Item) -> Figure:
    exact = evidence[item.study].exact_front(INSTANCE)[1]
    return dispatch_figure(Microgrid(**evidence.config.microgrid), exact["X"], exact["F"])
