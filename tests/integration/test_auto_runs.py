"""Whole runs of `auto`. Its parts are tested in tests/unit/test_auto.py."""

import moocore
import numpy as np
import pytest
from messages import mentions
from numpy.testing import assert_allclose, assert_array_equal

import swarmfront as sf
from swarmfront.algorithms.auto import Auto
from swarmfront.cli import main


@pytest.mark.parametrize(
    ("problem", "evaluations", "picked", "facts"),
    [
        (sf.get_problem("zdt1"), 7, (4, 4), ["exact", "screening"]),
        (sf.get_problem("zdt1"), 203, (20, 5), ["exact", "screening"]),
        (sf.get_problem("zdt1", n_var=300), 400, (40, 10), ["exact"]),
        (sf.get_problem("dtlz2", n_obj=6), 1500, (100, 50), ["estimated"]),
    ],
)
def test_it_spends_the_budget_and_says_what_it_picked(problem, evaluations, picked, facts):
    result = sf.minimize(problem, "auto", seed=1, evaluations=evaluations)
    said = result.settings["picked"]
    assert result.evaluations == evaluations and (said["pop_size"], said["batch"]) == picked
    assert [part for part in ("exact", "estimated", "screening") if part in said["method"]] == facts
    assert sum(said["moves"].values()) == pytest.approx(1, abs=0.03)


def test_the_result_is_the_front_of_all_that_it_evaluated():
    seen, inner = [], sf.get_problem("re21")
    problem = sf.Problem(lambda x: seen.append(x) or inner.evaluate(x)[0], inner.xl, inner.xu)
    start = np.random.default_rng(0).uniform(inner.xl, inner.xu, (30, 4))
    result = sf.minimize(problem, "auto", seed=1, evaluations=120, initial=start, batch=8)
    assert_array_equal(seen[:30], start)
    assert len(result.F) == len(moocore.filter_dominated(inner.evaluate(seen))) > 30
    assert result.settings["picked"]["batch"] == 8


def test_a_log_teaches_the_model_more_than_its_best_rows(tmp_path):
    sizes = []

    class Watched(Auto):
        def step(self, t):
            sizes.append(len(self.memory))
            return super().step(t)

    sf.minimize("re21", "random", seed=1, evaluations=100, log=tmp_path / "log.csv")
    sf.minimize("re21", Watched, seed=1, evaluations=120, log=tmp_path / "log.csv")
    assert sizes == [100]


def test_moving_the_box_changes_nothing():
    """Its width is a power of two, and so only the last bits of the first points differ."""
    inner = sf.get_problem("zdt1", n_var=5)

    def run(low):
        problem = sf.Problem(
            lambda X: inner.evaluate(X - low), [low] * 5, [low + 1] * 5, vectorized=True
        )
        return sf.minimize(problem, "auto", seed=1, evaluations=40).F

    assert_allclose(run(8.0), run(0.0), atol=1e-6)


def test_the_model_pays_on_a_smooth_problem():
    problem = sf.get_problem("dtlz2", n_var=6, transform="shifted")

    def distances(name, **more):
        runs = (sf.minimize(problem, name, seed=s, evaluations=200, **more) for s in (1, 2, 3))
        return [sf.indicators.igd(run.F, problem.pareto_front(500)) for run in runs]

    assert max(distances("auto")) < min(distances("auto", screening=False) + distances("random"))


def test_the_command_line_leaves_the_population_to_it(tmp_path, capsys):
    main(["run", "auto", "re21", "--evaluations", "30", "--output", str(tmp_path / "front.csv")])
    assert mentions(capsys.readouterr().out, "30 evaluations", "front.csv")
