"""What a `Simulation` costs, and what it survives: `./run python benchmarks/simulation.py [PART]`.

The parts are overhead, resume, busy, choice and kills.
"""

import argparse
import itertools
import os
import random
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import psutil
from scipy import stats

import swarmfront as sf
from swarmfront.engine.registry import ALGORITHMS

VARIABLES: dict[str, Any] = {
    "speed": sf.Real(0.1, 3),
    "gap": sf.Real(1e-7, 1e-1, log=True),
    "blades": sf.Integer(2, 9),
    "alloy": sf.Choice(["brass", "steel"]),
}
BUSY_CASES = ("nsga2", 100), ("nsga2", 24), ("moead", 100), ("momsa", 100)
_VICTIM = """
import os, sys, time, swarmfront as sf
folder, workers = sys.argv[1], int(sys.argv[2])
def f(a, b):
    time.sleep(0.005)
    done = os.open(folder + "/finished", os.O_WRONLY | os.O_APPEND | os.O_CREAT)
    os.write(done, f"{a!r},{b!r}\\n".encode())
    os.close(done)
    return {"x": a, "y": 1 - a + b}
problem = sf.Simulation(f, {"a": sf.Real(0, 1), "b": sf.Real(0, 1)}, ["x", "y"])
sf.minimize(problem, seed=1, evaluations=int(sys.argv[3]), workers=workers, log=folder + "/log.csv")
"""


def pump(speed: float, gap: float, blades: int, alloy: str) -> dict[str, Any]:
    return {"flow": speed * blades - gap, "price": speed**2 + blades, "noise": speed, "note": alloy}


def simulation(function: Any = pump) -> sf.Simulation:
    return sf.Simulation(function, VARIABLES, ["price"], ["flow"], {"noise": (None, 2.5)})


def seconds_of(*arguments: Any, **settings: Any) -> float:
    started = time.perf_counter()
    sf.minimize(*arguments, progress=False, **settings)
    return time.perf_counter() - started


def overhead(folder: Path, arguments: argparse.Namespace) -> None:
    """Wall time with a function that costs nothing; the least of three runs."""
    budget = arguments.evaluations
    for name in arguments.algorithms:
        logs = (folder / f"{name}-{seed}.csv" for seed in range(3))
        least = min(seconds_of(simulation(), name, evaluations=budget, log=log) for log in logs)
        print(f"{name}: {least / budget * 1e6:.0f} µs an evaluation")


def resume(folder: Path, arguments: argparse.Namespace) -> None:
    """Until one further population is evaluated."""
    for rows in arguments.rows:
        log, saved = folder / "long.csv", folder / f"saved-{rows}.csv"
        sf.minimize(simulation(), seed=1, evaluations=rows, log=log, progress=False)
        pd.read_csv(log).to_csv(saved, sep=";", decimal=",", index=False)
        plain, other = (
            seconds_of(simulation(), evaluations=rows + 100, log=p) for p in (log, saved)
        )
        print(f"{rows:,} rows: {plain:.2f} s; with semicolons and decimal commas {other:.2f} s")


def sleeping(**point: Any) -> dict[str, Any]:
    started = time.time()
    time.sleep(0.02 * 10 ** random.random())
    return pump(**point) | {"started": started, "ended": time.time()}


def busy(folder: Path, arguments: argparse.Namespace) -> None:
    """The workers' load on evaluations of 20 to 200 ms, from the first start to the last end."""
    workers = arguments.workers
    settings = {"evaluations": arguments.busy_evaluations, "workers": workers}
    for name, size in BUSY_CASES:
        if name not in arguments.algorithms:
            continue

        log = folder / f"busy-{name}-{size}.csv"
        seconds_of(simulation(sleeping), name, pop_size=size, log=log, **settings)
        rows = pd.read_csv(log)
        elapsed = rows.ended.max() - rows.started.min()
        share = (rows.ended - rows.started).sum() / (workers * elapsed)
        print(f"{name}, {size} members: {share:.0%} busy")


