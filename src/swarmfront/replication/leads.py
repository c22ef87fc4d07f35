"""The leads' pilot runs, judged by the rule in docs/reconstruction.md."""

import numpy as np
import pandas as pd

from swarmfront.replication.papers import LEADS
from swarmfront.replication.published import distinct_means
from swarmfront.replication.summaries import CLOSE_FACTOR, factor, is_close


def judged_leads() -> pd.DataFrame:
    rows = []
    for (paper, lead), tried in pd.read_csv(LEADS).groupby(["paper", "lead"], sort=False):
        published = {(*p.cell_key[:3], p.indicator): p for p in distinct_means(paper)}
        row = {"paper": paper, "lead": lead}
        for protocol, cells in tried.groupby("protocol", sort=False):
            keys = cells[["problem", "n_obj", "algorithm", "indicator"]].itertuples(index=False)
            pairs = [(mean, published[key]) for mean, key in zip(cells["mean"], keys)]
            row["means"] = len(pairs)
            row[f"{protocol}_close"] = sum(is_close(*pair) for pair in pairs)
            row[f"{protocol}_factor"] = np.median([factor(mean, p.number) for mean, p in pairs])
        gains = row["lead_close"] > row["calibrated_close"]
        nears = row["lead_factor"] < row["calibrated_factor"] and row["lead_factor"] <= CLOSE_FACTOR
        rows.append(row | {"outcome": "confirmed" if gains and nears else "rejected"})
    return pd.DataFrame(rows)
