"""Statistics, bounds, the verdict rule, and claims."""

from dataclasses import replace
from itertools import combinations, product

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from messages import mentions
from scipy import stats

import swarmfront as sf
from swarmfront.experiment import statistics
from swarmfront.experiment.config import load_config
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.scoring import COLUMNS
from swarmfront.replication import bounds, checks, claims, inconsistencies
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.published import Printed, swapped_tables
from swarmfront.replication.robustness import when_to_use
from swarmfront.replication.summaries import summarised
from swarmfront.replication.verdicts import decide
from swarmfront.support.text import read_csv, write_csv

PRINTED = Printed("sparrow", "1", "zdt1", "2", "nsga2", "", "igd", "mean", "1.00E-02", "")
HV = replace(PRINTED, indicator="hv", value="0.722")


def test_holm_and_the_rank_sum_test():
    assert statistics.holm([0.03, 0.001, 0.04, 0.016]).tolist() == [False, True, False, True]
    a, b = np.random.default_rng(0).integers(0, 9, (2, 15)).astype(float)
    U, p = stats.mannwhitneyu(b, a)
    assert statistics.compare(a, b) == pytest.approx((p, U / 225))
    assert statistics.outcomes([(a, a + 9), (a, a), (a + 9, a)]) == [1, 0, -1]


def test_the_prediction_interval_covers_repeats():
    rng = np.random.default_rng(0)
    intervals = [
        statistics.prediction_interval("mean", rng.normal(size=20), "igd_mean", 20)
        for _ in range(300)
    ]
    assert np.mean(
        [np.diff(stats.norm.cdf(ends, scale=20**-0.5)) for ends in intervals]
    ) == pytest.approx(0.94, abs=0.025)


def test_friedman_gives_demsars_critical_difference():
    ranks, p, gap = statistics.friedman(np.tile([1.0, 2, 3, 4], (14, 1)))
    assert ranks.tolist() == [1, 2, 3, 4] and p < 1e-6 and gap == pytest.approx(1.25, abs=0.005)


@pytest.mark.parametrize("name", ["zdt1", "zdt2", "zdt6"])
def test_bounds_against_brute_force(name):
    front = sf.get_problem(name).pareto_front(14)
    corners = np.column_stack([front[:-1, 0], front[1:, 1]])
    best = max(
        sf.indicators.normalized_hypervolume(three, front) for three in combinations(corners, 3)
    )
    assert bounds.best_hypervolume(front, 3) == pytest.approx(best)
    along = np.sort(front @ [1, -1]) / 2**0.5
    least = min(
        sum(part.var() * len(part) for part in np.split(along, cuts))
        for cuts in combinations(range(1, 14), 2)
    )
    assert bounds.least_root_igd(front, 3) == pytest.approx(least**0.5 / 14)


def test_the_hypervolume_bound_is_tight():
    problem = sf.get_problem("zdt1")
    assert bounds.best_hypervolume(problem.pareto_front(100_000), 100) == pytest.approx(
        0.7208, abs=1e-4
    )


@pytest.mark.parametrize(
    ("printed", "ours", "interval", "limit", "verdict"),
    [
        (replace(PRINTED, indicator="runtime"), 0.01, (0, 1), None, "not comparable"),
        (replace(HV, problem="microgrid"), 0.722, (0, 1), None, "not comparable"),
        (HV, 0.72, (0, 1), (0.7208, 100), "unattainable"),
        (HV, 0.72, (0, 0), (0.7216, 100), "reproduced"),
        (PRINTED, 0.5, (0, 1), (0.011, 100), "unattainable"),
        (PRINTED, 0.5, (0.009, 1), None, "inconclusive"),
        (PRINTED, 0.019, (0.009, 1), None, "reproduced"),
        (HV, 0.6, (0, 1), None, "inconclusive"),
        (PRINTED, 0.0109, (1, 1), None, "reproduced"),
        (PRINTED, 0.0111, (1, 1), None, "close"),
        (PRINTED, 0.0201, (1, 1), None, "worse"),
        (PRINTED, 0.0049, (1, 1), None, "better"),
        (PRINTED, np.nan, (np.nan, np.nan), None, "worse"),
        (HV, 0.70, (1, 1), None, "close"),
        (HV, 0.68, (1, 1), None, "worse"),
        (replace(HV, statistic="std"), 0.1, (1, 1), None, "better"),
        (replace(HV, indicator="max_spread"), 35.3, (1, 1), None, "worse"),
        (replace(HV, indicator="max_spread"), 1.1, (1, 1), None, "better"),
    ],
)
def test_the_verdict_rule(printed, ours, interval, limit, verdict):
    assert decide(printed, ours, *interval, limit)[0] == verdict


