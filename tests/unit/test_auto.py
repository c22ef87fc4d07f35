"""Each part of `auto` against an independent version."""

import moocore
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pump import simulation
from pymoo.algorithms.moo.sms import LeastHypervolumeContributionSurvival
from pymoo.core.population import Population as PymooPopulation
from pymoo.problems import get_problem as pymoo_problem
from scipy import optimize, special, stats
from scipy.spatial.distance import cdist

from swarmfront.algorithms.parts import breeder, directional, matching, screening, survival
from swarmfront.algorithms.parts import gaussian_process as gp
from swarmfront.algorithms.parts.differential import trial_vectors
from swarmfront.algorithms.parts.moves import families
from swarmfront.algorithms.parts.unit_box import kinds_of_genes, valid_points
from swarmfront.engine.encoding import Encoding
from swarmfront.operators.population import Population

seeds = pytest.mark.parametrize("seed", range(4))


def on_a_sphere(rng, n, n_obj):
    F = np.abs(rng.normal(size=(n, n_obj)))
    return F / np.linalg.norm(F, axis=1, keepdims=True)


def thinned_by_brute_force(F, size, volume):
    rows = list(range(len(F)))
    while len(rows) > size:
        rows.remove(max(rows, key=lambda i: volume(F[[j for j in rows if j != i]])))
    return rows


@seeds
@pytest.mark.parametrize("n_obj", [2, 3])
def test_survival_is_pymoos(seed, n_obj, monkeypatch):
    rng = np.random.default_rng(seed)
    F = on_a_sphere(rng, 30, n_obj)
    F[:n_obj] = np.eye(n_obj)
    theirs = PymooPopulation.new(F=F, X=np.arange(30)[:, None])
    kept = LeastHypervolumeContributionSurvival(eps=survival.CORNER - 1).do(
        pymoo_problem("dtlz2", n_obj=n_obj), theirs, n_survive=12, ideal=0 * F[0], nadir=F.max(0)
    )
    ours = survival.survivors(F, np.zeros(30, int), 12, np.ones((n_obj, 1)))
    assert sorted(ours) == sorted(kept.get("X").flatten())


def test_the_feasible_survive_first_and_then_the_least_violating():
    F, CV = np.array([[0, 0], [2, 2], [1, 1], [0, 0], [0, 0.0]]), np.array([np.inf, 0, 0, 2, 1])
    ranks = survival.ranks_of(Population(F, F, CV))
    assert survival.survivors(F, ranks, 4, np.ones((2, 1))).tolist() == [2, 1, 4, 3]


def test_a_point_far_out_does_not_stretch_the_frame():
    F = np.array([*zip(np.linspace(0.001, 1, 9), np.linspace(1, 0, 9)), (0, 40)])
    frame = survival.frame_of(Population(F, F, np.zeros(10)), np.zeros(10, int))
    assert_allclose(frame, [[0, 0], [1, 1]])


@pytest.mark.parametrize("n_obj", [2, 3, 5])
def test_the_mean_over_directions_is_moocores_hypervolume(n_obj):
    rng = np.random.default_rng(0)
    F, directions = on_a_sphere(rng, 20, n_obj), directional.random_directions(rng, n_obj, 40_000)
    ball = np.pi ** (n_obj / 2) / special.gamma(n_obj / 2 + 1) / 2**n_obj
    estimate = ball * directional.volumes_along(1.2 - F, directions).max(axis=0).mean()
    assert estimate == pytest.approx(moocore.hypervolume(F, ref=1.2), rel=0.02)


@seeds
def test_thinning_and_gains_along_directions_against_brute_force(seed):
    rng = np.random.default_rng(seed)
    volumes = rng.random((14, 300)) ** 4
    is_left, _ = directional.thinned(np.ascontiguousarray(volumes.T), 5)
    expected = thinned_by_brute_force(volumes, 5, lambda rest: rest.max(axis=0).sum())
    assert np.flatnonzero(is_left).tolist() == expected
    reached, chances, chosen = rng.random(300) / 2, rng.random(14), []
    found = directional.greatest_gains(volumes, reached, chances, 6)
    for _ in range(6):
        chosen.append(int((np.maximum(volumes - reached, 0).sum(axis=1) * chances).argmax()))
        reached = np.maximum(reached, volumes[chosen[-1]])
    assert found.tolist() == chosen


def covariance(A, B, logs):
    """Matérn's general form, with Bessel's function (Rasmussen and Williams, Eq. 4.14)."""
    r = np.sqrt(5) * cdist(A / np.exp(logs[:-1]), B / np.exp(logs[:-1])) + 1e-30
    return 2**-1.5 / special.gamma(2.5) * r**2.5 * special.kv(2.5, r)


