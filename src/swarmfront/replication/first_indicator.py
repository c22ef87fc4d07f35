"""Every algorithm's mean and place by a paper's headline indicator, as published and as found."""

import pandas as pd
from scipy.stats import rankdata

from swarmfront.replication.agreement import PROTOCOLS, headline_rows, means_of, runs_under
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.published import distinct_means

PUBLISHED = "published"


def places(evidence: Evidence, paper: str) -> pd.DataFrame:
    """Place 1 is a win, so algorithms that tie share the worse place."""
    sources = {PUBLISHED: {printed: printed.number for printed in distinct_means(paper)}}
    sources |= {name: means_of(runs_under(evidence, paper, name)) for name in PROTOCOLS}
    records = []
    for source, means in sources.items():
        for row in headline_rows(means):
            values = [means[printed] for printed in row]
            ranks = rankdata(row[0].direction.loss(values), method="max")
            records += [
                (*printed.instance, printed.algorithm, printed.indicator, source, mean, int(rank))
                for printed, mean, rank in zip(row, values, ranks)
            ]
    columns = ["problem", "n_obj", "algorithm", "indicator", "source", "mean", "place"]
    return pd.DataFrame(records, columns=columns)
