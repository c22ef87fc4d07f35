"""Four agents, two variables: one step of each algorithm, worked from its equations."""

import itertools
import math

import numba
import numpy as np
import pytest
from numpy.testing import assert_allclose
from plain import Replay
from scipy import stats

import swarmfront as sf
from swarmfront.algorithms import (
    mashoa,
    moalo,
    moead,
    mogwo,
    momsa,
    mopso,
    mostoa,
    mssa,
    nsga3,
    pesa2,
    sparrow,
    squirrel,
)
from swarmfront.algorithms.shared import gliding
from swarmfront.operators.draws import new_stream, permutation

X = np.array([(0.2, 0.7), (0.5, 0.1), (0.9, 0.4), (0.3, 0.3)])
F = np.array([(1.0, 4.0), (2.0, 2.0), (3.0, 3.0), (4.0, 5.0)])
LEADERS = X[[1, 0, 0, 1]] + 0.05
XL, XU = np.array([-1.0, -2.0]), np.array([2.0, 3.0])
FEASIBLE = np.zeros(4)
seeds = pytest.mark.parametrize("seed", range(12))


def same(found, expected):
    assert_allclose(found, np.clip(expected, XL, XU), rtol=1e-5, atol=1e-9)


def each(draw, *arguments):
    return np.array([draw(*arguments), draw(*arguments)])


@seeds
def test_sparrow(seed):
    r, expected = Replay(seed), []
    defender, safe = r.through(permutation, 4).argmin(), r.uniform() < 0.6
    for i, x in enumerate(X):
        if i == defender and r.uniform() >= 0.5:  # Eq. 18
            expected.append(
                x + r.uniform(-1, 1) * abs(x - X[3]) * np.mean(1 / (F[i] - F[3] + 1e-50))
            )
        elif i == defender:
            expected.append(X[0] + each(r.normal) * abs(x - X[0]))
        elif i == 0:  # Eqs. 13 and 14
            expected.append(
                x * (1 + r.sign() * math.exp(-0.3 / (1 - r.uniform()))) if safe else x + r.normal()
            )
        elif i == 1:  # Eq. 17
            expected.append(X[0] + abs(x - X[0]) @ np.linalg.pinv([each(r.sign)]) @ np.ones((1, 2)))
        else:
            expected.append(r.normal() * np.exp((X[3] - x) / (i + 1) ** 2))
    same(sparrow.forage(new_stream(seed), X, F, XL, XU, 0.3, 0.6, 1, 1, False, False), expected)


def test_sparrows_schedules():
    assert sparrow.schedules(0.5) == pytest.approx((0.8, 0.25, 0.55))
    assert sparrow.schedules(0) == pytest.approx((0.7, 0.2, 0.9), abs=1e-3)


@seeds
@pytest.mark.parametrize(
    ("constant", "flee", "apart"), [(1.9, True, False), (1.0, False, False), (1.9, True, True)]
)
def test_gliding(seed, constant, flee, apart):
    r, expected = Replay(seed), [X[0]]
    for x, tree in zip(X[1:], X[[0, 1, 0]]):  # an acorn squirrel, a novice and a veteran
        if r.uniform() < 0.3:
            expected.append(XL + each(r.uniform) * (XU - XL) if flee else x)
        else:
            r.below(1)
            glide = each(r.uniform, 0.5, 1.11) if apart else r.uniform(0.5, 1.11)
            expected.append(x + constant * glide * (tree - x))
    veteran = np.array([False, False, False, True])
    same(
        gliding.migrate(new_stream(seed), X, veteran, 1, 1, constant, 0.3, flee, apart, XL, XU),
        expected,
    )


