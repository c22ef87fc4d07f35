"""Illustrations of dominance, density and indicators, each computed by the library."""

from itertools import permutations
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from swarmfront import indicators
from swarmfront.algorithms.mashoa import adjusted
from swarmfront.engine.plotting import TRUTH
from swarmfront.operators.density import best_first, room_in_one_front
from swarmfront.operators.directions import lattice, unit
from swarmfront.operators.dominance import dominates, leading_fronts
from swarmfront.operators.niching import associate
from swarmfront.problems import get_problem
from swarmfront.replication.evidence import Evidence
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import ACCENT, INK, SECOND, THIRD, WIDTH, blank, footnote
from swarmfront.support.jit import Floats

FRONT = np.array(
    [(0.05, 0.95), (0.14, 0.74), (0.33, 0.56), (0.45, 0.42), (0.72, 0.26), (0.9, 0.14)]
)
SHADES = (SECOND, THIRD, "#DDAA33", "#AA4499", "#888888")


def planes(count: int = 1, axes: tuple[str, str] = ("f₁", "f₂")) -> tuple[Figure, list[Any]]:
    figure = blank(2.4, min(3.6 * count, WIDTH))
    planes = list(np.ravel(figure.subplots(1, count)))
    for ax in planes:
        ax.set(xlabel=axes[0], ylabel=axes[1])
    return figure, planes


def neighbours_box(
    ax: Any, F: Floats, row: int, text: str, colour: str = ACCENT, step: int = 1
) -> None:
    """The box that a point's neighbours span, on a front sorted by f₁."""
    corner, opposite = F[row - step], F[row + step]
    ax.add_patch(Rectangle(corner, *(opposite - corner), fill=False, ls="--", ec=colour))
    ax.plot(*F[row], "o", color=colour, zorder=3)
    ax.annotate(text, (opposite[0], corner[1]), (3, 2), textcoords="offset points", color=colour)


def _ranked(ax: Any, F: Floats) -> None:
    rank = leading_fronts(F, np.zeros(len(F)), len(F))[3]
    for r in range(rank.max() + 1):
        front = F[rank == r][np.argsort(F[rank == r, 0])]
        ax.plot(*front.T, "o-", ms=4, lw=0.6, color=SHADES[r % len(SHADES)], label=f"rank {r + 1}")
    ax.legend(loc="upper right")
    ax.set(xlim=(0, 1.6), ylim=(0, 1.4))


def _layers() -> Floats:
    return np.vstack([FRONT, FRONT[1:] + (0.12, 0.24), FRONT[1:4] + (0.42, 0.42)])


def dominance(evidence: Evidence, item: Item) -> Figure:
    figure, (ax,) = planes()
    points = {"A": np.array([0.3, 0.45]), "B": np.array([0.6, 0.75]), "C": np.array([0.75, 0.2])}
    ax.add_patch(Rectangle((0.3, 0.45), 1, 1, color=f"{SECOND}22", lw=0))
    for name, point in points.items():
        ax.plot(*point, "o", color=INK)
        ax.annotate(name, point, (4, 4), textcoords="offset points")
    found = [
        f"{a} dominates {b}"
        for a, b in permutations(points, 2)
        if dominates(points[a], 0.0, points[b], 0.0)
    ]
    ax.set(xlim=(0, 1), ylim=(0, 1), title=f"{', '.join(found)}; no other pair is comparable")
    return figure


def crowding(evidence: Evidence, item: Item) -> Figure:
    figure, (ax,) = planes()
    ax.plot(*FRONT.T, "o", color=SECOND)
    neighbours_box(ax, FRONT, 2, f"crowding distance {room_in_one_front(FRONT)[2]:.2f}")
    return figure


def ranks(evidence: Evidence, item: Item) -> Figure:
    figure, (left, right) = planes(2)
    _ranked(left, _layers())
    right.plot(*FRONT.T, "o", color=SECOND)
    neighbours_box(right, FRONT, 3, f"crowding distance {room_in_one_front(FRONT)[3]:.2f}")
    right.set(xlim=(0, 1.6), ylim=(0, 1.4))
    left.set_title("Non-dominated sorting")
    right.set_title("The first rank")
    return figure


def merging(evidence: Evidence, item: Item) -> Figure:
    figure, (merged, ranked, cut) = planes(3)
    F = _layers()
    merged.plot(*F[::2].T, "s", ms=4, color=INK, label="archive")
    merged.plot(*F[1::2].T, "^", ms=4, color=ACCENT, label="moved flock")
    _ranked(ranked, F)
    kept = best_first(F, np.zeros(len(F)), len(F) // 2, 2)
    cut.plot(*np.delete(F, kept, 0).T, "x", ms=4, color="#888888", label="dropped")
    cut.plot(*F[kept].T, "o", ms=4, color=INK, label="kept")
    for ax, title in ((merged, "Merge"), (ranked, "Sort"), (cut, "Cut by rank, then entropy")):
        ax.set(title=title, xlim=(0, 1.6), ylim=(0, 1.7))
        ax.legend(loc="upper right")
    return figure


def reference_points(evidence: Evidence, item: Item) -> Figure:
    figure, axes = planes(2, ("normalised f₁", "normalised f₂"))
    before = unit(lattice(2, 4))
    angles = np.radians([88, 74, 61, 20, 2])
    members = np.column_stack([np.cos(angles), np.sin(angles)])
    after = adjusted(before, members, *associate(members, before))
    for ax, units, title in zip(
        axes, (before, after), ("One direction has no member", "It moves to the farthest member")
    ):
        for direction, moved in zip(units, (before != after).any(axis=1)):
            point = direction / direction.sum()
            ax.plot(
                *np.array([(0, 0), 1.15 * direction]).T, color=ACCENT if moved else TRUTH, zorder=1
            )
            ax.plot(*point, "s", ms=4, color=ACCENT if moved else INK)
        ax.plot(*members.T, "o", color=SECOND)
        ax.set(title=title, aspect="equal")
    return footnote(figure, "Squares are reference points, and circles members.")


def indicator(evidence: Evidence, item: Item, name: str) -> Figure:
    figure, (ax,) = planes()
    truth = np.asarray(get_problem("zdt1").pareto_front(1000))
    ax.plot(*truth.T, color=TRUTH, lw=2, label="true front")
    ax.plot(*FRONT.T, "o", color=SECOND, label="found", zorder=3)
    paths: list[Any]
    if name == "gd":
        nearest = truth[np.linalg.norm(FRONT[:, None] - truth, axis=2).argmin(axis=1)]
        paths, label, value = (
            list(zip(FRONT, nearest)),
            "distance to the front",
            indicators.gd(FRONT, truth),
        )
    elif name == "spacing":
        gaps = np.abs(FRONT[:, None] - FRONT).sum(axis=2) + np.diag(np.full(len(FRONT), np.inf))
        paths = [
            np.array([a, (max(a[0], b[0]), max(a[1], b[1])), b])
            for a, b in zip(FRONT, FRONT[gaps.argmin(axis=1)])
        ]
        label, value = "way to the nearest point", indicators.spacing(FRONT)
    else:
        paths, label, value = (
            [np.vstack([truth[0], FRONT, truth[-1]])],
            "gaps, and the ends missed",
            indicators.spread(FRONT, truth),
        )
    for place, path in enumerate(paths):
        ax.plot(*np.array(path).T, color=ACCENT, label=None if place else label)
    ax.set(
        title=f"{'GD' if name == 'gd' else name.capitalize()} = {value:.3f}",
        aspect="equal",
        xlim=(-0.05, 1.45),
    )
    ax.legend(loc="upper right")
    return figure
