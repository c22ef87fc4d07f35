"""Benchmark problems by name."""

from typing import Any

from swarmfront._checks import one_of, unknown
from swarmfront.problems.base import Problem
from swarmfront.problems.benchmark import BENCHMARKS, Benchmark

PROBLEMS = (*BENCHMARKS, "microgrid")


def get_problem(
    name: str,
    *,
    n_obj: int | None = None,
    n_var: int | None = None,
    transform: str | None = None,
    **assumptions: Any,
) -> Problem:
    """A built-in problem. Only the microgrid takes `assumptions`; only benchmarks a `transform`."""
    name = one_of("problem", name.lower() if isinstance(name, str) else name, PROBLEMS)
    if name == "microgrid":
        from swarmfront.problems.microgrid import Microgrid

        if transform is not None or n_obj not in (None, 2) or n_var not in (None, 48):
            raise ValueError("microgrid has 2 objectives and 48 variables, and takes no transform")
        return Microgrid(**assumptions)
    if assumptions:
        raise unknown("argument", next(iter(assumptions)), ["n_obj", "n_var", "transform"])
    return Benchmark(name, n_obj, n_var, transform)
