"""Hypervolume in a frame that the problem fixes, and no front can move."""

import moocore
import numpy as np

from swarmfront.support.jit import Floats

CORNER = 1.1
# A front of thousands of points in more objectives gets an estimate along fixed directions.
MAX_EXACT_OBJECTIVES = 5
DIRECTIONS = 2**14


class Frame:
    """The ideal point lies at 0, the nadir at 1, and the hypervolume's corner at 1.1.

    The frame does not depend on the front, so a dominated front never scores better.
    """

    def __init__(
        self, reference: Floats, ideal: Floats, nadir: Floats, large_fronts: bool = False
    ) -> None:
        self._is_estimated = large_fronts and len(ideal) > MAX_EXACT_OBJECTIVES
        self._ideal = ideal
        self._unit = np.where(nadir > ideal, nadir - ideal, 1.0)
        self.reference_volume = self.volume(reference)

    def volume(self, F: Floats) -> float:
        scaled = (F - self._ideal) / self._unit
        inside = scaled[(scaled < CORNER).all(axis=1)]

        if not len(inside):
            return 0.0
        if self._is_estimated:
            return float(moocore.hv_approx(inside, ref=CORNER, nsamples=DIRECTIONS))
        return float(moocore.hypervolume(inside, ref=CORNER))

    def share(self, F: Floats) -> float:
        """Return the front's hypervolume as a share of the reference's."""
        return self.volume(F) / self.reference_volume if self.reference_volume else 0.0

    def distance(self, F: Floats) -> float:
        """Return how far the front's nearest point lies outside the frame."""
        beyond = np.maximum((F - self._ideal) / self._unit - CORNER, 0.0)
        return float(np.linalg.norm(beyond, axis=1).min())
