"""The algorithms by name. Each lives in the module of its name, and loads on first use."""

import re
from importlib import import_module
from typing import Any

from swarmfront._checks import one_of, unknown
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
    name = checked_name(given.lower())
    return getattr(import_module(f"{__name__}.{name}"), ALGORITHMS[name])
