"""Bounds on the published values whose formula and set size are known."""

from functools import cache

import pandas as pd

from swarmfront._names import problem_name
from swarmfront.experiment.bounds import best_hypervolume, least_root_igd
from swarmfront.problems import get_problem
from swarmfront.report.catalogue import Item, papers
from swarmfront.report.evidence import Evidence, Study, published_means
from swarmfront.report.published import INDICATOR_NAMES, Printed
from swarmfront.report.table import Table

DENSE = 100_000  # points of the front; the bound's slack falls with their distance


def bound(study: Study, printed: Printed, multiple: int = 1) -> tuple[float, int] | None:
    """The best value of a set of the study's size (times `multiple`), and that size."""
    form = papers()[printed.paper].forms[printed.indicator]
    cell = study.cells.get((*printed.instance, *study.entrant(printed.algorithm, printed.variant)))
    if (
        not cell
        or cell.n_obj != 2
        or not printed.comparable
        or printed.statistic in ("std", "variance")
    ):
        return None
    n = multiple * cell.settings["pop_size"]
    if form == "igd_root":
        return _least_igd(study, printed.problem, n), n
    volume = _best_volume(printed.problem, n) if form == "hv" else None
    return (volume, n) if volume else None


@cache
def _least_igd(study: Study, problem: str, n: int) -> float:
    return least_root_igd(study.reference((problem, 2)), n)


@cache
def _best_volume(problem: str, n: int) -> float | None:
    front = get_problem(problem).pareto_front(DENSE)
    # Below zero, PlatEMO's scaling depends on the set itself, and a worse set can score more.
    return None if front is None or front.min() < 0 else best_hypervolume(front, n)


def table(evidence: Evidence, item: Item) -> Table:
    study, records = evidence["tern"], []
    for printed in published_means("tern"):
        limits = bound(study, printed), bound(study, printed, 2)
        if printed.algorithm == papers()["tern"].proposed and limits[0] and limits[1]:
            bounds = {f"bound for {n} points": f"{value:.5g}" for value, n in filter(None, limits)}
            records.append(
                {
                    "problem": printed.problem,
                    "indicator": printed.indicator,
                    "published": printed.value,
                    **bounds,
                }
            )
    note = (
        "IGD's bound rests on the inferred reference set. ZDT3's hypervolume has none under "
        "PlatEMO's scaling."
    )
    table = Table.of(pd.DataFrame(records), note)
    table.rows = [[problem_name(p), INDICATOR_NAMES[i], *rest] for p, i, *rest in table.rows]
    return table
