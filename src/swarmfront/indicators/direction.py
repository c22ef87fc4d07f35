"""Which of two scores is the better one."""

from enum import Enum

import numpy as np
from numpy.typing import ArrayLike

from swarmfront.support.jit import Floats


class Direction(Enum):
    SMALLER = "smaller is better"
    LARGER = "larger is better"
    # Some forms of maximum spread exceed the perfect 1 for a front far from the true one.
    NEARER_TO_ONE = "nearer to 1 is better"

    def loss(self, scores: ArrayLike) -> Floats:
        """Return the scores so that smaller is better. An undefined score is the worst."""
        values = np.asarray(scores, dtype=float)

        if self is Direction.LARGER:
            values = -values
        elif self is Direction.NEARER_TO_ONE:
            # This is |1 - score| - 1, written so that small scores keep all their digits.
            values = np.where(values > 1, values - 2, -values)

        return np.where(np.isnan(values), np.inf, values)

    def is_better(self, score: float, other: float, factor: float = 1.0) -> bool:
        """Return whether `score` beats `other` by more than `factor`, which is 1 or more."""
        own_loss = float(self.loss(score))
        other_loss = float(self.loss(other))

        if own_loss >= 0:
            return own_loss * factor < other_loss
        return own_loss < min(other_loss, other_loss * factor)

    def best(self, scores: Floats) -> Floats:
        """Return the best score along the last axis."""
        return _picked(scores, self.loss(scores).argmin(axis=-1))

    def worst(self, scores: Floats) -> Floats:
        """Return the worst score along the last axis."""
        return _picked(scores, self.loss(scores).argmax(axis=-1))


def _picked(scores: Floats, places: ArrayLike) -> Floats:
    return np.take_along_axis(scores, np.expand_dims(places, -1), axis=-1)[..., 0]
