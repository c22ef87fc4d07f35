import tracemalloc

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import swarmfront as sf
from swarmfront.engine.registry import ALGORITHMS

SMALL = {"seed": 3, "generations": 12, "pop_size": 20}
DTLZ2 = sf.get_problem("dtlz2")


def wrapped(function):
    return sf.Problem(function, DTLZ2.xl, DTLZ2.xu, vectorized=True, n_obj=3)


@pytest.mark.parametrize("name", ALGORITHMS)
def test_ask_and_tell_equals_minimize(name):
    run = sf.Optimizer(wrapped(None), name, **SMALL)
    while not run.done:
        run.tell(DTLZ2.evaluate(run.ask()))
    assert_array_equal(run.result().X, sf.minimize(DTLZ2, name, **SMALL).X)


@pytest.mark.parametrize("name", ALGORITHMS)
def test_a_checkpoint_resumes_to_the_identical_result(name, tmp_path):
    path, spent = tmp_path / "run.npz", []

    def failing(X):
        spent.extend(X)
        if 100 < len(spent) <= 100 + len(X):
            raise ZeroDivisionError("the user's")
        return DTLZ2.evaluate(X)

    with pytest.raises(ZeroDivisionError, match="the user's"):
        sf.minimize(wrapped(failing), name, checkpoint=path, **SMALL)
    before = len(spent)
    resumed, whole = (
        sf.minimize(wrapped(failing), name, checkpoint=path, **SMALL),
        sf.minimize(DTLZ2, name, **SMALL),
    )
    assert len(spent) - before < whole.evaluations == resumed.evaluations
    assert_array_equal(resumed.X, whole.X)
    assert [s.F.tolist() for s in resumed.history] == [s.F.tolist() for s in whole.history]


def test_a_foreign_checkpoint_is_refused_and_kept(tmp_path):
    path = tmp_path / "run.npz"
    sf.minimize(DTLZ2, checkpoint=path, **SMALL)
    saved = path.read_bytes()
    with pytest.raises(ValueError, match="seed was 3"):
        sf.minimize(DTLZ2, checkpoint=path, **SMALL | {"seed": 4})
    assert path.read_bytes() == saved
    path.write_bytes(saved[:200])
    with pytest.raises(ValueError, match="truncated"):
        sf.minimize(DTLZ2, checkpoint=path, **SMALL)


def test_a_starting_population_is_used():
    optimal = np.column_stack([np.linspace(0, 1, 5), np.zeros((5, 29))])
    assert (
        sf.minimize("zdt1", initial=optimal, seed=1, generations=1).X.tolist() == optimal.tolist()
    )


def test_an_unseeded_run_records_its_seed():
    first = sf.minimize("zdt1", generations=3)
    assert_array_equal(first.X, sf.minimize("zdt1", generations=3, seed=first.settings["seed"]).X)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"algorithm": "sparow"}, "did you mean 'sparrow'"),
        ({"generation": 5}, "did you mean 'generations'"),
        ({"algorithm": "sparrow", "k": 0}, "k must be"),
        ({"algorithm": "sparrow", "adaptive": "no"}, "True or False"),
        ({"generations": 5, "evaluations": 500}, "not both"),
        ({"evaluations": 99}, "at least 100"),
        ({"pop_size": 10**9}, "20,000"),
        ({"seed": 1.5}, "whole number"),
        ({"initial": [[2.0] * 12]}, "outside"),
    ],
)
def test_bad_arguments_are_refused_before_any_evaluation(arguments, message):
    with pytest.raises((ValueError, TypeError), match=message):
        sf.minimize(wrapped(lambda X: pytest.fail("evaluated")), **arguments)


@pytest.mark.parametrize(
    ("name", "meant"),
    [("NSGA-II", "nsga2"), ("nsgaiii", "nsga3"), ("MOEA/D", "moead"), ("MOSSA", "sparrow")],
)
def test_a_name_from_a_paper_points_to_the_right_algorithm(name, meant):
    with pytest.raises(ValueError, match=f"(mean|or) '{meant}'"):
        sf.minimize("zdt1", name)


def test_the_bar_shows_on_request_and_not_in_a_pipe(capsys):
    sf.minimize(DTLZ2, **SMALL)
    assert not capsys.readouterr().err
    sf.minimize(DTLZ2, progress=True, **SMALL)
    assert "240/240" in capsys.readouterr().err


@pytest.mark.parametrize("n_obj", [2, 3, 6])
def test_plot(n_obj):
    problem = sf.get_problem("dtlz2", n_obj=n_obj)
    ax = sf.minimize(problem, **SMALL).plot(problem.pareto_front(100))
    assert ax.get_title() == "NSGA-II" and ax.has_data()


def test_memory_does_not_grow_with_generations():
    def peak(generations):
        tracemalloc.start()
        sf.minimize(DTLZ2, seed=1, generations=generations)
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    peak(2)
    assert peak(2000) < 1.5 * peak(200)
