"""`score` and `compare` on the files that people have, written by the real tools where possible."""

import gzip
import pickle
import zipfile

import moocore
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from messages import mentions, naming
from scipy.io import savemat

import swarmfront as sf
from swarmfront.cli import main
from swarmfront.experiment.store import save_run
from swarmfront.support.tabular import MAX_BYTES

FRONT = pd.DataFrame({"cost": [1.0, 4, 12], "mass": [9.0, 5, 1]})  # its IGD is 1/3
THIRD = pytest.approx(1 / 3)


@pytest.mark.parametrize(
    ("name", "facts"),
    [
        ("swapped.csv", ["objectives", "cost, mass"]),
        ("with-variables.csv", ["x1", "x2", "variable"]),
        ("filtered-index.csv", ["column 1", "index"]),
        ("with-labels.csv", ["design", "text"]),
        ("trials.csv", ["1 of 4", "unfinished"]),
        ("declared.set", ["objectives", "column 3, column 4"]),
    ],
)
def test_the_same_front_in_six_files(cli, name, facts):
    assert cli.igd(name) == THIRD
    assert mentions(cli.said, name, *facts)
    ranking = cli(f"compare {name} reference.csv --indicator igd_mean")["ranking"]
    assert [row["median"] for row in ranking] == pytest.approx([0, 1 / 8 / 3])


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("MASS;Cost;stress\n9;1;7\n5;4;8\n1;12;9", ""),
        ("# mass cost\n9 1\n5 4\n1 12", ""),
        ("Study 3, final\nmass,cost\n[kg],[EUR]\n9,1\n5,4\n1,12", ""),
        ('"mass" "cost"\n"1" 9 1\n"2" 5 4\n"7" 1 12', ""),
        ("#,cost,mass\n4,1,9\n2,4,5\n9,12,1", ""),
        ("Unnamed: 0,id,price,weight\n0,7,1,9\n1,5,4,5\n2,3,12,1", ""),
        ("when,a,b\n2026-01-05 10:00,1,9\n2026-01-05 10:01,4,5\n2026-01-06 10:00,12,1", ""),
        ("cost,mass,note\n1,9,\n4,5,a; b\n12,1,", ""),
        ("cost,mass,CV\n1,9,0\n4,5,-1\n12,1,0\n0,0,0.1", ""),
        ('cost,mass,system_attrs_constraints\n1,9,\n4,5,"(0,)"\n12,1,[-1e-3]\n0,0,"(0, 2)"', ""),
        ("cost,mass,feasible\n1,9,True\n4,5,True\n12,1,True\n0,0,False", ""),
        ("1,9\n\n4,5\n\n12,1\n\n13,13", ""),
        ("mass,cost\n-,$\n9,1\n5,4\n1,12", ""),
        ("mass,cost\nstone,guineas\n9,1\n5,4\n1,12", ""),
        ("name,cost,mass\na,1,9\nb,4,5\nc,12,1\n\nMin,1,1\nTotal,17,15", ""),
        ("```csv\ncost;mass\n１;9\n4;5\n12;1\n9 000,5;9\n```", ""),
        ("1,9\n# the knee\n4,5\n12,1", ""),
        ("7 9 1\n7 5 4\n7 1 12", "--columns 3,2"),
        ("7 9 1\n7 5 4\n7 1 12", "--columns 3 2"),
        ("p,q,r\n7,9,1\n7,5,4\n7,1,12", "--columns R,q"),
        ("cost,mass\n1,9\n4,5\n12,1", "--columns mass,cost"),
        ("1 4 12\n9 5 1", "--transpose"),
        (
            "# name: F\n# type: matrix\n# rows: 3\n1 9\n4 5\n12 1\n"
            "# name: X\n# type: matrix\n# rows: 1\n0 0",
            "",
        ),
        (
            "# NumberOfVariables=1\n# NumberOfObjectives=2\n//NFE=9\n"
            "1,2,0 1 9\n2,1,0 4 5\n0,1,2 12 1\n#",
            "",
        ),
    ],
)
def test_other_files_of_those_kinds(cli, text, flags):
    assert cli.igd(f"a {flags}", a=text) == THIRD


