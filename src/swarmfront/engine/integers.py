"""Whole-number variables: rounding, and a memory that keeps copies from being evaluated."""

import hashlib
import math
from collections.abc import Generator
from itertools import islice
from typing import Any

import numpy as np

from swarmfront.engine.repair import Repair
from swarmfront.operators.population import Population
from swarmfront.problems.base import Problem
from swarmfront.support.jit import Floats

MEMORY = 1_000_000  # points; beyond that it starts afresh
WHOLE_TRIES = 3  # in a simulation, before a real variable is drawn anew
TRIES = 40  # of each kind, to find a new point in place of a copy


class WholeNumbers:
    def __init__(self, problem: Problem, repair: Repair | None) -> None:
        self._columns, self._repair = np.array(problem.integers), repair
        self._unordered, self._problem = set(problem.choices), problem
        self._low, self._high = problem.xl[self._columns], problem.xu[self._columns]
        free = np.flatnonzero(problem.xl < problem.xu)
        sizes = (int(high - low) + 1 for low, high in zip(self._low, self._high))
        self._points = math.prod(sizes) if np.isin(free, self._columns).all() else math.inf
        # A simulation must spend its whole budget, and so its real variables step aside too.
        self._reals = np.setdiff1d(free, self._columns) if problem.is_simulation else free[:0]
        self._known: dict[bytes, list[float]] = {}  # each point's objectives, then its violation

    @property
    def count(self) -> int:
        return len(self._known)

    @property
    def is_exhausted(self) -> bool:
        return self.count >= self._points

    def evaluated(
        self, X: Floats, rng: np.random.Generator
    ) -> Generator[Floats, Population, Population]:
        """Round, ask for the points that are new, and answer for the rest from memory."""
        X, columns = X.copy(), self._columns
        # Up or down by chance: to the nearest, a small step would never change anything.
        down = np.floor(X[:, columns])
        up = rng.random(down.shape) < X[:, columns] - down
        X[:, columns] = np.clip(down + up, self._low, self._high)
        if self._repair:
            X = self._repair(X, rng)
        X += 0.0  # -0 becomes 0
        keys: list[bytes] = []
        fresh: dict[bytes, int] = {}
        for i, x in enumerate(X):
            key = _key(x)
            if (key in self._known or key in fresh) and self.count + len(fresh) < self._points:
                key = self._step_aside(x, fresh, rng)
            if key not in self._known:
                fresh.setdefault(key, i)
            keys.append(key)
        if fresh:
            told = yield X[list(fresh.values())]
            self._known.update(zip(fresh, np.column_stack([told.F, told.CV]).tolist()))
        values = _matrix([self._known[key] for key in keys])
        return Population(X, values[:, :-1].copy(), values[:, -1].copy())

    def _step_aside(self, x: Floats, fresh: dict[bytes, int], rng: np.random.Generator) -> bytes:
        """Walk `x` to a new point, in place: by single steps, and then by leaps."""
        key, tries = _key(x), 2 * (WHOLE_TRIES if len(self._reals) else TRIES)
        for attempt, (which, where) in enumerate(rng.random((tries, 2)).tolist()):
            c = int(which * len(self._columns))
            j, low, high = self._columns[c], self._low[c], self._high[c]
            if attempt >= WHOLE_TRIES and len(self._reals):
                self._redraw(x, self._reals[int(which * len(self._reals))], where)
            elif attempt < TRIES and j not in self._unordered:
                step = 1 if x[j] == low or (x[j] < high and where < 0.5) else -1
                x[j] = min(x[j] + step, high) + 0.0
            else:
                x[j] = low + int(where * (high - low + 1))
            if self._repair:
                x[:] = self._repair(x[None], rng)[0] + 0.0
            if (key := _key(x)) not in self._known and key not in fresh:
                break
        return key

    def _redraw(self, x: Floats, j: int, share: float) -> None:
        low, high = self._problem.xl[j], self._problem.xu[j]
        is_log = j in self._problem.log_scaled
        value = (
            float(f"{low * (high / low) ** share:.12g}") if is_log else low + share * (high - low)
        )
        x[j] = min(max(value, low), high)

    def remember(self, members: Population) -> None:
        values = np.column_stack([members.F, members.CV]).tolist()
        self._known.update(zip(map(_key, members.X + 0.0), values))

    def limit_memory(self) -> None:
        if self.count > MEMORY:
            self._known.clear()

    def forget_after(self, count: int) -> None:
        self._known = dict(islice(self._known.items(), count))

    def as_arrays(self, count: int) -> dict[str, Any]:
        """The first `count` points, for a checkpoint."""
        keys = np.frombuffer(b"".join(islice(self._known, count)), np.uint8)
        return {"known.keys": keys, "known.values": _matrix([*islice(self._known.values(), count)])}

    def restore(self, arrays: dict[str, Any]) -> None:
        keys = (row.tobytes() for row in arrays["known.keys"].reshape(-1, 16))
        self._known = dict(zip(keys, arrays["known.values"].tolist()))


def _key(x: Floats) -> bytes:
    return hashlib.blake2b(x.tobytes(), digest_size=16).digest()


def _matrix(rows: list[list[float]]) -> Floats:
    """A point that failed before the number of objectives was known has too few of them."""
    width = max(map(len, rows), default=2)
    return np.array([[0.0] * (width - len(row)) + row for row in rows]).reshape(-1, width)
