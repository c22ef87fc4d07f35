import json
import pickle

import moocore
import numpy as np
import pytest
from messages import naming
from plain import ROOT
from pymoo.problems import get_problem as pymoo_problem

import swarmfront as sf
from swarmfront.problems import dtlz, imop, zdt
from swarmfront.problems.benchmark import BENCHMARKS
from swarmfront.problems.transforms import TRANSFORMS
from swarmfront.report.tables.formulas import FORMULAS

PLATEMO = json.loads((ROOT / "tests/data/platemo-values.json").read_text())["problems"]


def sample(problem, n=50):
    return np.random.default_rng(1).uniform(problem.xl, problem.xu, (n, problem.n_var))


@pytest.mark.parametrize("name", [name for name in BENCHMARKS if "imop" not in name])
def test_values_equal_pymoos(name):
    for n_obj in (2, 3, 10) if "dtlz" in name else (2,):
        ours = sf.get_problem(name, n_obj=n_obj)
        theirs = pymoo_problem(
            name, n_var=ours.n_var, **({"n_obj": n_obj} if "dtlz" in name else {})
        )
        np.testing.assert_array_equal([ours.xl, ours.xu], [theirs.xl, theirs.xu])
        X = sample(ours)
        np.testing.assert_allclose(ours.evaluate(X), theirs.evaluate(X), rtol=1e-10, atol=1e-12)


@pytest.mark.parametrize("name", [f"imop{i}" for i in range(1, 9)])
def test_imop_equals_platemos(name):
    problem, known = sf.get_problem(name), PLATEMO[name]
    np.testing.assert_allclose(problem.evaluate(known["X"]), known["F"], rtol=1e-8, atol=1e-8)
    front = problem.pareto_front()
    assert len(front) == pytest.approx(known["front_size"], rel=0.005)
    assert sf.indicators.gd(known["front_sample"], front) < 1e-6


@pytest.mark.parametrize("name", BENCHMARKS)
def test_the_printed_formulas_are_the_implemented_ones(name):
    problem = sf.get_problem(name)
    for x in sample(problem, 10):
        functions = "sum prod mean sqrt sin cos exp ceil pi"
        scope = {word: getattr(np, word) for word in functions.split()} | {
            "x": x,
            "M": problem.n_obj,
        }
        for formula in FORMULAS[name][1:]:
            exec(formula.replace("^", "**").replace("f(m) =", "f = lambda m:"), scope)
        values = [
            scope["f"](m) if "f" in scope else scope[f"f{m}"] for m in range(1, problem.n_obj + 1)
        ]
        np.testing.assert_allclose(problem.evaluate(x)[0], values, rtol=1e-9, atol=1e-12)


def test_values_away_from_the_optimum():
    assert sf.get_problem("zdt1").evaluate([0.25] + [0.5] * 29)[0] == pytest.approx(
        [0.25, 4.327396]
    )
    assert sf.get_problem("zdt6").evaluate([0.25] + [0.0625] * 9)[0] == pytest.approx(
        [0.632121, 5.42735]
    )


def test_translated_imop_loses_its_steep_end_to_rounding():
    def least_positive_f2(problem):
        nearest = np.maximum(np.nextafter(problem.xl, np.inf), 1e-300)
        return problem.evaluate([*nearest[:5], *(problem.xl[5:] + 0.5)])[0, 1]

    assert least_positive_f2(sf.get_problem("imop3")) < 1e-9
    assert least_positive_f2(sf.get_problem("imop3", transform="translated")) > 0.15


@pytest.mark.parametrize("name", ["zdt1", "dtlz2", "imop5", "microgrid"])
def test_a_problem_can_be_sent_to_another_process(name):
    problem = sf.get_problem(name)
    X = [(problem.xl + problem.xu) / 2]
    assert (pickle.loads(pickle.dumps(problem)).evaluate(X) == problem.evaluate(X)).all()


