"""Archives of non-dominated members, and the ways to keep them within a size."""

import numpy as np

from swarmfront.operators.dominance import first_rows, non_dominated, pareto_ranks
from swarmfront.operators.draws import Stream, roulette
from swarmfront.operators.grid import FULLEST, cells_in, grid_box, thin
from swarmfront.operators.population import Population
from swarmfront.operators.sorting import sort_objectives
from swarmfront.support.jit import ONE, Floats, Ints, kernel


def first_front(members: Population, distinct: bool = True) -> Population:
    return members.take(non_dominated(members.F, members.CV, distinct))


def grid_archive(
    stream: Stream,
    members: Population,
    size: int,
    divisions: int,
    inflation: float = 0.0,
    pressure: float = FULLEST,
    exponential: bool = False,
    distinct: bool = True,
) -> Population:
    """The first front, thinned in its crowded hypercubes."""
    grid = divisions, float(inflation), float(pressure), exponential
    return members.take(_thinned_front(stream, members.F, members.CV, size, grid, distinct))


@kernel
def _thinned_front(
    stream: Stream,
    F: Floats,
    CV: Floats,
    size: int,
    grid: tuple[int, float, float, bool],
    distinct: bool,
) -> Ints:
    divisions, inflation, pressure, exponential = grid
    orders = sort_objectives(F)
    rows = first_rows(F, orders[0], pareto_ranks(F, CV, orders, ONE), distinct)
    if len(rows) <= size:
        return rows
    front = np.empty((len(rows), F.shape[1]))
    for p in range(len(rows)):
        for m in range(F.shape[1]):
            front[p, m] = F[rows[p], m]
    cell = cells_in(front, grid_box(front, inflation), divisions)
    kept = thin(stream, cell, size, pressure, exponential)
    for p in range(size):
        kept[p] = rows[kept[p]]
    return kept


def niche_archive(
    stream: Stream, members: Population, size: int, drop_repeated: bool = False
) -> Population:
    """The first front, thinned by roulette on niche counts (the salps' and ant lions' archive)."""
    front = first_front(members, distinct=not drop_repeated)
    if drop_repeated:  # the authors' code stops if that leaves nothing; here one point stays
        _, rows, copies = np.unique(front.F, axis=0, return_index=True, return_counts=True)
        front = front.take(np.sort(rows[copies == 1]) if 1 in copies else rows[:1])
    if len(front) > size:
        return front.take(_spin_out(stream, niche_counts(front.F), size))
    return front


@kernel
def niche_counts(F: Floats) -> Floats:
    """Members within a twentieth of the range in every objective, oneself included."""
    n, n_obj = F.shape
    box = grid_box(F, 0.0)
    columns = np.zeros((n_obj, n))
    for m in range(n_obj):
        if box[1, m] > box[0, m]:
            for i in range(n):
                columns[m, i] = 20.0 * (F[i, m] - box[0, m]) / (box[1, m] - box[0, m])
    counts, near = np.empty(n), np.empty(n, np.bool_)
    for i in range(n):
        for j in range(n):
            near[j] = True
        for m in range(n_obj):
            column, own = columns[m], columns[m, i]
            for j in range(n):
                near[j] &= abs(column[j] - own) < 1.0
        count = 0
        for j in range(n):
            count += near[j]
        counts[i] = count
    return counts


@kernel
def _spin_out(stream: Stream, weights: Floats, size: int) -> Ints:
    for _ in range(len(weights) - size):
        weights[roulette(stream, weights)] = 0.0
    return np.nonzero(weights)[0]


@kernel
def lonely_member(stream: Stream, F: Floats) -> int:
    """One member, drawn in inverse proportion to its niche count."""
    weights = niche_counts(F)
    for i in range(len(weights)):
        weights[i] = 1.0 / weights[i]
    return roulette(stream, weights)
