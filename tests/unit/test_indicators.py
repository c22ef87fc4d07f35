import json
import math
import tracemalloc

import moocore
import numpy as np
import pytest
from hypothesis import given
from messages import naming
from plain import ROOT, populations
from scipy.spatial.distance import cdist

from swarmfront import indicators as ind
from swarmfront.experiment.measures import measure

PLATEMO = json.loads((ROOT / "tests/data/platemo-values.json").read_text())["indicators"]


@pytest.mark.parametrize("case", PLATEMO)
def test_platemos_values(case):
    F, reference = case["F"], case["reference"]
    assert ind.igd(F, reference) == pytest.approx(case["igd_mean"])
    assert ind.gd(F, reference, "root") == pytest.approx(case["gd_root"])
    assert ind.spacing(F) == pytest.approx(case["spacing"])
    assert ind.spread(F, reference, "generalized") == pytest.approx(case["generalised_spread"])
    assert ind.normalized_hypervolume(F, reference) == pytest.approx(case["hv_normalised"])


@given(populations())
def test_distances_equal_scipys_and_moocores(population):
    F = population[0]
    reference = np.random.default_rng(0).normal(size=(1100, F.shape[1]))
    before, distances = F.copy(), cdist(F, reference)
    assert ind.gd(F, reference) == pytest.approx(distances.min(axis=1).mean())
    assert ind.igd(F, reference, "root") == pytest.approx(
        np.linalg.norm(distances.min(axis=0)) / 1100
    )
    assert ind.igd_plus(F, reference) == pytest.approx(moocore.igd_plus(F, reference))
    np.testing.assert_array_equal(F, before)


def test_worked_values():
    ends = [(0, 1), (1, 0)]
    assert ind.igd([(1, 1)], ends) == 1
    assert ind.igd([(1, 1)], ends, form="root") == pytest.approx(math.sqrt(0.5))
    assert ind.gd([(0, 5), (6, 0)], ends, form="sqrt_sum") == 1.5
    assert ind.hypervolume([(-1, -1, -1)], (0, 0, 0)) == 1
    assert ind.hypervolume([(4, 0)], (3, 3)) == 0
    assert ind.hypervolume([(4, 0), (1, 2)], (3, 3)) == 2
    F = [(0.1, 0.9), (0.2, 0.8), (0.5, 0.5)]  # gaps of 1 and 3, ends missed by 1 and 5
    assert ind.spread(F, ends) == pytest.approx((6 + 2) / (6 + 4))
    assert ind.spacing(F, "relative") == pytest.approx(np.std([1, 1, 3]) / np.mean([1, 1, 3]))
    assert ind.max_spread(F, ends) == pytest.approx(0.4)
    assert ind.max_spread([(5, 6), (6, 5)], ends) == 0


def test_one_point_has_no_spacing_or_spread():
    scores = measure(np.array([(1.0, 2.0)]), np.array([(0.0, 1.0), (1.0, 0.0)]))
    undefined = {name for name, value in scores.items() if math.isnan(value)}
    assert undefined == {name for name in scores if name.startswith(("spacing", "spread"))}


@pytest.mark.parametrize(
    ("F", "facts"),
    [
        ([(0, np.nan)], ["F[0, 1]"]),
        ([], ["F", "no points"]),
        ([1, 2], ["F", "shape"]),
        ([(1, 2, 3)], ["3 objectives"]),
        ([(1, 2), (1,)], ["F", "row"]),
    ],
)
def test_bad_points(F, facts):
    with pytest.raises(ValueError, match=naming(*facts)):
        ind.igd(F, [(0, 1)])


def test_large_sets_build_no_distance_matrix():
    F, reference = np.random.default_rng(0).random((2, 10_000, 3))
    measure(F[:5], reference[:5])
    tracemalloc.start()
    measure(F, reference)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20e6  # the matrix would take 800 MB
