"""Pareto ranking under Deb's constraint-domination: less violation wins before objectives count."""

import numpy as np
from numpy.typing import NDArray

from swarmfront.operators.sorting import ascending, group_by, sort_objectives
from swarmfront.support.jit import Floats, Ints, helper, kernel, part


@helper
def dominates(f: Floats, violation: float, other: Floats, other_violation: float) -> bool:
    if violation > 0.0 or other_violation > 0.0:
        return violation < other_violation
    better, worse = False, False
    for m in range(len(f)):
        better |= f[m] < other[m]
        worse |= f[m] > other[m]
    return better and not worse


@kernel
def pareto_ranks(F: Floats, CV: Floats, orders: Ints, needed: int) -> Ints:
    """Each member's front, from 0. Once `needed` members are ranked, the rest share one rank."""
    n = len(F)
    rank = np.full(n, -1)
    if F.shape[1] == 2:
        _sweep(F, CV, orders, rank)
    else:
        _peel(_dominators(F, orders), CV, needed, rank)
    _rank_infeasible(CV, rank)
    sizes = np.zeros(n + 1, np.int64)
    for i in range(n):
        if rank[i] >= 0:
            sizes[rank[i]] += 1
    rest, filled = 0, 0
    while filled < min(needed, n):
        filled += sizes[rest]
        rest += 1
    for i in range(n):
        if rank[i] < 0 or rank[i] > rest:
            rank[i] = rest
    return rank


@part
def _sweep(F: Floats, CV: Floats, orders: Ints, rank: Ints) -> None:
    """Two objectives, O(n log n): in lexicographic order, join the first front that has room."""
    n = len(F)
    run_of, next_slot, lexicographic = np.empty(n, np.int64), np.arange(n), np.empty(n, np.int64)
    run = 0
    for p in range(n):
        run = run if F[orders[0, p], 0] == F[orders[0, run], 0] else p
        run_of[orders[0, p]] = run
    for i in orders[1]:
        lexicographic[next_slot[run_of[i]]] = i
        next_slot[run_of[i]] += 1

    lowest = np.empty(n)  # the least second objective of each front so far
    fronts, previous = 0, -1
    for i in lexicographic:
        if CV[i] > 0.0:
            continue
        if previous >= 0 and F[i, 0] == F[previous, 0] and F[i, 1] == F[previous, 1]:
            rank[i] = rank[previous]
            continue
        low, high = 0, fronts
        while low < high:
            middle = (low + high) >> 1
            dominated = lowest[middle] <= F[i, 1]
            low = middle + 1 if dominated else low
            high = high if dominated else middle
        rank[i], lowest[low], previous = low, F[i, 1], int(i)
        fronts = max(fronts, low + 1)


@helper
def _bit(i: int) -> np.uint64:
    return np.uint64(1) << np.uint64(i & 63)


@part
def _dominators(F: Floats, orders: Ints) -> NDArray[np.uint64]:
    """Bit j of column i says that j dominates i. O(M n² / 64), 64 members to a word."""
    n, n_obj = F.shape
    words = (n + 63) >> 6
    never_worse = np.full((words, n), ~np.uint64(0))
    once_better = np.zeros((words, n), np.uint64)
    smaller, no_larger = np.empty(n, np.uint64), np.empty(n, np.uint64)  # counts of members
    leading = np.zeros(n + 1, np.uint64)  # entry p: this word's share of the first p in order
    for m in range(n_obj):
        order, start, end = orders[m], 0, n - 1
        for p in range(n):
            start = start if F[order[p], m] == F[order[start], m] else p
            end = end if F[order[n - 1 - p], m] == F[order[end], m] else n - 1 - p
            smaller[order[p]], no_larger[order[n - 1 - p]] = start, end + 1
        for w in range(words):
            seen = np.uint64(0)
            for p in range(n):
                seen |= np.uint64(order[p] >> 6 == w) << np.uint64(order[p] & 63)
                leading[p + 1] = seen
            for i in range(n):
                never_worse[w, i] &= leading[no_larger[i]]
                once_better[w, i] |= leading[smaller[i]]
    for w in range(words):
        for i in range(n):
            never_worse[w, i] &= once_better[w, i]
    return never_worse


