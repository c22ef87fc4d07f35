import inspect
import os
import subprocess
import sys
import tracemalloc

import numpy as np
import pytest
from messages import naming
from numpy.testing import assert_array_equal
from pymoo.core.problem import Problem as PymooProblem

import swarmfront as sf
from swarmfront.algorithms.nsga2 import NSGA2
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
    with pytest.raises(ValueError, match=naming("run.npz", "seed", 3, 4)):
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
    ("arguments", "facts"),
    [
        ({"algorithm": "sparow"}, ["'sparow'", "'sparrow'"]),
        ({"generation": 5}, ["'generation'", "'generations'"]),
        ({"algorithm": "sparrow", "k": 0}, ["k", 0]),
        ({"algorithm": "sparrow", "adaptive": "no"}, ["adaptive", "'no'"]),
        ({"generations": 5, "evaluations": 500}, ["generations", "evaluations"]),
        ({"evaluations": 99}, ["evaluations", 99, 100]),
        ({"pop_size": 10**9}, ["pop_size", "20,000"]),
        ({"seed": 1.5}, ["seed", 1.5]),
        ({"initial": [[2.0] * 12]}, ["initial", "outside"]),
    ],
)
def test_bad_arguments_are_refused_before_any_evaluation(arguments, facts):
    with pytest.raises((ValueError, TypeError), match=naming(*facts)):
        sf.minimize(wrapped(lambda X: pytest.fail("evaluated")), **arguments)


@pytest.mark.parametrize(
    ("name", "meant"),
    [("NSGA-II", "nsga2"), ("nsgaiii", "nsga3"), ("MOEA/D", "moead"), ("MOSSA", "sparrow")],
)
def test_a_name_from_a_paper_points_to_the_right_algorithm(name, meant):
    with pytest.raises(ValueError, match=naming(repr(meant))):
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


def circle(**more):
    return sf.Problem(lambda x: (x[0], 1 - x[0] + x[1]), [0, 0], [1, 1], **more)


def told(X):
    return np.column_stack([X[:, 0], 1 - X[:, 0] + X[:, 1]])


@pytest.mark.parametrize("further", [False, True])
def test_tell_applies_the_problems_constraints(further):
    run = sf.Optimizer(circle(constraints=lambda x: 0.5 - x[0]), **SMALL)
    while not run.done:
        X = run.ask()
        run.tell(told(X), X[:, 0] - 0.8 if further else None)
    x = run.result().X[:, 0]
    assert x.min() >= 0.5 and (x.max() <= 0.8) == further


def test_tell_on_constraints_that_we_cannot_call():
    from pymoo.problems import get_problem

    run = sf.Optimizer(get_problem("bnh"), **SMALL)
    with pytest.raises(ValueError, match=r"tell\(F, G\)"):
        run.tell(run.ask())
    design = sf.get_problem("cre21")
    run = sf.Optimizer(design, **SMALL)
    while not run.done:
        run.tell(design.evaluate(run.ask()))
    assert_array_equal(run.result().X, sf.minimize(design, **SMALL).X)


def test_an_error_inside_tell_leaves_the_run_as_it_was():
    faults = [3]

    class Shaky(NSGA2):
        def step(self, t):
            if t in faults:
                raise KeyError(faults.pop())
            yield from super().step(t)

    run, errors = sf.Optimizer(circle(), Shaky, **SMALL), 0
    while not run.done:
        try:
            run.tell(told(run.ask()))
        except KeyError:
            errors += 1
    assert errors == 1 and run.result().evaluations == 240
    assert_array_equal(run.result().X, sf.minimize(circle(), **SMALL).X)


@pytest.mark.parametrize("name", ALGORITHMS)
@pytest.mark.parametrize("integers", [None, [1]])
def test_one_process_asks_and_a_later_one_tells(name, integers, tmp_path):
    settings = {"generations": 3, "pop_size": 10}

    def process():
        return sf.Optimizer(circle(integers=integers), name, checkpoint=tmp_path / "c", **settings)

    for _ in range(31):
        if not process().done:
            X = process().ask()
            process().tell(told(X))
    result = process().result()
    whole = sf.minimize(circle(integers=integers), name, seed=result.settings["seed"], **settings)
    assert process().done and result.evaluations == whole.evaluations
    assert_array_equal(result.X, whole.X)
    assert_array_equal(result.F, told(result.X))


def pymoos(alpha):
    class Scaled(PymooProblem):
        def __init__(self, alpha):
            super().__init__(n_var=2, n_obj=2, xl=0, xu=1)
            self.alpha = alpha

        def _evaluate(self, X, out):
            out["F"] = told(X) * self.alpha

    return Scaled(alpha)


@pytest.mark.parametrize(
    "pair",
    [
        lambda: (sf.get_problem("zdt1"), sf.get_problem("zdt1", transform="shifted")),
        lambda: (sf.get_problem("biobj1"), sf.get_problem("biobj1", instance=2)),
        lambda: (sf.get_problem("microgrid"), sf.get_problem("microgrid", buy=[1, 2, 3])),
        lambda: (circle(), circle(constraints=lambda x: x[0] - 0.5)),
        lambda: (circle(), circle(repair=np.sort)),
        lambda: (pymoos(1), pymoos(2)),
    ],
)
def test_a_checkpoint_knows_the_problems_arguments(pair, tmp_path):
    first, second = pair()
    sf.minimize(first, checkpoint=tmp_path / "c", **SMALL)
    assert sf.minimize(pair()[0], checkpoint=tmp_path / "c", **SMALL).evaluations == 240
    with pytest.raises(ValueError, match=naming(tmp_path / "c", "another")):
        sf.minimize(second, checkpoint=tmp_path / "c", **SMALL)


def test_any_option_fits_a_checkpoint_and_keeps_its_name(tmp_path):
    class Own(NSGA2):
        widths: tuple = (1, 2)
        log: bool = False

    for _ in range(2):
        result = sf.minimize(
            circle(), Own, widths=(3, 4), log=True, checkpoint=tmp_path / "c", **SMALL
        )
        assert result.settings["options"].items() >= {("widths", (3, 4)), ("log", True)}


def test_a_checkpoint_without_the_compiler(tmp_path):
    code = (
        "import swarmfront as sf\n"
        "for name in 'nsga2', 'moead', 'momsa', 'sparrow', 'nsga2':\n"
        "    sf.minimize('zdt1', name, seed=1, generations=3, pop_size=10, checkpoint=name)"
    )
    environment = os.environ | {"NUMBA_DISABLE_JIT": "1"}
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, env=environment, capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode()


def test_help_shows_the_arguments():
    assert {"seed", "evaluations", "log", "workers"} < inspect.signature(
        sf.minimize
    ).parameters.keys()
