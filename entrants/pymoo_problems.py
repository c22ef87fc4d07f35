"""pymoo's problems that config/outside.yaml uses. A study pools their runs for a reference."""

from functools import partial
from typing import Any

from pymoo.problems import get_problem


def _without_front(name: str, **shape: int) -> Any:
    problem = get_problem(name, **shape)
    problem.pareto_front = lambda: None  # pymoo would sample it at random, or download it
    return problem


kursawe, osy, ctp2 = (partial(_without_front, name) for name in ("kursawe", "osy", "ctp2"))
dtlz5 = partial(_without_front, "dtlz5", n_var=12, n_obj=3)

# Huband, Hingston, Barone and While (2006). Few variables, since TPE's cost grows with them.
wfg1, wfg3, wfg5, wfg7, wfg9 = (
    partial(_without_front, f"wfg{number}", n_var=6, n_obj=2, k=4) for number in (1, 3, 5, 7, 9)
)
wfg2, wfg4, wfg6, wfg8 = (
    partial(_without_front, f"wfg{number}", n_var=6, n_obj=3, k=4) for number in (2, 4, 6, 8)
)
