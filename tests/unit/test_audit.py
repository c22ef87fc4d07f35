"""The design problems, bbob-biobj, the audit's score and the rule of its advice."""

import json
import pickle

import moocore
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from messages import mentions
from numpy.testing import assert_allclose
from plain import ROOT
from pymoo.problems import get_problem as pymoo_problem

import swarmfront as sf
from swarmfront.experiment.config import load_config
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.scoring import COLUMNS
from swarmfront.indicators.definitions import indicator_named
from swarmfront.indicators.frame import Frame
from swarmfront.indicators.front import ScoredFront
from swarmfront.problems import CONSTRAINED_DESIGNS, DESIGNS
from swarmfront.problems.designs.problem import CONSTRAINED
from swarmfront.replication import advice
from swarmfront.replication.designs import reference_sets
from swarmfront.replication.evidence import Study
from swarmfront.support.text import write_csv

VALUES = json.loads((ROOT / "tests/data/re-values.json").read_text())["problems"]


def inside(problem, n):
    return np.random.default_rng(0).uniform(problem.xl, problem.xu, (n, problem.n_var))


@pytest.mark.parametrize("name", DESIGNS)
def test_a_design_has_its_authors_values(name):
    assert_allclose(sf.get_problem(name).evaluate(VALUES[name]["X"]), VALUES[name]["F"], 1e-9, 1e-9)


@pytest.mark.parametrize("name", CONSTRAINED_DESIGNS)
def test_a_constrained_design_moves_the_violation(name):
    problem, twin = sf.get_problem(name), sf.get_problem(f"re{CONSTRAINED[name]}")
    X = inside(problem, 200)
    assert_allclose(np.column_stack(problem.assess_rows(X)), twin.evaluate(X))


def test_the_side_impact_against_pymoos():
    problem = sf.get_problem("cre31")
    F, CV = problem.assess_rows(X := inside(problem, 300))
    theirs, G = pymoo_problem("carside").evaluate(X)
    assert_allclose(F, theirs, 1e-3)
    assert ((CV == 0) == (G <= 0).all(axis=1)).mean() > 0.97


def test_the_reference_sets_are_near_the_best_known():
    assert reference_sets().ratio.dropna().between(0.96, 1.01).all()
    for name in DESIGNS + CONSTRAINED_DESIGNS:
        assert moocore.is_nondominated(sf.get_problem(name).pareto_front()).mean() > 0.99


def test_biobj_is_cocos():
    import cocoex

    theirs = cocoex.Suite("bbob-biobj", "", "").get_problem("bbob-biobj_f17_i04_d05")
    ours = pickle.loads(pickle.dumps(sf.get_problem("biobj17", n_var=5, instance=4)))
    assert_allclose(ours.evaluate(X := inside(ours, 5)), [theirs(x) for x in X])
    with pytest.raises(ValueError, match="n_var in"):
        sf.get_problem("biobj1", n_var=7)


def framed(name, F, reference):
    frame = Frame(reference, reference.min(axis=0), reference.max(axis=0))
    return indicator_named(name).score(ScoredFront(F, reference, frame))


@given(st.integers(0, 10**6), st.integers(2, 4))
def test_a_dominated_or_partial_front_never_falls_less_short(seed, n_obj):
    rng = np.random.default_rng(seed)
    reference, F = rng.normal(size=(2, 8, n_obj)) * 10.0 ** rng.integers(-4, 4, n_obj)
    F += rng.integers(0, 3) * np.ptp(reference, axis=0)
    worse = (F + rng.exponential(0.2, F.shape) * np.ptp(reference, axis=0))[: rng.integers(1, 9)]
    assert framed("shortfall", worse, reference) >= framed("shortfall", F, reference)


def test_part_of_zdt3s_front_does_not_win():
    front = sf.get_problem("zdt3").pareto_front(500)
    part = front[front[:, 0] < 0.3]
    assert sf.indicators.normalized_hypervolume(part, front) > sf.indicators.normalized_hypervolume(
        front, front
    )
    assert framed("hv_share", part, front) < framed("hv_share", front, front) == 1


def test_shifted_imop_gives_nothing_for_a_bound():
    """Plain, the origin is an end of the front."""
    for name in ("imop1", "imop2", "imop4"):  # IMOP5's front is a ring, and has no end
        plain, moved = sf.get_problem(name), sf.get_problem(name, transform="shifted")
        X = np.tile(-moved.mapping[0] + 0.5 * (np.arange(10) >= 5), (3, 1))
        X[1, :5], X[2, :5] = 0, 1
        end, seen = plain.evaluate([0] * 5 + [0.5] * 5)[0], moved.evaluate(X)
        assert_allclose(seen[0], end, atol=1e-9)
        assert (np.abs(seen[1:] - end).max(axis=1) > 0.1).all()


def test_the_advice_follows_the_scores(tmp_path):
    """`sparrow` leads one small family; the large one must not outvote the other two."""
    names = ["nsga2", "nsga3", "momsa", "sparrow", "mopso", "random", "mssa"]
    families = {"a": DESIGNS, "b": ["zdt1", "zdt2"], "c": ["imop1", "imop2"]}
    orders = {"a": names, "b": names, "c": ["sparrow", *names[:3], *names[4:]]}
    common = {"algorithms": names, "evaluations": 1000, "seeds": 3}
    blocks = {key: common | {"family": key, "problems": list(p)} for key, p in families.items()}
    config, layout = load_config({"studies": {"s": {"blocks": blocks}}}), Layout(tmp_path, tmp_path)
    rows = [
        (*cell.key, seed, indicator, 0.1 * orders[cell.family].index(cell.algorithm) + seed / 1e3)
        for cell in cells_of(config, "s")
        for seed in cell.seeds
        for indicator in ("size", "shortfall")
    ]
    write_csv(layout.scores("s"), pd.DataFrame(rows, columns=COLUMNS))
    study = Study(layout, config, "s")
    found = advice.advice(study).set_index("algorithm")
    assert found.mean_rank[["nsga2", "sparrow", "momsa"]].tolist() == pytest.approx(
        [4 / 3, 3, 10 / 3]
    )
    assert found.advice[names].tolist() == [
        *("recommended", "recommended", "second choice", "recommended"),
        *("avoid", "baseline", "avoid"),  # mopso beats random search, but not the field
    ]
    assert mentions(found.when_to_use["sparrow"], "ahead", "NSGA-II", "c (any)")
    assert mentions(found.when_to_use["momsa"], "behind", "NSGA-II", "every")
    assert mentions(found.first_in["sparrow"], "c", "1,000")
    assert advice.label(3, True, False) == "situational"
    assert advice.validation(study).spearman.iloc[2] == pytest.approx(1 - 6 * 12 / (7 * 48))
    pair = advice.paired(study).query("algorithm == 'sparrow' and against == 'nsga2'").iloc[0]
    assert (pair.ahead, pair.behind, pair.significant) == (2, 17, True) and pair.effect_size < -0.9
