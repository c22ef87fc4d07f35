"""What the workflow reruns, and what it keeps."""

import os
import re
import shutil
import signal
import time

import pandas as pd
import pytest
from messages import mentions
from plain import ROOT
from project import SCORES, Project, file_of

from swarmfront.engine.registry import algorithm_class
from swarmfront.indicators import spacing
from swarmfront.problems import zdt
from swarmfront.report.figures import rankings
from swarmfront.report.tables import comparison

RUN = "mine/zdt2/nsga2/seed-3.npz"
FIGURE = "results/t/figures/mine/fronts.png"
# This makes an algorithm evaluate its first population again and again.
STANDSTILL = """
def stand_still(self, t):
    yield self.population.X

{name}.step = stand_still
"""


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    built = Project(tmp_path_factory.mktemp("a project's $HOME"))
    built.run("all", "record")
    return built


def test_a_second_call_does_nothing(project):
    for source in (project.folder / "src").rglob("*.py"):
        source.touch()
    assert "Nothing to be done" in project.run()
    assert not any((project.folder / name).exists() for name in ("figures", "paper/tables"))


@pytest.mark.parametrize(
    ("definition", "rules", "batches"),
    [
        (algorithm_class("mssa"), {"run_batch", "score", "tables_mine"}, {"mine/mssa.1"}),
        (spacing, {"score", "tables_mine"}, set()),
        (rankings, set(), set()),
    ],
    ids=["algorithm", "indicator", "figure"],
)
def test_an_edit_reruns_what_follows_from_it_and_is_named(project, definition, rules, batches):
    with project.appended(definition, "EDITED = 1"):
        assert project.planned() == (rules | {"figures_mine", "document_mine", "all"}, batches)
        assert mentions(project.run("--dry-run"), "mine.pdf", file_of(definition))


def test_comments_docstrings_annotations_and_the_version_rerun_nothing(project):
    files = [*(project.folder / "src").rglob("*.py"), project.folder / "config/papers.yaml"]
    texts = {file: file.read_text(encoding="utf-8") for file in files}
    try:
        for file, text in texts.items():
            text = re.sub(r'\A"""', '"""Edited. ', text).replace(") -> None:", "):")
            text = re.sub(r'__version__ = ".*"', '__version__ = "9"', text)
            file.write_text(f"# edited\n\n{text}", encoding="utf-8", newline="\r\n")
        assert "Nothing to be done" in project.run()
    finally:
        for file, text in texts.items():
            file.write_text(text, encoding="utf-8")


@pytest.mark.parametrize(
    ("words", "count"),
    [
        (("--forceall",), 16),
        (("--forcerun", "run_batch"), 16),
        (("--forcerun", "results/t/jobs/run/mine/mssa.1.done"), 8),
        (("--forcerun", "score"), 0),
    ],
)
def test_forcing_recomputes(project, words, count):
    expected = project.scores()
    with project.edited():
        assert len(project.computed(SCORES, *words)) == count and project.scores() == expected
        assert "Nothing to be done" in project.run(SCORES)


def test_one_run_can_be_forced(project):
    with project.edited():
        assert project.computed(f"results/t/runs/{RUN}") == set()
        assert project.computed(f"results/t/runs/{RUN}", "--force") == {RUN}


def test_deleting_all_output_deletes_the_runs(project):
    with project.edited():
        assert "runs/mine/zdt1/nsga2" in project.run("--delete-all-output", "--dry-run")
        assert len(project.stamps()) == 16
        project.run("--delete-all-output")
        assert not project.stamps() and not (project.folder / SCORES).exists()


def test_touch_is_refused_with_the_reason(project):
    assert mentions(project.run("--touch", succeeds=False), "error:", "--touch", "content")


def test_every_job_has_a_log_and_a_benchmark(project):
    jobs = project.folder / "results/t/jobs"
    logs, benchmarks = (
        {path.relative_to(jobs / kind).with_suffix("") for path in (jobs / kind).rglob(suffix)}
        for kind, suffix in (("logs", "*.log"), ("benchmarks", "*.tsv"))
    )
    assert logs == benchmarks and len(logs) >= 7


