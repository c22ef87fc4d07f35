"""The one loop that counts evaluations, keeps the budget, takes snapshots and times a run."""

import copy
import json
import time
import warnings
from collections.abc import Generator
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from swarmfront.engine import checkpoint as state
from swarmfront.engine.base import Algorithm, Spent
from swarmfront.engine.integers import WholeNumbers
from swarmfront.engine.options import declared_options
from swarmfront.engine.registry import algorithm_class
from swarmfront.engine.result import Result, Snapshot
from swarmfront.operators.archive import first_front
from swarmfront.operators.draws import new_stream, random_positions
from swarmfront.operators.population import LARGEST_OBJECTIVE, Population, joined, mark_failures
from swarmfront.problems.base import all_failed, violation
from swarmfront.problems.foreign import as_problem
from swarmfront.support.calls import as_rows
from swarmfront.support.checks import MAX_GENES, MAX_POPULATION, whole
from swarmfront.support.files import read_arrays, write_arrays
from swarmfront.support.jit import Floats, working_time
from swarmfront.support.syntax import digest

DEFAULT_GENERATIONS = 250
# A checkpoint is written whenever that adds less than this share to the running time.
CHECKPOINT_OVERHEAD = 0.05


class Optimizer:
    """A run that the caller drives: `while not done: tell(f(ask()))`. See `minimize`."""

    _evaluates_itself = False  # and so an algorithm may call the problem without asking
    _in_parallel = False

    def __init__(
        self,
        problem: Any,
        algorithm: str | type[Algorithm] = "nsga2",
        *,
        seed: int | None = None,
        generations: int | None = None,
        evaluations: int | None = None,
        pop_size: int = 100,
        initial: ArrayLike | None = None,
        snapshots: int = 20,
        checkpoint: str | PathLike | None = None,
        **options: Any,
    ) -> None:
        self._problem = as_problem(problem)
        self._algorithm = member = algorithm_class(algorithm)(**options)
        name = algorithm.lower() if isinstance(algorithm, str) else algorithm.__name__
        pop_size = whole(f"pop_size of {name}", pop_size, member.minimum_population, MAX_POPULATION)
        whole("pop_size × n_var", pop_size * self._problem.n_var, 1, MAX_GENES)
        if generations is not None and evaluations is not None:
            raise ValueError("give generations or evaluations, not both")
        if evaluations is None:
            generations = DEFAULT_GENERATIONS if generations is None else generations
            generations = whole("generations", generations, 1)
        else:
            evaluations = whole("evaluations (one population or more)", evaluations, pop_size)
        self._snapshots = whole("snapshots", snapshots, 0, 10_000)
        self._initial = self._checked_start(initial, pop_size)
        self._settings: dict[str, Any] = {
            "problem": self._problem.name,
            "algorithm": name,
            "seed": None if seed is None else whole("seed", seed, 0),
            "pop_size": pop_size,
            "generations": generations,
            "evaluations": evaluations,
            "options": {key: getattr(member, key) for key in declared_options(type(member))},
        }
        if (signs := self._problem.objective_signs) is not None:
            self._settings["maximize"] = (signs < 0).tolist()
        if self._problem.integers:
            self._settings["integers"] = list(self._problem.integers)
        self._generation = self._evaluations = self._failures = self._infeasible_snapshots = 0
        self._cpu_time = 0.0
        self._history: list[Snapshot] = []
        self._checkpoint = None if checkpoint is None else Path(checkpoint)
        self._identity, self._given = self._describe(), sorted(options)
        self._next_save = 0.0
        self._asked = False
        self._whole = WholeNumbers(self._problem) if self._problem.integers else None

        entropy = np.random.SeedSequence(self._settings["seed"])
        self._settings["seed"] = entropy.entropy
        member.stream, member.rng = new_stream(entropy), np.random.default_rng(entropy.spawn(1)[0])
        member.xl, member.xu = self._problem.xl, self._problem.xu
        direct = self._evaluates_itself and not self._whole
        member.evaluable = self._problem if direct else None
        member.in_parallel = self._in_parallel
        if self._checkpoint and self._checkpoint.exists():
            self._resume(self._checkpoint)
        elif self._checkpoint:
            self._checkpoint.parent.mkdir(parents=True, exist_ok=True)
        self._begin()

    def _begin(self) -> None:
        self._loop = self._run()
        self._pending: Floats | None = next(self._loop, None)

    def __getstate__(self) -> bytes:
        """A generator cannot be pickled, so the generation is replayed from its start."""
        import cloudpickle

        kept = {name: value for name, value in vars(self).items() if name != "_loop"}
        return cloudpickle.dumps(kept)

    def __setstate__(self, pickled: bytes) -> None:
        import cloudpickle

        vars(self).update(cloudpickle.loads(pickled))
        if self._pending is None:
            return
        told, (self._algorithm, self._evaluations, self._failures, known) = self._told, self._start
        self._settings, n_obj = self._start_settings, self._problem.known_n_obj
        self._problem.known_n_obj = self._start_n_obj
        if self._whole:
            self._whole.forget_after(known)
        self._begin()
        for F, CV in told:
            self._take(F, CV)
        self._problem.known_n_obj = n_obj

    def _mark_start(self) -> None:
        if self._whole:
            self._whole.limit_memory()
        if not self._evaluates_itself:
            known = self._whole.count if self._whole else 0
            self._start = copy.deepcopy(self._algorithm), self._evaluations, self._failures, known
            self._start_settings, self._start_n_obj = (
                dict(self._settings),
                self._problem.known_n_obj,
            )
            self._told: list[tuple[Floats, Floats]] = []

    @property
    def done(self) -> bool:
        return self._pending is None

    def ask(self) -> Floats:
        """The points to evaluate next, one a row. Until `tell`, asking again gives the same."""
        if self._pending is None:
            raise RuntimeError("the budget is spent: call result()")
        self._asked = True
        return self._pending.copy()

    def tell(self, F: ArrayLike, G: ArrayLike | None = None) -> None:
        """Report the asked points' objectives, and their constraint values (feasible if <= 0)."""
        if self._pending is None or not self._asked:
            raise RuntimeError("tell() must follow ask()")
        n = len(self._pending)
        values = self._problem.counted(as_rows("F", F, n), "F")
        CV = np.zeros(n) if G is None else violation(as_rows("G", G, n))
        started = working_time()
        self._asked, self._next_save = False, 0.0  # evaluations made elsewhere are dear
        self._take(values, CV)
        self._cpu_time += working_time() - started

    def _take(self, F: Floats, CV: Floats) -> None:
        self._told.append((F.copy(), CV.copy()))
        self._problem.counted(F, "F")
        self._advance(F, CV)

    def result(self) -> Result:
        """The best found up to the last whole generation."""
        if not self._generation:
            raise RuntimeError("there is no result before the first generation has been told")
        front = self._front()
        history = list(self._history)
        counts = self._evaluations, self._failures, self._cpu_time
        result = Result(
            front.X,
            front.F,
            front.CV,
            *counts,
            dict(self._settings),
            history,
            self._infeasible_snapshots,
        )
        if self._failures:
            message = (
                f"{self._failures} of {self._evaluations} evaluations gave NaN or infinity, or an "
                f"objective beyond ±{LARGEST_OBJECTIVE:g}; they are left out of the result"
            )
            warnings.warn(message, RuntimeWarning, 2)
        if front.CV.any():
            message = f"no feasible point was found; the least violation is {front.CV[0]:.6g}"
            warnings.warn(message, RuntimeWarning, 2)
        return result

    def _run(self) -> Generator[Floats, Population, None]:
        member, going = self._algorithm, True
        if not self._generation:
            self._mark_start()
            member.start((yield from self._first_generation()))
            going = self._finish_generation(1)
        marks = self._whole or not self._evaluates_itself
        while going and self._generation < member.generations:
            if marks:
                if self._has_seen_all():
                    break
                self._mark_start()
            allowed = self._evaluations + member.pop_size
            step, told = member.step(self._generation + 1), None
            while True:
                try:
                    X = step.send(told)  # type: ignore[arg-type]
                except StopIteration:
                    break
                if isinstance(X, Spent):
                    self._evaluations += X.evaluations
                    self._failures += X.failures
                    continue
                X = np.ascontiguousarray(X, dtype=float)
                if X.shape[1:] != member.xl.shape or not 0 < len(X) <= allowed - self._evaluations:
                    raise ValueError(
                        f"{type(member).__name__}.step yielded shape {X.shape}; a generation may "
                        f"evaluate 1 to {member.pop_size} rows of {len(member.xl)} variables"
                    )
                X = self._problem.mend_rows(X)
                told = (yield from self._evaluated(X)) if self._whole else (yield X)
            going = self._finish_generation(self._generation + 1)

    def _evaluated(self, X: Floats) -> Generator[Floats, Population, Population]:
        if self._whole:
            return (yield from self._whole.evaluated(X, self._algorithm.rng))
        return (yield X)

    def _has_seen_all(self) -> bool:
        return self._whole is not None and self._whole.is_exhausted

    def _first_generation(self) -> Generator[Floats, Population, Population]:
        member, problem, settings = self._algorithm, self._problem, self._settings
        X = random_positions(member.stream, settings["pop_size"], member.xl, member.xu)
        X[: len(self._initial)] = self._initial
        X = problem.mend_rows(X)
        # Where the size depends on the number of objectives, points go ahead until one tells it.
        scouts: list[Population] = []
        while problem.known_n_obj is None and len(scouts) < len(X):
            count = len(X) if type(member).size is Algorithm.size else 1
            found = yield from self._evaluated(X[len(scouts) : len(scouts) + count])
            scouts += [found.take(np.array([i])) for i in range(count)]
        if problem.known_n_obj is None:
            raise all_failed(len(X))
        size = member.size(len(X), problem.known_n_obj)
        if len(self._initial) > size:
            raise ValueError(f"initial has {len(self._initial)} rows, but the population is {size}")
        settings["pop_size"] = member.pop_size = size
        if not settings["generations"]:
            settings["generations"] = 1 + (settings["evaluations"] - max(size, len(scouts))) // size
        member.generations = settings["generations"]
        parts = scouts[-size:]
        if len(scouts) < size:
            parts.append((yield from self._evaluated(X[len(scouts) : size])))
        return joined(parts, problem.known_n_obj)

    def _advance(self, F: Floats, CV: Floats) -> None:
        X, signs = self._pending, self._problem.objective_signs
        assert X is not None
        if signs is not None:
            F *= signs
        self._failures += mark_failures(F, CV)
        self._evaluations += len(X)
        try:
            self._pending = self._loop.send(Population(X, F, CV))
        except StopIteration:
            self._pending = None

    def _finish_generation(self, t: int) -> bool:
        """Returns whether the run may go on."""
        self._generation, total = t, self._algorithm.generations
        # The first generation, then even steps up to the last.
        steps, last = self._snapshots - 1, t == total or self._has_seen_all()
        due = last or (steps and (t == 1 or t * steps // total > (t - 1) * steps // total))
        if due:
            self._take_snapshot()
        if self._checkpoint and (last or time.monotonic() >= self._next_save):
            started = time.monotonic()
            self._save()
            self._next_save = started + (time.monotonic() - started) / CHECKPOINT_OVERHEAD
        return True

    def _take_snapshot(self) -> None:
        if self._snapshots:
            front = self._front()
            self._history.append(Snapshot(self._generation, self._evaluations, front.F))
            self._infeasible_snapshots += not len(front) or bool(front.CV[0])

    def _front(self) -> Population:
        member = self._algorithm
        front = first_front(member.candidates(), distinct=not member.returns_duplicates())
        by_first = np.argsort(front.F[:, 0], kind="stable")
        front = front.take(by_first[np.isfinite(front.CV[by_first])])
        if self._problem.objective_signs is not None:
            front.F *= self._problem.objective_signs
        return front

    def _checked_start(self, initial: ArrayLike | None, pop_size: int) -> Floats:
        xl, xu = self._problem.xl, self._problem.xu
        X = np.empty((0, len(xl))) if initial is None else np.array(initial, dtype=float, ndmin=2)
        if X.shape[1:] != xl.shape or len(X) > pop_size:
            raise ValueError(
                f"initial must have shape (up to {pop_size}, {len(xl)}), not {X.shape}"
            )
        for i, j in np.argwhere(~((xl <= X) & (xu >= X))):
            raise ValueError(f"initial[{i}, {j}] is {X[i, j]}, outside [{xl[j]}, {xu[j]}]")
        for i, j in np.argwhere(np.isin(range(len(xl)), self._problem.integers) & (X % 1 != 0)):
            raise ValueError(f"initial[{i}, {j}] is {X[i, j]}, but that variable is whole")
        return X

    def _describe(self) -> dict[str, Any]:
        """What must be equal for a checkpoint to belong to this run."""
        if not self._checkpoint:
            return {}
        arrays = {"bounds": [self._problem.xl, self._problem.xu], "initial": self._initial}
        digests = {key: digest(str(np.array(a).tolist())) for key, a in arrays.items()}
        extra = {
            "snapshots": self._snapshots,
            "maximize": np.asarray(self._problem.objective_signs).tolist(),
        }
        return json.loads(json.dumps(self._settings | digests | extra, default=repr))

    def _save(self) -> None:
        self._write(self._saved_state())

    def _saved_state(self) -> tuple[dict[str, Any], dict[str, Any]]:
        values, arrays = state.capture(self._algorithm)
        meta = {
            "identity": self._identity,
            "given": self._given,
            "known": self._whole.count if self._whole else 0,
            "n_obj": self._problem.n_obj,
            "settings": self._settings,
            "counts": [self._generation, self._evaluations, self._failures, self._cpu_time],
            "history": [snapshot[:2] for snapshot in self._history],
            "infeasible_snapshots": self._infeasible_snapshots,
            "values": values,
        }
        arrays |= {f"history.{i}": snapshot.F for i, snapshot in enumerate(self._history)}
        return meta, arrays

    def _write(self, saved: tuple[dict[str, Any], dict[str, Any]]) -> None:
        meta, arrays = saved
        assert self._checkpoint
        if self._whole:
            arrays = arrays | self._whole.as_arrays(meta["known"])
        write_arrays(self._checkpoint, state.KIND, state.FORMAT_VERSION, meta, arrays)

    def _resume(self, path: Path) -> None:
        remedy = "delete it or choose another path to start afresh"
        meta, arrays = read_arrays(path, state.KIND, state.FORMAT_VERSION, remedy)
        former = state.former_options(self._algorithm, meta, self._given)
        self._identity["options"] |= former
        vars(self._algorithm).update(former)
        for described in (meta["identity"], meta["settings"]):
            described["options"] = state.implied_options(self._algorithm) | described["options"]
        for key in meta["identity"] | self._identity:
            if (stored := meta["identity"].get(key)) != self._identity.get(key):
                change = f"{key} was {stored}, and is now {self._identity.get(key)}"
                raise ValueError(f"{path} belongs to another run ({change}); {remedy}")
        self._problem.learn_n_obj(meta["n_obj"], str(path))
        self._settings |= meta["settings"]
        self._generation, self._evaluations, self._failures, self._cpu_time = meta["counts"]
        self._history = [
            Snapshot(t, spent, arrays[f"history.{i}"])
            for i, (t, spent) in enumerate(meta["history"])
        ]
        self._infeasible_snapshots = meta.get("infeasible_snapshots", 0)
        state.restore(self._algorithm, meta["values"], arrays)
        if self._whole:
            self._whole.restore(arrays)