def choice(folder: Path, arguments: argparse.Namespace) -> None:
    """One of seven options is best. A run's median IGD+, by that option's place in the list."""
    costs = [0.0, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]
    t = np.linspace(0, 1, 200)
    front = np.column_stack([t, 1 - t])

    def function(x: float, y: float, cost: float) -> dict[str, float]:
        return {"a": x + cost, "b": 1 - x + cost + (y - 0.6) ** 2}

    print("| Algorithm | First | Middle | Last | Kruskal-Wallis p |\n|---|---|---|---|---|")
    seeds = itertools.count(1)
    for name in arguments.algorithms:
        samples = []
        for place in (0, 3, 6):
            options = sf.Choice(np.roll(costs, place).tolist())
            variables = {"x": sf.Real(0, 1), "y": sf.Real(0, 1), "cost": options}
            problem = sf.Simulation(function, variables, ["a", "b"])
            settings: dict[str, Any] = {"evaluations": 200, "pop_size": 20, "progress": False}
            own_seeds = itertools.islice(seeds, arguments.seeds)
            runs = (sf.minimize(problem, name, seed=seed, **settings) for seed in own_seeds)
            samples.append([sf.indicators.igd_plus(run.F, front) for run in runs])
        medians = " | ".join(f"{np.median(sample):.4f}" for sample in samples)
        print(f"| `{name}` | {medians} | {stats.kruskal(*samples).pvalue:.2f} |")


def kills(folder: Path, arguments: argparse.Namespace) -> None:
    """SIGKILL at a random moment of the evaluations, again and again on one log."""
    for workers in (1, 4):
        (here := folder / f"kills-{workers}").mkdir()
        command, finished = (
            [sys.executable, "-c", _VICTIM, str(here), str(workers)],
            here / "finished",
        )
        finished.touch()
        survivors = 0
        for _ in range(arguments.kills):
            size, run = finished.stat().st_size, subprocess.Popen([*command, "1000000"])
            while finished.stat().st_size == size:
                time.sleep(0.005)
            time.sleep(random.uniform(0, 0.4))
            children = psutil.Process(run.pid).children(recursive=True)
            os.kill(run.pid, signal.SIGKILL)
            run.wait()
            survivors += _alive_after_a_second(children)
        subprocess.run([*command, "100"], check=True)  # it only tidies up
        paid = finished.read_text().splitlines()
        logged = {
            ",".join(line.split(",")[:2]) for line in (here / "log.csv").read_text().splitlines()
        }
        lost, twice = len(set(paid) - logged), len(paid) - len(set(paid))
        print(
            f"{workers} workers, {arguments.kills} kills, {len(paid):,} evaluations: "
            f"{lost} lost, {twice} paid twice, {survivors} processes left"
        )


def _alive_after_a_second(processes: list[psutil.Process]) -> int:
    def is_alive(process: psutil.Process) -> bool:
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    end = time.monotonic() + 1
    while any(map(is_alive, processes)) and time.monotonic() < end:
        time.sleep(0.01)
    return sum(map(is_alive, processes))


PARTS = {part.__name__: part for part in (overhead, resume, busy, choice, kills)}


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help="by default, all")
    parser.add_argument(
        "--algorithms",
        nargs="+",
        default=list(ALGORITHMS),
        help="overhead, busy, choice: only these",
    )
    parser.add_argument("--evaluations", type=int, default=5000, help="overhead: a run's budget")
    parser.add_argument(
        "--rows",
        type=int,
        nargs="+",
        default=[25_000, 50_000, 100_000],
        help="resume: the lengths of the log, in rising order",
    )
    parser.add_argument("--busy-evaluations", type=int, default=1200, help="busy: a run's budget")
    parser.add_argument("--workers", type=int, default=8, help="busy: the number of processes")
    parser.add_argument("--seeds", type=int, default=60, help="choice: the runs for each cell")
    parser.add_argument("--kills", type=int, default=50, help="kills: how many for each log")
    return parser


def main() -> None:
    parser = argument_parser()
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.parts if name not in PARTS]:
        parser.error(f"there is no part {unknown[0]!r}; choose from {', '.join(PARTS)}")

    for name in arguments.parts or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            PARTS[name](Path(scratch), arguments)


if __name__ == "__main__":
    main()
