"""Drawings of structure: flowcharts, and the microgrid's layout."""

import textwrap
from typing import Any

from matplotlib.figure import Figure

from swarmfront.problems.microgrid.model import CAPACITY, RATED
from swarmfront.replication.evidence import Evidence
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import ACCENT, INK, SECOND, blank

ARROW = {"arrowstyle": "-|>", "color": INK, "lw": 0.9, "shrinkA": 0, "shrinkB": 0}


def _board(
    height: float, xlim: tuple[float, float], ylim: tuple[float, float]
) -> tuple[Figure, Any]:
    figure = blank(height)
    ax = figure.subplots()
    ax.set(xlim=xlim, ylim=ylim)
    ax.axis("off")
    return figure, ax


def _box(ax: Any, x: float, y: float, text: str, colour: str) -> None:
    ax.fill_between([x - 0.4, x + 0.4], y - 0.5, y + 0.5, facecolor=f"{colour}22", edgecolor=colour)
    ax.text(x, y, text, ha="center", va="center")


def flowchart(evidence: Evidence, item: Item, steps: list[str]) -> Figure:
    """The first step starts, the last one ends, and those between repeat."""
    last = len(steps) - 1
    figure, ax = _board(1.45, (-0.45, last + 0.45), (-1.15, 0.55))
    for x, step in enumerate(steps):
        _box(ax, x, 0, textwrap.fill(step, 15), SECOND if 0 < x < last else ACCENT)
        if x < last:
            ax.annotate("", (x + 0.6, 0), (x + 0.4, 0), arrowprops=ARROW)
    ax.plot([last - 1, last - 1, 1], [-0.5, -0.85, -0.85], color=INK, lw=0.9)
    ax.annotate("", (1, -0.5), (1, -0.85), arrowprops=ARROW)
    ax.text(last / 2, -0.92, "until the budget is spent", ha="center", va="top")
    return figure


def microgrid(evidence: Evidence, item: Item) -> Figure:
    figure, ax = _board(2.0, (-0.5, 3.5), (-1.75, 1.75))
    ax.plot([-0.3, 3.3], [0, 0], color=INK, lw=3)
    ax.text(3.33, 0, "bus", va="center")
    units = {  # place, and which way power flows
        f"Wind turbine\n{RATED['wind']:g} kW": (0, 1, "-|>"),
        f"Solar panels\n{RATED['solar']:g} kW": (1, 1, "-|>"),
        f"Micro turbine\n{RATED['turbine']:g} kW": (2, 1, "-|>"),
        f"Storage\n{RATED['storage']:g} kW, {CAPACITY:,g} kWh": (3, 1, "<|-|>"),
        "Distribution network": (0.8, -1, "<|-|>"),
        "Load": (2.2, -1, "<|-"),
    }
    for text, (x, side, flow) in units.items():
        _box(ax, x, 1.2 * side, text, ACCENT if x >= 2 and side > 0 else SECOND)
        ax.annotate("", (x, 0.04 * side), (x, 0.7 * side), arrowprops=ARROW | {"arrowstyle": flow})
    ax.text(3.45, -1.6, "Orange units\nare scheduled.", ha="right", color=ACCENT)
    return figure
