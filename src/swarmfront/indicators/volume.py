"""Hypervolume, computed exactly by moocore."""

import moocore
import numpy as np
from numpy.typing import ArrayLike

from swarmfront.indicators.points import with_reference

MAX_OBJECTIVES = 31  # moocore's, for its estimates too


def hypervolume(F: ArrayLike, point: ArrayLike) -> float:
    """The volume that F dominates up to `point`. Points beyond it add nothing."""
    F, corner = with_reference(F, [point])  # type: ignore[arg-type]
    inside = F[(corner > F).all(axis=1)]
    if len(inside) and F.shape[1] > MAX_OBJECTIVES:
        raise ValueError(
            f"hypervolume is limited to {MAX_OBJECTIVES} objectives, not {F.shape[1]}; "
            "igd_plus works for any number"
        )
    return float(moocore.hypervolume(inside, ref=corner[0])) if len(inside) else 0.0


def normalized_hypervolume(F: ArrayLike, reference: ArrayLike) -> float:
    """PlatEMO's scaling: from min(0, F) to 1.1 times the way to the reference's maxima."""
    F, reference = with_reference(F, reference)
    low = np.minimum(F.min(axis=0), 0.0)
    width = 1.1 * (reference.max(axis=0) - low)
    if (width <= 0).any():
        return 0.0
    return hypervolume((F - low) / width, np.ones(F.shape[1]))
