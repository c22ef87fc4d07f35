"""Objectives and constraints in each tool's convention. Every right front has an IGD of 1/3."""

import io
import sqlite3
import tarfile
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from messages import mentions, naming
from scipy.io import savemat

import swarmfront as sf
from swarmfront.cli import main
from swarmfront.cli.reading.limits import limit_of

THIRD = pytest.approx(1 / 3)
POINTS = np.array([[1.0, 9], [4, 5], [12, 1], [0.5, 0.5]])  # the last is to be left out


def table(header, values):
    return "\n".join([header, *(f"{a},{b},{value}" for (a, b), value in zip(POINTS, values))])


def test_variables_never_crown_the_worse_tool(cli):
    for line in (
        "compare named-good.csv named-poor.csv",
        "score named-good.csv --reference named-poor.csv",
        "score named-good.csv --problem dtlz2",
    ):
        with pytest.raises(SystemExit, match=naming("width, depth, cost, mass", "--columns")):
            cli(line)
    for flags in ("--columns cost,mass", "--reference reference.csv"):
        assert next(iter(cli.runs(f"named-poor.csv named-good.csv {flags}"))) == "named-good.csv"
    cli("compare a b", a="9,9,1,9\n8,9,4,5\n9,8,12,1", b="1,3,2,10\n2,2,5,6\n3,1,13,2")
    assert "--columns 3,4" in cli.said


@pytest.mark.parametrize(
    ("header", "flags"),
    [
        ("cost,mass,noise", "--reference a"),
        ("cost,mass,noise", "--problem dtlz2"),
        ("cost,mass,noise", "--ref-point 2,2,2"),
        ("y1,y2,y3", "--problem dtlz2"),
    ],
)
def test_three_named_objectives_need_no_flag_where_their_number_is_known(cli, header, flags):
    assert cli(f"score a {flags}", a=f"{header}\n1,0,0\n0,1,0\n0,0,1")["size"] == 3


@pytest.mark.parametrize("name", ["with-constraints.csv", "moea5.set"])
def test_a_report_begins_with_the_columns_and_what_was_left_out(cli, capsys, name):
    assert cli.igd(name) == THIRD
    main(["score", name, "--reference", "reference.csv"])
    _, columns, points, *_ = capsys.readouterr().out.splitlines()
    assert mentions(columns, name, "objectives", "<= 0")
    assert mentions(points, name, "3 of 4", "1 infeasible")


@pytest.mark.parametrize(
    ("header", "values", "flags"),
    [
        ("F1,F2,G", [-1, 0, -2, 1e-9], ""),
        ("f1 (EUR),f2 (kg),g_0", ["-inf", 0, -2, "nan"], ""),
        ("f1,f2,h1", [1e-4, -1e-5, 0, -0.01], ""),
        ("obj1,obj2,con1", [-1, 0, -2, 3], ""),
        ("Obj1,Obj2,Constr1", [0, 0, 0, 2.5], ""),
        ("Obj1,Obj2,Constr1", [0, 0, 0, -2.5], ""),
        ("Obj1,Obj2,Constr1", [1, 0, 3, -2.5], "--constraints Constr1>=0"),
        ("cost,mass,OverallConstraintViolation", [0, 0, 0, -2.5], ""),
        ("cost,mass,constraint_stress", [-1, 0, -3, 2.5], ""),
        ("cost,mass,CV", ["[0.]", "[0.]", "[0.]", "[2.5]"], ""),
        ("cost,mass,infeasible", ["no", "no", "no", "yes"], ""),
        ("values_0,values_1,user_attrs_constraint", ["()", "[-1]", "[0]", '"(0, 1e-3)"'], ""),
        ("cost,mass,noise", [3, 3.5, 1, 3.6], "--constraints noise<=3.5"),
        ("cost,mass,c1", [1, 2, 3, 0], "--constraints c*>0"),
    ],
)
def test_each_tools_sign(cli, header, values, flags):
    assert cli.igd(f"a {flags}", a=table(header, values)) == THIRD and "1 infeasible" in cli.said


