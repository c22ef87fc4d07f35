"""MOEA/D, steady state: Zhang and Li, IEEE Trans. Evol. Comput. 11(6), 2007.

`style="yarpiz"` follows the widely copied MATLAB code instead: random weights, blend crossover,
no mutation, an ideal point that starts at zero, and an archive that is thinned at random.
"""

import math
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal

import numpy as np

from swarmfront.algorithms.shared.directed import Directed
from swarmfront.algorithms.shared.genetic import Genetic
from swarmfront.engine.base import Spent, Step, Turns
from swarmfront.engine.options import Positive, Range, Share, Size
from swarmfront.engine.registry import listed
from swarmfront.operators.archive import first_front
from swarmfront.operators.directions import unit
from swarmfront.operators.draws import Stream, below, permutation, uniform
from swarmfront.operators.population import Population, mark_if_failed
from swarmfront.operators.variation import blend, clip, copy_into, mutate, sbx, spread_factors
from swarmfront.problems.benchmark import evaluate_one
from swarmfront.support.jit import Floats, Ints, helper, inline, kernel

TCHEBYCHEFF = -1.0  # in place of PBI's penalty
# Ranges come from the population, so a normalised search must keep it diverse: a child replaces at
# most two members (Li and Zhang, 2009).
REPLACEMENTS = 2
SBX, BLEND, DIFFERENTIAL = range(3)
DIFFERENTIAL_WEIGHT = 0.5  # F, with CR = 1, as in Li and Zhang (2009) and in jMetal

# Kernels take these as tuples, which keeps their signatures short.
Members = tuple[Floats, Floats, Floats]  # X, F, CV
Mating = tuple[Floats, Floats, float, tuple[float, float, float, float, float], int]
Subproblems = tuple[Floats, Ints, Floats, Floats, Floats, float, bool, int]


