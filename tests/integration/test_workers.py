"""Evaluating on several processes, on executors, and on a Dask cluster on loopback."""

import os
import random
import signal
import subprocess
import sys
import threading
import time
import warnings
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import suppress
from multiprocessing import get_context

import numpy as np
import psutil
import pytest
from messages import mentions, naming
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
        choices = [threads, cluster.get_executor()] + ([] if name == "moead" else [1])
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
    with pytest.raises(error, match="simulator" if how == "raise" else naming("worker", "died")):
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
    with pytest.raises(TypeError, match=naming("lock", "ThreadPoolExecutor")):
        sf.minimize(sf.Problem(lambda x: (lock.locked(), x[0]), [0], [1]), workers=2)
    for workers in (0, 2.5, "4", 10**6):
        with pytest.raises((TypeError, ValueError), match=naming("workers", repr(workers))):
            sf.minimize("zdt1", workers=workers)


def test_the_command_line_has_workers(tmp_path):
    words = ["run", "nsga2", f"{ROOT}/examples/beam.py:cantilever", "--generations", "5"]
    for count in "12":
        main([*words, "--workers", count, "--output", f"{tmp_path}/{count}.csv"])
    assert (tmp_path / "1.csv").read_text() == (tmp_path / "2.csv").read_text()


def line(function):
    """The function is called first, for its side effect."""
    return sf.Problem(lambda x: function(x) or (x[0], 1 - x[0] + x[1]), [0, 0], [1, 1], n_obj=2)


def noted(path, value):
    with path.open("a") as file:
        file.write(f"{value}\n")


@pytest.mark.parametrize("workers", [1, 3])
def test_a_timeout_ends_the_evaluation_and_what_it_started(workers, tmp_path):
    def hang(x):
        if x[0] == 0.5:
            noted(tmp_path / "pids", (child := subprocess.Popen(["sleep", "600"])).pid)
            child.wait()

    log = tmp_path / "log.csv"
    with pytest.warns(RuntimeWarning, match="timeout"):
        result = sf.minimize(
            line(hang), workers=workers, timeout=2, initial=[0.5, 0], log=log, **SMALL
        )
    assert (result.evaluations, result.failures) == (60, 1) and log.read_text().count(
        "timeout"
    ) == 1
    assert not still_alive(map(int, (tmp_path / "pids").read_text().split()))
    assert not list(tmp_path.glob(".*"))


def still_alive(pids):
    processes = []
    for pid in pids:
        with suppress(psutil.NoSuchProcess):
            processes.append(psutil.Process(pid))

    def is_alive(process):
        with suppress(psutil.NoSuchProcess):
            return process.status() != psutil.STATUS_ZOMBIE

    for _ in range(200):
        if not (processes := list(filter(is_alive, processes))):
            break
        time.sleep(0.05)
    return processes


def test_max_time_ends_hanging_workers():
    result = sf.minimize(
        line(lambda x: time.sleep(600 * (x[0] == 0.5))),
        workers=2,
        max_time=5,
        initial=[0.5, 0],
        **SMALL,
    )
    assert result.evaluations == 11 and len(result.F)


def test_a_dead_worker_is_one_skipped_failure():
    problem = line(lambda x: x[0] == 0.5 and os._exit(1))
    with pytest.warns(RuntimeWarning, match=naming("worker", "died")):
        result = sf.minimize(problem, workers=2, on_error="skip", initial=[0.5, 0], **SMALL)
    assert (result.evaluations, result.failures) == (60, 1)


def test_an_awkward_exception_arrives_as_itself(cluster):
    class SolverError(Exception):
        def __init__(self, code, step):
            super().__init__(f"code {code} at step {step}")
            self.code, self.lock = code, threading.Lock()

    def fail(x):
        raise SolverError(7, 2)

    with ProcessPoolExecutor(1, get_context("spawn")) as pool, ThreadPoolExecutor(2) as threads:
        for workers in (2, pool, threads, cluster.get_executor()):
            with pytest.raises(SolverError, match="code 7 at step 2") as caught:
                sf.minimize(line(fail), workers=workers, **SMALL)
            assert caught.value.code == 7 and "x = [0." in caught.value.__notes__[0]


