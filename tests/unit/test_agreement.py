"""The measures of agreement, the test of an advantage, and the article's guards."""

import json
import shutil
from dataclasses import replace
from itertools import permutations

import numpy as np
import pandas as pd
import pytest
import typst
from hypothesis import given
from hypothesis import strategies as st
from plain import ROOT
from scipy import stats

from swarmfront.experiment.config import load_config
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.reconstruction import reconstruction_of
from swarmfront.replication import agreement
from swarmfront.replication.advantage import stratified
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import papers
from swarmfront.replication.published import Printed, distinct_means
from swarmfront.report import catalogue
from swarmfront.report.document import article_data

CONFIG = load_config({})


def printed(values, problem="zdt1"):
    names = "mostoa", "mogwo", "mssa", "moead"
    return [
        Printed("tern", "1", problem, "2", name, "", "igd", "mean", str(value), "")
        for name, value in zip(names, values)
    ]


def test_the_measures_by_hand():
    """ZDT1: ours 1.5, 30, 15 for 1, 10, 100. ZDT2: ours 3, 1 for 2, 2."""
    rows = printed([1, 10, 100]) + printed([2, 2], "zdt2")
    found = agreement.measures({row: np.full(5, v) for row, v in zip(rows, [1.5, 30, 15, 3, 1])})
    assert (found["close"], found["means"], found["factor"]) == (3, 5, 2)
    assert found["chance"] == pytest.approx(1 / 3 + 1 / 3 + 0 + 2)
    assert found["order"] == found["order_low"] == found["order_high"] == pytest.approx(2 / 3)
    assert (found["wins"], found["published_wins"], found["kept_wins"]) == (1, 1, 1)
    assert found["wins_by_chance"] == pytest.approx(1 / 3 + 1 / 2)


@pytest.mark.parametrize("headline", ["igd", "hv"])
def test_wins_follow_the_direction_of_the_headline(monkeypatch, headline):
    """In the tern paper's Tables 1 and 2, MOSTOA has the best mean on all five problems."""
    monkeypatch.setitem(papers(), "tern", replace(papers()["tern"], headline=headline))
    runs = {row: np.array([row.number]) for row in distinct_means("tern")}

    found = agreement.measures(runs)
    assert (found["published_wins"], found["wins"], found["kept_wins"]) == (5, 5, 5)


def test_a_maximum_spread_far_above_one_is_not_in_the_published_lead():
    rows = [
        Printed("moth", "8", "zdt4", "2", name, "", "max_spread", "mean", value, "")
        for name, value in (("momsa", "0.9"), ("moead", "0.5"))
    ]
    assert agreement.order_share(dict(zip(rows, [35.0, 0.6]))) == 0
    assert agreement.order_share(dict(zip(rows, [1.1, 0.6]))) == 1


@given(st.lists(st.tuples(st.floats(0.1, 9), st.floats(0.1, 9)), min_size=2, max_size=4))
def test_chance_is_the_mean_over_all_shuffles(pairs):
    theirs, ours = zip(*pairs)
    rows = printed(theirs)
    counts = [agreement.close_count(dict(zip(rows, order))) for order in permutations(ours)]
    assert agreement.chance_count(dict(zip(rows, ours))) == pytest.approx(np.mean(counts))


def test_runs_that_overlap_widen_the_orders_interval():
    rows, runs = printed([1, 2]), [np.array([1.0, 1, 9]), np.array([4.0, 4, 4])]
    found = agreement.measures(dict(zip(rows, runs)))
    assert (found["order"], found["order_low"], found["order_high"]) == (1, 0, 1)


@pytest.mark.parametrize(
    ("after", "words"),
    [
        ((0.9, 0.6, 1.1), "explains the order and mends the scale"),
        ((0.9, 0.95, 1.1), "mends the scale"),  # no better than shuffles
        ((0.65, 0.6, 2.5), "explains nothing"),
        ((0.75, 0.6, 3.5), "explains the order"),
    ],
)
def test_the_rule_for_an_explanation(after, words):
    after = dict(zip(("order_low", "order_by_chance", "factor_high"), after))
    assert agreement.explanation({"order": 0.7, "factor": 3.0}, after) == words