@listed("MOEA/D", "#DDAA33", "X")
class MOEAD(Directed, Genetic):
    """Decomposes the problem into scalar subproblems that share children with neighbours."""

    # "auto" is Tchebycheff's function, or without `normalize` PBI beyond two objectives.
    decomposition: Literal["auto", "tchebycheff", "pbi"] = "auto"
    penalty: Positive = 5.0
    neighbours: Annotated[int, Range(2)] = 20
    neighbour_mating: Share = 0.9
    # "differential" is Li and Zhang's (2009) variation, and their limit on replacements.
    style: Literal["standard", "yarpiz", "differential"] = "standard"
    normalize: bool = True  # measure each objective in its range; the Yarpiz style never does
    # Of the Yarpiz style's archive: its size, and whether equal points stay, as in that code.
    archive_size: Size | None = None
    duplicates: bool = False

    former_defaults: ClassVar[dict[str, Any]] = {"normalize": False}

    def returns_duplicates(self) -> bool:
        return self.duplicates

    def size(self, pop_size: int, n_obj: int) -> int:
        return pop_size if self.style == "yarpiz" else super().size(pop_size, n_obj)

    def start(self, population: Population) -> None:
        n, n_obj = population.F.shape
        self.population, self.archive = population, first_front(population)
        self.ideal = population.F[population.CV <= 0].min(axis=0, initial=np.inf)
        if self.style == "yarpiz":
            self.weights, self.theta = unit(self.rng.random((n, n_obj))), TCHEBYCHEFF
            self.neighbourhood = _nearest(self.weights, min(max(math.ceil(0.15 * n), 2), 15))
            self.ideal = np.minimum(self.ideal, 0.0)
        else:
            lattice, auto = self.lattice(n_obj), self.decomposition == "auto"
            self.weights, self.theta, self.ranges = lattice, TCHEBYCHEFF, np.zeros(n_obj)
            if self.decomposition == "pbi" or (auto and n_obj > 2 and not self.normalize):
                self.weights, self.theta = unit(lattice), self.penalty
            elif n_obj > 2 and self.normalize:  # these put each optimum on its own direction
                self.weights = 1 / np.maximum(lattice, 0.01)
            self.neighbourhood = _nearest(lattice, min(self.neighbours, n))
        self.values = np.full(n, np.nan)  # each incumbent's scalar value; NaN until needed

    def step(self, t: int) -> Step:
        stream, yarpiz = self.stream, self.style == "yarpiz"
        members = self.population.X, self.population.F, self.population.CV
        variation = {"standard": SBX, "yarpiz": BLEND, "differential": DIFFERENTIAL}[self.style]
        locally = 1.0 if yarpiz else self.neighbour_mating
        mating = self.xl, self.xu, locally, self.rates(), variation
        weights, scales, limit = self.weights, np.ones(len(self.ideal)), self.pop_size
        if variation == DIFFERENTIAL:
            limit = REPLACEMENTS
        if self.normalize and not yarpiz:
            scales, limit = rescaled(*members[1:], self.ideal, self.ranges), REPLACEMENTS
            weights = weights * scales if self.theta == TCHEBYCHEFF else weights
            self.values[:] = np.nan
        frame = self.ideal, scales, self.values
        subproblems = weights, self.neighbourhood, *frame, self.theta, yarpiz, limit
        order = permutation(stream, self.pop_size)
        beta = spread_factors(stream, self.pop_size, len(self.xl), self.crossover_eta)
        yield from self.sweep(order, beta, members, mating, subproblems)
        if yarpiz:
            front = first_front(self.archive + self.population, distinct=not self.duplicates)
            kept = permutation(stream, len(front))[: self.archive_size or self.pop_size]
            self.archive = front.take(kept)

    def sweep(
        self, order: Ints, beta: Floats, members: Members, mating: Mating, subs: Subproblems
    ) -> Step:
        """A child for each subproblem, evaluated in the quickest way that the run allows."""
        stream, pace, n_obj = self.stream, self.evaluation_pace, len(self.ideal)
        if pace.in_parallel:  # all children are made before any is offered
            children = yield make_children(stream, order, beta, members[0], subs[1], mating)
            offer_children(order, (children.X, children.F, children.CV), members, subs)
            return
        if compiled := pace.benchmark:
            yield Spent(sweep_benchmark(stream, order, beta, members, mating, subs, *compiled), 0)
            return
        # The kernel pauses with a child in pair[0], and expects its objectives and violation.
        pair, told, failures = np.empty((2, len(self.xl))), np.zeros(n_obj + 1), np.zeros(1)
        signs = np.ones(n_obj)
        child = pair, told, signs, failures
        turns = sweep_in_turns(stream, order, beta, members, mating, subs, child)
        if pace.in_turns:
            yield Turns(turns, len(order), pair[0], told, signs, failures)
        else:
            for _ in turns:
                one = yield pair[:1].copy()
                pair[0], told[:-1], told[-1] = one.X[0], one.F[0], one.CV[0]

    def candidates(self) -> Population:
        return self.archive if self.style == "yarpiz" else self.population


def _nearest(weights: Floats, count: int) -> Ints:
    # Rounding lets equal distances tie, so that the order does not depend on the CPU.
    distances = (((weights - w) ** 2).sum(axis=1).round(12) for w in weights)
    return np.array([np.argsort(d, kind="stable")[:count].copy() for d in distances])


@kernel
def rescaled(F: Floats, CV: Floats, ideal: Floats, ranges: Floats) -> Floats:
    """Update each objective's range in place, and return their reciprocals.

    A range follows the population, but shrinks slowly: once small, it would keep the search there.
    """
    scales = np.ones(len(ideal))
    for m in range(len(ideal)):
        ranges[m] *= 0.9 if len(ideal) <= 5 else 0.99
        for i in range(len(F)):
            ranges[m] = max(ranges[m], F[i, m] - ideal[m] if CV[i] <= 0.0 else 0.0)
        scales[m] = 1.0 / ranges[m] if ranges[m] > 1e-300 else 1.0
    return scales


@inline
def scalarise(f: Floats, weight: Floats, ideal: Floats, scales: Floats, theta: float) -> float:
    along, squared = 0.0, 0.0
    if theta == TCHEBYCHEFF:
        for m in range(len(f)):
            along = max(along, weight[m] * abs(f[m] - ideal[m]))  # its weights hold the scales
        return along
    for m in range(len(f)):
        gap = (f[m] - ideal[m]) * scales[m]
        along += weight[m] * gap
        squared += gap**2
    return along + theta * math.sqrt(max(squared - along * along, 0.0))  # d1 + θ d2


