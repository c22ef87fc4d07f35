"""MOGWO: Mirjalili, Saremi, Mirjalili and Coelho, Expert Syst. Appl. 47, 2016, as in their code."""

from typing import Annotated, Literal

import numpy as np

from swarmfront.algorithms.shared.archived import Archived
from swarmfront.engine.base import Step
from swarmfront.engine.options import Pressure, Range, Share
from swarmfront.engine.registry import listed
from swarmfront.operators.archive import first_front
from swarmfront.operators.draws import Stream, between
from swarmfront.operators.grid import cells_in, draw_packs, grid_box, thin
from swarmfront.operators.population import Population
from swarmfront.operators.variation import clip
from swarmfront.support.jit import Floats, Ints, kernel


@listed("MOGWO", "#222222", "h")
class MOGWO(Archived):
    """Grey wolves that close in on three leaders from the sparse hypercubes of an archive."""

    divisions: Annotated[int, Range(3, 1000)] = 10  # the two unbounded cells included
    inflation: Share = 0.1
    leader_pressure: Pressure = 4.0
    deletion_pressure: Pressure = 2.0
    # A cell's chance of losing a member is a power of its count, or exponential in it.
    deletion: Literal["power", "exponential"] = "power"

    def start(self, population: Population) -> None:
        self.box = grid_box(first_front(population).F, self.inflation)
        super().start(population)

    def step(self, t: int) -> Step:
        a = 2 * (1 - t / self.generations)
        packs = draw_packs(self.stream, self.cell, self.pop_size, 3, self.leader_pressure)
        X = hunt(self.stream, self.population.X, self.archive.X, packs, a, self.xl, self.xu)
        self.accept((yield X))

    def archived(self, members: Population) -> Population:
        """Duplicates stay, and the grid moves only when the archive overflows."""
        front = first_front(members, distinct=False)
        self.cell = cells_in(front.F, self.box, self.divisions - 2)
        if len(front) > self.capacity:
            rule = self.deletion_pressure, self.deletion == "exponential"
            kept = thin(self.stream, self.cell, self.capacity, *rule)
            front, self.cell = front.take(kept), self.cell.take(kept)
            self.box = grid_box(front.F, self.inflation)
        return front


@kernel
def hunt(
    stream: Stream, X: Floats, archive: Floats, packs: Ints, a: float, xl: Floats, xu: Floats
) -> Floats:
    moved = np.zeros(X.shape)
    for i in range(len(X)):
        for place in range(3):
            leader = archive[packs[i, place]]
            A = between(stream, -a, a)
            for j in range(len(xl)):
                if place == 0:  # the authors draw A per coordinate for the first leader only
                    A = between(stream, -a, a)
                C = between(stream, 0.0, 2.0)
                moved[i, j] += leader[j] - A * abs(C * leader[j] - X[i, j])
        for j in range(len(xl)):
            moved[i, j] = clip(moved[i, j] / 3, xl[j], xu[j])
    return moved
