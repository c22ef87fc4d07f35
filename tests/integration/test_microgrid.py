import numpy as np
import pandas as pd
import pytest
from messages import naming

import swarmfront as sf
from swarmfront.engine.registry import ALGORITHMS
from swarmfront.problems.microgrid.day import SUBSTITUTE_DAY, read_day

PROBLEM = sf.get_problem("microgrid")
CLEAN = SUBSTITUTE_DAY.read_text()


def audited(x, day=PROBLEM.day, ramp=30):
    """The paper's equations again, from scratch: asserts feasibility, and returns both costs."""
    storage, turbine, eps = x[:24], x[24:], 1e-5
    soc = 0.5 + np.cumsum(np.where(storage > 0, 0.8 * storage, storage / 0.9)) / 1000
    assert soc.min() > 0.2 - eps and soc.max() < 0.9 + eps and soc[-1] > 0.5 - eps
    assert abs(storage).max() <= 60 and turbine.min() >= 0 and turbine.max() <= 65
    assert abs(np.diff(turbine)).max() <= ramp + eps
    assert not turbine[day["wind"] + day["solar"] >= day["load"]].any()
    grid = day["load"] + storage - day["wind"] - day["solar"] - turbine
    fuel = 2.65 / 9.7 * turbine / np.polyval([0.0753, -0.3095, 0.4174, 0.1068], turbine / 65)
    upkeep = 0.0296 * day["wind"] + 0.0096 * day["solar"] + 0.045 * abs(storage) + 0.0648 * turbine
    trade = np.where(grid > 0, day["buy"], day["sell"]) * grid
    grams = np.outer(turbine, [724, 0.0036, 0.2]) + np.outer(grid.clip(0), [889, 1.8, 1.6])
    return [(fuel + upkeep + trade).sum(), (grams @ [0.21, 6, 8]).sum() / 1000]


@pytest.fixture(scope="module")
def exact():
    return PROBLEM.exact_front(6)


@pytest.mark.parametrize("name", ALGORITHMS)
def test_schedules_are_feasible_and_never_beat_the_exact_front(name, exact):
    result = sf.minimize(PROBLEM, name, seed=1, generations=100 if name == "moead" else 500)
    np.testing.assert_allclose([audited(x) for x in result.X], result.F)
    for cost, treatment in exact.F:
        assert (result.F[result.F[:, 1] <= treatment, 0] >= cost - exact.bound).all()
    assert result.F[:, 1].min() >= exact.F[:, 1].min() - 1e-4


def test_a_search_started_on_the_exact_front_gains_less_than_the_bound(exact):
    F = sf.minimize(PROBLEM, "nsga2", seed=1, generations=2000, initial=exact.X).F
    for cost, treatment in exact.F:
        assert (F[F[:, 1] <= treatment, 0] >= cost - exact.bound).all()


def test_the_exact_front_is_a_trade_off_inside_the_reference_point(exact):
    np.testing.assert_allclose([audited(x) for x in exact.X], exact.F)
    np.testing.assert_array_equal(PROBLEM.pareto_front(6), exact.F)
    assert len(exact.F) == 6 and (exact.F > 0).all() and (exact.F < [1000, 200]).all()
    assert (np.diff(exact.F, axis=0) * [1, -1] > 1).all() and 0 < exact.bound < 3


def test_other_assumptions_are_honoured():
    problem = sf.get_problem("microgrid", ramp=7, sell=[0.5, 0.5, 0.5])
    X = np.vstack([problem.exact_front(2).X, sf.minimize(problem, seed=1, generations=5).X])
    np.testing.assert_allclose([audited(x, problem.day, 7) for x in X], problem.evaluate(X))
    with pytest.raises(ValueError, match=naming("'rampe'", "'ramp'")):
        sf.get_problem("microgrid", rampe=7)


def test_an_unrepaired_schedule_is_infeasible():
    assert PROBLEM.assess_rows(np.array([PROBLEM.xl, np.zeros(48)]))[1].astype(bool).tolist() == [
        True,
        False,
    ]


def test_a_spreadsheets_day_reads_like_the_clean_one(tmp_path):
    frame = pd.read_csv(SUBSTITUTE_DAY).iloc[::-1, ::-1].assign(hour=lambda f: f.hour + 1)
    frame.columns = ["LOAD (kW)", "PV", " Wind power [kW]", "Hour"]
    frame["Remarks"] = "as metered"
    text = "Day 5, site 2;;;\n;;;\n" + frame.to_csv(sep=";", decimal=",", index=False) + ";;;\n"
    (tmp_path / "day.csv").write_text(text, "utf-16", newline="\r\n")
    found, clean = read_day(tmp_path / "day.csv"), read_day(SUBSTITUTE_DAY)
    assert {k: v.tolist() for k, v in found.items()} == {k: v.tolist() for k, v in clean.items()}


@pytest.mark.parametrize(
    ("line", "text", "facts"),
    [
        (6, "", ["row 8", "column 1", "hour 5"]),
        (6, "5,1,1,-3", ["row 7", "column 4", "load", -3]),
        (6, "5,1,,3", ["row 7", "column 3", "solar", "empty"]),
        (1, "0,x,1,3", ["row 2", "column 2", "wind", "'x'"]),
        (6, "4,1,1,3", ["hour 4", "twice"]),
        (6, "5,1,1,3,5", ["header", "4 columns"]),
        (0, "hour,wind,solar,laod", ["'laod'", "'load'"]),
        (0, "hour,wind (p.u.),solar,load", ["wind (p.u.)", "kW"]),
        (0, "", ["header"]),
    ],
)
def test_a_bad_day_is_refused_with_its_place(tmp_path, line, text, facts):
    lines = CLEAN.splitlines()
    lines[line] = text
    (tmp_path / "day.csv").write_text("\n".join(lines))
    with pytest.raises(ValueError, match=naming(*facts)):
        read_day(tmp_path / "day.csv")
