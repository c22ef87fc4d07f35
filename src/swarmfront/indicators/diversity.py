"""How evenly and how widely a front is spread."""

import math

import numpy as np
from numpy.typing import ArrayLike

from swarmfront.indicators.points import nearest, nearest_other, points, with_reference
from swarmfront.support.checks import one_of
from swarmfront.support.jit import Floats


def spacing(F: ArrayLike, form: str = "schott") -> float:
    """Scatter of the distances to the nearest neighbour; NaN for a single point.

    "schott": the sample deviation of Manhattan distances (the sparrow and moth papers).
    "relative": the deviation of Euclidean distances over their mean (the squirrel paper).
    """
    F, form = points("F", F), one_of("form", form, ("schott", "relative"))
    if len(F) < 2:
        return math.nan
    if form == "schott":
        return float(nearest_other(F, True).std(ddof=1))
    return relative_scatter(nearest_other(F, False))


def relative_scatter(distances: Floats) -> float:
    return _ratio(distances.std(), distances.mean()) if len(distances) > 1 else math.nan


def spread(F: ArrayLike, reference: ArrayLike, form: str = "auto") -> float:
    """Deb's Δ: 0 for even gaps that reach the reference's ends; NaN for a single point.

    "deb" uses consecutive gaps, and needs two objectives. "generalized" uses nearest neighbours,
    as PlatEMO does, and needs more points than objectives. "auto" is the first where it applies.
    """
    F, reference = with_reference(F, reference)
    n_obj = F.shape[1]
    form = one_of("form", form, ("auto", "deb", "generalized"))
    if form == "deb" and n_obj != 2:
        raise ValueError(f"Deb's spread needs 2 objectives, not {n_obj}; use form='generalized'")
    if form == "generalized" or n_obj != 2:
        if len(F) <= n_obj:
            return math.nan
        return unevenness(nearest_other(F, False), len(F) - n_obj, missed_ends(F, reference))
    if len(F) < 2:
        return math.nan
    chain, true_chain = (A[np.lexsort((-A[:, 1], A[:, 0]))] for A in (F, reference))
    ends = np.linalg.norm(chain[[0, -1]] - true_chain[[0, -1]], axis=1).sum()
    return unevenness(np.linalg.norm(np.diff(chain, axis=0), axis=1), len(F) - 1, ends)


def missed_ends(F: Floats, reference: Floats) -> float:
    """The summed distance to F from the reference points that maximise each objective."""
    return float(nearest(F, reference[reference.argmax(axis=0)], False)[1].sum())


def unevenness(gaps: Floats, count: int, ends: float) -> float:
    return _ratio(ends + np.abs(gaps - gaps.mean()).sum(), ends + count * gaps.mean())


def max_spread(F: ArrayLike, reference: ArrayLike) -> float:
    """Root mean square of the share of each objective's true range that F overlaps, in [0, 1].

    A range that misses the true one counts as 0. As printed, the papers square the negative
    overlap, which rewards distance. A constant objective of the reference is left out.
    """
    F, reference = with_reference(F, reference)
    shares = np.maximum(overlaps(F, reference), 0.0)
    return math.sqrt((shares**2).mean()) if len(shares) else math.nan


def overlaps(F: Floats, reference: Floats) -> Floats:
    low, high = reference.min(axis=0), reference.max(axis=0)
    overlap = np.minimum(F.max(axis=0), high) - np.maximum(F.min(axis=0), low)
    return overlap[high > low] / (high - low)[high > low]


def _ratio(numerator: float, denominator: float) -> float:
    return float(numerator / denominator) if denominator > 0 else math.nan
