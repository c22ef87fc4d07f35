"""`compare` on several problems, as a table or as folders."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from messages import mentions, naming
from scipy import stats

from swarmfront.cli.reading import study


def frame_of(tools=("a", "b", "c"), problems=("p", "q", "r", "s"), runs=5, seed=0):
    """Each tool is worse than the one before, except that the first is last on the last problem."""
    rng, rows = np.random.default_rng(seed), []
    for t, p, run in np.ndindex(len(tools), len(problems), runs):
        lag = len(tools) if (t, p) == (0, len(problems) - 1) else t
        for point in (np.array([[0, 2], [1, 1], [2, 0]]) + lag + rng.random() / 2) * 10**p:
            rows.append((tools[t], problems[p], run, *point))
    return pd.DataFrame(rows, columns=["algorithm", "problem", "seed", "f1", "f2"])


def write_folders(frame, pattern):
    for (tool, problem, run), rows in frame.groupby(["algorithm", "problem", "seed"]):
        path = Path(pattern.format(tool=tool, problem=problem, run=run))
        path.parent.mkdir(parents=True, exist_ok=True)
        np.savetxt(path, rows[["f1", "f2"]], delimiter=",")


def mean_ranks(report):
    return {Path(row["tool"]).stem: row["mean_rank"] for row in report["ranking"]}


def test_each_problem_is_scored_on_its_own(cli):
    report = cli("compare two-problems.csv")
    assert mean_ranks(report) == {"first": 1, "second": 2} and report["tests"][0]["wins"] == 2
    for each in report["problems"]:
        pd.read_csv("two-problems.csv").query(f"instance == '{each['problem']}'").to_csv("one.csv")
        assert cli("compare one.csv")["ranking"] == each["ranking"]


@pytest.mark.parametrize(
    ("pattern", "words"),
    [
        ("s/{tool}/{problem}/{run}.csv", "s"),
        ("s/{tool}/{problem}/{run}.csv", "s/a s/b s/c"),
        ("s/{tool}/{problem}/seed{run}/front.csv", "s"),
        ("s/data/{tool}/{problem}/FUN{run}.csv", "s"),
        ("s/{tool}/{tool}_{problem}_M2_D30_{run}.csv", "s"),
    ],
)
def test_folders_give_what_the_table_gives(cli, pattern, words):
    write_folders(frame_of(), pattern)
    report = cli(f"compare {words}", **{"s/README.md": "Our study", "s/summary.csv": "1,2"})
    assert mean_ranks(report) == {"a": 1.5, "b": 1.75, "c": 2.75}
    expected = stats.friedmanchisquare([1, 1, 1, 3], [2, 2, 2, 1], [3, 3, 3, 2]).pvalue
    assert report["friedman_p"] == pytest.approx(expected)
    assert report["critical_difference"] == pytest.approx(2.343 * (12 / 24) ** 0.5, rel=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_the_order_and_the_division_of_rows_change_no_rank(cli, seed):
    frame = frame_of(seed=seed).sample(frac=1, random_state=seed)
    frame.to_csv("all.csv", index=False)
    for column in ("algorithm", "problem"):
        for name, rows in frame.groupby(column):
            rows.to_csv(f"{name}.csv", index=False)
    for words in ("all.csv", "a.csv b.csv c.csv", "p.csv q.csv r.csv s.csv"):
        assert mean_ranks(cli(f"compare {words}")) == {"a": 1.5, "b": 1.75, "c": 2.75}


def test_a_name_that_is_typed_in_another_way_is_the_same(cli):
    frame = frame_of()
    frame.loc[0, "algorithm"], frame.loc[1, "problem"] = "A.", "Ｐ"
    frame.to_csv("a.csv")
    assert [row["runs"] for row in cli("compare a.csv")["ranking"]] == [20] * 3
    assert mentions(cli.said, "'a'", "'A.'")


def test_problems_may_differ_in_their_number_of_objectives(cli):
    frame = frame_of(runs=10).sort_values("problem")
    frame.assign(f3=np.where(frame.problem > "q", 1, np.nan)).to_csv("a.csv", index=False)
    report = cli("compare a.csv --indicator hv")
    assert [len(each["reference_point"]) for each in report["problems"]] == [2, 2, 3, 3]
    assert [row["runs"] for row in report["ranking"]] == [40] * 3


def test_empty_runs_are_reported_and_count_as_the_worst(cli):
    write_folders(frame_of(), "s/{tool}/{problem}/{run}.csv")
    empty = {"s/a/p/0.csv": "", "s/a/p/1.csv": "f1,f2\n", "s/a/p/2.csv": "f1,f2,g1\n0,0,1"}
    report = cli("compare s", **empty)
    assert report["problems"][0]["ranking"][-1] == {
        **{"tool": "a", "rank": 3, "runs": 5, "undefined": 3, "median": None}
    }
    assert mentions(cli.said, "worst", "(3)", "1.csv")
    assert cli.runs("s/a/p s/b/p") == {"s/b/p": 5, "s/a/p": 5}
    nothing = {f"s/{tool}/t/0.csv": "" for tool in "abc"}
    assert {row["rank"] for row in cli("compare s", **nothing)["problems"][4]["ranking"]} == {1}
    with pytest.raises(SystemExit, match=naming("s/a/p/0.csv")):
        cli("compare s", **{"s/a/p/0.csv": "Segmentation fault"})
    text = "algorithm,problem,seed,f1,f2\na,p,1,,\nb,p,1,1,2\nb,p,1,2,1\na,q,1,,\nb,q,1,,"
    assert mean_ranks(cli("compare t", t=text)) == {"b": 1.25, "a": 1.75}


def test_a_problem_that_a_tool_lacks_is_named_and_not_ranked(cli):
    frame_of().query("algorithm != 'a' or problem != 's'").to_csv("a.csv")
    assert mean_ranks(cli("compare a.csv")) == {"a": 1, "b": 2, "c": 3}
    assert mentions(cli.said, "a on s")


def test_each_problem_has_its_own_reference(cli):
    frame = frame_of(problems=("ZDT1", "ZDT2"))
    write_folders(frame, "s/{problem}/{tool}/{run}.csv")
    best = frame.query("algorithm == 'b' and seed == 0")
    write_folders(best, "s/fronts/{problem}.pf")
    frame.to_csv("a.csv"), best.to_csv("best.csv")
    by_folder = cli("compare s --reference s/fronts")
    assert by_folder == cli("compare a.csv --reference best.csv")
    assert by_folder["problems"][1]["against"] == "3 reference points"
    alone = cli("compare s/ZDT2 --problem zdt2")["ranking"]
    assert cli("compare a.csv --problem auto")["problems"][1]["ranking"] == alone
    for flags, facts in (
        ("--problem zdt1", ["ZDT1", "ZDT2", "--problem auto"]),
        ("--reference reference.csv", ["reference.csv", "ZDT1", "--reference"]),
    ):
        with pytest.raises(SystemExit, match=naming(*facts)):
            cli(f"compare a.csv {flags}")


def test_what_may_be_several_problems_is_never_pooled_in_silence(cli):
    frame = frame_of()
    frame.rename(columns={"problem": "site"}).to_csv("a.csv")
    assert "problems" not in cli("compare a.csv")
    assert mentions(cli.said, "site", "pooled")
    write_folders(frame, "s/{tool}/{problem}-{run}.csv")
    assert "problems" not in cli("compare s") and "tool/problem/run" in cli.said
    sets = {
        f"m/{tool}/{problem}.set": f"# Problem={problem}\n# NumberOfObjectives=2\n1 {lag}\n#\n"
        for lag, tool in enumerate("ab")
        for problem in "pq"
    }
    assert len(cli("compare m", **sets)["problems"]) == 2


def test_variables_beside_a_front_are_no_run(cli):
    files = {f"{tool}/{kind}_1.csv": "1,2" for tool in "ab" for kind in "FX"}
    assert cli.runs("a b", **files) == {"a": 1, "b": 1}
    with pytest.raises(SystemExit, match=naming("a/G_1.csv", "constraints")):
        cli.runs("a b", **{"a/G_1.csv": "1,2"})


def test_a_terminal_gets_a_progress_bar(cli, monkeypatch):
    bar = study.tqdm
    monkeypatch.setattr(study, "wants_a_bar", lambda: True)
    monkeypatch.setattr(study, "tqdm", lambda items, **given: bar(items, **given | {"delay": 0}))
    cli("compare two-problems.csv")
    assert "0/2" in cli.said


def test_a_studys_tables_and_plots_keep_names_as_text(cli, tmp_path):
    frame_of(("=a|*b*", r"_$\frac$"), ("../<p>", "@q%", "r")).to_csv("a.csv")
    cli("compare a.csv --output out")
    written = {path.name: path for path in (tmp_path / "out").iterdir()}
    assert len(written) == 13 and written["ranks.png"].read_bytes().startswith(b"\x89PNG")
    assert r"| problem | =a\|\*b\* | \_\$\\frac\$ |" in written["table.md"].read_text()
    assert r"@q\% & \textbf{" in written["table.tex"].read_text()
    scores = pd.read_csv(written["scores.csv"])
    assert len(scores) == 30 and {"'=a|*b*", "'@q%"} <= {*scores.tool, *scores.problem}
    assert len(pd.read_csv(written["problems.csv"])) == 6
