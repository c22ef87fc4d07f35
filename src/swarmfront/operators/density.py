"""How much room a member has within its front. Larger is better; the ends of a front are infinite.

An objective that is constant on a front adds nothing, not even ends.
"""

import numpy as np

from swarmfront.operators.dominance import first_rows, pareto_ranks
from swarmfront.operators.elementary import log
from swarmfront.operators.sorting import ascending, group_by, sort_objectives
from swarmfront.support.jit import ONE, YES, ZERO, Floats, Ints, inline, kernel, part


@inline
def _split_entropy(left: float, right: float) -> float:
    """The span times the entropy of its two parts (sparrow paper, Eqs. 7-10, as ε → 0)."""
    share = 1.0 / (left + right)
    entropy = -left * log(left * share) - right * log(right * share)
    return entropy if (left > 0.0) & (right > 0.0) else 0.0


@kernel
def room(F: Floats, orders: Ints, rank: Ints, k: int) -> Floats:
    """Crowding distance for k = 0, otherwise the 2k crowding-distance entropy."""
    n = len(F)
    total = np.zeros(n)
    f, own, left, right = np.empty(n), np.empty(n), np.empty(n), np.empty(n)
    for m in range(F.shape[1]):
        members, starts = group_by(orders[m], rank)
        for p in range(n):
            f[p], own[p] = F[members[p], m], 0.0
        for s in range(1, k + 1):
            for front in range(len(starts) - 1):
                first, last = starts[front], starts[front + 1] - 1
                for p in range(first, last + 1):  # an end stands in for neighbours beyond it
                    left[p], right[p] = f[p] - f[max(p - s, first)], f[min(p + s, last)] - f[p]
            for p in range(n):
                own[p] += _split_entropy(left[p], right[p]) * (1 / k)  # Eq. 11
        for front in range(len(starts) - 1):
            first, last = starts[front], starts[front + 1] - 1
            if last == first or (last > first and f[last] > f[first]):
                own[first] = own[last] = np.inf
                for p in range(first + 1, last if k == 0 else first):
                    own[p] = (f[p + 1] - f[p - 1]) / (f[last] - f[first])  # Eq. 6
        for p in range(n):
            total[members[p]] += own[p]
    return total


def room_in_one_front(F: Floats, k: int = 0) -> Floats:
    return room(F, sort_objectives(F), np.zeros(len(F), np.int64), k)


@kernel
def _best_first(F: Floats, CV: Floats, n: int, k: int) -> Ints:
    orders = sort_objectives(F)
    rank = pareto_ranks(F, CV, orders, n)
    return _sparsest_first(room(F, orders, rank, k), rank)[0][:n]


def best_first(F: Floats, CV: Floats, n: int, k: int = 0) -> Ints:
    """Rows of the best n members, in order: by rank, then by `room`."""
    return _best_first(F, CV, n, k)


@kernel
def sparsest_of_first_front(F: Floats, CV: Floats, n: int) -> Ints:
    """Rows of up to n distinct non-dominated members, by falling crowding distance."""
    orders = sort_objectives(F)
    left_out = pareto_ranks(F, CV, orders, ONE)
    first_rows(F, orders[0], left_out, YES)
    rows, starts = _sparsest_first(room(F, orders, left_out, ZERO), left_out)
    return rows[: min(n, starts[1])]


@part
def _sparsest_first(crowding: Floats, rank: Ints) -> tuple[Ints, Ints]:
    for i in range(len(crowding)):
        crowding[i] = -crowding[i]
    return group_by(ascending(crowding), rank)
