"""A session's state in a file of plain arrays and JSON. docs/outputs.md describes the format."""

import json
import time
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from swarmfront.engine.archive import merged
from swarmfront.engine.base import Algorithm, Batch
from swarmfront.engine.options import declared_options
from swarmfront.engine.result import Snapshot
from swarmfront.engine.session import Counts, Session
from swarmfront.operators.population import Population
from swarmfront.support.files import read_arrays, write_arrays
from swarmfront.support.jit import Floats
from swarmfront.support.syntax import digest

KIND = "swarmfront checkpoint"
FORMAT_VERSION = 2
OVERHEAD = 0.05  # it is written whenever that adds less than this share to the running time
_REMEDY = "delete it or choose another path to start afresh"
_SINCE_VERSION_2 = "arguments", "constraints", "repair"


class Checkpoint:
    def __init__(
        self, path: str | PathLike, session: Session, seed: int | None, given: list[str]
    ) -> None:
        """`seed` and the options' names `given` are as the call had them."""
        self._path, self._session, self._given = Path(path), session, sorted(given)
        self._identity = _identity(session)
        self._identity["seed"] = None if seed is None else int(seed)
        self._next_save = 0.0
        # Of a generation that ask/tell had begun: what was told, and the points that are out.
        self.told: list[Batch] = []
        self.asked: Floats | None = None
        session.keeps_marks = True
        if self._path.exists():
            self._resume()
        else:
            self._path.parent.mkdir(parents=True, exist_ok=True)

    def save_if_cheap(self) -> None:
        if (started := time.monotonic()) >= self._next_save:
            self.save()
            self._next_save = started + (time.monotonic() - started) / OVERHEAD

    def save(self, told: list[Batch] | None = None, asked: Floats | None = None) -> None:
        """The session as of its mark."""
        session, mark = self._session, self._session.mark
        assert mark
        values, arrays = _capture(mark.algorithm)
        counts, history = mark.counts, session.history[: mark.snapshots]
        meta = {
            "identity": self._identity,
            "given": self._given,
            "n_obj": session.problem.known_n_obj,
            "settings": mark.settings,
            "counts": [counts.generations, counts.evaluations, counts.failures, session.cpu_time],
            "search": {"generation": mark.generation, "n_obj": mark.n_obj},
            "history": [snapshot[:2] for snapshot in history],
            "infeasible_snapshots": counts.infeasible_snapshots,
            "told": [len(batch.members) for batch in told or []],
            "values": values,
        }
        arrays |= {f"history.{i}": snapshot.F for i, snapshot in enumerate(history)}
        if session.search.whole:
            arrays |= session.search.whole.as_arrays(mark.whole_numbers)
        if session.archive is not None and mark.archived:
            arrays |= _arrays_of("archived", session.archive.everything(mark.archived))
        if told:
            arrays |= _arrays_of("told", merged(told))
            meta["told_n_obj"] = [batch.members.F.shape[1] for batch in told]
        if asked is not None:
            arrays["asked"] = asked
        write_arrays(self._path, KIND, FORMAT_VERSION, _as_json(meta), arrays)

    def _resume(self) -> None:
        meta, arrays = read_arrays(self._path, KIND, FORMAT_VERSION, _REMEDY)
        session, search = self._session, self._session.search
        self._check_identity(meta)
        if meta["n_obj"]:
            session.problem.learn_n_obj(meta["n_obj"], str(self._path))
        stored = meta["settings"]
        search.settings |= {key: stored[key] for key in ("seed", "pop_size", "generations")}
        generations, evaluations, failures, session.cpu_time = meta["counts"]
        infeasible = meta.get("infeasible_snapshots", 0)
        session.counts = Counts(generations, evaluations, failures, infeasible)
        state = meta.get("search", {"generation": generations, "n_obj": meta["n_obj"]})
        search.generation, search.n_obj = state["generation"], state["n_obj"]
        session.history = [
            Snapshot(t, spent, arrays[f"history.{i}"])
            for i, (t, spent) in enumerate(meta["history"])
        ]
        _restore(search.algorithm, meta["values"], arrays)
        if search.whole:
            search.whole.restore(arrays)
        if session.archive is not None and "archived.X" in arrays:
            session.archive.add(_batch_of("archived", arrays, slice(None)))
        ends = np.cumsum([0, *meta.get("told", [])])
        for start, end, n_obj in zip(ends, ends[1:], meta.get("told_n_obj", [])):
            self.told.append(_batch_of("told", arrays, slice(start, end), n_obj))
        self.asked = arrays.get("asked")
        if meta["format_version"] == 1:
            self._check_values()

    def _check_identity(self, meta: dict[str, Any]) -> None:
        search, stored, ours = self._session.search, meta["identity"], self._identity
        former = _former_options(search.algorithm, meta, self._given)
        for options in (ours["options"], vars(search.algorithm), search.settings["options"]):
            options.update(former)
        stored["options"] = _implied_options(search.algorithm) | stored["options"]
        if meta["format_version"] == 1:
            stored |= {key: ours[key] for key in _SINCE_VERSION_2}
        for key in stored | ours:
            if stored.get(key) != ours.get(key):
                raise self._foreign(f"{key} was {stored.get(key)}, and is now {ours.get(key)}")

    def _check_values(self) -> None:
        """Version 1 lacks a built-in problem's arguments, but such a problem is cheap to ask."""
        problem, members = self._session.problem, self._session.search.algorithm.candidates()
        if problem.is_built_in:
            sound = np.isfinite(members.CV)
            if not np.allclose(problem.evaluate(members.X[sound]), members.F[sound], 1e-6):
                raise self._foreign(
                    f"its values are not those of {problem.name} with these arguments"
                )

    def _foreign(self, change: str) -> ValueError:
        return ValueError(f"{self._path} belongs to another run ({change}); {_REMEDY}")


