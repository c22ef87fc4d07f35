"""The multi-objective salp swarm: Mirjalili et al., Adv. Eng. Softw. 114, 2017, as coded."""

import math

import numpy as np

from swarmfront.algorithms.shared.archived import Niched
from swarmfront.engine.base import Step
from swarmfront.engine.registry import listed
from swarmfront.operators.archive import lonely_member
from swarmfront.operators.draws import Stream, bits, fraction, sign_of
from swarmfront.operators.variation import clip
from swarmfront.support.jit import Floats, kernel


@listed("MSSA", "#6699CC", "d")
class MSSA(Niched):
    """A chain of salps whose front half scatters around one archive member."""

    def step(self, t: int) -> Step:
        food = self.archive.X[lonely_member(self.stream, self.archive.F)]
        c1 = 2 * math.exp(-((4 * (t - 1) / self.generations) ** 2))
        self.accept((yield swim(self.stream, self.population.X, food, c1, self.xl, self.xu)))


@kernel
def swim(stream: Stream, X: Floats, food: Floats, c1: float, xl: Floats, xu: Floats) -> Floats:
    moved = np.empty(X.shape)
    for i in range(len(X)):
        for j in range(len(xl)):
            if i < len(X) // 2:
                word = bits(stream)
                x = food[j] + sign_of(word, 0) * c1 * ((xu[j] - xl[j]) * fraction(word) + xl[j])
            else:
                x = (X[i, j] + moved[i - 1, j]) / 2
            moved[i, j] = clip(x, xl[j], xu[j])
    return moved