def test_a_file_that_a_table_opens_is_watched(project):
    """No list names this file, and the table finds it by a path of its own."""
    (project.folder / "config/extra.txt").write_text("1")
    with project.appended(comparison, "open('config/extra.txt').close()"):
        project.run("tables_mine")
        (project.folder / "config/extra.txt").write_text("2")
        assert mentions(project.run("-n", "tables_mine"), "tables", "mine", "config/extra.txt")


def test_problems_with_other_arguments_share_no_reference(project):
    both = "{name: biobj1, n_var: 2}, {name: biobj1, n_var: 2, arguments: {instance: 2}}"
    with project.edited("t.yaml", "zdt1, zdt2", both):
        project.run(SCORES)
        scores = pd.read_csv(project.folder / SCORES).query("indicator == 'hv_share'")
    best = scores.groupby("problem").value.max()
    assert list(best.index) == ["biobj1", "biobj1 instance=2"] and best.min() > 0.97


def test_a_budget_changed_and_changed_back(project):
    expected = project.scores()
    with project.edited("t.yaml", "10000", "2000"):
        assert len(project.computed(SCORES)) == 16 and project.scores() != expected
        project.edit("t.yaml", "2000", "10000")
        project.run(SCORES)
        assert {project.content(run)["meta"]["evaluations"] for run in project.stamps()} == {10000}
        assert project.scores() == expected


def test_the_compile_step_hides_nothing_outdated(project):
    with project.edited("t.yaml", "10000", "2000"):
        assert len(project.computed(SCORES, "--forcerun", "compile")) == 16
        project.edit("t.yaml", "nsga2, mssa", "nsga2, pesa2")
        assert project.planned(SCORES) == ({"run_batch", "score"}, {"mine/pesa2.1"})


def test_a_stranger_is_never_scored(project):
    expected, path = project.scores(), project.folder / "results/t/runs" / RUN
    with project.edited():
        own, stranger = path.read_bytes(), path.with_name("seed-1.npz").read_bytes()
        path.write_bytes(stranger)
        assert project.computed(SCORES) == {RUN} and project.scores() == expected
        # Under the right hash it passes the plan's quick look, but not the scoring.
        path.write_bytes(stranger[:-32] + own[-32:])
        assert mentions(project.run(SCORES, succeeds=False), "error:", RUN, "settings")


def test_a_dry_run_loses_nothing(project):
    with project.edited():
        assert "run_batch" in project.planned("--config", "seeds=6")[0]
        assert "run_batch" in project.planned("--config", "max_generations=3")[0]
        assert "Nothing to be done" in project.run()


def test_a_fifth_seed_is_all_that_is_computed(project):
    with project.edited("t.yaml", "seeds: 4", "seeds: 5"):
        computed = project.computed(SCORES)
        assert len(computed) == 4 and all(run.endswith("seed-5.npz") for run in computed)


def test_a_run_is_a_target(project):
    path, expected = project.folder / "results/t/runs" / RUN, project.content(RUN)
    ninth = RUN.replace("-3", "-9")
    with project.edited():
        path.write_bytes(path.read_bytes()[:-100])
        assert project.computed(*(f"results/t/runs/{run}" for run in (RUN, ninth))) == {RUN, ninth}
        assert project.content(RUN) == expected


def test_deleted_and_truncated_runs_come_back_with_their_figure(project):
    runs, other = project.folder / "results/t/runs", "mine/zdt1/mssa/seed-1.npz"
    expected = project.content(RUN), project.content(other), (project.folder / FIGURE).read_bytes()
    with project.edited():
        (runs / RUN).unlink()
        (runs / other).write_bytes((runs / other).read_bytes()[:500])
        (project.folder / FIGURE).unlink()
        assert project.computed(FIGURE) == {RUN, other}
        assert (project.content(RUN), project.content(other)) == expected[:2]
        assert (project.folder / FIGURE).read_bytes() == expected[2]


