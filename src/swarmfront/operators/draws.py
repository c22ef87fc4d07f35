"""Random draws inside kernels.

A stream is the state of NumPy's SFC64 generator, and yields the same bits. It is a plain array
because passing a `Generator` into a kernel costs as much as the kernel (see docs/speed.md).
"""

import math

import numpy as np
from numpy.typing import NDArray

from swarmfront.operators.elementary import exp, log
from swarmfront.support.jit import Floats, Ints, helper, inline, kernel, part

Stream = NDArray[np.uint64]

LEVY_BETA = 1.5
LEVY_SIGMA = (
    math.gamma(1 + LEVY_BETA)
    * math.sin(math.pi * LEVY_BETA / 2)
    / (math.gamma((1 + LEVY_BETA) / 2) * LEVY_BETA * 2 ** ((LEVY_BETA - 1) / 2))
) ** (1 / LEVY_BETA)


def new_stream(seed: int | np.random.SeedSequence) -> Stream:
    return np.array(np.random.SFC64(seed).state["state"]["state"], dtype=np.uint64)


@helper
def bits(stream: Stream) -> np.uint64:
    a, b, c, counter = stream[0], stream[1], stream[2], stream[3]
    word = a + b + counter
    stream[0] = b ^ (b >> np.uint64(11))
    stream[1] = c + (c << np.uint64(3))
    stream[2] = ((c << np.uint64(24)) | (c >> np.uint64(40))) + word
    stream[3] = counter + np.uint64(1)
    return word


@helper
def fraction(word: np.uint64) -> float:
    """The top 53 bits as a number in [0, 1); the low 11 remain free for coin tosses."""
    return float(np.int64(word >> np.uint64(11))) * 2.0**-53


@helper
def sign_of(word: np.uint64, bit: int) -> float:
    return float(np.int64((word >> np.uint64(bit)) & np.uint64(1))) * 2.0 - 1.0


@helper
def uniform(stream: Stream) -> float:
    return fraction(bits(stream))


@helper
def between(stream: Stream, low: float, high: float) -> float:
    return low + uniform(stream) * (high - low)


@helper
def sign(stream: Stream) -> float:
    return sign_of(bits(stream), 0)


@helper
def below(stream: Stream, n: int) -> int:
    return int(uniform(stream) * n)


def _ziggurat_edges() -> Floats:
    """Right edges of 256 layers of equal area under the normal curve (Marsaglia and Tsang)."""
    height = math.exp(-(_TAIL**2) / 2)
    area = _TAIL * height + math.sqrt(math.pi / 2) * math.erfc(_TAIL / math.sqrt(2))
    edges = [area / height, _TAIL]
    while len(edges) < 256:
        height += area / edges[-1]
        edges.append(math.sqrt(-2 * math.log(height)))
    return np.array([*edges, 0.0])


_TAIL = 3.6541528853610088
_EDGES = _ziggurat_edges()
_HEIGHTS = np.exp(-(_EDGES**2) / 2)


@inline
def normal(stream: Stream) -> float:
    word = bits(stream)
    layer = word & np.uint64(255)
    x = fraction(word) * _EDGES[layer]
    return sign_of(word, 8) * (x if x < _EDGES[layer + np.uint64(1)] else _overhang(stream, word))


@helper
def _overhang(stream: Stream, word: np.uint64) -> float:
    """The size of a normal draw whose first try fell outside its layer's core."""
    while True:
        layer = np.int64(word & np.uint64(255))
        x = fraction(word) * _EDGES[layer]
        if x < _EDGES[layer + 1]:
            return x
        while layer == 0:
            x = -math.log(1.0 - uniform(stream)) / _TAIL
            if -2.0 * math.log(1.0 - uniform(stream)) > x * x:
                return _TAIL + x
        if between(stream, _HEIGHTS[layer], _HEIGHTS[layer + 1]) < math.exp(-x * x / 2):
            return x
        word = bits(stream)


@kernel
def levy_steps(stream: Stream, n: int) -> Floats:
    """Mantegna's Lévy steps, scaled by 0.01 as in the squirrel and moth papers."""
    steps, divisors = np.empty(n), np.empty(n)
    for i in range(n):
        steps[i], divisors[i] = normal(stream), normal(stream)
    for i in range(n):
        steps[i] *= 0.01 * LEVY_SIGMA * exp(log(abs(divisors[i])) * (-1 / LEVY_BETA))
    return steps


@part
def coin_winners(stream: Stream, n: int) -> NDArray[np.uint64]:
    """Those of 0 … n - 1 that win a coin toss. Listing them avoids an unpredictable branch."""
    winners, count = np.empty(n, np.uint64), np.uint64(0)
    for first in range(0, n, 64):
        word = bits(stream)
        for i in range(first, min(first + 64, n)):
            winners[count] = i
            count += word & np.uint64(1)
            word >>= np.uint64(1)
    return winners[:count]


@helper
def roulette(stream: Stream, weights: Floats) -> int:
    """An index drawn in proportion to its weight; uniform when all weights are zero."""
    total = 0.0
    for weight in weights:
        total += weight
    if not total > 0.0:
        return below(stream, len(weights))
    remainder = uniform(stream) * total
    chosen = 0
    for i in range(len(weights)):
        if weights[i] > 0.0:
            chosen = i
            remainder -= weights[i]
            if remainder < 0.0:
                break
    return chosen


@kernel
def permutation(stream: Stream, n: int) -> Ints:
    order = np.empty(n, np.int64)
    for i in range(n):
        j = below(stream, i + 1)
        order[i] = order[j]
        order[j] = i
    return order


@helper
def scatter(stream: Stream, x: Floats, xl: Floats, xu: Floats) -> None:
    for j in range(len(x)):
        x[j] = between(stream, xl[j], xu[j])


@kernel
def random_positions(stream: Stream, n: int, xl: Floats, xu: Floats) -> Floats:
    X = np.empty((n, len(xl)))
    for i in range(n):
        scatter(stream, X[i], xl, xu)
    return X
