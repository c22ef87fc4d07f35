"""A cell's runs in a number or two, and its standing beside other cells."""

import math
from typing import Any

import numpy as np

from swarmfront.experiment.statistics import loss, outcomes, statistic
from swarmfront.replication.published import Printed
from swarmfront.support.jit import Floats

MARKS = {1: "+", 0: "=", -1: "−"}
CLOSE_FACTOR = 2.0
# Hypervolume and maximum spread saturate, so their margins are narrower.
SATURATING, SATURATING_CLOSE = ("hv", "max_spread"), 0.05


def factor(ours: float, theirs: float) -> float:
    """How far apart two values are, from 1 up."""
    if not (ours > 0 and theirs > 0):
        return 1.0 if ours == theirs else math.inf
    return max(ours / theirs, theirs / ours)


def is_close(ours: float, printed: Printed) -> bool:
    if printed.indicator in SATURATING:
        return abs(ours - printed.number) <= SATURATING_CLOSE * abs(printed.number)
    return factor(ours, printed.number) <= CLOSE_FACTOR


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
    merit = loss(ours, "" if name in ("std", "variance") else form)
    for cell, value in zip(cells, merit):
        cell["best"] = bool(value == merit.min() < math.inf)
    if name == "mean" and len(samples[anchor]):
        others = [i for i, values in enumerate(samples) if i != anchor and len(values)]
        pairs = [(loss(samples[i], form), loss(samples[anchor], form)) for i in others]
        for i, outcome in zip(others, outcomes(pairs)):
            cells[i]["mark"] = MARKS[outcome]
    return cells
