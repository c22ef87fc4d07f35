"""The kinds of a simulation's variables."""

import math
from collections.abc import Iterable, Set
from dataclasses import dataclass
from typing import Any

from swarmfront.support.checks import real, whole

MAX_CHOICES = 1000
LARGEST_INTEGER = 2**53  # beyond it, a float skips whole numbers


@dataclass(frozen=True)
class Real:
    """A number from `low` to `high`. With `log`, every factor of ten gets the same attention."""

    low: float
    high: float
    log: bool = False

    def __post_init__(self) -> None:
        for name in ("low", "high"):
            real(f"{name} of a Real", getattr(self, name), -1e300, 1e300)
        _check_order(self)
        if self.log and self.low <= 0:
            raise ValueError(f"{self} needs low > 0, since it is on a log scale")


@dataclass(frozen=True)
class Integer:
    """A whole number from `low` to `high`, both included. The function receives an `int`."""

    low: int
    high: int

    def __post_init__(self) -> None:
        for name in ("low", "high"):
            bound = getattr(self, name)
            if isinstance(bound, float) and math.isfinite(bound) and bound.is_integer():
                bound = int(bound)  # such as 1e6
            whole(f"{name} of an Integer", bound, -LARGEST_INTEGER, LARGEST_INTEGER)
        _check_order(self)


class Choice:
    """One of `options`, which have no order. The function receives the option as it was given."""

    def __init__(self, options: Iterable[Any]) -> None:
        if isinstance(options, str | bytes) or not isinstance(options, Iterable):
            raise TypeError(f"a Choice needs a list of options, not {options!r}")
        # A set's order changes from one process to the next.
        self.options = sorted(options, key=label_of) if isinstance(options, Set) else list(options)
        self.low, self.high = 0, len(self.options) - 1
        whole("the number of a Choice's options", len(self.options), 1, MAX_CHOICES)
        labels = [label_of(option).strip() for option in self.options]
        if len(set(labels)) < len(labels):
            twice = next(label for label in labels if labels.count(label) > 1)
            raise ValueError(f"two options of a Choice are both written {twice!r}")

    def __repr__(self) -> str:
        return f"Choice({self.options!r})"


def label_of(option: Any) -> str:
    """How a log writes it: a function by its name, since its address changes."""
    return str(getattr(option, "__name__", option)) if callable(option) else str(option)


def _check_order(variable: Real | Integer) -> None:
    if variable.low > variable.high:
        raise ValueError(f"{variable} has empty bounds: low must not be above high")
