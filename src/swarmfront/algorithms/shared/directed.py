"""What the algorithms that follow reference directions share."""

from typing import Annotated

import numpy as np

from swarmfront.engine.base import Algorithm
from swarmfront.engine.options import Range
from swarmfront.operators.directions import lattice_size, layered, layers_within
from swarmfront.support.checks import MAX_DIRECTIONS, whole
from swarmfront.support.jit import Floats


class Directed(Algorithm):
    # By default, the largest lattice that the population can serve.
    divisions: Annotated[int, Range(1, MAX_DIRECTIONS)] | None = None
    inner_divisions: Annotated[int, Range(0, MAX_DIRECTIONS)] = 0

    def size(self, pop_size: int, n_obj: int) -> int:
        """One member for each direction."""
        count = sum(lattice_size(n_obj, layer) for layer in self._layers(pop_size, n_obj))
        whole("the number of reference directions", count, 1, MAX_DIRECTIONS)
        if count > pop_size:
            raise ValueError(
                f"{count} reference directions need pop_size >= {count}, not {pop_size}"
            )
        return count

    def lattice(self, n_obj: int) -> Floats:
        return layered(n_obj, *self._layers(self.pop_size, n_obj))

    def forget_scales(self, n_obj: int) -> None:
        """Start the memory that `normalise` keeps."""
        self.ideal, self.extremes = np.full(n_obj, np.inf), np.full((n_obj, n_obj), np.inf)

    def _layers(self, pop_size: int, n_obj: int) -> tuple[int, int]:
        if self.divisions:
            return self.divisions, self.inner_divisions
        if self.inner_divisions:
            raise ValueError("inner_divisions needs divisions as well")
        return layers_within(n_obj, pop_size)