@pytest.mark.parametrize(
    ("header", "values"),
    [
        ("Obj1,Obj2,Constr1", [-1, 0, -3, 2.5]),
        ("f1,f2,constraint1", [1, 0, 3, -2.5]),
        ("f1,f2,constraint1", [0, 0, 0, -2.5]),
        ("cost,mass,h1", [5, 6, 7, 8]),
    ],
)
def test_an_unknown_sign_is_refused(cli, header, values):
    with pytest.raises(SystemExit, match="--constraints"):
        cli.igd("a", a=table(header, values))
    assert cli("score a --ref-point 1,1 --constraints none")["hv"] == 0.25


@given(st.sampled_from(["<=", ">=", "<", ">", "==", "!="]), st.integers(-2, 2), st.integers(-2, 2))
def test_a_limit_means_its_operator(operator, bound, value):
    holds = limit_of(operator, bound).holds(np.array([float(value)]))[0]
    assert holds == eval(f"{value} {operator} {bound}")


@pytest.mark.parametrize(
    ("definition", "values"),
    [
        ("LessThanOrEqual(stress\\, MPa,10.0,1.0E-10)", [10, 10 + 1e-11, "NaN", 10.1]),
        ("GreaterThanOrEqual(-2.0)", [-2, 0, 5, -2.1]),
        ("org.moeaframework.core.constraint.LessThan(1.0)", [0, 0.9, -1, 1]),
        ("GreaterThan(1.0)", [2, 1.1, "Infinity", 1]),
        ("Equal(3.0,0.5)", [3, 3.5, 2.5, 0]),
        ("NotEqual(0.0)", [1, -1, 2, 0]),
        ("Between(1.0,2.0)", [1, 2, 1.5, 0]),
        ("Outside(1.0,2.0,1.0E-10)", [0, 3, -1, 1.5]),
        (None, [0, 0, 0, -1]),
    ],
)
@pytest.mark.parametrize("variable", ["", "2,0,1 "])
def test_moea_frameworks_definitions(cli, definition, values, variable):
    lines = ["Version=5", "NumberOfVariables=1", "NumberOfObjectives=2", "NumberOfConstraints=1"]
    lines += ["Objective.1.Definition=Minimize(mass)", "Objective.2.Definition=Minimize(cost)"]
    if definition:
        lines.append(f"Constraint.1.Definition={definition}")
    rows = [f"{variable}{mass} {cost} {value}" for (cost, mass), value in zip(POINTS, values)]
    assert cli.igd("a", a="\n".join([*(f"# {line}" for line in lines), *rows, "#"])) == THIRD


def test_moea_frameworks_empty_runs_tables_and_unknown_constraints(cli):
    text = "# NumberOfObjectives=2\n//\n#\n1 9\n#\n//\n#\n//NFE=9\n4 5\n1 9\n#\n//\n#\n"
    assert [run["size"] for run in cli("score a --ref-point 9,9", a=text)["runs"]] == [
        0,
        1,
        0,
        2,
        0,
    ]
    assert cli.runs("a b", b="# NumberOfObjectives=2\n//\n#\n//\n#\n") == {"a": 5, "b": 2}
    rows = "\n".join(f"0.5   {a}   {b}   {int(a < 1)}.000000" for a, b in POINTS)
    assert cli.igd("a", a=f"Var1  Obj1  Obj2  Constr1\n----- ----- ----- -----\n{rows}") == THIRD
    text = "# NumberOfObjectives=2\n# NumberOfConstraints=1\n# Constraint.1.Definition=!Odd\n1 9 1"
    with pytest.raises(SystemExit, match=naming("!Odd")):
        cli.igd("a", a=text)


def test_pymoos_own_verdict_on_its_population(cli):
    from pymoo.core.evaluator import Evaluator
    from pymoo.core.population import Population
    from pymoo.problems.functional import FunctionalProblem

    problem = FunctionalProblem(
        3,
        [lambda x: x[0], lambda x: 1 - x[0]],
        constr_ieq=[lambda x: x[1] - 0.7, lambda x: 0.1 - x[1]],
        constr_eq=[lambda x: 4e-4 * (x[2] - 0.5)],
    )
    population = Population.new(X=np.random.default_rng(1).random((40, 3)))
    Evaluator().eval(problem, population)
    X, F, G, H, CV, feasible = population.get("X", "F", "G", "H", "CV", "feas")
    np.savez("gh.npz", X=X, F=F, G=G, H=H), np.savez("cv.npz", F=F, CV=CV)
    np.savez("flags.npz", F=F, feas=feasible, G=G[:, :0]), np.savez("none.npz", F=None, CV=None)
    pd.DataFrame(np.hstack([F, G, H]), columns=["f1", "f2", "g1", "g2", "h1"]).to_csv("a.csv")
    for name in ("gh.npz", "cv.npz", "flags.npz", "a.csv"):
        assert 0 < cli(f"score {name} --ref-point 2,2")["size"] == feasible.sum() < 20
    assert cli("compare none.npz cv.npz")["ranking"][1]["undefined"] == 1
    np.savez("short.npz", F=F, CV=CV[:5])
    with pytest.raises(SystemExit, match=naming("short.npz", "CV", "(5, 1)")):
        cli.igd("short.npz")


