"""Why a proposed algorithm does worse than published, or a rival better: by experiment, or not."""

from collections import defaultdict
from functools import cache

import pandas as pd

from swarmfront._names import display
from swarmfront.report.catalogue import Item, papers
from swarmfront.report.evidence import DEFAULT_READING, Evidence, published_means, reading_of
from swarmfront.report.literal import factor, literal_mean
from swarmfront.report.published import INDICATOR_NAMES, Printed
from swarmfront.report.results import summary_of
from swarmfront.report.table import Table, number
from swarmfront.report.verdicts import is_close, judgements

UNEXPLAINED = "unexplained"


def _fitting_readings(evidence: Evidence, printed: Printed) -> dict[str, float]:
    means = {}
    for entrant in evidence.readings_of(printed.paper, printed.algorithm):
        sample = evidence["readings"].sample(printed, entrant)
        # A collapsed run can hit a value by accident.
        if (reading := reading_of(entrant)) != DEFAULT_READING and not sample.collapsed:
            means[reading] = summary_of("mean", sample.values, sample.form)
    if papers()[printed.paper].budget:
        means["budget in generations"] = literal_mean(printed)[0]
    return {reading: mean for reading, mean in means.items() if is_close(mean, printed)}


@cache
def causes(evidence: Evidence) -> pd.DataFrame:
    """Among the readings that fit a cell, the one that fits most of that algorithm's cells."""
    records = []
    for paper in papers().values():
        fits: dict[str, dict[Printed, dict[str, float]]] = defaultdict(dict)
        for printed in published_means(paper.key):
            surprise = (
                ("worse", "unattainable") if printed.algorithm == paper.proposed else ("better",)
            )
            if judgements(evidence)[printed].verdict in surprise:
                fits[printed.algorithm][printed] = _fitting_readings(evidence, printed)
        for algorithm, cells in fits.items():
            for printed, means in cells.items():
                merit = {
                    reading: (
                        -sum(reading in found for found in cells.values()),
                        factor(mean, printed.number),
                    )
                    for reading, mean in means.items()
                }
                cause = min(merit, key=merit.__getitem__, default=UNEXPLAINED)
                ours, _, _, verdict, _ = judgements(evidence)[printed]
                what = paper.key, algorithm, *printed.instance, printed.indicator, printed.value
                records.append((*what, ours, verdict, cause, means.get(cause)))
    columns = [
        "paper",
        "algorithm",
        "problem",
        "n_obj",
        "indicator",
        "published",
        "ours",
        "verdict",
    ]
    return pd.DataFrame(records, columns=[*columns, "cause", "ours_under_cause"])


def table(evidence: Evidence, item: Item) -> Table:
    data, rows = causes(evidence), []
    for (paper, algorithm, verdict, cause), cells in data.groupby(
        ["paper", "algorithm", "verdict", "cause"], sort=False
    ):
        named = [
            f"{evidence[paper].label((cell.problem, cell.n_obj))} {INDICATOR_NAMES[cell.indicator]}"
            + (
                ""
                if cause == UNEXPLAINED
                else f" ({number(cell.ours_under_cause)} for {cell.published})"
            )
            for cell in cells.itertuples()
        ]
        rows.append([paper, display(algorithm), verdict, cause, "; ".join(named)])
    return Table(["paper", "algorithm", "verdict", "reading that fits", "cells"], rows, data)
