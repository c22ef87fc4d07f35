"""The fronts that a study's runs were scored against. docs/outputs.md describes their file."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.layout import problem_folder
from swarmfront.experiment.store import REMEDY
from swarmfront.support.checks import one_of
from swarmfront.support.files import read_arrays, write_arrays
from swarmfront.support.jit import Floats

KIND = "swarmfront fronts"
FORMAT_VERSION = 2


class Reference(NamedTuple):
    """A front in the user's sign, and the cells that were scored against it."""

    front: Floats
    cells: list[Cell]


def write_references(path: Path, references: Sequence[Reference]) -> None:
    arrays = {}
    scored_by: dict[str, dict[str, list[tuple[str, str]]]] = {}

    for front, cells in references:
        problem = problem_folder(cells[0].problem, cells[0].n_obj)
        name = f"{problem}.points={cells[0].reference_points}"
        arrays[name] = front

        methods = scored_by.setdefault(problem, {}).setdefault(name, [])
        methods += [(cell.algorithm, cell.variant) for cell in cells]

    write_arrays(path, KIND, FORMAT_VERSION, {"problems": scored_by}, arrays)


def read_reference(
    path: Path, problem: str, n_obj: int, algorithm: str | None = None, variant: str | None = None
) -> Floats:
    """Return the front of the runs that match. If they have several fronts, that is an error."""
    meta, arrays = read_arrays(path, KIND, FORMAT_VERSION, REMEDY)
    folder = problem_folder(problem, n_obj)

    if "problems" not in meta:  # Version 1 has one front for each problem, named _PROBLEM.
        fronts = {name.removeprefix("_"): front for name, front in arrays.items()}
        return fronts[one_of("problem", folder, fronts)]

    scored_by = meta["problems"][one_of("problem", folder, meta["problems"])]
    uses = [_Use(name, *method) for name, methods in scored_by.items() for method in methods]
    if algorithm is not None:
        one_of("algorithm", algorithm, {use.algorithm for use in uses})
        uses = [use for use in uses if use.algorithm == algorithm]
    if variant is not None:
        one_of("variant", variant, {use.variant for use in uses})
        uses = [use for use in uses if use.variant == variant]

    examples = {use.array: use for use in uses}
    first, *others = (arrays[name] for name in examples)
    if not all(np.array_equal(first, other) for other in others):
        choices = "; ".join(
            f"{len(arrays[name]):,} points for algorithm={use.algorithm!r}, variant={use.variant!r}"
            for name, use in examples.items()
        )
        raise ValueError(
            f"the runs on {problem} were scored against {len(examples)} fronts, so name an "
            f"algorithm and a variant: {choices}"
        )
    return first


class _Use(NamedTuple):
    array: str
    algorithm: str
    variant: str
