"""The three suites behind one compiled entry point, which MOEA/D can call child by child."""

from types import ModuleType
from typing import Any

import numpy as np

from swarmfront.problems import dtlz, imop, zdt
from swarmfront.problems.base import Problem
from swarmfront.problems.transforms import TRANSFORMS, restore, transformed
from swarmfront.support.checks import (
    MAX_FRONT_POINTS,
    MAX_OBJECTIVES,
    MAX_VARIABLES,
    known_keys,
    one_of,
    whole,
)
from swarmfront.support.jit import Floats, helper, kernel

_SUITES = {"zdt": zdt, "dtlz": dtlz, "imop": imop}
BENCHMARKS = tuple(f"{name}{number}" for name, suite in _SUITES.items() for number in suite.NUMBERS)
REFERENCE_POINTS = 10_000


class Benchmark(Problem):
    scored_in_own_range = False
    is_built_in = True

    def __init__(
        self,
        name: str,
        n_obj: int | None,
        n_var: int | None,
        transform: str | None,
        unit_box: bool = False,
    ) -> None:
        self.name = name
        self._suite_name, self._number = name[:-1], int(name[-1])
        if n_obj is not None:
            n_obj = whole("n_obj", n_obj, 2, MAX_OBJECTIVES)
        if transform is not None:
            one_of("transform", transform, TRANSFORMS)
        layout = self._suite.layout(self._number, n_obj)
        if unit_box:  # as some codes have ZDT4
            layout = layout._replace(distance_bounds=(0.0, 1.0))
        if n_obj not in (None, layout.n_obj):
            raise ValueError(f"{name} has {layout.n_obj} objectives, not {n_obj}")
        n_var = layout.n_var if n_var is None else n_var
        n_var = whole(f"n_var of {name}", n_var, layout.n_position + 1, MAX_VARIABLES)
        xl, xu = np.zeros(n_var), np.ones(n_var)
        xl[layout.n_position :], xu[layout.n_position :] = layout.distance_bounds
        xl, xu, self.mapping = transformed(transform, name, layout, xl, xu)
        super().__init__(None, xl, xu, n_obj=layout.n_obj)
        self.code = 10 * list(_SUITES).index(self._suite_name) + self._number
        self.compiled, self._transform = (self.code, self.mapping), transform

    def arguments(self) -> dict[str, Any]:
        return {"n_obj": self.n_obj, "transform": self._transform}

    @property
    def _suite(self) -> ModuleType:
        """Not stored, since a module cannot be pickled for another process."""
        return _SUITES[self._suite_name]

    def pareto_front(self, n_points: int | None = None) -> Floats:
        n_points = REFERENCE_POINTS if n_points is None else n_points
        n_points = whole("n_points", n_points, max(10, self.n_obj), MAX_FRONT_POINTS)
        return np.ascontiguousarray(self._suite.front(self._number, self.n_obj, n_points))

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        return _evaluate_all(self.code, self.mapping, X, self.n_obj), np.zeros(len(X))


def build(
    name: str, n_obj: int | None, n_var: int | None, transform: str | None, **others: Any
) -> Problem:
    known_keys("argument", others, ["n_obj", "n_var", "transform", "unit_box"])
    return Benchmark(name, n_obj, n_var, transform, **others)


@helper
def evaluate_one(code: int, mapping: Floats, x: Floats, scratch: Floats, f: Floats) -> None:
    if len(mapping):
        restore(mapping, x, scratch)
        x = scratch
    if code < 10:
        zdt.objectives(code, x, f)
    elif code < 20:
        dtlz.objectives(code - 10, x, f)
    else:
        imop.objectives(code - 20, x, f)


@kernel
def _evaluate_all(code: int, mapping: Floats, X: Floats, n_obj: int) -> Floats:
    F, scratch = np.empty((len(X), n_obj)), np.empty(X.shape[1])
    for i in range(len(X)):
        evaluate_one(code, mapping, X[i], scratch, F[i])
    return F
