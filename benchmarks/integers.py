"""Quality on problems with whole numbers, beside pymoo: `./run python benchmarks/integers.py`.

Both are NSGA-II with 50 members and 3,000 evaluations. pymoo runs its two documented ways: rounding
after SBX and mutation at η = 3, and its operators for mixed variables. A cell is the median IGD+.
"""

import argparse
from collections.abc import Callable
from statistics import median

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core import mixed
from pymoo.core.problem import ElementwiseProblem
from pymoo.core.repair import Repair
from pymoo.core.variable import Integer, Real
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.optimize import minimize

import swarmfront as sf

REAL, WHOLE = 5, 10
CASES = {"0 or 1": 1, "0 to 5": 5, "0 to 50": 50}


def objectives(top: int) -> Callable[[np.ndarray], tuple[float, float]]:
    """ZDT1's front, reached where each variable but the first has its own value."""
    best = np.r_[np.linspace(0.3, 0.7, REAL - 1), (np.arange(WHOLE) * 7 + 1) % (top + 1)]
    ranges = np.r_[np.ones(REAL - 1), np.full(WHOLE, top)]

    def function(x: np.ndarray) -> tuple[float, float]:
        g = 1 + 9 * np.mean(np.abs(x[1:] - best) / ranges)
        return x[0], g * (1 - np.sqrt(x[0] / g))

    return function


class ForPymoo(ElementwiseProblem):
    def __init__(self, top: int, **shape: object) -> None:
        super().__init__(n_obj=2, **shape)
        self.function = objectives(top)

    def _evaluate(self, x: np.ndarray | dict, out: dict) -> None:
        values = [x[f"x{j}"] for j in range(REAL + WHOLE)] if isinstance(x, dict) else x
        out["F"] = list(self.function(np.array(values, dtype=float)))


class Rounding(Repair):
    def _do(self, problem: object, X: np.ndarray, **others: object) -> np.ndarray:
        return np.hstack([X[:, :REAL], X[:, REAL:].round()])


def fronts(top: int, seed: int, pop_size: int, evaluations: int) -> list[np.ndarray]:
    xl, xu = np.zeros(REAL + WHOLE), np.r_[np.ones(REAL), np.full(WHOLE, top)]
    problem = sf.Problem(objectives(top), xl, xu, integers=range(REAL, REAL + WHOLE))
    ours = sf.minimize(problem, seed=seed, pop_size=pop_size, evaluations=evaluations)
    kinds = [Real(bounds=(0, 1))] * REAL + [Integer(bounds=(0, top))] * WHOLE
    copies = mixed.MixedVariableDuplicateElimination()
    theirs = [
        (
            ForPymoo(top, n_var=len(xl), xl=xl, xu=xu),
            NSGA2(pop_size, crossover=SBX(eta=3), mutation=PM(eta=3), repair=Rounding()),
        ),
        (
            ForPymoo(top, vars={f"x{j}": kind for j, kind in enumerate(kinds)}),
            NSGA2(
                pop_size,
                sampling=mixed.MixedVariableSampling(),
                mating=mixed.MixedVariableMating(eliminate_duplicates=copies),
                eliminate_duplicates=copies,
            ),
        ),
    ]
    return [ours.F, *(minimize(*pair, ("n_eval", evaluations), seed=seed).F for pair in theirs)]


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pop-size", type=int, default=50, help="the population size")
    parser.add_argument("--evaluations", type=int, default=3000, help="the budget of a run")
    parser.add_argument("--seeds", type=int, default=11, help="the number of runs for each cell")
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    seeds = range(1, arguments.seeds + 1)
    reference = sf.get_problem("zdt1").pareto_front()

    print("| Whole numbers | swarmfront | pymoo, rounding | pymoo, mixed |\n|---|---|---|---|")
    for label, top in CASES.items():
        by_seed = [fronts(top, seed, arguments.pop_size, arguments.evaluations) for seed in seeds]
        by_library = zip(*by_seed)
        scores = (median(sf.indicators.igd_plus(F, reference) for F in runs) for runs in by_library)
        print(f"| {label} | {' | '.join(f'{score:.3g}' for score in scores)} |", flush=True)


if __name__ == "__main__":
    main()
