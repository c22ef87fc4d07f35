"""The many-objective squirrel hybrid: Liu, Zhang, Wang, Zhao, Zhang and Zhang.

Equation numbers are the paper's. docs/algorithms/mashoa.md lists the readings.
"""

import math
from typing import ClassVar, Literal

import numpy as np

from swarmfront.algorithms.shared.directed import Directed
from swarmfront.algorithms.shared.gliding import migrate, season_threshold
from swarmfront.engine.base import Step
from swarmfront.engine.options import Positive, Share
from swarmfront.engine.registry import listed
from swarmfront.operators.directions import unit
from swarmfront.operators.dominance import leading_fronts
from swarmfront.operators.draws import Stream, levy_steps
from swarmfront.operators.niching import associate, normalise
from swarmfront.operators.population import Population
from swarmfront.operators.sorting import ascending, group_by
from swarmfront.operators.variation import clip, mutate_as_usual
from swarmfront.support.jit import Floats, Ints, kernel


@listed("MaSHOA", "#882255", "D")
class MaSHOA(Directed):
    """Squirrel moves in NSGA-III's frame, ranked by a joint fitness, with moving references."""

    minimum_population: ClassVar[int] = 3

    predator: Share = 0.1
    gliding: Positive = 1.0  # as printed; the original squirrel search multiplies by 1.9
    on_predator: Literal["stay", "flee"] = "stay"
    # Eq. 12 scales the Lévy step by (worst - best)₂: its norm, its coordinates, or the box instead.
    levy_scale: Literal["norm", "coordinates", "bounds"] = "norm"
    survival: Literal["niche", "global"] = "niche"  # each niche's best in turn, or one sort
    # An adjusted reference point serves the next move (NSGA-III, too, drops an empty one only
    # for the moment), the whole next generation, or the rest of the run; or none is adjusted.
    adjust: Literal["move", "generation", "run", "off"] = "move"
    # The text flies when the leaders have stalled; Algorithm 2 while they have not.
    levy_when: Literal["stalled", "moving"] = "stalled"
    mutation: bool = False  # the paper gives it to the rivals only; its reconstruction uses it

    def size(self, pop_size: int, n_obj: int) -> int:
        return max(super().size(pop_size, n_obj), self.minimum_population)

    def start(self, population: Population) -> None:
        n_obj = population.F.shape[1]
        self.units = self.lattice_units = unit(self.lattice(n_obj))
        self.forget_scales(n_obj)
        self.last_best = np.empty((0, len(self.xl)))
        self.select(population, np.zeros(self.pop_size, bool), 1)

    def step(self, t: int) -> Step:
        n, X = self.pop_size, self.population.X
        hickories, acorns = max(1, round(n / 50)), max(1, round(3 * n / 50))
        trees = hickories, acorns, self.gliding, self.predator, self.on_predator == "flee", False
        moved = migrate(self.stream, X, self.veteran, *trees, self.xl, self.xu)  # Eqs. 7-9
        gap = closest_pair(X[:hickories], self.last_best)
        if (gap < season_threshold(t, self.generations)) == (self.levy_when == "stalled"):
            levy_flight(self.stream, moved[hickories + acorns :], self.reach(X), self.xl, self.xu)
        if self.mutation:
            mutate_as_usual(self.stream, moved, self.xl, self.xu)
        self.last_best = X[:hickories]
        veteran = np.zeros(2 * n, bool)
        veteran[:n], veteran[hickories : hickories + acorns] = self.veteran, True
        self.select(self.population + (yield moved), veteran, t)

    def reach(self, X: Floats) -> Floats:
        if self.levy_scale == "bounds":
            return self.xu - self.xl
        span = X[-1] - X[0]
        return np.full(len(span), math.hypot(*span.tolist())) if self.levy_scale == "norm" else span

    def select(self, merged: Population, veteran: np.ndarray, g: int) -> None:
        """Lines 13-16 of Algorithm 1, then lines 4-9 to sort the survivors for the next move."""
        rows, F, CV, rank = leading_fronts(merged.F, merged.CV, self.pop_size)
        scaled = normalise(F, CV, rank, self.ideal, self.extremes)
        if self.adjust == "move":
            self.units = self.lattice_units
        niche, distance = associate(scaled, self.units)
        order = by_joint_fitness(scaled, CV, niche, distance, len(self.units), g)
        kept = (in_turns(order, niche, CV) if self.survival == "niche" else order)[: self.pop_size]
        scaled, niche, distance = scaled.take(kept, 0), niche.take(kept), distance.take(kept)
        if self.adjust == "generation":
            self.units = self.lattice_units
            niche, distance = associate(scaled, self.units)
        if self.adjust != "off":
            self.units = adjusted(self.units, scaled, niche, distance)
            niche, distance = associate(scaled, self.units)
        order = by_joint_fitness(scaled, CV.take(kept), niche, distance, len(self.units), g + 1)
        rows = rows.take(kept.take(order))
        self.population, self.veteran = merged.take(rows), veteran.take(rows)


