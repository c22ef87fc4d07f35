"""Time and peak memory at ten times each size: `./run python benchmarks/growth.py`.

Each case runs in a fresh process, with its kernels loaded first. Needs Linux or macOS.
"""

import argparse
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


def report_case(words: list[str]) -> None:
    """Measure one case in this process, and print its CPU seconds and peak megabytes."""
    first, *sizes = words
    seconds = batch(first, *map(int, sizes)) if sizes else scoring(int(first))

    units_per_megabyte = 1e6 if sys.platform == "darwin" else 1e3
    print(seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / units_per_megabyte)


def measured(repeats: int, *case: object) -> str:
    command = [sys.executable, __file__, *map(str, case)]
    outputs = [subprocess.check_output(command, text=True).split() for _ in range(repeats)]
    seconds, megabytes = (min(map(float, column)) for column in zip(*outputs))
    return f"{seconds:.2f} s, {megabytes:.0f} MB"


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "case",
        nargs="*",
        help="measure one case: POINTS, or ALGORITHM MEMBERS VARIABLES SEEDS GENERATIONS",
    )
    parser.add_argument("--algorithms", nargs="+", default=ALGORITHMS, help="one for each column")
    parser.add_argument(
        "--grow", nargs="*", choices=BASE, default=list(BASE), help="the sizes to multiply by ten"
    )
    parser.add_argument(
        "--points", type=int, nargs="+", default=[1000, 10_000], help="the sizes of scored sets"
    )
    parser.add_argument("--repeats", type=int, default=3, help="the processes for each case")
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    if arguments.case:
        report_case(arguments.case)
        return

    algorithms = arguments.algorithms
    print(f"| Ten times the | {' | '.join(f'`{name}`' for name in algorithms)} |")
    print("|---" * (len(algorithms) + 1) + "|")
    for grown in ("(nothing)", *arguments.grow):
        sizes = [size * (10 if name == grown else 1) for name, size in BASE.items()]
        cells = [measured(arguments.repeats, name, *sizes) for name in algorithms]
        print(f"| {grown} | {' | '.join(cells)} |", flush=True)

    costs = [
        f"{points:,} points against {points:,}: {measured(arguments.repeats, points)}"
        for points in arguments.points
    ]
    print(f"\nEvery indicator, {'; '.join(costs)}.")


if __name__ == "__main__":
    main()
