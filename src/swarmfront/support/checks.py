"""Argument checks whose messages name the argument, what it may be and what was received."""

import difflib
import inspect
import numbers
import warnings
from collections.abc import Iterable
from typing import Any

# Far above real use; beyond them a typing slip would exhaust memory before it gave an error.
MAX_POPULATION = 20_000
MAX_OBJECTIVES = 100
MAX_VARIABLES = 100_000
MAX_GENES = 100_000_000
MAX_DIRECTIONS = 20_000
MAX_FRONT_POINTS = 1_000_000


def warn(message: str) -> None:
    """A warning that points to the user's line, however deep in the package it arises."""
    frame, level, ours = inspect.currentframe(), 1, (__name__.partition(".")[0], "contextlib")
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ours:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RuntimeWarning, level)


def unknown(kind: str, name: object, valid: Iterable[str]) -> ValueError:
    """The error for a misspelt name, with the nearest valid one."""
    names = sorted(valid)
    nearest = difflib.get_close_matches(str(name).lower(), names, n=1, cutoff=0.5)
    hint = f"did you mean {nearest[0]!r}?" if nearest else f"choose from: {', '.join(names)}"
    return ValueError(f"unknown {kind} {name!r}; {hint if names else 'there are none'}")


def one_of(kind: str, name: Any, valid: Iterable[str]) -> str:
    names = list(valid)
    if not isinstance(name, str) or name not in names:
        raise unknown(kind, name, names)
    return name


def known_keys(kind: str, given: Iterable[str], valid: Iterable[str]) -> None:
    """Refuse the first of `given` that is not valid."""
    names = list(valid)
    for name in given:
        one_of(kind, name, names)


def whole(name: str, value: Any, low: float, high: float = float("inf")) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        raise TypeError(f"{name} must be a whole number, not {value!r}")
    _within(name, value, low, high)
    return int(value)


def real(name: str, value: Any, low: float, high: float = float("inf")) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a number, not {value!r}")
    _within(name, value, low, high)
    return float(value)


def _within(name: str, value: Any, low: float, high: float) -> None:
    if not low <= value <= high or abs(value) == float("inf"):
        allowed = f"at least {low:,}" if high == float("inf") else f"from {low:,} to {high:,}"
        raise ValueError(f"{name} must be {allowed}, not {value}")
