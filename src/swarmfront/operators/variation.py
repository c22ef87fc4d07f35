"""Genetic variation, and the bound handling that all moves share."""

import math

import numpy as np

from swarmfront.operators.draws import (
    Stream,
    below,
    between,
    bits,
    coin_winners,
    fraction,
    uniform,
)
from swarmfront.operators.elementary import exp, log
from swarmfront.support.jit import Floats, Ints, helper, inline, kernel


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


@inline
def sbx(child: Floats, a: Floats, b: Floats, beta: Floats, xl: Floats, xu: Floats) -> None:
    """Simulated binary crossover (Deb and Agrawal, 1995). Exchange a and b for the sibling."""
    for j in range(len(child)):
        child[j] = clip(a[j] + (beta[j] - 1.0) * 0.5 * (a[j] - b[j]), xl[j], xu[j])


@inline
def _gap(stream: Stream, rate: float) -> float:
    """How far off the next mutated gene is: one geometric draw instead of a draw for each gene."""
    if rate <= 0.0:
        return np.inf
    return 1.0 + np.floor(math.log(1.0 - uniform(stream)) / math.log1p(-rate))


@inline
def _mutated(x: float, low: float, high: float, draw: float, eta: float) -> float:
    """Deb's bounded polynomial mutation of one gene. The draw, in (-1, 1), gives the direction."""
    u, behind = abs(draw), (x - low if draw > 0.0 else high - x) / (high - low)
    power = exp(max((eta + 1.0) * log(behind), -700.0))
    step = 1.0 - exp(log(u + (1.0 - u) * power) * (1.0 / (eta + 1.0)))
    return clip(x + math.copysign(step, draw) * (high - low), low, high)


@helper
def mutate(stream: Stream, x: Floats, xl: Floats, xu: Floats, rate: float, eta: float) -> None:
    position = _gap(stream, rate) - 1.0
    while position < len(x):
        j = int(position)
        x[j] = _mutated(x[j], xl[j], xu[j], between(stream, -1.0, 1.0), eta)
        position += _gap(stream, rate)


@kernel
def mutate_all(
    stream: Stream, X: Floats, xl: Floats, xu: Floats, probability: float, rate: float, eta: float
) -> None:
    """`mutate` each row with `probability`; gathering the genes first lets the powers vectorise."""
    genes, n_var = X.reshape(X.size), len(xl)
    place, count = np.empty(X.size, np.int64), 0
    x, low, high, draw = np.empty(X.size), np.empty(X.size), np.empty(X.size), np.empty(X.size)
    row, chosen = -1, False
    position = _gap(stream, rate) - 1.0
    while position < X.size:
        p = int(position)
        if p >= (row + 1) * n_var:
            row, chosen = p // n_var, uniform(stream) < probability
        j = p - row * n_var
        place[count], x[count], low[count], high[count] = p, genes[p], xl[j], xu[j]
        draw[count] = between(stream, -1.0, 1.0)
        count += chosen
        position += _gap(stream, rate)
    for p in range(count):
        x[p] = _mutated(x[p], low[p], high[p], draw[p], eta)
    for p in range(count):
        genes[place[p]] = x[p]


def mutate_as_usual(stream: Stream, X: Floats, xl: Floats, xu: Floats) -> None:
    """One gene a row on average, with η = 20."""
    mutate_all(stream, X, xl, xu, 1.0, 1 / len(xl), 20.0)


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
    mutate_all(stream, children[:n], xl, xu, mutation_probability, mutation_rate, mutation_eta)
    return children[:n]


@kernel
def tournament(stream: Stream, loss: Floats) -> Ints:
    """A winner of a binary tournament for each member; equals win equally often."""
    n = len(loss)
    winners = np.empty(n, np.int64)
    for i in range(n):
        a, b = below(stream, n), below(stream, n)
        winners[i] = a if loss[a] <= loss[b] else b
    return winners
