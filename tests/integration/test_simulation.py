"""`Simulation`, failures, time limits, repair, and what a result shows."""

import pickle
import time
from collections import Counter

import numpy as np
import pandas as pd
import pytest
from messages import mentions, naming
from numpy.testing import assert_allclose, assert_array_equal
from pump import SMALL, VARIABLES, front_of, pump, simulation, true_front
from pymoo.core.problem import ElementwiseProblem

import swarmfront as sf
from swarmfront.engine.registry import ALGORITHMS

everyone = pytest.mark.parametrize("name", ALGORITHMS)
pytestmark = pytest.mark.filterwarnings("ignore:.* of .* evaluations")


@everyone
def test_the_result_is_the_front_of_all_that_was_paid_for(name):
    calls = []
    result = sf.minimize(simulation(calls=calls), name, evaluations=130, **SMALL)
    assert result.evaluations == len(calls) == len({tuple(p.values()) for p in calls}) == 130
    assert front_of(result) == true_front(calls)
    assert {tuple(map(type, point.values())) for point in calls} == {(float, float, int, str)}
    assert all(1e-7 <= p["gap"] <= 0.1 and 2 <= p["blades"] <= 9 for p in calls)
    frame = result.to_frame()
    assert list(frame) == [*VARIABLES, "price", "flow", "noise"]
    for row in frame.to_dict("records"):
        assert (pump(**{key: row[key] for key in VARIABLES}) | row) == row | {"remark": "ok"}
        assert pump(**{key: row[key] for key in VARIABLES})["flow"] == row["flow"]
    assert result.history[-1].evaluations == 130 and len(result.history) <= 20


@everyone
def test_a_budget_below_the_default_population(name):
    result = sf.minimize(simulation(), name, evaluations=60, seed=1)
    assert (result.evaluations, result.settings["pop_size"]) == (60, 15)


def test_a_log_scale_gives_each_decade_the_same_share():
    calls = []
    sf.minimize(simulation(calls=calls), "random", evaluations=3000, seed=1)
    shares = np.histogram(np.log10([p["gap"] for p in calls]), range(-7, 0))[0] / 3000
    assert_allclose(shares, 1 / 6, atol=0.025)


@pytest.mark.parametrize("name", ["nsga2", "mostoa", "sparrow", "mssa"])
def test_no_place_in_a_choices_list_is_favoured(name):
    """The option changes nothing, so over many seeds each must be drawn as often."""
    drawn = Counter()

    def function(x, option):
        drawn[option] += 1
        return {"a": x, "b": 1 - x}

    problem = sf.Simulation(
        function, {"x": sf.Real(0, 1), "option": sf.Choice(range(5))}, ["a", "b"]
    )
    for seed in range(60):
        sf.minimize(problem, name, seed=seed, evaluations=100, pop_size=10)
    assert_allclose(np.array([drawn[option] for option in range(5)]) / 6000, 0.2, atol=0.06)


def test_options_arrive_and_return_as_they_were_given():
    options = [None, 1, 2.5, (3, 4), len]
    problem = sf.Simulation(
        lambda c: {"a": options.index(c), "b": -options.index(c)},
        {"c": sf.Choice(options)},
        ["a", "b"],
    )
    result = sf.minimize(problem, seed=1)
    assert result.evaluations == 5 and result.to_frame().c.tolist() == options


def test_limits_on_both_sides_and_on_an_objective():
    problem = simulation(limits={"noise": (2, 2.5), "price": (None, 8)})
    frame = sf.minimize(problem, evaluations=300, **SMALL).to_frame()
    assert frame.noise.between(2, 2.5).all() and frame.price.max() <= 8 and len(frame) > 3
    with pytest.warns(RuntimeWarning, match="feasible"):
        result = sf.minimize(simulation(limits={"noise": (9, None)}), evaluations=24, **SMALL)
    assert_allclose(result.to_frame().violation, 9 - result.to_frame().noise)


def test_the_compromise_by_hand():
    """Scaled, the points are (0, 1), (0.1, 0.6), (0.4, 0.4) and (1, 0)."""
    F = [(0, 0), (100, 4), (400, 6), (1000, 10)]
    problem = sf.Problem(lambda x: F[int(x[0])], [0], [3], maximize=[False, True], integers=[0])
    row = sf.minimize(problem, seed=1).compromise()
    assert (row.x1, row.f1, row.f2) == (2, 400, 6) and isinstance(row.x1, int)


def test_initial_points_by_name():
    calls, point = [], {"alloy": "steel", "speed": 1.0, "gap": 1e-4, "blades": 3}
    for initial in ([point], pd.DataFrame([point])):
        calls.clear()
        sf.minimize(simulation(calls=calls), initial=initial, evaluations=12, **SMALL)
        assert calls[0] == point


