"""The committed records are current, and a build trusts them only while they are."""

import pandas as pd
from plain import ROOT

from swarmfront.experiment import committed, identity, record, side_studies
from swarmfront.experiment.committed import records_of
from swarmfront.experiment.config import load_config
from swarmfront.experiment.layout import Layout
from swarmfront.jobs.graph import Graph
from swarmfront.replication import reconstruction
from swarmfront.replication.evidence import Evidence, Study
from swarmfront.report.tables import outside

CONFIG = load_config({})


def computed_side_cells(graph):
    jobs = (job for job in graph.of_stage("score") if not job.name.startswith("side/"))
    return {
        cell.algorithm
        for job in jobs
        for cell in job.cells
        if side_studies.is_side_cell(job.arguments["study"], cell) and not cell.from_record
    }


def test_the_record_serves_the_side_studies_until_their_code_changes(monkeypatch):
    assert not computed_side_cells(Graph({})), "run the target revalidate or record"
    honest = record.source_hash
    monkeypatch.setattr(
        record, "source_hash", lambda cell: "x" if cell.algorithm == "mssa" else honest(cell)
    )
    assert computed_side_cells(Graph({})) == {"mssa"}


def test_verify_takes_nothing_from_the_record():
    graph = Graph({})
    scored = graph.needs[graph.jobs["verify", "all"]]
    cells = [(job.arguments["study"], cell) for job in scored for cell in job.cells]
    computed = {(study, cell.key) for study, cell in cells if not cell.from_record}
    assert computed == {(study, cell.key) for study, cell in cells}


def test_no_other_config_reads_the_record():
    jobs = Graph({"name": "again"}).of_stage("score")
    assert not any(cell.from_record for job in jobs for cell in job.cells)


def test_the_sample_is_current_and_an_edit_shows(monkeypatch, tmp_path, capsys):
    def origin():
        view = reconstruction.Reconstructed(Evidence(Layout(tmp_path, tmp_path), CONFIG), "mashoa")
        return view.origin(("dtlz1", 3, "mashoa", ""))

    assert origin() == reconstruction.CURRENT, "run revalidate or record_sample"
    assert set(pd.read_csv(ROOT / "paper/tables/mashoa-table-4.csv").origin.dropna()) == {
        reconstruction.CURRENT
    }

    monkeypatch.setattr(identity, "run_code", lambda cell, with_versions: {"mashoa.py": "edited"})
    assert origin() == reconstruction.OUTDATED
    assert "revalidate" in capsys.readouterr().err


def test_every_committed_record_is_current():
    outdated = [own.study for own, cells in records_of(CONFIG) if not own.is_current(cells)]
    assert outdated == [], "run the target revalidate, or compute them again"


def test_a_table_from_an_outdated_record_says_so(monkeypatch, capsys):
    assert outside.moved(None).note == ""

    monkeypatch.setattr(record, "source_hash", lambda cell: "edited")
    committed.outdated_note.cache_clear()
    try:
        assert outside.moved(None).note == committed.OUTDATED_NOTE
    finally:
        committed.outdated_note.cache_clear()
    assert "revalidate" in capsys.readouterr().err


def test_the_default_tables_print_the_recorded_times_and_name_the_machine(tmp_path):
    """This layout has no scores, so the times cannot be a build's."""
    study = Study(Layout(tmp_path, tmp_path), CONFIG, "sparrow")
    recorded = record.committed_record("sparrow")

    seconds = study.values(("imop1", 2), ("nsga2", ""), "runtime")
    assert seconds.tolist() == recorded.cells["imop1", 2, "nsga2", ""].seconds
    assert len(seconds) == 20
    assert recorded.machine in study.timing_note
