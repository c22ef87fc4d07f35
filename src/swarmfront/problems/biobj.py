"""COCO's bbob-biobj (Brockhoff, Auger, Hansen and Tušar, 2022), through `coco-experiment`."""

from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from swarmfront.problems.base import Problem
from swarmfront.support.checks import MAX_FRONT_POINTS, known_keys, whole
from swarmfront.support.jit import Floats

DIMENSIONS = (2, 3, 5, 10, 20, 40)
INSTANCES = 15
FRONTS = Path(__file__).with_name("biobj_fronts")
REACH = 5.0  # the box in which the optima of the single objectives lie


@cache
def _function(number: int, instance: int, n_var: int) -> tuple[Any, Any]:
    """With its suite, which must stay alive. Neither can be pickled, so no problem holds them."""
    try:
        import cocoex
    except ImportError:
        raise ValueError('bbob-biobj needs coco-experiment: pip install ".[coco]"') from None
    chosen = f"dimensions: {n_var} function_indices: {number}"
    suite = cocoex.Suite("bbob-biobj", f"instances: {instance}", chosen)
    return suite, suite.get_problem(0)


class _Objectives:
    def __init__(self, *identity: int) -> None:
        self._identity = identity

    def __call__(self, x: Floats) -> Any:
        return _function(*self._identity)[1](x)


class Biobj(Problem):
    is_built_in = True

    def __init__(self, name: str, instance: int, n_var: int) -> None:
        self.name, identity = name, (int(name.removeprefix("biobj")), instance, n_var)
        self._instance = instance
        self._nadir = np.array(_function(*identity)[1].largest_fvalues_of_interest)
        super().__init__(_Objectives(*identity), [-REACH] * n_var, [REACH] * n_var, n_obj=2)

    def arguments(self) -> dict[str, Any]:
        return {"instance": self._instance}

    def pareto_front(self, n_points: int | None = None) -> Floats | None:
        """For the audit's sample, the best that scripts/make_biobj_fronts.py found."""
        path = FRONTS / f"{self.name}-{self._instance}-{self.n_var}.csv"
        if not path.is_file():
            return None
        wanted = None if n_points is None else whole("n_points", n_points, 2, MAX_FRONT_POINTS)
        return np.loadtxt(path, delimiter=",", ndmin=2)[:wanted]  # any first part is well spread

    def ideal_and_nadir(self, reference: Floats) -> tuple[Floats, Floats]:
        """COCO tells the nadir, but hides the ideal point."""
        ideal = reference.min(axis=0)
        return ideal, np.where(self._nadir > ideal, self._nadir, reference.max(axis=0))


def build(
    name: str, n_obj: int | None, n_var: int | None, transform: str | None, **others: Any
) -> Problem:
    known_keys("argument", others, ["n_var", "instance"])
    n_var = 10 if n_var is None else whole("n_var", n_var, 2)
    if transform is not None or n_obj not in (None, 2) or n_var not in DIMENSIONS:
        raise ValueError(f"{name} has 2 objectives, n_var in {DIMENSIONS}, and no transform")
    return Biobj(name, whole("instance", others.get("instance", 1), 1, INSTANCES), n_var)
