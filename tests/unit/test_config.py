import pytest
from messages import naming
from plain import ROOT

from swarmfront.experiment.batches import batches_of
from swarmfront.experiment.config import load_config, read_yaml
from swarmfront.experiment.plan import cells_of
from swarmfront.problems.microgrid.problem import ASSUMPTIONS
from swarmfront.replication.papers import papers
from swarmfront.replication.published import published

DEFAULT = load_config({})


def own(**block):
    fields = {"problems": ["zdt1"], "algorithms": ["nsga2"], "generations": 5} | block
    return {"studies": {"mine": {"blocks": {"main": fields}}}}


def test_the_protocols_cover_every_published_value():
    assert len(published()) == 1156
    for key, paper in papers().items():
        cells = {cell.key: cell for cell in cells_of(DEFAULT, key)}
        for row in (row for row in published() if row.paper == key):
            variants = row.variant, paper.aliases.get(row.variant)
            (cell, *_) = (
                cells[k] for v in variants if (k := (*row.instance, row.algorithm, v)) in cells
            )
            assert cell.seeds == list(range(1, paper.runs + 1))
    assert min(min(cell.seeds) for cell in cells_of(DEFAULT, "readings")) == 1001
    assert DEFAULT.microgrid == ASSUMPTIONS


def test_only_the_default_protocol_writes_outside_results():
    assert (
        load_config({"only": "tern"}).name
        == load_config(read_yaml(ROOT / "config/config.yaml")).name
        == ""
    )
    assert load_config({"microgrid": {"ramp": "20"}}).name == "custom"
    quick = load_config(read_yaml(ROOT / "config/quick.yaml"))
    assert quick.name == "quick" and "no replication" in quick.notice


def test_text_values_are_converted():
    config = load_config(
        own(algorithms=[{"name": "sparrow", "options": {"adaptive": "false"}}])
        | {"seeds": ["1", "4"]}
    )
    (cell,) = cells_of(config, "mine")
    assert config.only == ["mine"] and cell.seeds == [1, 4] and cell.settings["adaptive"] is False


@pytest.mark.parametrize(
    ("overrides", "facts"),
    [
        ({"sedes": 3}, ["'sedes'", "'seeds'"]),
        ({"seeds": "many"}, ["config.seeds"]),
        ({"only": ["sparow"]}, ["'sparow'", "'sparrow'"]),
        ({"name": "runs"}, ["name", "'runs'"]),
        (own(popsize=5), ["blocks.main", "'popsize'", "'pop_size'"]),
        (own(algorithms=["nsga2", "nsga2"]), ["nsga2", "zdt1", "variant"]),
        (own(algorithms=[{"name": "sparrow", "options": {"kk": 1}}]), ["'kk'", "'k'"]),
        (own(algorithms=[{"name": "x", "source": "absent.py:X"}]), ["'absent.py'"]),
        (own(evaluations=500), ["generations", "evaluations"]),
        (own(pop_size=10**7), ["pop_size", "20,000"]),
    ],
)
def test_bad_configs_get_one_line(overrides, facts):
    with pytest.raises(ValueError, match=naming(*facts)) as error:
        cells_of(load_config(overrides), "mine")
    assert "\n" not in str(error.value)


@pytest.mark.parametrize("seconds", [0.01, 20, 1e6])
def test_batches_hold_each_run_once(seconds):
    cells = cells_of(DEFAULT, "moth") + cells_of(DEFAULT, "tern")
    batches = batches_of(cells, seconds).values()
    assert all(len({cell.algorithm for cell in batch}) == 1 for batch in batches)
    runs = sorted(
        (cell.study, cell.key, seed) for batch in batches for cell in batch for seed in cell.seeds
    )
    assert runs == sorted((cell.study, cell.key, seed) for cell in cells for seed in cell.seeds)


def test_a_plant_is_looked_for_beside_its_config(tmp_path):
    (tmp_path / "plant.yaml").write_text("currency: EUR")
    config = load_config({"microgrid": {"plant": "plant.yaml"}}, [tmp_path / "site.yaml"])
    assert config.microgrid["plant"] == str(tmp_path / "plant.yaml")
