"""A problem whose one function takes named variables and returns named outputs."""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from swarmfront.problems.base import Outputs, Problem, violation
from swarmfront.problems.variables import Choice, Integer, Real, label_of
from swarmfront.support.checks import real, unknown
from swarmfront.support.jit import Floats
from swarmfront.support.simulator import Simulator, in_words, named_outputs

Limit = tuple[float | None, float | None]


class Simulation(Problem):
    """Optimise `function`, which is called once for each point with the variables as keywords.

    function:  returns a dict of outputs; those that are not named below only go into the log
    variables: a `Real`, an `Integer` or a `Choice` for each of the function's arguments
    minimize:  the outputs to make small
    maximize:  the outputs to make large; both lists together need at least two
    limits:    for an output, the least and the most that is feasible; None leaves a side open
    """

    keeps_everything = True
    is_simulation = True

    def __init__(
        self,
        function: Callable[..., Any],
        variables: Mapping[str, Real | Integer | Choice],
        minimize: Sequence[str] = (),
        maximize: Sequence[str] = (),
        limits: Mapping[str, Limit] | None = None,
    ) -> None:
        self._variables = _checked_variables(function, variables)
        self._limits = _checked_limits(limits or {})
        low, high = _names("minimize", minimize), _names("maximize", maximize)
        self._objectives = _checked_objectives(low + high)
        self._outputs = list(dict.fromkeys([*self._objectives, *self._limits]))
        if shared := [name for name in self._outputs if name in variables]:
            raise ValueError(
                f"{shared[0]!r} names a variable and an output; return it under another name"
            )
        kinds = list(self._variables.values())
        super().__init__(
            None,
            [kind.low for kind in kinds],
            [kind.high for kind in kinds],
            maximize=[name in high for name in self._objectives],
            integers=[j for j, kind in enumerate(kinds) if not isinstance(kind, Real)],
        )
        self.name = getattr(function, "__name__", None) or "simulation"
        self.log_scaled = tuple(j for j, v in enumerate(kinds) if isinstance(v, Real) and v.log)
        self.choices = {j: v.options for j, v in enumerate(kinds) if isinstance(v, Choice)}
        names = list(self._variables)
        self._simulator = Simulator(
            function,
            names,
            [name for name, kind in self._variables.items() if isinstance(kind, Integer)],
            {names[j]: options for j, options in self.choices.items()},
        )

    @property
    def variable_names(self) -> list[str]:
        return self._simulator.names

    @property
    def objective_names(self) -> list[str]:
        return self._objectives

    @property
    def output_names(self) -> list[str]:
        return self._outputs

    @property
    def has_constraints(self) -> bool:
        return bool(self._limits)

    @property
    def is_batched(self) -> bool:
        return False

    @property
    def task(self) -> Simulator:
        return self._simulator

    def arguments(self) -> dict[str, Any]:
        variables = [
            [name, list(map(label_of, v.options)) if isinstance(v, Choice) else [v.low, v.high]]
            for name, v in self._variables.items()
        ]
        return {
            "variables": variables,
            "log scales": list(self.log_scaled),
            "outputs": self._outputs,
            "limits": self._limits,
        }

    def log_identity(self) -> Any:
        """The log has every output by name, and so serves other bounds, limits and directions."""
        return sorted(self._variables)

    def in_words(self, point: Floats) -> str:
        return in_words(self._simulator.arguments(point.tolist()))

    def as_asked(self, X: Floats) -> list[dict[str, Any]]:
        return list(map(self._simulator.arguments, X.tolist()))

    def as_told(self, X: Floats, F: Any, G: Any) -> Outputs:
        if G is not None:
            raise ValueError("a Simulation's limits apply to its outputs: tell(outputs) takes no G")
        if hasattr(F, "to_dict"):  # a data frame
            F = F.to_dict("records")
        if not isinstance(F, Sequence) or len(F) != len(X):
            raise ValueError(
                f"tell needs a list with a dict of outputs for each of {len(X)} points"
            )
        return self.outputs_of(list(map(named_outputs, F)))

    def assess_rows(self, X: Floats) -> tuple[Floats, Floats]:
        values = self.outputs_of(self._simulator(X)).values
        return self.assessed(np.array(values, dtype=float).reshape(len(X), len(self._outputs)))

    def outputs_of(self, raw: list[Any]) -> Outputs:
        values, further = [], []
        for returned in raw:
            if type(returned) is not dict:
                returned = self._lone_failure(returned)
            values.append([self._number(name, returned) for name in self._outputs])
            further.append({k: v for k, v in returned.items() if k not in self._outputs})
        return Outputs(values, further)

    def assessed(self, outputs: Floats) -> tuple[Floats, Floats]:
        CV = np.zeros(len(outputs))
        for name, (low, high) in self._limits.items():
            values = outputs[:, self._outputs.index(name), None]
            if low is not None:
                CV += violation(low - values)
            if high is not None:
                CV += violation(values - high)
        CV[~np.isfinite(outputs).all(axis=1)] = np.inf
        return outputs[:, : len(self._objectives)].copy(), CV

    def _lone_failure(self, returned: Any) -> dict[str, float]:
        if type(returned) is float and not math.isfinite(returned):
            return dict.fromkeys(self._outputs, math.nan)
        raise TypeError(
            f"{self.name} must return a dict with {', '.join(self._outputs)}, "
            f"not {str(returned)[:80]}"
        )

    def _number(self, name: str, returned: dict[str, Any]) -> float:
        if name not in returned:
            hint = str(unknown("output", name, returned)).partition("; ")[2]
            raise ValueError(f"{self.name} returned no output {name!r}; {hint}")
        value = returned[name]
        if type(value) is float:
            return value
        if type(value) is not int:
            raise TypeError(f"the output {name!r} must be a number, not {str(value)[:80]!r}")
        return float(value) if abs(value) < 10**300 else math.inf