def _identity(session: Session) -> dict[str, Any]:
    """What must be equal for a checkpoint to belong to this run."""
    problem, search = session.problem, session.search
    arrays = {"bounds": [problem.xl, problem.xu], "initial": search.initial}
    digests = {key: digest(str(np.array(a).tolist())) for key, a in arrays.items()}
    extra = {
        "snapshots": session.snapshots,
        "maximize": np.asarray(problem.objective_signs).tolist(),
    }
    described = problem.identity()
    return _as_json(search.settings | digests | extra | {k: described[k] for k in _SINCE_VERSION_2})


def _as_json(content: Any) -> Any:
    def plain(value: Any) -> Any:
        if isinstance(value, np.ndarray | np.generic):
            return value.tolist()
        return getattr(value, "__qualname__", None) or repr(value)  # no function's address

    return json.loads(json.dumps(content, default=plain))


def _arrays_of(name: str, batch: Batch) -> dict[str, Any]:
    arrays = {f"{name}.{part}": getattr(batch.members, part) for part in ("X", "F", "CV")}
    if batch.outputs is not None:
        arrays[f"{name}.outputs"] = batch.outputs
    return arrays


def _batch_of(name: str, arrays: dict[str, Any], rows: slice, n_obj: int | None = None) -> Batch:
    X, F, CV = (arrays[f"{name}.{part}"][rows] for part in ("X", "F", "CV"))
    outputs = arrays[f"{name}.outputs"][rows] if f"{name}.outputs" in arrays else None
    return Batch(Population(X, F[:, :n_obj].copy(), CV), int(np.isinf(CV).sum()), outputs)


def _capture(algorithm: Algorithm) -> tuple[dict[str, Any], dict[str, Any]]:
    values: dict[str, Any] = {"rng": algorithm.rng.bit_generator.state}
    arrays: dict[str, Any] = {}
    # An option is given again by the call that resumes, and so may be of any kind.
    options, kind = declared_options(type(algorithm)), type(algorithm).__name__
    for name, value in vars(algorithm).items():
        if name in ("rng", "evaluation_pace"):
            continue
        if isinstance(value, Population):
            arrays |= {f"{part}.{name}": getattr(value, part) for part in ("X", "F", "CV")}
        elif isinstance(value, np.ndarray):
            arrays[f"array.{name}"] = value
        elif value is None or isinstance(value, np.generic | int | float | str):
            values[name] = value.item() if isinstance(value, np.generic) else value
        elif name not in options:
            raise TypeError(
                f"a checkpoint cannot hold {kind}.{name}, a {type(value).__name__}: keep state in "
                "arrays, numbers or populations"
            )
    return values, arrays


def _restore(algorithm: Algorithm, values: dict[str, Any], arrays: dict[str, Any]) -> None:
    algorithm.rng.bit_generator.state = values["rng"]
    vars(algorithm).update({name: value for name, value in values.items() if name != "rng"})
    for key, array in arrays.items():
        part, _, name = key.partition(".")
        if part == "array":
            setattr(algorithm, name, array)
        elif part == "X":
            setattr(algorithm, name, Population(array, arrays[f"F.{name}"], arrays[f"CV.{name}"]))


def _implied_options(algorithm: Algorithm) -> dict[str, Any]:
    """The values of the options that a checkpoint does not name, being older than they are."""
    kind = type(algorithm)
    defaults = {name: getattr(kind, name) for name in declared_options(kind)}
    return _as_json(defaults | algorithm.former_defaults)


def _former_options(algorithm: Algorithm, meta: dict[str, Any], given: list[str]) -> dict[str, Any]:
    """Those that the stored run had by a former default, and that this call leaves open too."""
    stored, chosen = meta["identity"]["options"], {*given, *meta.get("given", [])}
    return {
        name: value
        for name, value in algorithm.former_defaults.items()
        if name not in chosen and stored.get(name, value) == value
    }
