"""Three of pymoo's methods (Blank and Deb, 2020), with every default but the population."""

from typing import Any, ClassVar

import numpy as np
import pymoo.core.population
from entrant import WORST_VIOLATION, Entrant
from pymoo.algorithms.moo import age2, gde3, sms
from pymoo.core.evaluator import Evaluator
from pymoo.core.problem import Problem
from pymoo.core.termination import NoTermination
from pymoo.problems.static import StaticProblem

from swarmfront.engine.base import Step
from swarmfront.operators.population import Population


class FromPymoo(Entrant):
    method: ClassVar[Any]

    def start(self, population: Population) -> None:
        n_var, n_obj = len(self.xl), population.F.shape[1]
        # pymoo's selection sees constraints only as their summed violation, as ours does.
        self.problem = Problem(n_var, n_obj, n_ieq_constr=1, xl=self.xl, xu=self.xu)
        first = pymoo.core.population.Population.new(X=population.X)
        self._fill(first, population)
        self.theirs = self.method(pop_size=self.pop_size, sampling=first)
        self.theirs.setup(self.problem, termination=NoTermination(), seed=self.own_seed())
        self.theirs.tell(self.theirs.ask())

    def step(self, t: int) -> Step:
        children = self.theirs.ask()
        if children is None:  # it can make nothing new
            return
        self._fill(children, (yield children.get("X")))
        self.theirs.tell(children)

    def _fill(self, theirs: Any, told: Population) -> None:
        G = np.minimum(told.CV, WORST_VIOLATION)[:, None]
        Evaluator().eval(StaticProblem(self.problem, F=told.F, G=G), theirs)


class SMSEMOA(FromPymoo):
    method = sms.SMSEMOA


class GDE3(FromPymoo):
    method = gde3.GDE3


class AGEMOEA2(FromPymoo):
    method = age2.AGEMOEA2