@kernel
def joint_fitness(scaled: Floats, niche: Ints, distance: Floats, n_niches: int, g: int) -> Floats:
    members = np.zeros(n_niches)
    for j in niche:
        members[j] += 1
    fitness = np.empty(len(scaled))
    for i in range(len(scaled)):
        total, largest = 0.0, 0.0
        for f in scaled[i]:
            total, largest = total + f, max(largest, f)
        SE = largest**2 / total if total > 0.0 else 0.0  # Eqs. 1-2; normalised, z_min is 0
        RPAA = distance[i] * members[niche[i]] / (len(scaled) / n_niches)  # Eqs. 3-5
        JF = SE / g + g * RPAA  # Eq. 6
        fitness[i] = JF if np.inf > JF else np.inf
    return fitness


def by_joint_fitness(
    scaled: Floats, CV: Floats, niche: Ints, distance: Floats, n_niches: int, g: int
) -> Ints:
    order = ascending(joint_fitness(scaled, niche, distance, n_niches, g))
    return order.take(ascending(CV.take(order))) if np.count_nonzero(CV) else order


@kernel
def in_turns(order: Ints, niche: Ints, CV: Floats) -> Ints:
    """Reorder so that each niche's best comes before any niche's second. Infeasible come last."""
    served, turn = np.zeros(niche.max() + 1, np.int64), np.empty(len(order), np.int64)
    for i in order:
        turn[i] = served[niche[i]] if CV[i] <= 0.0 else len(order)
        served[niche[i]] += 1
    return group_by(order, turn)[0]


@kernel
def adjusted(units: Floats, scaled: Floats, niche: Ints, distance: Floats) -> Floats:
    """Move empty reference points onto the members farthest from theirs, one a niche (2.4)."""
    units = units.copy()
    occupied, has_given = np.zeros(len(units), np.bool_), np.zeros(len(units), np.bool_)
    for j in niche:
        occupied[j] = True
    nearest_first = ascending(distance)
    empty = 0
    for p in range(len(niche) - 1, -1, -1):
        while empty < len(units) and occupied[empty]:
            empty += 1
        if empty == len(units):
            break
        i, length = nearest_first[p], 0.0
        for f in scaled[i]:
            length += f * f
        if not has_given[niche[i]] and 0.0 < length < np.inf:
            for m in range(units.shape[1]):
                units[empty, m] = scaled[i, m] / math.sqrt(length)
            occupied[empty] = has_given[niche[i]] = True
    return units


@kernel
def closest_pair(best: Floats, last_best: Floats) -> float:
    """The distance penalisation constant (Eq. 10)."""
    least = np.inf
    for a in range(len(best)):
        for b in range(len(last_best)):
            squared = 0.0
            for j in range(best.shape[1]):
                squared += (best[a, j] - last_best[b, j]) ** 2
            least = min(least, squared)
    return math.sqrt(least)


@kernel
def levy_flight(stream: Stream, X: Floats, scale: Floats, xl: Floats, xu: Floats) -> None:
    levy = levy_steps(stream, X.size).reshape(X.shape)
    for i in range(len(X)):
        for j in range(len(xl)):
            X[i, j] = clip(X[i, j] + scale[j] * levy[i, j], xl[j], xu[j])  # Eq. 12
