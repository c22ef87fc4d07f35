"""The headline tables: agreement beside chance, the leads against sound rivals, and our choices."""

import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.experiment.config import read_yaml
from swarmfront.replication.advantage import advantages
from swarmfront.replication.agreement import RECONSTRUCTED, agreement, standing_of_recipe
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import DECISIONS, papers
from swarmfront.replication.wording import number
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if


def table(evidence: Evidence, item: Item) -> Table:
    data, rows = agreement(evidence).assign(recipe=""), []
    for paper in papers():
        chosen = (data.paper == paper) & (data.protocol == RECONSTRUCTED)
        data.loc[chosen, "recipe"] = standing_of_recipe(evidence, paper)
    for row in data.itertuples():
        cells = [
            row.paper,
            row.protocol,
            f"{row.close} of {row.means}",
            f"{row.chance:.0f}",
            number(row.factor),
            f"{row.order:.2f} ({row.order_low:.2f}–{row.order_high:.2f})",
            f"{row.kept_wins} of {row.published_wins}; {row.wins}",
            row.recipe.replace(" and mends the scale", " and the scale"),
        ]
        rows.append([bold_if(row.paper == "all", cell) for cell in cells])
    header = ["paper", "protocol", "close", "chance", "factor", "order", "wins", "the recipe"]
    return Table(header, rows, data)


def advantage(evidence: Evidence, item: Item) -> Table:
    data = advantages(evidence)
    rows = [
        [row.paper, row.reading, display(row.rival)]
        + [str(count) for count in (row.problems, row.ahead, row.behind)]
        + [f"{row.effect_size:.2f}", number(row.p, 2), row.outcome]
        for row in data.itertuples()
    ]
    header = ["paper", "reading", "rival", "problems", "ahead", "behind", "A", "p", "outcome"]
    return Table(header, rows, data)


def decisions(evidence: Evidence, item: Item) -> Table:
    return Table.of(pd.DataFrame(read_yaml(DECISIONS)["decisions"]))
