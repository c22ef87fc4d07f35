"""The headline counts: distinct means within the margin, and who wins."""

from collections import defaultdict
from functools import cache

import numpy as np
import pandas as pd

from swarmfront.replication.evidence import Evidence, published_means
from swarmfront.replication.papers import papers
from swarmfront.replication.published import distinct_means
from swarmfront.replication.reconstruction import reconstructed
from swarmfront.replication.summaries import is_close
from swarmfront.replication.verdicts import judgements

GROUPS = "proposed", "rivals"


@cache
def mean_counts(evidence: Evidence) -> pd.DataFrame:
    """Means within the margin of `close`; held out are those that no recipe was chosen on."""
    rows = []
    for paper in papers().values():
        view = reconstructed(evidence, paper.key)
        for printed in distinct_means(paper.key):
            before = is_close(judgements(evidence)[printed].ours, printed)
            after, apart = is_close(view.mean(printed), printed), not view.is_fitted(printed)
            group = GROUPS[printed.algorithm != paper.proposed]
            counts = 1, before, after, apart, apart and before, apart and after
            rows.append((paper.key, group, *map(int, counts)))
    names = ["means", "as_printed", "reconstructed"]
    names += ["held_out", "held_out_as_printed", "held_out_reconstructed"]
    frame = pd.DataFrame(rows, columns=["paper", "group", *names])
    frame = frame.sort_values("group", kind="stable").set_index("paper").loc[list(papers())]
    return frame.groupby(["paper", "group"], sort=False).sum().reset_index()


@cache
def wins(evidence: Evidence) -> pd.DataFrame:
    """Instances on which the proposed algorithm has the least mean of its paper's first indicator.

    Crossing ours with the published values tells what it lost from what its rivals gained.
    """
    rows = []
    for paper in papers().values():
        view = reconstructed(evidence, paper.key)
        by_instance: dict[tuple, list] = defaultdict(list)
        for printed in published_means(paper.key):
            if printed.indicator == next(iter(paper.forms)):
                means = printed.number, judgements(evidence)[printed].ours, view.mean(printed)
                place = 0 if printed.algorithm == paper.proposed else 9
                by_instance[printed.instance].insert(place, means)
        table = np.nan_to_num(np.array(list(by_instance.values())), nan=np.inf)
        own, rivals = table[:, 0], table[:, 1:].min(axis=1)
        pairs = (0, 0), (1, 0), (0, 1), (1, 1), (2, 2)
        rows.append(
            (paper.key, len(own), *(int((own[:, a] < rivals[:, b]).sum()) for a, b in pairs))
        )
    names = ["published", "ours_against_theirs", "theirs_against_ours", "ours", "reconstructed"]
    return pd.DataFrame(rows, columns=["paper", "instances", *names])
