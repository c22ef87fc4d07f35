"""The one loop that counts evaluations, keeps the budget, takes snapshots and times a run."""

import json
import sys
import time
import warnings
from collections.abc import Callable, Generator
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from swarmfront.engine import checkpoint as state
from swarmfront.engine.base import Algorithm
from swarmfront.engine.options import declared_options
from swarmfront.engine.registry import algorithm_class
from swarmfront.engine.result import Result, Snapshot
from swarmfront.operators.archive import first_front
from swarmfront.operators.draws import new_stream, random_positions
from swarmfront.operators.population import LARGEST_OBJECTIVE, Population, mark_failures
from swarmfront.problems.base import as_rows, violation
from swarmfront.problems.foreign import as_problem
from swarmfront.support.checks import MAX_GENES, MAX_POPULATION, whole
from swarmfront.support.files import read_arrays, write_arrays
from swarmfront.support.jit import Floats
from swarmfront.support.source import digest

DEFAULT_GENERATIONS = 250
# A checkpoint is written whenever that adds less than this share to the running time.
CHECKPOINT_OVERHEAD = 0.05


class Optimizer:
    """A run that the caller drives: `while not done: tell(f(ask()))`. See `minimize`."""

    _may_evaluate = False  # whether a kernel may call a compiled problem without asking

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
        self._generation = self._evaluations = self._failures = 0
        self._cpu_time = 0.0
        self._history: list[Snapshot] = []
        self._checkpoint = None if checkpoint is None else Path(checkpoint)
        self._identity, self._given = self._describe(), sorted(options)
        self._next_save = 0.0
        self._asked = False
        self._on_generation: Callable[[], object] | None = None

        entropy = np.random.SeedSequence(self._settings["seed"])
        self._settings["seed"] = entropy.entropy
        member.stream, member.rng = new_stream(entropy), np.random.default_rng(entropy.spawn(1)[0])
        member.xl, member.xu = self._problem.xl, self._problem.xu
        member.evaluable = self._problem if self._may_evaluate else None
        if self._checkpoint and self._checkpoint.exists():
            self._resume(self._checkpoint)
        elif self._checkpoint:
            self._checkpoint.parent.mkdir(parents=True, exist_ok=True)
        self._loop = self._run()
        self._pending: Floats | None = next(self._loop, None)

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
        values = as_rows("F", F, n)
        CV = np.zeros(n) if G is None else violation(as_rows("G", G, n))
        self._problem.learn_n_obj(values.shape[1], "F")
        started = time.process_time()
        self._asked, self._next_save = False, 0.0  # evaluations made elsewhere are dear
        self._advance(self._pending, values, CV)
        self._cpu_time += time.process_time() - started

    def result(self) -> Result:
        """The best found up to the last whole generation."""
        if not self._generation:
            raise RuntimeError("there is no result before the first generation has been told")
        front = self._front()
        history = list(self._history)
        counts = self._evaluations, self._failures, self._cpu_time
        result = Result(front.X, front.F, front.CV, *counts, dict(self._settings), history)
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
        member, repair = self._algorithm, self._problem.mend_rows
        if not self._generation:
            member.start((yield from self._first_generation()))
            self._finish_generation(1)
        for t in range(self._generation + 1, member.generations + 1):
            allowed = self._evaluations + member.pop_size
            step, told = member.step(t), None
            while True:
                try:
                    X = step.send(told)  # type: ignore[arg-type]
                except StopIteration:
                    break
                if isinstance(X, int):
                    self._evaluations += X
                    continue
                X = np.ascontiguousarray(X, dtype=float)
                if X.shape[1:] != member.xl.shape or not 0 < len(X) <= allowed - self._evaluations:
                    raise ValueError(
                        f"{type(member).__name__}.step yielded shape {X.shape}; a generation may "
                        f"evaluate 1 to {member.pop_size} rows of {len(member.xl)} variables"
                    )
                told = yield repair(X)
            self._finish_generation(t)

    def _first_generation(self) -> Generator[Floats, Population, Population]:
        member, problem, settings = self._algorithm, self._problem, self._settings
        X = random_positions(member.stream, settings["pop_size"], member.xl, member.xu)
        X[: len(self._initial)] = self._initial
        X = problem.mend_rows(X)
        scout = None
        if problem.known_n_obj is None and type(member).size is not Algorithm.size:
            scout = yield X[:1]  # the size depends on the number of objectives, so one goes ahead
        size = member.size(len(X), problem.known_n_obj or 0)
        if len(self._initial) > size:
            raise ValueError(f"initial has {len(self._initial)} rows, but the population is {size}")
        settings["pop_size"] = member.pop_size = size
        settings["generations"] = settings["generations"] or settings["evaluations"] // size
        member.generations = settings["generations"]
        if scout is None:
            return (yield X[:size])
        return scout + (yield X[1:size])

    def _advance(self, X: Floats, F: Floats, CV: Floats) -> None:
        if self._problem.objective_signs is not None:
            F *= self._problem.objective_signs
        self._failures += mark_failures(F, CV)
        self._evaluations += len(X)
        try:
            self._pending = self._loop.send(Population(X, F, CV))
        except StopIteration:
            self._pending = None

    def _finish_generation(self, t: int) -> None:
        self._generation, total = t, self._algorithm.generations
        # The first generation, then even steps up to the last.
        steps = self._snapshots - 1
        due = t == total or (steps and (t == 1 or t * steps // total > (t - 1) * steps // total))
        if self._snapshots and due:
            self._history.append(Snapshot(t, self._evaluations, self._front().F))
        if self._on_generation:
            self._on_generation()
        if self._checkpoint and (t == total or time.monotonic() >= self._next_save):
            started = time.monotonic()
            self._save(self._checkpoint)
            self._next_save = started + (time.monotonic() - started) / CHECKPOINT_OVERHEAD

    def _front(self) -> Population:
        front = first_front(self._algorithm.candidates())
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

    def _save(self, path: Path) -> None:
        values, arrays = state.capture(self._algorithm)
        meta = {
            "identity": self._identity,
            "given": self._given,
            "n_obj": self._problem.n_obj,
            "settings": self._settings,
            "counts": [self._generation, self._evaluations, self._failures, self._cpu_time],
            "history": [snapshot[:2] for snapshot in self._history],
            "values": values,
        }
        arrays |= {f"history.{i}": snapshot.F for i, snapshot in enumerate(self._history)}
        write_arrays(path, state.KIND, state.FORMAT_VERSION, meta, arrays)

    def _resume(self, path: Path) -> None:
        remedy = "delete it or choose another path to start afresh"
        meta, arrays = read_arrays(path, state.KIND, state.FORMAT_VERSION, remedy)
        former = state.former_options(self._algorithm, meta, self._given)
        self._identity["options"] |= former
        vars(self._algorithm).update(former)
        for described in (meta["identity"], meta["settings"]):
            described["options"] = state.implied_options(self._algorithm) | described["options"]
        for key, stored in meta["identity"].items():
            if stored != self._identity[key]:
                change = f"{key} was {stored}, and is now {self._identity[key]}"
                raise ValueError(f"{path} belongs to another run ({change}); {remedy}")
        self._problem.learn_n_obj(meta["n_obj"], str(path))
        self._settings = meta["settings"]
        self._generation, self._evaluations, self._failures, self._cpu_time = meta["counts"]
        self._history = [
            Snapshot(t, spent, arrays[f"history.{i}"])
            for i, (t, spent) in enumerate(meta["history"])
        ]
        state.restore(self._algorithm, meta["values"], arrays)


class _OwnEvaluations(Optimizer):
    _may_evaluate = True

    def finish(self, progress: bool | None) -> Result:
        started, earlier, bar = time.process_time(), self._cpu_time, None
        if progress or (progress is None and sys.stderr is not None and sys.stderr.isatty()):
            from tqdm import tqdm

            settings = self._settings
            budget = settings["evaluations"] or settings["generations"] * settings["pop_size"]
            bar = tqdm(
                total=budget, unit=" evaluations", delay=0 if progress else 1, leave=bool(progress)
            )
            self._on_generation = lambda: bar.update(self._evaluations - bar.n)
        try:
            while (X := self._pending) is not None:
                self._advance(X, *self._problem.assess_rows(X))
                if self._checkpoint:
                    self._cpu_time = earlier + time.process_time() - started
        finally:
            if bar is not None:
                bar.close()
        self._cpu_time = earlier + time.process_time() - started
        return self.result()


def minimize(
    problem: Any,
    algorithm: str | type[Algorithm] = "nsga2",
    *,
    progress: bool | None = None,
    **settings: Any,
) -> Result:
    """Optimise a `Problem`, a pymoo problem or a built-in problem's name.

    seed:        the same seed and settings give the same result; None draws one and records it
    generations: populations evaluated, the first included (250 if no budget is given)
    evaluations: instead, as many whole generations as fit; never overspent
    pop_size:    100 by default
    initial:     starting points; random ones fill the rest of the first generation
    snapshots:   how many fronts `history` keeps, evenly over the run (20)
    checkpoint:  a file that is kept up to date, and from which the same call resumes
    progress:    show a bar; by default only on a terminal, and after the first second

    Any other keyword is an option of the algorithm.
    """
    return _OwnEvaluations(problem, algorithm, **settings).finish(progress)
