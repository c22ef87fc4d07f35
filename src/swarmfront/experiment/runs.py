"""Running a batch. Nothing here may import scoring or plotting: its hash decides what reruns."""

from contextlib import nullcontext

from filelock import FileLock

from swarmfront.engine.driver import minimize
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.store import save_run
from swarmfront.support.jit import cache_folder


def run_batch(layout: Layout, cells: list[Cell], source_hash: str) -> None:
    warm_up(cells)
    for cell in cells:
        problem, algorithm = cell.build_problem(), cell.build_algorithm()
        for seed in cell.seeds:
            result = minimize(problem, algorithm, seed=seed, progress=False, **cell.settings)
            names = {"problem": cell.problem, "algorithm": cell.algorithm, "variant": cell.variant}
            result.settings.update(names, problem_arguments=cell.problem_arguments)
            save_run(cell.path(layout, seed), result, source_hash)


def warm_up(cells: list[Cell]) -> None:
    """Load the kernels outside the timed runs. The lock lets one job at a time compile."""
    kinds = {(c.algorithm, c.variant, c.base == "microgrid"): c for c in cells}
    folder = cache_folder()
    with FileLock(folder / "compiling.lock") if folder else nullcontext():
        for cell in kinds.values():
            # A user's own evaluations may be dear, or counted.
            if not cell.algorithm_source and "source" not in cell.problem_arguments:
                settings = cell.settings | {"generations": 4, "evaluations": None}
                minimize(cell.build_problem(), cell.algorithm, seed=0, progress=False, **settings)
