"""The record of the studies with other packages' methods, and what is read from it."""

import numpy as np
import pandas as pd
import pytest
from messages import naming
from plain import ROOT

from swarmfront.experiment.config import load_config, read_yaml
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.populations import POPULATIONS
from swarmfront.experiment.record import committed_record
from swarmfront.replication import outside

FILE = ROOT / "config/outside.yaml"


@pytest.fixture(scope="module")
def planned():
    config = load_config(read_yaml(FILE), [FILE])
    return {study: cells_of(config, study) for study in outside.STUDIES}


@pytest.fixture(scope="module")
def audit():
    return [cell for cell in cells_of(load_config({}), "audit") if cell.family]


@pytest.mark.parametrize("study", outside.STUDIES)
def test_the_record_has_every_planned_run(planned, study):
    runs = outside.recorded(study)[["problem", "budget", "algorithm", "pop_size", "seed"]]
    assert list(runs.itertuples(index=False, name=None)) == [
        (cell.problem, cell.budget, cell.algorithm, cell.settings["pop_size"], seed)
        for cell in planned[study]
        for seed in cell.seeds
    ]


def test_our_scores_in_the_contest_are_those_of_the_audit(audit):
    """So an edit that changes an algorithm, a problem or the score shows up here too."""
    scores = {
        (cell.problem, cell.n_obj, cell.budget, cell.algorithm, seed): value
        for cell in audit
        for *_, seed, indicator, value in committed_record("audit").cells[cell.key].rows()
        if indicator == "shortfall"
    }
    runs = outside.recorded(outside.CONTEST)
    ours = runs[~runs.algorithm.map(outside.is_entrant)]
    keys = ours[["problem", "n_obj", "budget", "algorithm", "seed"]].itertuples(index=False)
    np.testing.assert_array_equal(ours.shortfall, [scores[key] for key in keys])


def test_no_scored_problem_took_part_in_the_tuning(planned, audit):
    scored = {cell.base for cell in audit + planned["contest"] + planned["held-out"]}
    assert not scored & {cell.base for cell in planned["tuning"]}
    assert not {cell.base for cell in audit} & {cell.base for cell in planned["held-out"]}


def test_the_populations_follow_from_the_tuning():
    chosen = outside.best_populations(outside.recorded(outside.TUNING))
    assert chosen.pop_size.tolist() == pd.read_csv(POPULATIONS).pop_size.tolist()
    shortfalls = {10: [0.1, 0.1, np.nan], 20: [0.2, 0.2, 0.1], 50: [0.3, 0.3, 0.2]}
    rows = [
        ("f", problem, 2, 200, "a", size, value)
        for size, values in shortfalls.items()
        for problem, value in zip("pqr", values)
    ]
    runs = pd.DataFrame(rows, columns=[*outside.CASE, "algorithm", "pop_size", "shortfall"])
    assert outside.best_populations(runs).pop_size.tolist() == [20]  # both have 5/3


@pytest.mark.parametrize(
    ("target", "needed"),
    [(0.9, 0), (0.5, 200), (0.2, 500), (0.1, 1000), (0.02, 5000), (0.005, np.inf)],
)
def test_evaluations_needed_on_a_power_law(target, needed):
    """It levels off where the logarithm is taken from, a little below 0."""
    curve = pd.Series({budget: 100 / budget for budget in (200, 1000, 10_000)})
    found = outside.evaluations_to_reach(curve - outside.RESOLUTION, target - outside.RESOLUTION)
    assert found == pytest.approx(needed)


@pytest.mark.parametrize(
    ("block", "facts"),
    [
        ({"evaluations": 500}, ["tuned", 200, 1000, 10000]),
        ({"generations": 5}, ["tuned", "evaluations"]),
    ],
)
def test_a_budget_without_a_tuned_population_is_refused(block, facts):
    block |= {"problems": ["zdt1"], "algorithms": ["nsga2"], "pop_size": "tuned"}
    with pytest.raises(ValueError, match=naming(*facts)):
        cells_of(load_config({"studies": {"s": {"blocks": {"b": block}}}}), "s")
