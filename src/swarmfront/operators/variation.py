"""Genetic variation, and the bound handling that all moves share."""

import math

import numpy as np

from swarmfront._jit import Floats, Ints, helper, kernel
from swarmfront.operators.draws import (
    Stream,
    below,
    between,
    bits,
    coin_winners,
    fraction,
    sign_of,
    uniform,
)
from swarmfront.operators.elementary import exp, log


@helper
def clip(value: float, low: float, high: float) -> float:
    """Move to the violated bound. NaN, from an overflowing move, goes to the lower one."""
    value = value if value > low else low
    return value if value < high else high


@helper
def copy_into(target: Floats, source: Floats) -> None:
    for j in range(len(target)):
        target[j] = source[j]


@kernel
def spread_factors(stream: Stream, pairs: int, n_var: int, eta: float) -> Floats:
    """SBX's β for each pair and gene: 1 for the half that do not cross, negative to swap."""
    crossed = coin_winners(stream, pairs * n_var)
    u, words = np.empty(len(crossed)), np.empty(len(crossed), np.uint64)
    for p in range(len(crossed)):
        words[p] = word = bits(stream)
        u[p] = 1.0 - fraction(word)
    for p in range(len(crossed)):  # u^(1/(η+1)) or its reciprocal, with equal chances
        spread = exp(log(u[p]) * ((1.0 if words[p] & np.uint64(1) else -1.0) * (1 / (eta + 1.0))))
        u[p] = spread if words[p] & np.uint64(2) else -spread
    beta = np.full(pairs * n_var, 1.0)
    for p in range(len(crossed)):
        beta[crossed[p]] = u[p]
    return beta.reshape((pairs, n_var))


@helper
def sbx(child: Floats, a: Floats, b: Floats, beta: Floats, xl: Floats, xu: Floats) -> None:
    """Simulated binary crossover (Deb and Agrawal, 1995). Exchange a and b for the sibling."""
    for j in range(len(child)):
        child[j] = clip(a[j] + (beta[j] - 1.0) * 0.5 * (a[j] - b[j]), xl[j], xu[j])


@helper
def mutate(stream: Stream, x: Floats, xl: Floats, xu: Floats, rate: float, eta: float) -> None:
    """Deb's bounded polynomial mutation, in place, skipping straight to each mutated gene."""
    if rate <= 0.0:
        return
    scale = 1.0 / math.log1p(-rate) if rate < 1.0 else 0.0
    position = -1.0
    while True:
        position += 1.0 + np.floor(math.log(1.0 - uniform(stream)) * scale)
        if not position < len(x):
            return
        j, word = int(position), bits(stream)
        width = xu[j] - xl[j]
        if width > 0.0:
            u, direction = fraction(word), sign_of(word, 0)
            behind = (x[j] - xl[j] if direction > 0.0 else xu[j] - x[j]) / width
            step = 1.0 - (u + (1.0 - u) * behind ** (eta + 1.0)) ** (1.0 / (eta + 1.0))
            x[j] = clip(x[j] + direction * step * width, xl[j], xu[j])


@helper
def blend(stream: Stream, a: Floats, b: Floats, xl: Floats, xu: Floats, overshoot: float) -> None:
    """Arithmetic crossover that may overshoot both parents, in place, as in the Yarpiz codes."""
    for j in range(len(a)):
        step = between(stream, -overshoot, 1.0 + overshoot) * (a[j] - b[j])
        a[j], b[j] = clip(b[j] + step, xl[j], xu[j]), clip(a[j] - step, xl[j], xu[j])


@kernel
def breed(
    stream: Stream,
    X: Floats,
    parents: Ints,
    xl: Floats,
    xu: Floats,
    crossover_probability: float,
    crossover_eta: float,
    mutation_probability: float,
    mutation_rate: float,
    mutation_eta: float,
) -> Floats:
    """A child for each parent: cross consecutive pairs, then mutate."""
    n = len(parents)
    children = np.empty((n + 1, X.shape[1]))  # an odd last parent mates with the first
    beta = spread_factors(stream, (n + 1) // 2, X.shape[1], crossover_eta)
    for i in range(0, n, 2):
        a, b = X[parents[i]], X[parents[(i + 1) % n]]
        crosses = uniform(stream) < crossover_probability
        sbx(children[i], a, b if crosses else a, beta[i // 2], xl, xu)
        sbx(children[i + 1], b, a if crosses else b, beta[i // 2], xl, xu)
    for i in range(n):
        if uniform(stream) < mutation_probability:
            mutate(stream, children[i], xl, xu, mutation_rate, mutation_eta)
    return children[:n]


@kernel
def tournament(stream: Stream, badness: Floats) -> Ints:
    """A winner of a binary tournament for each member; equals win equally often."""
    n = len(badness)
    winners = np.empty(n, np.int64)
    for i in range(n):
        a, b = below(stream, n), below(stream, n)
        winners[i] = a if badness[a] <= badness[b] else b
    return winners
