"""What every algorithm must do, and the rivals' strength."""

import json
import subprocess
import sys
import typing
import warnings

import moocore
import numpy as np
import pytest
from messages import naming
from numpy.testing import assert_array_equal
from plain import ROOT
from pymoo.algorithms.moo.moead import MOEAD
from pymoo.optimize import minimize as pymoo_minimize
from pymoo.problems import get_problem as pymoo_problem
from scipy.stats import mannwhitneyu

import swarmfront as sf
from swarmfront.engine.options import declared_options
from swarmfront.engine.registry import ALGORITHMS, algorithm_class
from swarmfront.operators.directions import directions, unit

everyone = pytest.mark.parametrize("name", ALGORITHMS)
SMALL = {"seed": 3, "generations": 12, "pop_size": 20}


def bowl(X):
    return np.column_stack([(X**2).sum(axis=1), ((X - 1) ** 2).sum(axis=1)])


def box(objectives=bowl, **more):
    return sf.Problem(objectives, [-1, -1, 0.5], [2, 2, 0.5], vectorized=True, **more)


@everyone
def test_budget_bounds_and_result(name):
    seen = []
    problem = box(lambda X: seen.append(X) or bowl(X))
    result = sf.minimize(problem, name, seed=1, evaluations=333, pop_size=21)
    X = np.vstack(seen)
    assert 333 - 21 < len(X) == result.evaluations == result.history[-1].evaluations <= 333
    assert ((problem.xl <= X) & (problem.xu >= X)).all()
    assert_array_equal(result.F, bowl(result.X))
    assert_array_equal(result.F, result.history[-1].F)
    assert moocore.is_nondominated(result.F).all()


@everyone
def test_every_reading_runs_and_matters(name):
    def front(**options):
        runs = (sf.minimize(p, name, seed=3, generations=40, **options) for p in ("dtlz2", "re36"))
        return b"".join(run.F.tobytes() for run in runs)

    assert front() == front()
    for option, hint in declared_options(algorithm_class(name)).items():
        if hint is bool or typing.get_origin(hint) is typing.Literal:
            found = {front(**{option: value}) for value in typing.get_args(hint) or (True, False)}
            assert len(found) > 1 and front() in found, option


def front_in_units(name, problem, units):
    plain = sf.get_problem(problem)
    scaled = sf.Problem(lambda X: plain.evaluate(X) * units, plain.xl, plain.xu, vectorized=True)
    return sf.minimize(scaled, name, seed=1, generations=80).F / units


@everyone
@pytest.mark.parametrize("problem", ["zdt1", "dtlz2"])
def test_objectives_in_units_far_apart(name, problem):
    """Powers of two scale exactly. The pages of the three that feel the units say so."""
    reference = sf.get_problem(problem).pareto_front(500)
    units = 2.0 ** np.array([0, 27, -13])[: reference.shape[1]]
    like, apart = (front_in_units(name, problem, u) for u in (np.ones(len(units)), units))
    if name in ("sparrow", "mashoa", "nsga3"):
        assert sf.indicators.igd(apart, reference) < 2 * sf.indicators.igd(like, reference)
    else:
        assert_array_equal(apart, like)


def test_moead_needs_its_normalisation():
    problem = sf.Problem(lambda x: (x[0], 1e8 * (1 - x[0])), [0], [1])
    old, new = (sf.minimize(problem, "moead", seed=1, normalize=on).X for on in (False, True))
    assert np.diff(np.sort([0, *new[:, 0], 1])).max() < 0.03 and old.min() > 0.9


ORIGINALS = json.loads((ROOT / "tests/data/originals.json").read_text())["runs"]
AS_PROGRAMMED = {
    "moalo": {"repeats": "drop"},
    "mssa": {"repeats": "drop"},
    "mogwo": {},
    "moead": {"style": "yarpiz", "duplicates": True},
    "pesa2": {"style": "yarpiz", "duplicates": True},
    "mopso": {"inertia": 0.5, "damping": 0.99, "c2": 2, "at_bound": "clip", "mutation": 0.1}
    | {"mutation_schedule": "yarpiz", "divisions": 7, "inflation": 0.1, "leader_pressure": 2}
    | {"deletion_pressure": 2, "cell_weights": "exponential", "contributors": "first_front"},
}


@pytest.mark.parametrize("theirs", ORIGINALS, ids=lambda r: f"{r['algorithm']}-{r['problem']}")
def test_a_rival_scores_as_its_public_program(theirs):
    name, problem = theirs["algorithm"], sf.get_problem(theirs["problem"])
    settings = AS_PROGRAMMED[name] | {"generations": theirs["generations"]}
    fronts = [sf.minimize(problem, name, seed=seed, **settings).F for seed in range(31)]
    ours = [sf.indicators.igd(F, problem.pareto_front(1000)) for F in fronts]
    assert mannwhitneyu(ours, theirs["igd"]).pvalue > 0.05 / len(ORIGINALS)
    low, high = np.quantile(ours, [0.05, 0.95])
    assert low < np.median(theirs["igd"]) < high
    points = np.median([len(np.unique(F, axis=0)) for F in fronts])
    assert 1 / 1.6 < points / np.median(theirs["distinct_points"]) < 1.6


@everyone
def test_maximising_is_minimising_the_negative(name):
    down = sf.minimize(box(), name, **SMALL)
    up = sf.minimize(box(lambda X: bowl(X) * [1, -1], maximize=[False, True]), name, **SMALL)
    assert_array_equal(up.X, down.X)
    assert_array_equal(up.F, down.F * [1, -1])