def test_dask_evaluates_equal_points_one_by_one(cluster, tmp_path):
    problem = line(lambda x: noted(tmp_path / "calls", x))
    sf.minimize(
        problem,
        workers=cluster.get_executor(),
        initial=[[0.5, 0.5]] * 20,
        pop_size=20,
        generations=1,
    )
    assert len((tmp_path / "calls").read_text().splitlines()) == 20


@pytest.mark.parametrize(("on_error", "runs"), [("skip", 1), ("raise", 2)])
def test_a_point_that_kills_dasks_worker(cluster, tmp_path, on_error, runs):
    problem = line(lambda x: x[0] == 0.5 and (noted(tmp_path / "calls", x) or os._exit(1)))
    settings = SMALL | {"workers": cluster.get_executor(), "initial": [0.5, 0], "generations": 1}
    expected = pytest.warns(RuntimeWarning) if on_error == "skip" else pytest.raises(RuntimeError)
    with expected as caught:
        sf.minimize(problem, on_error=on_error, **settings)
    said = caught[0].message if on_error == "skip" else caught.value
    assert mentions(str(said), "worker", "died")
    assert len((tmp_path / "calls").read_text().splitlines()) == runs
    cluster.wait_for_workers(2)


def test_a_dask_worker_that_is_killed_once_costs_nothing(cluster, tmp_path):
    def die_once(x):
        if x[0] == 0.5 and not (tmp_path / "died").exists():
            (tmp_path / "died").touch()
            os.kill(os.getpid(), signal.SIGKILL)

    settings = SMALL | {"initial": [0.5, 0]}
    result = sf.minimize(line(die_once), workers=cluster.get_executor(), **settings)
    assert_array_equal(result.X, sf.minimize(line(lambda x: None), **settings).X)
    cluster.wait_for_workers(2)


@pytest.mark.filterwarnings("ignore:.*fork")
def test_workers_draw_other_noise(tmp_path):
    normal, gauss = np.random.normal, random.gauss  # these hold the global generators

    def draw(x):
        noted(tmp_path / "noise", f"{normal()} {gauss(0, 1)} {np.random.random()}")
        time.sleep(0.05)

    with ProcessPoolExecutor(2, get_context("fork")) as pool, warnings.catch_warnings():
        warnings.filterwarnings("error", ".*default_rng")
        for workers in (pool, 2):
            sf.minimize(line(draw), workers=workers, **SMALL | {"generations": 2})
    assert len(set((tmp_path / "noise").read_text().split())) == 2 * 24 * 3
    rng = np.random.default_rng(0)
    with pytest.warns(RuntimeWarning, match=naming("default_rng")):
        sf.minimize(line(lambda x: rng.random() > 2), workers=2, **SMALL)


def test_a_large_executor_is_not_held_to_32_tasks():
    sizes = []

    def batched(X):
        sizes.append(len(X))
        meeting.wait(60) if len(sizes) <= 50 else None
        return X

    meeting, problem = threading.Barrier(50), sf.Problem(batched, [0, 0], [1, 1], vectorized=True)
    with ThreadPoolExecutor(50) as threads:
        sf.minimize(problem, workers=threads, generations=3, pop_size=50)
    assert sizes == [1] * 150


def test_what_a_worker_finished_as_the_parent_was_killed_is_kept(tmp_path):
    """The function kills the parent's way of writing: it stops it, and the test then kills it."""
    code = f"""
import os, signal, swarmfront as sf
def f(x):
    os.kill(parent, signal.SIGSTOP)
    return 0.25, -7.0
parent = os.getpid()
sf.minimize(sf.Problem(f, [0], [1], n_obj=2), timeout=600, log={str(tmp_path / "log.csv")!r})
"""
    parent, journal = subprocess.Popen([sys.executable, "-c", code]), tmp_path / ".log.csv.pending"
    while not (journal.exists() and journal.stat().st_size):
        assert parent.poll() is None
        time.sleep(0.05)
    parent.kill()
    parent.wait()
    assert len((tmp_path / "log.csv").read_text().splitlines()) == 1
    problem = sf.Problem(lambda x: (1 + x[0], -x[0]), [0], [1], n_obj=2)
    result = sf.minimize(problem, log=tmp_path / "log.csv", **SMALL)
    assert result.F.tolist() == [[0.25, -7.0]] and not journal.exists()
