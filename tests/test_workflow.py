"""Snakemake on a copy of the project, whose source the tests may edit."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from contextlib import contextmanager

import pandas as pd
import pytest
from plain import ROOT

CONFIG = """
name: t
studies:
  mine:
    blocks:
      main: {problems: [zdt1, zdt2], algorithms: [nsga2, mssa], generations: 30, seeds: 8}
"""
SCORES = "results/t/scores/mine.csv"


class Project:
    def __init__(self, folder):
        self.folder = folder
        for name in ("src", "config", "rules", "profiles", "paper/source", "paper/record"):
            shutil.copytree(ROOT / name, folder / name)
        shutil.copy(ROOT / "Snakefile", folder)
        (folder / "t.yaml").write_text(CONFIG)
        # Compiling every algorithm for this copy would take a minute; jobs compile what they need.
        (folder / "results/t/jobs").mkdir(parents=True)
        (folder / "results/t/jobs/compiled").touch()

    def start(self, *words, config=("--configfile", "t.yaml")):
        command = [sys.executable, "-m", "snakemake", "--cores", "2", "--nocolor", *words, *config]
        environment = os.environ | {"PYTHONPATH": str(self.folder / "src")}
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        return subprocess.Popen(
            command, cwd=self.folder, env=environment, start_new_session=True, **pipes
        )

    def run(self, *words, succeeds=True, **config):
        process = self.start(*words, **config)
        output = process.communicate()[0]
        assert (process.returncode == 0) == succeeds, output
        return output

    def planned(self, *words, **config):
        output = self.run("--dry-run", *words, **config)
        return set(re.findall(r"^rule (\w+):", output, re.M)), set(
            re.findall(r"batch=(\S+)", output)
        )

    def scores(self):
        return pd.read_csv(self.folder / SCORES).query("indicator != 'runtime'")

    @contextmanager
    def edited(self, file, old, new):
        """Afterwards the results are as before, their times included."""
        path, backup = self.folder / file, self.folder / "backup"
        text = path.read_text(encoding="utf-8")
        assert old in text
        for name in ("results", ".snakemake"):
            shutil.copytree(self.folder / name, backup / name)
        path.write_text(text.replace(old, new), encoding="utf-8")
        try:
            yield
        finally:
            path.write_text(text, encoding="utf-8")
            for name in ("results", ".snakemake"):
                shutil.rmtree(self.folder / name)
                (backup / name).rename(self.folder / name)


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    built = Project(tmp_path_factory.mktemp("a project's $HOME"))
    built.run("all", "record")
    return built


def test_a_second_call_does_nothing(project):
    assert "Nothing to be done" in project.run()
    assert (
        not (project.folder / "figures").exists() and not (project.folder / "paper/tables").exists()
    )


@pytest.mark.parametrize(
    ("file", "rules", "batches"),
    [
        ("algorithms/mssa.py", {"run_batch", "score_mine", "tables_mine"}, {"mine/mssa.1"}),
        ("indicators/diversity.py", {"score_mine", "tables_mine"}, set()),
        ("report/rankings.py", set(), set()),
    ],
)
def test_an_edit_reruns_what_follows_from_it(project, file, rules, batches):
    with project.edited(f"src/swarmfront/{file}", "import math", "import math  # edited"):
        assert project.planned() == (rules | {"figures_mine", "document_mine", "all"}, batches)


def test_a_deleted_run_is_rebuilt(project):
    with project.edited("t.yaml", "", ""):
        (project.folder / "results/t/runs/mine/zdt2/nsga2/seed-3.npz").unlink()
        assert project.planned()[1] == {"mine/nsga2.1"}


def test_verify_fails_on_a_real_change(project):
    assert "verify: identical" in project.run("verify")
    with project.edited(
        "src/swarmfront/algorithms/nsga2.py",
        "self.stream, self.places",
        "self.stream, -self.places",
    ):
        output = project.run("verify", succeeds=False)
    assert "verify: differs" in output and "mine nsga2" in output and "mine mssa" not in output


def test_a_killed_run_resumes_with_other_batches_to_the_same_scores(project):
    expected, receipts = project.scores(), project.folder / "results/t/jobs/run/mine"
    with project.edited("t.yaml", "name: t", "name: t\nbatch_seconds: 0.03"):
        shutil.rmtree(project.folder / "results/t/runs")
        shutil.rmtree(receipts)
        process = project.start(SCORES)
        while len(list(receipts.glob("*.done"))) < 3 and process.poll() is None:
            time.sleep(0.05)
        os.killpg(process.pid, signal.SIGKILL)
        process.communicate()
        finished = {path: path.stat().st_mtime_ns for path in receipts.glob("*.done")}
        project.run(SCORES, "--nolock")
        assert any(path.stat().st_mtime_ns == then for path, then in finished.items())
        pd.testing.assert_frame_equal(project.scores(), expected)


def test_committed_outputs_never_stand_in_for_runs(project):
    for name in ("paper/tables", "figures"):
        shutil.copytree(ROOT / name, project.folder / name, copy_function=shutil.copy)
    try:
        assert "run_batch" in project.planned("paper/tables/tern-table-1.csv", config=())[0]
    finally:
        for name in ("paper/tables", "figures"):
            shutil.rmtree(project.folder / name)


def test_a_bad_key_gets_a_line_and_no_traceback(project):
    output = project.run("--config", "sedes=3", succeeds=False)
    assert "did you mean 'seeds'" in output and "Traceback" not in output


def test_a_lopsided_study_says_what_it_cannot_rank(project):
    more = "      more: {problems: [zdt3], transforms: [plain, mirrored], algorithms: [nsga2], "
    with project.edited("t.yaml", "seeds: 8}", f"seeds: 8}}\n{more}generations: 5}}"):
        tables = "results/t/paper/tables"
        project.run(f"{tables}/mine-ranks.tex", f"{tables}/mine-advice.csv")
        assert (
            "some of the problems: MSSA" in (project.folder / tables / "mine-ranks.tex").read_text()
        )
        assert "No advice" in (project.folder / tables / "mine-advice.csv").read_text()


def test_a_problem_without_a_feasible_point_is_named(project):
    (project.folder / "hard.py").write_text(
        "import swarmfront as sf\n"
        "p = sf.Problem(lambda x: (x[0], -x[0]), [0], [1], constraints=lambda x: 1.0)"
    )
    with project.edited("t.yaml", "zdt2", '{name: hopeless, source: "hard.py:p"}'):
        assert "error: no run on hopeless found" in project.run(SCORES, succeeds=False)
