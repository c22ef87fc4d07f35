"""A result as a table."""

from typing import Any

import numpy as np
import pandas as pd

from swarmfront.engine.result import Result
from swarmfront.problems.base import VIOLATION


def frame_of(result: Result) -> pd.DataFrame:
    variables: list[Any] = [
        x.astype(int) if j in result.settings.get("integers", ()) else x
        for j, x in enumerate(result.X.T)
    ]
    if (names := result.names) is None:
        columns = {f"f{m}": f for m, f in enumerate(result.F.T, 1)}
        columns |= {f"x{j}": x for j, x in enumerate(variables, 1)} | {VIOLATION: result.CV}
        flags = {f"maximize_f{m + 1}": 1 for m in np.flatnonzero(_is_maximised(result))}
        return pd.DataFrame(columns).assign(**flags)
    for j, options in names.choices.items():
        # As objects, or pandas would make NaN of None, and 1.0 of 1 beside 1.5.
        are_texts = all(isinstance(option, str) for option in options)
        chosen = [options[index] for index in variables[j]]
        variables[j] = pd.Series(chosen, dtype=None if are_texts else object)
    outputs = np.empty((0, len(names.outputs))) if result.outputs is None else result.outputs
    columns = dict(zip(names.variables, variables)) | dict(zip(names.outputs, outputs.T))
    if result.CV.any():
        columns.setdefault(VIOLATION, result.CV)
    return pd.DataFrame(columns)


def compromise_of(result: Result) -> pd.Series:
    if not len(result.F):
        raise ValueError("there is no compromise, since no evaluation succeeded")
    F = np.where(_is_maximised(result), -result.F, result.F)
    width = np.ptp(F, axis=0)
    distances = np.linalg.norm((F - F.min(axis=0)) / np.where(width > 0, width, 1.0), axis=1)
    # As objects, so that whole numbers stay whole.
    return frame_of(result).astype(object).iloc[int(distances.argmin())]


def _is_maximised(result: Result) -> np.ndarray:
    return np.broadcast_to(result.settings.get("maximize", False), result.F.shape[1])
