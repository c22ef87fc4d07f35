"""The plot of one schedule of a microgrid, for whoever has to run it."""

import numpy as np
from matplotlib.figure import Figure

from swarmfront.engine.plotting import literal
from swarmfront.problems.microgrid import Microgrid
from swarmfront.problems.microgrid.model import HOURS
from swarmfront.report.figures.canvas import ACCENT, INK, SECOND, blank
from swarmfront.report.figures.dispatch import SOURCES, draw_powers, mark_hours
from swarmfront.support.jit import Floats


def schedule_figure(problem: Microgrid, x: Floats, title: str) -> Figure:
    plan, plant, edges = problem.schedule(x), problem.plant, np.arange(HOURS + 1)
    site = plant.site
    has_grid = site.import_limit > 0 or site.export_limit > 0
    heights = {"power": 3.0}
    if site.storage_power:
        heights["charge"] = 1.0
    if has_grid:
        heights["price"] = 1.0
    figure = blank(0.6 + 0.85 * sum(heights.values()))
    figure.suptitle(literal(title), fontsize=8.5, wrap=True)
    column = figure.subplots(
        len(heights), sharex=True, squeeze=False, height_ratios=list(heights.values())
    )
    axes = dict(zip(heights, column[:, 0]))
    beside = {"loc": "upper left", "bbox_to_anchor": (1, 1)}

    axes["power"].legend(*draw_powers(axes["power"], problem, x), **beside)
    axes["power"].axhline(0, color=INK, lw=0.5)
    axes["power"].set_ylabel("kW supplied\n(below 0: charged, sold or curtailed)")
    if site.storage_power:
        charge = 100 * np.array([site.start / plant.capacity, *plan.state_of_charge])
        limits = 100 * np.array([site.lowest, site.highest]) / plant.capacity
        axes["charge"].plot(edges, charge, color=SOURCES["storage"], label="battery")
        axes["charge"].hlines(limits, 0, HOURS, INK, ":", lw=0.7, label="its limits")
        axes["charge"].set(ylabel="charge (%)", ylim=(-4, 104))
        axes["charge"].legend(**beside)
    if has_grid:
        for side, colour, dashes in (("buy", ACCENT, "-"), ("sell", SECOND, "--")):
            style = {"color": colour, "ls": dashes, "label": side, "baseline": None}
            axes["price"].stairs(problem.day[side], edges, **style)
        axes["price"].set_ylabel(f"{literal(problem.currency)} per kWh")
        axes["price"].legend(**beside)
    for ax in axes.values():
        mark_hours(ax, plan.hour[0], 2)
        ax.grid(axis="x", color=INK, alpha=0.12, lw=0.5)
    column[-1, 0].set_xlabel("hour")
    return figure
