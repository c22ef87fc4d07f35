"""The scores, reference fronts and record that version 0.2.0 wrote for a small study."""

import shutil

import pytest
from plain import ROOT
from small_study import build

import swarmfront as sf
from swarmfront.experiment.config import load_config, read_yaml
from swarmfront.jobs.records.verifying import verify

STORED = ROOT / "tests/data/results-third"
CONFIG = load_config(read_yaml(STORED / "small.yaml"))


@pytest.fixture
def rebuilt(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    layout = build(CONFIG)
    shutil.copytree(STORED / "paper/record", layout.records)
    return layout


def test_its_scores_and_reference_fronts_open():
    results = sf.load_results(STORED)

    assert results.scores("s").seed.unique().tolist() == [1, 2]
    assert results.reference("s", "zdt1") == pytest.approx(sf.get_problem("zdt1").pareto_front(20))


def test_verify_reads_its_record(rebuilt, capsys):
    verify(rebuilt, CONFIG, ["s"], [])
    assert capsys.readouterr().out.endswith(("identical\n", "equal up to rounding\n"))


def test_a_truncated_record_is_named(rebuilt):
    path = rebuilt.records / "scores.csv.gz"
    path.write_bytes(path.read_bytes()[:100])

    with pytest.raises(ValueError, match="scores.csv.gz"):
        verify(rebuilt, CONFIG, ["s"], [])
