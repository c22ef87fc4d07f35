"""Bounds on the published values whose formula and set size are known."""

from functools import cache

from swarmfront.experiment.cell import Cell
from swarmfront.problems import get_problem
from swarmfront.replication.bounds import best_hypervolume, least_root_igd
from swarmfront.replication.evidence import Study
from swarmfront.replication.papers import papers
from swarmfront.replication.published import Printed

DENSE = 100_000  # points of the front; the bound's slack falls with their distance


def bound(
    study: Study, printed: Printed, cell: Cell | None, multiple: int = 1
) -> tuple[float, int] | None:
    """The best value of a set of the cell's size (times `multiple`), and that size."""
    form = papers()[printed.paper].forms[printed.indicator]
    if (
        not cell
        or cell.n_obj != 2
        or not printed.comparable
        or printed.statistic in ("std", "variance")
    ):
        return None
    n = multiple * (cell.settings.get("archive_size") or cell.settings["pop_size"])
    if form == "igd_root":
        return _least_igd(study, printed.cell_key, n), n
    volume = _best_volume(printed.problem, n) if form == "hv" else None
    return (volume, n) if volume else None


@cache
def _least_igd(study: Study, cell_key: tuple, n: int) -> float:
    return least_root_igd(study.reference_of(study.cells[cell_key]), n)


@cache
def _best_volume(problem: str, n: int) -> float | None:
    front = get_problem(problem).pareto_front(DENSE)
    # Below zero, PlatEMO's scaling depends on the set itself, and a worse set can score more.
    return None if front is None or front.min() < 0 else best_hypervolume(front, n)
