"""Why a proposed algorithm does worse than published, or a rival better: by experiment, or not."""

from collections import defaultdict
from functools import cache

import pandas as pd

from swarmfront.replication.evidence import DEFAULT_READING, Evidence, published_means, reading_of
from swarmfront.replication.literal import literal_mean
from swarmfront.replication.papers import papers
from swarmfront.replication.published import Printed
from swarmfront.replication.summaries import factor, summary_of
from swarmfront.replication.verdicts import is_close, judgements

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
def explained(evidence: Evidence) -> pd.DataFrame:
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
