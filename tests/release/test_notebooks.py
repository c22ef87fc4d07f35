import nbformat
import pytest
from nbclient import NotebookClient
from plain import ROOT

import swarmfront as sf


@pytest.mark.parametrize(
    "path", sorted((ROOT / "notebooks").glob("*.ipynb")), ids=lambda path: path.stem
)
def test_a_notebook_runs_and_draws(path, quick_results, monkeypatch):
    monkeypatch.delenv("MPLBACKEND")
    notebook = NotebookClient(
        nbformat.read(path, 4), resources={"metadata": {"path": quick_results}}
    ).execute()
    shown = [
        output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])
    ]
    assert any("image/png" in data for data in shown)
    assert "False" not in [data.get("text/plain") for data in shown]


def test_the_quick_outputs_say_that_they_replicate_nothing(quick_results):
    tables = list((quick_results / "results/quick/paper/tables").iterdir())
    assert len(tables) > 80 and all(
        "no replication" in path.read_text() for path in tables if path.suffix == ".tex"
    )
    verdicts = sf.load_results(quick_results / "results/quick").table("verdicts")
    assert len(verdicts) == 1156 and verdicts.notice.str.contains("no replication").all()


def test_without_results_the_command_is_named(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(FileNotFoundError, match="snakemake --cores all"):
        sf.load_results()
