"""A design as a `Problem`. scripts/make_design_fronts.py computes the reference sets."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from swarmfront.problems.base import Problem
from swarmfront.problems.designs.formulas import assess
from swarmfront.support.checks import MAX_FRONT_POINTS, known_keys, whole
from swarmfront.support.jit import Floats

SUITE, FRONTS = Path(__file__).with_name("suite.json"), Path(__file__).with_name("fronts")
# The design behind each constrained problem.
CONSTRAINED = {"cre21": 31, "cre22": 32, "cre23": 33, "cre24": 35, "cre25": 36}
CONSTRAINED |= {"cre31": 41, "cre32": 42, "cre51": 61}


@cache
def _suite() -> dict[str, Any]:
    return json.loads(SUITE.read_bytes())


class Design(Problem):
    is_built_in = True

    def __init__(self, name: str) -> None:
        self.name, self._constrained = name, name in CONSTRAINED
        self._number = CONSTRAINED.get(name) or int(name[2:])
        self._facts = _suite()[f"re{self._number}"]
        self.data_files = (SUITE,)
        super().__init__(None, self._facts["xl"], self._facts["xu"], n_obj=int(name[-2]))

    @property
    def has_constraints(self) -> bool:
        return self._constrained

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        return assess(self._number, X, self.n_obj, self._constrained)

    def pareto_front(self, n_points: int | None = None) -> Floats:
        """The best that we found; never more points than are stored."""
        X = np.loadtxt(FRONTS / f"{self.name}.csv", delimiter=",", ndmin=2)
        wanted = len(X) if n_points is None else whole("n_points", n_points, 2, MAX_FRONT_POINTS)
        return self.evaluate(X[:wanted])  # the file's order keeps any first part well spread

    def ideal_and_nadir(self, reference: Floats) -> tuple[Floats, Floats]:
        if self._constrained:
            return super().ideal_and_nadir(reference)
        return np.array(self._facts["ideal"]), np.array(self._facts["nadir"])


def build(
    name: str, n_obj: int | None, n_var: int | None, transform: str | None, **others: Any
) -> Problem:
    known_keys("argument", others, [])
    design = Design(name)
    if transform or n_obj not in (None, design.n_obj) or n_var not in (None, design.n_var):
        raise ValueError(
            f"{name} has {design.n_obj} objectives and {design.n_var} variables, "
            "and takes no transform"
        )
    return design
