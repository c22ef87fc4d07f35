"""MOPSO: Coello, Pulido and Lechuga, IEEE Trans. Evol. Comput. 8(3), 2004.

The defaults are the paper's. docs/algorithms/mopso.md says which options give Yarpiz's code.
"""

from typing import Literal

import numpy as np

from swarmfront.algorithms.shared.archived import Archived
from swarmfront.engine.base import Step
from swarmfront.engine.options import Divisions, Positive, Pressure, Share
from swarmfront.engine.registry import listed
from swarmfront.operators.archive import grid_archive
from swarmfront.operators.dominance import dominates, non_dominated
from swarmfront.operators.draws import Stream, below, between, uniform
from swarmfront.operators.grid import FULLEST, draw_leaders, grid_cells, usual_divisions
from swarmfront.operators.population import Population
from swarmfront.operators.variation import clip, copy_into
from swarmfront.support.jit import Floats, kernel


@listed("MOPSO", "#009E73", ">")
class MOPSO(Archived):
    """Particle swarm whose leaders come from the sparse hypercubes of an archive."""

    inertia: Share = 0.4
    c1: Positive = 1.0  # pull towards the personal best
    c2: Positive = 1.0  # pull towards the leader
    mutation: Share = 0.5  # the share of the run during which particles mutate
    divisions: Divisions | None = None
    inflation: Share = 0.0
    leader_pressure: Pressure = 1.0
    deletion_pressure: Pressure | None = None  # None deletes from the fullest cell
    # Weights of a cell with c members: c^pressure, or exp(pressure c) as in the Yarpiz code.
    cell_weights: Literal["power", "exponential"] = "power"
    damping: Share = 1.0  # the inertia's factor from one generation to the next
    at_bound: Literal["rebound", "clip"] = "rebound"  # whether the velocity turns round there
    mutation_schedule: Literal["coello", "yarpiz"] = "coello"
    # Yarpiz's code tests the swarm for dominance only once, so only its first front is archived.
    contributors: Literal["all", "first_front"] = "all"

    def start(self, population: Population) -> None:
        self.cells_a_side = self.divisions or usual_divisions(population.F.shape[1])
        super().start(population)
        self.personal_best = population.take(np.arange(len(population)))
        self.velocity = np.zeros_like(population.X)
        if self.contributors == "first_front":
            self.contributing = non_dominated(population.F, population.CV, False)

    def step(self, t: int) -> Step:
        stream, best = self.stream, self.personal_best
        cell = grid_cells(self.archive.F, self.cells_a_side, self.inflation)
        exponential = self.cell_weights == "exponential"
        leaders = draw_leaders(stream, cell, self.pop_size, self.leader_pressure, exponential)
        moved = yield fly(
            stream,
            self.population.X,
            self.velocity,
            best.X,
            self.archive.X.take(leaders, 0),
            self.xl,
            self.xu,
            (self.inertia * self.damping ** (t - 2), self.c1, self.c2),
            self.mutation_at(t),
            self.at_bound == "rebound",
        )
        remember(stream, best.X, best.F, best.CV, moved.X, moved.F, moved.CV)
        self.accept(moved if self.contributors == "all" else moved.take(self.contributing))
        self.population = moved

    def mutation_at(self, t: int) -> tuple[float, float]:
        """A particle's chance to mutate, and how far it may then move, as a share of the range."""
        if not self.mutation:
            return 0.0, 0.0
        if self.mutation_schedule == "yarpiz":
            chance = (1 - (t - 2) / max(self.generations - 2, 1)) ** (1 / self.mutation)
            return chance, chance
        chance = max(1 - (t - 1) / (self.mutation * self.generations), 0.0) ** 1.5
        return chance, chance / 2

    def archived(self, members: Population) -> Population:
        pressure = FULLEST if self.deletion_pressure is None else self.deletion_pressure
        grid = self.cells_a_side, self.inflation, pressure, self.cell_weights == "exponential"
        return grid_archive(self.stream, members, self.capacity, *grid)


@kernel
def fly(
    stream: Stream,
    X: Floats,
    V: Floats,
    personal: Floats,
    leaders: Floats,
    xl: Floats,
    xu: Floats,
    weights: tuple[float, float, float],
    mutation: tuple[float, float],
    rebound: bool,
) -> Floats:
    """New positions; the velocities `V` change in place."""
    inertia, c1, c2 = weights
    chance, share = mutation
    moved = np.empty(X.shape)
    for i in range(len(X)):
        for j in range(len(xl)):
            x = X[i, j]
            v = inertia * V[i, j] + c1 * uniform(stream) * (personal[i, j] - x)
            v += c2 * uniform(stream) * (leaders[i, j] - x)
            moved[i, j] = clip(x + v, xl[j], xu[j])
            V[i, j] = -v if rebound and moved[i, j] != x + v else v
        if uniform(stream) < chance:
            j = below(stream, len(xl))
            x, reach = moved[i, j], share * (xu[j] - xl[j])
            moved[i, j] = between(stream, max(x - reach, xl[j]), min(x + reach, xu[j]))
    return moved


@kernel
def remember(
    stream: Stream, X: Floats, F: Floats, CV: Floats, new_X: Floats, new_F: Floats, new_CV: Floats
) -> None:
    """Update the personal bests in place: the dominating one of each pair, or either by a coin."""
    for i in range(len(F)):
        if not dominates(F[i], CV[i], new_F[i], new_CV[i]) and (
            dominates(new_F[i], new_CV[i], F[i], CV[i]) or uniform(stream) < 0.5
        ):
            copy_into(X[i], new_X[i])
            copy_into(F[i], new_F[i])
            CV[i] = new_CV[i]