@pytest.mark.parametrize(
    ("text", "flags", "facts"),
    [
        ("1,9,3\n4,5,3", "", ["--columns"]),
        (",cost\n17,1\n3,4", "", ["one column", "--columns"]),
        ("mass,price\n9,1\n5,4", "", ["--columns"]),
        ("1 4 12\n9 5 1", "", ["--transpose"]),
        ("cost,mass,COST\n1,9,2", "--columns Cost,mass", ["'Cost'", "twice"]),
        ("cost,mass\n1,9", "--columns cost,mas", ["'mas'", "'mass'"]),
        ("1,9", "--columns 0,1", ["columns", "1 to 2"]),
        ("1,9", "--maximize speed", ["'speed'"]),
        ("1,9,3", "--columns 2,3 --maximize 2", ["--maximize 2", "f1", "f2"]),
        ("1,9", "--ref-point 3", ["--ref-point", 2]),
        ("cost,mass\n1,9\n4,oops\n12,1", "", ["row 3", "column 2"]),
        ('n,cost,mass\n"a\nb",1,9\nc,4,', "", ["row 4", "column 3"]),
        ("cost,mass,violation\n1,9,2", "", ["feasible"]),
        ("cost,mass,seed\n1,9,1\n2,8,2\n3,7,3\n4,6,4", "", ["--runs one"]),
        ("problem,cost,mass\na,1,9\nb,4,5", "", ["a, b", "swarmfront compare"]),
        (
            "# Variables = 2\n# Objectives = 2\n1 2 3",
            "",
            ["2 variables", "2 objectives", "3 columns"],
        ),
    ],
)
def test_doubt_names_the_cause_or_the_flag(cli, text, flags, facts):
    with pytest.raises(SystemExit, match=naming(*facts)):
        cli.igd(f"a {flags}", a=text)


def test_runs_in_one_file(cli):
    assert list(cli.runs("lucky-once.dat steady.dat").items()) == [
        ("steady.dat", 4),
        ("lucky-once.dat", 4),
    ]
    assert cli.runs("lucky-once.dat steady.dat --runs one") == {
        "lucky-once.dat": 1,
        "steady.dat": 1,
    }
    assert cli.runs("run-column.csv steady.dat")["run-column.csv"] == 3
    runs = cli("score run-column.csv --problem zdt1")["runs"]
    assert [(run["run"], run["size"]) for run in runs] == [("run 1", 2), ("run 2", 2), ("run 3", 2)]
    assert cli.runs("a steady.dat", a="f1,f2\n1,2\nf1,f2\n2,1\n")["a"] == 2
    assert cli.runs("a steady.dat", a="# Objectives = 2\n1 2\n#\n#\n2 1\n#\n")["a"] == 3
    assert cli.runs("a", a="algorithm,seed,f1,f2\nA,1,1,2\nA,1,2,1\nA,2,1,1\nB,1,3,3") == {
        "A": 2,
        "B": 1,
    }
    populations = "1 2\n3 3\n\n2 3\n4 4\n"
    with pytest.raises(SystemExit, match=naming("--runs blocks", "--runs one")):
        cli.runs("a steady.dat", a=populations)
    assert cli.runs("a steady.dat --runs blocks")["a"] == 2


def test_moocores_own_data(cli):
    path = moocore.get_dataset_path("input1.dat")
    data = moocore.read_datasets(path)
    runs = cli(f"score {path} --reference reference.csv --ref-point 10,10 --runs blocks")["runs"]
    volumes = [
        moocore.hypervolume(data[data[:, 2] == n, :2], ref=10) for n in np.unique(data[:, 2])
    ]
    assert [run["hv"] for run in runs] == pytest.approx(volumes)


def test_infeasible_points_win_nothing(cli):
    ranking = cli("compare infeasible.csv run-column.csv")["ranking"]
    assert (ranking[1]["tool"], ranking[1]["undefined"]) == ("infeasible.csv", 1)


