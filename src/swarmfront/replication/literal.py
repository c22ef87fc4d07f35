"""The committed sample of runs with MaSHOA's budget read as generations."""

import math

import numpy as np

from swarmfront.experiment.committed import FULL_SAMPLE
from swarmfront.experiment.record import committed_record
from swarmfront.replication.published import Printed


def literal_mean(printed: Printed) -> tuple[float, int]:
    """The recorded mean at the literal budget, and its number of seeds."""
    cell = committed_record(printed.paper, FULL_SAMPLE).cells.get(printed.cell_key)
    if cell is None:
        return math.nan, 0
    return float(np.mean(cell.scores[printed.definition.name])), len(cell.seeds)
