"""Distances between a front and the reference."""

import math

from numpy.typing import ArrayLike

from swarmfront.indicators.points import nearest, with_reference
from swarmfront.support.checks import one_of
from swarmfront.support.jit import Floats

FORMS = ("mean", "root", "sqrt_sum")


def average(distances: Floats, form: str) -> float:
    """Σd / n ("mean"), √(Σd²) / n ("root"), or √(Σd) / n ("sqrt_sum", the squirrel paper's)."""
    if one_of("form", form, FORMS) == "mean":
        return float(distances.mean())
    return math.sqrt((distances**2 if form == "root" else distances).sum()) / len(distances)


def gd(F: ArrayLike, reference: ArrayLike, form: str = "mean") -> float:
    """Generational distance: from each point of F to the reference. See `igd` for the forms."""
    return average(nearest(*with_reference(F, reference), False)[0], form)


def igd(F: ArrayLike, reference: ArrayLike, form: str = "mean") -> float:
    """Inverted generational distance: from each reference point to F.

    The forms are Σd / n ("mean"), √(Σd²) / n ("root") and √(Σd) / n ("sqrt_sum").
    """
    return average(nearest(*with_reference(F, reference), False)[1], form)


def igd_plus(F: ArrayLike, reference: ArrayLike) -> float:
    """Mean IGD that counts only the objectives in which F is worse (Ishibuchi et al., 2015)."""
    return average(nearest(*with_reference(F, reference), True)[1], "mean")
