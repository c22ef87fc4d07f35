"""Running a batch. Nothing here may import scoring or plotting: its hash decides what reruns."""

from contextlib import ExitStack, suppress

from filelock import FileLock

from swarmfront.engine.result import Result
from swarmfront.engine.running import minimize
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.identity import identities, source_of, stored_hashes
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.store import save_run
from swarmfront.problems.base import Problem
from swarmfront.support.jit import cache_folder


def run_batch(layout: Layout, cells: list[Cell]) -> None:
    """Compute the runs that are not stored."""
    warm = set()
    for cell in cells:
        stored = stored_hashes(layout, cell)
        missing = {seed: name for seed, name in identities(cell).items() if seed not in stored}
        if not missing:
            continue
        if (kind := (cell.variant, cell.algorithm, cell.problem_module)) not in warm:
            warm_up(cell)
            warm.add(kind)

        problem = cell.build_problem()
        source = source_of(cell)
        for seed, identity in missing.items():
            result = run_once(cell, seed, problem)
            names = {"problem": cell.problem, "algorithm": cell.algorithm, "variant": cell.variant}
            result.settings.update(names, problem_arguments=cell.problem_arguments)
            save_run(cell.path(layout, seed), result, source, identity)


def run_once(cell: Cell, seed: int, problem: Problem | None = None) -> Result:
    """Several runs may share one `problem`, which spares building it again."""
    problem = problem or cell.build_problem()
    return minimize(problem, cell.build_algorithm(), seed=seed, progress=False, **cell.settings)


def warm_up(cell: Cell) -> None:
    """Load the kernels outside the timed runs. The lock lets one job at a time compile."""
    if cell.own_files:  # a user's evaluations may be dear, or counted
        return
    folder, settings = cache_folder(), dict(cell.settings)
    settings.update(generations=4, evaluations=None)
    with ExitStack() as held:
        if folder:
            with suppress(OSError):  # Without the lock, as on a full disk, jobs only compile twice.
                held.enter_context(FileLock(folder / "compiling.lock"))
        minimize(cell.build_problem(), cell.algorithm, seed=0, progress=False, **settings)
