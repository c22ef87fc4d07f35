"""Users' own functions: what they return, whole numbers, callbacks and pickling."""

import pickle
from itertools import product

import moocore
import numpy as np
import pytest
from messages import naming
from numpy.testing import assert_allclose, assert_array_equal
from pymoo.core.problem import ElementwiseProblem
from pymoo.core.problem import Problem as PymooProblem
from pymoo.core.variable import Binary, Choice, Integer, Real
from pymoo.problems import get_problem

import swarmfront as sf
from swarmfront.engine.registry import ALGORITHMS
from swarmfront.problems.foreign import as_problem

SMALL = {"seed": 3, "generations": 6, "pop_size": 12}
everyone = pytest.mark.parametrize("name", ALGORITHMS)
pytestmark = pytest.mark.filterwarnings("ignore:.*evaluations gave NaN")


def bowls(x):
    return (x**2).sum(), ((x - 2) ** 2).sum()


def box(objectives=bowls, **more):
    return sf.Problem(objectives, [-3] * 3, [5] * 3, **more)


def recorded(seen, function=bowls):
    return lambda x: seen.append(tuple(x)) or function(x)


@pytest.mark.parametrize("name", ["nsga2", "moead"])
@pytest.mark.parametrize(
    "constraints",
    [
        lambda x: x[0] >= 1,
        lambda x: x >= 1,
        lambda x: [1 - x[1], bool(x[0] >= 1)],
        [lambda x: x[1], lambda x: (x[0] >= 1,)],
    ],
)
def test_a_truth_value_is_no_constraint(name, constraints):
    with pytest.raises(TypeError, match=r"1 - x\[0\]"):
        sf.minimize(box(constraints=constraints), name, **SMALL)


def test_a_truth_value_is_refused_in_batches_too():
    problem = box(lambda X: X[:, :2], constraints=lambda X: X[:, 0] >= 1, vectorized=True)
    with pytest.raises(TypeError, match=naming("True", "False")):
        sf.minimize(problem, **SMALL)
    run = sf.Optimizer(box(), **SMALL)
    with pytest.raises(TypeError, match=naming("True", "False")):
        run.tell((X := run.ask())[:, :2], X[:, 0] > 0)


@pytest.mark.parametrize(
    ("function", "vectorized"),
    [
        (lambda x: ((x[0], x[1]), (x[1], x[2])), False),
        (lambda x: (x[:2], x[2]), False),
        (lambda x: ([x[0]], [x[1]]), False),
        (lambda x: ([x[0], x[1]], []), False),
        (lambda X: (X[:, :2], X[:, 1:]), True),
        (lambda X: (X[:, :2], X[:, 2]), True),
    ],
)
def test_objectives_with_constraints_are_refused(function, vectorized):
    with pytest.raises(ValueError, match="constraints=.*Simulation"):
        sf.minimize(box(function, vectorized=vectorized), **SMALL)


@everyone
@pytest.mark.parametrize("failing", [1, 5])
def test_the_first_points_may_fail(name, failing):
    seen = []
    problem = box(
        recorded(seen, lambda x: np.nan if len(seen) in (*range(failing + 1), 30) else bowls(x))
    )
    result = sf.minimize(problem, name, seed=1, evaluations=60, pop_size=12)
    assert (result.failures, result.evaluations) == (failing + 1, len(seen)) and len(seen) <= 60
    assert_allclose(result.F, [bowls(x) for x in result.X])


@pytest.mark.parametrize("name", ["nsga2", "moead"])
def test_a_function_that_always_fails_is_named(name):
    with pytest.raises(ValueError, match=naming("NaN", "n_obj")):
        sf.minimize(box(lambda x: np.nan), name, **SMALL)


def test_tell_takes_a_lone_nan():
    run = sf.Optimizer(sf.Problem(None, 0, 1, n_obj=2), pop_size=3, generations=1)
    X = run.ask()
    run.tell([(1, 2), np.nan, (2, 1)], [(0, 0), np.nan, (-1, 0)])
    assert run.result().failures == 1
    assert_array_equal(run.result().X, X[[0, 2]])


def driven(run, copy):
    while not run.done:
        run = copy(run)
        X = run.ask()
        run = copy(run)
        run.tell([np.nan if x[0] > 4 else bowls(x) for x in X], X[:, 1:2])
    return copy(run).result()


@everyone
@pytest.mark.parametrize("integers", [None, [0, 1, 2]])
def test_an_optimizer_survives_pickling_at_any_moment(name, integers):
    def start():
        problem = box(lambda x: bowls(x), maximize=False, integers=integers)
        return sf.Optimizer(problem, name, seed=3, generations=4, pop_size=10)

    plain = driven(start(), lambda run: run)
    pickled = driven(start(), lambda run: pickle.loads(pickle.dumps(run)))
    assert_array_equal(pickled.X, plain.X)
    assert (pickled.evaluations, pickled.failures) == (plain.evaluations, plain.failures)
    assert [s[:2] for s in pickled.history] == [s[:2] for s in plain.history]


def test_moeads_quick_loop_is_its_slow_one():
    problem = box(
        lambda x: (bowls(x)[0], -bowls(x)[1]),
        constraints=lambda x: x[:2] - 1.5,
        maximize=[False, True],
    )
    run = sf.Optimizer(problem, "moead", **SMALL)
    while not run.done:
        run.tell(problem.evaluate(X := run.ask()), X[:, :2] - 1.5)
    assert_array_equal(sf.minimize(problem, "moead", **SMALL).F, run.result().F)