def test_printing_is_understood():
    assert PRINTED.rounding == pytest.approx(5e-5) and HV.rounding == pytest.approx(5e-4)
    assert swapped_tables() == {("tern", "1")}


@given(st.lists(st.floats(0, 1), min_size=3, max_size=12))
def test_real_runs_are_never_called_impossible(values):
    summaries = {
        "best": min(values),
        "worst": max(values),
        "mean": np.mean(values),
        "std": np.std(values, ddof=1),
    }
    block = {name: replace(PRINTED, value=f"{value:.3f}") for name, value in summaries.items()}
    assert inconsistencies.possible(block, len(values))
    assert not inconsistencies.possible(
        block | {"std": replace(PRINTED, value="0.900")}, len(values)
    )


def test_an_undefined_score_never_wins():
    cells = summarised([np.full(8, 0.5), np.array([0.0] + [np.nan] * 7)], "spacing", "mean", 0)
    assert [(c["best"], c["undefined"], c["mark"]) for c in cells] == [
        (True, 0, ""),
        (False, 7, "−"),
    ]


def scores(seed=0, worse=()):
    """The squirrel study's cells, with `squirrel` best unless `worse` names the problem."""
    rng, levels = np.random.default_rng(seed), {"squirrel": 1, "moead": 2, "nsga2": 2, "mopso": 3}
    rows = [
        (
            problem,
            2,
            algorithm,
            "",
            run,
            "spacing",
            (9 if algorithm == "squirrel" and problem in worse else level) + rng.normal(0, 0.05),
        )
        for problem in ("zdt1", "zdt2", "zdt3", "zdt4", "zdt6")
        for algorithm, level in levels.items()
        for run in range(1, 11)
    ]
    return pd.DataFrame(rows, columns=COLUMNS)


@pytest.fixture(scope="module")
def judge(tmp_path_factory):
    layout = Layout(*[tmp_path_factory.mktemp("claims")] * 2)
    frame = pd.concat([scores(worse=["zdt4"]), scores().assign(indicator="size")])
    write_csv(layout.scores("squirrel"), frame)
    config = load_config({"only": "squirrel"})
    config.studies["squirrel"].recipes.recipes = {"main": []}
    config.studies["squirrel"].recipes.experiments = []
    evidence = Evidence(layout, config)
    return lambda *listed: claims.judge(
        evidence, "squirrel", {"checks": [{"indicator": "spacing", **check} for check in listed]}
    )


@pytest.mark.parametrize(
    ("check", "verdict"),
    [
        ({"beats": "all", "problems": ["zdt1", "zdt2"]}, "holds"),
        ({"beats": "all"}, "holds in part"),
        ({"beats": "all", "share": 0.51}, "holds"),
        ({"beats": "all", "averaged": True}, "fails"),
        ({"beats": ["mopso"], "problems": ["zdt4"]}, "fails"),
        ({"beats": ["mopso"], "problems": ["zdt1"], "by": 4}, "fails"),
        ({"who": "moead", "like": ["nsga2"], "beats": ["mopso"]}, "holds"),
        ({"who": "moead", "beats": ["nsga2"]}, "holds in part"),
        ({"who": "moead", "beats": ["nsga2"], "significantly": True}, "fails"),
        ({"like": ["mopso"]}, "fails"),
        ({"who": "mopso", "place": 3}, "holds in part"),
        ({"who": "mopso", "above": 2.5}, "holds"),
        ({"who": "mopso", "reaches": 2.5}, "fails"),
        ({"who": "mopso", "reaches": 3.5}, "holds"),
    ],
)
def test_claims_follow_the_scores(judge, check, verdict):
    assert judge(check)["verdict"] == verdict


