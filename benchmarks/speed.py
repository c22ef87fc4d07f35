"""Time swarmfront beside pygmo, pymoors and pymoo: `./run python benchmarks/speed.py`.

One process and one thread. The libraries take turns, seed after seed. A time is the least of the
rounds, which is the one that other work on the machine disturbed least; an IGD is their median.
"""

import argparse
import os
import time
from collections import defaultdict
from collections.abc import Callable
from statistics import median

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS"):
    os.environ[variable] = "1"

import numpy as np  # noqa: E402
import peers  # noqa: E402
from peers import Case  # noqa: E402

import swarmfront as sf  # noqa: E402

AGAINST_PEERS = [
    Case("nsga2", "zdt1", 2, 100, 250),
    Case("nsga2", "dtlz2", 3, 100, 250),
    Case("nsga3", "dtlz2", 3, 92, 250),
    Case("nsga3", "dtlz2", 10, 276, 100),
    Case("nsga3", "dtlz2", 15, 136, 100),
    Case("moead", "zdt1", 2, 100, 250),
    Case("moead", "dtlz2", 10, 220, 100),
    Case("mopso", "zdt1", 2, 100, 250),
    Case("nsga2", peers.PYTHON, 2, 100, 250),
    Case("moead", peers.PYTHON, 2, 100, 250),
]
AGAINST_OURS = [
    *((Case(a, "zdt1", 2, 100, 250), "nsga2") for a in ("squirrel", "mostoa", "sparrow", "momsa")),
    (Case("mashoa", "dtlz2", 3, 92, 250), "nsga3"),
    (Case("mashoa", "dtlz2", 10, 276, 100), "nsga3"),
]
Method = tuple[Callable[[Case, int], peers.Outcome | None], Case, int]


def race(methods: dict[str, Method]) -> dict[str, tuple[float, float]]:
    """Each method's microseconds a generation, and its IGD."""
    times, distances = defaultdict(list), defaultdict(list)
    for seed in range(1, 1 + max(rounds for _, _, rounds in methods.values())):
        for name, (run, case, rounds) in methods.items():
            if seed <= rounds and (outcome := run(case, seed)):
                times[name].append(outcome[0] / case.generations * 1e6)
                distances[name].append(sf.indicators.igd(outcome[1], case.front()))
    return {name: (min(times[name]), median(distances[name])) for name in times}


def row(case: Case, cells: list[tuple[float, float] | None], ratio: float) -> None:
    shown = [f"{cell[0]:,.0f} ({cell[1]:.3g})" if cell else "–" for cell in cells]
    problem = "a Python function" if case.problem == peers.PYTHON else case.problem.upper()
    label = f"`{case.algorithm}`, {problem}, {case.n_obj} objectives, {case.members}"
    print(f"| {label} | {' | '.join(shown)} | {ratio:.1f} × |", flush=True)


def sleeping(x: np.ndarray) -> tuple[float, float]:
    time.sleep(0.02)
    return x[0], 1 - x[0] + x[1]


def workers(generations: int) -> None:
    """Wall time, with the workers' start."""
    sf.minimize("zdt1", generations=2)
    seconds = []
    for count in (1, 8):
        started = time.perf_counter()
        sf.minimize(sf.Problem(sleeping, [0, 0], [1, 1]), generations=generations, workers=count)
        seconds.append(time.perf_counter() - started)
    one, eight = seconds
    times = f"{one:.1f} s; on 8 workers {eight:.1f} s, {one / eight:.1f} ×"
    print(f"{100 * generations:,} evaluations of 20 ms: {times}")


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=33, help="the number of seeds")
    parser.add_argument("--pymoo-rounds", type=int, default=1, help="it takes minutes a round")
    parser.add_argument(
        "--worker-generations", type=int, default=25, help="the length of the run on 8 workers"
    )
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    libraries = ("swarmfront", "pygmo", "pymoors", "pymoo")
    rounds = dict.fromkeys(libraries, arguments.rounds) | {"pymoo": arguments.pymoo_rounds}
    print(f"| Case, members | {' | '.join(libraries)} | Fastest peer / ours |\n{'|---' * 6}|")
    for case in AGAINST_PEERS:
        found = race({name: (getattr(peers, name), case, rounds[name]) for name in libraries})
        fastest = min(spent for name, (spent, _) in found.items() if name != "swarmfront")
        row(case, [found.get(name) for name in libraries], fastest / found["swarmfront"][0])
    print(f"\n| Case, members | Proposed | Our NSGA-II or NSGA-III | Ratio |\n{'|---' * 4}|")
    for case, baseline in AGAINST_OURS:
        pair = case, case._replace(algorithm=baseline)
        found = race({c.algorithm: (peers.swarmfront, c, arguments.rounds) for c in pair})
        row(case, list(found.values()), found[case.algorithm][0] / found[baseline][0])
    workers(arguments.worker_generations)


if __name__ == "__main__":
    main()
