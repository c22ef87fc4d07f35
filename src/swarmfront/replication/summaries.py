"""A cell's runs in a number or two, and its standing beside other cells."""

import math
from typing import Any

import numpy as np

from swarmfront.experiment.statistics import loss, outcomes, statistic
from swarmfront.indicators.definitions import Indicator, indicator_named
from swarmfront.replication.published import Printed
from swarmfront.support.jit import Floats

MARKS = {1: "+", 0: "=", -1: "−"}
CLOSE_FACTOR = 2.0
SATURATING_CLOSE = 0.05  # the margin of an indicator that saturates, as a share


def factor(ours: float, theirs: float) -> float:
    """How far apart two values are, from 1 up."""
    if not (ours > 0 and theirs > 0):
        return 1.0 if ours == theirs else math.inf
    return max(ours / theirs, theirs / ours)


def are_alike(ours: float, theirs: float, indicator: Indicator) -> bool:
    if indicator.saturates:
        return abs(ours - theirs) <= SATURATING_CLOSE * abs(theirs)
    return factor(ours, theirs) <= CLOSE_FACTOR


def is_close(ours: float, printed: Printed) -> bool:
    return are_alike(ours, printed.number, printed.definition)


def mean_of(values: Floats) -> float:
    """Return the mean of the runs that have a value."""
    defined = values[~np.isnan(values)]
    return float(defined.mean()) if len(defined) else math.nan


def summary_of(name: str, values: Floats, indicator: str) -> float:
    """Over the runs that have a value."""
    defined = values[~np.isnan(values)]
    return float(statistic(name, defined, indicator)) if len(defined) else math.nan


def summarised(samples: list[Floats], form: str, name: str, anchor: int) -> list[dict[str, Any]]:
    """One row of a table. A mean carries its deviation, and its test against `samples[anchor]`."""
    cells: list[dict[str, Any]] = [
        {
            "ours": summary_of(name, values, form),
            "sd": summary_of("std", values, form) if name == "mean" else math.nan,
            "runs": len(values),
            "undefined": int(np.isnan(values).sum()),
            "mark": "",
        }
        for values in samples
    ]
    # An undefined run must never help to win.
    ours = np.array([math.nan if cell["undefined"] else cell["ours"] for cell in cells])
    merit = indicator_named(form).direction_of(name).loss(ours)
    for cell, value in zip(cells, merit):
        cell["best"] = bool(value == merit.min() < math.inf)
    if name == "mean" and len(samples[anchor]):
        others = [i for i, values in enumerate(samples) if i != anchor and len(values)]
        pairs = [(loss(samples[i], form), loss(samples[anchor], form)) for i in others]
        for i, outcome in zip(others, outcomes(pairs)):
            cells[i]["mark"] = MARKS[outcome]
    return cells
