"""The multi-objective sooty tern: Boumaza, Zouache and Benyamina, EasyChair preprint, 2023.

Equation numbers are the paper's. docs/algorithms/mostoa.md lists the readings.
"""

import math
from typing import Literal

import numpy as np

from swarmfront._jit import Floats, helper, kernel
from swarmfront.algorithms.archived import Archived
from swarmfront.algorithms.base import Step
from swarmfront.algorithms.options import Divisions, Positive
from swarmfront.operators.archive import grid_archive
from swarmfront.operators.draws import Stream, between, uniform
from swarmfront.operators.grid import draw_leaders, grid_cells
from swarmfront.operators.population import Population
from swarmfront.operators.variation import clip

SPIRALS = ("nested", "single", "code")


class MOSTOA(Archived):
    """Sooty terns that migrate towards a leader from a grid archive and attack in a spiral."""

    control: Positive = 2.0  # L_f
    divisions: Divisions = 30
    leader: Literal["product", "sum"] = "product"  # Eq. 12 multiplies; the original code adds
    draws: Literal["agent", "coordinate"] = "coordinate"
    # The angle j is drawn within [0, h], or is h itself, or the original code's spiral is used.
    spiral: Literal["nested", "single", "code"] = "nested"

    def step(self, t: int) -> Step:
        stream, archive = self.stream, self.archive
        cell = grid_cells(archive.F, self.divisions)
        leaders = archive.X.take(draw_leaders(stream, cell, self.pop_size, 1.0, False), 0)  # Eq. 13
        K_A = self.control * (1 - (t - 1) / self.generations)  # Eq. 4
        readings = self.leader == "product", self.draws == "coordinate", SPIRALS.index(self.spiral)
        X = attack(stream, self.population.X, leaders, K_A, self.xl, self.xu, *readings)
        self.accept((yield X))

    def archived(self, members: Population) -> Population:
        return grid_archive(self.stream, members, self.capacity, self.divisions)


@helper
def _spiral(stream: Stream, spiral: int, K_A: float) -> float:
    if spiral == 2:
        turn = 1 + (K_A - 1) * uniform(stream)
        return math.exp(turn) * math.cos(2 * math.pi * turn)
    h = between(stream, 0.0, 2 * math.pi)
    j = h * uniform(stream) if spiral == 0 else h
    # Eqs. 8-11 with a = b = 1; sin j + cos j = √2 sin(j + π/4).
    return math.exp(h) * (math.sqrt(2) * math.sin(j + math.pi / 4) + j)


@kernel
def attack(
    stream: Stream,
    X: Floats,
    leaders: Floats,
    K_A: float,
    xl: Floats,
    xu: Floats,
    product: bool,
    per_coordinate: bool,
    spiral: int,
) -> Floats:
    moved = np.empty(X.shape)
    L_B = 0.5 * uniform(stream)  # Eq. 6
    for i in range(len(X)):
        s = _spiral(stream, spiral, K_A)
        for j in range(len(xl)):
            x, best = X[i, j], leaders[i, j]
            if per_coordinate and not (product and best == 0.0):  # times zero, no draw matters
                s = _spiral(stream, spiral, K_A)
            if spiral == 2:
                L_B = K_A * (uniform(stream) - 1)
            E = K_A * x + L_B * (best - x)  # Eqs. 3, 5 and 7
            moved[i, j] = clip(E * s * best if product else E * s + best, xl[j], xu[j])  # Eq. 12
    return moved
