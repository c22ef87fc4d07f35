"""The papers' set-up tables, from the config and the problems."""

import numpy as np
import pandas as pd

from swarmfront.algorithms.shared.directed import Directed
from swarmfront.algorithms.shared.genetic import Genetic
from swarmfront.engine.registry import display
from swarmfront.operators.directions import layered, layers_within
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.wording import problem_name
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.formulas import FORMULAS
from swarmfront.report.tables.mathematics import typeset
from swarmfront.report.tables.table import Table


def problems(evidence: Evidence, item: Item, problems: list[str] | None = None) -> Table:
    study = evidence[item.study]
    built: dict[str, list] = {}
    for instance in study.instances(problems):
        cell = next(cell for key, cell in study.cells.items() if key[:2] == instance)
        built.setdefault(instance[0], []).append(cell.build_problem())
    rows = []
    for name, sizes in built.items():
        bounds = dict.fromkeys(
            f"[{low:g}, {high:g}]" for low, high in zip(sizes[0].xl, sizes[0].xu)
        )
        shape, *formulas = FORMULAS.get(name, [""])
        counts = (", ".join(str(getattr(p, size)) for p in sizes) for size in ("n_obj", "n_var"))
        rows.append([problem_name(name), *counts, ", then ".join(bounds), shape, typeset(formulas)])
    note = "Sums, products and means run over the variables that their subscripts list."
    return Table(
        ["problem", "objectives M", "variables", "bounds", "front", "definition"], rows, note=note
    )


def variation(evidence: Evidence, item: Item) -> Table:
    cells = {cell.algorithm: cell for cell in evidence[item.study].cells.values()}
    names = "crossover_probability", "mutation_rate", "crossover_eta", "mutation_eta"
    rows = []
    for name, cell in cells.items():
        if issubclass(algorithm := cell.build_algorithm(), Genetic):
            values = (cell.settings.get(option, getattr(algorithm, option)) for option in names)
            rows.append(
                [display(name), *("1/n" if value is None else f"{value:g}" for value in values)]
            )
    return Table(
        [
            "algorithm",
            "crossover probability",
            "mutation rate",
            "crossover index",
            "mutation index",
        ],
        rows,
    )


def directions(evidence: Evidence, item: Item) -> Table:
    rows: dict[int, dict] = {}
    for cell in evidence[item.study].cells.values():
        if issubclass(algorithm := cell.build_algorithm(), Directed):
            layers = layers_within(cell.n_obj, cell.settings["pop_size"])
            lattice = {"divisions": " and ".join(map(str, filter(None, layers)))}
            lattice |= {"directions": str(len(layered(cell.n_obj, *layers)))}
            row = rows.setdefault(cell.n_obj, {"objectives": cell.n_obj, **lattice})
            row[f"{display(cell.algorithm)} members"] = algorithm().size(
                cell.settings["pop_size"], cell.n_obj
            )
    return Table.of(pd.DataFrame(rows.values()))


def budgets(evidence: Evidence, item: Item) -> Table:
    study, rows = evidence[item.study], []
    for instance in study.instances():
        cells = [cell for key, cell in study.cells.items() if key[:2] == instance]
        iterations = ", ".join(map(str, np.unique([cell.generations for cell in cells])))
        size = cells[0].settings["pop_size"]
        sizes = cells[0].build_problem().n_var, size, cells[0].settings.get("archive_size", size)
        rows.append([study.label(instance), iterations, *map(str, sizes)])
    return Table(["problem", "iterations", "variables", "population", "archive"], rows)
