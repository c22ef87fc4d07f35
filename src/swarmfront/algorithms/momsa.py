"""The multi-objective moth swarm: Sharifi, Akbarifard, Qaderi and Madadi, Sci. Rep. 11, 2021.

Equation numbers are the paper's. docs/algorithms/momsa.md lists the readings.
"""

import math
from typing import Annotated, ClassVar, Literal

import numpy as np

from swarmfront.algorithms.shared.archived import Archived
from swarmfront.engine.base import Step
from swarmfront.engine.options import Range
from swarmfront.engine.registry import listed
from swarmfront.operators.density import best_first, sparsest_of_first_front
from swarmfront.operators.dominance import dominates
from swarmfront.operators.draws import Stream, below, between, levy_steps, normal, uniform
from swarmfront.operators.population import Population
from swarmfront.operators.variation import clip
from swarmfront.support.jit import Flags, Floats, Ints, helper, kernel

FEWEST_PATHFINDERS = 4


@listed("MOMSA", "#AA4499", "p")
class MOMSA(Archived):
    """Pathfinder, prospector and onlooker moths, led by a crowding-distance archive."""

    minimum_population: ClassVar[int] = 2 * FEWEST_PATHFINDERS

    pathfinders: Annotated[float, Range(0, 0.5)] = 0.2  # their share of the swarm
    # Eqs. 8-11 as this paper prints them, or as the original moth swarm algorithm has them.
    equations: Literal["printed", "original"] = "printed"
    draws: Literal["moth", "coordinate"] = "moth"  # of the spiral's θ

    def step(self, t: int) -> Step:
        stream, n, progress = self.stream, self.pop_size, (t - 1) / self.generations
        swarm, archive, box = self.population, self.archive, (self.xl, self.xu)
        n_p = max(FEWEST_PATHFINDERS, round(self.pathfinders * n))
        n_f = int((n - n_p) * (1 - progress) + 0.5)
        order = best_first(swarm.F, swarm.CV, n)
        # The archive is sorted by crowding distance; the best moths make up for a small one.
        lights = archive.head(n_p)
        if len(lights) < n_p:
            lights += swarm.take(order[: n_p - len(lights)])
        ends = min(len(archive), archive.F.shape[1])  # these tie, at infinity
        moon = archive.X[int(self.rng.random() * ends)]

        trials = yield reconnoitre(stream, lights.X, crossover_points(lights.X), *box)
        lights = (lights + trials).take(improved(lights.F, lights.CV, trials.F, trials.CV))
        X = swarm.X.take(order[: n - n_p], 0)
        readings = self.equations == "printed", self.draws == "coordinate"
        moved = yield navigate(stream, X, lights.X, moon, n_f, t - 1, progress, *readings, *box)
        self.population = lights + moved
        self.archive = self.archived(archive + trials + moved)

    def archived(self, members: Population) -> Population:
        return members.take(sparsest_of_first_front(members.F, members.CV, self.capacity))


@kernel
def crossover_points(X: Floats) -> Flags:
    """The variables whose relative dispersion among the pathfinders is at most the average."""
    n, n_var = X.shape
    dispersion, average = np.zeros(n_var), 0.0
    for j in range(n_var):
        mean, squares = 0.0, 0.0
        for i in range(n):
            mean += X[i, j] / n
        for i in range(n):
            squares += (X[i, j] - mean) ** 2
        if mean != 0.0:
            dispersion[j] = math.sqrt(squares / (n - 1)) / abs(mean)
        average += dispersion[j] / n_var
    points = np.empty(n_var, np.bool_)
    for j in range(n_var):
        points[j] = dispersion[j] <= average * (1 + 1e-12)
    return points


@kernel
def reconnoitre(stream: Stream, X: Floats, points: Flags, xl: Floats, xu: Floats) -> Floats:
    """The pathfinders' trials: Lévy mutation (Eq. 5) at the crossover points (Eq. 6)."""
    n = len(X)
    trials, r = X.copy(), np.empty(n - 1, np.int64)
    donors = 5 if n > 5 else 3
    levy, used = levy_steps(stream, n * int(points.sum()) * (donors // 2)), 0
    for p in range(n):
        for i in range(n - 1):
            r[i] = i + (i >= p)
        for i in range(donors):
            other = i + below(stream, n - 1 - i)
            r[i], r[other] = r[other], r[i]
        for j in range(len(xl)):
            if points[j]:
                v = X[r[0], j]
                for i in range(1, donors, 2):
                    v += levy[used] * (X[r[i], j] - X[r[i + 1], j])
                    used += 1
                trials[p, j] = clip(v, xl[j], xu[j])
    return trials


@kernel
def improved(F: Floats, CV: Floats, trial_F: Floats, trial_CV: Floats) -> Ints:
    """Rows of (pathfinders, trials) to keep: a trial wins only by dominating (Eq. 7)."""
    rows = np.arange(len(F))
    for p in range(len(F)):
        rows[p] += len(F) * dominates(trial_F[p], trial_CV[p], F[p], CV[p])
    return rows


@kernel
def navigate(
    stream: Stream,
    X: Floats,
    lights: Floats,
    moon: Floats,
    prospectors: int,
    t: int,
    progress: float,
    printed: bool,
    per_coordinate: bool,
    xl: Floats,
    xu: Floats,
) -> Floats:
    """Move the prospectors, then the two halves of the onlookers, in place."""
    walkers = (len(X) - prospectors + 1) // 2
    for i in range(len(X)):
        x, light = X[i], lights[below(stream, len(lights))]
        if i < prospectors:
            spiral = 0.0
            for j in range(len(x)):
                if per_coordinate or j == 0:
                    theta = between(stream, -1.0 - progress, 1.0)
                    spiral = math.exp(theta) * math.cos(2 * math.pi * theta)
                offset = x[j] - light[j] if printed else abs(x[j] - light[j])
                x[j] = offset * spiral + light[j]  # Eq. 8
        elif i < prospectors + walkers:
            _gaussian_walk(stream, x, moon, math.log(t) / t, printed, xl, xu)
        else:
            for j in range(len(x)):  # Eq. 11
                jitter = between(stream, x[j] - xl[j] if printed else xl[j] - x[j], xu[j] - x[j])
                cognitive = (1 - progress) * uniform(stream) * (light[j] - x[j])
                social = 2 * progress * uniform(stream) * (moon[j] - x[j])
                x[j] += 0.001 * jitter + cognitive + social
        for j in range(len(x)):
            x[j] = clip(x[j], xl[j], xu[j])
    return X


@helper
def _gaussian_walk(
    stream: Stream, x: Floats, moon: Floats, width: float, printed: bool, xl: Floats, xu: Floats
) -> None:
    epsilon_2, epsilon_3 = normal(stream), normal(stream)
    u1, u2 = uniform(stream), uniform(stream)
    for j in range(len(x)):
        epsilon_1 = moon[j] + width * abs(x[j] - moon[j]) * normal(stream)  # Eq. 10
        new = epsilon_1 + epsilon_2 * moon[j] - epsilon_3 * x[j]
        if printed:
            new += x[j]  # Eq. 9
        elif not xl[j] <= new <= xu[j]:  # the original redraws once
            new = x[j] + abs(u1 * x[j] - u2 * moon[j]) * normal(stream)
        x[j] = new
