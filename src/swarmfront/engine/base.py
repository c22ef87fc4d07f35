"""What the driver expects of an algorithm."""

from collections.abc import Generator
from typing import Any, ClassVar, NamedTuple

import numpy as np

from swarmfront.engine.options import checked_options
from swarmfront.operators.draws import Stream
from swarmfront.operators.population import Population
from swarmfront.problems.base import Problem
from swarmfront.support.jit import Floats


class Spent(NamedTuple):
    """Evaluations that a step made by itself."""

    evaluations: int
    failures: int


# A step yields positions and receives them evaluated, or reports what it has spent.
Step = Generator[Floats | Spent, Population, None]


class Algorithm:
    """Subclass this and write `step`; annotated class attributes with a default are options.

    The driver sets the attributes below before `start`. Keep all state in attributes, as arrays,
    numbers or populations, so that a checkpoint can hold it.
    """

    minimum_population: ClassVar[int] = 2
    # For an option whose default has changed, or is not what happened before it existed: the value
    # under which an older checkpoint resumes.
    former_defaults: ClassVar[dict[str, Any]] = {}

    xl: Floats
    xu: Floats
    pop_size: int
    generations: int
    rng: np.random.Generator  # for NumPy code
    stream: Stream  # for kernels
    population: Population
    evaluable: Problem | None  # None where every point must pass through the driver
    in_parallel: bool  # whether several workers wait for points

    def __init__(self, **options: Any) -> None:
        vars(self).update(checked_options(type(self), options))

    def size(self, pop_size: int, n_obj: int) -> int:
        """The population that the algorithm will really use."""
        return pop_size

    def start(self, population: Population) -> None:
        """Receive generation 1, drawn uniformly from the box."""
        self.population = population

    def step(self, t: int) -> Step:
        """Make generation t = 2 … `generations`, with at most `pop_size` evaluations."""
        raise NotImplementedError(f"{type(self).__name__} must define step(self, t)")

    def candidates(self) -> Population:
        """The members whose first front is the result."""
        return self.population

    def returns_duplicates(self) -> bool:
        return False
