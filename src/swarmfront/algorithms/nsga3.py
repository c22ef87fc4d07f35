"""NSGA-III: Deb and Jain, IEEE Trans. Evol. Comput. 18(4), 2014."""

import numpy as np

from swarmfront.algorithms.shared.directed import Directed
from swarmfront.algorithms.shared.genetic import Genetic
from swarmfront.engine.base import Step
from swarmfront.engine.options import Positive
from swarmfront.engine.registry import listed
from swarmfront.operators.directions import unit
from swarmfront.operators.dominance import leading_fronts
from swarmfront.operators.draws import Stream, below, permutation
from swarmfront.operators.niching import associate, normalise
from swarmfront.operators.population import Population
from swarmfront.operators.sorting import group_by
from swarmfront.operators.variation import tournament
from swarmfront.support.jit import Floats, Ints, kernel


@listed("NSGA-III", "#33BBEE", "P")
class NSGA3(Directed, Genetic):
    """Elitist genetic algorithm that spreads the last front over reference directions."""

    crossover_eta: Positive = 30.0

    def size(self, pop_size: int, n_obj: int) -> int:
        super().size(pop_size, n_obj)  # refuses more directions than members
        return pop_size

    def start(self, population: Population) -> None:
        self.population = population
        self.units = unit(self.lattice(population.F.shape[1]))
        self.forget_scales(population.F.shape[1])

    def step(self, t: int) -> Step:
        stream, CV = self.stream, self.population.CV
        parents = tournament(stream, CV) if np.count_nonzero(CV) else permutation(stream, len(CV))
        merged = self.population + (yield self.children_of(parents))
        kept = survivors(
            stream, merged.F, merged.CV, self.units, self.ideal, self.extremes, len(CV)
        )
        self.population = merged.take(kept)


@kernel
def survivors(
    stream: Stream, F: Floats, CV: Floats, units: Floats, ideal: Floats, extremes: Floats, size: int
) -> Ints:
    """Algorithm 1: sort, normalise, associate, and fill the niches."""
    rows, F, CV, rank = leading_fronts(F, CV, size)
    niche, distance = associate(normalise(F, CV, rank, ideal, extremes), units)
    kept = fill_niches(stream, rank, niche, distance, len(units), size)
    for p in range(size):
        kept[p] = rows[kept[p]]
    return kept


@kernel
def fill_niches(
    stream: Stream, rank: Ints, niche: Ints, distance: Floats, n_niches: int, size: int
) -> Ints:
    """Keep the earlier fronts; add from the last one to the emptiest niches (Algorithm 4)."""
    last = 0
    for front in rank:
        last = max(last, front)
    chosen, count = np.empty(size, np.int64), 0
    occupancy, waiting = np.zeros(n_niches, np.int64), np.zeros(n_niches, np.int64)
    label = np.full(len(rank), n_niches)
    for i in range(len(rank)):
        if rank[i] < last:
            chosen[count] = i
            count += 1
            occupancy[niche[i]] += 1
        else:
            label[i] = niche[i]
            waiting[niche[i]] += 1
    members, starts = group_by(np.arange(len(rank)), label)
    level = 0
    while count < size:  # each pass serves the niches that hold `level` members, in random order
        for j in permutation(stream, n_niches):
            if count < size and waiting[j] and occupancy[j] == level:
                first, end = starts[j], starts[j] + waiting[j]
                pick = first + below(stream, waiting[j])
                if level == 0:
                    for p in range(first, end):
                        pick = p if distance[members[p]] < distance[members[pick]] else pick
                chosen[count], members[pick] = members[pick], members[end - 1]
                count += 1
                occupancy[j] += 1
                waiting[j] -= 1
        level += 1
    return chosen
