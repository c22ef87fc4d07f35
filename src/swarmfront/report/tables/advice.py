"""Tables of a study's families of problems: ranks, paired tests and the advice."""

from typing import Any

import pandas as pd

from swarmfront.replication import advice as rule
from swarmfront.replication.designs import reference_sets
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.wording import number, problem_name
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if


def advice(evidence: Evidence, item: Item) -> Table:
    study = evidence[item.study]
    data, cases = rule.advice(study), rule.situations(study)
    families = [name for name in data if name.startswith("rank_")]
    ranks = pd.concat([data.set_index("algorithm")[["mean_rank", *families]], cases.T], axis=1)
    rows = [
        [rule.shown_name(name), verdict]
        + [bold_if(rank == best, f"{rank:.1f}") for rank, best in zip(ranks.loc[name], ranks.min())]
        for name, verdict in zip(data.algorithm, data.advice)
    ]
    header = ["algorithm", "advice", "all", *(name.removeprefix("rank_") for name in families)]
    header += [f"{budget:,}" for _, budget in cases.index]
    sides = cases.index.get_level_values("objectives")
    groups = [("", 3), ("family", len(families))]
    groups += [(f"{side} objectives", int((sides == side).sum())) for side in sides.unique()]
    for (objectives, budget), found in cases.iterrows():
        data = data.assign(**{f"{objectives}_objectives_{budget}": data.algorithm.map(found)})
    return Table(header, rows, data, groups)


def pairs(evidence: Evidence, item: Item) -> Table:
    data = rule.paired(evidence[item.study])
    columns = list(dict.fromkeys(zip(data.against, data.budget)))
    found: dict[tuple, Any] = {
        (row.algorithm, row.against, row.budget): row for row in data.itertuples()
    }

    def cells(*key: object) -> list[str]:
        if (row := found.get(key)) is None:
            return ["", ""]
        effect = f"{row.effect_size:+.2f}".replace("-", "−")
        return [f"{row.ahead}:{row.behind}", bold_if(row.significant, effect)]

    rows = [
        [rule.shown_name(name), *(cell for column in columns for cell in cells(name, *column))]
        for name in rule.advice(evidence[item.study]).algorithm
    ]
    titles = (f"{rule.shown_name(other)}, {budget:,}" for other, budget in columns)
    header = ["algorithm", *["won:lost", "effect"] * len(columns)]
    return Table(header, rows, data, [("", 1), *((title, 2) for title in titles)])


def validation(evidence: Evidence, item: Item) -> Table:
    data = rule.validation(evidence[item.study])
    rows = [
        [row.left_out, f"{row.spearman:.2f}", rule.shown_name(row.best_there), str(row[-1])]
        for row in data.itertuples()
    ]
    return Table(["left out", "Spearman", "best there", "place of the best pick"], rows, data)


def problems(evidence: Evidence, item: Item) -> Table:
    table = rule.medians(evidence[item.study])
    return Table.of(table.stack().rename("median_shortfall").reset_index())


def references(evidence: Evidence, item: Item) -> Table:
    data = reference_sets()
    rows = [
        [problem_name(name), *map(str, counts), *(number(v, 4) if v == v else "–" for v in values)]
        for name, *rest in data.itertuples(index=False)
        for counts, values in [(rest[:3], rest[3:])]
    ]
    header = ["problem", "objectives", "variables", "points", "hypervolume", "best known", "ratio"]
    return Table(header, rows, data)
