"""Random search: the floor that any optimiser must beat."""

from swarmfront.engine.base import Algorithm, Step
from swarmfront.engine.registry import listed
from swarmfront.operators.archive import first_front
from swarmfront.operators.draws import random_positions


@listed("Random", "#888888", "8")
class RandomSearch(Algorithm):
    """Uniform samples, of which the least crowded non-dominated ones are kept."""

    def step(self, t: int) -> Step:
        samples = yield random_positions(self.stream, self.pop_size, self.xl, self.xu)
        self.population = first_front(self.population + samples).best(self.pop_size)