def test_irregular_fronts():
    assert sf.get_problem("dtlz7").evaluate(np.zeros(22)).tolist() == [[0, 0, 6]]
    assert sf.get_problem("zdt6").pareto_front()[0, 0] == pytest.approx(0.280775, abs=1e-6)
    zdt3 = sf.get_problem("zdt3").pareto_front()
    assert (np.diff(zdt3[:, 0]) > 0.01).sum() == 4
    assert zdt3[:, 1].min() == pytest.approx(-0.7734, abs=1e-4)


@pytest.mark.parametrize("transform", [None, *TRANSFORMS])
@pytest.mark.parametrize("name", BENCHMARKS)
def test_a_transform_leaves_the_front_reachable_and_unbeaten(name, transform):
    plain, moved = sf.get_problem(name), sf.get_problem(name, transform=transform)
    layout = {"zdt": zdt, "dtlz": dtlz, "imop": imop}[name[:-1]].layout(int(name[-1]), None)
    optimal = sample(plain, 300)
    optimal[:, layout.n_position :] = layout.optimum
    X = (optimal - moved.mapping[0]) * moved.mapping[1] if transform else optimal
    if transform == "shifted" and layout.position_powers:  # up the wave, from its seeded foot
        feet, rise = -moved.mapping[0, :5], optimal[:, :5] ** (1 / np.array(layout.position_powers))
        X[:, :5] = (feet + rise / 2) % 1
        assert len(set(feet)) == 5 and feet.min() >= 0.2 and feet.max() <= 0.8
    assert ((moved.xl <= X) & (moved.xu >= X)).all()
    np.testing.assert_allclose(
        moved.evaluate(X), plain.evaluate(optimal), atol=2e-3 if name == "zdt6" else 1e-7
    )
    front = moved.pareto_front(2000)
    assert (
        moocore.is_nondominated(
            np.vstack([front, moved.evaluate(sample(moved, 500)) + 0.02]), keep_weakly=True
        )[: len(front)].mean()
        > 0.99
    )
    if transform == "shifted":
        shares = ((X - moved.xl) / (moved.xu - moved.xl))[0, layout.n_position :]
        assert len(set(shares)) == len(shares) and shares.min() >= 0.2 and shares.max() <= 0.8


@pytest.mark.parametrize(
    ("xl", "xu", "message"),
    [
        ([0, 2], [1, 1], "variable 1"),
        ([0, np.nan], [1, 1], "variable 1"),
        ([0], [1, 1], "variable 1"),
        ([0], [np.inf], "variable 0"),
    ],
)
def test_bad_bounds_name_the_variable(xl, xu, message):
    with pytest.raises(ValueError, match=message):
        sf.Problem(lambda x: x, xl, xu)


@pytest.mark.parametrize(
    ("arguments", "facts"),
    [
        ({"name": "ztd1"}, ["'ztd1'", "'zdt1'"]),
        ({"name": "zdt1", "n_obj": 3}, ["zdt1", "2 objectives"]),
        ({"name": "dtlz2", "n_obj": 10**6}, ["n_obj", 2, 100]),
        ({"name": "zdt1", "transform": "shfted"}, ["'shfted'", "'shifted'"]),
    ],
)
def test_bad_arguments(arguments, facts):
    with pytest.raises(ValueError, match=naming(*facts)):
        sf.get_problem(**arguments)


def test_zdt3s_reference_has_every_point_on_the_front():
    problem = sf.get_problem("zdt3")
    X = np.zeros((200_001, 30))
    X[:, 0] = np.linspace(0, 1, len(X))
    front, dense = problem.pareto_front(1000), moocore.filter_dominated(problem.evaluate(X))
    assert len(front) == 1000 and moocore.is_nondominated(front).all()
    assert sf.indicators.gd(front, dense) < 1e-4 and sf.indicators.igd(front, dense) < 1e-3
