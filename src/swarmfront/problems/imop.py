"""IMOP1-8, problems with irregular fronts (Tian, Cheng, Zhang, Li and Jin, 2019).

Variables and reference fronts are arranged as in PlatEMO.
"""

import math

import moocore
import numpy as np

from swarmfront.operators.directions import directions, unit
from swarmfront.problems.layout import Layout
from swarmfront.support.jit import Floats, helper

NUMBERS = (1, 2, 3, 4, 5, 6, 7, 8)
PI = math.pi


def layout(number: int, n_obj: int | None) -> Layout:
    powers = (4, 4, 4, 4, 4) if number <= 4 else (4, 1, 4, 1, 4)  # 4 where y takes the 20th root
    return Layout(2 if number <= 3 else 3, 10, n_position=5, optimum=0.5, position_powers=powers)


@helper
def objectives(number: int, x: Floats, f: Floats) -> None:
    g = 0.0
    for j in range(5, len(x)):
        g += (x[j] - 0.5) ** 2
    if number <= 4:
        _curve(number, ((x[0] + x[1] + x[2] + x[3] + x[4]) / 5) ** 0.05, g, f)
    else:
        _surface(number, ((x[0] + x[2] + x[4]) / 3) ** 0.05, ((x[1] + x[3]) / 2) ** 10, g, f)


@helper
def _curve(number: int, y1: float, g: float, f: Floats) -> None:
    if number == 1:
        f[0], f[1] = g + math.cos(PI / 2 * y1) ** 8, g + math.sin(PI / 2 * y1) ** 8
    elif number == 2:
        f[0], f[1] = g + math.sqrt(math.cos(PI / 2 * y1)), g + math.sqrt(math.sin(PI / 2 * y1))
    elif number == 3:
        f[0], f[1] = g + 1 + math.cos(10 * PI * y1) / 5 - y1, g + y1
    else:
        f[0], f[2] = (1 + g) * y1, (1 + g) * (1 - y1)
        f[1] = (1 + g) * (y1 + math.sin(10 * PI * y1) / 10)


@helper
def _surface(number: int, y2: float, y3: float, g: float, f: Floats) -> None:
    if number == 5:
        disc = PI / 4 * math.ceil(8 * y2)
        h1 = 0.4 * math.cos(disc) + 0.1 * y3 * math.cos(16 * PI * y2)
        h2 = 0.4 * math.sin(disc) + 0.1 * y3 * math.sin(16 * PI * y2)
        f[0], f[1], f[2] = g + h1, g + h2, g + 0.5 - h1 - h2
    elif number == 6:
        hole = 1.0 if min(math.sin(3 * PI * y2) ** 2, math.sin(3 * PI * y3) ** 2) > 0.05 else 0.0
        f[0], f[1] = (1 + g) * y2 + hole, (1 + g) * y3 + hole
        f[2] = (0.5 + g) * (2 - y2 - y3) + hole
    elif number == 7:
        h1 = (1 + g) * math.cos(PI / 2 * y2) * math.cos(PI / 2 * y3)
        h2 = (1 + g) * math.cos(PI / 2 * y2) * math.sin(PI / 2 * y3)
        h3 = (1 + g) * math.sin(PI / 2 * y2)
        penalty = 10 * max(0.0, min(abs(h1 - h2), abs(h2 - h3), abs(h3 - h1)) - 0.1)
        f[0], f[1], f[2] = h1 + penalty, h2 + penalty, h3 + penalty
    else:
        f[0], f[1] = y2, y3
        f[2] = 3 * (1 + g) - y2 * (1 + math.sin(19 * PI * y2)) - y3 * (1 + math.sin(19 * PI * y3))


def front(number: int, n_obj: int, n_points: int) -> Floats:
    if number in (1, 2):
        low, high = (1 / 16, 1.0) if number == 1 else (0.0, 0.5**0.25)
        s = np.linspace(low, high, n_points // 2)
        other = (1 - s**0.25) ** 4 if number == 1 else (1 - s**4) ** 0.25
        return np.vstack([np.column_stack([s, other]), np.column_stack([other, s])])
    if number == 5:
        disc = 0.2 * _square(math.ceil(math.sqrt(n_points / 8 * 1.3))) - 0.1
        disc = disc[(disc**2).sum(axis=1) <= 0.01 + 1e-12]
        centres = 0.4 * np.array([(math.cos(k * PI / 4), math.sin(k * PI / 4)) for k in range(8)])
        plane = (centres[:, None] + disc).reshape(-1, 2)
        return np.column_stack([plane, 0.5 - plane.sum(axis=1)])
    if number == 7:
        sphere = unit(directions(3, n_points))
        return sphere[np.abs(sphere - np.roll(sphere, 1, axis=1)).min(axis=1) <= 0.1]
    # The rest are sampled evenly in y with g = 0.
    if number <= 4:
        F = np.empty((n_points, n_obj))
        for y1, f in zip(np.linspace(0, 1, n_points), F):
            _curve(number, y1, 0.0, f)
    else:
        grid = _square(math.ceil(math.sqrt(n_points)))
        F = np.empty((len(grid), n_obj))
        for (y2, y3), f in zip(grid, F):
            _surface(number, y2, y3, 0.0, f)
    return moocore.filter_dominated(F)


def _square(steps: int) -> Floats:
    return np.indices((steps, steps)).reshape(2, -1).T / (steps - 1)
