"""An algorithm's state between two generations, as plain arrays and JSON."""

import json
from typing import Any

import numpy as np

from swarmfront.engine.base import Algorithm
from swarmfront.engine.options import declared_options
from swarmfront.operators.population import Population

KIND = "swarmfront checkpoint"
FORMAT_VERSION = 1


def capture(algorithm: Algorithm) -> tuple[dict[str, Any], dict[str, Any]]:
    values: dict[str, Any] = {"rng": algorithm.rng.bit_generator.state}
    arrays: dict[str, Any] = {}
    for name, value in vars(algorithm).items():
        if name in ("rng", "evaluable", "in_parallel"):
            continue
        if isinstance(value, Population):
            arrays |= {f"{part}.{name}": getattr(value, part) for part in ("X", "F", "CV")}
        elif isinstance(value, np.ndarray):
            arrays[f"array.{name}"] = value
        elif value is None or isinstance(value, np.generic | int | float | str):
            values[name] = value.item() if isinstance(value, np.generic) else value
        else:
            raise TypeError(
                f"a checkpoint cannot hold {type(algorithm).__name__}.{name}, a "
                f"{type(value).__name__}: keep state in arrays, numbers or populations"
            )
    return values, arrays


def restore(algorithm: Algorithm, values: dict[str, Any], arrays: dict[str, Any]) -> None:
    algorithm.rng.bit_generator.state = values["rng"]
    vars(algorithm).update({name: value for name, value in values.items() if name != "rng"})
    for key, array in arrays.items():
        part, _, name = key.partition(".")
        if part == "array":
            setattr(algorithm, name, array)
        elif part == "X":
            setattr(algorithm, name, Population(array, arrays[f"F.{name}"], arrays[f"CV.{name}"]))


def implied_options(algorithm: Algorithm) -> dict[str, Any]:
    """The values of the options that a checkpoint does not name, being older than they are."""
    kind = type(algorithm)
    defaults = {name: getattr(kind, name) for name in declared_options(kind)}
    return json.loads(json.dumps(defaults | algorithm.former_defaults, default=repr))


def former_options(algorithm: Algorithm, meta: dict[str, Any], given: list[str]) -> dict[str, Any]:
    """Those that the stored run had by a former default, and that this call leaves open too."""
    stored, chosen = meta["identity"]["options"], {*given, *meta.get("given", [])}
    return {
        name: value
        for name, value in algorithm.former_defaults.items()
        if name not in chosen and stored.get(name, value) == value
    }
