"""Scores and ranks of a study without published values: the audit, or a user's."""

import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.experiment.plan import ablated
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.ranking import (
    field_of,
    first_instances,
    mean_ranks,
    transforms_of,
)
from swarmfront.replication.summaries import summarised
from swarmfront.replication.wording import number
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.results import LEGEND, shown
from swarmfront.report.tables.table import Table, bold_if

COLUMNS_A_BAND = 5


def scores(evidence: Evidence, item: Item, indicator: str) -> Table:
    """Many algorithms are wrapped into bands, so that the table fits a page's width."""
    study = evidence[item.study]
    instances = first_instances(study)
    methods = list(dict.fromkeys(key[2:] for key in study.cells if key[:2] in instances))
    # An ablation on a few problems has its own table.
    aside = set(ablated(list(study.cells.values()))) - set(field_of(study))
    methods = [method for method in methods if method not in aside]
    anchor = (
        methods.index(("nsga2", "")) if item.study == "audit" and ("nsga2", "") in methods else 0
    )
    grid = [
        summarised([study.values(i, e, indicator) for e in methods], indicator, "mean", anchor)
        for i in instances
    ]
    keys = "problem", "n_obj", "algorithm", "variant"
    records = [
        dict(zip(keys, (*instance, *method))) | cell
        for instance, row in zip(instances, grid)
        for method, cell in zip(methods, row)
    ]
    width, rows = min(COLUMNS_A_BAND, len(methods)), []
    for first in range(0, len(methods), width):
        band = slice(first, first + width)
        rows.append(["problem", *(bold_if(first, display(*method)) for method in methods[band])])
        rows += [
            [study.label(instance), *map(shown, row[band])]
            for instance, row in zip(instances, grid)
            if any(cell["runs"] for cell in row[band])
        ]
    header, *body = (row + [""] * (1 + width - len(row)) for row in rows)
    note = f"Mean ± deviation. {LEGEND.format(display(*methods[anchor]))}"
    return Table(header, body, pd.DataFrame(records), note=note)


def ranks(evidence: Evidence, item: Item) -> Table:
    study, indicators = evidence[item.study], {"igd_plus": "IGD+", "hv_share": "hypervolume"}
    methods, transforms = field_of(study), transforms_of(study)
    found = {(i, t): mean_ranks(study, t, i) for i in indicators for t in transforms}
    rows = [
        [
            display(*method),
            *(
                bold_if(rank[e] - rank.min() < gap, f"{rank[e]:.1f}")
                for rank, _, gap in found.values()
            ),
        ]
        for e, method in enumerate(methods)
    ]
    rows.append(["Friedman's p", *(number(p, 2) for _, p, _ in found.values())])
    rows.append(["critical difference", *(number(gap, 2) for _, _, gap in found.values())])
    records = [
        (*method, *key, rank[e], p, gap)
        for key, (rank, p, gap) in found.items()
        for e, method in enumerate(methods)
    ]
    columns = [
        "algorithm",
        "variant",
        "indicator",
        "transform",
        "mean_rank",
        "friedman_p",
        "critical_difference",
    ]
    ranked = {*methods, *ablated(list(study.cells.values()))}
    absent = dict.fromkeys(display(*key[2:]) for key in study.cells if key[2:] not in ranked)
    groups = [("", 1), *((name, len(transforms)) for name in indicators.values())]
    return Table(
        ["algorithm", *transforms * len(indicators)],
        rows,
        pd.DataFrame(records, columns=columns),
        groups,
        f"Not ranked, having met only some of the problems: {', '.join(absent)}." if absent else "",
    )