def test_optunas_table(cli):
    import optuna

    def objective(trial):
        trial.suggest_float("rate", 0, 1), trial.suggest_categorical("kind", ["a, b", "c"])
        trial.set_user_attr("seconds", 3.5)
        trial.set_constraint("limit", trial.number - 3.5)
        return [*FRONT.to_numpy().tolist(), (0, np.nan), (0, 0)][trial.number]

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    sampler = optuna.samplers.NSGAIISampler(seed=1)
    study = optuna.create_study(directions=["minimize"] * 2, sampler=sampler)
    study.optimize(objective, 5)
    study.ask()
    for index in (True, False):
        study.trials_dataframe().to_csv("t.csv", index=index)
        assert cli.igd("t.csv") == THIRD and "2 of 6 trials" in cli.said
    study.set_metric_names(["cost", "Mass"])
    study.trials_dataframe().to_csv("t.csv")
    assert cli.igd("t.csv") == THIRD


def test_binary_files(cli, tmp_path):
    F = FRONT.to_numpy()
    np.save("a.npy", np.asfortranarray(F.astype(">f4")))
    np.save("named.npy", FRONT[["mass", "cost"]].to_records(index=False))
    np.savez_compressed("a.npz", X=F + 1, F=F)
    savemat("one.mat", {"anything": F, "seconds": 3.0, "title": "x"}, do_compression=True)
    savemat("two.mat", {"A": F + 1, "B": F})
    FRONT.to_csv("a.csv.gz"), FRONT.to_csv("a.csv.xz"), FRONT.to_csv("a.zip")
    with pd.ExcelWriter("a.xlsx") as book:
        pd.DataFrame([["notes"]]).to_excel(book, sheet_name="About", index=False, header=False)
        FRONT[["mass", "cost"]].to_excel(book, sheet_name="Final", startrow=3, startcol=1)
        book.sheets["Final"]["B1"], book.sheets["Final"]["B2"] = "Results 2026", "3 designs"
    names = ["a.npy", "named.npy", "a.npz", "one.mat", "two.mat:B"]
    names += ["a.csv.gz", "a.csv.xz", "a.zip", "a.xlsx"]
    assert [cli.igd(name) for name in (*names, "two.mat --select b")] == [THIRD] * 10
    with pytest.raises(SystemExit, match=naming("two.mat", "A, B", "--select")):
        cli.igd("two.mat")
    np.save("runs.npy", [F, F + 1]), savemat("runs.mat", {"F": np.dstack([F, F + 1, F])})
    assert cli.runs("runs.npy runs.mat") == {"runs.npy": 2, "runs.mat": 3}
    for name in names[:4] + names[5:]:
        (tmp_path / "cut").write_bytes(
            (data := (tmp_path / name).read_bytes())[: len(data) * 2 // 3]
        )
        with pytest.raises(SystemExit, match="truncated"):
            cli.igd("cut")


def test_nothing_is_unpickled_or_unpacked_past_the_limit(cli, tmp_path):
    np.save("objects.npy", np.array([{}, {}]), allow_pickle=True)
    (tmp_path / "a.pkl").write_bytes(pickle.dumps(FRONT))
    (tmp_path / "big.gz").write_bytes(gzip.compress(bytes(MAX_BYTES + 1), 1))
    savemat("big.mat", {"F": np.zeros((MAX_BYTES // 15, 2))}, do_compression=True)
    with zipfile.ZipFile("big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(MAX_BYTES + 1))
    for name in ("objects.npy", "a.pkl", "big.gz", "big.mat", "big.xlsx"):
        with pytest.raises(SystemExit, match="limit" if "big" in name else "pickle"):
            cli.igd(name)


def test_jmetals_folders(cli, tmp_path):
    (tmp_path / "j").mkdir()
    for run in range(3):
        np.savetxt(f"j/FUN.{run}.tsv", FRONT + run, delimiter=" ", newline=" \n")
        np.savetxt(f"j/VAR.{run}.tsv", np.ones((3, 5)))
    assert cli.runs("j swapped.csv")["j"] == 3


def test_our_own_output_carries_its_directions(cli, tmp_path, capsys):
    source = "import swarmfront as sf\nf = lambda x: (x[0], x[0] - x[1] + 2)\n"
    source += "p = sf.Problem(f, 0, [1, 1], maximize=[False, True])"
    (tmp_path / "p.py").write_text(source)
    for words in ("nsga2 --generations 30", "random --generations 1 --pop-size 20"):
        output = "good.csv" if "nsga2" in words else "poor.csv"
        main(["run", *words.split(), "p.py:p", "--output", output])
    capsys.readouterr()
    pd.read_csv("poor.csv").drop(columns="maximize_f2").to_csv("old.csv", index=False)
    for line in ("poor.csv good.csv", "old.csv good.csv", "old.csv good.csv --maximize f2"):
        assert next(iter(cli.runs(line))) == "good.csv" and "f2 (maximised)" in cli.said
    assert cli("score good.csv --reference good.csv")["size"] == len(pd.read_csv("good.csv"))
    problem = sf.Problem(lambda x: (x[0], x[0] + 2), [0], [1], maximize=[False, True])
    save_run(tmp_path / "run.npz", run := sf.minimize(problem, seed=1, generations=2), "", "0" * 16)
    assert cli("score run.npz --reference run.npz")["size"] == len(run.F) > 50
    with pytest.raises(SystemExit, match=naming("good.csv", "objective 2", "--maximize")):
        cli.runs("good.csv a", a="0,-2\n1,-3")
    with pytest.raises(SystemExit, match=naming("good.csv", "--maximize", "different")):
        cli.runs("good.csv old.csv --maximize 1")


def test_hypervolume_with_negative_objectives(cli):
    line = "score {} --reference negative-reference.csv"
    point, whole = (
        cli(line.format(f"negative-{name}.csv"))["hv"] for name in ("point", "reference")
    )
    assert point < whole
    assert "(-0.8, -0.8)" in cli.said
    assert cli(line.format("negative-point.csv") + " --ref-point -1,0")["hv"] == 0.75
    assert cli("score a --reference a --maximize all --ref-point 0 1", a="2,4")["hv"] == 6
    today = sf.indicators.normalized_hypervolume(FRONT, pd.read_csv("reference.csv"))
    assert cli("score swapped.csv --reference reference.csv")["hv"] == pytest.approx(
        today, rel=1e-14
    )


@given(st.integers(0, 10**6), st.integers(2, 4))
def test_a_dominated_set_never_has_more_volume(seed, n_obj):
    from argparse import Namespace

    from swarmfront.cli.reading.fronts import Fronts
    from swarmfront.cli.reference import Reference

    rng = np.random.default_rng(seed)
    front, F = rng.normal(size=(2, 6, n_obj)) + rng.normal(0, 2, n_obj)
    reference = Reference(Fronts({}, front, [], np.ones(n_obj), []), Namespace(ref_point=[]))
    worse = (F + rng.exponential(0.3, F.shape))[: rng.integers(1, 7)]
    assert reference.scores(worse)["hv"] <= reference.scores(F)["hv"]


@pytest.mark.parametrize("n_obj", [2, 3, 5])
def test_compare_writes_what_a_paper_needs(cli, tmp_path, n_obj):
    rng = np.random.default_rng(0)
    for lag, name in enumerate(("=a_b&$x$.npy", "c.npy")):
        np.save(name, rng.dirichlet(np.ones(n_obj), (6, 20)) + lag)
    cli("compare c.npy =a_b&$x$.npy --output out")
    assert pd.read_csv("out/table.csv").tool.tolist() == ["'=a_b&$x$.npy", "c.npy"]
    assert r"=a\_b\&\$x\$.npy & 6" in (tmp_path / "out/table.tex").read_text()
    assert len(pd.read_csv("out/scores.csv")) == 12 and len(list(tmp_path.glob("out/*.p??"))) == 4
    with pytest.raises(SystemExit, match="--force"):
        cli("compare c.npy =a_b&$x$.npy --output out")
