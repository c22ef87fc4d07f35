"""Reference directions: Das and Dennis's simplex lattice, in one layer or two."""

import math
from itertools import chain, combinations

import numpy as np

from swarmfront.support.jit import Floats


def lattice_size(n_obj: int, divisions: int) -> int:
    return math.comb(divisions + n_obj - 1, n_obj - 1) if divisions else 0


def lattice(n_obj: int, divisions: int) -> Floats:
    """All vectors of multiples of 1/divisions that sum to one."""
    slots = divisions + n_obj - 1
    bars = np.fromiter(chain.from_iterable(combinations(range(slots), n_obj - 1)), dtype=float)
    gaps = np.diff(bars.reshape(-1, n_obj - 1), prepend=-1.0, append=float(slots))
    return (gaps - 1) / divisions


def layers_within(n_obj: int, count: int) -> tuple[int, int]:
    """Divisions of the largest outer and inner layer that fit in `count` points, as in PlatEMO."""
    outer, inner = 1, 0
    while lattice_size(n_obj, outer + 1) <= count:
        outer += 1
    if outer < n_obj:  # the outer layer has no interior point
        while lattice_size(n_obj, outer) + lattice_size(n_obj, inner + 1) <= count:
            inner += 1
    return outer, inner


def layered(n_obj: int, outer: int, inner: int) -> Floats:
    layers = [lattice(n_obj, outer)]
    if inner:
        layers.append(lattice(n_obj, inner) / 2 + 1 / (2 * n_obj))
    return np.maximum(np.vstack(layers), 1e-6)


def directions(n_obj: int, count: int) -> Floats:
    return layered(n_obj, *layers_within(n_obj, count))


def unit(vectors: Floats) -> Floats:
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)
