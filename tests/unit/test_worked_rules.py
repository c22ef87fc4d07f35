"""Each rule between scores and verdicts, on scores so few that the outcome is worked by hand."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from swarmfront.experiment.config import load_config
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.reconstruction import recipe_studies
from swarmfront.experiment.scoring import COLUMNS
from swarmfront.replication import causes, robustness, verdicts
from swarmfront.replication.evidence import Evidence, Sample, Study
from swarmfront.replication.published import Printed
from swarmfront.replication.reconstruction import reconstructed
from swarmfront.support.text import write_csv

# The squirrel paper has 10 runs, and prints GD in the root form.
GD = Printed("squirrel", "1", "zdt1", "2", "squirrel", "", "gd", "mean", "1.0", "")


def judged(printed, values, cell=None):
    form = "hv" if printed.indicator == "hv" else "gd_root"
    return verdicts.judge(None, printed, Sample(np.array(values), form, 0), cell)


def test_the_interval_is_widened_by_the_prints_rounding():
    found = judged(GD, [1.3] * 10)
    assert (found.low, found.high, found.verdict) == (
        pytest.approx(1.25),
        pytest.approx(1.35),
        "close",
    )
    assert judged(replace(GD, value="1"), [1.3] * 10).verdict == "reproduced"


def test_the_interval_is_for_the_papers_number_of_runs():
    """1,000 runs of 0 or 2: a mean of 10 of them is 0.2 times a binomial, within 2 to 8."""
    found = judged(replace(GD, value="1.000000"), [0.0, 2.0] * 500)
    assert (found.low, found.high) == pytest.approx((0.4, 1.6), abs=1e-5)


def test_a_bound_reaches_the_verdict():
    """No 100 points on ZDT1 have a hypervolume of 0.73: the whole front has 0.7245."""
    printed = Printed("tern", "2", "zdt1", "2", "mostoa", "", "hv", "mean", "0.730", "")
    cell = cells_of(load_config({}), "tern")[0]
    assert judged(printed, [0.72] * 10, cell).verdict == "unattainable"
    assert judged(replace(printed, value="0.719"), [0.72] * 10, cell).verdict == "reproduced"


def write_scores(layout, study, cells, score):
    rows = [
        (*cell.key, seed, name, score(cell, seed, name))
        for cell in cells
        for seed in cell.seeds
        for name in {"size", "gd_root", "igd_plus", *cell.indicators}
    ]
    write_csv(layout.scores(study), pd.DataFrame(rows, columns=COLUMNS))


def squirrel_evidence(folder, size):
    """Calibrated, GD is 10. The change `winter` makes it 1, and `grid` does nothing."""
    changes = {
        "winter": {"title": "no winter", "options": {"winter": "never"}},
        "grid": {"title": "a finer grid", "options": {"divisions": 77}},
    }
    config = load_config({"only": "squirrel"})
    recipes = config.studies["squirrel"].recipes
    kind = type(next(iter(recipes.changes.values())))
    recipes.changes = {k: kind(source="", algorithms=["squirrel"], **c) for k, c in changes.items()}
    recipes.recipes, recipes.experiments = {"main": ["winter", "grid"]}, []
    recipes.literal, recipes.best = [], []

    def score(cell, seed, name):
        if name == "size":
            return size
        return 1.0 if cell.settings.get("winter") == "never" else 10.0

    layout = Layout(folder, folder)
    studies = {"squirrel": cells_of(config, "squirrel")} | recipe_studies(config, "squirrel")
    for study, cells in studies.items():
        write_scores(layout, study, cells, score)
    return Evidence(layout, config)


def test_a_recipe_changes_only_the_verdicts_that_it_touches(tmp_path):
    evidence, rival = squirrel_evidence(tmp_path, 50), replace(GD, algorithm="nsga2")
    before, after = verdicts.calibrated(evidence, GD), verdicts.as_reconstructed(evidence, GD)
    assert (before.ours, before.verdict, after.ours, after.verdict) == (
        10,
        "worse",
        1,
        "reproduced",
    )
    assert after.reason.startswith("reconstruction:")
    assert verdicts.as_reconstructed(evidence, rival) == verdicts.calibrated(evidence, rival)


def test_the_cause_is_the_change_without_which_the_mean_misses(tmp_path):
    cause = causes._cause(squirrel_evidence(tmp_path, 50), GD)
    assert (cause.cause, cause.ours_under_cause, cause.runs) == ("no winter", 1.0, 10)


@pytest.mark.parametrize(("size", "fits"), [(50, True), (1, False)])
def test_collapsed_runs_explain_nothing(tmp_path, size, fits):
    view = reconstructed(squirrel_evidence(tmp_path, size), "squirrel")
    assert causes._fits(view, GD, view.recipes.main) == fits


def test_a_transform_that_triples_igd_is_called_worse(tmp_path):
    transforms = {"plain": 1, "mirrored": 3, "translated": 1, "shifted": 0.5}
    block = {"problems": ["zdt1"], "algorithms": ["nsga2"], "generations": 2, "seeds": 9}
    config = load_config(
        {"studies": {"s": {"blocks": {"b": block | {"transforms": [*transforms]}}}}}
    )
    layout = Layout(tmp_path, tmp_path)
    write_scores(
        layout, "s", cells_of(config, "s"), lambda c, seed, _: transforms[c.transform] * (20 + seed)
    )
    found = robustness.changes(Study(layout, config, "s"))
    assert found.change.tolist() == ["worse", "none", "better"]
    assert found.ratio.tolist() == [3, 1, 0.5] and found.effect_size.tolist() == [1, 0.5, 0]
    assert found.exact_symmetry.tolist() == [True, True, False]
