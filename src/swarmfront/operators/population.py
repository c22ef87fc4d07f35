"""Evaluated points, held as three arrays."""

import numpy as np

from swarmfront.operators.density import best_first
from swarmfront.support.jit import Floats, Ints, helper, kernel

# Squares of larger values overflow, so these count as infinite.
LARGEST_OBJECTIVE = 1e150


class Population:
    """Positions `X`, minimised objectives `F` and constraint violations `CV`, a row a member.

    A failed evaluation has infinite `CV` and zero `F`: it ranks last and puts no NaN in a kernel.
    """

    __slots__ = ("CV", "F", "X")

    def __init__(self, X: Floats, F: Floats, CV: Floats) -> None:
        self.X, self.F, self.CV = X, F, CV

    def __len__(self) -> int:
        return len(self.CV)

    def __add__(self, other: "Population") -> "Population":
        join = np.concatenate
        return Population(
            join((self.X, other.X)), join((self.F, other.F)), join((self.CV, other.CV))
        )

    def take(self, rows: Ints) -> "Population":
        return Population(self.X.take(rows, 0), self.F.take(rows, 0), self.CV.take(rows))

    def head(self, n: int) -> "Population":
        return Population(self.X[:n], self.F[:n], self.CV[:n])

    def best(self, n: int) -> "Population":
        """The best n, in order: by non-dominated rank, then by crowding distance."""
        return self.take(best_first(self.F, self.CV, n))


def joined(parts: list[Population], n_obj: int) -> Population:
    """A point that failed before the number of objectives was known has too few of them."""
    F = [np.broadcast_to(part.F, (len(part), n_obj)) for part in parts]
    X, CV = [part.X for part in parts], [part.CV for part in parts]
    return Population(
        np.concatenate(X), np.ascontiguousarray(np.concatenate(F)), np.concatenate(CV)
    )


@helper
def mark_if_failed(f: Floats, violation: float) -> float:
    """The violation to record for one evaluation."""
    sound = violation < np.inf
    for value in f:
        sound &= abs(value) < LARGEST_OBJECTIVE
    if sound:
        return violation
    for m in range(len(f)):
        f[m] = 0.0
    return np.inf


@kernel
def mark_failures(F: Floats, CV: Floats) -> int:
    failures = 0
    for i in range(len(F)):
        CV[i] = mark_if_failed(F[i], CV[i])
        failures += CV[i] == np.inf
    return failures
