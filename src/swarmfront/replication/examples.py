"""The sparrow paper's worked examples, on coordinates of our own, computed by the library."""

from collections.abc import Callable

import numpy as np

from swarmfront.algorithms.sparrow import forage
from swarmfront.operators.density import room_in_one_front
from swarmfront.operators.draws import new_stream
from swarmfront.support.jit import Floats

# Fronts within a square of side 16, and the rows of the points i and j.
FRONTS = {
    "tie": ([(0, 16), (1, 14), (3.5, 11.5), (6, 9), (8, 8), (9, 6), (12, 2), (16, 0)], 2, 5),
    "near tie": (
        [(0, 16), (1, 14), (3.5, 11.5), (6, 9), (8, 8), (9, 6.5), (12, 1.5), (16, 0)],
        2,
        5,
    ),
    "second pair": (
        [(0, 16), (2, 14), (4.5, 11.5), (7, 9), (9.5, 6.5), (12, 4), (12.5, 3.5), (16, 0)],
        2,
        4,
    ),
}
Fact = tuple[str, bool]


def worked(case: str) -> tuple[Floats, list[int], list[Floats]]:
    """The front, the rows of i and j, and their crowding distances and entropies at k = 1, 2."""
    points, *rows = FRONTS[case]
    F = np.array(points, dtype=float)
    return F, rows, [room_in_one_front(F, k)[rows] for k in range(3)]


def explorer_factors(progress: float, draws: int = 2000) -> tuple[Floats, Floats]:
    """Draws of the factor on an explorer's position: the original's, and Eq. 14's."""
    ones, wide = np.ones((draws, 1)), np.array([10.0])
    modified = forage(
        new_stream(0), ones, np.ones((draws, 2)), -wide, wide, progress, 1.0, draws, 0, False, False
    )
    return np.abs(modified[:, 0] - 1), modified[:, 0]


def _entropy() -> list[Fact]:
    facts = []
    for case in FRONTS:
        k = 2 if case == "second pair" else 1
        before, after = worked(case)[2][k - 1 : k + 1]
        text = (
            f"{case.capitalize()}: {before[0]:.3f} and {before[1]:.3f} become {after[0]:.2f} and "
            f"{after[1]:.2f}"
        )
        facts.append((text, bool(before[0] <= before[1] + 1e-9 and after[0] > after[1])))
    return facts


def _factor() -> list[Fact]:
    """The claim gives one decimal, so half of it is allowed."""
    claimed: dict[float, list] = {0.0: [(0, 1), (0, 2)], 1.0: [(0, 0.3), (0.7, 1.3)]}
    facts = []
    for progress, ranges in claimed.items():
        for name, draws, ends in zip(
            ("Original", "Modified"), explorer_factors(max(progress, 5e-4), 20_000), ranges
        ):
            text = (
                f"{name} factor at the {'end' if progress else 'start'}, from {draws.min():.2f} "
                f"to {draws.max():.2f}"
            )
            facts.append((text, bool(np.allclose([draws.min(), draws.max()], ends, atol=0.05))))
    return facts


COMPUTED: dict[str, Callable[[], list[Fact]]] = {"entropy": _entropy, "factor": _factor}
