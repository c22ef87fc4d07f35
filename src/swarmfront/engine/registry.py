"""The algorithms by name. Each is found by its file's name, and loads on first use."""

import pkgutil
import re
from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple, TypeVar

from swarmfront.engine.base import Algorithm
from swarmfront.support.checks import one_of, unknown
from swarmfront.support.source import PACKAGE

ALGORITHMS = tuple(
    found.name for found in pkgutil.iter_modules([str(PACKAGE / "algorithms")]) if not found.ispkg
)


class Listing(NamedTuple):
    algorithm: type[Algorithm]
    label: str
    colour: str
    marker: str


_LISTINGS: dict[str, Listing] = {}
Class = TypeVar("Class", bound=type[Algorithm])


def listed(label: str, colour: str, marker: str) -> Callable[[Class], Class]:
    """Mark the algorithm of a file in algorithms/, and say how tables and figures show it.

    The colours are Okabe and Ito's and Paul Tol's, dealt so that the four of a paper are far apart.
    """

    def register(algorithm: Class) -> Class:
        name = algorithm.__module__.rpartition(".")[2]
        _LISTINGS[name] = Listing(algorithm, label, colour, marker)
        return algorithm

    return register


def module_of(name: str) -> str:
    return f"swarmfront.algorithms.{name}"


def listing(name: str) -> Listing:
    if name not in _LISTINGS:
        import_module(module_of(name))
    return _LISTINGS[name]


def display(algorithm: str, variant: str = "") -> str:
    label = listing(algorithm).label if algorithm in ALGORITHMS else algorithm
    return label + (f" ({variant})" if variant else "")


def checked_name(name: str) -> str:
    """By spelling alone, NSGA-II is nearest to nsga3, and MOSSA to the salp swarm."""
    if name.lower() == "mossa":
        raise ValueError("two papers call their algorithm MOSSA; say 'squirrel' or 'sparrow'")
    meant = re.sub(r"[\W_]", "", name.lower()).replace("iii", "3").replace("ii", "2")
    if meant != name and meant in ALGORITHMS:
        raise unknown("algorithm", name, [meant])
    return one_of("algorithm", name, ALGORITHMS)


def algorithm_class(given: Any) -> type[Algorithm]:
    if isinstance(given, type) and issubclass(given, Algorithm):
        return given
    if not isinstance(given, str):
        raise TypeError(f"algorithm must be a name or a subclass of Algorithm, not {given!r}")
    return listing(checked_name(given.lower())).algorithm
