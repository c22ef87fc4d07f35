"""Probability matching among moves: Thierens, GECCO 2005, section 2.

Sharing a population's children among its moves by their success is AMALGAM's idea (Vrugt and
Robinson, PNAS 104(3), 2007).
"""

import numpy as np

from swarmfront.support.jit import Floats, Ints

FORGETTING = 0.1  # for each batch
LEAST_SHARE = 0.04


def fresh_tally(moves: int) -> Floats:
    """Two rows: each move's rewards and its uses, the older ones counting less."""
    return np.full((2, moves), 1 / moves)


def tallied(tally: Floats, moves: Ints, rewards: Floats) -> Floats:
    count = tally.shape[1]
    batch = np.bincount(moves, rewards, count), np.bincount(moves, minlength=count)
    return (1 - FORGETTING) * tally + batch


def shares_of(tally: Floats) -> Floats:
    rewards, uses = tally
    quality = (rewards + 1e-3) / (uses + 1)  # equal while nothing succeeds
    return LEAST_SHARE + (1 - len(quality) * LEAST_SHARE) * quality / quality.sum()
