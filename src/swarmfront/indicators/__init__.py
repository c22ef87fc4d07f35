"""Quality indicators of a front `F`, one point a row, all objectives minimised.

docs/indicators.md gives each formula. A value that is undefined for so few points is NaN.
"""

from swarmfront.indicators.distance import gd, igd, igd_plus
from swarmfront.indicators.diversity import max_spread, spacing, spread
from swarmfront.indicators.volume import hypervolume, normalized_hypervolume

__all__ = [
    "gd",
    "hypervolume",
    "igd",
    "igd_plus",
    "max_spread",
    "normalized_hypervolume",
    "spacing",
    "spread",
]
