"""Time and peak memory at ten times each size: `./run python benchmarks/growth.py`.

Each case runs in a fresh process, with its kernels loaded first. Needs Linux or macOS.
"""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

BASE = {"members": 100, "variables": 30, "seeds": 5, "generations": 250}
ALGORITHMS = ("nsga2", "sparrow", "mashoa")


def batch(algorithm: str, members: int, variables: int, seeds: int, generations: int) -> float:
    """CPU seconds of a workflow batch on ZDT1, with its files."""
    from swarmfront.experiment.cell import Cell
    from swarmfront.experiment.identity import source_of
    from swarmfront.experiment.layout import Layout
    from swarmfront.experiment.runs import run_batch, warm_up

    problem, settings = (
        {"name": "zdt1", "n_var": variables},
        {"pop_size": members, "generations": generations},
    )
    cells = [Cell("growth", "zdt1", 2, algorithm, "", problem, None, settings, list(range(seeds)))]
    warm_up(cells[0])
    source_of(cells[0])  # hashed once a process, whatever the size
    with tempfile.TemporaryDirectory() as folder:
        started = time.process_time()
        run_batch(Layout(Path(folder), Path(folder)), cells)
        return time.process_time() - started


def scoring(points: int) -> float:
    import numpy as np

    from swarmfront.experiment.measures import measure

    F, reference = np.random.default_rng(0).dirichlet([1, 1, 1], (2, points))
    measure(F[:9], reference[:9])
    started = time.process_time()
    measure(F, reference)
    return time.process_time() - started


def measured(*arguments: object) -> str:
    command = [sys.executable, __file__, *map(str, arguments)]
    outputs = [subprocess.check_output(command, text=True).split() for _ in range(3)]
    seconds, megabytes = (min(map(float, column)) for column in zip(*outputs))
    return f"{seconds:.2f} s, {megabytes:.0f} MB"


def main() -> None:
    print(f"| Ten times the | {' | '.join(f'`{name}`' for name in ALGORITHMS)} |\n{'|---' * 4}|")
    for grown in ("(nothing)", *BASE):
        sizes = [size * (10 if name == grown else 1) for name, size in BASE.items()]
        print(
            f"| {grown} | {' | '.join(measured(name, *sizes) for name in ALGORITHMS)} |", flush=True
        )
    print(
        f"\nEvery indicator, 1,000 points against 1,000: {measured(1000)}; 10,000 against "
        f"10,000: {measured(10_000)}."
    )


if __name__ == "__main__":
    if not (words := sys.argv[1:]):
        main()
    else:
        seconds = batch(words[0], *map(int, words[1:])) if words[1:] else scoring(int(words[0]))
        print(
            seconds,
            resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
            / (1e6 if sys.platform == "darwin" else 1e3),
        )