@pytest.mark.filterwarnings("ignore:.*experimental")
def test_optunas_header_of_two_lines(cli):
    import optuna

    def objective(trial):
        trial.suggest_float("rate", 0, 1)
        trial.set_constraint("limit", trial.number - 2)
        return POINTS[trial.number].tolist()

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    study = optuna.create_study(directions=["minimize"] * 2)
    study.optimize(objective, 4)
    for names in (None, ["cost", "mass"]):
        if names:
            study.set_metric_names(names)
        frame = study.trials_dataframe(multi_index=True)
        frame.to_csv("a.csv"), frame.to_csv("b.csv", index=False), frame.to_excel("a.xlsx")
        frame.drop(columns="state", level=0).to_csv("c.csv")
        assert [cli.igd(name) for name in ("a.csv", "b.csv", "c.csv", "a.xlsx")] == [THIRD] * 4


def test_matlabs_and_octaves_constraints(cli):
    violations = np.array([[0, -1], [-2, 0], [0, 0], [-1, 3]])
    savemat("a.mat", {"PopDec": POINTS + 1, "PopObj": POINTS, "PopCon": violations})
    savemat("turned.mat", {"F": POINTS.T, "G": violations.T})
    octave = "# name: {}\n# type: matrix\n# rows: 4\n{}\n"
    text = octave.format("F", "1 9\n4 5\n12 1\n0 0") + octave.format("CV", "0\n0\n0\n1")
    for words in ("a.mat", "turned.mat --transpose", "octave"):
        assert cli.igd(words, octave=text) == THIRD


@pytest.mark.filterwarnings("ignore:.*evaluations failed")
def test_our_own_logs(cli, tmp_path):
    def pump(seed, solver):
        if seed > 0.8:
            raise RuntimeError("no flow, at all")
        return {"price": seed, "flow": seed**0.5, "noise": 5 * seed, "remark": "ok"}

    variables = {"seed": sf.Real(0, 1), "solver": sf.Choice(["a", "b"])}
    goals = {"minimize": ["price"], "maximize": ["flow"], "limits": {"noise": (None, 3.5)}}
    settings = {"evaluations": 40, "pop_size": 20, "seed": 1, "on_error": "skip"}
    result = sf.minimize(sf.Simulation(pump, variables, **goals), "random", log="a", **settings)
    with pytest.raises(SystemExit, match=naming("price, flow, noise", "--columns", "--maximize")):
        cli("score a --ref-point 1,0")
    flags = "--columns price,flow --maximize flow --constraints noise<=3.5 --ref-point 1,0"
    volume = sf.indicators.hypervolume(result.F * [1, -1], [1, 0])
    assert cli(f"score a {flags}")["hv"] == volume and f"{result.failures} failed" in cli.said

    problem = sf.Problem(lambda x: (x[0], 1 - x[0]), [0], [1], constraints=lambda x: x[0] - 0.5)
    result = sf.minimize(problem, "random", log="b", **settings)
    with (tmp_path / "b").open("a") as log:
        log.write("0.1,0.1,0.")
    assert cli("score b --ref-point 2,2")["size"] == len(result.F)
    assert mentions(cli.said, "note", "row 42")


def test_cocos_archive(cli):
    head = "% instance = 1, name = bbob_f001\n% function evaluation | 2 objectives | 2 variables\n"
    rows = "1\t1\t9\t0.1\t0.2\t\n2\t4\t5\t0.3\t0.1\t\n7\t12\t1\t0.2\t0.2\t\n% evaluations = 9\n"
    assert cli.igd("a", a=head + rows) == THIRD
    for text in (2 * (head + rows), "%\n% function evaluation | indicator value\n1\t0.6\n3\t0.5"):
        with pytest.raises(SystemExit, match="COCO"):
            cli.igd("a", a=text)


