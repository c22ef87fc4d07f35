"""What no set of n points can beat on a two-objective front."""

import math

import numpy as np

from swarmfront.support.jit import Floats, kernel


def best_hypervolume(front: Floats, n: int) -> float:
    """An upper bound on the normalised hypervolume, from a dense sample of a front in [0, ∞)².

    The inner corners of the sample's staircase dominate the whole front, between its points too.
    """
    front = front[np.argsort(front[:, 0])] / (1.1 * front.max(axis=0))
    x, y = front[:-1, 0], front[1:, 1]
    # Adding point j after point i gains (1 - x_j)(y_i - y_j); the first follows y = 1.
    lost = -(1 - x) * (1 - y)
    best = lost.min()
    for _ in range(n - 1):
        lost = np.minimum(lost, _extend(lost, x - 1, y, np.empty(0)))
        best = min(best, lost.min())
    return float(-best)


def least_root_igd(reference: Floats, n: int) -> float:
    """A lower bound on root-form IGD: exact k-means of the reference, projected onto a line."""
    along = np.sort((reference[:, 0] - reference[:, 1]) / math.sqrt(2))
    count = np.arange(len(along) + 1.0)
    sums, squares = (np.concatenate([[0], np.cumsum(along**power)]) for power in (1, 2))
    cost = squares - sums**2 / np.maximum(count, 1)
    for _ in range(n - 1):
        cost = _extend(cost, count, sums, squares)
    return math.sqrt(max(cost[-1], 0.0)) / len(reference)


@kernel
def _extend(previous: Floats, a: Floats, b: Floats, squares: Floats) -> Floats:
    """min over i <= j of previous[i] + cost(i, j). The best i rises with j, so halving works."""
    n = len(previous)
    result, best = np.empty(n), np.empty(n, np.int64)
    stride = 1
    while 2 * stride <= n:
        stride *= 2
    while stride:
        for j in range(stride - 1, n, 2 * stride):
            first = best[j - stride] if j >= stride else 0
            last = min(j, best[j + stride]) if j + stride < n else j
            result[j] = np.inf
            for i in range(first, last + 1):
                if len(squares):  # the scatter of points i … j - 1 about their mean
                    cost = squares[j] - squares[i] - (b[j] - b[i]) ** 2 / max(a[j] - a[i], 1.0)
                else:
                    cost = a[j] * (b[i] - b[j])
                if previous[i] + cost < result[j]:
                    result[j], best[j] = previous[i] + cost, i
        stride //= 2
    return result