@seeds
def test_levy_moves(seed):
    r, moved = Replay(seed), X.copy()
    coins = r.word()
    steps = np.reshape([abs(r.levy()) if coins >> gene & 1 else -1 for gene in range(8)], (4, 2))
    squirrel.relocate(new_stream(seed), moved, XL, XU)
    same(moved, XL + steps * (XU - XL))  # squirrel's Eq. 13
    r, moved, algorithm = Replay(seed), X.copy(), mashoa.MaSHOA()
    mashoa.levy_flight(new_stream(seed), moved, algorithm.reach(X), XL, XU)
    same(moved, [x + np.linalg.norm(X[3] - X[0]) * each(r.levy) for x in X])  # MaSHOA's Eq. 12


def test_squirrels_fitness_and_season():
    assert_allclose(
        squirrel.mapping_fitness(F, FEASIBLE, np.array([0, 1, 1, 2])), [1 / 2, 2 / 3, 2 / 2, 1 / 1]
    )
    gap = squirrel.generational_gap(
        F, np.array([0, 1]), np.vstack([F, [(2, 1.75)]]), np.array([0, 4])
    )
    assert gap == pytest.approx(math.sqrt(0 + 0.25) / 2)
    assert gliding.season_threshold(40, 100) == pytest.approx(1e-6 / 365)


def test_mashoas_fitness_and_reference_points():
    scaled, niche, distance = (
        np.array([(0.2, 0.6), (0.5, 0.5), (0.9, 0.1)]),
        np.array([0, 0, 1]),
        np.array([0.2, 0.5, 0.1]),
    )
    SE, RPAA = np.array([0.45, 0.25, 0.81]), distance * [2, 2, 1] / (3 / 4)
    assert_allclose(mashoa.joint_fitness(scaled, niche, distance, 4, 5), SE / 5 + 5 * RPAA)
    assert mashoa.in_turns(np.arange(3), niche, np.zeros(3)).tolist() == [0, 2, 1]
    units = np.array([(0, 1), (1, 0), (0.6, 0.8), (0.8, 0.6)])
    moved = scaled[1:] / np.linalg.norm(scaled[1:], axis=1, keepdims=True)  # one from each niche
    assert_allclose(mashoa.adjusted(units, scaled, niche, distance), [*units[:2], *moved])
    assert mashoa.closest_pair(X[:2], X[2:]) == pytest.approx(math.hypot(0.2, 0.2))


@seeds
@pytest.mark.parametrize("product", [True, False])
def test_mostoa(seed, product):
    r, K_A, leaders = Replay(seed), 0.01, LEADERS / 50
    E = K_A * X / 50 + 0.5 * r.uniform() * (leaders - X / 50)
    h, share = np.array([each(r.uniform) for _ in range(8)]).T.reshape(2, 4, 2)
    h, j = 2 * math.pi * h, 2 * math.pi * h * share
    spiral = np.exp(h) * np.sin(j) + np.exp(h) * np.cos(j) + np.exp(h) * j
    found = mostoa.attack(new_stream(seed), X / 50, leaders, K_A, XL, XU, product, True, 0)
    same(found, E * spiral * leaders if product else E * spiral + leaders)


@seeds
@pytest.mark.parametrize("printed", [True, False])
def test_momsas_followers(seed, printed):
    r, moon, t, progress, expected = Replay(seed), X[1], 3, 0.3, []
    wide = XL * 100, XU * 100
    for i, x in enumerate(X):
        light = LEADERS[r.below(4)]
        if i < 2:  # Eq. 8
            theta = r.uniform(-1 - progress, 1)
            expected.append(
                (x - light if printed else abs(x - light))
                * math.exp(theta)
                * math.cos(2 * math.pi * theta)
                + light
            )
        elif i == 2:  # Eqs. 9 and 10
            (e2, e3), _ = each(r.normal), each(r.uniform)
            e1 = moon + math.log(t) / t * abs(x - moon) * each(r.normal)
            expected.append(printed * x + e1 + e2 * moon - e3 * x)
        else:  # Eq. 11
            u = np.array([[r.uniform() for _ in range(3)] for _ in x]).T
            low = x - wide[0] if printed else wide[0] - x
            pulls = (1 - progress) * u[1] * (light - x) + 2 * progress * u[2] * (moon - x)
            expected.append(x + 0.001 * (low + u[0] * (wide[1] - x - low)) + pulls)
    assert_allclose(
        momsa.navigate(
            new_stream(seed), X.copy(), LEADERS, moon, 2, t, progress, printed, False, *wide
        ),
        expected,
    )


