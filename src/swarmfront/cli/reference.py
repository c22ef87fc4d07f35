"""What `score` and `compare` measure against, and their hypervolume."""

import sys
from argparse import Namespace
from collections.abc import Collection

import numpy as np

from swarmfront.cli.reading.fronts import Fronts
from swarmfront.experiment.measures import measure, pooled_reference
from swarmfront.indicators import hypervolume
from swarmfront.indicators.definitions import STANDARD_NAMES, indicator_named
from swarmfront.support.jit import Floats

MAX_HV_OBJECTIVES = 5  # beyond, one exact volume can take hours


class Reference:
    """The given reference, or else the pooled fronts in units of their range."""

    def __init__(self, fronts: Fronts, arguments: Namespace) -> None:
        self._fronts, reference = fronts, fronts.reference
        self._origin, self._unit = np.zeros(len(fronts.signs)), np.ones(len(fronts.signs))
        if reference is None:
            reference = pooled_reference(fronts.sets)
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
        self._given = given_point(arguments.ref_point, fronts) if arguments.ref_point else None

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

    def scores(self, F: Floats, only: Collection[str] = STANDARD_NAMES) -> dict[str, float]:
        scaled = (F - self._origin) / self._unit
        found = measure(scaled, self._scaled, 0, only)
        if "hv" not in only or not self.has_volume:
            return found
        if not len(F):
            return found | {"hv": 0.0}
        if self._given is not None:
            return found | {"hv": hypervolume(F, self._given)}
        return found | {"hv": hypervolume((scaled - self._low) / self._width, np.ones(F.shape[1]))}

    def explain_volume(self) -> str:
        return volume_in_words(self.point, is_share=self._given is None)


def label_of(indicator: str) -> str:
    """The hypervolume is not normalised here if the user gives its reference point."""
    return "hypervolume" if indicator == "hv" else indicator_named(indicator).label


def volume_in_words(point: list[float], is_share: bool) -> str:
    corner = ", ".join(f"{value:.6g}" for value in point)
    scale = "as a share of its box" if is_share else "in the objectives' units"
    return f"Hypervolume's reference point is ({corner}); the volume is {scale}."


def check_volume(fronts: Fronts) -> None:
    if len(fronts.names) > MAX_HV_OBJECTIVES:
        raise ValueError(
            f"hv is limited to {MAX_HV_OBJECTIVES} objectives, not {len(fronts.names)}"
        )


def given_point(words: list[str], fronts: Fronts) -> Floats:
    """--ref-point, with every objective minimised."""
    texts = [part for word in words for part in word.split(",") if part.strip()]
    try:
        point = np.array(texts, dtype=float)
    except ValueError:
        point = np.array([])
    if len(point) != len(fronts.signs) or not np.isfinite(point).all():
        wanted = f"{len(fronts.signs)} numbers, for {', '.join(fronts.names)}"
        raise ValueError(f"--ref-point must be {wanted}; not {' '.join(words)!r}")
    point *= fronts.signs
    if not any((point > F).all(axis=1).any() for F in fronts.sets):
        print("note: no point is better than --ref-point in every objective", file=sys.stderr)
    return point
