"""One cell of a study: an algorithm's settings on a problem, and the seeds to run."""

import copy
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from swarmfront.engine.base import Algorithm
from swarmfront.engine.registry import algorithm_class, module_of
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.plugins import plugin, plugin_problem
from swarmfront.problems import PROBLEMS, get_problem
from swarmfront.problems.base import Problem

RUN_FILE = "seed-{}.npz"
CellKey = tuple[str, int, str, str]  # a problem, its objectives, an algorithm and its variant


@dataclass(frozen=True)
class Cell:
    study: str
    problem: str  # with its transform, as in zdt1-shifted
    n_obj: int
    algorithm: str
    variant: str
    problem_arguments: dict[str, Any]  # for `get_problem`, or a name and a source
    algorithm_source: str | None
    settings: dict[str, Any]  # for `minimize`
    seeds: list[int]
    data_files: list[str] = field(default_factory=list)  # what its runs read besides source
    family: str = ""
    reference_points: int = 0
    indicators: list[str] = field(default_factory=list)  # all the usual ones, if empty
    from_record: bool = False  # its scores are read, not computed: see side_studies.py
    keeps_everything: bool = False  # its result is the front of all that was evaluated

    @property
    def key(self) -> CellKey:
        return self.problem, self.n_obj, self.algorithm, self.variant

    @property
    def base(self) -> str:
        return self.problem_arguments["name"]

    @property
    def transform(self) -> str:
        return self.problem_arguments.get("transform") or "plain"

    @property
    def generations(self) -> int:
        return (
            self.settings["generations"]
            or self.settings["evaluations"] // self.settings["pop_size"]
        )

    @property
    def budget(self) -> int:
        """The number of evaluations."""
        return self.settings["evaluations"] or self.generations * self.settings["pop_size"]

    @property
    def own_files(self) -> list[Path]:
        """The user's Python files that it runs."""
        sources = self.algorithm_source, self.problem_arguments.get("source")
        return [Path(source.rpartition(":")[0]) for source in sources if source]

    @property
    def files(self) -> list[str]:
        """The Python and data files whose content, and not whose place, decides its runs."""
        return [*map(str, self.own_files), *self.data_files]

    @property
    def algorithm_module(self) -> str | None:
        """None for a user's."""
        return None if self.algorithm_source else module_of(self.algorithm)

    @property
    def problem_module(self) -> str | None:
        return None if "source" in self.problem_arguments else PROBLEMS[self.base]

    def folder(self, layout: Layout) -> Path:
        return layout.run(self.study, *self.key)

    def path(self, layout: Layout, seed: int) -> Path:
        return self.folder(layout) / RUN_FILE.format(seed)

    def build_problem(self) -> Problem:
        problem = build_problem(self.problem_arguments)
        if self.keeps_everything:
            problem = copy.copy(problem)  # a user's file may hand out the same one again
            problem.keeps_everything = True
        return problem

    def build_algorithm(self) -> type[Algorithm]:
        source = self.algorithm_source
        return algorithm_class(plugin(source) if source else self.algorithm)


def build_problem(arguments: dict[str, Any]) -> Problem:
    return (
        plugin_problem(arguments["source"]) if "source" in arguments else get_problem(**arguments)
    )
