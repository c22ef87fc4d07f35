"""An algorithm's state between two generations, as plain arrays and JSON."""

from typing import Any

import numpy as np

from swarmfront.algorithms.base import Algorithm
from swarmfront.operators.population import Population

KIND = "swarmfront checkpoint"
FORMAT_VERSION = 1


def capture(algorithm: Algorithm) -> tuple[dict[str, Any], dict[str, Any]]:
    values: dict[str, Any] = {"rng": algorithm.rng.bit_generator.state}
    arrays: dict[str, Any] = {}
    for name, value in vars(algorithm).items():
        if name in ("rng", "_problem"):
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