def test_a_claim_counts_its_tests_and_the_papers_own_but_no_concession(judge):
    found = judge({"beats": "all"}, {"who": "moead", "beats": ["mopso"], "concession": True})
    counts = [found[key] for key in ("passed", "checks", "significant", "reversed")]
    assert counts == [4, 5, 4, 1]
    assert mentions(found["evidence"], "4 of 5", "reversed")
    # The paper's Table 2 has squirrel ahead on all five problems.
    assert (found["on_published"], found["published_passed_again"]) == ("holds", 4)
    assert judge({"who": "nsga2", "beats": ["squirrel"]})["on_published"] == "fails"


@pytest.mark.parametrize(
    ("check", "message"),
    [
        ({"beats": ["mopso", "moaed"]}, "'moead'"),
        ({"beats": "al"}, "'all'"),
        ({"beats": "all", "who": "squirel"}, "'squirrel'"),
        ({"like": ["squirrel/no seasons"]}, "'squirrel/no seasons'"),
        ({"beats": "all", "problems": ["zdt1", "zdt5"]}, "'zdt5'"),
        ({"beats": "all", "n_obj": [2, 4]}, "'4'"),
        ({"beats": "all", "indicator": "spaceing"}, "'spacing'"),
        ({"beats": "all", "void_by": "gdd"}, "'gd'"),
        ({"beats": "all", "statistic": "meen"}, "'mean'"),
        ({"moved": "shiftd"}, "'shifted'"),
        ({"beat": "all"}, "'beats'"),
        ({"problems": ["zdt1"]}, "spacing"),
        ({"beats": "all", "by": 0.5}, "0.5"),
    ],
)
def test_a_misspelt_claim_is_refused(judge, check, message):
    with pytest.raises(ValueError, match=message):
        judge({"beats": "all", "problems": ["zdt1"]}, check)


def test_a_claim_whose_runs_are_missing_does_not_hold(judge):
    found = judge({"beats": "all", "problems": ["zdt1"]}, {"indicator": "gd", "beats": "all"})
    assert found["verdict"] == "not testable"
    assert (found["passed"], found["checks"]) == (1, 1)
    assert mentions(found["evidence"], "GD", "config")


@pytest.mark.parametrize(
    ("change", "meant"),
    [
        ({"algorithms": ["mostao"]}, "'mostoa'"),
        ({"problems": ["zdt"]}, r"'zdt\d'"),
        ({"forms": {"igd": "igd_rot"}}, "'igd_root'"),
    ],
)
def test_a_misspelt_recipe_is_refused(change, meant):
    with pytest.raises(ValueError, match=meant):
        load_config({"studies": {"tern": {"recipes": {"changes": {"agent": change}}}}})


def test_a_recipe_cannot_score_an_indicator_in_the_other_direction():
    change = {"forms": {"hv": "igd_mean"}}
    with pytest.raises(ValueError, match="direction"):
        load_config({"studies": {"tern": {"recipes": {"changes": {"agent": change}}}}})


@pytest.mark.parametrize(
    ("own", "rival", "passes"), [(0.4, 0.7, False), (0.7, 0.4, False), (0.7, 0.3, True)]
)
def test_twice_the_hypervolume_is_harder_than_more_hypervolume(tmp_path, own, rival, passes):
    class Volumes:
        def runs(self, instance, method, indicator):
            return np.empty(0)

        def value(self, instance, method, indicator, statistic):
            return own if method[0] == "mostoa" else rival

    study = Evidence(Layout(tmp_path, tmp_path), load_config({"only": "tern"}))["tern"]
    check = checks.Check("hv", problems=["zdt1"], beats=["mogwo"], by=2)

    tests, _ = checks.tests_of(study, Volumes(), check, ("mostoa", ""))
    assert [test.passed for test in tests] == [passes]


def test_only_an_algorithm_without_a_measured_fault_is_called_sound():
    faults = product([False, True], repeat=3)
    assert [found for found in faults if "sound" in when_to_use(*found)] == [(False, False, False)]


def test_scores_are_read_back_bit_for_bit(tmp_path):
    values = 10 ** np.random.default_rng(0).uniform(-5, 2, 1000)
    write_csv(tmp_path / "scores.csv", pd.DataFrame({"value": values}), digits=None)
    assert read_csv(tmp_path / "scores.csv", ()).value.tolist() == values.tolist()
