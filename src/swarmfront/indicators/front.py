"""What an indicator's formula is given."""

from functools import cached_property

import numpy as np

from swarmfront.indicators.frame import Frame
from swarmfront.indicators.points import nearest
from swarmfront.support.jit import Floats


class ScoredFront:
    """A minimised front beside its reference. What several formulas need is computed once."""

    def __init__(self, F: Floats, reference: Floats, frame: Frame | None = None) -> None:
        self.F = np.ascontiguousarray(F)
        self.reference = np.ascontiguousarray(reference)
        self._frame = frame

    @cached_property
    def _distances(self) -> tuple[Floats, Floats]:
        return nearest(self.F, self.reference, False)

    @property
    def to_reference(self) -> Floats:
        """The distance from each point of the front to the nearest reference point."""
        return self._distances[0]

    @property
    def to_front(self) -> Floats:
        """The distance from each reference point to the nearest point of the front."""
        return self._distances[1]

    @property
    def to_front_where_worse(self) -> Floats:
        """Like `to_front`, but counting only the objectives in which the front is worse."""
        return nearest(self.F, self.reference, True)[1]

    @property
    def frame(self) -> Frame:
        if self._frame is None:
            raise ValueError("this indicator needs the problem's ideal and nadir points")
        return self._frame

    @cached_property
    def volume_share(self) -> float:
        return self.frame.share(self.F)
