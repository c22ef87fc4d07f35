"""The plot of a microgrid's front and of three schedules on it."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from swarmfront.engine.plotting import literal
from swarmfront.problems.microgrid import Microgrid
from swarmfront.problems.microgrid.model import HOURS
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
GENERATORS = ACCENT, "#882255", "#332288", "#CC6677", "#AA4499", "#44AA99", "#661100", "#999933"
CURTAILED = "#EEE8C8"


def landmarks(F: Floats) -> dict[str, int]:
    """The knee lies farthest below the line between the two ends."""
    scaled = (F - F.min(axis=0)) / np.maximum(np.ptp(F, axis=0), 1e-12)
    return {
        "cheapest": int(F[:, 0].argmin()),
        "knee": int(scaled.sum(axis=1).argmin()),
        "cleanest": int(F[:, 1].argmin()),
    }


def draw_powers(ax: Any, problem: Microgrid, x: Floats) -> tuple[list[Any], list[str]]:
    """Stack what each source gives or takes. Returns a legend's handles and labels."""
    plan, hours = problem.schedule(x), np.arange(HOURS)
    colours = {source: SOURCES[source] for source in ("wind", "solar")}
    site = problem.plant.site
    if site.generators["power"].any():
        colours |= dict(zip(problem.plant.generator_names, GENERATORS))
    if site.storage_power:
        colours["storage"] = SOURCES["storage"]
    if site.import_limit or site.export_limit:
        colours["grid"] = SOURCES["grid"]
    if "curtailed_kw" in plan:
        colours["curtailed"] = CURTAILED
    handles, (above, below) = [], np.zeros((2, HOURS))
    for source, colour in colours.items():
        sign = -1 if source in ("storage", "curtailed") else 1
        power = sign * plan[f"{source}_kw"].to_numpy()
        bottom = np.where(power > 0, above, below)
        handles.append(ax.bar(hours + 0.5, power, 1, bottom, color=colour))
        above, below = above + np.maximum(power, 0), below + np.minimum(power, 0)
    load = ax.stairs(plan.load_kw, np.arange(HOURS + 1), color=INK, baseline=None)
    ax.use_sticky_edges = False
    return [load, *handles], ["load", *map(literal, colours)]


def mark_hours(ax: Any, first: int, step: int) -> None:
    """A day need not start at midnight."""
    ticks = range(0, HOURS + 1, step)
    ax.set_xlim(0, HOURS)
    ax.set_xticks(ticks, [str((first + t) % HOURS if first else t) for t in ticks])


def dispatch_figure(problem: Microgrid, X: Floats, F: Floats) -> Figure:
    figure, currency = blank(4.0), literal(problem.currency)
    digits = 0 if np.abs(F).max() >= 100 else 2
    layout: Any = [
        ["front", "front", "front"],
        ["cheapest", "knee", "cleanest"],
        ["s0", "s1", "s2"],
    ]
    axes = figure.subplot_mosaic(layout, height_ratios=[1.3, 2, 0.8])
    axes["front"].plot(*F.T, ".", color=SECOND)
    axes["front"].set_xlabel(f"operating cost ({currency} a day)")
    axes["front"].set_ylabel(f"treatment cost\n({currency} a day)")
    axes["front"].margins(0.09, 0.25)
    marked = landmarks(F)
    for place, (name, row) in enumerate(marked.items()):
        axes["front"].plot(*F[row], "o", color=ACCENT)
        names = [other for other in marked if marked[other] == row]
        if name == names[0]:
            axes["front"].annotate(", ".join(names), F[row], (4, 4), textcoords="offset points")
        plan, ax, charge = problem.schedule(X[row]), axes[name], axes[f"s{place}"]
        entries = draw_powers(ax, problem, X[row])
        ax.set_title(f"{name}: {F[row, 0]:.{digits}f} + {F[row, 1]:.{digits}f} {currency}")
        charge.plot(np.arange(1, HOURS + 1), plan.state_of_charge, color=SOURCES["storage"])
        charge.set(xlabel="hour", ylim=(0, 1))
        for each in (ax, charge):
            mark_hours(each, plan.hour[0], 6)
        if place:
            ax.sharey(axes["cheapest"])
    axes["cheapest"].set_ylabel("kW supplied (below 0: taken)")
    axes["s0"].set_ylabel("charge")
    figure.legend(*entries, loc="outside lower center", ncols=6)
    return figure
