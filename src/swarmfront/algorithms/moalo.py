"""The multi-objective ant lion: Mirjalili, Jangir and Saremi, Appl. Intell. 46, 2017, as coded.

Of each random walk only the minimum, the maximum and one position matter. A table gives these for
every stretch of 16 steps, so that the walks are exact and cost a sixteenth of their length.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from swarmfront.algorithms.shared.archived import Niched
from swarmfront.engine.base import Step
from swarmfront.engine.registry import listed
from swarmfront.operators.archive import lonely_member
from swarmfront.operators.draws import Stream, bits, sign
from swarmfront.operators.variation import clip
from swarmfront.support.jit import Floats, helper, kernel

Table = NDArray[np.int8]


@listed("MOALO", "#117733", "*")
class MOALO(Niched):
    """Ants that walk at random in shrinking traps around two archive members."""

    def step(self, t: int) -> Step:
        stream, T = self.stream, self.generations
        elite, oldest = self.archive.X[lonely_member(stream, self.archive.F)], self.archive.X[0]
        walks = t - 2, T, stretches()
        ratio = shrinkage((t - 1) / T)
        self.accept(
            (yield crawl(stream, self.pop_size, elite, oldest, ratio, *walks, self.xl, self.xu))
        )


def shrinkage(progress: float) -> float:
    passed = sum(progress > mark for mark in (0.1, 0.5, 0.75, 0.9, 0.95))
    return 1 + 10 ** (passed + 1) * progress if passed else 1.0


@cache
def stretches() -> Table:
    """Row 2^n + b: end, minimum and maximum of the n <= 16 steps that the bits of b spell."""
    table = np.zeros((2**17, 4), np.int8)
    for n in range(16):
        shorter = table[2**n : 2 ** (n + 1)]
        longer = table[2 ** (n + 1) : 2 ** (n + 2)]
        longer[:] = np.vstack([shorter, shorter])
        longer[:, 0] += np.repeat(np.array([-1, 1], np.int8), 2**n)
        longer[:, 1] = np.minimum(longer[:, 1], longer[:, 0])
        longer[:, 2] = np.maximum(longer[:, 2], longer[:, 0])
    return table


@helper
def _walk(
    stream: Stream, table: Table, steps: int, at: int, low: int, high: int
) -> tuple[int, int, int]:
    while steps >= 64:
        word = bits(stream)
        for part in range(4):
            row = ((word >> np.uint64(16 * part)) & np.uint64(0xFFFF)) | np.uint64(0x10000)
            low, high = min(low, at + table[row, 1]), max(high, at + table[row, 2])
            at += table[row, 0]
        steps -= 64
    word = bits(stream)
    while steps > 0:
        marker = np.uint64(1) << np.uint64(min(steps, 16))
        row = (word & (marker - np.uint64(1))) | marker
        low, high = min(low, at + table[row, 1]), max(high, at + table[row, 2])
        at += table[row, 0]
        word >>= np.uint64(16)
        steps -= 16
    return at, low, high


@helper
def walk_position(stream: Stream, table: Table, done: int, length: int) -> float:
    """Where a fresh walk of `length` steps is after `done`, from 0 at its minimum to 1."""
    origin = np.int64(0)
    position, low, high = _walk(stream, table, done, int(origin), int(origin), int(origin))
    _, low, high = _walk(stream, table, length - done, position, low, high)
    return (position - low) / (high - low)


@kernel
def crawl(
    stream: Stream,
    n: int,
    elite: Floats,
    oldest: Floats,
    ratio: float,
    done: int,
    length: int,
    table: Table,
    xl: Floats,
    xu: Floats,
) -> Floats:
    X = np.zeros((n, len(xl)))
    for i in range(n):
        for antlion in (elite, oldest):
            low_side, high_side = sign(stream) / ratio, sign(stream) / ratio
            for j in range(len(xl)):
                c, d = antlion[j] + low_side * xl[j], antlion[j] + high_side * xu[j]
                X[i, j] += c + walk_position(stream, table, done, length) * (d - c)
        for j in range(len(xl)):
            X[i, j] = clip(X[i, j] / 2, xl[j], xu[j])
    return X
