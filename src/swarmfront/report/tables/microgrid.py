"""The microgrid's tables."""

import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.problems.microgrid import model
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.summaries import summarised
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.results import LEGEND, shown
from swarmfront.report.tables.table import Table

INSTANCE = "microgrid", 2
GAPS = {
    "hv": "hypervolume",
    "gap_hv": "gap in hypervolume",
    "hv_share": "share",
    "igd_mean": "IGD",
    "gap_rmb": "gap in RMB a day",
}


def units(evidence: Evidence, item: Item) -> Table:
    rows = [[unit, f"{rated:g}", f"{model.UPKEEP[unit]:g}"] for unit, rated in model.RATED.items()]
    return Table(["unit", "rated power (kW)", "upkeep (RMB/kWh)"], rows)


def pollutants(evidence: Evidence, item: Item) -> Table:
    rows = [
        [name, *(f"{value:g}" for value in values)] for name, values in model.POLLUTANTS.items()
    ]
    return Table(["pollutant", "turbine (g/kWh)", "grid (g/kWh)", "treatment (RMB/kg)"], rows)


def gaps(evidence: Evidence, item: Item, problems: list[str]) -> Table:
    study, (meta, exact) = evidence[item.study], evidence[item.study].exact_front(INSTANCE)
    methods = study.methods([INSTANCE])
    cells = {
        gap: summarised([study.values(INSTANCE, e, gap) for e in methods], gap, "mean", 0)
        for gap in GAPS
    }
    rows = [
        [display(method[0]), *(shown(cells[gap][e]) for gap in GAPS)]
        for e, method in enumerate(methods)
    ]
    records = [
        {"algorithm": method[0], "indicator": gap, **cells[gap][e], "bound_rmb": meta["bound"]}
        for e, method in enumerate(methods)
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
