"""Why a job is due, judged by content and never by time.

Runs vouch for themselves (experiment/identity.py). Every job also leaves an entry with hashes of
its settings, its code, what it read and what it wrote, and is current while all of them hold.
"""

import json
from pathlib import Path
from typing import Any

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.dependencies import Digests
from swarmfront.experiment.identity import stored_hashes
from swarmfront.experiment.layout import Layout
from swarmfront.jobs.job import Job
from swarmfront.jobs.reads import MISSING, content_hash
from swarmfront.support.files import write_text
from swarmfront.support.syntax import digest


class Ledger:
    """The files as they are now. Each is read once."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._hashes: Digests = {}
        self._runs: dict[tuple, dict[int, bytes]] = {}

    def reasons(self, job: Job) -> list[str]:
        """Empty if the job's outputs are current."""
        if job.stage == "run":
            return self._reasons_of_batch(job)
        if not (entry := self._entry(job)):
            return ["it has not run yet"]
        found = _changes(entry["inputs"], self.inputs(job))
        found += _changes(entry["opened"], self._hashes_of(list(entry["opened"])))
        for path, now in self._hashes_of(job.outputs).items():
            if now != entry["outputs"].get(path):
                found.append(f"{path} is missing" if now == MISSING else f"{path} was altered")
        return list(dict.fromkeys(found))

    def inputs(self, job: Job) -> Digests:
        """Hashes of all that is known beforehand to decide the job's outputs."""
        found = job.code | self._hashes_of(job.reads) | {"the config": job.settings_hash}
        if job.stage == "score":
            computed = (cell for cell in job.cells if not cell.from_record)
            ends = (end for cell in computed for end in self._stored(cell).values())
            found["the runs"] = digest(b"".join(ends))
        return found

    def enter(self, job: Job, inputs: Digests, opened: Digests) -> None:
        """After the job. What it wrote last time and no longer writes is removed."""
        for path, then in self._entry(job).get("outputs", {}).items():
            if path not in job.outputs and content_hash(Path(path)) == then:
                Path(path).unlink(missing_ok=True)
        outputs = {path: content_hash(Path(path)) for path in job.outputs}
        entry = {"inputs": inputs, "opened": opened, "outputs": outputs}
        write_text(self._path(job), json.dumps({"job": job.title, **entry}, indent=1))

    def _reasons_of_batch(self, job: Job) -> list[str]:
        total = sum(len(cell.seeds) for cell in job.cells)
        due = total - sum(len(self._stored(cell)) for cell in job.cells)
        if not due:
            return []
        entry = self._entry(job)
        changes = _changes(entry["inputs"], self.inputs(job)) if entry else []
        return changes or [f"{due:,} of {total:,} runs are missing or outdated"]

    def _path(self, job: Job) -> Path:
        return self._layout.job(f"ledger/{job.title}.json")

    def _entry(self, job: Job) -> dict[str, Any]:
        """Empty if it is missing, damaged, another job's, or from an earlier release."""
        try:
            entry = json.loads(self._path(job).read_bytes())
        except (OSError, ValueError):
            return {}
        return entry if isinstance(entry, dict) and entry.get("job") == job.title else {}

    def _hashes_of(self, paths: list[str]) -> Digests:
        for path in set(paths) - self._hashes.keys():
            self._hashes[path] = content_hash(Path(path))
        return {path: self._hashes[path] for path in paths}

    def _stored(self, cell: Cell) -> dict[int, bytes]:
        key = cell.study, cell.key, *cell.seeds
        if key not in self._runs:
            self._runs[key] = stored_hashes(self._layout, cell)
        return self._runs[key]


def _changes(then: Digests, now: Digests) -> list[str]:
    """An edit that adds or drops an import changes the importing file too, which is named."""
    changed = [name for name in now if name in then and then[name] != now[name]]
    return [f"{name} changed" for name in changed or sorted(then.keys() ^ now.keys())]
