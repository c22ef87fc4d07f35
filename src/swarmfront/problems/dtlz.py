"""DTLZ1-4 and DTLZ7 for any number of objectives (Deb, Thiele, Laumanns and Zitzler, 2002)."""

import math

import numpy as np

from swarmfront.operators.directions import directions, unit
from swarmfront.problems.layout import Layout
from swarmfront.support.jit import Floats, helper

NUMBERS = (1, 2, 3, 4, 7)
# The two intervals of a position variable on which DTLZ7 is non-dominated.
_FIRST_END, _SECOND_START, _SECOND_END = 0.251412, 0.631627, 0.859401


def layout(number: int, n_obj: int | None) -> Layout:
    n_obj = n_obj or 3
    n_distance = {1: 5, 7: 20}.get(number, 10)
    return Layout(n_obj, n_obj - 1 + n_distance, n_obj - 1, optimum=0.0 if number == 7 else 0.5)


@helper
def objectives(number: int, x: Floats, f: Floats) -> None:
    last = len(f) - 1
    g = 0.0
    if number == 7:
        for j in range(last, len(x)):
            g += x[j]
        f[last] = (2.0 + 9.0 * g / (len(x) - last)) * len(f)
        for m in range(last):
            f[m] = x[m]
            f[last] -= x[m] * (1.0 + math.sin(3 * math.pi * x[m]))
        return
    for j in range(last, len(x)):
        z = x[j] - 0.5
        multimodal = number == 1 or number == 3  # noqa: SIM109
        g += 100.0 * (1.0 + z * z - math.cos(20 * math.pi * z)) if multimodal else z * z
    product = 0.5 * (1.0 + g) if number == 1 else 1.0 + g
    for j in range(last):
        if number == 1:
            f[last - j] = product * (1.0 - x[j])
            product *= x[j]
        else:
            angle = (x[j] ** 100 if number == 4 else x[j]) * (math.pi / 2)
            f[last - j] = product * math.sin(angle)
            product *= math.cos(angle)
    f[0] = product


def front(number: int, n_obj: int, n_points: int) -> Floats:
    """The reference sets of PlatEMO: a lattice, or for DTLZ7 a grid over its pieces."""
    if number != 7:
        lattice = directions(n_obj, n_points)
        return lattice / 2 if number == 1 else unit(lattice)
    axes = n_obj - 1
    steps = max(2, math.ceil(n_points ** (1 / axes) - 1e-9))
    if steps**axes <= 10 * n_points:
        grid = np.indices((steps,) * axes).reshape(axes, -1).T / (steps - 1)
    else:  # even the corners of the grid are too many
        grid = np.random.default_rng(0).random((n_points, axes))
    along = grid * (_FIRST_END + _SECOND_END - _SECOND_START)
    x = np.where(along <= _FIRST_END, along, along - _FIRST_END + _SECOND_START)
    return np.column_stack([x, 2 * n_obj - (x * (1 + np.sin(3 * np.pi * x))).sum(axis=1)])
