"""Built-in problems by name."""

from importlib import import_module
from typing import Any

from swarmfront.problems.base import Problem
from swarmfront.problems.benchmark import BENCHMARKS
from swarmfront.support.checks import one_of

# Each name's module, which loads on first use and has a function `build`.
PROBLEMS = dict.fromkeys(BENCHMARKS, f"{__name__}.benchmark") | {
    "microgrid": f"{__name__}.microgrid"
}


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
    return import_module(PROBLEMS[name]).build(name, n_obj, n_var, transform, **assumptions)
