"""What the engine expects of an algorithm."""

from collections.abc import Generator, Iterable
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import numpy as np

from swarmfront.engine.options import checked_options, declared_options
from swarmfront.operators.draws import Stream
from swarmfront.operators.population import Population
from swarmfront.support.jit import Floats


@dataclass(slots=True)
class Batch:
    """Points in the problem's units, with minimised objectives."""

    members: Population
    failures: int
    outputs: Floats | None = None  # in the user's sign, a column for each of `output_names`

    def copy(self) -> "Batch":
        """Since an algorithm may change what it is told."""
        return Batch(self.members.take(np.arange(len(self.members))), self.failures, self.outputs)


class Spent(NamedTuple):
    """Evaluations that a compiled step made by itself."""

    evaluations: int
    failures: int


class Turns(NamedTuple):
    """A kernel that pauses with a point in `x`, and expects its values in `told`."""

    turns: Iterable[int]
    evaluations: int
    x: Floats
    told: Floats  # the objectives in the user's sign, then the violation
    signs: Floats  # which the evaluator fills in
    failures: Floats  # one number, which the kernel raises


class Pace(NamedTuple):
    """How a run can serve an algorithm that would rather have each value at once."""

    in_parallel: bool = False  # several workers wait for points
    in_turns: bool = False  # it may yield `Turns`
    benchmark: tuple[int, Floats] | None = None  # it may call `evaluate_one`, and yield `Spent`


# A step yields positions and receives them evaluated.
Step = Generator[Floats | Spent | Turns, Population, None]


class Algorithm:
    """Subclass this and write `step`; annotated class attributes with a default are options.

    The engine sets the attributes below before `start`. Keep all state in attributes, as arrays,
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
    evaluation_pace: Pace

    def __init__(self, **options: Any) -> None:
        vars(self).update(checked_options(type(self), options))

    def renewed(self) -> "Algorithm":
        """With the same options, box and streams, but not yet started."""
        fresh = type(self)()
        for name in (*declared_options(type(self)), "xl", "xu", "rng", "stream", "evaluation_pace"):
            setattr(fresh, name, getattr(self, name))
        return fresh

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
