"""NSGA-II: Deb, Pratap, Agarwal and Meyarivan, IEEE Trans. Evol. Comput. 6(2), 2002."""

import numpy as np

from swarmfront.algorithms.shared.genetic import Genetic
from swarmfront.engine.base import Step
from swarmfront.engine.options import Share
from swarmfront.engine.registry import listed
from swarmfront.operators.population import Population
from swarmfront.operators.variation import tournament


@listed("NSGA-II", "#0072B2", "s")
class NSGA2(Genetic):
    """Elitist genetic algorithm that sorts by non-dominated rank and crowding distance."""

    crossover_probability: Share = 0.9

    def start(self, population: Population) -> None:
        self.population = population.best(self.pop_size)
        # The population stays sorted, so comparing places is the crowded comparison.
        self.places = np.arange(self.pop_size, dtype=float)

    def step(self, t: int) -> Step:
        parents = tournament(self.stream, self.places)
        children = yield self.children_of(parents)
        self.population = (self.population + children).best(self.pop_size)
