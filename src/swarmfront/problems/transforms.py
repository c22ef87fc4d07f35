"""Changes of variables that leave a benchmark's true front where it is."""

import zlib

import numpy as np

from swarmfront.problems.layout import Layout
from swarmfront.support.jit import Floats, helper

TRANSFORMS = ("translated", "mirrored", "shifted")
TRANSLATION = 10.0
SHIFT_RANGE = (0.2, 0.8)  # of each variable's range


def transformed(
    transform: str | None, name: str, layout: Layout, xl: Floats, xu: Floats
) -> tuple[Floats, Floats, Floats]:
    """New bounds, and the rows (offset, sign, fold, power) for `restore`; none if plain."""
    if transform is None:
        return xl, xu, np.empty((0, len(xl)))
    mapping = np.zeros((4, len(xl)))
    offset, sign, fold, power = mapping
    sign[:] = 1.0
    if transform == "translated":
        offset[:] = -TRANSLATION
        return xl + TRANSLATION, xu + TRANSLATION, mapping
    if transform == "mirrored":
        offset[1::2], sign[1::2] = (xl + xu)[1::2], -1.0
        return xl, xu, mapping
    share = np.random.RandomState(zlib.crc32(name.encode())).uniform(*SHIFT_RANGE, len(xl))
    distance = slice(layout.n_position, None)
    offset[distance] = layout.optimum - (xl + share * (xu - xl))[distance]
    # An optimum on the lower bound has no far side, so that side mirrors the near one.
    fold[distance] = layout.optimum == layout.distance_bounds[0]
    if biased := len(layout.position_powers):
        offset[:biased], power[:biased] = -share[:biased], layout.position_powers
    return xl, xu, mapping


@helper
def restore(mapping: Floats, x: Floats, original: Floats) -> None:
    """Write the variables that the plain benchmark sees."""
    for j in range(len(x)):
        value = mapping[0, j] + mapping[1, j] * x[j]
        if mapping[3, j]:  # a wave: 0 at the seeded point, and 1 half a range from it
            value = 2.0 * min(abs(value), 1.0 - abs(value))
            value = (value * value) * (value * value) if mapping[3, j] == 4.0 else value
        original[j] = abs(value) if mapping[2, j] else value