@everyone
def test_a_constraint_is_honoured(name):
    problem = sf.Problem(lambda x: (x[0], 1 - x[0]), [0], [1], constraints=lambda x: 0.5 - x[0])
    result = sf.minimize(problem, name, **SMALL)
    assert result.feasible and result.X.min() >= 0.5


@everyone
def test_nothing_feasible(name):
    with pytest.warns(RuntimeWarning, match="feasible"):
        result = sf.minimize(box(constraints=lambda X: 1 + X[:, 0] ** 2), name, **SMALL)
    assert not result.feasible
    assert_array_equal(result.CV, 1 + result.X[:, 0] ** 2)
    assert result.CV.max() < 1.1


@everyone
@pytest.mark.parametrize("failure", [np.nan, np.inf, -np.inf])
def test_failed_evaluations_are_counted_and_left_out(name, failure):
    failed = []

    def fragile(X):
        failed.append(X[:, 0] < 0.5)
        return np.where(failed[-1][:, None] & [True, False], failure, bowl(X))

    with pytest.warns(RuntimeWarning, match="NaN"):
        result = sf.minimize(box(fragile), name, **SMALL)
    assert result.failures == np.concatenate(failed).sum()
    assert result.X[:, 0].min() >= 0.5 and all(np.isfinite(s.F).all() for s in result.history)


@everyone
def test_degenerate_objectives(name):
    with pytest.warns(RuntimeWarning, match="NaN"):
        assert len(sf.minimize(box(lambda X: bowl(X) * np.nan), name, **SMALL).F) == 0
    assert sf.minimize(box(lambda X: np.ones((len(X), 3))), name, **SMALL).F.tolist() == [[1, 1, 1]]
    constant = sf.minimize(box(lambda X: np.column_stack([bowl(X) - 9, X[:, 2]])), name, **SMALL)
    assert (constant.F[:, 2] == 0.5).all() and constant.F[:, :2].max() < 0


@everyone
def test_the_smallest_population(name):
    minimum = algorithm_class(name).minimum_population
    assert len(sf.minimize("zdt1", name, **SMALL | {"pop_size": minimum}).F) >= 1
    with pytest.raises(ValueError, match=naming("pop_size", minimum, minimum - 1)):
        sf.minimize("zdt1", name, pop_size=minimum - 1)


REPLAY = """
import warnings, swarmfront as sf
from swarmfront.engine.registry import ALGORITHMS
warnings.simplefilter("ignore")
problem = sf.Problem(lambda x: x, [0, 0], [1, 1], constraints=lambda x: 1.0)
for name in ALGORITHMS:
    print(sf.minimize(problem, name, seed=5, generations=5, pop_size=10).X.tobytes().hex())
"""


def test_no_hidden_randomness_when_all_are_equally_infeasible(capsys):
    with warnings.catch_warnings():
        exec(REPLAY + REPLAY, {})
    other = subprocess.run(
        [sys.executable, "-c", REPLAY], capture_output=True, text=True, check=True
    )
    assert capsys.readouterr().out == 2 * other.stdout != ""


@everyone
def test_a_pymoo_problem_works_unchanged(name):
    problem = pymoo_problem("bnh")
    result = sf.minimize(problem, name, **SMALL)
    F, G = problem.evaluate(result.X, return_values_of=["F", "G"])
    np.testing.assert_allclose(result.F, F)
    assert (G <= 0).all()


def test_directions_need_enough_members():
    with pytest.raises(ValueError, match=naming("pop_size", 91, 30)):
        sf.minimize("dtlz2", "nsga3", pop_size=30, divisions=12)
    with pytest.raises(ValueError, match=naming("directions", "20,000")):
        sf.minimize(sf.get_problem("dtlz2", n_obj=50), "moead", divisions=500)
    assert sf.minimize("dtlz2", "moead", generations=1).settings["pop_size"] == 91


def median_igd(problem, name, reference, seeds=11, **settings):
    runs = (sf.minimize(problem, name, seed=seed, **settings) for seed in range(1, seeds + 1))
    return np.median([sf.indicators.igd(run.F, reference) for run in runs])


# pymoo's medians at the same settings.
@pytest.mark.parametrize(
    ("name", "pymoos"),
    [("zdt1", 4.8e-3), ("zdt2", 4.9e-3), ("zdt3", 5.4e-3), ("zdt4", 5.6e-3), ("zdt6", 7.9e-3)],
)
def test_nsga2_is_as_strong_as_pymoos(name, pymoos):
    assert median_igd(name, "nsga2", sf.get_problem(name).pareto_front(1000)) <= 1.25 * pymoos


@pytest.mark.parametrize(
    ("name", "generations", "pymoos"), [("dtlz1", 400, 2.4e-3), ("dtlz2", 250, 1.4e-3)]
)
def test_nsga3_is_as_strong_as_pymoos(name, generations, pymoos):
    targets = directions(3, 91) / 2 if name == "dtlz1" else unit(directions(3, 91))
    assert median_igd(name, "nsga3", targets, generations=generations, pop_size=92) <= 1.5 * pymoos


def test_moead_is_as_strong_as_pymoos():
    weights = directions(3, 28)
    runs = (
        pymoo_minimize(pymoo_problem("dtlz2", n_var=12), MOEAD(weights), ("n_gen", 100), seed=seed)
        for seed in range(3)
    )
    theirs = np.median([sf.indicators.igd(run.F, unit(weights)) for run in runs])
    assert median_igd("dtlz2", "moead", unit(weights), generations=100, pop_size=28) <= 1.5 * theirs
