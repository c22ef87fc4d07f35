"""Checked point sets, and nearest-neighbour distances without a distance matrix."""

import numpy as np
from numpy.typing import ArrayLike

from swarmfront.support.jit import Floats, kernel


def points(name: str, values: ArrayLike) -> Floats:
    try:
        matrix = np.array(values, dtype=float, order="C")
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be numbers, equally many in each row") from None
    if matrix.shape[:1] == (0,):
        raise ValueError(f"{name} has no points")
    if matrix.ndim != 2 or not matrix.size:
        raise ValueError(f"{name} must have shape (points, objectives), not {matrix.shape}")
    if not np.isfinite(matrix).all():
        i, m = np.argwhere(~np.isfinite(matrix))[0]
        raise ValueError(f"{name}[{i}, {m}] is {matrix[i, m]}, but must be finite")
    return matrix


def with_reference(F: ArrayLike, reference: ArrayLike) -> tuple[Floats, Floats]:
    F, reference = points("F", F), points("reference", reference)
    if F.shape[1] != reference.shape[1]:
        raise ValueError(f"F has {F.shape[1]} objectives, and the reference {reference.shape[1]}")
    return F, reference


@kernel
def nearest(F: Floats, reference: Floats, only_worse: bool) -> tuple[Floats, Floats]:
    """Distances from each point of F to the reference, and from each reference point to F.

    With `only_worse`, an objective counts only where F is worse, as in IGD+.
    """
    block = 512  # stays in the first-level cache
    floor = 0.0 if only_worse else -np.inf
    to_reference, to_front = np.full(len(F), np.inf), np.full(len(reference), np.inf)
    columns, squared = np.empty((F.shape[1], block)), np.empty(block)
    for first in range(0, len(reference), block):
        size = min(block, len(reference) - first)
        least = to_front[first : first + size]
        for r in range(size):
            for m in range(F.shape[1]):
                columns[m, r] = reference[first + r, m]
        for i in range(len(F)):
            for r in range(size):
                squared[r] = 0.0
            for m in range(F.shape[1]):
                value, column = F[i, m], columns[m]
                for r in range(size):
                    gap = value - column[r]
                    squared[r] += gap * gap if gap > floor else 0.0
            record, beaten = to_reference[i], False
            for r in range(size):
                least[r] = squared[r] if squared[r] < least[r] else least[r]
                beaten |= squared[r] < record
            if beaten:
                for r in range(size):
                    record = min(record, squared[r])
                to_reference[i] = record
    return np.sqrt(to_reference), np.sqrt(to_front)


@kernel
def nearest_other(F: Floats, manhattan: bool) -> Floats:
    """Each point's distance to the nearest other point."""
    least = np.full(len(F), np.inf)
    for i in range(len(F)):
        for j in range(i):
            total = 0.0
            for m in range(F.shape[1]):
                gap = F[i, m] - F[j, m]
                total += abs(gap) if manhattan else gap * gap
            least[i], least[j] = min(least[i], total), min(least[j], total)
    return least if manhattan else np.sqrt(least)
