"""Every indicator's name, label, direction, formula and units. docs/indicators.md explains them."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from swarmfront.indicators import copied
from swarmfront.indicators.direction import Direction
from swarmfront.indicators.distance import average
from swarmfront.indicators.diversity import (
    max_spread,
    missed_ends,
    relative_scatter,
    spacing,
    spread,
    unevenness,
)
from swarmfront.indicators.front import ScoredFront
from swarmfront.indicators.volume import normalized_hypervolume
from swarmfront.support.checks import unknown

OBJECTIVES = "the objectives' units"
RATIO = "a ratio"


class Group(Enum):
    """What an indicator needs, and who may ask for it."""

    STANDARD = auto()  # It needs a front and a reference, and every command offers it.
    FRAMED = auto()  # It also needs the problem's ideal and nadir points, so only studies have it.
    COPIED = auto()  # It serves the reconstructions alone, and may be wrong on purpose.
    SUPPLIED = auto()  # The run or the problem gives its value, so it has no formula here.


@dataclass(frozen=True)
class Indicator:
    name: str  # This is its name in files of scores, in configs and on the command line.
    symbol: str  # This heads a table's column. The forms of one indicator share it.
    label: str
    direction: Direction
    units: str
    formula: Callable[[ScoredFront], float] | None
    group: Group = Group.STANDARD
    saturates: bool = False  # Good fronts all score nearly the same, so margins must be narrow.

    @property
    def of_empty_front(self) -> float:
        """The score of a run that found no feasible point."""
        return math.nan if self.direction is Direction.SMALLER else 0.0

    def score(self, front: ScoredFront) -> float:
        """Return NaN where the formula is undefined for so few points."""
        if self.formula is None:
            raise ValueError(f"{self.name} cannot be computed from a front")
        return self.formula(front) if len(front.F) else self.of_empty_front

    def direction_of(self, statistic: str) -> Direction:
        """A smaller scatter over the runs is better, whatever the indicator."""
        is_scatter = statistic in ("std", "variance", "scatter")
        return Direction.SMALLER if is_scatter else self.direction


def _spread_to_front(front: ScoredFront) -> float:
    """This is Eq. 19 of the moth paper."""
    if len(front.F) < 2:
        return math.nan
    return unevenness(front.to_reference, len(front.F) - 1, missed_ends(front.F, front.reference))


def _shortfall(front: ScoredFront) -> float:
    """As in COCO, a front outside the frame also falls short by its distance from it."""
    return 1 - front.volume_share + front.frame.distance(front.F)


_ALL = [
    Indicator(
        name="igd_mean",
        symbol="IGD",
        label="IGD, mean form",
        direction=Direction.SMALLER,
        units=OBJECTIVES,
        formula=lambda front: average(front.to_front, "mean"),
    ),
    Indicator(
        name="igd_root",
        symbol="IGD",
        label="IGD, root form",
        direction=Direction.SMALLER,
        units=OBJECTIVES,
        formula=lambda front: average(front.to_front, "root"),
    ),
    Indicator(
        name="igd_plus",
        symbol="IGD+",
        label="IGD+",
        direction=Direction.SMALLER,
        units=OBJECTIVES,
        formula=lambda front: average(front.to_front_where_worse, "mean"),
    ),
    Indicator(
        name="gd_mean",
        symbol="GD",
        label="GD, mean form",
        direction=Direction.SMALLER,
        units=OBJECTIVES,
        formula=lambda front: average(front.to_reference, "mean"),
    ),
    Indicator(
        name="gd_root",
        symbol="GD",
        label="GD, root form",
        direction=Direction.SMALLER,
        units=OBJECTIVES,
        formula=lambda front: average(front.to_reference, "root"),
    ),
    Indicator(
        name="gd_sqrt_sum",
        symbol="GD",
        label="GD, root of the summed distances",
        direction=Direction.SMALLER,
        units=f"the square root of {OBJECTIVES}",
        formula=lambda front: average(front.to_reference, "sqrt_sum"),
    ),
    Indicator(
        name="hv",
        symbol="HV",
        label="normalised hypervolume",
        direction=Direction.LARGER,
        units=RATIO,
        formula=lambda front: normalized_hypervolume(front.F, front.reference),
        saturates=True,
    ),
    Indicator(
        name="spacing",
        symbol="spacing",
        label="spacing, Schott's form",
        direction=Direction.SMALLER,
        units=OBJECTIVES,
        formula=lambda front: spacing(front.F),
    ),
    Indicator(
        name="spacing_relative",
        symbol="spacing",
        label="spacing over the mean distance",
        direction=Direction.SMALLER,
        units=RATIO,
        formula=lambda front: spacing(front.F, "relative"),
    ),
    Indicator(
        name="spacing_to_front",
        symbol="spacing",
        label="spacing of the distances to the true front",
        direction=Direction.SMALLER,
        units=RATIO,
        formula=lambda front: relative_scatter(front.to_reference),  # Eq. 16 of the squirrel paper
    ),
    Indicator(
        name="spread",
        symbol="spread",
        label="spread, Deb's form (generalised beyond two objectives)",
        direction=Direction.SMALLER,
        units=RATIO,
        formula=lambda front: spread(front.F, front.reference),
    ),
    Indicator(
        name="spread_generalized",
        symbol="spread",
        label="spread, generalised form",
        direction=Direction.SMALLER,
        units=RATIO,
        formula=lambda front: spread(front.F, front.reference, "generalized"),
    ),
    Indicator(
        name="spread_to_front",
        symbol="spread",
        label="spread of the distances to the true front",
        direction=Direction.SMALLER,
        units=RATIO,
        formula=_spread_to_front,
    ),
    Indicator(
        name="max_spread",
        symbol="max. spread",
        label="maximum spread",
        direction=Direction.NEARER_TO_ONE,
        units=RATIO,
        formula=lambda front: max_spread(front.F, front.reference),
        saturates=True,
    ),
    Indicator(
        name="size",
        symbol="points",
        label="number of points",
        direction=Direction.LARGER,
        units="points",
        formula=lambda front: float(len(front.F)),
    ),
    Indicator(
        name="hv_share",
        symbol="HV share",
        label="share of the reference's hypervolume",
        direction=Direction.LARGER,
        units=RATIO,
        formula=lambda front: front.volume_share,
        group=Group.FRAMED,
        saturates=True,
    ),
    Indicator(
        name="shortfall",
        symbol="shortfall",
        label="hypervolume short of the reference's, as a share",
        direction=Direction.SMALLER,
        units=RATIO,
        formula=_shortfall,
        group=Group.FRAMED,
    ),
    Indicator(
        name="gd_rms",
        symbol="GD",
        label="GD as a root mean square",
        direction=Direction.SMALLER,
        units=OBJECTIVES,
        formula=lambda front: math.sqrt((front.to_reference**2).mean()),
        group=Group.COPIED,
    ),
    Indicator(
        name="spacing_signed",
        symbol="spacing",
        label="spacing of signed sums, to a miscounted neighbour",
        direction=Direction.SMALLER,
        units=OBJECTIVES,
        formula=lambda front: copied.signed_spacing(copied.in_order_of_arrival(front.F)),
        group=Group.COPIED,
    ),
    Indicator(
        name="spread_by_first",
        symbol="spread",
        label="spread along the first objective",
        direction=Direction.SMALLER,
        units=RATIO,
        formula=lambda front: copied.spread_by_first(front.F, front.reference),
        group=Group.COPIED,
    ),
    Indicator(
        name="spread_unsorted",
        symbol="spread",
        label="spread of unsorted points",
        direction=Direction.SMALLER,
        units=RATIO,
        formula=lambda front: copied.spread_unsorted(front.F, front.reference),
        group=Group.COPIED,
    ),
    Indicator(
        name="max_spread_signed",
        symbol="max. spread",
        label="maximum spread with negative overlaps squared",
        direction=Direction.NEARER_TO_ONE,
        units=RATIO,
        formula=lambda front: copied.signed_max_spread(front.F, front.reference),
        group=Group.COPIED,
        saturates=True,
    ),
    Indicator(
        name="max_spread_ranges",
        symbol="max. spread",
        label="maximum spread as a ratio of ranges",
        direction=Direction.NEARER_TO_ONE,
        units=RATIO,
        formula=lambda front: copied.range_ratio(front.F, front.reference),
        group=Group.COPIED,
        saturates=True,
    ),
    Indicator(
        name="max_spread_swapped",
        symbol="max. spread",
        label="maximum spread as the inverse ratio of ranges",
        direction=Direction.NEARER_TO_ONE,
        units=RATIO,
        formula=lambda front: copied.swapped_range_ratio(front.F, front.reference),
        group=Group.COPIED,
        saturates=True,
    ),
    Indicator(
        name="max_spread_folded",
        symbol="max. spread",
        label="the ratio of ranges, inverted above 1",
        direction=Direction.NEARER_TO_ONE,
        units=RATIO,
        formula=lambda front: copied.folded_range_ratio(front.F, front.reference),
        group=Group.COPIED,
        saturates=True,
    ),
    Indicator(
        name="runtime",
        symbol="seconds",
        label="CPU seconds",
        direction=Direction.SMALLER,
        units="seconds",
        formula=None,
        group=Group.SUPPLIED,
    ),
    # The microgrid's `own_scores` computes these two.
    Indicator(
        name="gap_hv",
        symbol="gap in HV",
        label="hypervolume short of the exact front's",
        direction=Direction.SMALLER,
        units=RATIO,
        formula=None,
        group=Group.SUPPLIED,
    ),
    Indicator(
        name="gap_rmb",
        symbol="gap in RMB",
        label="RMB a day from the exact front",
        direction=Direction.SMALLER,
        units="RMB a day",
        formula=None,
        group=Group.SUPPLIED,
    ),
]
INDICATORS = {indicator.name: indicator for indicator in _ALL}


def indicator_named(name: str) -> Indicator:
    """An unknown name is an error, because no direction is safe to assume."""
    if name not in INDICATORS:
        raise unknown("indicator", name, list(INDICATORS))
    return INDICATORS[name]


def names_in(*groups: Group) -> tuple[str, ...]:
    return tuple(name for name, indicator in INDICATORS.items() if indicator.group in groups)


STANDARD_NAMES = names_in(Group.STANDARD)
