"""Plants other than the paper's, against separately written equations and programs."""

import numpy as np
import pandas as pd
import pytest
from messages import mentions, naming
from numpy.testing import assert_allclose
from plain import ROOT
from scipy.optimize import linprog

import swarmfront as sf
from swarmfront.cli import main

DAYS = ROOT / "tests/data/days"
KW = pd.read_csv(DAYS / "day-kw.csv")
RENEWABLE = (KW.wind + KW.solar).to_numpy()
UPKEEP = (0.0296 * KW.wind + 0.0096 * KW.solar).sum()


def microgrid(plant, day=DAYS / "day-kw.csv", **more):
    return sf.get_problem("microgrid", day=day, plant=plant, **more)


def random_plant(seed):
    between = np.random.default_rng(seed).uniform
    buy = between(0.3, 1.2, 24)
    battery = {"capacity": between(50, 600), "power": between(10, 80), "upkeep": between(0, 0.1)}
    battery |= {"charge_efficiency": between(0.7, 1), "discharge_efficiency": between(0.7, 1)}
    generators = [
        {"power": between(25, 50), "ramp": between(12, 40), "fuel_cost": between(0.3, 1.5)}
        | {"upkeep": 0.01, "treatment": between(0, 0.3), "rests": bool(seed % 2)}
        for _ in range(2)
    ]
    grid = {"import_limit": between(5, 40), "export_limit": between(0, 25), "treatment": 0.2}
    return {
        "battery": battery,
        "generators": generators,
        "grid": grid | {"buy": buy, "sell": buy / 3},
    }


def lowest_cost(plant, treatment):
    """With straight fuel costs and positive prices, a plain linear program is exact."""
    battery, generators, grid = plant["battery"], plant["generators"], plant["grid"]
    charge, discharge, bought, sold, spilled, *outputs = np.split(np.eye(24 * 7), 7)
    flow = charge * battery["charge_efficiency"] - discharge / battery["discharge_efficiency"]
    gained = np.tri(24) @ flow / battery["capacity"]
    cost = battery["upkeep"] * (charge + discharge).sum(0) + grid["buy"] @ bought
    cost, emitted = cost - grid["sell"] @ sold, 0.2 * bought.sum(0)
    rows, most = [gained, -gained, -gained[-1:]], [[0.4] * 24, [0.3] * 24, [0]]
    tops = [battery["power"]] * 48 + [grid["import_limit"]] * 24 + [grid["export_limit"]] * 24
    tops += list(RENEWABLE)
    for each, output in zip(generators, outputs):
        cost += (each["fuel_cost"] + 0.01) * output.sum(0)
        emitted += each["treatment"] * output.sum(0)
        rows += [output[1:] - output[:-1], output[:-1] - output[1:]]
        most += [[each["ramp"]] * 46]
        tops += list(np.where(each["rests"] & (KW.load <= RENEWABLE), 0, each["power"]))
    balance = discharge - charge + bought - sold - spilled + sum(outputs)
    limits = np.vstack([*rows, emitted]), np.concatenate([*most, [treatment]])
    found = linprog(cost, *limits, balance, KW.load - RENEWABLE, [(0, top) for top in tops])
    return found.fun + UPKEEP


def assert_keeps_every_limit(problem, plant, x):
    plan, battery, grid = problem.schedule(x, detailed=True), plant["battery"], plant["grid"]
    outputs, eps = plan.filter(like="generator").to_numpy().T, 2e-6
    given = RENEWABLE + outputs.sum(0) + plan.discharge_kw + plan.import_kw
    assert_allclose(given, plan.eval("load_kw + charge_kw + export_kw + curtailed_kw"), atol=eps)
    assert plan.import_kw.max() <= grid["import_limit"] + eps
    assert plan.export_kw.max() <= grid["export_limit"] + eps
    assert (plan.curtailed_kw <= RENEWABLE + eps).all() and abs(x[:24]).max() <= battery["power"]
    flow = plan.charge_kw * battery["charge_efficiency"]
    flow -= plan.discharge_kw / battery["discharge_efficiency"]
    charge = 0.5 + flow.cumsum() / battery["capacity"]
    assert charge.between(0.2 - eps, 0.9 + eps).all() and charge[23] >= 0.5 - eps
    for each, output in zip(plant["generators"], outputs):
        assert output.min() >= 0 and output.max() <= each["power"] + eps
        assert abs(np.diff(output)).max() <= each["ramp"] + eps
    assert_allclose(plan[["operating_rmb", "treatment_rmb"]].sum(), problem.evaluate(x)[0])


@pytest.mark.parametrize("seed", range(6))
def test_any_plants_front_is_exact_and_its_schedules_keep_every_limit(seed):
    plant = random_plant(seed)
    problem = microgrid(plant)
    X, F, bound = problem.exact_front(3)
    for cost, treatment in F:
        assert -1e-4 <= cost - lowest_cost(plant, treatment + 1e-6) <= bound + 1e-3 < 1
    proposed = np.random.default_rng(seed).uniform(problem.xl - 9, problem.xu + 9, (500, 72))
    mended = problem.mend_rows(np.vstack([problem.xl, problem.xu, proposed]))
    assert not problem.assess_rows(mended)[1].any()
    assert_allclose(problem.mend_rows(mended), mended, atol=1e-4)
    for x in [*X, *mended[:4]]:
        assert_keeps_every_limit(problem, plant, x)