def test_what_is_not_read_is_refused_by_its_name(cli, tmp_path):
    savemat("PlatEMO", {"result": np.array([[100, "x"]], object), "metric": {"runtime": 1.0}})
    database = sqlite3.connect("SQLite")
    database.execute("create table trials (number)"), database.close()
    with tarfile.open("tar", "w:gz") as archive:
        archive.addfile(tarfile.TarInfo("a.info"), io.BytesIO())
    with zipfile.ZipFile("COCO", "w") as archive:
        archive.writestr("x/1-separable_hyp.info", "")
    (tmp_path / "JSON").write_text("[[1, 9], [4, 5]]")
    for name in ("PlatEMO", "SQLite", "tar", "COCO", "JSON"):
        with pytest.raises(SystemExit, match=f"^error: {name} is .*{name}"):
            cli.igd(name)


def workbook(rows, *merged):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save("a.xlsx")
    return "a.xlsx"


def with_stored_value(value):
    with zipfile.ZipFile("a.xlsx") as source, zipfile.ZipFile("b.xlsx", "w") as target:
        for name in source.namelist():
            text = source.read(name).decode().replace("<v />", "<v></v>")
            target.writestr(name, text.replace("<v></v>", f"<v>{value}</v>"))
    return "b.xlsx"


def test_formulas_without_a_value(cli):
    for rows in ([["=1", "=9"], [4, 5]], [[4, 5], ["=1", "=9"]], [["=1", "=9"]]):
        with pytest.raises(SystemExit, match=naming("column 1", "formula")):
            cli.igd(workbook([["cost", "mass"], *rows]))
    with pytest.raises(SystemExit, match="row 2, .*formula"):
        cli.igd("a", a="cost,mass\n=0+1,=3*3\n4,5")
    workbook([["cost", "mass"], [1, 9], ["=2*2", 5], [12, 1]])
    assert cli.igd(with_stored_value(4)) == THIRD
    with pytest.raises(SystemExit, match="formula"):  # XlsxWriter's placeholder
        cli.igd(with_stored_value(0))
    rows = [["cost", "mass", "ratio"], [1, 9, "=A2/B2"], [4, 5], [12, 1]]
    assert cli.igd(workbook(rows)) == THIRD
    assert mentions(cli.said, "formulas", "C2")


def test_merged_cells(cli):
    rows = [["Study 3"], ["tool", "Variables", "Objectives"], [None, "width", "cost", "mass"]]
    rows += [["A", 9, 1, 9], [None, 8, 4, 5], ["B", 1, 2, 10], [None, 2, 5, 6]]
    workbook(rows, "A1:D1", "A2:A3", "C2:D2", "A4:A5", "A6:A7")
    assert list(cli.runs("a.xlsx")) == ["A", "B"]
    assert mentions(cli.said, "a.xlsx", "4 points")
    assert "of 4" not in cli.said
    with pytest.raises(SystemExit, match="row 3, column 2 .*merged"):
        cli.igd(workbook([["cost", "mass"], [1, 9], [4], [12, 1]], "A3:B3"))


def test_a_workbooks_empty_last_column_and_typed_minus(cli):
    rows = [["f1", "f2", "g1", "notes"], [1, 9, "−1"], [4, 5, 0], [12, 1, 0], [0, 0, 1]]
    assert cli.igd(workbook(rows)) == THIRD
    with pytest.raises(SystemExit, match=naming("row 2", "'(1)'")):
        cli.igd("a", a="f1,f2,g1\n1,9,(1)")


def test_first_rows_with_an_empty_last_cell_are_no_titles(cli):
    rows = "a,1,9,\nb,4,5,\nc,12,1,x\nd,13,2,x\ne,14,3,x"
    assert cli.igd("a", a=f"name,cost,mass,note\n{rows}") == cli.igd("b", b=rows) == THIRD


def test_a_reference_point_alone_gives_the_hypervolume(cli):
    scores = cli("score with-constraints.csv --ref-point 13,10")
    assert list(scores) == ["hv", "spacing", "spacing_relative", "size"] and scores["hv"] == 52
    with pytest.raises(SystemExit, match="--ref-point"):
        cli("score reference.csv")
    with pytest.raises(SystemExit, match=naming("hv", 5, 6)):
        cli("score a --ref-point 2,2,2,2,2,2", a="1,1,1,1,1,1")
