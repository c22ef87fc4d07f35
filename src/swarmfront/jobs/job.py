"""One job of the workflow: what it is given, runs, reads and writes."""

import json
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.dependencies import Digests, front_code, run_code, score_code, whole_code
from swarmfront.support.files import without_folders
from swarmfront.support.syntax import digest

RECORDING = "record", "record_literal", "record_sample", "record_outside"


@dataclass(eq=False)
class Job:
    stage: str
    name: str
    arguments: dict[str, Any] = field(default_factory=dict)  # of its stage
    cells: list[Cell] = field(default_factory=list)  # whose runs it makes or scores, or whose front
    modules: list[str] = field(default_factory=list)  # that make its tables, figures or PDF
    reads: list[str] = field(default_factory=list)
    outputs: list[str] = field(default_factory=list)
    user_files: list[str] = field(default_factory=list)  # whose folder may move

    @property
    def title(self) -> str:
        return f"{self.stage}/{self.name}"

    @cached_property
    def code(self) -> Digests:
        """Of the files and packages that it computes with."""
        if self.stage == "exact_front":
            return front_code(self.cells[0])
        if self.stage not in ("run", "score", *RECORDING):
            return whole_code(self.modules)
        found: Digests = {}
        for cell in {(c.algorithm, c.algorithm_source, c.problem): c for c in self.cells}.values():
            if self.stage != "score":
                found |= run_code(cell)
            if self.stage != "run":
                found |= score_code(cell)
        return found

    @cached_property
    def settings_hash(self) -> str:
        settings = [self.arguments, list(map(vars, self.cells)), self.outputs]
        return digest(json.dumps(without_folders(settings, set(self.user_files))))

    def as_json(self) -> dict[str, Any]:
        values = {member.name: getattr(self, member.name) for member in fields(self)}
        return values | {"cells": list(map(vars, self.cells))}

    @classmethod
    def from_json(cls, values: dict[str, Any]) -> "Job":
        cells: Any = [Cell(**cell) for cell in values["cells"]]
        return cls(**values | {"cells": cells})
