"""A front's standard scores, and the references that it is scored against."""

from collections.abc import Collection

import moocore
import numpy as np

from swarmfront.indicators.definitions import STANDARD_NAMES, indicator_named
from swarmfront.indicators.front import ScoredFront
from swarmfront.support.jit import Floats

MAX_HV_OBJECTIVES = 3  # in studies; the exact volume's cost grows exponentially


def measure(
    F: Floats,
    reference: Floats,
    max_hv_objectives: int = MAX_HV_OBJECTIVES,
    only: Collection[str] = STANDARD_NAMES,
) -> dict[str, float]:
    """Return the scores of a front. Those that are undefined for so few points are NaN."""
    front = ScoredFront(F, reference)
    names = [name for name in only if name != "hv" or F.shape[1] <= max_hv_objectives]
    return {name: indicator_named(name).score(front) for name in names}


def pooled_reference(fronts: list[Floats]) -> Floats:
    """The non-dominated points of all the fronts, for a problem whose true front is unknown."""
    return moocore.filter_dominated(np.concatenate(fronts))


def in_units_of(reference: Floats, F: Floats) -> Floats:
    """F with the reference's range as the unit of each objective, since users' units differ."""
    width = np.ptp(reference, axis=0)
    return (F - reference.min(axis=0)) / np.where(width > 0, width, 1.0)
