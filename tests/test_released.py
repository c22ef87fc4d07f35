"""What version 0.1.0 stored still opens, and its checkpoints resume as they would have."""

import pickle
import shutil

import numpy as np
import pytest
from numpy.testing import assert_allclose
from plain import ROOT

import swarmfront as sf
from swarmfront.algorithms.nsga2 import NSGA2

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
        with pytest.raises(ValueError, match="another run"):
            resume(nsga2, path, **chosen)
    for _ in range(2):
        result = resume(nsga2, path)
        assert_allclose(result.X, FINISHED["nsga2"], atol=1e-9)
        assert result.settings["options"]["lazy"] is False
    resume(nsga2, tmp_path / "new.npz", lazy=False)
    with pytest.raises(ValueError, match="another run"):
        resume(nsga2, tmp_path / "new.npz")


def test_a_pickled_result_finds_its_class():
    assert pickle.loads(b"cswarmfront.algorithms.result\nResult\n.") is sf.Result
