"""What the engine offers an algorithm that sets itself up for its task."""

from typing import Any

from swarmfront.engine.base import Algorithm
from swarmfront.operators.population import Population
from swarmfront.problems.base import Problem


class Learner(Algorithm):
    """It sees the task and every evaluation. Its result is the front of all that was evaluated."""

    @classmethod
    def population_for(cls, problem: Problem, evaluations: int | None) -> int:
        """In place of a `pop_size` that the call leaves open."""
        raise NotImplementedError

    def meet(self, problem: Problem, evaluations: int) -> None:
        """Before the first evaluation, when the number of objectives may still be unknown."""
        raise NotImplementedError

    def recall(self, evaluated: Population) -> None:
        """Before a new `start`: what a log holds, and what this run has evaluated."""
        raise NotImplementedError

    def picked(self) -> dict[str, Any]:
        """For the result's settings."""
        raise NotImplementedError
