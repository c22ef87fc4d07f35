"""The log of evaluations: resuming, other people's tables, spreadsheets and cuts."""

import csv

import numpy as np
import pandas as pd
import pytest
from messages import naming
from pump import SMALL, VARIABLES, front_of, pump, simulation, true_front

import swarmfront as sf
from swarmfront.engine.registry import ALGORITHMS

pytestmark = pytest.mark.filterwarnings("ignore:.* of .* evaluations")


@pytest.fixture
def log(tmp_path):
    return tmp_path / "my log.csv"


def run(log, evaluations, name="nsga2", function=pump, **more):
    calls = []
    problem = simulation(function, calls)
    return sf.minimize(problem, name, evaluations=evaluations, log=log, **SMALL | more), calls


def read(log):
    return pd.read_csv(log)


@pytest.mark.parametrize("name", ALGORITHMS)
def test_a_larger_budget_pays_for_no_row_twice(log, name):
    paid = []
    for budget, more in ((30, 30), (30, 0), (85, 55), (20, 0)):
        result, calls = run(log, budget, name)
        paid += calls
        assert len(calls) == more and result.evaluations == len(paid)
        assert front_of(result) == true_front(paid)
    assert read(log)[list(VARIABLES)].to_dict("records") == paid
    assert len({tuple(point.values()) for point in paid}) == 85
    assert list(read(log)) == [
        *VARIABLES,
        "price",
        "flow",
        "noise",
        "remark",
        "failure",
        "swarmfront_log",
    ]


@pytest.mark.parametrize("name", ALGORITHMS)
@pytest.mark.parametrize("problem", ["zdt1", "cre21", "microgrid", None])
def test_any_problem_has_a_log(log, name, problem):
    def make():
        own = sf.Problem(
            lambda x: (x[0], x[0] - x[1]), [0, 0], [1, 1], lambda x: x[1] - 0.5, [False, True]
        )
        return problem or own

    for budget in (24, 50):
        result = sf.minimize(make(), name, evaluations=budget, log=log, **SMALL)
    rows = read(log)
    F = rows[rows.violation == rows.violation.min()][["f1", "f2"]].to_numpy() * [
        1,
        1 if problem else -1,
    ]
    front = {tuple(f) for f in F if not ((f >= F).all(axis=1) & (f > F).any(axis=1)).any()}
    assert len(rows) == 50 and front == set(map(tuple, result.F * [1, 1 if problem else -1]))


def test_a_log_does_not_change_the_search(log):
    seen = [[], []]
    for points, more in zip(seen, ({}, {"log": log})):
        problem = sf.Problem(lambda x, p=points: p.append(tuple(x)) or x[:2], [0] * 9, [1] * 9)
        sf.minimize(problem, generations=5, **SMALL, **more)
    distinct = list(dict.fromkeys(seen[0]))
    assert seen[1][: len(distinct)] == distinct


def test_going_on_is_about_as_good_as_never_stopping(tmp_path):
    front = sf.get_problem("zdt1").pareto_front()
    for budget in range(1000, 8001, 1000):
        parts = sf.minimize("zdt1", seed=1, evaluations=budget, log=tmp_path / "a.csv", pop_size=40)
    whole = sf.minimize("zdt1", seed=1, evaluations=8000, pop_size=40)
    assert sf.indicators.igd(parts.F, front) < 2 * sf.indicators.igd(whole.F, front)


def test_an_error_loses_nothing_and_its_point_is_not_spent(log):
    def once(**point):
        return pump(**point) if len(read(log)) < 17 else 1 / 0

    with pytest.raises(ZeroDivisionError, match="blades="):
        run(log, 40, function=once)
    assert len(read(log)) == 17 and len(run(log, 40)[1]) == 23


