"""ZDT1-4 and ZDT6 (Zitzler, Deb and Thiele, 2000)."""

import math

import numpy as np

from swarmfront.problems.layout import Layout
from swarmfront.support.jit import Floats, helper

NUMBERS = (1, 2, 3, 4, 6)
# ZDT3's front in f1. A piece ends at a minimum of f2; the next starts where f2 falls below it.
PIECES = (
    (0.0, 0.0830015349),
    (0.1822287280, 0.2577623634),
    (0.4093136748, 0.4538821041),
    (0.6183967944, 0.6525117038),
    (0.8233317983, 0.8518328654),
)


def layout(number: int, n_obj: int | None) -> Layout:
    if number == 4:
        return Layout(2, n_var=10, n_position=1, optimum=0.0, distance_bounds=(-5.0, 5.0))
    return Layout(2, n_var=10 if number == 6 else 30, n_position=1, optimum=0.0)


@helper
def objectives(number: int, x: Floats, f: Floats) -> None:
    total = 0.0
    if number == 4:
        for j in range(1, len(x)):
            total += 10.0 + x[j] ** 2 - 10.0 * math.cos(4 * math.pi * x[j])
        g = 1.0 + total
    else:
        for j in range(1, len(x)):
            total += x[j]
        mean = total / (len(x) - 1)
        g = 1.0 + 9.0 * (math.sqrt(math.sqrt(mean)) if number == 6 else mean)
    f[0] = 1.0 - math.exp(-4 * x[0]) * math.sin(6 * math.pi * x[0]) ** 6 if number == 6 else x[0]
    ratio = f[0] / g
    h = 1.0 - ratio**2 if number == 2 or number == 6 else 1.0 - math.sqrt(ratio)  # noqa: SIM109
    if number == 3:
        h -= ratio * math.sin(10 * math.pi * f[0])
    f[1] = g * h


def front(number: int, n_obj: int, n_points: int) -> Floats:
    """Even steps in f1."""
    if number == 3:
        f1 = _steps_in_pieces(n_points)
        return np.column_stack([f1, 1 - np.sqrt(f1) - f1 * np.sin(10 * np.pi * f1)])
    start = 0.0
    if number == 6:
        x = math.atan(9 * math.pi) / (6 * math.pi)  # where f1 is least
        start = 1 - math.exp(-4 * x) * math.sin(6 * math.pi * x) ** 6
    f1 = np.linspace(start, 1, n_points)
    f2 = 1 - f1**2 if number in (2, 6) else 1 - np.sqrt(f1)
    return np.column_stack([f1, f2])


def _steps_in_pieces(n_points: int) -> Floats:
    """Zero, then steps up to each piece's end. Its start is left out: the end before beats it."""
    covered = np.cumsum([end - start for start, end in PIECES])
    counts = np.diff(np.rint((n_points - 1) * covered / covered[-1]).astype(int), prepend=0)
    steps = (np.linspace(start, end, n + 1)[1:] for (start, end), n in zip(PIECES, counts))
    return np.concatenate([[0.0], *steps])
