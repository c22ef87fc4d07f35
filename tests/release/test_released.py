"""What version 0.1.0 stored still opens, and its checkpoints resume as they would have."""

import pickle
import shutil

import numpy as np
import pandas as pd
import pytest
from messages import naming
from numpy.testing import assert_allclose
from plain import ROOT
from pump import SMALL, VARIABLES, front_of, pump, simulation, true_front

import swarmfront as sf
from swarmfront.algorithms.nsga2 import NSGA2
from swarmfront.experiment.store import load_run

# Each was stopped after generation 4; finished.npz has the X on which that version ended.
CHECKPOINTS = ROOT / "tests/data/checkpoints-v1"
FINISHED = dict(np.load(CHECKPOINTS / "finished.npz"))
SETTINGS = {"seed": 5, "generations": 8, "pop_size": 12, "snapshots": 3}


def objectives(X):
    return np.column_stack([(X**2).sum(1), -1000 * ((X - 1) ** 2).sum(1)])


def resume(algorithm, path, **options):
    problem = sf.Problem(
        objectives, [-1] * 3, [2] * 3, lambda X: X[:, :1] - 1.5, [False, True], vectorized=True
    )
    return sf.minimize(problem, algorithm, checkpoint=path, **SETTINGS, **options)


@pytest.mark.parametrize("name", FINISHED)
def test_a_checkpoint_resumes_as_it_would_have(name, tmp_path):
    path = shutil.copy(CHECKPOINTS / f"{name}.npz", tmp_path)
    assert_allclose(resume(name, path).X, FINISHED[name], atol=1e-9)
    assert_allclose(resume(name, path).X, FINISHED[name], atol=1e-9)


def test_new_options_and_defaults_leave_an_old_checkpoint_alone(tmp_path):
    class nsga2(NSGA2):
        crossover_probability: float = 0.3
        lazy: bool = True
        harmless: int = 1
        former_defaults = {"crossover_probability": 0.9, "lazy": False}

        def step(self, t):
            yield from () if self.lazy else super().step(t)

    path = shutil.copy(CHECKPOINTS / "nsga2.npz", tmp_path)
    for chosen in ({"lazy": True}, {"harmless": 2}, {"crossover_probability": 0.3}):
        with pytest.raises(ValueError, match=naming(path, *chosen)):
            resume(nsga2, path, **chosen)
    for _ in range(2):
        result = resume(nsga2, path)
        assert_allclose(result.X, FINISHED["nsga2"], atol=1e-9)
        assert result.settings["options"]["lazy"] is False
    resume(nsga2, tmp_path / "new.npz", lazy=False)
    with pytest.raises(ValueError, match=naming("new.npz", "lazy")):
        resume(nsga2, tmp_path / "new.npz")


def test_a_pickled_result_finds_its_class():
    assert pickle.loads(b"cswarmfront.algorithms.result\nResult\n.") is sf.Result


def bowls(x):
    return (x**2).sum(), ((x - 2) ** 2).sum()


@pytest.mark.parametrize(
    ("name", "algorithm", "problem"),
    [
        ("integers", "nsga2", sf.Problem(bowls, [-3] * 3, [5] * 3, integers=[0, 2])),
        ("zdt1", "moead", sf.get_problem("zdt1", n_var=4)),
    ],
)
def test_a_checkpoint_of_the_second_release_resumes(name, algorithm, problem, tmp_path):
    folder = ROOT / "tests/data/checkpoints-v1-second"
    path = shutil.copy(folder / f"{name}.npz", tmp_path)
    if name == "zdt1":  # that release wrote no arguments, but the values show them
        with pytest.raises(ValueError, match=naming(path, "values")):
            moved = sf.get_problem("zdt1", n_var=4, transform="shifted")
            sf.minimize(moved, algorithm, checkpoint=path, **SETTINGS)
    result = sf.minimize(problem, algorithm, checkpoint=path, **SETTINGS)
    assert_allclose(result.X, np.load(folder / "finished.npz")[name], atol=1e-9)


def test_a_checkpoint_of_format_version_2_resumes(tmp_path):
    """It was asked for the second half of its third generation."""
    path = shutil.copy(ROOT / "tests/data/checkpoint-v2.npz", tmp_path)
    run = sf.Optimizer(simulation(), "momsa", checkpoint=path, **SETTINGS)
    while not run.done:
        run.tell([pump(**point) for point in run.ask()])
    assert_allclose(run.result().F, sf.minimize(simulation(), "momsa", **SETTINGS).F, atol=1e-9)


def test_a_run_of_the_second_release_opens():
    run = load_run(ROOT / "tests/data/run-v1-second.npz")
    assert_allclose(sf.get_problem("zdt2").evaluate(run.X), run.F)
    assert run.evaluations == 10_000 and len(run.history) == 10


def test_files_of_format_version_1_open():
    run = load_run(ROOT / "tests/data/run-v1.npz")
    assert_allclose(sf.get_problem("zdt1").evaluate(run.X), run.F)
    assert run.evaluations == 30 and [snapshot.generation for snapshot in run.history] == [1, 2, 3]


@pytest.mark.filterwarnings("ignore:.* of .* evaluations")
def test_a_log_of_format_version_1_opens(tmp_path):
    log = shutil.copy(ROOT / "tests/data/log-v1.csv", tmp_path)
    sound = pd.read_csv(log).query("failure.isna()")[list(VARIABLES)].to_dict("records")

    calls = []
    result = sf.minimize(simulation(calls=calls), "nsga2", evaluations=24, log=log, **SMALL)

    assert not calls
    assert result.failures == 24 - len(sound) > 0
    assert_allclose(front_of(result), true_front(sound))
