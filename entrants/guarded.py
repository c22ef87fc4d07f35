"""pymoo 0.6.2's AGE-MOEA-II divides by zero on some degenerate fronts."""

import from_pymoo

from swarmfront.engine.base import Step
from swarmfront.operators.population import Population


class AGEMOEA2(from_pymoo.AGEMOEA2):
    """Where its survival fails, NSGA-II's stands in for one generation, so that no run is lost."""

    def step(self, t: int) -> Step:
        try:
            yield from super().step(t)
        except ZeroDivisionError:
            theirs = self.theirs
            members = type(theirs.pop).merge(theirs.pop, theirs.off)
            X, F, CV = members.get("X", "F", "CV")
            best = Population(X, F, CV.flatten()).best(self.pop_size)
            places = list(range(len(best)))  # they stand best first, which its tournaments read
            theirs.pop = type(members).new(X=best.X, rank=places, crowding=[0.0] * len(best))
            self._fill(theirs.pop, best)
