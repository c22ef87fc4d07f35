"""pymoo problems, accepted by their attributes so that pymoo need not be installed."""

import inspect
import traceback
import warnings
from typing import Any

import numpy as np

from swarmfront.problems import get_problem
from swarmfront.problems.base import Problem, violation
from swarmfront.support.calls import as_rows, note_point, x_in_words
from swarmfront.support.jit import Floats
from swarmfront.support.syntax import digest

EQUALITY_TOLERANCE = 1e-4  # pymoo's convention
_VARIABLES = {"Real": float, "Integer": int, "Binary": bool}  # pymoo's classes


class PymooProblem(Problem):
    def __init__(self, original: Any) -> None:
        self.name, self._original = type(original).__name__, original
        self._named: dict[str, Any] = getattr(original, "vars", None) or {}
        if self._named:
            self._kinds = [self._kind_of(*entry) for entry in self._named.items()]
            pairs = zip(self._kinds, self._named.values())
            xl, xu = zip(*((0, 1) if kind is bool else v.bounds for kind, v in pairs))
        else:
            code = np.dtype(getattr(original, "vtype", None) or float).kind
            kind = {"b": bool, "i": int, "u": int}.get(code, float)
            self._kinds, xl, xu = [kind] * original.n_var, original.xl, original.xu
            if kind is bool:
                xl = np.zeros(original.n_var) if xl is None else xl
                xu = np.ones(original.n_var) if xu is None else xu
        if xl is None or xu is None or None in (*np.ravel(xl), *np.ravel(xu)):
            raise ValueError(f"{self.name} needs bounds xl and xu on every variable")
        integers = [j for j, kind in enumerate(self._kinds) if kind is not float]
        super().__init__(None, xl, xu, n_obj=original.n_obj, integers=integers)

    def _kind_of(self, name: str, variable: Any) -> type:
        if type(variable).__name__ not in _VARIABLES:
            raise ValueError(
                f"{self.name}'s variable {name!r} is a {type(variable).__name__}; "
                "only Real, Integer and Binary ones can be searched"
            )
        return _VARIABLES[type(variable).__name__]

    @property
    def has_constraints(self) -> bool:
        return bool(self._original.n_ieq_constr or getattr(self._original, "n_eq_constr", 0))

    @property
    def is_batched(self) -> bool:
        runner = type(getattr(self._original, "elementwise_runner", None)).__name__
        is_a_loop = runner == "LoopedElementwiseEvaluation"
        return not (getattr(self._original, "elementwise", False) and is_a_loop)

    def arguments(self) -> dict[str, Any]:
        """The numbers and texts that it keeps under the names of its constructors' arguments."""
        kinds = (kind for kind in type(self._original).__mro__ if "__init__" in vars(kind))
        names = {
            name for kind in kinds for name in inspect.signature(vars(kind)["__init__"]).parameters
        }
        found: dict[str, Any] = {}
        for name in sorted(names - {"xl", "xu"}):
            value = getattr(self._original, name, None)
            if isinstance(value, int | float | str):
                found[name] = value
            elif isinstance(value, np.ndarray) and value.dtype.kind in "fiub":
                found[name] = digest(value.tobytes())
        return found

    def own_violation(self, X: Floats, is_told: bool) -> Floats:
        if self.has_constraints and not is_told:
            raise ValueError(f"{self.name} has constraints, so give their values: tell(F, G)")
        return np.zeros(len(X))

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        if self._named:
            rows = ((kind(value) for kind, value in zip(self._kinds, x)) for x in X)
            points = np.array([dict(zip(self._named, row)) for row in rows])
        else:
            points = X.astype(self._kinds[0] if self._kinds else float)
        try:
            values = self._original.evaluate(
                points, return_values_of=["F", "G", "H"], return_as_dictionary=True
            )
        except Exception as error:
            for frame, _ in traceback.walk_tb(error.__traceback__):
                # Where pymoo loops over the points, its frame still holds the one.
                if frame.f_code.co_qualname == "ElementwiseEvaluationFunction.__call__":
                    note_point(error, x_in_words(frame.f_locals.get("x")))
            raise
        F, G, H = (as_rows(key, values[key], len(X)) for key in "FGH")
        return self.counted(F, self.name), violation(G) + violation(np.abs(H) - EQUALITY_TOLERANCE)

    def pareto_front(self, n_points: int | None = None) -> Floats | None:
        """pymoo's own, at the size that it chooses."""
        try:
            front = self._original.pareto_front()
        except Exception as error:  # some need arguments, and some a download
            warnings.warn(f"{self.name}.pareto_front() gave no front: {error}", stacklevel=2)
            return None
        return None if front is None else np.array(front, dtype=float, ndmin=2)


def as_problem(given: Any) -> Problem:
    if isinstance(given, Problem):
        return given
    if isinstance(given, str):
        return get_problem(given)
    if all(hasattr(given, name) for name in ("evaluate", "n_obj", "n_ieq_constr", "xl", "xu")):
        return PymooProblem(given)
    raise TypeError(f"problem must be a Problem, a pymoo problem or a name, not {given!r}")