def test_a_row_cut_at_any_byte_is_dropped(log):
    def wordy(**point):
        return pump(**point) | {"remark": 'ü, "so"\nand 蟻'}

    run(log, 11 + 1, function=wordy)
    start = log.stat().st_size
    run(log, 13, function=wordy)
    whole = log.read_bytes()
    for end in range(start, len(whole) + 1):
        log.write_bytes(whole[:end])
        result, calls = run(log, 13, function=wordy)
        # Right after the last comma, every value is there.
        is_whole = end >= len(whole) - 1 or end == whole.rindex(b",") + 1
        assert len(calls) == (0 if is_whole else 1), end
        assert (
            len(read(log)) == result.evaluations == 13 and log.read_bytes()[:start] == whole[:start]
        )


@pytest.mark.parametrize(
    "dialect",
    [
        {"sep": ";", "decimal": ",", "encoding": "utf-8-sig", "lineterminator": "\r\n"},
        {"sep": ";", "decimal": ",", "encoding": "cp1252", "float_format": "%.9E"},
        {"sep": "\t", "decimal": ",", "encoding": "utf-16"},
        {"sep": ",", "decimal": ",", "quoting": csv.QUOTE_MINIMAL},
        {"sep": ";", "float_format": "%.15g"},
    ],
)
def test_a_log_that_a_spreadsheet_saved_resumes(log, dialect):
    _, paid = run(log, 30, function=lambda **point: pump(**point) | {"remark": "grün"})
    read(log).sort_values("flow").to_csv(log, index=False, **dialect)
    for budget, more in ((45, 15), (50, 5)):
        result, calls = run(log, budget)
        paid += calls
        assert len(calls) == more
    # Rounding can let a point that tied in one objective into the front.
    assert all(np.isclose(result.F, f, 1e-8).all(axis=1).any() for f in true_front(paid))
    rows = pd.read_csv(log, sep=dialect["sep"], decimal=dialect.get("decimal", "."))
    assert len(rows) == 50 and rows.flow.dtype == float and (rows.remark == "grün").sum() == 30


def test_a_table_of_past_experiments_is_a_start(log):
    log.write_text(
        "Trials of May\n\nNoise,alloy,blades,gap,speed,price,flow,who\ndB,,,m,1/s,€,l/s,\n"
        "1,steel,4,1e-4,1.5,0.001,99,Ann\n2,brass,3.0,0.01,2,n/a,,Bo"
    )
    result, calls = run(log, 20)
    assert (len(calls), result.failures, front_of(result)) == (18, 1, [(0.001, 99)])
    assert result.compromise().alloy == "steel" and log.read_text().startswith("Trials of May\n")
    rows = pd.read_csv(log, skiprows=[0, 1, 3])
    assert rows.who[:2].tolist() == ["Ann", "Bo"] and len(rows) == 20
    assert not run(log, 20)[1]


def test_other_bounds_limits_and_directions_use_the_same_log(log):
    _, paid = run(log, 40)
    narrow = VARIABLES | {"speed": sf.Real(1, 3)}
    problem = simulation(variables=narrow, minimize=["price", "noise"], limits=None)
    with pytest.warns(RuntimeWarning, match=naming(log, "speed", "outside")):
        result = sf.minimize(problem, evaluations=40, log=log, **SMALL)
    assert result.evaluations == 40 and result.F.shape[1] == 3 and result.X[:, 0].min() >= 1


def test_a_log_of_another_problem_is_refused_and_untouched(log, tmp_path):
    run(log, 12)
    fewer = {name: kind for name, kind in VARIABLES.items() if name != "gap"}
    other = tmp_path / "other.csv"
    sf.minimize(sf.get_problem("biobj1", n_var=2), evaluations=12, log=other, **SMALL)
    for path, problem, facts in (
        (log, simulation(calls=[], variables=fewer), ["pump", "variables"]),
        (log, simulation(maximize=["head"]), ["'head'"]),
        (log, simulation(variables=VARIABLES | {"speed": sf.Real(7, 8)}), ["speed", "ranges"]),
        (log, "zdt1", ["'x1'"]),
        (other, sf.get_problem("biobj1", n_var=2, instance=2), ["biobj1"]),
        (other, sf.get_problem("biobj2", n_var=2), ["biobj1"]),
    ):
        before = path.read_bytes()
        with pytest.raises(ValueError, match=naming(path, *facts)):
            sf.minimize(problem, log=path, **SMALL)
        assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("old", "new", "facts"),
    [
        ("v1 [", "v2 [", ["my log.csv", "version 2"]),
        ("steel,", "steel,x", ["my log.csv", "row", "column 5", "price"]),
    ],
)
def test_a_damaged_or_newer_log_is_named(log, old, new, facts):
    run(log, 12)
    log.write_text(log.read_text().replace(old, new))
    with pytest.raises(ValueError, match=naming(*facts)):
        run(log, 24)


