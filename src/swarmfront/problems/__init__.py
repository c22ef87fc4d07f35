"""Built-in problems by name."""

from importlib import import_module
from typing import Any

from swarmfront.problems.base import Problem
from swarmfront.problems.benchmark import BENCHMARKS
from swarmfront.support.checks import one_of

# Each name's module, which loads on first use and has a function `build`.
DESIGNS = tuple(f"re{n}" for n in (*range(21, 26), *range(31, 38), 41, 42, 61))
CONSTRAINED_DESIGNS = tuple(f"cre{n}" for n in (*range(21, 26), 31, 32, 51))
BIOBJ = tuple(f"biobj{n}" for n in range(1, 56))
PROBLEMS = {
    **dict.fromkeys(BENCHMARKS, f"{__name__}.benchmark"),
    "microgrid": f"{__name__}.microgrid",
    **dict.fromkeys(DESIGNS + CONSTRAINED_DESIGNS, f"{__name__}.designs"),
    **dict.fromkeys(BIOBJ, f"{__name__}.biobj"),
}


def get_problem(
    name: str,
    *,
    n_obj: int | None = None,
    n_var: int | None = None,
    transform: str | None = None,
    **assumptions: Any,
) -> Problem:
    """A built-in problem. Only benchmarks take a `transform`; `assumptions` are a problem's own."""
    name = one_of("problem", name.lower() if isinstance(name, str) else name, PROBLEMS)
    return import_module(PROBLEMS[name]).build(name, n_obj, n_var, transform, **assumptions)