@part
def _peel(dominators: NDArray[np.uint64], CV: Floats, needed: int, rank: Ints) -> None:
    words, n = dominators.shape
    unranked = np.zeros(words, np.uint64)
    feasible = 0
    for i in range(n):
        if CV[i] <= 0.0:
            unranked[i >> 6] |= _bit(i)
            feasible += 1
    front, ranked = 0, 0
    while ranked < min(needed, feasible):
        blocked = np.zeros(n, np.uint64)
        for w in range(words):
            waiting = unranked[w]
            for i in range(n):
                blocked[i] |= dominators[w, i] & waiting
        for i in range(n):
            if blocked[i] == 0 and unranked[i >> 6] & _bit(i):
                unranked[i >> 6] ^= _bit(i)
                rank[i] = front
                ranked += 1
        front += 1


@part
def _rank_infeasible(CV: Floats, rank: Ints) -> None:
    front, violation, worst = -1, 0.0, 0.0
    for i in range(len(CV)):
        front, worst = max(front, rank[i]), max(worst, CV[i])
    if worst > 0.0:
        for i in ascending(CV):
            if CV[i] > 0.0:
                front += CV[i] > violation
                rank[i], violation = front, CV[i]


@kernel
def leading_fronts(F: Floats, CV: Floats, needed: int) -> tuple[Ints, Floats, Floats, Ints]:
    """Rows, objectives, violations and ranks of the fewest whole fronts that hold `needed`."""
    rank = pareto_ranks(F, CV, sort_objectives(F), needed)
    starts = group_by(np.arange(len(F)), rank)[1]
    fronts = 1
    while starts[fronts] < min(needed, len(F)):
        fronts += 1
    n = starts[fronts]
    rows, kept_rank = np.empty(n, np.int64), np.empty(n, np.int64)
    kept_F, kept_CV = np.empty((n, F.shape[1])), np.empty(n)
    p = 0
    for i in range(len(F)):
        if rank[i] < fronts:
            rows[p], kept_CV[p], kept_rank[p] = i, CV[i], rank[i]
            for m in range(F.shape[1]):
                kept_F[p, m] = F[i, m]
            p += 1
    return rows, kept_F, kept_CV, kept_rank


@kernel
def first_rows(F: Floats, order: Ints, outside: Ints, distinct: bool) -> Ints:
    """The rows that are not `outside`. With `distinct`, repeated points are put outside first."""
    rows, count = np.empty(len(F), np.int64), 0
    for i in order[: len(order) * distinct]:
        p = count - 1
        while not outside[i] and p >= 0 and F[rows[p], 0] == F[i, 0]:
            equal = True
            for m in range(1, F.shape[1]):
                equal &= F[rows[p], m] == F[i, m]
            outside[i] = equal
            p -= 1
        rows[count] = i
        count += not outside[i]
    count = 0
    for i in range(len(F)):
        rows[count] = i
        count += not outside[i]
    return rows[:count]


def non_dominated(F: Floats, CV: Floats, distinct: bool) -> Ints:
    """No kernel, since one would compile all three again, and every first run needs this."""
    orders = sort_objectives(F)
    return first_rows(F, orders[0], pareto_ranks(F, CV, orders, 1), distinct)


@kernel
def dominated_counts(F: Floats, CV: Floats) -> Ints:
    """How many members each one dominates."""
    n, n_obj = F.shape
    padded = -(-n // 16) * 16  # whole vectors, so that the inner loops have no tail
    columns, violations = np.full((n_obj, padded), -np.inf), np.zeros(padded)
    for i in range(n):
        violations[i] = CV[i]
        for m in range(n_obj):
            columns[m, i] = F[i, m]
    counts = np.zeros(n, np.int64)
    least, most = np.zeros(padded), np.zeros(padded)  # of each other member's lag behind i
    for i in range(n):
        for m in range(n_obj - 1):
            value = F[i, m]
            for j in range(padded):
                lag = columns[m, j] - value
                least[j] = least[j] if (m > 0) & (least[j] < lag) else lag
                most[j] = most[j] if (m > 0) & (most[j] > lag) else lag
        value, violation, count = F[i, n_obj - 1], CV[i], 0
        for j in range(padded):
            lag = columns[n_obj - 1, j] - value
            beaten = (least[j] >= 0.0) & (lag >= 0.0) & (most[j] + lag > 0.0)
            count += (violation < violations[j]) | ((violation <= 0.0) & beaten)
        counts[i] = count
    return counts
