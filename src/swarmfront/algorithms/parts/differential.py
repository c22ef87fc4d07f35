"""Differential evolution: Storn and Price, J. Global Optim. 11(4), 1997."""

import numpy as np

from swarmfront.support.jit import Flags, Floats


def some_genes(rng: np.random.Generator, shape: tuple[int, ...], rate: float) -> Flags:
    """Each gene with the chance `rate`, and one in every row for certain (Eq. 4)."""
    rows, genes = shape
    chosen = rng.random(shape) < rate
    chosen[np.arange(rows), rng.integers(genes, size=rows)] = True
    return chosen


def trial_vectors(
    rng: np.random.Generator, targets: Floats, bases: Floats, steps: Floats, crossover: float
) -> Floats:
    """`steps` are scaled differences of two members, F · (a − b)."""
    mutants = bases + steps  # Eq. 2
    return np.where(some_genes(rng, targets.shape, crossover), mutants, targets)  # Eq. 4
