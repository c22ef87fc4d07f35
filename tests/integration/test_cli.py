import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from messages import mentions, naming

import swarmfront as sf
from swarmfront.cli.parser import main
from swarmfront.engine.registry import ALGORITHMS
from swarmfront.problems.microgrid.day import SUBSTITUTE_DAY


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "swarmfront", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "reproduce" in done.stdout and "numpy" not in done.stderr


def test_the_commands_need_none_of_the_workflows_packages():
    commands = [
        ["list"],
        ["run", "nsga2", "zdt1", "--generations", "2", "--output", "a.csv"],
        ["run", "random", "zdt1", "--generations", "2", "--output", "b.csv"],
        ["score", "a.csv", "--problem", "zdt1"],
        ["compare", "a.csv", "b.csv"],
        ["microgrid", str(SUBSTITUTE_DAY), "--algorithm", "nsga2", "--generations", "2"],
    ]
    script = (
        "import sys\n"
        "sys.modules.update(dict.fromkeys(['pydantic', 'seaborn', 'snakemake', 'typst']))\n"
        "from swarmfront.cli import main\n"
        f"for words in {commands!r}: main(words)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0 and "dispatch.png" in done.stdout, done.stderr


def test_a_closed_pipe_ends_a_command_quietly():
    command = [sys.executable, "-m", "swarmfront", "list"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_broken_pipe_in_the_users_function_reaches_the_user(tmp_path):
    (tmp_path / "solver.py").write_text(
        "import swarmfront as sf\n"
        "def f(x): raise BrokenPipeError('the solver died')\n"
        "p = sf.Problem(f, [0], [1])"
    )
    command = [sys.executable, "-m", "swarmfront", "run", "nsga2", "solver.py:p"]
    assert "the solver died" in subprocess.run(command, capture_output=True, text=True).stderr


def test_list(capsys):
    main(["list"])
    assert {*ALGORITHMS, "microgrid", "k=2"} <= set(capsys.readouterr().out.split())


def test_run_then_score(capsys, tmp_path):
    main(["run", "sparrow", "dtlz2", "--generations", "5", "--option", "adaptive=false"])
    assert (tmp_path / "sparrow-dtlz2.png").read_bytes().startswith(b"\x89PNG")
    capsys.readouterr()
    main(["score", "sparrow-dtlz2.csv", "--problem", "dtlz2", "--json"])
    F = sf.minimize("dtlz2", "sparrow", seed=1, generations=5, adaptive=False).F
    assert json.loads(capsys.readouterr().out)["igd_mean"] == sf.indicators.igd(
        F, sf.get_problem("dtlz2").pareto_front()
    )
    with pytest.raises(SystemExit, match=naming("sparrow-dtlz2.csv", "--force")):
        main(["run", "sparrow", "dtlz2"])


def test_an_undefined_score_is_null(capsys, tmp_path):
    (tmp_path / "one.txt").write_text("1 2")
    main(["score", "one.txt", "--problem", "zdt1", "--json"])
    assert json.loads(capsys.readouterr().out)["spacing"] is None


@pytest.mark.parametrize("more", [[], ["--problem", "zdt1", "--indicator", "hv"]])
def test_compare(capsys, tmp_path, more):
    for name in ("random", "nsga2"):
        (tmp_path / name).mkdir()
        for seed in range(6):
            np.savetxt(f"{name}/{seed}.txt", sf.minimize("zdt1", name, seed=seed, generations=60).F)
    main(["compare", "random", "nsga2", "--json", *more])
    report = json.loads(capsys.readouterr().out)
    assert [row["tool"] for row in report["ranking"]] == ["nsga2", "random"]
    assert report["tests"][0]["significant"] and report["tests"][0]["effect_size"] == 1


@pytest.mark.parametrize("how", [["--points", "2"], ["--algorithm", "nsga2", "--generations", "5"]])
def test_microgrid(tmp_path, how):
    main(["microgrid", str(SUBSTITUTE_DAY), *how])
    front, plans = (pd.read_csv(f"microgrid/{name}.csv") for name in ("front", "schedules"))
    assert len(plans) == 24 * len(front) and (tmp_path / "microgrid/dispatch.png").is_file()
    np.testing.assert_allclose(
        plans.eval("wind_kw + solar_kw + turbine_kw + grid_kw - storage_kw"), plans.load_kw
    )


@pytest.mark.parametrize(
    ("words", "facts"),
    [
        ("scor", ["'scor'", "'score'"]),
        ("run nsag2 zdt1", ["'nsag2'", "'nsga2'"]),
        ("run nsga2 zdt1 --generatons 5", ["--generatons", "'--generations'"]),
        ("run sparrow zdt1 --option densty=crowding", ["'densty'", "'density'"]),
        ("run sparrow zdt1 --option k", ["NAME=VALUE"]),
        ("score absent.csv --problem zdt1", ["absent.csv"]),
        ("reproduce --configfile absent.yaml", ["absent.yaml"]),
    ],
)
def test_mistakes_get_one_line(capsys, words, facts):
    with pytest.raises(SystemExit) as stop:
        main(words.split())
    (line,) = (capsys.readouterr().err or stop.value.code).splitlines()
    assert line.startswith("error: ")
    assert mentions(line, *facts)


def test_an_error_in_a_users_function_keeps_its_traceback(tmp_path):
    (tmp_path / "mine.py").write_text(
        "import swarmfront as sf\np = sf.Problem(lambda x: float('x'), [0], [1])"
    )
    with pytest.raises(ValueError, match="could not convert"):
        main(["run", "nsga2", "mine.py:p"])
