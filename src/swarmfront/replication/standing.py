"""Where each proposed algorithm stands among its rivals."""

import pandas as pd

from swarmfront.replication.papers import Paper


def headline(paper: Paper, values: pd.DataFrame) -> pd.DataFrame:
    """The published means of the paper's first indicator, at its main protocol."""
    first = (values.paper == paper.key) & (values.indicator == next(iter(paper.forms)))
    return values[first & (values.statistic == "mean") & (values.variant == "")]


def wins(paper: Paper, means: pd.DataFrame, column: str) -> int:
    least = means.sort_values(column, kind="stable").groupby(["problem", "n_obj"]).head(1)
    return int((least.algorithm == paper.proposed).sum())
