"""A study's results stay current when its folder moves."""

import shutil
import subprocess
import sys

import pytest
from plain import ROOT

CONFIG = """
name: t
microgrid: {day: day.csv}
studies:
  mine:
    blocks:
      main:
        algorithms: [{name: own, source: "beam.py:DifferentialEvolution"}, nsga2]
        problems: [microgrid, {name: cantilever, source: "beam.py:cantilever"}]
        pop_size: 10
        generations: 3
        seeds: 2
        reference_points: 10
"""


def reproduce(folder, config):
    command = [sys.executable, "-m", "swarmfront", "reproduce", "--cores", "2"]
    command += ["--configfile", str(config), "--", "tables_mine"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)

    assert done.returncode == 0, done.stderr
    return done.stdout + done.stderr


@pytest.fixture
def study(tmp_path):
    folder = tmp_path / "first place"
    folder.mkdir()
    shutil.copy(ROOT / "examples/beam.py", folder)
    shutil.copy(ROOT / "tests/data/days/day-kw.csv", folder / "day.csv")
    (folder / "t.yaml").write_text(CONFIG)

    reproduce(folder, "t.yaml")
    return folder


def test_nothing_is_due_after_a_move(study, tmp_path):
    jobs = {path.name for path in (study / "results/t/jobs/run").rglob("*.done")}
    assert jobs == {"own.1.done", "nsga2.1.done"}

    (tmp_path / "deeper").mkdir()
    moved = study.rename(tmp_path / "deeper/second place")
    assert "Nothing to be done" in reproduce(moved, "t.yaml")

    # The study's own files can also move away from its results.
    (tmp_path / "inputs").mkdir()
    for name in ("t.yaml", "beam.py", "day.csv"):
        (moved / name).rename(tmp_path / "inputs" / name)
    assert "Nothing to be done" in reproduce(moved, tmp_path / "inputs/t.yaml")