@pytest.mark.parametrize(
    ("make", "facts"),
    [
        (lambda: sf.Real(3, 1), ["Real", "low", "high"]),
        (lambda: sf.Real(0, 1, log=True), ["low > 0"]),
        (lambda: sf.Real(0, np.inf), ["high", "inf"]),
        (lambda: sf.Integer(1, 2.5), ["high", 2.5]),
        (lambda: sf.Choice([]), ["Choice", "options"]),
        (lambda: sf.Choice("ab"), ["Choice", "'ab'"]),
        (lambda: sf.Choice([1, "1"]), ["Choice", "'1'"]),
        (lambda: simulation(maximize=[]), ["minimize", "maximize", 2]),
        (lambda: simulation(maximize=["price"]), ["'price'", "minimize", "maximize"]),
        (lambda: simulation(maximize=["speed"]), ["'speed'", "variable", "output"]),
        (lambda: simulation(limits={"noise": 3.5}), ["'noise'", 3.5]),
        (lambda: simulation(limits={"noise": (4, 3)}), ["'noise'", "empty"]),
        (lambda: simulation(variables={"speed": (0, 1)}), ["'speed'", "Real", "(0, 1)"]),
        (lambda: simulation(variables=VARIABLES | {"sped": sf.Real(0, 1)}), ["sped"]),
        (lambda: sf.minimize(simulation(), worker=2), ["'worker'", "'workers'"]),
        (lambda: sf.minimize(simulation(), on_error="skp"), ["'skp'", "'skip'"]),
        (lambda: sf.minimize(simulation(), timeout=0), ["timeout", 0]),
    ],
)
def test_bad_input_is_named(make, facts):
    with pytest.raises((TypeError, ValueError), match=naming(*facts)):
        make()


@pytest.mark.parametrize("on_error", ["raise", "skip"])
@pytest.mark.parametrize(
    ("returned", "facts"),
    [
        ({"flow": 1, "prize": 1, "noise": 1}, ["'price'", "'prize'"]),
        ({"flow": "1.5", "price": 1, "noise": 1}, ["'flow'", 1.5]),
        ({"flow": [1, 2], "price": 1, "noise": 1}, ["'flow'", "[1, 2]"]),
        ({"flow": 1, "price": 1, "noise": True}, ["'noise'", "True"]),
        ((1, 2, 3), ["dict", "(1, 2, 3)"]),
    ],
)
def test_a_wrong_output_costs_one_evaluation(returned, facts, on_error):
    calls = []
    with pytest.raises((TypeError, ValueError), match=naming(*facts)):
        sf.minimize(simulation(lambda **_: returned, calls), on_error=on_error)
    assert len(calls) == 1


def test_one_objective_costs_one_evaluation():
    calls = []
    with pytest.raises(ValueError, match=naming("objectives", 2, 1)):
        sf.minimize(sf.Problem(lambda x: calls.append(x) or x[0], [0], [1]))
    assert len(calls) == 1


def brittle(**point):
    if point["blades"] == 5:
        raise ZeroDivisionError("no mesh")
    return pump(**point)


@everyone
def test_skipped_errors_are_counted(name):
    calls = []
    with pytest.warns(RuntimeWarning, match="ZeroDivisionError: no mesh"):
        result = sf.minimize(
            simulation(brittle, calls), name, evaluations=96, on_error="skip", **SMALL
        )
    sound = [point for point in calls if point["blades"] != 5]
    assert result.failures == 96 - len(sound) > 0 and front_of(result) == true_front(sound)


def test_skipping_does_not_hide_a_function_that_never_works():
    calls = []
    with pytest.raises(RuntimeError, match=naming(100, "ZeroDivisionError")):
        sf.minimize(simulation(lambda **_: 1 / 0, calls), on_error="skip", evaluations=5000)
    assert len(calls) == 100


class Elementwise(ElementwiseProblem):
    def __init__(self, function):
        super().__init__(n_var=2, n_obj=2, xl=0, xu=1)
        self.function = function

    def _evaluate(self, x, out):
        out["F"] = self.function(x)


