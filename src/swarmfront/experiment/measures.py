"""Every indicator in every form, under the names that scores and tables use."""

import math
from collections.abc import Container

import moocore
import numpy as np

from swarmfront.experiment.copied_indicators import COPIED_INDICATORS
from swarmfront.indicators import max_spread, normalized_hypervolume, spacing, spread
from swarmfront.indicators.distance import average
from swarmfront.indicators.diversity import missed_ends, relative_scatter, unevenness
from swarmfront.indicators.points import nearest
from swarmfront.support.jit import Floats

FORMS = {
    "igd_mean": "IGD, mean form",
    "igd_root": "IGD, root form",
    "igd_plus": "IGD+",
    "gd_mean": "GD, mean form",
    "gd_root": "GD, root form",
    "gd_sqrt_sum": "GD, root of the summed distances",
    "hv": "normalised hypervolume",
    "spacing": "spacing, Schott's form",
    "spacing_relative": "spacing over the mean distance",
    "spacing_to_front": "spacing of the distances to the true front",
    "spread": "spread, Deb's form (generalised beyond two objectives)",
    "spread_generalized": "spread, generalised form",
    "spread_to_front": "spread of the distances to the true front",
    "max_spread": "maximum spread",
    "size": "number of points",
}
OTHER_SCORES = {
    "runtime": "CPU seconds",
    "hv_share": "share of the reference's hypervolume",
    "shortfall": "hypervolume short of the reference's, as a share",
    "gap_hv": "hypervolume short of the exact front's",
    "gap_rmb": "RMB a day from the exact front",
}
DESCRIPTIONS = FORMS | OTHER_SCORES | {name: entry[0] for name, entry in COPIED_INDICATORS.items()}
LARGER_IS_BETTER = ("hv", "hv_share", "max_spread", "size")
MAX_HV_OBJECTIVES = 3  # in studies; the exact volume's cost grows exponentially
MAX_EXACT_OBJECTIVES, DIRECTIONS = 5, 2**14  # for the front of thousands of evaluations


def measure(
    F: Floats,
    reference: Floats,
    max_hv_objectives: int = MAX_HV_OBJECTIVES,
    only: Container[str] | None = None,
) -> dict[str, float]:
    """The scores of a front. Those that are undefined for so few points are NaN."""
    names = [name for name in FORMS if only is None or name in only]
    if F.shape[1] > max_hv_objectives and "hv" in names:
        names.remove("hv")
    if not len(F):
        return {name: 0.0 if name in LARGER_IS_BETTER else math.nan for name in names}
    F, reference = np.ascontiguousarray(F), np.ascontiguousarray(reference)
    if set(names) - {"igd_plus", "hv", "spacing", "size"}:
        to_reference, to_front = nearest(F, reference, False)

    def spread_to_front() -> float:
        """The moth paper's Eq. 19."""
        if len(F) < 2:
            return math.nan
        return unevenness(to_reference, len(F) - 1, missed_ends(F, reference))

    formulas = {
        "igd_mean": lambda: average(to_front, "mean"),
        "igd_root": lambda: average(to_front, "root"),
        "igd_plus": lambda: average(nearest(F, reference, True)[1], "mean"),
        "gd_mean": lambda: average(to_reference, "mean"),
        "gd_root": lambda: average(to_reference, "root"),
        "gd_sqrt_sum": lambda: average(to_reference, "sqrt_sum"),
        "hv": lambda: normalized_hypervolume(F, reference),
        "spacing": lambda: spacing(F),
        "spacing_relative": lambda: spacing(F, "relative"),
        "spacing_to_front": lambda: relative_scatter(to_reference),  # the squirrel paper's Eq. 16
        "spread": lambda: spread(F, reference),
        "spread_generalized": lambda: spread(F, reference, "generalized"),
        "spread_to_front": spread_to_front,
        "max_spread": lambda: max_spread(F, reference),
        "size": lambda: float(len(F)),
    }
    return {name: formulas[name]() for name in names}


class Volumes:
    """Hypervolume with the ideal point at 0 and the nadir at 1, up to 1.1.

    The frame does not depend on the front, so a dominated front never scores better.
    """

    NAMES = "hv_share", "shortfall"
    CORNER = 1.1

    def __init__(
        self, reference: Floats, ideal: Floats, nadir: Floats, large_fronts: bool = False
    ) -> None:
        self._is_estimated = large_fronts and len(ideal) > MAX_EXACT_OBJECTIVES
        self._ideal, self._unit = ideal, np.where(nadir > ideal, nadir - ideal, 1.0)
        self.of_reference = self.volume(reference)

    def volume(self, F: Floats) -> float:
        scaled = (F - self._ideal) / self._unit
        inside = scaled[(scaled < self.CORNER).all(axis=1)]
        if not len(inside):
            return 0.0
        if self._is_estimated:  # along fixed directions, and so without chance
            return float(moocore.hv_approx(inside, ref=self.CORNER, nsamples=DIRECTIONS))
        return float(moocore.hypervolume(inside, ref=self.CORNER))

    def scores(self, F: Floats) -> dict[str, float]:
        """As in COCO, a front outside the box falls short by its distance from it as well."""
        if not len(F):
            return {"hv_share": 0.0, "shortfall": math.nan}
        share = self.volume(F) / self.of_reference if self.of_reference else 0.0
        beyond = np.maximum((F - self._ideal) / self._unit - self.CORNER, 0.0)
        return {"hv_share": share, "shortfall": 1 - share + np.linalg.norm(beyond, axis=1).min()}


def pooled_reference(fronts: list[Floats]) -> Floats:
    """The non-dominated points of all the fronts, for a problem whose true front is unknown."""
    return moocore.filter_dominated(np.concatenate(fronts))


def in_units_of(reference: Floats, F: Floats) -> Floats:
    """F with the reference's range as the unit of each objective, since users' units differ."""
    width = np.ptp(reference, axis=0)
    return (F - reference.min(axis=0)) / np.where(width > 0, width, 1.0)
