"""The algorithms by name. Each lives in the module of its name, and loads on first use."""

from importlib import import_module
from typing import Any

from swarmfront._checks import one_of
from swarmfront.algorithms.base import Algorithm

ALGORITHMS = {
    "squirrel": "Squirrel",
    "mostoa": "MOSTOA",
    "mashoa": "MaSHOA",
    "sparrow": "Sparrow",
    "momsa": "MOMSA",
    "nsga2": "NSGA2",
    "nsga3": "NSGA3",
    "moead": "MOEAD",
    "pesa2": "PESA2",
    "mopso": "MOPSO",
    "mogwo": "MOGWO",
    "mssa": "MSSA",
    "moalo": "MOALO",
    "random": "RandomSearch",
}


def algorithm_class(given: Any) -> type[Algorithm]:
    if isinstance(given, type) and issubclass(given, Algorithm):
        return given
    if not isinstance(given, str):
        raise TypeError(f"algorithm must be a name or a subclass of Algorithm, not {given!r}")
    name = one_of("algorithm", given.lower(), ALGORITHMS)
    return getattr(import_module(f"{__name__}.{name}"), ALGORITHMS[name])