@helper
def _mate(
    stream: Stream, X: Floats, near: Ints, beta: Floats, mating: Mating, pair: Floats
) -> None:
    """Leave a child of two distinct parents in `pair[0]`."""
    xl, xu, neighbour_mating, rates, variation = mating
    crossover_probability, _, mutation_probability, mutation_rate, mutation_eta = rates
    local = uniform(stream) < neighbour_mating
    pool = len(near) if local else len(X)
    i, j = below(stream, pool), below(stream, pool - 1)
    j += j >= i
    a, b = X[near[i] if local else i], X[near[j] if local else j]
    if variation == BLEND:
        copy_into(pair[0], a)
        copy_into(pair[1], b)
        blend(stream, pair[0], pair[1], xl, xu, 0.5)
        return
    if variation == DIFFERENTIAL:
        own = X[near[0]]  # a subproblem is its own nearest neighbour
        for k in range(len(own)):
            pair[0, k] = clip(own[k] + DIFFERENTIAL_WEIGHT * (a[k] - b[k]), xl[k], xu[k])
    else:
        sbx(pair[0], a, b if uniform(stream) < crossover_probability else a, beta, xl, xu)
    if uniform(stream) < mutation_probability:
        mutate(stream, pair[0], xl, xu, mutation_rate, mutation_eta)


@helper
def _offer(i: int, x: Floats, f: Floats, cv: float, members: Members, subs: Subproblems) -> None:
    """Lower the ideal point, then replace each neighbour of i that is no better than the child."""
    X, F, CV = members
    weights, neighbourhood, ideal, scales, values, theta, yarpiz, limit = subs
    moved = False
    for m in range(len(f)):
        if cv <= 0.0 and f[m] < ideal[m]:
            ideal[m], moved = f[m], True
    if moved and not yarpiz:  # Yarpiz's code keeps the stale values
        for j in range(len(values)):
            values[j] = np.nan
    for j in neighbourhood[i]:
        if cv > 0.0 or CV[j] > 0.0:
            value, wins = np.nan, cv < CV[j]
        else:
            if np.isnan(values[j]):
                values[j] = scalarise(F[j], weights[j], ideal, scales, theta)
            value = scalarise(f, weights[j], ideal, scales, theta)
            wins = value <= values[j]
        if wins:
            copy_into(X[j], x)
            copy_into(F[j], f)
            CV[j], values[j] = cv, value
            limit -= 1
            if not limit:
                break


@kernel
def make_children(
    stream: Stream, order: Ints, beta: Floats, X: Floats, neighbourhood: Ints, mating: Mating
) -> Floats:
    children = np.empty((len(order) + 1, X.shape[1]))
    for p, i in enumerate(order):
        _mate(stream, X, neighbourhood[i], beta[i], mating, children[p : p + 2])
    return children[:-1]


@kernel
def offer_children(order: Ints, children: Members, members: Members, subs: Subproblems) -> None:
    for p, i in enumerate(order):
        _offer(i, children[0][p], children[1][p], children[2][p], members, subs)


@kernel
def sweep_in_turns(
    stream: Stream,
    order: Ints,
    beta: Floats,
    members: Members,
    mating: Mating,
    subproblems: Subproblems,
    child: tuple[Floats, Floats, Floats, Floats],
) -> Iterator[int]:
    """A generator, since resuming one costs a twentieth of a call with these arguments."""
    pair, told, signs, failures = child
    f = np.empty(len(signs))
    for p in range(len(order)):
        i = order[p]
        _mate(stream, members[0], subproblems[1][i], beta[i], mating, pair)
        yield p
        for m in range(len(f)):
            f[m] = told[m] * signs[m]
        violation = mark_if_failed(f, told[len(f)])
        failures[0] += violation == np.inf
        _offer(i, pair[0], f, violation, members, subproblems)


@kernel
def sweep_benchmark(
    stream: Stream,
    order: Ints,
    beta: Floats,
    members: Members,
    mating: Mating,
    subproblems: Subproblems,
    code: int,
    mapping: Floats,
) -> int:
    X, F, _ = members
    pair = np.empty((2, X.shape[1]))
    f, scratch = np.empty(F.shape[1]), np.empty(X.shape[1])
    for i in order:
        _mate(stream, X, subproblems[1][i], beta[i], mating, pair)
        evaluate_one(code, mapping, pair[0], scratch, f)
        _offer(i, pair[0], f, 0.0, members, subproblems)
    return len(order)
