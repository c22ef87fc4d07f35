"""Whether a job's outputs are current, judged by content and never by time.

Runs vouch for themselves (experiment/identity.py). Every other job leaves an entry with hashes of
its settings, its code, what it read and what it wrote, and is current while all of them hold.
"""

import json
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.identity import stored_hashes
from swarmfront.experiment.layout import Layout
from swarmfront.support.files import write_text
from swarmfront.support.source import code_hash, digest, file_digest


@dataclass(eq=False)
class Job:
    stage: str
    name: str
    spec: dict[str, Any] = field(default_factory=dict)  # the arguments of its stage
    cells: list[Cell] = field(default_factory=list)  # whose runs it makes, or scores
    modules: list[str] = field(default_factory=list)  # with all that they import
    reads: list[str] = field(default_factory=list)
    outputs: list[str] = field(default_factory=list)

    @property
    def title(self) -> str:
        return f"{self.stage}/{self.name}"

    @cached_property
    def key(self) -> str:
        """Of its settings and code."""
        return digest(json.dumps([self.as_json(), code_hash(*self.modules)]))

    def as_json(self) -> dict[str, Any]:
        fields = {name: value for name, value in vars(self).items() if name != "key"}
        return fields | {"cells": list(map(vars, self.cells))}

    @classmethod
    def from_json(cls, fields: dict[str, Any]) -> "Job":
        cells: Any = [Cell(**cell) for cell in fields["cells"]]
        return cls(**fields | {"cells": cells})


class Ledger:
    """The files as they are now. Each is read once."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._digests: dict[str, str | None] = {}
        self._seals: dict[tuple, dict[int, bytes]] = {}

    def is_current(self, job: Job) -> bool:
        if job.stage == "run":
            return all(len(self._sealed(cell)) == len(cell.seeds) for cell in job.cells)
        entry = self._entry(job)
        return entry.get("origin") == self.origin(job) and entry["outputs"] == self._of(job.outputs)

    def origin(self, job: Job) -> str:
        """A hash of all that the job's outputs follow from."""
        runs = [b"".join(self._sealed(cell).values()).decode("latin-1") for cell in job.cells]
        return digest(json.dumps([job.key, list(self._of(job.reads).values()), runs]))

    def enter(self, job: Job, origin: str) -> None:
        """After the job. What it wrote last time and no longer writes is removed."""
        for path, then in self._entry(job).get("outputs", {}).items():
            if path not in job.outputs and file_digest(Path(path)) == then:
                Path(path).unlink(missing_ok=True)
        outputs = {path: file_digest(Path(path)) for path in job.outputs}
        write_text(self._path(job), json.dumps({"origin": origin, "outputs": outputs}))

    def _path(self, job: Job) -> Path:
        return self._layout.job(f"ledger/{job.title}.json")

    def _entry(self, job: Job) -> dict[str, Any]:
        try:
            return json.loads(self._path(job).read_bytes())
        except (OSError, ValueError):
            return {}

    def _of(self, paths: list[str]) -> dict[str, str | None]:
        for path in set(paths) - self._digests.keys():
            self._digests[path] = file_digest(Path(path))
        return {path: self._digests[path] for path in paths}

    def _sealed(self, cell: Cell) -> dict[int, bytes]:
        key = cell.study, cell.key, *cell.seeds
        if key not in self._seals:
            self._seals[key] = stored_hashes(self._layout, cell)
        return self._seals[key]
