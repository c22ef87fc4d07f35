"""The scores, runs and published values that every table and figure draws on."""

from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from swarmfront.engine.result import Result
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import Config
from swarmfront.experiment.exact import FRONTS
from swarmfront.experiment.identity import planned_runs
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.loading import Results
from swarmfront.experiment.plan import cells_of, outside_families
from swarmfront.experiment.record import Record, Standing, committed_record
from swarmfront.experiment.statistics import loss
from swarmfront.experiment.store import REMEDY
from swarmfront.indicators.definitions import indicator_named
from swarmfront.replication.papers import papers
from swarmfront.replication.published import Printed, published
from swarmfront.replication.wording import problem_name
from swarmfront.support.files import read_arrays
from swarmfront.support.jit import Floats

Instance = tuple[str, int]  # a problem and its number of objectives
Method = tuple[str, str]  # an algorithm and its variant
NO_RUNS = np.empty(0)
DEFAULT_READING = "default"


class Sample(NamedTuple):
    """Our runs behind one published value."""

    values: Floats
    form: str
    collapsed: int  # runs that ended on a single point

    @property
    def defined(self) -> Floats:
        return self.values[~np.isnan(self.values)]


class Study:
    def __init__(
        self, layout: Layout, config: Config, name: str, cells: list[Cell] | None = None
    ) -> None:
        """`cells` are those outside any family, if there are such: the families have own tables."""
        self.layout, self.config, self.name = layout, config, name
        self.every_cell = cells or cells_of(config, name)
        self.family_cells = [cell for cell in self.every_cell if cell.family]
        self.cells = {cell.key: cell for cell in outside_families(self.every_cell)}
        self.results = Results(layout)

    @cached_property
    def _scores(self) -> dict[Any, Floats]:
        frame = self.results.scores(self.name)
        groups = frame.groupby(["problem", "n_obj", "algorithm", "variant", "indicator"]).indices
        values = frame.value.to_numpy()
        for cell in self.every_cell:
            if len(groups.get((*cell.key, "size"), ())) != len(cell.seeds):
                path = self.layout.scores(self.name)
                raise ValueError(f"{path} lacks runs of {cell.key}; {REMEDY}")
        return {key: values[rows] for key, rows in groups.items()}

    def values(self, instance: Instance, method: Method, indicator: str) -> Floats:
        """Seed by seed; empty where the config has no such cell."""
        indicator_named(indicator.partition("@")[0])  # A misspelt name must not pass for no runs.

        key = *instance, *method
        if indicator == "runtime" and self._recorded_timings and key in self.cells:
            return np.array(self._recorded_timings.cells[key].seconds)
        return self._scores.get((*key, indicator), NO_RUNS)

    @cached_property
    def _recorded_timings(self) -> Record | None:
        """No clock may change a committed file, so the default config shows the record's times."""
        if self.config.name:
            return None
        record = committed_record(self.name)
        standings = {record.standing(cell) for cell in self.cells.values()}
        return None if Standing.ABSENT in standings else record

    @property
    def timing_note(self) -> str:
        """A sentence that says where the CPU times come from."""
        record = self._recorded_timings
        if record is None:
            return "Our seconds are the CPU time of a run in this build."
        day = max(record.cells[key].computed for key in self.cells)
        return f"Our seconds are the CPU time of a run, as recorded on {day} on {record.machine}."

    def loss(self, instance: Instance, method: Method, indicator: str) -> Floats:
        return loss(self.values(instance, method, indicator), indicator)

    def instances(
        self, problems: Any = None, n_obj: Any = None, transform: str = "plain"
    ) -> list[Instance]:
        chosen = (
            cell.key[:2]
            for cell in self.cells.values()
            if cell.transform == transform
            and (not problems or cell.base in problems)
            and (not n_obj or cell.n_obj in np.ravel(n_obj))
        )
        return list(dict.fromkeys(chosen))

    def methods(self, instances: list[Instance]) -> list[Method]:
        """Those that ran on all these instances; of a paper's, only the headline variants."""
        everyone = dict.fromkeys(key[2:] for key in self.cells)
        found = [
            e for e in everyone if all((*instance, *e) in self.cells for instance in instances)
        ]
        if self.name in papers():
            return [method for method in found if method == self.method(method[0])]
        return found

    def method(self, algorithm: str, variant: str = "") -> Method:
        """Ours for what the paper calls so."""
        if self.name in papers() and not any(key[2:] == (algorithm, variant) for key in self.cells):
            variant = papers()[self.name].aliases.get(variant, variant)
        return algorithm, variant

    def label(self, instance: Instance) -> str:
        several = len({key[1] for key in self.cells if key[0] == instance[0]}) > 1
        return problem_name(instance[0], instance[1] if several else None)

    def median_run(self, instance: Instance, method: Method) -> Result:
        order = np.argsort(self.loss(instance, method, "igd_mean"), kind="stable")
        cell = self.cells[(*instance, *method)]
        return self.runs(replace(cell, seeds=[cell.seeds[order[len(order) // 2]]]))[0]

    def runs(self, cell: Cell) -> list[Result]:
        return list(planned_runs(self.layout, cell).values())

    def reference(self, instance: Instance) -> Floats:
        """Return a front to draw. To score a run, take the front of its own cell."""
        cells = (*self.cells.values(), *self.family_cells)
        return self.reference_of(next(cell for cell in cells if cell.key[:2] == instance))

    def reference_of(self, cell: Cell) -> Floats:
        return self.results.reference(
            self.name, cell.problem, cell.n_obj, algorithm=cell.algorithm, variant=cell.variant
        )

    def exact_front(self, instance: Instance) -> tuple[dict, dict]:
        """The error bound, and the points, of a front that a job of its own computed."""
        return read_arrays(self.layout.exact_front(self.name, instance[0]), *FRONTS, REMEDY)

    def cell_of(self, printed: Printed) -> Cell | None:
        method = self.method(printed.algorithm, printed.variant)
        return self.cells.get((*printed.instance, *method))

    def sample(self, printed: Printed, method: Method | None = None) -> Sample:
        method = method or self.method(printed.algorithm, printed.variant)
        form = papers()[printed.paper].forms[printed.indicator]
        collapsed = int((self.values(printed.instance, method, "size") == 1).sum())
        return Sample(self.values(printed.instance, method, form), form, collapsed)


class Evidence:
    """The studies that one job may read."""

    def __init__(self, layout: Layout, config: Config) -> None:
        self.layout, self.config, self.results = layout, config, Results(layout)
        self.studies = {name: Study(layout, config, name) for name in config.studies}

    def __getitem__(self, study: str) -> Study:
        return self.studies[study]

    def readings_of(self, paper: str, algorithm: str) -> list[Method]:
        """The default reading first. A pilot's variant starts with its paper's key."""
        everyone = dict.fromkeys(key[2:] for key in self["readings"].cells)
        return [e for e in everyone if e[0] == algorithm and e[1].split(" ")[0] == paper]


def reading_of(method: Method) -> str:
    """What follows the block's own word in a pilot's variant."""
    return method[1].partition(" ")[2] or DEFAULT_READING


def published_means(paper: str) -> list[Printed]:
    """The means at the paper's main protocol, without runtimes and the microgrid."""
    return [
        row
        for row in published()
        if row.paper == paper and row.statistic == "mean" and not row.variant and row.comparable
    ]
