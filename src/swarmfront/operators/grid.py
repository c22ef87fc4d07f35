"""The adaptive grid: hypercubes in objective space, for choosing leaders and pruning archives."""

import math

import numpy as np

from swarmfront.operators.draws import Stream, below, roulette, uniform
from swarmfront.operators.sorting import group_by
from swarmfront.support.jit import Floats, Ints, helper, kernel, part

FULLEST = math.inf  # a deletion pressure that always picks one of the fullest cells


def usual_divisions(n_obj: int) -> int:
    """MOPSO's 30, or PlatEMO's 10 beyond two objectives: a finer grid would tell no crowding."""
    return 30 if n_obj == 2 else 10


@kernel
def grid_box(F: Floats, inflation: float) -> Floats:
    """Lower and upper corner of the points' range, widened on each side."""
    box = np.empty((2, F.shape[1]))
    for m in range(F.shape[1]):
        low, high = np.inf, -np.inf
        for i in range(len(F)):
            low, high = min(low, F[i, m]), max(high, F[i, m])
        box[0, m], box[1, m] = low - inflation * (high - low), high + inflation * (high - low)
    return box


@kernel
def cells_in(F: Floats, box: Floats, divisions: int) -> Ints:
    """Label the occupied cells 0, 1, …. Beyond each side of the box lies one unbounded cell."""
    n = len(F)
    cell, key = np.zeros(n, np.int64), np.empty(n, np.int64)
    occupied = 1
    for m in range(F.shape[1]):  # relabelling after each objective keeps the keys small
        low, high = box[0, m], box[1, m]
        for i in range(n):
            if F[i, m] < low:
                slot = 0
            elif F[i, m] > high:
                slot = divisions + 1
            elif F[i, m] == high:
                slot = divisions
            else:
                slot = 1 + min(int((F[i, m] - low) / (high - low) * divisions), divisions - 1)
            key[i] = cell[i] * (divisions + 2) + slot
        label = np.full(occupied * (divisions + 2), -1)
        occupied = 0
        for i in range(n):
            if label[key[i]] < 0:
                label[key[i]] = occupied
                occupied += 1
            cell[i] = label[key[i]]
    return cell


@kernel
def _cells(F: Floats, divisions: int, inflation: float) -> Ints:
    return cells_in(F, grid_box(F, inflation), divisions)


def grid_cells(F: Floats, divisions: int, inflation: float = 0.0) -> Ints:
    return _cells(F, divisions, inflation)  # numba's own default arguments are slow


@part
def _census(cell: Ints) -> tuple[Ints, Ints, Ints]:
    members, starts = group_by(np.arange(len(cell)), cell)
    counts = np.empty(len(starts) - 1, np.int64)
    for c in range(len(counts)):
        counts[c] = starts[c + 1] - starts[c]
    return members, starts, counts


@helper
def _withdraw(stream: Stream, members: Ints, start: int, count: int) -> int:
    """Move a random one of a cell's first `count` members behind them, and return it."""
    drawn, last = start + below(stream, count), start + count - 1
    members[drawn], members[last] = members[last], members[drawn]
    return members[last]


@kernel
def draw_leaders(stream: Stream, cell: Ints, n: int, pressure: float, exponential: bool) -> Ints:
    """Draw n members: a cell of c with weight c^-pressure or exp(-pressure c), then any of it."""
    members, starts, counts = _census(cell)
    sparsest = len(cell)
    for count in counts:
        sparsest = min(sparsest, count) if count else sparsest
    cumulative = np.empty(len(counts))
    total = 0.0
    for c in range(len(counts)):
        if counts[c] and exponential:
            total += math.exp(-pressure * (counts[c] - sparsest))
        elif counts[c]:
            total += (sparsest / counts[c]) ** pressure if pressure != 1.0 else sparsest / counts[c]
        cumulative[c] = total
    leaders = np.empty(n, np.int64)
    for i in range(n):
        pointer = uniform(stream) * total
        c = 0
        for p in range(len(counts) - 1):
            c += cumulative[p] <= pointer
        leaders[i] = members[starts[c] + below(stream, counts[c])]
    return leaders


@kernel
def draw_packs(stream: Stream, cell: Ints, n: int, size: int, pressure: float) -> Ints:
    """Draw n sets of leaders, distinct while the archive lasts, recounting the cells each time."""
    members, starts, counts = _census(cell)
    weight_of = np.zeros(len(cell) + 1)
    weights = np.empty(len(counts))
    for c in range(len(counts)):
        for count in range(max(1, counts[c] - size), counts[c] + 1):
            weight_of[count] = float(count) ** -pressure
        weights[c] = weight_of[counts[c]]
    packs = np.empty((n, size), np.int64)
    distinct = min(size, len(cell))
    for i in range(n):
        for place in range(distinct):
            c = roulette(stream, weights)
            packs[i, place] = _withdraw(stream, members, starts[c], counts[c])
            counts[c] -= 1
            weights[c] = weight_of[counts[c]]
        for place in range(distinct):
            c = cell[packs[i, place]]
            counts[c] += 1
            weights[c] = weight_of[counts[c]]
        for place in range(distinct, size):
            packs[i, place] = members[below(stream, len(cell))]
    return packs


@kernel
def sparser_of_two(stream: Stream, cell: Ints, n: int) -> Ints:
    """Draw n members: the emptier of two occupied cells, then any of it."""
    members, starts, counts = _census(cell)
    chosen = np.empty(n, np.int64)
    for i in range(n):
        a, b = below(stream, len(counts)), below(stream, len(counts))
        c = a if counts[a] <= counts[b] else b
        chosen[i] = members[starts[c] + below(stream, counts[c])]
    return chosen


@kernel
def thin(stream: Stream, cell: Ints, size: int, pressure: float, exponential: bool) -> Ints:
    """The rows left after deleting one at a time down to `size`, recounting after each.

    A cell of c members is hit with weight c^pressure or exp(pressure c).
    """
    members, starts, counts = _census(cell)
    by_deficit = exponential or pressure == FULLEST  # weights relative to the fullest cell
    fullest = 0
    for count in counts:
        fullest = max(fullest, count)
    table = np.ones(fullest + 1)
    for c in range(1, fullest + 1):
        table[c] = math.exp(-pressure * c) if by_deficit else (c / fullest) ** pressure
    weights = np.empty(len(counts))
    kept = np.ones(len(cell), np.bool_)
    fullest_cells = 0
    for deletion in range(len(cell) - size):
        if deletion == 0 or (by_deficit and not fullest_cells):
            fullest = 0
            for c in range(len(counts)):
                fullest = max(fullest, counts[c])
            for c in range(len(counts)):
                fullest_cells += counts[c] == fullest
                weights[c] = table[fullest - counts[c] if by_deficit else counts[c]] * (
                    counts[c] > 0
                )
        hit = roulette(stream, weights)
        kept[_withdraw(stream, members, starts[hit], counts[hit])] = False
        fullest_cells -= counts[hit] == fullest
        counts[hit] = left = counts[hit] - 1
        weights[hit] = table[fullest - left if by_deficit else left] * (left > 0)
    return np.nonzero(kept)[0]
