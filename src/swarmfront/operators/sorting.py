"""Stable sorts, tuned for a few hundred keys without NaN."""

import numpy as np

from swarmfront.support.jit import Floats, Ints, kernel, part

# Beyond this many keys, a cluster of near ties would make the insertion pass too slow.
RADIX_LIMIT = 2048


@kernel
def ascending(keys: Floats) -> Ints:
    """A radix sort on 24 leading bits, without branches; insertion then settles near ties."""
    n = len(keys)
    if n > RADIX_LIMIT:
        return _merge_sort(keys)
    low = np.inf
    for key in keys:
        low = key if -np.inf < key < low else low
    counts = np.zeros(3 * 256, np.uint32)
    source, target = np.empty(n, np.uint64), np.empty(n, np.uint64)  # 24 bits, then the row
    byte = np.uint64(255)
    for i in range(n):
        above = np.float32(keys[i] - low if keys[i] > low else 0.0)
        code = np.uint64(above.view(np.uint32)) >> np.uint64(7)
        source[i] = code | np.uint64(i) << np.uint64(24)
        for digit in range(3):
            counts[np.uint64(256 * digit) + (code >> np.uint64(8 * digit) & byte)] += 1
    first = second = third = np.uint32(0)
    for value in range(256):
        counts[value], first = first, first + counts[value]
        counts[256 + value], second = second, second + counts[256 + value]
        counts[512 + value], third = third, third + counts[512 + value]
    for digit in range(3):
        for i in range(n):
            bucket = np.uint64(256 * digit) + (source[i] >> np.uint64(8 * digit) & byte)
            target[counts[bucket]] = source[i]
            counts[bucket] += 1
        source, target = target, source
    order = np.empty(n, np.int64)
    largest = -np.inf
    for i in range(n):
        row, p = source[i] >> np.uint64(24), i
        if keys[row] < largest:
            while p > 0 and keys[order[p - 1]] > keys[row]:
                order[p] = order[p - 1]
                p -= 1
        order[p], largest = row, max(largest, keys[row])
    return order


@part
def _merge_sort(keys: Floats) -> Ints:
    """NumPy's would do, but takes several seconds to compile."""
    n, width = len(keys), 1
    source, target = np.arange(n), np.empty(n, np.int64)
    while width < n:
        for start in range(0, n, 2 * width):
            middle, end = min(start + width, n), min(start + 2 * width, n)
            a, b = start, middle
            for p in range(start, end):
                left = b == end or (a < middle and keys[source[a]] <= keys[source[b]])
                target[p] = source[a if left else b]
                a, b = a + left, b + (not left)
        source, target, width = target, source, 2 * width
    return source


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