def test_without_a_battery_each_hour_can_be_searched_alone():
    """Also with the paper's fuel curve, negative prices, and selling above the buying price."""
    buy, sell = np.random.default_rng(1).uniform(-0.3, 1.6, (2, 24))
    generator = {"power": 90, "ramp": "unlimited", "rests": False}
    grid = {"import_limit": 40, "export_limit": 20, "buy": buy, "sell": sell}
    _, F, bound = microgrid({"battery": None, "generators": generator, "grid": grid}).exact_front(2)
    power = np.linspace(0, 90, 901)[:, None]
    net = KW.load.to_numpy() - RENEWABLE - power
    sold = np.where(sell < 0, np.maximum(-net - RENEWABLE, 0), np.clip(-net, 0, 20))
    fuel = 2.65 / 9.7 * power / np.polyval([0.0753, -0.3095, 0.4174, 0.1068], power / 90)
    cost = fuel + 0.0648 * power + buy * np.maximum(net, 0) - sell * sold
    best = np.where((net < 40 + 1e-9) & (-net < 20 + RENEWABLE + 1e-9), cost, np.inf).min(0).sum()
    assert -1e-3 <= F[0, 0] - best - UPKEEP <= bound < 5


@pytest.mark.parametrize(
    ("plant", "facts"),
    [
        (
            {"battery": None, "generators": None, "grid": {"limit": 55}},
            ["hour 18", "13.7 kW", "108.3 kW", "hour 19", "5 kW", "18.7 kWh"],
        ),
        (
            {"battery": {"capacity": 10, "power": 5}, "generators": None, "grid": {"limit": 55}},
            ["hour 18", "8.7 kW", "hour 19", "3.7 kW"],
        ),
        (
            {"battery": {"capacity": 5000, "power": 90}, "generators": None, "grid": None},
            ["hour 23", "battery", "339 kWh"],
        ),
    ],
)
def test_a_day_that_cannot_be_served_says_when_and_by_how_much(plant, facts):
    with pytest.raises(ValueError, match=naming(*facts)):
        microgrid(plant)


def test_the_papers_plant_keeps_its_identity_and_any_other_has_its_own():
    stated = {"battery": {"capacity": "1 MWh", "soc_min": "20%"}, "generator": {"power_kw": 65}}
    for plant in (None, stated):
        assert list(microgrid(plant, None).arguments().values()) == ["ee8f712f48270612"]
    others = [{"battery": {key: 0.7}} for key in ("power", "charge_efficiency", "upkeep")]
    others += [{"generators": {key: 0.7}} for key in ("fuel_cost", "efficiency", "treatment")]
    others += [{"grid": {key: 99}} for key in ("import_limit", "export_limit", "treatment")]
    assert len({str(microgrid(plant).arguments()) for plant in [None, *others]}) == 10


def test_an_exchange_rate_converts_every_cost():
    x = np.random.default_rng(0).uniform(0, 30, 48)
    in_euros = microgrid({"currency": "€", "exchange_rate": "0,13"})
    assert in_euros.currency == "EUR"
    assert_allclose(in_euros.evaluate(x), 0.13 * microgrid(None).evaluate(x))


@pytest.mark.parametrize(
    ("text", "facts"),
    [
        ("batery: {power: 3}", ["'batery'", "'battery'"]),
        ("battery: {power: -3}", ["battery.power", 0, -3]),
        ("battery: {power: 3 kWh}", ["battery.power", "'3 kWh'"]),
        ("battery:\n  capacity: 1,200", ["battery.capacity", "ambiguous"]),
        ("battery: {soc_min: 20}", ["battery.soc_min", "0 to 1", 20]),
        ("battery: {power: 3}\nbattery: {upkeep: 1}", ["line 2", "'battery'"]),
        ("# nothing", ["plant.yaml", "empty"]),
        ("battery:", ["battery", "value"]),
        ("generators: [{name: load}]", ["generators.1.name", "'load'"]),
        ("generators: [{}, {}, {}, {}, {}, {}, {}, {}, {}]", ["generators", 9, 8]),
        ("generators: [{fuel_cost: 1, efficiency: 0.3}]", ["fuel_cost", "efficiency"]),
        ("grid: {buy: [1, 2, 3]}", ["grid.buy", 24, 3]),
        ("currency: USD", ["exchange_rate", "grid.buy", "battery.upkeep"]),
        ("exchange_rate: 7", ["exchange_rate", "currency"]),
        ("grid: [", ["plant.yaml", "YAML"]),
        pytest.param("#" * 100_001, ["plant.yaml", "100 kB"], id="large"),
    ],
)
def test_a_bad_plant_is_refused_by_its_key(tmp_path, text, facts):
    (tmp_path / "plant.yaml").write_text(text)
    with pytest.raises(ValueError, match=naming(*facts)):
        microgrid(tmp_path / "plant.yaml")


def test_the_command_writes_one_schedule_in_the_plants_currency(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    plant = (ROOT / "examples/plant.yaml").read_text().replace("diesel", r"'=$\x$'")
    (tmp_path / "plant.yaml").write_text(plant)
    day = pd.read_csv(DAYS / "day-quarter-hours.csv", parse_dates=["Timestamp"])
    day.rename(columns={"Load [kW]": "Site"}).to_excel("$a^$.xlsx", index=False)
    flags = "--plant plant.yaml --column load=Site --date 2024-05-12 --schedule cleanest --points 2"
    main(["microgrid", "$a^$.xlsx", *flags.split()])
    printed = capsys.readouterr().out
    assert "RMB" not in printed
    plan, front = (pd.read_csv(f"microgrid/{name}.csv") for name in ("schedule", "front"))
    assert mentions(printed, f"{front.operating_eur[1]:.2f} EUR")
    assert plan.operating_eur.sum() == pytest.approx(front.operating_eur[1], abs=1e-3)
    assert plan.load_kw.tolist() == KW.load.tolist() and plan.buy_eur_per_kwh[12] == -0.02
    assert r"'=$\x$_kw" in plan and (tmp_path / "microgrid/schedule.png").stat().st_size > 9999
