import math

import numba
import numpy as np
import plain
import pytest
from hypothesis import given
from hypothesis import strategies as st
from plain import Replay, populations
from pymoo.util.ref_dirs import get_reference_directions
from scipy import stats

from swarmfront.operators import (
    archive,
    density,
    dominance,
    draws,
    elementary,
    grid,
    niching,
    variation,
)
from swarmfront.operators.directions import directions, unit
from swarmfront.operators.sorting import ascending, sort_objectives

N = 40_000


def stream():
    return draws.new_stream(7)


def agrees(counts, weights):
    expected = np.array(weights) / np.sum(weights) * np.sum(counts)
    return stats.chisquare(counts, expected).pvalue > 1e-3


@given(st.lists(st.floats(allow_nan=False) | st.sampled_from([1.0, 1 + 1e-12, 0.0]), max_size=200))
def test_ascending_is_a_stable_sort(keys):
    np.testing.assert_array_equal(ascending(np.array(keys, float)), np.argsort(keys, kind="stable"))


def test_ascending_on_many_keys():
    keys = np.random.default_rng(0).integers(0, 900, 5001).astype(float)
    np.testing.assert_array_equal(ascending(keys), np.argsort(keys, kind="stable"))


@given(populations())
def test_ranks_and_counts(population):
    F, CV = population
    rank = plain.ranks(F, CV)
    np.testing.assert_array_equal(dominance.pareto_ranks(F, CV, sort_objectives(F), len(F)), rank)
    np.testing.assert_array_equal(dominance.non_dominated(F, CV, False), np.flatnonzero(rank == 0))
    assert len(dominance.non_dominated(F, CV, True)) == len(np.unique(F[rank == 0], axis=0))
    half = (len(F) + 1) // 2
    np.testing.assert_array_equal(
        dominance.leading_fronts(F, CV, half)[0], np.flatnonzero(rank <= np.sort(rank)[half - 1])
    )
    counts = [sum(plain.dominates(f, cv, g, cw) for g, cw in zip(F, CV)) for f, cv in zip(F, CV)]
    np.testing.assert_array_equal(dominance.dominated_counts(F, CV), counts)


@given(populations(), st.integers(0, 4))
def test_density_and_selection(population, k):
    F, CV = population
    rank, expected = plain.ranks(F, CV), np.empty(len(F))
    for r in set(rank):
        expected[rank == r] = plain.room(F[rank == r], k)
    np.testing.assert_allclose(density.room(F, sort_objectives(F), rank, k), expected, rtol=1e-9)
    n = (len(F) + 1) // 2
    chosen, best = density.best_first(F, CV, n, k), np.lexsort((-expected, rank))[:n]
    np.testing.assert_array_equal(rank[chosen], rank[best])
    np.testing.assert_allclose(expected[chosen], expected[best], rtol=1e-9)


def test_worked_densities():
    assert density.room_in_one_front(np.array([(0, 5), (2.5, 2.5), (5, 0)]), 1)[1] == pytest.approx(
        6.93, abs=0.005
    )
    assert density.room_in_one_front(np.array([(0.0, 2, 7), (1, 1, 7), (2, 0, 7)]))[1] == 2


@given(populations())
def test_grid_niches_and_pruning(population):
    F = population[0]
    width = np.where(np.ptp(F, axis=0) > 0, np.ptp(F, axis=0), 1)
    slots = np.minimum(((F - F.min(axis=0)) / width * 4).astype(int), 3)
    cell = grid.grid_cells(F, 4)
    np.testing.assert_array_equal(cell[:, None] == cell, (slots[:, None] == slots).all(axis=2))
    size, counts = (len(F) + 1) // 2, np.bincount(cell)
    left = np.bincount(
        cell[grid.thin(stream(), cell, size, grid.FULLEST, False)], minlength=len(counts)
    )
    for _ in range(len(F) - size):
        counts[counts.argmax()] -= 1
    assert sorted(left) == sorted(counts)
    gaps = np.abs(F[:, None] - F) * 20 / width
    near = archive.niche_counts(F)
    assert ((gaps < 1 - 1e-9).all(axis=2).sum(axis=1) <= near).all()
    assert (near <= (gaps < 1 + 1e-9).all(axis=2).sum(axis=1)).all()


def test_selection_from_cells():
    cell = np.array([0, 1, 1, 2, 2, 2, 2])
    assert agrees(
        np.bincount(cell[grid.draw_leaders(stream(), cell, N, 2.0, False)]), [1, 1 / 4, 1 / 16]
    )
    assert agrees(
        np.bincount(cell[grid.draw_leaders(stream(), cell, N, 1.0, True)]), np.exp([-1, -2, -4])
    )
    assert agrees(np.bincount(cell[grid.sparser_of_two(stream(), cell, N)]), [5, 3, 1])
    assert all(len(set(pack)) == 3 for pack in grid.draw_packs(stream(), cell, 200, 3, 4.0))
    source = stream()
    deleted = [21 - grid.thin(source, cell, 6, 2.0, False).sum() for _ in range(4000)]
    assert agrees(np.bincount(cell[deleted]), [1, 4, 16])


