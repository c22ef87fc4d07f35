"""Recipes, the indicators that are wrong on purpose, and the outputs that rest on them."""

import json
import statistics

import numpy as np
import pandas as pd
import pytest
from plain import ROOT

import swarmfront as sf
from swarmfront.engine.options import declared_options
from swarmfront.engine.registry import algorithm_class
from swarmfront.experiment.config import load_config, read_yaml
from swarmfront.experiment.reconstruction import recipe_studies, reconstruction_of
from swarmfront.experiment.scoring import Scorer
from swarmfront.indicators import copied
from swarmfront.indicators.definitions import STANDARD_NAMES, Group, indicator_named, names_in
from swarmfront.indicators.front import ScoredFront
from swarmfront.replication.papers import papers
from swarmfront.replication.published import distinct_means

CONFIG = load_config({})
WITHOUT_A_SOURCE = "squirrel two", "squirrel ten", "squirrel box", "tern archive"
each_paper = pytest.mark.parametrize("paper", papers())


def table(name):
    return pd.read_csv(ROOT / f"paper/tables/{name}.csv")


def test_the_miscounted_spacing_step_by_step():
    F = np.random.default_rng(0).random((9, 3))
    sums = []
    for i, f in enumerate(F):
        others = [np.linalg.norm(f - g) for j, g in enumerate(F) if j != i]
        sums.append(sum(f - F[others.index(min(others))]))
    assert copied.signed_spacing(F) == pytest.approx(statistics.stdev(sums))


def test_the_other_copied_indicators_by_hand():
    F, reference = np.array([(3.0, 0), (0, 4), (3, 0)]), np.array([(0.0, 2), (3, 0)])
    assert indicator_named("gd_rms").score(ScoredFront(F, reference)) == pytest.approx(
        (4 / 3) ** 0.5
    )
    # Gaps of 5 and 0, a "mean" of 5/3, and one end missed by 2.
    assert copied.spread_by_first(F, reference) == pytest.approx(7 / (2 + 10 / 3))
    assert copied.range_ratio(F, reference) == pytest.approx(2.5**0.5)
    assert not set(names_in(Group.COPIED)) & {*STANDARD_NAMES, *dir(sf.indicators)}


def test_a_coarse_reference_has_a_floor():
    problem = sf.get_problem("zdt3")
    front = problem.pareto_front(3000)
    found = Scorer(problem, problem.pareto_front()).scores(front, ["gd_mean", "gd_mean@500"])
    assert found["gd_mean@500"] > 20 * found["gd_mean"]


@each_paper
def test_a_recipe_is_no_default_and_leaves_problems_out(paper):
    plan = reconstruction_of(CONFIG, paper)
    recipes, means = plan.recipes, distinct_means(paper)
    assert 0 < sum(recipes.fitted.holds(*row.instance) for row in means) < len(means)
    assert recipes.proposed == papers()[paper].proposed
    assert recipes.forms.items() <= papers()[paper].forms.items()
    for key in {key for keys in recipes.recipes.values() for key in keys}:
        change = recipes.changes[key]
        # The article and docs/reconstruction.md name these exceptions.
        assert change.has_source != (f"{paper} {key}" in WITHOUT_A_SOURCE)
        for algorithm in change.algorithms:
            kind = algorithm_class(algorithm)
            assert change.options.keys() <= declared_options(kind).keys()
            assert not change.options or any(
                getattr(kind, k) != v for k, v in change.options.items()
            )
    for cell in plan.originals.values():
        assert cell.settings.get("normalize", cell.algorithm == "moead") is False


def test_a_change_touches_only_what_it_names():
    plan = reconstruction_of(CONFIG, "tern")
    rival, own = (plan.originals["zdt1", 2, name, ""] for name in ("mogwo", "mostoa"))
    assert plan.cell_for(plan.recipes.main, rival) is rival
    without = next(p for p in plan.recipes.protocols() if p.subject == "mutation")
    whole, part = (plan.cell_for(protocol, own) for protocol in (plan.recipes.main, without))
    assert whole.settings == part.settings | {"mutation": True} and whole.seeds == own.seeds


def test_the_full_config_needs_no_sample():
    found = recipe_studies(load_config(read_yaml(ROOT / "config/full.yaml")), "mashoa")
    whole = [cell for cell in found["mashoa-reconstructed"] if cell.algorithm == "mashoa"]
    assert "mashoa-sample" not in found and len(whole) == 25
    assert all(len(cell.seeds) == 30 and cell.settings["generations"] >= 30_000 for cell in whole)


def test_the_recipes_options_are_keywords_of_minimize():
    for row in table("recipes").itertuples():
        assert len(sf.minimize("zdt1", row.algorithm, generations=3, **json.loads(row.options)).F)


def test_every_miss_has_a_cause_or_what_was_tried():
    causes, counts = table("causes"), table("means").query("paper != 'all'")
    assert (~causes.reconstructed_close).sum() == (counts.means - counts.reconstructed).sum()
    unexplained = causes.cause == "unexplained"
    assert causes.tried[unexplained].notna().all() and causes.experiment[~unexplained].notna().all()


def test_an_unchanged_value_repeats_ours():
    same = table("verdicts").query("paper == 'sparrow' and verdict != 'not comparable'")
    same = same[same.algorithm != "mogwo"]  # the one that the recipe changes
    assert (same.ours == same.reconstructed).all()
    assert (same.verdict == same.reconstructed_verdict).all()
