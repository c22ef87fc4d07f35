"""The records' format and rule, and what `spot_check` and `revalidate` notice."""

import gzip
import json
import random
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from small_study import build, config_of

import swarmfront as sf
from swarmfront.algorithms.mssa import MSSA
from swarmfront.experiment import identity
from swarmfront.experiment.committed import records_of
from swarmfront.experiment.config import load_config
from swarmfront.experiment.record import Standing
from swarmfront.experiment.scoring import COLUMNS
from swarmfront.indicators.definitions import INDICATORS
from swarmfront.jobs.records import sampling
from swarmfront.jobs.records.checking import revalidate, spot_check
from swarmfront.jobs.records.verifying import verify
from swarmfront.jobs.records.writing import write_records
from swarmfront.support.syntax import digest

BLOCK = {
    # The second has no known front, so the record must hold the pooled one.
    "problems": ["zdt2", {"name": "biobj1", "n_var": 2}],
    "algorithms": ["nsga2", "mssa"],
    "pop_size": 8,
    "generations": 8,
    "seeds": 3,
    "reference_points": 50,
}
CONFIG = config_of({"main": BLOCK})
both_checks = pytest.mark.parametrize("check", [spot_check, revalidate])


@pytest.fixture(autouse=True)
def layout(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    built = build(CONFIG)
    write_records(built.records, built, CONFIG, ["s"])
    return built


def planned(config=CONFIG):
    """Read the record anew."""
    (found,) = records_of(config)
    return found


def standings(config=CONFIG):
    record, cells = planned(config)
    return {(cell.algorithm, record.standing(cell)) for cell in cells}


def edit_the_source_of(algorithm, monkeypatch):
    honest = identity.run_code

    def edited(cell, with_versions):
        return honest(cell, with_versions) | (
            {"a.py": "new"} if cell.algorithm == algorithm else {}
        )

    monkeypatch.setattr(identity, "run_code", edited)


def edit_scores(factor, with_checksum):
    record = planned().record
    content = json.loads(gzip.decompress(record.scores_file.read_bytes()))
    scores = content["cells"][0]["scores"]
    scores["igd_mean"] = [value * factor for value in scores["igd_mean"]]
    record.scores_file.write_bytes(gzip.compress(json.dumps(content).encode()))

    if with_checksum:
        index = json.loads(record.index_file.read_bytes())
        index["checksum"] = digest(record.scores_file.read_bytes())
        record.index_file.write_text(json.dumps(index))


def test_a_record_keeps_every_bit_of_every_score(layout):
    rows = [row for cell in planned().record.cells.values() for row in cell.rows()]
    scores = sf.load_results(layout.results).scores("s").query("indicator != 'runtime'")

    recorded = pd.DataFrame(rows, columns=COLUMNS)
    pd.testing.assert_frame_equal(recorded, scores.reset_index(drop=True), check_exact=True)


def test_a_build_writes_its_own_timings(layout):
    timings = pd.read_csv(layout.timings("s"))
    seconds = [np.mean(cell.seconds) for cell in planned().record.cells.values()]

    assert timings.runs.tolist() == [3] * 4
    np.testing.assert_allclose(timings.mean_seconds, seconds, rtol=1e-3)


def test_an_edit_outdates_only_the_cells_that_use_it(monkeypatch):
    edit_the_source_of("mssa", monkeypatch)
    assert standings() == {("nsga2", Standing.CURRENT), ("mssa", Standing.OUTDATED)}


@pytest.mark.parametrize(
    "change",
    [
        {"generations": 9},
        {"seeds": 4},
        {"reference_points": 60},
        {"keep_everything": True},
        {"indicators": ["hv"]},
    ],
)
@both_checks
def test_no_check_vouches_for_other_settings(check, change):
    config = config_of({"main": BLOCK | change})
    assert {standing for _, standing in standings(config)} == {Standing.ABSENT}

    with pytest.raises(ValueError, match="other settings"):
        check(config, 1)


def test_an_honest_record_passes_all_three_checks(layout, capsys):
    spot_check(CONFIG, 1)
    revalidate(CONFIG, 1)
    verify(layout, CONFIG, ["s"], [])

    assert capsys.readouterr().out.count(": identical") == 3


def test_a_hypervolume_is_checked_without_the_whole_pooled_front(layout, capsys):
    config = config_of({"main": BLOCK | {"indicators": ["shortfall"], "keep_everything": True}})
    write_records(layout.records, build(config), config, ["s"])

    whole = sf.load_results(layout.results).reference("s", "biobj1")
    assert len(planned(config).record.pooled_references["biobj1"].points) == 4 < len(whole)

    spot_check(config, 1)
    assert "identical" in capsys.readouterr().out


def test_only_revalidate_renews_the_hashes_and_it_changes_no_score(monkeypatch):
    before = planned().record
    scores, day = before.scores_file.read_bytes(), before.recomputed_in_full
    edit_the_source_of("mssa", monkeypatch)

    spot_check(CONFIG, 1)
    assert ("mssa", Standing.OUTDATED) in standings()

    revalidate(CONFIG, 1)
    assert {standing for _, standing in standings()} == {Standing.CURRENT}
    assert before.scores_file.read_bytes() == scores
    assert planned().record.recomputed_in_full == day


@both_checks
def test_a_changed_indicator_fails_and_nothing_is_renewed(check, monkeypatch, capsys):
    honest = INDICATORS["gd_root"]
    changed = replace(honest, formula=lambda front: 1.001 * honest.formula(front))
    monkeypatch.setitem(INDICATORS, "gd_root", changed)
    edit_the_source_of("mssa", monkeypatch)

    with pytest.raises(SystemExit):
        check(CONFIG, 1)
    assert "gd_root" in capsys.readouterr().out
    assert ("mssa", Standing.OUTDATED) in standings()


@pytest.mark.parametrize("first_generation", [2, 7], ids=["from the start", "past a short run"])
@both_checks
def test_a_changed_algorithm_fails(check, first_generation, monkeypatch, capsys):
    honest = MSSA.step

    def step(self, t):
        yield from honest(self, t - 1 if t >= first_generation else t)

    monkeypatch.setattr(MSSA, "step", step)
    with pytest.raises(SystemExit):
        check(CONFIG, 1)

    printed = capsys.readouterr().out
    assert "mssa" in printed
    assert "nsga2" not in printed


@both_checks
def test_an_edited_score_fails_by_its_checksum_whatever_the_sample(check):
    edit_scores(1 + 1e-15, with_checksum=False)
    with pytest.raises(ValueError, match="s.scores.json.gz"):
        check(CONFIG, 1)


@both_checks
def test_an_edited_score_fails_under_a_forged_checksum(check, capsys):
    edit_scores(0.99, with_checksum=True)
    with pytest.raises(SystemExit):
        check(CONFIG, 1)
    assert "igd_mean" in capsys.readouterr().out


def test_rounding_passes_a_spot_check_but_renews_no_hash(capsys):
    edit_scores(1 + 1e-14, with_checksum=True)

    spot_check(CONFIG, 1)
    assert "equal up to rounding" in capsys.readouterr().out
    with pytest.raises(SystemExit):
        revalidate(CONFIG, 1)


@pytest.mark.parametrize("name", ["index_file", "scores_file"])
@pytest.mark.parametrize("length", [0, 100, None])
def test_a_damaged_record_is_named(name, length):
    path = getattr(planned().record, name)
    if length is None:
        path.unlink()
    else:
        path.write_bytes(path.read_bytes()[:length])

    with pytest.raises(ValueError, match=path.name):
        spot_check(CONFIG, 1)


def drawn(sample):
    return [(run.cell.key, run.seed) for run in sample]


def test_the_seed_decides_the_sample_and_every_run_can_be_drawn(monkeypatch):
    monkeypatch.setattr(sampling, "SPOT_CHECK_SECONDS", 0.0)
    records = [planned()]
    samples = [drawn(sampling.spot_sample(records, random.Random(seed))) for seed in range(200)]

    assert samples[7] == drawn(sampling.spot_sample(records, random.Random(7)))
    assert {len(sample) for sample in samples} == {1}
    assert len({run for sample in samples for run in sample}) == 12


def test_a_spot_check_looks_first_where_the_source_has_changed(monkeypatch):
    monkeypatch.setattr(sampling, "SPOT_CHECK_SECONDS", 0.0)
    edit_the_source_of("mssa", monkeypatch)

    samples = (sampling.spot_sample([planned()], random.Random(seed)) for seed in range(20))
    assert {run.cell.algorithm for sample in samples for run in sample} == {"mssa"}


def test_revalidate_draws_a_whole_run_of_each_algorithm_on_each_suite():
    sample = sampling.stratified_sample([planned()], random.Random(0))
    assert {run.cell.key for run in sample} == {cell.key for cell in planned().cells}


def test_the_seed_of_a_sample_is_no_change_of_the_protocol():
    config = load_config({"spot_seed": 5})
    assert (config.name, config.notice, config.spot_seed) == ("", "", 5)
