"""Calling a user's simulator by its variables' names.

Workers import this file, so it must not import numba.
"""

import dataclasses
import numbers
from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from swarmfront.support.calls import note_point

_PLAIN = frozenset({float, int, str, bool, type(None)})


class Simulator(NamedTuple):
    function: Callable[..., Any]
    names: list[str]
    integers: list[str]
    choices: dict[str, list[Any]]

    def arguments(self, point: list[float]) -> dict[str, Any]:
        values: dict[str, Any] = dict(zip(self.names, point))
        for name in self.integers:
            values[name] = int(values[name])
        for name, options in self.choices.items():
            values[name] = options[int(values[name])]
        return values

    def __call__(self, X: NDArray[np.float64]) -> list[Any]:
        returned = []
        for point in X.tolist():
            arguments = self.arguments(point)
            try:
                returned.append(named_outputs(self.function(**arguments)))
            except BaseException as error:
                note_point(error, in_words(arguments))
                raise
        return returned


def in_words(arguments: dict[str, Any]) -> str:
    return ", ".join(f"{name}={value!r}" for name, value in arguments.items())


def named_outputs(returned: Any) -> Any:
    """A new dict of numbers and texts. What has no names becomes one number or text."""
    if type(returned) is not dict:
        if dataclasses.is_dataclass(returned) and not isinstance(returned, type):
            returned = {f.name: getattr(returned, f.name) for f in dataclasses.fields(returned)}
        elif hasattr(returned, "_asdict"):
            returned = returned._asdict()
        elif not hasattr(returned, "items"):
            return _plain(returned)
    return {str(k): v if type(v) in _PLAIN else _plain(v) for k, v in returned.items()}


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.item() if value.size == 1 else value.tolist()
    if type(value) in _PLAIN:
        return value
    if isinstance(value, numbers.Real | Decimal):
        return float(value)
    if getattr(value, "shape", None) == () and hasattr(value, "item"):  # another library's scalar
        return _plain(value.item())
    return str(value)