@seeds
def test_the_gaussian_process_against_scipys_normal_distribution(seed):
    rng = np.random.default_rng(seed)
    X, new, logs = rng.random((25, 3)), rng.random((5, 3)), np.append(rng.normal(size=3), -4)
    y = np.sin(4 * X).sum(axis=1)
    z = stats.zscore(y)

    def with_noise(logs):
        return covariance(X, X, logs) + (np.exp(logs[-1]) + gp.JITTER) * np.eye(25)

    def likelihood(logs):
        K = with_noise(logs)
        return stats.multivariate_normal(cov=K * (z @ np.linalg.solve(K, z) / 25)).logpdf(z)

    model = gp.GaussianProcess(X, y, logs)
    mean = y.mean() + y.std() * covariance(new, X, logs) @ np.linalg.solve(with_noise(logs), z)
    assert_allclose(model.predict(new), mean, rtol=1e-8)
    assert_allclose(model.gradient(), optimize.approx_fprime(logs, likelihood, 1e-6), atol=2e-3)


def test_training_finds_the_variable_that_matters():
    X, training = np.random.default_rng(0).random((60, 4)), gp.untrained(4)
    gp.trained(X, np.sin(6 * X[:, 2]), training, 30)
    assert training[0, 2] + 2 < np.delete(training[0, :-1], 2).min()


def test_screening_prefers_what_is_truly_good_and_feasible():
    rng, training = np.random.default_rng(0), np.array([gp.untrained(2)] * 3)

    def evaluated(X):
        F = np.column_stack([X[:, 0], 1 - X[:, 0] + X[:, 1]])
        return Population(X, F, np.maximum(X[:, 0] - 0.6, 0))

    known, candidates = evaluated(rng.random((60, 2))), evaluated(rng.random((400, 2)))
    forecast = screening.Surrogate(known, training, 10).forecast(candidates.X)
    directions = directional.random_directions(rng, 2, 200)
    reached = screening.merits(known.F[known.CV == 0], directions).max(axis=0)
    best = candidates.take(screening.most_promising(forecast.F, forecast, reached, directions, 5))
    assert best.X[:, 1].max() < 0.1 and best.CV.max() < 0.03
    first = screening.most_promising(forecast.F, forecast, None, directions, 5)
    assert not candidates.CV[first].any()


def test_differential_evolution_crosses_as_pymoos_does():
    from pymoo.operators.crossover.binx import mut_binomial

    rng, (targets, bases, steps) = np.random.default_rng(0), np.arange(3.0)[:, None, None] + 1
    ours = trial_vectors(rng, targets + np.zeros((20_000, 6)), bases, steps, 0.2)
    assert set(ours.flat) == {1, 5} and (ours == 5).any(axis=1).all()
    # Storn and Price force one gene in every trial, and pymoo only where none crossed.
    theirs = mut_binomial(20_000, 5, 0.2, at_least_once=False, random_state=rng)
    assert stats.ks_2samp((ours == 5).sum(axis=1), 1 + theirs.sum(axis=1)).pvalue > 0.01


def test_the_breeders_moves_have_their_distributions():
    rng, parents = np.random.default_rng(0), np.full((5000, 4), 0.5)
    steps = (breeder.mutation(rng, parents) - parents).flatten()
    sizes = stats.loguniform(2.0**-breeder.PRECISION, 1)
    assert stats.kstest(np.abs(steps[steps != 0]), sizes.cdf).pvalue > 0.01
    assert np.mean(steps[steps != 0] > 0) == pytest.approx(0.5, abs=0.03)
    shares = (breeder.line_recombination(rng, parents, parents + [1, 2, 3, 4]) - 0.5) / [1, 2, 3, 4]
    assert_allclose(shares, shares[:, [0, 0, 0, 0]], atol=1e-12)
    assert stats.kstest(shares[:, 0], stats.uniform(-0.75, 1.5).cdf).pvalue > 0.01


def test_shares_match_the_moves_rewards():
    """Thierens's limit: the least share, and of the rest a part in proportion to the reward."""
    tally, moves = matching.fresh_tally(3), np.array([0, 0, 0, 1, 2] * 50)
    for _ in range(100):
        tally = matching.tallied(tally, moves, np.array([0.3, 0.1, 0.0])[moves])
    assert_allclose(matching.shares_of(tally), 0.04 + 0.88 * np.array([0.75, 0.25, 0]), atol=1e-3)


@pytest.mark.parametrize("size", [4, 5, 40])
def test_a_family_has_three_different_members(size):
    rng = np.random.default_rng(0)
    family = np.sort(families(rng, np.round(rng.random((size, 2))), size, 500), axis=0)
    assert (np.diff(family, axis=0) > 0).all()


def test_a_model_judges_the_points_that_are_evaluated():
    rng, problem = np.random.default_rng(0), simulation()
    box = Encoding(problem)
    widths = box.xu - box.xl
    U = valid_points(rng, rng.normal(size=(400, len(widths))), widths, kinds_of_genes(problem))
    points = box.points_of(box.xl + U * widths, rng)
    assert_allclose(points[:, problem.integers], points[:, problem.integers].round(), atol=1e-9)
    same = np.isclose(box.genes_of(points), box.xl + U * widths).all(axis=1)
    assert same.mean() > 0.9  # the engine draws a choice anew now and then
