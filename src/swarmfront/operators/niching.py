"""NSGA-III's normalisation and association (Deb and Jain, 2014, Algorithms 2 and 3)."""

import math

import numpy as np

from swarmfront.support.jit import Floats, Ints, kernel, part


@kernel
def normalise(F: Floats, CV: Floats, rank: Ints, ideal: Floats, extremes: Floats) -> Floats:
    """Map the ideal point to 0 and the hyperplane's intercepts to 1.

    `ideal` and `extremes` remember earlier generations, and are updated in place. They start
    infinite, and only feasible members move them.
    """
    n, n_obj = F.shape
    front_worst, worst = np.full(n_obj, -np.inf), np.full(n_obj, -np.inf)
    for i in range(n):
        if CV[i] <= 0.0:
            for m in range(n_obj):
                ideal[m], worst[m] = min(ideal[m], F[i, m]), max(worst[m], F[i, m])
                if rank[i] == 0:
                    front_worst[m] = max(front_worst[m], F[i, m])
    scaled = np.zeros((n, n_obj))
    if worst[0] == -np.inf:
        return scaled
    _update_extremes(F, CV, rank, ideal, extremes)
    widths = _intercepts(extremes, ideal)
    usable = True
    for m in range(n_obj):
        usable &= 1e-6 < widths[m] < np.inf
    for m in range(n_obj):
        width = min(widths[m], worst[m] - ideal[m]) if usable else front_worst[m] - ideal[m]
        if width <= 1e-6:
            width = worst[m] - ideal[m]
        if width > 0.0:
            for i in range(n):
                scaled[i, m] = (F[i, m] - ideal[m]) / width
    return scaled


@part
def _update_extremes(F: Floats, CV: Floats, rank: Ints, ideal: Floats, extremes: Floats) -> None:
    """For each axis keep the point with the least achievement scalarising value."""
    n_obj = len(ideal)
    known = extremes.copy()
    least = np.full(n_obj, np.inf)
    for i in range(-n_obj, len(F)):
        if i >= 0 and (rank[i] > 0 or CV[i] > 0.0):
            continue
        f = known[i + n_obj] if i < 0 else F[i]
        top, largest, second = 0, 0.0, 0.0
        for m in range(n_obj):
            gap = f[m] - ideal[m]
            top = m if gap > largest else top
            second, largest = max(second, min(gap, largest)), max(largest, gap)
        for axis in range(n_obj):
            off_axis = second if axis == top else largest
            # Nearly on the axis counts as on it, or a poorly converged outlier keeps the place
            # (Blank, Deb and Roy, 2019).
            value = max(
                f[axis] - ideal[axis], 1e6 * off_axis if off_axis >= 1e-3 * largest else 0.0
            )
            if value < least[axis]:
                least[axis] = value
                for m in range(n_obj):
                    extremes[axis, m] = f[m]


@part
def _intercepts(extremes: Floats, ideal: Floats) -> Floats:
    """Where the plane through the extremes cuts the axes; NaN if there is no such plane.

    Eliminating here spares a call into LAPACK, and an exception, in every generation.
    """
    n = len(ideal)
    A = np.ones((n, n + 1))
    for i in range(n):
        for j in range(n):
            A[i, j] = extremes[i, j] - ideal[j]
    for column in range(n):
        pivot = column
        for i in range(column + 1, n):
            pivot = i if abs(A[i, column]) > abs(A[pivot, column]) else pivot
        if not abs(A[pivot, column]) > 1e-12:
            return np.full(n, np.nan)
        for j in range(n + 1):
            A[column, j], A[pivot, j] = A[pivot, j], A[column, j]
        for i in range(n):
            if i != column:
                factor = A[i, column] / A[column, column]
                for j in range(column, n + 1):
                    A[i, j] -= factor * A[column, j]
    widths = np.empty(n)
    for i in range(n):
        widths[i] = A[i, i] / A[i, n]
    return widths


@kernel
def associate(scaled: Floats, units: Floats) -> tuple[Ints, Floats]:
    """Each point's nearest reference line (given as unit vectors) and its distance from it.

    The search runs in single precision, so lines within 1e-7 of each other's cosine count as tied.
    """
    n, n_obj = scaled.shape
    # Points innermost, so that every loop vectorises; three objectives a pass, padded with zeros.
    height, width = -(-n_obj // 3) * 3, -(-n // 32) * 32
    columns, unit = np.zeros((height, width), np.float32), np.zeros(height, np.float32)
    for i in range(n):
        size = 1e-300
        for m in range(n_obj):
            size += abs(scaled[i, m])
        for m in range(n_obj):
            columns[m, i] = scaled[i, m] * (1 / size) + 1e-15  # subnormal numbers are slow
    rest, longest = np.zeros(width, np.float32), np.full(width, -np.inf, np.float32)
    nearest = np.zeros(width, np.int32)
    for r in range(len(units)):
        for m in range(n_obj):
            unit[m] = units[r, m] + 1e-15
        for m in range(3, height, 3):
            u, v, w = unit[m], unit[m + 1], unit[m + 2]
            for i in range(width):
                part = u * columns[m, i] + v * columns[m + 1, i] + w * columns[m + 2, i]
                rest[i] = rest[i] + part if m > 3 else part
        u, v, w, label = unit[0], unit[1], unit[2], np.int32(r)
        for i in range(width):
            along = rest[i] + u * columns[0, i] + v * columns[1, i] + w * columns[2, i]
            # A maximum, as a conditional store is slow.
            nearest[i] = max(nearest[i], label if along > longest[i] else np.int32(0))
            longest[i] = max(along, longest[i])
    niche, distance = np.empty(n, np.int64), np.empty(n)
    for i in range(n):
        niche[i], length, squared = nearest[i], 0.0, 0.0
        for m in range(n_obj):
            length += scaled[i, m] * units[niche[i], m]
        for m in range(n_obj):
            squared += (scaled[i, m] - length * units[niche[i], m]) ** 2
        distance[i] = math.sqrt(squared) if squared < np.inf else np.inf
    return niche, distance
