"""What `auto` itself costs for an evaluation: `./run python benchmarks/auto.py`.

The CPU time of a whole run on a compiled problem, with the engine's share, and the median of three.
"""

import argparse
import statistics

import swarmfront as sf

BUDGETS = 200, 1000, 1001, 10_000
PROBLEMS = {
    "4 variables, 2 objectives": sf.get_problem("re21"),
    "20 variables, 2 objectives": sf.get_problem("zdt1", n_var=20),
    "7 variables, 3 objectives, constraints": sf.get_problem("cre31"),
    "14 variables, 5 objectives": sf.get_problem("dtlz2", n_obj=5),
    "150 variables, 10 objectives": sf.get_problem("dtlz2", n_obj=10, n_var=150),
}


def milliseconds(problem: sf.Problem, budget: int, seeds: range) -> float:
    runs = (sf.minimize(problem, "auto", seed=seed, evaluations=budget) for seed in seeds)
    return statistics.median(1000 * run.cpu_time / budget for run in runs)


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--budgets", type=int, nargs="+", default=BUDGETS, help="in evaluations")
    parser.add_argument("--seeds", type=int, default=3, help="the number of runs for each cell")
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    budgets = arguments.budgets
    seeds = range(1, arguments.seeds + 1)

    print(f"| ms an evaluation, with a budget of | {' | '.join(f'{n:,}' for n in budgets)} |")
    print("|---" * (len(budgets) + 1) + "|")
    for name, problem in PROBLEMS.items():
        cells = [f"{milliseconds(problem, budget, seeds):.2f}" for budget in budgets]
        print(f"| {name} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
