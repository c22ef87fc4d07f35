"""Everything that was evaluated, which a run keeps if it has a log or a simulation."""

import numpy as np

from swarmfront.engine.base import Batch
from swarmfront.operators.population import Population, joined
from swarmfront.support.jit import Flags, Floats, Ints

CHUNK = 2000  # points that are sorted at once; sorting more would take quadratic memory


class Archive:
    """Every evaluation that was paid for, in order."""

    def __init__(self) -> None:
        self.count = self.failures = 0
        self._batches: list[Batch] = []
        self._place: dict[bytes, tuple[int, int]] = {}  # a point's batch and row
        self._front: Batch | None = None
        self._merged = 0  # batches that the front has seen

    def add(self, batch: Batch) -> None:
        if not len(batch.members):
            return
        number = len(self._batches)
        self._place.update((key, (number, row)) for row, key in enumerate(_keys(batch.members.X)))
        self._batches.append(batch.copy())
        self.count += len(batch.members)
        self.failures += batch.failures

    def forget_after(self, count: int) -> None:
        if count < self.count:
            batches = self._batches
            self.__init__()  # type: ignore[misc]
            for batch in batches:
                if self.count < count:
                    self.add(batch)

    def unseen(self, X: Floats) -> list[int]:
        """The rows that were never evaluated; of equal ones, the first."""
        first: dict[bytes, int] = {}
        for row, key in enumerate(_keys(X)):
            if key not in self._place:
                first.setdefault(key, row)
        return list(first.values())

    def recalled(self, X: Floats) -> Population:
        places = (self._place[key] for key in _keys(X))
        rows = [(self._batches[number].members, row) for number, row in places]
        F = np.empty((len(X), max(members.F.shape[1] for members, _ in rows)))
        for f, (members, row) in zip(F, rows):
            f[:] = members.F[row]
        return Population(X.copy(), F, np.array([members.CV[row] for members, row in rows]))

    def everything(self, count: int | None = None) -> Batch:
        whole = merged(self._batches)
        return whole if count is None else _taken(whole, np.arange(count))

    def front(self) -> Batch:
        """The non-dominated points, best in the first objective first."""
        if self._merged < len(self._batches):
            parts = self._batches[self._merged :]
            whole = merged([self._front, *parts] if self._front else parts)
            rows = np.flatnonzero(_is_in_front(whole.members))
            self._front = _taken(whole, rows[np.argsort(whole.members.F[rows, 0], kind="stable")])
            self._merged = len(self._batches)
        assert self._front
        return self._front

    def elite(self, size: int) -> Population:
        """The best by rank and crowding, in a time that is linear in the archive's size."""
        members = self.everything().members
        leads = _is_in_front(members)
        best = _best(members.take(np.flatnonzero(leads)), size)
        others = members.take(np.flatnonzero(~leads & np.isfinite(members.CV)))
        return best + _best(others, size - len(best)) if len(best) < size else best


def merged(batches: list[Batch]) -> Batch:
    """Points that failed before the number of objectives was known have too few columns."""
    n_obj = max(batch.members.F.shape[1] for batch in batches)
    members = joined([batch.members for batch in batches], n_obj)
    blocks = [batch.outputs for batch in batches if batch.outputs is not None]
    width = max((block.shape[1] for block in blocks), default=0)
    if len(blocks) < len(batches):
        return Batch(members, sum(batch.failures for batch in batches))
    padded = [b if b.shape[1] == width else np.full((len(b), width), np.nan) for b in blocks]
    return Batch(members, sum(batch.failures for batch in batches), np.concatenate(padded))


def _taken(batch: Batch, rows: Ints) -> Batch:
    members = batch.members.take(rows)
    outputs = None if batch.outputs is None else batch.outputs[rows]
    return Batch(members, int(np.isinf(members.CV).sum()), outputs)


def _keys(X: Floats) -> list[bytes]:
    data, width = (X + 0.0).tobytes(), X.shape[1] * 8  # -0 becomes 0
    return [data[start : start + width] for start in range(0, len(data), width)]


def _is_in_front(members: Population) -> Flags:
    """Among the least violating points."""
    import moocore

    flags = np.isfinite(members.CV) & (members.CV.min(initial=np.inf) == members.CV)
    if flags.sum() > 1:
        flags[flags] = moocore.is_nondominated(members.F[flags])
    return flags


def _best(members: Population, size: int) -> Population:
    best = members.head(0)
    for start in range(0, len(members), CHUNK):
        best += members.take(np.arange(start, min(start + CHUNK, len(members))))
        best = best.best(min(size, len(best)))
    return best
