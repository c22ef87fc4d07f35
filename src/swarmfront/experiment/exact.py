"""A front that is too dear to compute while scoring, computed once for a study."""

from pathlib import Path
from typing import Any

from swarmfront.experiment.cell import Cell
from swarmfront.support.files import write_arrays

FRONTS = "swarmfront fronts", 1  # kind and format version


def save_exact_front(path: Path, cell: Cell) -> None:
    problem: Any = cell.build_problem()
    X, F, bound = problem.exact_front(cell.reference_points)
    write_arrays(path, *FRONTS, {"bound": bound}, {"X": X, "F": F})
