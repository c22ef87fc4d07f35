"""The plot of a microgrid's front and of three schedules on it."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from swarmfront.problems.microgrid import Microgrid
from swarmfront.report.figures.canvas import ACCENT, INK, SECOND, blank
from swarmfront.support.jit import Floats

COSTS = {"xlabel": "operating cost (RMB a day)", "ylabel": "treatment cost (RMB a day)"}
SOURCES = {
    "wind": "#88CCEE",
    "solar": "#DDCC77",
    "turbine": ACCENT,
    "storage": "#117733",
    "grid": "#999999",
}


def landmarks(F: Floats) -> dict[str, int]:
    """The knee lies farthest below the line between the two ends."""
    scaled = (F - F.min(axis=0)) / np.maximum(np.ptp(F, axis=0), 1e-12)
    return {
        "cheapest": int(F[:, 0].argmin()),
        "knee": int(scaled.sum(axis=1).argmin()),
        "cleanest": int(F[:, 1].argmin()),
    }


def dispatch_figure(problem: Microgrid, X: Floats, F: Floats) -> Figure:
    figure = blank(4.0)
    layout: Any = [
        ["front", "front", "front"],
        ["cheapest", "knee", "cleanest"],
        ["s0", "s1", "s2"],
    ]
    axes = figure.subplot_mosaic(layout, height_ratios=[1.3, 2, 0.8])
    axes["front"].plot(*F.T, ".", color=SECOND)
    axes["front"].set(xlabel=COSTS["xlabel"], ylabel="treatment cost\n(RMB a day)")
    axes["front"].margins(0.09, 0.25)
    for place, (name, row) in enumerate(landmarks(F).items()):
        axes["front"].plot(*F[row], "o", color=ACCENT)
        axes["front"].annotate(name, F[row], (4, 4), textcoords="offset points")
        plan, ax, charge = problem.schedule(X[row]), axes[name], axes[f"s{place}"]
        above, below = np.zeros((2, len(plan)))
        for source, colour in SOURCES.items():
            power = plan[f"{source}_kw"].to_numpy() * (-1 if source == "storage" else 1)
            ax.bar(
                plan.hour + 0.5,
                power,
                1,
                np.where(power > 0, above, below),
                color=colour,
                label=source,
            )
            above, below = above + np.maximum(power, 0), below + np.minimum(power, 0)
        ax.stairs(plan.load_kw, np.arange(25), color=INK, baseline=None, label="load")
        ax.set(
            title=f"{name}: {F[row, 0]:.0f} + {F[row, 1]:.0f} RMB",
            xlim=(0, 24),
            xticks=range(0, 25, 6),
        )
        ax.use_sticky_edges = False
        charge.plot(plan.hour + 1, plan.state_of_charge, color=SOURCES["storage"])
        charge.set(xlabel="hour", xlim=(0, 24), ylim=(0, 1), xticks=range(0, 25, 6))
        if place:
            ax.sharey(axes["cheapest"])
    axes["cheapest"].set_ylabel("kW supplied (below 0: taken)")
    axes["s0"].set_ylabel("charge")
    figure.legend(*axes["knee"].get_legend_handles_labels(), loc="outside lower center", ncols=6)
    return figure