@seeds
def test_momsas_pathfinders(seed):
    variation = X.std(axis=0, ddof=1) / X.mean(axis=0)
    points = momsa.crossover_points(X)
    assert points.tolist() == (variation <= variation.mean()).tolist() == [True, False]
    r, trials = Replay(seed), momsa.reconnoitre(new_stream(seed), X, points, XL, XU)
    assert_allclose(trials[:, 1], X[:, 1])
    for p, step in enumerate([r.levy() for _ in X]):  # Eq. 5, for some order of the other three
        allowed = [a + step * (b - c) for a, b, c in itertools.permutations(np.delete(X[:, 0], p))]
        assert np.isclose(allowed, trials[p, 0]).any()
    assert momsa.improved(
        F, FEASIBLE, F + [(-1, 0), (-1, 1), (0, 0), (1, 1)], FEASIBLE
    ).tolist() == [4, 1, 2, 3]


@seeds
def test_momsas_spiral_for_each_coordinate(seed):
    r, expected = Replay(seed), []
    for x in X:
        light, theta = LEADERS[r.below(4)], each(r.uniform, -1.5, 1.0)
        expected.append((x - light) * np.exp(theta) * np.cos(2 * np.pi * theta) + light)
    same(
        momsa.navigate(new_stream(seed), X.copy(), LEADERS, X[0], 4, 5, 0.5, True, True, XL, XU),
        expected,
    )


@seeds
@pytest.mark.parametrize("rebound", [True, False])
def test_mopso(seed, rebound):
    r, V, personal, velocities = Replay(seed), 6 * X[::-1], X + 0.1, []
    for x, v, p, leader in zip(X, V, personal, LEADERS):
        u = np.array([each(r.uniform), each(r.uniform)]).T
        velocities.append(0.4 * v + 1.5 * u[0] * (p - x) + 2 * u[1] * (leader - x))
        r.uniform()  # no mutation
    same(
        mopso.fly(
            new_stream(seed), X, V, personal, LEADERS, XL, XU, (0.4, 1.5, 2.0), (0.0, 0.0), rebound
        ),
        X + velocities,
    )
    assert_allclose(V, np.where(rebound & (X + velocities > XU), -1, 1) * velocities)


@seeds
def test_mogwo(seed):
    r, packs, expected = Replay(seed), np.array([[0, 1, 2]] * 4), []
    for x in X:
        r.uniform()
        A, C = np.array([(r.uniform(-1.5, 1.5), r.uniform(0, 2)) for _ in x]).T
        factors = [(A, C), *((r.uniform(-1.5, 1.5), each(r.uniform, 0, 2)) for _ in range(2))]
        expected.append(
            np.mean([L - A * abs(C * L - x) for L, (A, C) in zip(LEADERS, factors)], axis=0)
        )
    same(mogwo.hunt(new_stream(seed), X, LEADERS, packs, 1.5, XL, XU), expected)


@seeds
def test_mssa(seed):
    words = np.random.SFC64(seed).random_raw(4).reshape(2, 2)
    front = np.clip(
        LEADERS[0] + (2.0 * (words & 1) - 1) * 0.7 * ((XU - XL) * (words / 2**64) + XL), XL, XU
    )
    third = (X[2] + front[1]) / 2
    same(
        mssa.swim(new_stream(seed), X, LEADERS[0], 0.7, XL, XU), [*front, third, (X[3] + third) / 2]
    )


@numba.njit
def walk_positions(stream, table, n, done, length):
    return np.array([moalo.walk_position(stream, table, done, length) for _ in range(n)])