def _checked_variables(function: Any, variables: Any) -> dict[str, Real | Integer | Choice]:
    if not callable(function):
        raise TypeError(f"a Simulation needs a function, not {function!r}")
    if not isinstance(variables, Mapping) or not variables:
        raise TypeError("variables must be a dict such as {'speed': sf.Real(0, 3)}")
    for name, kind in variables.items():
        if not isinstance(name, str) or not name.strip():
            raise TypeError(f"a variable's name must be text, not {name!r}")
        if not isinstance(kind, Real | Integer | Choice):
            raise TypeError(f"variable {name!r} must be a Real, Integer or Choice, not {kind!r}")
    try:
        signature = inspect.signature(function, follow_wrapped=False)
    except (TypeError, ValueError):  # compiled functions may not tell
        return dict(variables)
    try:
        signature.bind(**variables)
    except TypeError as error:
        raise TypeError(
            f"the function takes {signature}, but the variables are {', '.join(variables)}: {error}"
        ) from None
    return dict(variables)


def _names(what: str, given: Any) -> list[str]:
    names = [given] if isinstance(given, str) else given or []
    if not isinstance(names, Sequence) or not all(isinstance(name, str) for name in names):
        raise TypeError(f"{what} must be a list of outputs' names, not {given!r}")
    return list(names)


def _checked_objectives(names: list[str]) -> list[str]:
    if twice := [name for name in names if names.count(name) > 1]:
        raise ValueError(f"{twice[0]!r} stands twice in minimize and maximize")
    if len(names) < 2:
        raise ValueError(
            f"minimize and maximize must name at least 2 objectives together, not {len(names)}; "
            "for one, scipy.optimize is the better tool"
        )
    return names


def _checked_limits(limits: Any) -> dict[str, Limit]:
    if not isinstance(limits, Mapping):
        raise TypeError(f"limits must be a dict such as {{'noise': (None, 3.5)}}, not {limits!r}")
    checked: dict[str, Limit] = {}
    for name, pair in limits.items():
        if not isinstance(name, str) or not isinstance(pair, tuple | list) or len(pair) != 2:
            raise TypeError(f"the limits of {name!r} must be (least, most), not {pair!r}")
        low, high = (
            None if side in (None, open_end) else real(f"a limit of {name!r}", side, -math.inf)
            for side, open_end in zip(pair, (-math.inf, math.inf))
        )
        if low is not None and high is not None and low > high:
            raise ValueError(f"the limits of {name!r} are empty: {low} is above {high}")
        checked[name] = low, high
    return checked
