"""The moves and the season's threshold that the two squirrel papers share."""

import numpy as np

from swarmfront.operators.draws import Stream, below, between, scatter, uniform
from swarmfront.operators.variation import clip, copy_into
from swarmfront.support.jit import Flags, Floats, kernel

GLIDE = 0.5, 1.11  # the range of the gliding distance


def season_threshold(t: int, generations: int) -> float:
    """Squirrel's Eq. 9 and MaSHOA's Eq. 11, with "10E-6" read as 10⁻⁶."""
    return 1e-6 / 365 ** (2.5 * t / generations)


@kernel
def migrate(
    stream: Stream,
    X: Floats,
    veteran: Flags,
    hickories: int,
    acorns: int,
    gliding: float,
    predator: float,
    flee: bool,
    per_coordinate: bool,
    xl: Floats,
    xu: Floats,
) -> Floats:
    """Move squirrels that are sorted best first (squirrel's Eqs. 5-7, MaSHOA's Eqs. 7-9).

    Those on hickory trees stay. Those on acorn trees, and veterans of them, glide towards a
    hickory; the rest towards an acorn tree. Seeing a predator, one flees anywhere or stays put.
    """
    moved = np.empty(X.shape)
    for i in range(len(X)):
        if i < hickories:
            copy_into(moved[i], X[i])
        elif uniform(stream) >= predator:
            to_hickory = i < hickories + acorns or veteran[i]
            tree = below(stream, hickories) if to_hickory else hickories + below(stream, acorns)
            step = gliding * between(stream, GLIDE[0], GLIDE[1])
            for j in range(len(xl)):
                if per_coordinate and j:
                    step = gliding * between(stream, GLIDE[0], GLIDE[1])
                moved[i, j] = clip(X[i, j] + step * (X[tree, j] - X[i, j]), xl[j], xu[j])
        elif flee:
            scatter(stream, moved[i], xl, xu)
        else:
            copy_into(moved[i], X[i])
    return moved
