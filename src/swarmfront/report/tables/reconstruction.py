"""Tables of the recipes: what they are, what each change is worth, and what a shift does."""

import numpy as np
import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.replication import reconstruction
from swarmfront.replication.causes import screened
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.leads import judged_leads
from swarmfront.replication.papers import indicator_in, papers
from swarmfront.replication.published import distinct_means
from swarmfront.replication.summaries import is_close
from swarmfront.replication.wording import number, with_chance
from swarmfront.replication.worth import worth_of_changes
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if


def recipes(evidence: Evidence, item: Item) -> Table:
    """recipes.csv holds the main ones; the others are in `rival_recipes`."""
    data, rows = reconstruction.listed_recipes(evidence), []
    for paper in papers():
        listed = reconstruction.reconstructed(evidence, paper).recipes
        for key in listed.recipes["main"]:
            change = listed.changes[key]
            rows.append([paper, change.title, change.source])
        rows += [] if listed.recipes["main"] else [[paper, "none", ""]]
    return Table(["paper", "change", "where it occurs"], rows, data[data.recipe == "main"])


def rival_recipes(evidence: Evidence, item: Item) -> Table:
    data, rows = reconstruction.listed_recipes(evidence), []
    for row in worth_of_changes(evidence).query("without == ''").itertuples():
        listed = reconstruction.reconstructed(evidence, row.paper).recipes
        if len(listed.recipes) > 1:
            titles = "; ".join(listed.changes[key].title for key in listed.recipes[row.recipe])
            held_out = row.close - row.fitted_close, row.chance - row.fitted_chance
            counts = (
                f"{with_chance(row.fitted_close, row.fitted_chance)} of {row.fitted}",
                f"{with_chance(*held_out)} of {row.means - row.fitted}",
            )
            rows.append([row.paper, row.recipe, titles, *counts, f"{row.order:.2f}"])
    header = ["paper", "recipe", "changes", "fitted", "held out", "order"]
    return Table(header, rows, data[data.recipe != "main"])


def side_by_side(evidence: Evidence, item: Item) -> Table:
    """Every mean under every recipe of the papers that have several."""
    records = []
    for paper in papers():
        view = reconstruction.reconstructed(evidence, paper)
        whole = [p for p in view.recipes.protocols() if p.kind == "recipe"]
        if len(whole) < 2:
            continue
        for printed in distinct_means(paper):
            for protocol in whole:
                mean = view.mean(printed, protocol)
                what = paper, protocol.recipe, printed.problem, printed.algorithm, printed.indicator
                found = mean, is_close(mean, printed), view.is_fitted(printed)
                records.append((*what, printed.value, *found))
    names = ["paper", "recipe", "problem", "algorithm", "indicator", "published", "reconstructed"]
    return Table.of(pd.DataFrame(records, columns=[*names, "close", "fitted"]))


def worth(evidence: Evidence, item: Item) -> Table:
    return Table.of(worth_of_changes(evidence))


def shifted(evidence: Evidence, item: Item) -> Table:
    data, rows = reconstruction.shifts(evidence), []
    for (paper, recipe, *method), cells in data.groupby(
        ["paper", "recipe", "algorithm", "variant"], sort=False
    ):
        ratio = cells.ratio.to_numpy()
        indicator = indicator_in(paper, cells.indicator.iloc[0]).symbol
        name = bold_if(method[0] == papers()[paper].proposed, display(*method))
        ratios = map(number, (np.median(ratio), ratio.min(), ratio.max()))
        rows.append([paper, recipe, name, indicator, str(len(cells)), *ratios])
    header = ["paper", "recipe", "algorithm", "indicator", "problems", "median", "least", "most"]
    return Table(header, rows, data, [("", 5), ("shifted / plain", 3)])


def leads(evidence: Evidence, item: Item) -> Table:
    data = judged_leads()
    rows = [
        [row.paper, row.lead, str(row.means)]
        + [number(value) for value in (row.calibrated_factor, row.lead_factor)]
        + [row.outcome]
        for row in data.itertuples()
    ]
    header = ["paper", "lead", "means", "calibrated", "with the lead", "outcome"]
    return Table(header, rows, data, [("", 3), ("median factor", 2), ("", 1)])


def screening(evidence: Evidence, item: Item) -> Table:
    return Table.of(screened(evidence))
