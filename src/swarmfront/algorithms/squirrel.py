"""The multi-objective squirrel search: Wang, Zhang, Liu, Zhang, Zhao and Zhang.

Equation numbers are the paper's. docs/algorithms/squirrel.md lists the readings.
"""

import math
from typing import ClassVar, Literal

import numpy as np

from swarmfront.algorithms.shared.gliding import migrate, season_threshold
from swarmfront.engine.base import Algorithm, Step
from swarmfront.engine.options import Divisions, Positive, Share
from swarmfront.engine.registry import listed
from swarmfront.operators.density import best_first
from swarmfront.operators.dominance import dominated_counts, leading_fronts, non_dominated
from swarmfront.operators.draws import Stream, coin_winners, levy_steps
from swarmfront.operators.grid import cells_in, grid_box, grid_cells, thin
from swarmfront.operators.population import Population
from swarmfront.operators.sorting import ascending, group_by
from swarmfront.operators.variation import clip, copy_into
from swarmfront.support.jit import NO, Floats, Ints, kernel


@listed("Squirrel", "#D55E00", "o")
class Squirrel(Algorithm):
    """Squirrels that glide towards the fittest, and relocate by Lévy flight in winter."""

    minimum_population: ClassVar[int] = 3

    divisions: Divisions = 10
    predator: Share = 0.1
    gliding: Positive = 1.9
    # Winter comes when the generational gap is large (as printed), small (as motivated), or never.
    winter: Literal["large_gap", "small_gap", "never"] = "large_gap"
    veterans: Literal["history", "coin"] = "history"  # who follows Eq. 7
    truncation: Literal["roulette", "crowding"] = "roulette"
    draws: Literal["squirrel", "coordinate"] = "squirrel"  # of the gliding distance

    def start(self, population: Population) -> None:
        self.population, self.veteran = population, np.zeros(self.pop_size, bool)
        self.gap = math.nan  # unknown until two generations exist

    def step(self, t: int) -> Step:
        stream, n, old = self.stream, self.pop_size, self.population
        hickories, acorns = max(1, round(0.03 * n)), max(1, round(0.09 * n))  # 3 and 9 of 100
        order = ascending(mapping_fitness(old.F, old.CV, grid_cells(old.F, self.divisions)))
        veteran = (
            self.veteran.take(order) if self.veterans == "history" else self.rng.random(n) < 0.5
        )
        trees = hickories, acorns, self.gliding, self.predator, True, self.draws == "coordinate"
        X = migrate(stream, old.X.take(order, 0), veteran, *trees, self.xl, self.xu)
        if self.is_winter(t):
            relocate(stream, X[hickories + acorns :], self.xl, self.xu)
        merged = old + (yield X)

        kept = self.survivors(merged)
        self.population = merged.take(kept)
        self.gap = generational_gap(old.F, non_dominated(old.F, old.CV, False), merged.F, kept)
        veterans = np.zeros(2 * n, bool)
        veterans[:n] = self.veteran
        veterans[order[hickories : hickories + acorns]] = True
        self.veteran = veterans.take(kept)

    def is_winter(self, t: int) -> bool:
        threshold = season_threshold(t, self.generations)  # Eq. 9
        if self.winter == "large_gap":
            return self.gap >= threshold
        return self.winter == "small_gap" and self.gap < threshold

    def survivors(self, merged: Population) -> Ints:
        if self.truncation == "crowding":
            return best_first(merged.F, merged.CV, self.pop_size)
        return spin_out(self.stream, merged.F, merged.CV, self.pop_size, self.divisions)


@kernel
def spin_out(stream: Stream, F: Floats, CV: Floats, size: int, divisions: int) -> Ints:
    """Whole fronts, then roulette deletion in the last one (section 4.9)."""
    rows, F, _, rank = leading_fronts(F, CV, size)
    members, starts = group_by(np.arange(len(rows)), rank)
    earlier = starts[-2]
    last = np.empty((len(rows) - earlier, F.shape[1]))
    for p in range(len(last)):
        copy_into(last[p], F[members[earlier + p]])
    cell = cells_in(last, grid_box(last, 0.0), divisions)
    # Eq. 14 weighs a member by its cell's density c, and so the cell by c².
    spared = thin(stream, cell, size - earlier, 2.0, NO)
    kept = np.empty(size, np.int64)
    for p in range(size):
        kept[p] = rows[members[p if p < earlier else earlier + spared[p - earlier]]]
    return kept


@kernel
def mapping_fitness(F: Floats, CV: Floats, cell: Ints) -> Floats:
    """Grid density over dominance strength (Eq. 4). Infeasible squirrels follow, by violation."""
    density, strength = np.zeros(len(F)), dominated_counts(F, CV)
    for c in cell:
        density[c] += 1
    fitness = np.empty(len(F))
    for i in range(len(F)):
        fitness[i] = density[cell[i]] / (strength[i] + 1) if CV[i] <= 0.0 else len(F) + 1 + CV[i]
    return fitness


@kernel
def generational_gap(old: Floats, front: Ints, merged: Floats, kept: Ints) -> float:
    """Eq. 8, from the old first front to the new generation. Old members lead `merged`."""
    survived = np.zeros(len(merged), np.bool_)
    for i in kept:
        survived[i] = True
    total = 0.0
    for i in front:
        if not survived[i]:
            nearest = np.inf
            for j in kept:
                squared = 0.0
                for m in range(old.shape[1]):
                    squared += (old[i, m] - merged[j, m]) ** 2
                nearest = min(nearest, squared)
            total += math.sqrt(nearest)
    return math.sqrt(total) / len(front)


@kernel
def relocate(stream: Stream, X: Floats, xl: Floats, xu: Floats) -> None:
    """Eq. 13, in place. Half of the Lévy steps are negative and end on the lower bound."""
    upward = coin_winners(stream, X.size)
    drawn, levy = levy_steps(stream, len(upward)), np.zeros(X.size)  # Eq. 10
    for p in range(len(upward)):
        levy[upward[p]] = abs(drawn[p])
    for i in range(len(X)):
        for j in range(len(xl)):
            X[i, j] = clip(xl[j] + levy[i * len(xl) + j] * (xu[j] - xl[j]), xl[j], xu[j])