def test_one_occupied_cell():
    cell = grid.grid_cells(np.ones((1, 2)), 10)
    assert not grid.draw_leaders(stream(), cell, 5, 2.0, False).any()
    assert not grid.draw_packs(stream(), cell, 5, 3, 2.0).any()


@numba.njit
def _spins(source, weights):
    return np.array([draws.roulette(source, weights) for _ in range(N)])


@pytest.mark.parametrize(
    ("weights", "shares"), [((3, 3, 3), (1, 1, 1)), ((0, 0, 0), (1, 1, 1)), ((1, 2, 5), (1, 2, 5))]
)
def test_roulette(weights, shares):
    assert agrees(np.bincount(_spins(stream(), np.array(weights, float))), shares)


def test_the_stream_is_numpys_and_its_normals_are_normal():
    ours = draws.random_positions(stream(), 100, np.zeros(1), np.ones(1))[:, 0]
    np.testing.assert_array_equal(ours, np.random.Generator(np.random.SFC64(7)).random(100))
    normals = numba.njit(lambda source: np.array([draws.normal(source) for _ in range(10**6)]))(
        stream()
    )
    edges = [-np.inf, *np.linspace(-4, 4, 41), np.inf]
    assert agrees(np.histogram(normals, edges)[0], np.diff(stats.norm.cdf(edges)))
    replay = Replay(7)
    assert draws.levy_steps(stream(), 9) == pytest.approx(
        [replay.levy() for _ in range(9)], rel=1e-5
    )


@given(st.floats(-700, 700))
def test_elementary_functions(x):
    assert _elementary(x)[0] == pytest.approx(math.exp(x), rel=1e-10, abs=0)
    assert _elementary(x)[1] == pytest.approx(x, abs=1e-10)
    assert _elementary(x)[2] == pytest.approx(math.sin(x / 50), abs=1e-10)


@numba.njit
def _elementary(x):
    return elementary.exp(x), elementary.log(math.exp(x)), elementary.sin(x / 50)


def test_sbx_has_debs_distribution():
    X, wide = np.array([[0.0], [1.0]]), np.array([1e6])
    children = variation.breed(
        stream(), X, np.tile([0, 1], N), -wide, wide, 0.8, 5.0, 0.0, 0.0, 20.0
    )
    first, second = children.reshape(-1, 2).T
    np.testing.assert_allclose(first + second, 1)
    crossed = first != 0
    assert crossed.mean() == pytest.approx(0.8 * 0.5, abs=0.01)
    beta = np.abs(first - second)[crossed]
    assert stats.kstest(beta, lambda b: np.where(b < 1, b**6 / 2, 1 - b**-6.0 / 2)).pvalue > 1e-3


@numba.njit
def _one_by_one(source, X, xl, xu, rate, eta):
    for x in X:
        variation.mutate(source, x, xl, xu, rate, eta)


@pytest.mark.parametrize("batched", [True, False])
def test_mutation_has_debs_distribution(batched):
    X, box = np.full((N, 4), 0.1), (np.zeros(4), np.ones(4))
    if batched:
        variation.mutate_all(stream(), X, *box, 0.5, 0.5, 5.0)
    else:
        _one_by_one(stream(), X, *box, 0.25, 5.0)
    assert (X != 0.1).mean(axis=0) == pytest.approx([0.25] * 4, abs=0.01)
    u = np.random.default_rng(0).random(N)
    down = (2 * u + (1 - 2 * u) * 0.9**6) ** (1 / 6) - 1
    up = 1 - (2 * (1 - u) + (2 * u - 1) * 0.1**6) ** (1 / 6)
    assert stats.ks_2samp(X[X != 0.1], 0.1 + np.where(u < 0.5, down, up)).pvalue > 1e-3


def test_directions():
    assert [
        len(directions(m, n)) for m, n in ((3, 92), (5, 212), (8, 156), (10, 276), (15, 136))
    ] == [91, 210, 156, 275, 135]
    theirs = get_reference_directions("das-dennis", 3, n_partitions=12)
    assert {tuple(w) for w in directions(3, 92).round(4)} == {tuple(w) for w in theirs.round(4)}


@pytest.mark.parametrize("n_obj", [2, 3, 4, 10])
def test_association(n_obj):
    points, units = np.random.default_rng(0).random((70, n_obj)), unit(directions(n_obj, 60))
    distances = np.linalg.norm(points[:, None] - (points @ units.T)[..., None] * units, axis=2)
    niche, distance = niching.associate(points, units)
    np.testing.assert_allclose(distance, distances[np.arange(70), niche], atol=1e-12)
    np.testing.assert_allclose(distance, distances.min(axis=1), atol=1e-5)


def normalised(F):
    memory = np.full(3, np.inf), np.full((3, 3), np.inf)
    return niching.normalise(F, np.zeros(len(F)), np.zeros(len(F), int), *memory)


def test_normalisation():
    simplex = np.vstack([np.eye(3), [0.2, 0.3, 0.5]])
    np.testing.assert_allclose(normalised(5 + simplex * [1, 10, 100]), simplex, atol=1e-12)
    degenerate = np.array([(1.0, 0, 0), (0, 1, 1)] * 3)
    np.testing.assert_array_equal(normalised(2 * degenerate), degenerate)
