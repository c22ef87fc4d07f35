"""Stable sorts, tuned for a few hundred keys without NaN."""

import numpy as np

from swarmfront._jit import Floats, Ints, kernel

# Up to here, counting smaller keys with vector instructions beats a comparison sort.
COUNTING_LIMIT = 768


@kernel
def ascending(keys: Floats) -> Ints:
    n = len(keys)
    if n > COUNTING_LIMIT:
        return np.argsort(keys, kind="mergesort")
    padded = np.full(-(-n // 32) * 32, np.inf)  # whole vectors, so the inner loop has no tail
    for i in range(n):
        padded[i] = keys[i]
    order = np.empty(n, np.int64)
    ties = np.zeros(n, np.int64)
    for i in range(n):
        key = keys[i]
        smaller = 0
        for j in range(len(padded)):
            smaller += padded[j] < key
        order[smaller + ties[smaller]] = i
        ties[smaller] += 1
    return order


@kernel
def sort_objectives(F: Floats) -> Ints:
    """Row m lists the members by objective m. Ranking and density share this one sort."""
    n, n_obj = F.shape
    orders = np.empty((n_obj, n), np.int64)
    column = np.empty(n)
    for m in range(n_obj):
        for i in range(n):
            column[i] = F[i, m]
        order = ascending(column)
        for i in range(n):
            orders[m, i] = order[i]
    return orders


@kernel
def group_by(order: Ints, label: Ints) -> tuple[Ints, Ints]:
    """Regroup `order` by label, keeping it within groups. Group g is `starts[g]:starts[g + 1]`."""
    groups = 0
    for value in label:
        groups = max(groups, value + 1)
    starts = np.zeros(groups + 2, np.int64)
    for value in label:
        starts[value + 2] += 1
    for g in range(groups):
        starts[g + 2] += starts[g + 1]
    grouped = np.empty(len(order), np.int64)
    for i in order:
        grouped[starts[label[i] + 1]] = i
        starts[label[i] + 1] += 1
    return grouped, starts[: groups + 1]
