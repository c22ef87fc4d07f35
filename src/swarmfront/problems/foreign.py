"""pymoo problems, accepted by their attributes so that pymoo need not be installed."""

from typing import Any

import numpy as np

from swarmfront.problems import get_problem
from swarmfront.problems.base import Problem, as_rows, violation
from swarmfront.support.jit import Floats

EQUALITY_TOLERANCE = 1e-4  # pymoo's convention


class PymooProblem(Problem):
    def __init__(self, original: Any) -> None:
        self.name = type(original).__name__
        discrete = getattr(original, "vtype", None) in (int, bool)
        if discrete or getattr(original, "vars", None) or isinstance(original.xl, dict):
            raise ValueError(f"{self.name} has variables that are not continuous")
        if original.xl is None or original.xu is None:
            raise ValueError(f"{self.name} needs bounds xl and xu on every variable")
        super().__init__(None, original.xl, original.xu, n_obj=original.n_obj)
        self._original = original

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        values = self._original.evaluate(
            X.copy(), return_values_of=["F", "G", "H"], return_as_dictionary=True
        )
        F, G, H = (as_rows(key, values[key], len(X)) for key in "FGH")
        self.learn_n_obj(F.shape[1], self.name)
        return F, violation(G) + violation(np.abs(H) - EQUALITY_TOLERANCE)


def as_problem(given: Any) -> Problem:
    if isinstance(given, Problem):
        return given
    if isinstance(given, str):
        return get_problem(given)
    if all(hasattr(given, name) for name in ("evaluate", "n_obj", "n_ieq_constr", "xl", "xu")):
        return PymooProblem(given)
    raise TypeError(f"problem must be a Problem, a pymoo problem or a name, not {given!r}")