def test_a_kill_loses_only_the_runs_in_progress(project):
    with project.edited("t.yaml", "seeds: 4", "seeds: 100"):
        process = project.start(SCORES)
        while len(project.stamps()) < 40 and process.poll() is None:
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGKILL)
        process.communicate()
        finished = set(project.stamps())
        assert len(finished) < 400 and "--unlock" in project.run(SCORES, succeeds=False)
        project.run("--unlock")
        computed = project.computed(SCORES)
        assert not computed & finished and len(computed | finished) == 400


def test_verify_fails_on_a_real_change(project):
    for _ in range(2):
        assert "verify: identical" in project.run("verify")

    nsga2 = algorithm_class("nsga2")
    with project.appended(nsga2, STANDSTILL.format(name=nsga2.__name__)):
        output = project.run("verify", succeeds=False)

    assert "verify: differs" in output and "M=2 nsga2" in output and "M=2 mssa" not in output


def test_committed_outputs_never_stand_in_for_runs(project):
    for name in ("paper/tables", "figures"):
        shutil.copytree(ROOT / name, project.folder / name, copy_function=shutil.copy)
    try:
        assert "run_batch" in project.planned("paper/tables/tern-table-1.csv", config=())[0]
    finally:
        for name in ("paper/tables", "figures"):
            shutil.rmtree(project.folder / name)


@pytest.mark.parametrize(
    ("words", "facts"),
    [
        (("--configfile", "t.yaml", "--config", "sedes=3"), ["'sedes'", "'seeds'"]),
        (("--configfile", "t.yaml", "mine"), ["target", "-- mine"]),
    ],
)
def test_a_slip_gets_a_line_and_no_traceback(project, words, facts):
    output = project.run(config=words, succeeds=False)
    assert mentions(output, *facts)
    assert "Traceback" not in output


def test_reproduce_takes_a_target_after_two_dashes(project):
    with project.edited():
        (project.folder / SCORES).unlink()
        words = "--configfile", "t.yaml", "--", SCORES
        project.run(config=words, module=("swarmfront", "reproduce"))
        assert (project.folder / SCORES).is_file()


def test_the_linter_asks_only_for_software_environments(project):
    advice = re.findall(r"^ +\* (.*):$", project.run("--lint", "text", succeeds=False), re.M)
    assert set(advice) == {"Specify a conda environment or container for each rule."}


def test_the_graph_starts_at_the_algorithms_file(project):
    summary = project.run("--detailed-summary", SCORES)

    assert f"src/swarmfront/{file_of(algorithm_class('mssa'))}" in summary
    assert file_of(zdt) in summary


def test_a_lopsided_study_says_what_it_cannot_rank(project):
    more = "      more: {problems: [zdt3], transforms: [plain, mirrored], algorithms: [nsga2], "
    with project.edited("t.yaml", "seeds: 4}", f"seeds: 4}}\n{more}generations: 5}}"):
        tables = project.folder / "results/t/paper/tables"
        project.run("tables_mine")
        assert set(pd.read_csv(tables / "mine-ranks.csv").algorithm) == {"nsga2"}
        assert mentions((tables / "mine-ranks.tex").read_text(), "MSSA")
        assert mentions((tables / "mine-advice.csv").read_text(), "nsga2", "Friedman")


def test_a_problem_without_a_feasible_point_is_named(project):
    (project.folder / "hard.py").write_text(
        "import swarmfront as sf\n"
        "p = sf.Problem(lambda x: (x[0], -x[0]), [0], [1], constraints=lambda x: 1.0)"
    )
    with project.edited("t.yaml", "zdt2", '{name: hopeless, source: "hard.py:p"}'):
        assert mentions(project.run(SCORES, succeeds=False), "error:", "hopeless", "feasible")
