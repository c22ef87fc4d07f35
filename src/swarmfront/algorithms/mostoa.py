"""The multi-objective sooty tern: Boumaza, Zouache and Benyamina, EasyChair preprint, 2023.

Equation numbers are the paper's. docs/algorithms/mostoa.md lists the readings.
"""

import math
from typing import Literal

import numpy as np

from swarmfront.algorithms.shared.archived import Archived
from swarmfront.engine.base import Step
from swarmfront.engine.options import Divisions, Positive
from swarmfront.engine.registry import listed
from swarmfront.operators.archive import grid_archive
from swarmfront.operators.density import sparsest_of_first_front
from swarmfront.operators.draws import Stream, uniform
from swarmfront.operators.elementary import exp, sin
from swarmfront.operators.grid import draw_leaders, grid_cells, usual_divisions
from swarmfront.operators.population import Population
from swarmfront.operators.variation import clip, mutate_as_usual
from swarmfront.support.jit import Floats, kernel

SPIRALS = ("nested", "single", "code")


@listed("MOSTOA", "#CC3311", "v")
class MOSTOA(Archived):
    """Sooty terns that migrate towards a leader from a grid archive and attack in a spiral."""

    control: Positive = 2.0  # L_f
    divisions: Divisions | None = None
    leader: Literal["product", "sum"] = "product"  # Eq. 12 multiplies; the original code adds
    draws: Literal["agent", "coordinate"] = "coordinate"
    # The angle j is drawn within [0, h], or is h itself, or the original code's spiral is used.
    spiral: Literal["nested", "single", "code"] = "nested"
    # Neither of these is in the paper; its reconstruction uses them.
    truncation: Literal["grid", "crowding"] = "grid"
    mutation: bool = False

    def start(self, population: Population) -> None:
        self.cells_a_side = self.divisions or usual_divisions(population.F.shape[1])
        super().start(population)

    def step(self, t: int) -> Step:
        stream, archive = self.stream, self.archive
        cell = grid_cells(archive.F, self.cells_a_side)
        leaders = archive.X.take(draw_leaders(stream, cell, self.pop_size, 1.0, False), 0)  # Eq. 13
        K_A = self.control * (1 - (t - 1) / self.generations)  # Eq. 4
        readings = self.leader == "product", self.draws == "coordinate", SPIRALS.index(self.spiral)
        X = attack(stream, self.population.X, leaders, K_A, self.xl, self.xu, *readings)
        if self.mutation:
            mutate_as_usual(stream, X, self.xl, self.xu)
        self.accept((yield X))

    def archived(self, members: Population) -> Population:
        if self.truncation == "crowding":
            return members.take(sparsest_of_first_front(members.F, members.CV, self.capacity))
        return grid_archive(self.stream, members, self.capacity, self.cells_a_side)


@kernel
def spirals(stream: Stream, n: int, spiral: int, K_A: float) -> Floats:
    """n draws of x' + y' + z'."""
    s, inner = np.empty(n), np.empty(n)
    for i in range(n):
        s[i], inner[i] = uniform(stream), uniform(stream) if spiral == 0 else 1.0
    if spiral == 2:
        for i in range(n):
            turn = 1 + (K_A - 1) * s[i]
            s[i] = math.exp(turn) * math.cos(2 * math.pi * turn)
        return s
    for i in range(n):
        h = 2 * math.pi * s[i]
        j = h * inner[i]
        # Eqs. 8-11 with a = b = 1; sin j + cos j = √2 sin(j + π/4).
        s[i] = exp(h) * (math.sqrt(2) * sin(j + math.pi / 4) + j)
    return s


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
    draws = spirals(stream, X.size if per_coordinate else len(X), spiral, K_A)
    for i in range(len(X)):
        for j in range(len(xl)):
            x, best = X[i, j], leaders[i, j]
            s = draws[i * len(xl) + j if per_coordinate else i]
            if spiral == 2:
                L_B = K_A * (uniform(stream) - 1)
            E = K_A * x + L_B * (best - x)  # Eqs. 3, 5 and 7
            moved[i, j] = clip(E * s * best if product else E * s + best, xl[j], xu[j])  # Eq. 12
    return moved
