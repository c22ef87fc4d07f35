"""The comparison of the sparrow paper's values of k, on invented scores."""

from types import SimpleNamespace

import numpy as np
import pytest

from swarmfront.replication.k_study import against_crowding


def test_the_k_study_sets_each_k_against_crowding_distance():
    scales, seeds = {"cd": 2, "k=1": 8, "k=2": 2, "k=3": 1}, np.linspace(0.9, 1.1, 10)
    study = SimpleNamespace(
        name="sparrow",
        cells={("imop1", 2, "sparrow", variant): None for variant in scales},
        instances=lambda: [("imop1", 2), ("microgrid", 2)],
        values=lambda instance, method, form: scales[method[1]] * seeds,
    )
    found = against_crowding(study).query("indicator == 'igd'")
    assert list(found.ratio) == pytest.approx([1, 4, 1, 0.5])
    assert list(found.mark) == ["", "−", "=", "+"]
    assert list(found.variant[found.best_k]) == ["k=3"]
    assert list(found.published.dropna()) == [7.666e-3, 8.146e-3]
