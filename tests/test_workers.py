"""Evaluating on several processes, on executors, and on a Dask cluster on loopback."""

import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import numpy as np
import psutil
import pytest
from numpy.testing import assert_array_equal
from plain import ROOT

import swarmfront as sf
from swarmfront.cli import main
from swarmfront.engine.registry import ALGORITHMS

SMALL = {"seed": 3, "generations": 5, "pop_size": 12}
pytestmark = pytest.mark.filterwarnings("ignore:.*evaluations gave NaN")


def closure(centre=2.0, **more):
    def objectives(x):
        return np.nan if x[0] > 4 else ((x**2).sum(), ((x - centre) ** 2).sum())

    return sf.Problem(objectives, [-3] * 3, [5] * 3, lambda x: x[1] - 3, **more)


@pytest.fixture(scope="module")
def cluster():
    from distributed import Client, LocalCluster

    settings = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_port": 0}
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, **settings) as local,
        Client(local) as client,
    ):
        yield client


@pytest.mark.parametrize("name", ALGORITHMS)
def test_the_result_does_not_depend_on_the_workers(name, cluster):
    with ThreadPoolExecutor(3) as threads:
        choices = [threads, cluster.get_executor(), *[1] * (name != "moead")]
        first, *others = (sf.minimize(closure(), name, workers=w, **SMALL) for w in choices)
    for other in others:
        assert_array_equal(other.X, first.X)
        assert (other.evaluations, other.failures) == (60, first.failures)


@pytest.mark.parametrize(
    "problem",
    [
        closure(),
        closure(integers=[1]),
        sf.Problem(lambda X: X[:, :2] ** 2, [-1] * 3, [1] * 3, lambda X: X[:, 2], vectorized=True),
        sf.get_problem("zdt1"),
    ],
)
def test_processes_take_any_kind_of_problem(problem):
    assert_array_equal(sf.minimize(problem, workers=2, **SMALL).F, sf.minimize(problem, **SMALL).F)


def test_other_pools(cluster):
    expected = sf.minimize(closure(), "moead", workers=3, **SMALL).X
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        for workers in (pool, pool, cluster):
            assert_array_equal(
                sf.minimize(closure(), "moead", workers=workers, **SMALL).X, expected
            )


def test_moead_converges_a_generation_at_a_time():
    with ThreadPoolExecutor(2) as threads:
        result = sf.minimize("zdt1", "moead", seed=1, generations=150, workers=threads)
    assert sf.indicators.igd(result.F, sf.get_problem("zdt1").pareto_front()) < 0.05


@pytest.mark.parametrize(("how", "error"), [("raise", KeyError), ("die", RuntimeError)])
def test_a_failing_worker_is_named_and_the_checkpoint_holds(how, error, tmp_path):
    flag, seen = tmp_path / "fail", []

    def objectives(x):
        if flag.exists():
            return {}["simulator"] if how == "raise" else os._exit(1)
        return x[0], 1 - x[0] + x[1]

    def note(now):
        seen.append(now.generation)
        if now.generation == 3:
            flag.touch()

    problem, settings = (
        sf.Problem(objectives, [0, 0], [1, 1]),
        SMALL | {"checkpoint": tmp_path / "c"},
    )
    with pytest.raises(error, match="simulator|a worker died"):
        sf.minimize(problem, workers=2, callback=note, **settings)
    flag.unlink()
    resumed = sf.minimize(problem, callback=note, **settings)
    assert seen == [1, 2, 3, 4, 5]
    assert_array_equal(resumed.X, sf.minimize(problem, **SMALL).X)


@pytest.mark.parametrize("ending", ["ctrl-c", "interrupt", "kill"])
def test_no_process_is_left_behind(ending, tmp_path):
    code = f"""
import os, pathlib, signal, time, swarmfront as sf
signal.signal(signal.SIGINT, signal.default_int_handler)
def slow(x):
    pathlib.Path({str(tmp_path)!r}, str(os.getpid())).touch()
    time.sleep(600)
sf.minimize(sf.Problem(slow, [0], [1]), workers=2)
"""
    parent = subprocess.Popen(
        [sys.executable, "-c", code], start_new_session=True, stderr=subprocess.PIPE
    )
    while len(list(tmp_path.iterdir())) < 2:
        assert parent.poll() is None
        time.sleep(0.1)
    children = psutil.Process(parent.pid).children(recursive=True)
    send = os.killpg if ending == "ctrl-c" else os.kill
    send(parent.pid, signal.SIGKILL if ending == "kill" else signal.SIGINT)
    assert (b"KeyboardInterrupt" in parent.communicate(timeout=60)[1]) == (ending != "kill")
    alive = psutil.wait_procs(children, timeout=2)[1]
    assert len(children) >= 2 and [p for p in alive if p.status() != psutil.STATUS_ZOMBIE] == []


def test_bad_workers_are_refused():
    lock = threading.Lock()
    with pytest.raises(TypeError, match="cannot be sent"):
        sf.minimize(sf.Problem(lambda x: (lock.locked(), x[0]), [0], [1]), workers=2)
    for workers in (0, 2.5, "4", 10**6):
        with pytest.raises((TypeError, ValueError), match="workers must be"):
            sf.minimize("zdt1", workers=workers)


def test_the_command_line_has_workers(tmp_path):
    words = ["run", "nsga2", f"{ROOT}/examples/beam.py:cantilever", "--generations", "5"]
    for count in "12":
        main([*words, "--workers", count, "--output", f"{tmp_path}/{count}.csv"])
    assert (tmp_path / "1.csv").read_text() == (tmp_path / "2.csv").read_text()