def test_on_one_problem_van_elterens_test_is_the_rank_sum_test():
    a, b = np.random.default_rng(0).integers(0, 9, (2, 15)).astype(float)
    theirs = stats.mannwhitneyu(a, b + 1, method="asymptotic", use_continuity=False).pvalue
    assert stratified([(a, b + 1)]) == pytest.approx(theirs)
    assert stratified([(a, b + 1), (b + 1, a)]) == pytest.approx(1)


def test_the_literal_protocol_has_the_printed_equations_and_algorithm():
    forms = {}
    for paper in ("squirrel", "mashoa", "sparrow", "moth"):
        plan = reconstruction_of(CONFIG, paper)
        recipes, cell = plan.recipes, next(iter(plan.originals.values()))
        forms[paper] = [recipes.score_name(recipes.literal, cell, name) for name in recipes.forms]
    assert forms == {
        "squirrel": ["gd_sqrt_sum", "spacing_to_front", "spread"],
        "mashoa": ["igd_mean@10000"],
        "sparrow": ["igd_root", "spacing", "max_spread_signed"],
        "moth": ["gd_root", "spacing", "spread_to_front", "max_spread_signed"],
    }
    cells = reconstruction_of(CONFIG, "mashoa").studies()["mashoa-literal"]
    own = {(c.settings["survival"], c.settings["adjust"]) for c in cells if c.algorithm == "mashoa"}
    assert own == {("global", "run")}


def test_the_agreement_follows_from_the_verdicts():
    verdicts = pd.read_csv(ROOT / "paper/tables/verdicts.csv").query("distinct_mean")
    table = pd.read_csv(ROOT / "paper/tables/agreement.csv").query("paper == 'all'")
    for row, column in zip(table.itertuples(), ("literal", "ours", "reconstructed")):
        ratio = verdicts[column] / verdicts.value
        narrow = verdicts.indicator.isin(["hv", "max_spread"])
        close = np.where(narrow, (ratio - 1).abs() <= 0.05, ratio.between(0.5, 2))
        close |= verdicts[column] == verdicts.value  # 0 against 0 has no ratio
        assert (row.close, row.means) == (close.sum(), len(verdicts))


@pytest.fixture
def typeset(tmp_path):
    """The article's own first page, on the committed tables."""
    shutil.copytree(ROOT / "paper/source", tmp_path, dirs_exist_ok=True)
    main = tmp_path / "main.typ"
    main.write_text('#show ref: none\n#include "findings.typ"')
    evidence = Evidence(Layout(tmp_path, ROOT), CONFIG)
    cells = {name: study.every_cell for name, study in evidence.studies.items()} | {"findings": []}
    items = [item for name, own in cells.items() for item in catalogue.items_of(name, own)]
    data = article_data(evidence, items) | {"items": [], "notice": "", "recorded_runs": 0}
    return data["tables"], lambda: typst.compile(str(main), sys_inputs={"data": json.dumps(data)})


@pytest.mark.parametrize(
    ("table", "where", "turned", "words"),
    [
        ("agreement", {"paper": "all", "protocol": "calibrated"}, {"kept_wins": 30}, "Almost none"),
        ("agreement", {"paper": "squirrel"}, {"recipe": "explains the order"}, "nothing"),
        ("advice", {"algorithm": "mostoa"}, {"advice": "recommended"}, "random search"),
    ],
)
def test_a_guarded_sentence_stops_the_build_when_its_result_turns(
    typeset, table, where, turned, words
):
    tables, compiled = typeset
    assert compiled().startswith(b"%PDF")
    for row in tables[table]:
        if row.items() >= where.items():
            row.update(turned)
    with pytest.raises(Exception, match=f"a sentence no longer holds.*{words}"):
        compiled()
