"""Parents, their mates, and the five moves that make children of them."""

import numpy as np
from scipy.spatial.distance import cdist

from swarmfront.algorithms.parts import breeder
from swarmfront.algorithms.parts.differential import trial_vectors
from swarmfront.operators.draws import Stream
from swarmfront.operators.variation import breed
from swarmfront.support.jit import Floats, Ints

MOVES = "SBX", "DE on few genes", "DE on most genes", "line recombination", "mutation"
NEAR = 0.5  # the chance that mates are neighbours in objective space, as in MOEA/D-DE


def families(rng: np.random.Generator, scaled: Floats, among: int, count: int) -> Ints:
    """Three rows: winners of tournaments `among` the first members, and two other members each."""
    size = len(scaled)
    parents = rng.integers(among, size=(2, count)).min(axis=0)  # the members stand best first
    distances = cdist(scaled[:among], scaled, "sqeuclidean")
    np.fill_diagonal(distances, -1.0)
    others = distances.argsort(axis=1)[:, 1:]
    choice = np.where(rng.random(count) < NEAR, min(size - 1, max(4, size // 8)), size - 1)
    first = rng.integers(choice)
    second = (first + rng.integers(1, choice)) % choice
    return np.array([parents, others[parents, first], others[parents, second]])


def children_of(
    rng: np.random.Generator, stream: Stream, X: Floats, family: Ints, move: int
) -> Floats:
    """They may leave the unit box."""
    parents, mates, others = X[family]
    count, n_var = parents.shape
    match MOVES[move]:
        case "SBX":  # with polynomial mutation, as in NSGA-II
            pairs, box = family[:2].T.flatten(), (np.zeros(n_var), np.ones(n_var))
            return breed(stream, X, pairs, *box, 1.0, 15.0, 1.0, 1 / n_var, 20.0)[::2]
        case "DE on few genes":  # DE/rand/1/bin, for separable problems
            bases, a, b = X[
                (rng.integers(len(X), size=count) + _apart(rng, len(X), count)) % len(X)
            ]
            scale = np.where(rng.random((count, 1)) < 0.3, 1.0, 0.5)  # 1 leaps between basins
            return trial_vectors(rng, parents, bases, scale * (a - b), 0.2)
        case "DE on most genes":  # DE/current/1/bin, which follows valleys in any direction
            scale = rng.uniform(0.2, 1.0, (count, 1))
            return trial_vectors(rng, parents, parents, scale * (mates - others), 0.9)
        case "line recombination":
            return breeder.line_recombination(rng, parents, mates)
    return breeder.mutation(rng, parents)


def _apart(rng: np.random.Generator, size: int, count: int) -> Ints:
    """Three rows of offsets, which differ in each column."""
    first = rng.integers(size - 1, size=count)
    second = (first + rng.integers(1, size - 1, size=count)) % (size - 1)
    return np.array([np.zeros(count, np.int64), first + 1, second + 1])