@pytest.mark.parametrize("name", ["nsga2", "moead"])
@pytest.mark.parametrize("error", [KeyError, StopIteration])
@pytest.mark.parametrize("wrap", [lambda f: sf.Problem(f, [0, 0], [1, 1]), Elementwise])
def test_an_error_is_raised_as_itself_with_its_point(name, error, wrap):
    seen = []

    def function(x):
        seen.append(x.tolist())
        if len(seen) == 30:
            raise error("mine")
        return x[0], 1 - x[0] + x[1]

    with pytest.raises(error, match="mine") as caught:
        sf.minimize(wrap(function), name, generations=5, **SMALL)
    (note,) = [note for note in caught.value.__notes__ if "x = " in note]
    assert mentions(note, f"x = {seen[-1]}")

    seen.clear()
    assert sf.minimize(wrap(function), name, generations=5, on_error="skip", **SMALL).failures == 1


@everyone
def test_max_time_returns_what_there_is(name, monkeypatch):
    """On a clock that each evaluation moves by a second."""
    seen = []
    monkeypatch.setattr(time, "monotonic", lambda: float(len(seen)))
    problem = sf.Problem(lambda x: seen.append(x[0]) or (x[0], 1 - x[0] + x[1]), [0, 0], [1, 1])
    for seconds in (5, 30):
        seen.clear()
        result = sf.minimize(problem, name, max_time=seconds, **SMALL)
        assert result.evaluations == len(seen) == seconds == result.history[-1].evaluations
        assert len(result.F) and set(result.F[:, 0]) <= set(seen)


@everyone
@pytest.mark.parametrize("vectorized", [False, True])
def test_the_repaired_point_is_evaluated_and_returned(name, vectorized):
    seen = []

    def objectives(x):
        seen.append(x.sum(axis=-1))
        return np.stack([x @ [1, 2, 3], (x**2).sum(axis=-1)], axis=-1)

    def shares(x):
        return x / x.sum(axis=-1, keepdims=True)

    problem = sf.Problem(objectives, [0] * 3, [1] * 3, vectorized=vectorized, repair=shares)
    result = sf.minimize(problem, name, generations=15, **SMALL)
    assert_allclose(np.hstack(seen), 1)
    assert_allclose(result.F, objectives(result.X))
    assert_allclose(result.X.sum(axis=1), 1)


def test_repair_beside_whole_numbers():
    seen = []
    problem = sf.Problem(
        lambda x: seen.append(tuple(x)) or (x[0], -x[1]),
        [0, 0],
        [9, 9],
        integers=[0, 1],
        repair=np.sort,
    )
    sf.minimize(problem, generations=10, **SMALL)
    assert len(seen) == len(set(seen)) and all(a <= b for a, b in seen)
    for repair, message in ((lambda x: None, "not None"), (lambda x: x[:1], "2 numbers")):
        with pytest.raises((TypeError, ValueError), match=message):
            sf.minimize(sf.Problem(lambda x: x, [0, 0], [1, 1], repair=repair))


@everyone
def test_ask_and_tell_by_name_equals_minimize(name):
    run = sf.Optimizer(simulation(), name, evaluations=50, **SMALL)
    while not run.done:
        run = pickle.loads(pickle.dumps(run))
        run.tell([pump(**point) for point in run.ask()])
    assert_array_equal(run.result().X, sf.minimize(simulation(), name, evaluations=50, **SMALL).X)


@everyone
def test_a_simulations_checkpoint_resumes_to_the_identical_result(name, tmp_path):
    settings, calls = SMALL | {"evaluations": 90}, []
    saved = settings | {"checkpoint": tmp_path / "c.npz"}
    sf.minimize(simulation(calls=calls), name, callback=lambda now: now.generation == 3, **saved)
    resumed = sf.minimize(simulation(calls=calls), name, **saved)
    assert len(calls) == 90
    assert resumed.to_frame().equals(sf.minimize(simulation(), name, **settings).to_frame())


@pytest.mark.parametrize("count", [2, 3, 5])
def test_the_plot_has_the_users_names(count):
    names = ["$cost", "b", "c", "d", "e"][:count]
    problem = sf.Simulation(
        lambda x, y: {name: (x - m / 5) ** 2 + y for m, name in enumerate(names)},
        {"x": sf.Real(0, 1), "y": sf.Real(0, 1)},
        names,
    )
    ax = sf.minimize(problem, evaluations=48, **SMALL).plot()
    ax.figure.canvas.draw()
    labels = (
        [label.get_text() for label in ax.get_xticklabels()] if count > 3 else [ax.get_xlabel()]
    )
    assert labels[0] == r"\$cost" and ax.has_data()


def test_the_bar_shows_failures_and_the_front(capsys):
    result = sf.minimize(
        simulation(brittle), evaluations=60, on_error="skip", progress=True, **SMALL
    )
    last = capsys.readouterr().err.strip().split("\r")[-1]
    assert mentions(
        last, "60/60", "left", f"{result.failures} failures", f"front of {len(result.F)}"
    )
