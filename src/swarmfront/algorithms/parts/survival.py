"""SMS-EMOA's survival: Beume, Naujoks and Emmerich, Eur. J. Oper. Res. 181(3), 2007.

Members stay by non-dominated rank. From the last front that fits, the one that contributes least
to its hypervolume leaves, again and again.
"""

import moocore
import numpy as np

from swarmfront.algorithms.parts.directional import thinned, volumes_along
from swarmfront.operators.population import Population
from swarmfront.support.jit import Floats, Ints

CORNER = 1.2  # with the front's ideal point at 0 and its nadir at 1
MOST_EXACT = 3  # objectives
TRADE_OFF = 0.02


def ranks_of(members: Population) -> Ints:
    """From 0. The infeasible follow one by one, by their violation."""
    ranks, feasible = np.empty(len(members), np.int64), members.CV == 0
    if feasible.any():
        ranks[feasible] = moocore.pareto_rank(members.F[feasible])
    ranks[~feasible] = len(members) + members.CV[~feasible].argsort(kind="stable").argsort()
    return ranks


def frame_of(members: Population, ranks: Ints) -> Floats:
    """Two rows: the ideal point, and the front's range."""
    F, ranks = members.F[members.CV == 0], ranks[members.CV == 0]
    n_obj = F.shape[1]
    if not len(F):
        return np.array([np.zeros(n_obj), np.ones(n_obj)])
    ideal, front, enough = F.min(axis=0), F[ranks == 0], n_obj + 3
    if len(front) < enough:  # so that a front which has shrunk to a point can spread again
        front = F[ranks <= np.sort(ranks)[:enough][-1]]
    else:
        # α-dominance (Ikeda, Kita and Kobayashi, 2001) ignores points that gain next to nothing
        # in one objective at a great loss in another. They would stretch the range.
        scaled = (front - ideal) / np.maximum(front.max(axis=0) - ideal, 1e-300)
        is_sound = moocore.is_nondominated(scaled + TRADE_OFF * scaled.sum(axis=1, keepdims=True))
        if is_sound.sum() > n_obj + 1:
            front = front[is_sound]
    own, whole = front.max(axis=0) - ideal, F.max(axis=0) - ideal
    return np.array([ideal, np.where(own > 1e-6 * whole, own, np.where(whole > 0, whole, 1.0))])


def scaled_by(frame: Floats, F: Floats) -> Floats:
    with np.errstate(over="ignore"):
        return ((F - frame[0]) / frame[1]).clip(-1e30, 1e30)


def survivors(scaled: Floats, ranks: Ints, size: int, directions: Floats) -> Ints:
    """Their rows, by rank, and in the last front by contribution."""
    last = np.sort(ranks)[size - 1]
    ahead, rows = np.flatnonzero(ranks < last), np.flatnonzero(ranks == last)
    if len(rows) > 1:
        corner = np.full(scaled.shape[1], CORNER)
        if last > 0:
            corner += np.maximum(scaled[rows].max(axis=0) - 1, 0)
        kept, contributions = _reduced(scaled[rows], corner, size - len(ahead), directions)
        rows = rows[kept[np.argsort(-contributions, kind="stable")]]
    return np.concatenate([ahead[np.argsort(ranks[ahead], kind="stable")], rows])


def _reduced(front: Floats, corner: Floats, size: int, directions: Floats) -> tuple[Ints, Floats]:
    """Algorithm 2, until `size` are left: their rows, and their contributions."""
    if len(corner) > MOST_EXACT:
        by_direction = np.ascontiguousarray(volumes_along(corner - front, directions).T)
        is_left, contributions = thinned(by_direction, size)
        return np.flatnonzero(is_left), contributions[is_left]
    rows = list(range(len(front)))
    while True:
        contributions = moocore.hv_contributions(front, ref=corner)
        if len(rows) == size:
            return np.array(rows), contributions
        least = int(contributions.argmin())
        del rows[least]
        front = np.concatenate([front[:least], front[least + 1 :]])
