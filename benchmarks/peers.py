"""One run of a case in each library: CPU seconds and the final objective values."""

import time
from typing import NamedTuple

import numpy as np

import swarmfront as sf
from swarmfront.operators.directions import layered

Outcome = tuple[float, np.ndarray]
LAYERS = {2: (99, 0), 3: (12, 0), 10: (3, 2), 15: (2, 1)}
PYTHON, VARIABLES = "python", 10


def cheap(x: np.ndarray) -> tuple[float, float]:
    """ZDT1 with 10 variables, as a user would write it."""
    first, *others = x.tolist()
    g = 1 + sum(others)
    return first, g * (1 - (first / g) ** 0.5)


class ForPygmo:
    fitness = staticmethod(cheap)

    def get_bounds(self) -> tuple[list[float], list[float]]:
        return [0.0] * VARIABLES, [1.0] * VARIABLES

    def get_nobj(self) -> int:
        return 2


class Case(NamedTuple):
    algorithm: str
    problem: str
    n_obj: int
    members: int
    generations: int

    def built(self) -> sf.Problem:
        if self.problem == PYTHON:
            return sf.Problem(cheap, [0] * VARIABLES, [1] * VARIABLES)
        return sf.get_problem(self.problem, n_obj=self.n_obj)

    def front(self) -> np.ndarray:
        return (sf.get_problem("zdt1") if self.problem == PYTHON else self.built()).pareto_front()

    def directions(self) -> np.ndarray:
        # pygmo's MOEA/D knows only one layer, so every library gets that.
        outer, inner = LAYERS[self.n_obj]
        return layered(self.n_obj, outer, 0 if self.algorithm == "moead" else inner)


def swarmfront(case: Case, seed: int) -> Outcome:
    budget = {"generations": case.generations, "pop_size": case.members}
    if case.algorithm == "moead" and case.problem != PYTHON:  # as the peers' is
        budget["normalize"] = False
    result = sf.minimize(case.built(), case.algorithm, seed=seed, **budget)
    return result.cpu_time, result.F


def pygmo(case: Case, seed: int) -> Outcome:
    import pygmo as pg

    n_var, steps = case.built().n_var, case.generations - 1
    problem = pg.zdt(1, n_var) if case.problem == "zdt1" else pg.dtlz(2, n_var, case.n_obj)
    problem = ForPygmo() if case.problem == PYTHON else problem
    outer, inner = LAYERS[case.n_obj]
    algorithm = {
        "nsga2": lambda: pg.nsga2(steps, cr=0.9, eta_c=20, m=1 / n_var, eta_m=20, seed=seed),
        "nsga3": lambda: pg.nsga3(
            steps, mut=1 / n_var, divisions=outer, divisions_inner=inner, seed=seed
        ),
        "moead": lambda: pg.moead(
            steps, decomposition="tchebycheff" if case.n_obj == 2 else "bi", seed=seed
        ),
        "mopso": lambda: pg.nspso(steps, seed=seed),
    }[case.algorithm]()
    started = time.process_time()
    population = pg.algorithm(algorithm).evolve(pg.population(problem, case.members, seed=seed))
    return time.process_time() - started, population.get_f()


def pymoors(case: Case, seed: int) -> Outcome | None:
    """It has neither benchmarks nor polynomial mutation: it gets our problem and a Gaussian."""
    import pymoors as rs

    if case.algorithm not in ("nsga2", "nsga3") or case.problem == PYTHON:
        return None
    problem = case.built()
    settings = {
        "sampler": rs.RandomSamplingFloat(min=0.0, max=1.0),
        "crossover": rs.SimulatedBinaryCrossover(distribution_index=20),
        "mutation": rs.GaussianMutation(gene_mutation_rate=1 / problem.n_var, sigma=0.1),
        "fitness_fn": problem.evaluate,
        "constraints_fn": rs.Constraints(lower_bound=0.0, upper_bound=1.0),
        "num_vars": problem.n_var,
        "population_size": case.members,
        "num_offsprings": case.members,
        "num_iterations": case.generations - 1,
        "mutation_rate": 1.0,
        "crossover_rate": 0.9,
        "verbose": False,
        "seed": seed,
    }
    started = time.process_time()
    if case.algorithm == "nsga2":
        algorithm = rs.Nsga2(**settings)
    else:
        algorithm = rs.Nsga3(reference_points=case.directions(), **settings)
    algorithm.run()
    return time.process_time() - started, np.asarray(algorithm.population.fitness)


def pymoo(case: Case, seed: int) -> Outcome | None:
    if case.problem == PYTHON:
        return None
    from pymoo.algorithms.moo.moead import MOEAD
    from pymoo.algorithms.moo.mopso_cd import MOPSO_CD
    from pymoo.algorithms.moo.nsga2 import NSGA2
    from pymoo.algorithms.moo.nsga3 import NSGA3
    from pymoo.optimize import minimize
    from pymoo.problems import get_problem

    sizes = {} if case.problem == "zdt1" else {"n_var": case.built().n_var, "n_obj": case.n_obj}
    algorithm = {
        "nsga2": lambda: NSGA2(pop_size=case.members),
        "nsga3": lambda: NSGA3(case.directions(), pop_size=case.members),
        "moead": lambda: MOEAD(case.directions()),
        "mopso": lambda: MOPSO_CD(pop_size=case.members, archive_size=case.members),
    }[case.algorithm]()
    problem, started = get_problem(case.problem, **sizes), time.process_time()
    result = minimize(problem, algorithm, ("n_gen", case.generations), seed=seed)
    return time.process_time() - started, result.F
