"""DEAP's MO-CMA-ES (Igel, Hansen and Roth, 2007; Voß, Hansen and Igel, 2010).

DEAP leaves the first step size, the bounds and the constraints to its user. The search is in the
unit box, and a point outside it is scored at the nearest one inside, with Igel et al.'s penalty.
"""

from typing import Any

import moocore
import numpy as np
from deap import base, cma
from entrant import WORST_VIOLATION, Entrant

from swarmfront.engine.base import Step
from swarmfront.operators.population import Population
from swarmfront.support.jit import Floats

FIRST_STEP, OUTSIDE_PENALTY = 0.2, 1e-6


class Individual(list):
    fitness: Any


def least_contributor(front: list[Individual], ref: Floats) -> int:
    """The choice of DEAP's own indicator, in one call instead of one for each member."""
    F = -np.array([member.fitness.wvalues for member in front])
    return int(moocore.hv_contributions(F, ref=ref).argmin())


class MOCMAES(Entrant):
    def start(self, population: Population) -> None:
        np.random.seed(self.own_seed())  # DEAP draws from NumPy's global generator
        self.fitness = type(
            "Fitness", (base.Fitness,), {"weights": (-1.0,) * population.F.shape[1]}
        )
        self.worst, self.range = population.F.max(axis=0), np.ptp(population.F, axis=0)
        parents = list(map(Individual, (population.X - self.xl) / (self.xu - self.xl)))
        self._fill(parents, population)
        self.theirs = cma.StrategyMultiObjective(
            parents, FIRST_STEP, mu=len(parents), lambda_=len(parents), indicator=least_contributor
        )

    def step(self, t: int) -> Step:
        children = self.theirs.generate(Individual)
        X = self.xl + np.array(children) * (self.xu - self.xl)
        self._fill(children, (yield X.clip(self.xl, self.xu)))
        self.theirs.update(children)

    def _fill(self, theirs: list[Individual], told: Population) -> None:
        X, CV = np.array(theirs), np.minimum(told.CV, WORST_VIOLATION)[:, None]
        F = np.where(CV > 0, self.worst + self.range * (1 + CV), told.F)  # behind the feasible
        F += OUTSIDE_PENALTY * ((X - X.clip(0, 1)) ** 2).sum(axis=1, keepdims=True)
        for member, f in zip(theirs, F.tolist()):
            member.fitness = self.fitness(tuple(f))
