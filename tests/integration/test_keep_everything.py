"""A study's `keep_everything` changes what is scored, and not how an algorithm searches."""

import numpy as np
import pytest

import swarmfront as sf
from swarmfront.engine.registry import ALGORITHMS
from swarmfront.experiment.config import load_config
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.runs import run_once

PROBLEM = """
import swarmfront as sf

SEEN = []

def bowls(x):
    SEEN.append(tuple(x))
    return (x**2).sum(), ((x - 1) ** 2).sum()

real = sf.Problem(bowls, [-2] * 3, [3] * 3)
mixed = sf.Problem(bowls, [-2] * 3, [3] * 3, integers=[0])
real.seen = mixed.seen = SEEN
"""


def cell_of(problem, algorithm, keep_everything):
    block = {"problems": [problem], "algorithms": [algorithm], "keep_everything": keep_everything}
    block |= {"pop_size": 12, "evaluations": 120, "seeds": 1}
    (cell,) = cells_of(load_config({"studies": {"s": {"blocks": {"b": block}}}}), "s")
    return cell


def distinct_points_of(cell):
    seen = cell.build_problem().seen
    seen.clear()
    run_once(cell, 1)
    return list(dict.fromkeys(seen))


@pytest.mark.parametrize("name", ["real", "mixed"])
@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_the_search_visits_the_same_points(tmp_path, algorithm, name):
    """It may then go on, since a repeated point costs nothing and the budget is spent whole."""
    (tmp_path / "watched.py").write_text(PROBLEM)
    problem = {"name": name, "source": f"{tmp_path / 'watched.py'}:{name}"}

    plain = distinct_points_of(cell_of(problem, algorithm, False))
    kept = distinct_points_of(cell_of(problem, algorithm, True))

    assert len(plain) > 24
    assert kept[: len(plain)] == plain


@pytest.mark.parametrize("algorithm", ["moead", "nsga2"])
def test_the_result_is_that_of_a_run_with_a_log(tmp_path, algorithm):
    cell = cell_of("zdt1", algorithm, True)
    logged = sf.minimize("zdt1", algorithm, seed=1, log=tmp_path / "log.csv", **cell.settings)

    np.testing.assert_array_equal(run_once(cell, 1).F, logged.F)
