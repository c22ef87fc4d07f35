"""Which formula and which reference set each paper's numbers fit, by its rivals' columns alone."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from swarmfront.indicators import igd
from swarmfront.indicators.definitions import STANDARD_NAMES, indicator_named
from swarmfront.operators.directions import directions, unit
from swarmfront.problems import get_problem
from swarmfront.replication.evidence import Evidence, Method, published_means
from swarmfront.replication.papers import papers
from swarmfront.replication.published import Printed, published
from swarmfront.replication.summaries import factor, mean_of

SIZES = (500, 1000, 2000, 5000, 10_000, 20_000, 40_000)
COLLAPSED = "tern", "zdt2", "mogwo", "igd", "worst"
SPHERES = ("dtlz2", "dtlz3", "dtlz4")


def _rivals(paper: str, indicator: str) -> list[Printed]:
    rows = published_means(paper)
    return [r for r in rows if r.algorithm != papers()[paper].proposed and r.indicator == indicator]


def _misfit(
    evidence: Evidence, rows: list[Printed], mean: Callable[[Printed, Method], float]
) -> float:
    """The median factor over the rivals' cells, each rival under its best-fitting reading."""
    factors: list[float] = []
    for algorithm in dict.fromkeys(row.algorithm for row in rows):
        own = [row for row in rows if row.algorithm == algorithm and int(row.n_obj) <= 3]
        methods = evidence.readings_of(rows[0].paper, algorithm)
        fits = ([factor(mean(row, method), row.number) for row in own] for method in methods)
        factors += min(fits, key=lambda fit: float(np.median(fit)), default=[])
    return float(np.median(factors))


def form_fits(evidence: Evidence) -> pd.DataFrame:
    study, records = evidence["readings"], []
    for paper in papers().values():
        for indicator, used in paper.forms.items():
            symbol = indicator_named(used).symbol
            candidates = [name for name in STANDARD_NAMES if indicator_named(name).symbol == symbol]
            if len(candidates) < 2:
                continue
            for form in candidates:

                def mean(row: Printed, method: Method, form: str = form) -> float:
                    return mean_of(study.values(row.instance, method, form))

                misfit = _misfit(evidence, _rivals(paper.key, indicator), mean)
                records.append((paper.key, indicator, form, misfit, form == used))
    return pd.DataFrame(records, columns=["paper", "indicator", "form", "factor", "used"])


def size_fits(evidence: Evidence) -> pd.DataFrame:
    study = evidence["readings"]
    tern = {
        key: study.runs(cell)
        for key, cell in study.cells.items()
        if key[3].startswith("tern") and key[2] != "mostoa"
    }
    fits: dict[tuple[str, int], list[float]] = {("tern", 2): []}
    for size in SIZES:
        fronts = {problem: get_problem(problem).pareto_front(size) for problem, *_ in tern}

        def mean(row: Printed, method: Method, fronts: dict = fronts) -> float:
            runs = tern.get((*row.instance, *method), [])
            return mean_of(np.array([igd(run.F, fronts[row.problem], "root") for run in runs]))

        fits["tern", 2].append(_misfit(evidence, _rivals("tern", "igd"), mean))
    worst = [
        r.number
        for r in published()
        if (r.paper, r.problem, r.algorithm, r.indicator, r.meant) == COLLAPSED
    ]
    points = (
        igd([(0, 1)], np.asarray(get_problem("zdt2").pareto_front(size)), "root") for size in SIZES
    )
    fits["tern, collapsed run", 2] = [factor(value, worst[0]) for value in points]
    members = {
        cell.n_obj: cell.settings["pop_size"]
        for cell in study.cells.values()
        if cell.variant.startswith("mashoa")
    }
    for n_obj, count in members.items():
        printed = [
            row.number
            for row in _rivals("mashoa", "igd")
            if row.problem in SPHERES and int(row.n_obj) == n_obj
        ]
        ideal = unit(directions(n_obj, count))
        floors = (igd(ideal, unit(directions(n_obj, size)), "root") for size in SIZES)
        fits["mashoa", n_obj] = [factor(floor, min(printed, default=np.nan)) for floor in floors]
    in_use = {
        (key[3].split(" ")[0], key[1]): cell.reference_points for key, cell in study.cells.items()
    }
    in_use["tern, collapsed run", 2] = in_use["tern", 2]
    records = [
        (*key, size, fit, size == in_use[key])
        for key, row in fits.items()
        for size, fit in zip(SIZES, row)
    ]
    return pd.DataFrame(records, columns=["paper", "n_obj", "points", "factor", "used"])
