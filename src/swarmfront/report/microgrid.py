"""The microgrid's tables and figures."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from swarmfront._files import read_arrays
from swarmfront._names import display
from swarmfront.experiment.exact import FRONTS
from swarmfront.experiment.store import REMEDY
from swarmfront.problems.microgrid import Microgrid, model
from swarmfront.report.canvas import ACCENT, INK, SECOND, footnote, name_of, panels, style_of
from swarmfront.report.catalogue import Item
from swarmfront.report.dispatch import COSTS, SOURCES, dispatch_figure
from swarmfront.report.distributions import draw_boxes
from swarmfront.report.evidence import Evidence
from swarmfront.report.results import LEGEND, shown, summarised
from swarmfront.report.table import Table

INSTANCE = "microgrid", 2
GAPS = {"hv": "hypervolume", "gap_hv": "gap in hypervolume", "gap_rmb": "gap in RMB a day"}


def _exact(evidence: Evidence, item: Item) -> tuple[dict, dict]:
    return read_arrays(evidence.layout.exact_front(item.study), *FRONTS, REMEDY)


def units(evidence: Evidence, item: Item) -> Table:
    rows = [[unit, f"{rated:g}", f"{model.UPKEEP[unit]:g}"] for unit, rated in model.RATED.items()]
    return Table(["unit", "rated power (kW)", "upkeep (RMB/kWh)"], rows)


def pollutants(evidence: Evidence, item: Item) -> Table:
    rows = [
        [name, *(f"{value:g}" for value in values)] for name, values in model.POLLUTANTS.items()
    ]
    return Table(["pollutant", "turbine (g/kWh)", "grid (g/kWh)", "treatment (RMB/kg)"], rows)


def gaps(evidence: Evidence, item: Item, problems: list[str]) -> Table:
    study, (meta, exact) = evidence[item.study], _exact(evidence, item)
    entrants = study.entrants([INSTANCE])
    cells = {
        gap: summarised([study.values(INSTANCE, e, gap) for e in entrants], gap, "mean", 0)
        for gap in GAPS
    }
    rows = [
        [display(entrant[0]), *(shown(cells[gap][e]) for gap in GAPS)]
        for e, entrant in enumerate(entrants)
    ]
    records = [
        {"algorithm": entrant[0], "indicator": gap, **cells[gap][e], "bound_rmb": meta["bound"]}
        for e, entrant in enumerate(entrants)
        for gap in GAPS
    ]
    bound = (
        f"The exact front has {len(exact['F'])} schedules, each within {meta['bound']:.2f} RMB of "
        "the optimum."
    )
    return Table(
        ["algorithm", *GAPS.values()],
        rows,
        pd.DataFrame(records),
        note=f"{bound} {LEGEND.format(rows[0][0])}",
    )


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
    entrants = study.entrants([INSTANCE])
    figure, (ax, boxes) = panels(2, 2, 2.6, width_ratios=[2, 1])
    ax.plot(*study.reference(INSTANCE).T, color="#999999", lw=2, label="exact front")
    for entrant in entrants:
        style = style_of(entrant, entrants) | {"linestyle": ""}
        ax.plot(
            *study.median_run(INSTANCE, entrant).F.T,
            ms=2.5,
            mew=0,
            label=name_of((entrant[0], "")),
            **style,
        )
    ax.set(**COSTS)
    ax.legend(markerscale=2)
    draw_boxes(boxes, study, INSTANCE, entrants, "hv")
    exact = sum(study.values(INSTANCE, entrants[0], name)[0] for name in ("hv", "gap_hv"))
    boxes.axhline(exact, color="#999999", lw=2)
    boxes.set(title="", ylabel="hypervolume")
    return footnote(
        figure,
        "Left: the run with the median IGD. Right: all seeds. Grey: the exact front. The day "
        "is a substitute.",
    )


def dispatch(evidence: Evidence, item: Item) -> Figure:
    exact = _exact(evidence, item)[1]
    return dispatch_figure(Microgrid(**evidence.config.microgrid), exact["X"], exact["F"])