def test_an_unusable_log_is_refused_before_any_evaluation(log, tmp_path):
    log.write_bytes(b"PK\x03\x04 a workbook")
    for path, error, fact in (
        (tmp_path, OSError, "written"),
        (log / "x", OSError, "written"),
        (log, ValueError, "CSV"),
    ):
        with pytest.raises(error, match=naming(path, fact)):
            run(path, 12, function=lambda **_: pytest.fail("evaluated"))


def test_two_runs_cannot_share_a_log(log):
    with pytest.raises(RuntimeError, match=naming(log)):
        run(log, 24, callback=lambda now: run(log, 24))


def test_saving_over_a_running_log_loses_nothing(log):
    def save_an_old_copy(now):
        if now.generation == 2:
            read(log)[:5].to_csv(log, index=False)

    with pytest.warns(RuntimeWarning, match=naming(log, "edited")):
        run(log, 48, callback=save_an_old_copy)
    assert len(read(log)) == 48 and len(read(next(log.parent.glob("*edited*")))) == 5


def test_text_stays_text_and_later_keys_get_columns(log):
    def talkative(**point):
        if point["blades"] == 5:
            raise ValueError('=HYPERLINK("x")\nline two')
        more = {"=late": "@SUM(A1)", "speed": -1.5, "failure": "no"} if point["blades"] > 6 else {}
        return pump(**point) | more

    result, _ = run(log, 60, function=talkative, on_error="skip")
    rows = read(log)
    assert set(rows["'=late"].dropna()) == {"'@SUM(A1)"} and set(
        rows["speed (returned)"].dropna()
    ) == {-1.5}
    assert set(rows.failure.dropna()) == {'ValueError: =HYPERLINK("x")\nline two'}
    again, calls = run(log, 70, function=talkative, on_error="skip")
    assert list(read(log)) == list(rows) and len(calls) == 10
    assert again.failures == (read(log).blades == 5).sum() >= result.failures > 0


def test_failures_before_the_number_of_objectives_is_known(log):
    def make(seen):
        return sf.Problem(
            lambda x: seen.append(1) or (np.nan if len(seen) < 4 else x), [0, 0], [1, 1]
        )

    sf.minimize(make([]), "moead", evaluations=24, log=log, **SMALL)
    assert list(read(log))[:5] == ["x1", "x2", "f1", "f2", "violation"]
    result = sf.minimize(make([1] * 9), "moead", evaluations=30, log=log, **SMALL)
    assert (result.evaluations, result.failures) == (30, 3)


def test_a_log_beside_a_checkpoint_resumes_to_the_identical_result(log, tmp_path):
    def once(**point):
        return pump(**point) if len(read(log)) < 41 else 1 / 0

    with pytest.raises(ZeroDivisionError):
        run(log, 72, function=once, checkpoint=tmp_path / "c")
    result, calls = run(log, 72, checkpoint=tmp_path / "c")
    assert len(calls) == 31 and len(read(log)) == 72
    assert front_of(result) == front_of(run(None, 72)[0])
    with pytest.raises(ValueError, match="only 0"):
        run(tmp_path / "new.csv", 72, checkpoint=tmp_path / "c")


def test_ask_and_tell_with_a_log(log):
    for _ in range(3):
        optimizer = sf.Optimizer(simulation(), evaluations=30, log=log, **SMALL)
        optimizer.tell([pump(**point) for point in optimizer.ask()])
    assert optimizer.done and optimizer.result().evaluations == len(read(log)) == 30
