"""The multi-objective sparrow search: Li and Wang, Expert Syst. Appl., 2022.

Equation numbers are the paper's. docs/algorithms/sparrow.md lists the readings.
"""

import math
from typing import Annotated, Literal

import numpy as np

from swarmfront.engine.base import Algorithm, Step
from swarmfront.engine.options import Range
from swarmfront.engine.registry import listed
from swarmfront.operators.density import best_first
from swarmfront.operators.draws import Stream, between, normal, permutation, sign, uniform
from swarmfront.operators.population import Population
from swarmfront.operators.variation import clip
from swarmfront.support.jit import Floats, helper, kernel

EPSILON = 1e-50
# Section 4.2: each parameter's minimum and maximum.
SAFETY, EXPLORERS, DEFENDERS = (0.7, 0.9), (0.2, 0.3), (0.2, 0.9)
FIXED = 0.8, 0.2, 0.2  # the single-objective search's values (section 2)


@listed("Sparrow", "#EE7733", "^")
class Sparrow(Algorithm):
    """Explorers, followers and defenders, sorted by rank and 2k crowding-distance entropy."""

    k: Annotated[int, Range(1, 10_000)] = 2  # pairs of neighbours in the entropy
    density: Literal["entropy", "crowding"] = "entropy"
    adaptive: bool = True  # Eqs. 15, 16 and 19, or else constants
    draws: Literal["scalar", "vector"] = "scalar"  # α, ± and Q: per sparrow, or per coordinate
    alarm: Literal["flock", "sparrow"] = "flock"  # R2: once an iteration, or per explorer

    def start(self, population: Population) -> None:
        self.population = self.sorted(population)

    def step(self, t: int) -> Step:
        progress, m = t / self.generations, self.pop_size
        safety, explorers, defenders = schedules(progress) if self.adaptive else FIXED
        roles = int(explorers * m + 0.5), int(defenders * m + 0.5)
        readings = self.draws == "vector", self.alarm == "sparrow"
        X, F = self.population.X, self.population.F
        moved = yield forage(
            self.stream, X, F, self.xl, self.xu, progress, safety, *roles, *readings
        )
        self.population = self.sorted(self.population + moved)  # the position archive, section 3.4

    def sorted(self, members: Population) -> Population:
        k = self.k if self.density == "entropy" else 0
        return members.take(best_first(members.F, members.CV, self.pop_size, k))


def schedules(progress: float) -> tuple[float, float, float]:
    """The safety threshold (Eq. 15) and the shares of explorers (Eq. 16) and defenders (Eq. 19)."""

    def rising(limits: tuple[float, float], share: float) -> float:
        low, high = limits
        return (high + low) / 2 + (high - low) / 2 * math.tanh(-4 + 8 * share)

    return rising(SAFETY, progress), rising(EXPLORERS, progress), rising(DEFENDERS, 1 - progress)


@kernel
def forage(
    stream: Stream,
    X: Floats,
    F: Floats,
    xl: Floats,
    xu: Floats,
    progress: float,
    safety: float,
    explorers: int,
    defenders: int,
    vector: bool,
    own_alarm: bool,
) -> Floats:
    """Move a flock that is sorted best first. A defender's move replaces its other one."""
    m = len(X)
    moved = np.empty(X.shape)
    lots = permutation(stream, m)
    alarm = uniform(stream)
    for i in range(m):
        if lots[i] < defenders:
            _defend(stream, moved[i], X[i], F[i], X[0], X[m - 1], F[m - 1])
        elif i < explorers:
            safe = (uniform(stream) if own_alarm else alarm) < safety
            _explore(stream, moved[i], X[i], safe, progress, vector)
        elif i + 1 <= explorers + (m - explorers) / 2:
            _follow(stream, moved[i], X[i], X[0])
        else:
            _starve(stream, moved[i], X[i], X[m - 1], i + 1, vector)
        for j in range(len(xl)):
            moved[i, j] = clip(moved[i, j], xl[j], xu[j])
    return moved


@helper
def _explore(
    stream: Stream, new: Floats, x: Floats, safe: bool, progress: float, vector: bool
) -> None:
    factor, Q = 1.0, 0.0
    for j in range(len(x)):
        if (vector or j == 0) and safe:
            factor = 1 + sign(stream) * math.exp(-progress / (1.0 - uniform(stream)))  # Eq. 14
        elif vector or j == 0:
            Q = normal(stream)
        new[j] = x[j] * factor + Q  # Eq. 13


@helper
def _follow(stream: Stream, new: Floats, x: Floats, best: Floats) -> None:
    shift = 0.0  # |x - best| A⁺ is one number, since A⁺ = Aᵀ / n
    for j in range(len(x)):
        shift += sign(stream) * abs(x[j] - best[j])
    for j in range(len(x)):
        new[j] = best[j] + shift / len(x)  # Eq. 17, first case


@helper
def _starve(
    stream: Stream, new: Floats, x: Floats, worst: Floats, place: int, vector: bool
) -> None:
    Q = 0.0
    for j in range(len(x)):
        Q = normal(stream) if vector or j == 0 else Q
        new[j] = Q * math.exp((worst[j] - x[j]) / place**2)  # Eq. 17, second case


@helper
def _defend(
    stream: Stream, new: Floats, x: Floats, f: Floats, best: Floats, worst: Floats, f_worst: Floats
) -> None:
    if uniform(stream) >= 0.5:
        kappa, scale = between(stream, -1.0, 1.0), 0.0
        for r in range(len(f)):
            scale += kappa / len(f) / (f[r] - f_worst[r] + EPSILON)
        for j in range(len(x)):
            new[j] = x[j] + scale * abs(x[j] - worst[j])  # Eq. 18, first case
    else:
        for j in range(len(x)):
            new[j] = best[j] + normal(stream) * abs(x[j] - best[j])  # Eq. 18, second case
