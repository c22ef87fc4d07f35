"""What `auto` itself costs for an evaluation: `./run python benchmarks/auto.py`.

The CPU time of a whole run on a compiled problem, with the engine's share, and the median of three.
"""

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


def milliseconds(problem: sf.Problem, budget: int) -> float:
    runs = (sf.minimize(problem, "auto", seed=seed, evaluations=budget) for seed in (1, 2, 3))
    return statistics.median(1000 * run.cpu_time / budget for run in runs)


if __name__ == "__main__":
    print(f"| ms an evaluation, with a budget of | {' | '.join(f'{n:,}' for n in BUDGETS)} |")
    print("|---" * (len(BUDGETS) + 1) + "|")
    for name, problem in PROBLEMS.items():
        print(f"| {name} | {' | '.join(f'{milliseconds(problem, n):.2f}' for n in BUDGETS)} |")
