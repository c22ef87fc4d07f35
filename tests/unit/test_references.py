"""Each run's score belongs to the front that `results.reference` returns for it."""

import numpy as np
import pytest
from small_study import build, config_of

import swarmfront as sf
from swarmfront.experiment.plan import cells_of
from swarmfront.replication.evidence import Study

BLOCK = {"problems": ["zdt1"], "algorithms": ["nsga2"], "generations": 3, "seeds": 2}
SIZES = {"coarse": 20, "fine": 300}


@pytest.fixture
def config(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = {name: BLOCK | {"variant": name, "reference_points": n} for name, n in SIZES.items()}
    blocks["other"] = BLOCK | {"problems": ["zdt2"], "reference_points": 40}
    return config_of(blocks)


def test_two_sizes_of_one_front_are_both_kept(config):
    layout = build(config)
    results = sf.load_results(layout.results)
    scores = results.scores("s").query("indicator == 'igd_root' and seed == 1").set_index("variant")

    for variant, size in SIZES.items():
        reference = results.reference("s", "zdt1", algorithm="nsga2", variant=variant)
        run = results.runs("s", "zdt1", "nsga2", variant)[1]
        assert len(reference) == size
        assert sf.indicators.igd(run.F, reference, "root") == scores.value[variant]

    study = Study(layout, config, "s")
    assert [len(study.reference_of(cell)) for cell in study.every_cell] == [20, 300, 40]


def test_only_an_ambiguous_request_is_refused(config):
    results = sf.load_results(build(config).results)

    assert len(results.reference("s", "zdt2")) == 40
    with pytest.raises(ValueError, match="coarse.*fine"):
        results.reference("s", "zdt1")
    with pytest.raises(ValueError, match="did you mean 'fine'"):
        results.reference("s", "zdt1", variant="fin")


def test_the_arrays_are_named_by_problem_and_size(config):
    with np.load(build(config).references("s")) as archive:
        assert set(archive) == {"meta", "zdt1.points=20", "zdt1.points=300", "zdt2.points=40"}


def test_an_exact_front_has_one_size_in_a_study():
    blocks = {
        name: BLOCK | {"problems": ["microgrid"], "variant": name, "reference_points": size}
        for name, size in SIZES.items()
    }
    with pytest.raises(ValueError, match="microgrid.*20.*300"):
        cells_of(config_of(blocks), "s")
