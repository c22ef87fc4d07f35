"""Tables of the formulas and reference sets that each paper's numbers fit."""

from swarmfront.indicators.definitions import indicator_named
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.scales import SIZES, form_fits, size_fits
from swarmfront.replication.wording import number
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if


def forms(evidence: Evidence, item: Item) -> Table:
    data = form_fits(evidence)
    rows = [
        [
            row.paper,
            bold_if(row.used, indicator_named(row.form).label),
            bold_if(row.used, number(row.factor)),
        ]
        for row in data.itertuples()
    ]
    return Table(["paper", "form", "factor"], rows, data)


def reference_sizes(evidence: Evidence, item: Item) -> Table:
    data = size_fits(evidence)
    rows = [
        [paper, str(n_obj), *(bold_if(row.used, number(row.factor)) for row in fits.itertuples())]
        for (paper, n_obj), fits in data.groupby(["paper", "n_obj"], sort=False)
    ]
    header = ["paper", "objectives", *(f"{size:,}" for size in SIZES)]
    return Table(header, rows, data, [("", 2), ("points asked for", len(SIZES))])
