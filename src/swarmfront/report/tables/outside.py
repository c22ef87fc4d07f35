"""Tables of the recorded studies with other packages' methods."""

import numpy as np

from swarmfront.engine.registry import display
from swarmfront.experiment.committed import OUTSIDE, outdated_note
from swarmfront.experiment.populations import POPULATIONS
from swarmfront.replication import outside
from swarmfront.replication.evidence import Evidence
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if
from swarmfront.support.text import read_csv

TITLES = {outside.CONTEST: "audit's sample", outside.HELD_OUT: "WFG, set aside"}


def ranks(evidence: Evidence, item: Item) -> Table:
    data = outside.standings()
    table = data.pivot(index="algorithm", columns=["study", "budget"], values="mean_rank")
    rows = [
        [display(str(name))]
        + [
            "–" if np.isnan(rank) else bold_if(rank == best, f"{rank:.1f}")
            for rank, best in zip(table.loc[name], table.min())
        ]
        for name in table.mean(axis=1).sort_values().index
    ]
    groups = [("", 1), *((title, table[study].shape[1]) for study, title in TITLES.items())]
    header = ["method", *(f"{budget:,}" for _, budget in table.columns)]
    return Table(header, rows, data, groups, outdated_note(OUTSIDE))


def distance(evidence: Evidence, item: Item | None = None) -> Table:
    data = outside.distances()

    def in_words(needed: float) -> str:
        if needed == 0:
            return f"< {data.budget.min():,}"
        return f"> {data.budget.max():,}" if needed == np.inf else f"{float(f'{needed:.2g}'):,.0f}"

    rows = [
        [TITLES[study], f"{budget:,}", f"{behind} of {problems}", *map(in_words, needs)]
        for study, budget, problems, behind, *needs in data.itertuples(index=False)
    ]
    header = ["problems", "budget", "the five behind", "the five", "outside", "Auto"]
    groups = [("", 3), ("to match outside", 1), ("to match the five", 2)]
    return Table(header, rows, data, groups, outdated_note(OUTSIDE))


def populations(evidence: Evidence, item: Item) -> Table:
    data = read_csv(POPULATIONS, ("algorithm",))
    table = data.pivot(index="algorithm", columns="budget", values="pop_size")
    rows = [[display(str(name)), *map(str, sizes)] for name, sizes in table.iterrows()]
    return Table(["method", *(f"{budget:,} evaluations" for budget in table)], rows, data)


def moved(evidence: Evidence, item: Item | None = None) -> Table:
    data, rows = outside.moved(), []
    for (algorithm, budget), own in data.groupby(["algorithm", "budget"]):
        cells = [
            f"{row.shortfall:.3f}"
            + (f" ({row.worse}:{row.better})" if row.worse + row.better else "")
            for row in own.itertuples()
        ]
        rows.append([display(algorithm), f"{budget:,}", *cells])
    header = ["algorithm", "evaluations", *data["transform"].unique()]
    return Table(header, rows, data, note=outdated_note(OUTSIDE))