@pytest.mark.parametrize(("done", "length"), [(0, 5), (37, 100), (150, 151)])
def test_moalos_walks_have_the_distribution_of_scalar_ones(done, length):
    walks = np.pad(
        np.random.default_rng(0).choice([-1, 1], (20_000, length)).cumsum(axis=1), ((0, 0), (1, 0))
    )
    expected = (walks[:, done] - walks.min(axis=1)) / np.ptp(walks, axis=1)
    assert (
        stats.ks_2samp(
            walk_positions(new_stream(0), moalo.stretches(), 20_000, done, length), expected
        ).pvalue
        > 1e-3
    )


@seeds
def test_moalo(seed):
    r, ratio = Replay(seed), moalo.shrinkage(0.6)
    assert ratio == pytest.approx(1 + 10**3 * 0.6)

    def around(antlion):
        c, d = antlion + r.sign() * XL / ratio, antlion + r.sign() * XU / ratio
        return c + r.through(walk_positions, moalo.stretches(), 2, 60, 100) * (d - c)

    found = moalo.crawl(new_stream(seed), 4, X[0], X[1], ratio, 60, 100, moalo.stretches(), XL, XU)
    same(found, [(around(X[0]) + around(X[1])) / 2 for _ in X])


@pytest.mark.parametrize("theta", [moead.TCHEBYCHEFF, 5.0])
def test_moead(theta):
    weights, child, ideal = (
        np.array([(0.0, 1), (0.6, 0.8), (0.8, 0.6), (1, 0)]),
        np.array([0.5, 3.5]),
        np.array([1.0, 2]),
    )

    def value(f, w):
        lead = f - [0.5, 2]  # the child lowers the ideal point
        return (
            max(w * lead) if theta < 0 else lead @ w + theta * np.linalg.norm(lead - (lead @ w) * w)
        )

    wins = [j < 3 and value(child, w) <= value(f, w) for j, (f, w) in enumerate(zip(F, weights))]
    members, near = (X.copy(), F.copy(), np.zeros(4)), np.array([[0, 1, 2]] * 4)
    subproblems = weights, near, ideal, np.ones(2), np.full(4, np.nan), theta, False, 4
    moead.offer_children(np.array([0]), (LEADERS, child[None], np.zeros(1)), members, subproblems)
    assert any(wins) and not all(wins[:3])
    assert_allclose(members[0], np.where(np.array(wins)[:, None], LEADERS[0], X))


@seeds
def test_nsga3_fills_the_empty_niche_with_its_nearest(seed):
    rank, niche, distance = (
        np.array([0, 1, 1, 1]),
        np.array([0, 0, 1, 1]),
        np.array([0.3, 0.0, 0.2, 0.1]),
    )
    assert nsga3.fill_niches(new_stream(seed), rank, niche, distance, 3, 2).tolist() == [0, 3]


@seeds
def test_pesa2s_yarpiz_children(seed):
    r = Replay(seed)
    alpha = each(r.uniform, -0.15, 1.15)
    blends = [alpha * X[0] + (1 - alpha) * X[1], alpha * X[1] + (1 - alpha) * X[0]]
    same(
        pesa2._yarpiz_children(new_stream(seed), X.copy(), XL, XU),
        [*blends, *(x + 0.3 * (XU - XL) * each(r.normal) for x in X[2:])],
    )


def test_moeads_differential_child_is_its_own_plus_half_a_difference():
    problem = sf.Problem(lambda x: (x[0], 1 - x[0] + x[1]), [-9, -9], [9, 9])
    X = np.random.default_rng(0).random((6, 2))
    options = {"style": "differential", "mutation_probability": 0, "pop_size": 6, "seed": 1}
    run = sf.Optimizer(problem, "moead", initial=X, **options)
    for _ in range(2):  # one point goes ahead, to tell the number of objectives
        run.tell(problem.evaluate(run.ask()))
    child = run.ask()[0]
    children = [x + 0.5 * (a - b) for x in X for a in X for b in X if (a != b).any()]
    assert np.isclose(children, child).all(axis=1).any()
