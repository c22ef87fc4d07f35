"""One run in one file. docs/outputs.md describes the format."""

import platform
import zlib
from functools import cache
from importlib.metadata import version
from pathlib import Path

import numpy as np

from swarmfront import __version__
from swarmfront.engine.result import Result, Snapshot
from swarmfront.support.files import read_arrays, write_arrays
from swarmfront.support.syntax import digest

KIND = "swarmfront run"
FORMAT_VERSION = 1
HASH_LENGTH = 32
REMEDY = "delete it and run snakemake again to rebuild it"


@cache
def versions() -> dict[str, str]:
    """Of what can change a run."""
    own = {"python": platform.python_version(), "swarmfront": __version__}
    return own | {name: version(name) for name in ("numpy", "numba")}


def save_run(path: Path, result: Result, source_hash: str, identity: str) -> None:
    """The file ends with two hashes: its identity, and one that tells two computations apart."""
    meta = {
        "settings": result.settings,
        "seed": result.settings["seed"],
        "evaluations": result.evaluations,
        "failures": result.failures,
        "cpu_time": result.cpu_time,
        "infeasible_snapshots": result.infeasible_snapshots,
        "versions": versions(),
        "source_hash": source_hash,
        "identity": identity,
    }
    history = {
        "history": np.concatenate([snapshot.F for snapshot in result.history]),
        "history_index": np.array([(t, spent, len(F)) for t, spent, F in result.history]),
    }
    arrays = {"X": result.X, "F": result.F, "CV": result.CV, **history}
    stored_hash = identity + digest(f"{result.cpu_time} {zlib.crc32(result.F.tobytes())}")
    write_arrays(path, KIND, FORMAT_VERSION, meta, arrays, stored_hash.encode())


def load_run(path: Path, identity: str | None = None) -> Result:
    meta, arrays = read_arrays(path, KIND, FORMAT_VERSION, REMEDY)
    if identity and meta.get("identity") != identity:
        raise ValueError(
            f"{path} was made with other settings, seed or source than the plan's; "
            "run snakemake again to recompute it"
        )
    try:
        index = arrays["history_index"]
        fronts = np.split(arrays["history"], np.cumsum(index[:-1, 2]))
        history = [Snapshot(int(t), int(spent), F) for (t, spent, _), F in zip(index, fronts)]
        counts = meta["evaluations"], meta["failures"], meta["cpu_time"]
        front, infeasible = (
            (arrays["X"], arrays["F"], arrays["CV"]),
            meta.get("infeasible_snapshots", 0),
        )
        return Result(*front, *counts, meta["settings"], history, infeasible)
    except KeyError as missing:
        raise ValueError(f"{path} lacks {missing}; {REMEDY}") from None
