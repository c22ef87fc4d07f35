"""What `auto` picks for a task. The numbers were set on the audit's problems, with pilot seeds."""

import math
from typing import NamedTuple

SMALL_BUDGET, MEDIUM_BUDGET = 300, 1000
MOST_MODELLED_GENES = 200  # a model of 150 points says little about more


class Effort(NamedTuple):
    """How much thought a point gets. The dearer an evaluation, the smaller is the budget."""

    population: int
    batch: int
    load: float  # that such a batch can bear within the time allowed for a point
    unscreened: float  # the share of children that no model judges, in case it misleads
    remembered: int  # points for the models
    training: int  # steps of Rprop for each batch
    rounds: int  # of candidates, each bred from the best before
    candidates: int


def effort_for(evaluations: int) -> Effort:
    if evaluations <= SMALL_BUDGET:
        return Effort(20, 5, 6, 0.2, 150, 2, 2, 150)
    if evaluations <= MEDIUM_BUDGET:
        return Effort(40, 10, 6, 0.3, 150, 2, 2, 150)
    return Effort(100, 50, 2.9, 0.5, 100, 1, 1, 200)


def batch_for(evaluations: int, genes: int, models: int) -> tuple[int, bool]:
    """The points to ask at once, and whether they are screened. Dearer models serve more."""
    effort = effort_for(evaluations)
    batch = effort.batch * math.ceil(models * (1 + genes / 50) / effort.load)
    if genes > MOST_MODELLED_GENES or batch > effort.population:
        return effort.batch, False
    return batch, True
