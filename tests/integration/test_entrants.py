"""Other packages' methods make the same moves inside a study as by themselves."""

from types import SimpleNamespace

import deap.tools
import moocore
import numpy as np
import optuna
import pytest
from numpy.testing import assert_allclose
from plain import ROOT
from pymoo.optimize import minimize as pymoo_minimize
from pymoo.problems import get_problem as pymoo_problem

import swarmfront as sf
from swarmfront.experiment.plugins import plugin

OSY = pymoo_problem("osy")


def entrant(source):
    return plugin(f"{ROOT}/entrants/{source}")


def evaluated_by(kind, evaluations, monkeypatch):
    monkeypatch.setattr(kind, "own_seed", lambda self: 7)
    seen = []
    problem = sf.Problem(
        lambda X: seen.append(X) or OSY.evaluate(X)[0],
        OSY.xl,
        OSY.xu,
        lambda X: OSY.evaluate(X)[1],
        vectorized=True,
        n_obj=2,
    )
    problem.keeps_everything = True
    result = sf.minimize(problem, kind, seed=1, evaluations=evaluations, pop_size=10)
    return np.vstack(seen), result


@pytest.mark.filterwarnings("ignore:no feasible point")
@pytest.mark.parametrize("name", ["GDE3", "SMSEMOA"])
def test_pymoos(name, monkeypatch):
    kind, seen = entrant(f"from_pymoo.py:{name}"), []
    ours, _ = evaluated_by(kind, 60, monkeypatch)
    theirs = kind.method(pop_size=10, sampling=ours[:10])
    pymoo_minimize(OSY, theirs, ("n_gen", 6), seed=7, callback=lambda a: seen.append(a.off))
    assert_allclose(ours[10:], np.vstack([children.get("X") for children in seen[1:]]))


@pytest.mark.filterwarnings("ignore:no feasible point")
def test_optunas(monkeypatch):
    ours, _ = evaluated_by(entrant("from_optuna.py:TPE"), 20, monkeypatch)

    def objectives(trial):
        x = [trial.suggest_float(f"x{j}", *box) for j, box in enumerate(zip(OSY.xl, OSY.xu))]
        F, G = OSY.evaluate(np.array(x))
        for j, g in enumerate(G):
            trial.set_constraint(f"g{j}", g)
        return F.tolist()

    sampler = optuna.samplers.TPESampler(seed=7)
    study = optuna.create_study(directions=["minimize"] * 2, sampler=sampler)
    for x in ours[:10]:
        study.enqueue_trial({f"x{j}": value for j, value in enumerate(x)})
    study.optimize(objectives, n_trials=20)
    assert_allclose(ours, [list(trial.params.values()) for trial in study.trials])


def test_deaps_survival_is_only_made_faster(monkeypatch):
    for seed in range(10):
        F = moocore.filter_dominated(np.random.default_rng(seed).random((40, 3)))
        front = [SimpleNamespace(fitness=SimpleNamespace(wvalues=-f)) for f in F]
        ours = entrant("from_deap.py:least_contributor")(front, ref=np.full(3, 2.0))
        assert ours == deap.tools.hypervolume(front, ref=np.full(3, 2.0))
    assert evaluated_by(entrant("from_deap.py:MOCMAES"), 600, monkeypatch)[1].feasible


def test_a_failure_of_age_moeas_survival_loses_no_run(monkeypatch):
    from pymoo.algorithms.moo.age2 import AGEMOEA2Survival

    calls = []

    def failing(self, problem, members, *_, n_survive, **more):
        calls.append(len(members))
        if len(calls) == 3:
            raise ZeroDivisionError
        return members[:n_survive].set("crowding", np.zeros(n_survive), "rank", np.zeros(n_survive))

    monkeypatch.setattr(AGEMOEA2Survival, "do", failing)
    with pytest.warns(RuntimeWarning, match="feasible"):
        _, result = evaluated_by(entrant("guarded.py:AGEMOEA2"), 50, monkeypatch)
    assert result.evaluations == 50 and calls[2:] == [20, 20, 20]
