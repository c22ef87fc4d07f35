"""The options that the four genetic rivals share."""

from swarmfront.engine.base import Algorithm
from swarmfront.engine.options import Positive, Share
from swarmfront.operators.variation import breed
from swarmfront.support.jit import Floats, Ints


class Genetic(Algorithm):
    crossover_probability: Share = 1.0  # per pair
    crossover_eta: Positive = 20.0
    mutation_probability: Share = 1.0  # per child
    mutation_rate: Share | None = None  # per variable of a mutated child; None is 1 / n_var
    mutation_eta: Positive = 20.0

    def rates(self) -> tuple[float, float, float, float, float]:
        per_gene = 1 / len(self.xl) if self.mutation_rate is None else self.mutation_rate
        crossover = self.crossover_probability, self.crossover_eta
        return *crossover, self.mutation_probability, per_gene, self.mutation_eta

    def children_of(self, parents: Ints) -> Floats:
        return breed(self.stream, self.population.X, parents, self.xl, self.xu, *self.rates())
