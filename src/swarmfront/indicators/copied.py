"""Indicators as widely copied scripts compute them. Several are wrong, on purpose.

They serve the reconstructions alone, and must never rank anything. The forms are those of the
scripts that come with Sadollah's multi-objective water cycle algorithm, and of their later copies.
"""

import math

import numpy as np

from swarmfront.indicators.diversity import overlaps
from swarmfront.support.jit import Floats


def in_order_of_arrival(F: Floats) -> Floats:
    """An archive's order is that of arrival. A result is sorted, so a fixed shuffle stands in."""
    return F[np.random.default_rng(0).permutation(len(F))]


def signed_spacing(F: Floats) -> float:
    """The nearest point's index is found without point i, and then used with it."""
    if len(F) < 2:
        return math.nan
    distances = np.linalg.norm(F[:, None] - F, axis=2)
    without_self = distances[~np.eye(len(F), dtype=bool)].reshape(len(F), -1)
    return float((F - F[without_self.argmin(axis=1)]).sum(axis=1).std(ddof=1))


def _chain_spread(chain: Floats, reference: Floats, divisor: int) -> float:
    if len(chain) < 2:
        return math.nan
    true_chain = reference[np.argsort(reference[:, 0], kind="stable")]
    own_ends = chain[[chain[:, 0].argmin(), chain[:, 0].argmax()]]
    ends = np.linalg.norm(own_ends - true_chain[[0, -1]], axis=1).sum()
    gaps = np.linalg.norm(np.diff(chain, axis=0), axis=1)
    mean = gaps.sum() / divisor
    return float((ends + np.abs(gaps - mean).sum()) / (ends + len(gaps) * mean or math.nan))


def spread_by_first(F: Floats, reference: Floats) -> float:
    return _chain_spread(F[np.argsort(F[:, 0], kind="stable")], reference, len(F))


def spread_unsorted(F: Floats, reference: Floats) -> float:
    return _chain_spread(in_order_of_arrival(F), reference, len(F) - 1)


def signed_max_spread(F: Floats, reference: Floats) -> float:
    """A range that misses the true one has a negative overlap, whose square counts as a gain."""
    return math.sqrt((overlaps(F, reference) ** 2).mean())


def range_ratio(F: Floats, reference: Floats) -> float:
    """It exceeds 1 for a front that is wider than the true one."""
    return math.sqrt(((np.ptp(F, axis=0) / np.ptp(reference, axis=0)) ** 2).mean())


def swapped_range_ratio(F: Floats, reference: Floats) -> float:
    return range_ratio(reference, F) if np.ptp(F, axis=0).all() else math.nan


def folded_range_ratio(F: Floats, reference: Floats) -> float:
    ratio = range_ratio(F, reference)
    return 1 / ratio if ratio > 1 else ratio