@everyone
@pytest.mark.parametrize("integers", [[0, 2], [0, 1, 2]])
def test_whole_numbers_and_no_copies(name, integers):
    seen = []
    result = sf.minimize(
        box(recorded(seen), integers=integers), name, seed=1, generations=15, pop_size=12
    )
    assert len(set(seen)) == len(seen) == result.evaluations in range(170, 181)
    for X in (np.array(seen), result.X):
        assert not (X[:, integers] % 1).any() and X.min() >= -3 and X.max() <= 5
    assert_allclose(result.F, [bowls(x) for x in result.X])
    assert result.to_frame().x1.dtype == int


@everyone
def test_a_small_space_is_searched_once(name):
    seen = []
    result = sf.minimize(
        sf.Problem(recorded(seen), [-0.5, 0], [3.2, 3], integers=[0, 1]), name, seed=1
    )
    assert sorted(seen) == list(product(range(4), repeat=2))
    truth = moocore.filter_dominated(np.array([bowls(np.array(x)) for x in seen]))
    assert sorted(result.F.tolist()) == sorted(truth.tolist()) and result.history


def test_whole_numbers_resume_from_a_checkpoint(tmp_path):
    settings, seen = SMALL | {"checkpoint": tmp_path / "c.npz"}, []
    problem = box(recorded(seen), integers=[0, 1, 2])
    sf.minimize(problem, callback=lambda now: now.generation == 3, **settings)
    resumed = sf.minimize(problem, **settings)
    assert len(seen) == len(set(seen)) == 72
    assert_array_equal(resumed.X, sf.minimize(problem, **SMALL).X)
    with pytest.raises(ValueError, match=naming("c.npz", "integers")):
        sf.minimize(box(), **settings)


@pytest.mark.parametrize(
    ("integers", "facts"),
    [
        ([3], ["integers", -3, 2]),
        ([True, False, True], ["integers", "np.flatnonzero"]),
        ([1, 0, 1], ["integers", "[1, 0, 1]"]),
        (1, ["integers", "list"]),
        ([0.5], ["integers", 0.5]),
    ],
)
def test_bad_integers(integers, facts):
    with pytest.raises((TypeError, ValueError), match=naming(*facts)):
        box(integers=integers)


@pytest.mark.parametrize("vtype", [int, np.int64, np.uint8, bool, np.bool_])
def test_pymoos_whole_variables(vtype):
    class Counting(PymooProblem):
        def _evaluate(self, X, out):
            assert X.dtype.kind in "ib"
            out["F"] = np.column_stack([X.sum(axis=1), -(X * np.arange(8)).sum(axis=1)])

    bounds = {} if np.dtype(vtype) == bool else {"xl": 0, "xu": 3}
    result = sf.minimize(Counting(n_var=8, n_obj=2, vtype=vtype, **bounds), **SMALL)
    assert not (result.X % 1).any() and len(result.X) > 1


def test_pymoos_mixed_variables_and_its_front():
    class Mixed(ElementwiseProblem):
        def _evaluate(self, x, out):
            out["F"] = [x["r"] + x["b"], [3, 2, 1][x["i"]] - x["r"]]

    variables = {"r": Real(bounds=(0, 1)), "i": Integer(bounds=(0, 2)), "b": Binary()}
    assert sf.minimize(Mixed(vars=variables, n_obj=2), seed=1, generations=20).X[
        0, 1:
    ].tolist() == [2, 0]
    with pytest.raises(ValueError, match=naming("'c'", "Choice")):
        as_problem(Mixed(vars={"c": Choice(options=["a"])}, n_obj=2))
    assert_allclose(
        as_problem(get_problem("zdt1")).pareto_front(), get_problem("zdt1").pareto_front()
    )


@everyone
def test_a_callback_sees_each_generation_and_can_stop(name):
    seen = []
    result = sf.minimize(
        box(),
        name,
        snapshots=2,
        callback=lambda now: seen.append(now) or now.generation == 4,
        **SMALL,
    )
    assert [now.generation for now in seen] == [1, 2, 3, 4]
    assert result.evaluations == seen[-1].evaluations == result.history[-1].evaluations == 48
    assert_array_equal(result.F, seen[-1].F)
    assert sf.minimize(box(), name, callback=lambda now: 7, **SMALL).evaluations == 72


@pytest.mark.parametrize("name", ["nsga2", "moead", "mopso"])
def test_an_error_loses_no_finished_generation(name, tmp_path):
    seen, settings = (
        [],
        {"seed": 1, "generations": 60, "pop_size": 12, "checkpoint": tmp_path / "c"},
    )
    problem = box(recorded(seen, lambda x: 1 / 0 if len(seen) == 500 else bowls(x)))
    with pytest.raises(ZeroDivisionError):
        sf.minimize(problem, name, **settings)
    resumed = sf.minimize(problem, name, **settings)
    assert len(seen) == 720 + 500 % 12
    assert_array_equal(resumed.X, sf.minimize(box(), name, **settings | {"checkpoint": None}).X)


def test_a_frame_has_objectives_variables_and_directions():
    result = sf.minimize(box(maximize=[False, True]), **SMALL)
    frame = result.to_frame()
    assert list(frame) == ["f1", "f2", "x1", "x2", "x3", "violation", "maximize_f2"]
    assert_array_equal(frame.iloc[:, :5], np.hstack([result.F, result.X]))


def test_hypervolume_names_its_limit():
    with pytest.raises(ValueError, match="31 objectives"):
        sf.indicators.normalized_hypervolume(np.eye(32), np.eye(32))
