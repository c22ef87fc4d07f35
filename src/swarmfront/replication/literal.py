"""The committed sample of runs with MaSHOA's budget read as generations."""

import math
from functools import cache

import pandas as pd

from swarmfront.replication.papers import LITERAL
from swarmfront.replication.published import Printed


@cache
def _record() -> dict[tuple, tuple[float, int]]:
    rows = pd.read_csv(LITERAL).itertuples()
    return {(row.problem, row.n_obj, row.algorithm): (row.igd_root, row.seeds) for row in rows}


def literal_mean(printed: Printed) -> tuple[float, int]:
    """The recorded mean at the literal budget, and its number of seeds."""
    return _record().get((*printed.instance, printed.algorithm), (math.nan, 0))
