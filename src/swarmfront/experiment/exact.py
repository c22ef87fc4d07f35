"""A front that is too dear to compute while scoring, computed once for a study."""

from pathlib import Path
from typing import Any

from swarmfront.experiment.cell import build_problem
from swarmfront.support.files import write_arrays

FRONTS = "swarmfront fronts", 1  # kind and format version


def save_exact_front(path: Path, arguments: dict[str, Any], n_points: int) -> None:
    problem: Any = build_problem(arguments)
    X, F, bound = problem.exact_front(n_points)
    write_arrays(path, *FRONTS, {"bound": bound}, {"X": X, "F": F})
