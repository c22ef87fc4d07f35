"""What `score` and `compare` measure against, and their hypervolume."""

import sys
from argparse import Namespace

import numpy as np

from swarmfront.cli.reading.fronts import Fronts
from swarmfront.experiment.measures import measure, pooled_reference
from swarmfront.indicators import hypervolume
from swarmfront.support.jit import Floats

MAX_HV_OBJECTIVES = 5  # beyond, one exact volume can take hours


class Reference:
    """The given reference, or else the pooled fronts in units of their range."""

    def __init__(self, fronts: Fronts, arguments: Namespace) -> None:
        self._fronts, reference = fronts, fronts.reference
        self._origin, self._unit = np.zeros(len(fronts.signs)), np.ones(len(fronts.signs))
        if reference is None:
            sets = [run.F for found in fronts.files.values() for run in found.runs]
            if not any(map(len, sets)):
                raise ValueError("no file has a feasible point, so there is nothing to compare")
            reference = pooled_reference(sets)
            self._origin, width = reference.min(axis=0), np.ptp(reference, axis=0)
            self._unit = np.where(width > 0, width, 1.0)
            self.description = "the pooled non-dominated set, in units of its range"
        else:
            self.description = f"{len(reference):,} reference points"
        self.front = reference
        self._scaled = (reference - self._origin) / self._unit
        # PlatEMO's frame, but set by the reference alone: one that a front could move would
        # reward a worse front.
        self._low = np.minimum(self._scaled.min(axis=0), 0.0)
        width = 1.1 * (self._scaled.max(axis=0) - self._low)
        self._width = np.where(width > 0, width, 1.0)
        self._given = _point(arguments.ref_point, fronts) if arguments.ref_point else None

    @property
    def has_volume(self) -> bool:
        return len(self._unit) <= MAX_HV_OBJECTIVES

    @property
    def point(self) -> list[float]:
        """Hypervolume's reference point, in the files' units and signs."""
        corner = self._origin + self._unit * (self._low + self._width)
        return (
            (corner if self._given is None else self._given) * self._fronts.signs + 0.0
        ).tolist()

    def scores(self, F: Floats, with_volume: bool = True) -> dict[str, float]:
        scaled = (F - self._origin) / self._unit
        found = measure(scaled, self._scaled, 0)
        if not (with_volume and self.has_volume):
            return found
        if not len(F):
            return found | {"hv": 0.0}
        if self._given is not None:
            return found | {"hv": hypervolume(F, self._given)}
        return found | {"hv": hypervolume((scaled - self._low) / self._width, np.ones(F.shape[1]))}

    def explain(self, with_volume: bool, beside_json: bool) -> None:
        lines = list(self._fronts.summaries)
        if with_volume and self.has_volume:
            point = ", ".join(f"{value:.6g}" for value in self.point)
            scale = "as a share of its box" if self._given is None else "in the objectives' units"
            lines.append(f"Hypervolume's reference point is ({point}); the volume is {scale}.")
        print(*lines, sep="\n", file=sys.stderr if beside_json else sys.stdout)


def _point(words: list[str], fronts: Fronts) -> Floats:
    texts = [part for word in words for part in word.split(",") if part.strip()]
    try:
        point = np.array(texts, dtype=float)
    except ValueError:
        point = np.array([])
    if len(point) != len(fronts.signs) or not np.isfinite(point).all():
        wanted = f"{len(fronts.signs)} numbers, for {', '.join(fronts.names)}"
        raise ValueError(f"--ref-point must be {wanted}; not {' '.join(words)!r}")
    point *= fronts.signs
    if not any(
        (point > run.F).all(axis=1).any() for found in fronts.files.values() for run in found.runs
    ):
        print("note: no point is better than --ref-point in every objective", file=sys.stderr)
    return point
