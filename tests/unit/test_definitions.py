"""Each indicator's one definition, and the direction in it."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from plain import ROOT

import swarmfront as sf
from swarmfront.experiment import statistics
from swarmfront.indicators.definitions import INDICATORS, indicator_named
from swarmfront.indicators.direction import Direction
from swarmfront.indicators.frame import Frame
from swarmfront.indicators.front import ScoredFront
from swarmfront.replication.summaries import summarised

COMPUTED = [name for name, indicator in INDICATORS.items() if indicator.formula]
scores = st.floats(0, 50)


@pytest.mark.parametrize("name", ["", "igd", "hypervolume", "max_spread_signd"])
def test_an_unknown_name_is_never_taken_for_smaller_is_better(name):
    values = np.array([1.0, 2.0])
    calls = [
        lambda: indicator_named(name),
        lambda: statistics.loss(values, name),
        lambda: statistics.statistic("best", values, name),
        lambda: summarised([values], name, "mean", 0),
    ]
    for call in calls:
        with pytest.raises(ValueError, match="unknown indicator"):
            call()


@pytest.mark.parametrize("name", COMPUTED)
def test_an_indicator_prefers_a_good_front_to_a_poor_one(name):
    """The good one is even and spans the true one. The poor one is short, uneven and far off."""
    position = np.linspace(0, 1, 1001)
    reference = np.column_stack([position, 1 - position])
    frame = Frame(reference, np.zeros(2), np.ones(2))
    good = reference[::20] + 0.001
    poor = np.array([[0.50, 0.90], [0.501, 0.899], [0.502, 0.898], [0.503, 0.897], [0.60, 0.45]])

    indicator = indicator_named(name)
    of_good, of_poor = (indicator.score(ScoredFront(F, reference, frame)) for F in (good, poor))
    assert indicator.direction.is_better(of_good, of_poor)
    assert not indicator.direction.is_better(indicator.of_empty_front, of_good)


def test_the_forms_of_one_indicator_share_their_direction():
    directions = {(indicator.symbol, indicator.direction) for indicator in INDICATORS.values()}
    assert len(directions) == len(dict(directions))


@pytest.mark.parametrize(
    ("name", "best", "worst"),
    [("igd_mean", 0.5, 3.0), ("hv", 3.0, 0.5), ("max_spread_signed", 0.95, 3.0)],
)
def test_the_best_and_the_worst_run(name, best, worst):
    runs = np.array([0.5, 3.0, 0.95, 1.2])
    assert statistics.statistic("best", runs, name) == best
    assert statistics.statistic("worst", runs, name) == worst


def test_a_front_that_misses_the_true_range_gains_nothing_by_its_signed_spread():
    reference = sf.get_problem("zdt1").pareto_front(100)
    indicator = indicator_named("max_spread_signed")

    near, far = (indicator.score(ScoredFront(reference + [0, gap], reference)) for gap in (0.2, 30))
    assert far > 1 > near
    assert indicator.direction.is_better(near, far)


@given(scores, scores, st.floats(1, 10))
def test_a_lead_by_a_factor(a, b, factor):
    assert Direction.SMALLER.is_better(a, b, factor) == (a * factor < b)
    assert Direction.LARGER.is_better(a, b, factor) == (a > b * factor)
    if Direction.NEARER_TO_ONE.is_better(a, b, factor):
        assert abs(a - 1) <= abs(b - 1)


@pytest.mark.parametrize("direction", Direction)
@given(score=scores)
def test_an_undefined_score_loses_to_any_other(direction, score):
    assert direction.is_better(score, math.nan, 2)
    assert not direction.is_better(math.nan, score)


def test_the_docs_explain_every_indicator():
    page = (ROOT / "docs/indicators.md").read_text(encoding="utf-8")
    assert [name for name in INDICATORS if f"`{name}`" not in page] == []
