"""What the methods from other packages share. They keep their state in their own objects."""

from swarmfront import Algorithm
from swarmfront.operators.population import Population

WORST_VIOLATION = 1e30  # in place of a failed evaluation's infinity


class Entrant(Algorithm):
    """It starts from the same random population as ours do, and a study counts its evaluations."""

    def candidates(self) -> Population:
        raise ValueError(f"{type(self).__name__} needs a block with keep_everything: true")

    def own_seed(self) -> int:
        return int(self.rng.integers(2**31))
