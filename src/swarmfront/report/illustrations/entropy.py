"""Illustrations of the sparrow search, each computed by the library."""

import numpy as np
from matplotlib.figure import Figure

from swarmfront.algorithms.sparrow import forage, schedules
from swarmfront.operators.draws import new_stream
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.examples import explorer_factors, worked
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import ACCENT, INK, SECOND, THIRD
from swarmfront.report.illustrations.concepts import neighbours_box, planes


def roles(evidence: Evidence, item: Item) -> Figure:
    figure, axes = planes(3, ("x₁", "x₂"))
    centre, flock = np.array([1.5, 0.5]), 10
    X = centre + np.random.default_rng(0).normal(0, 0.9, (flock, 2))
    X = X[np.argsort(np.linalg.norm(X - centre, axis=1))]
    F = np.repeat(np.linalg.norm(X - centre, axis=1)[:, None], 2, axis=1)
    counts = {
        "Explorers (Eq. 13)": (flock, 0),
        "Followers (Eq. 17)": (0, 0),
        "Defenders (Eq. 18)": (0, flock),
    }
    for ax, (title, role), colour in zip(axes, counts.items(), (ACCENT, SECOND, THIRD)):
        moved = forage(new_stream(0), X, F, centre - 3, centre + 3, 0.5, 1.0, *role, False, False)
        ax.quiver(
            *X.T, *(moved - X).T, angles="xy", scale_units="xy", scale=1, color=colour, width=0.006
        )
        ax.plot(*X.T, "o", ms=3, color=INK)
        ax.plot(*X[0], "*", ms=9, color=INK, label="best")
        ax.set(title=title, xlim=(-1.7, 4.7), ylim=(-2.7, 3.7))
    axes[0].legend(loc="upper left")
    return figure


def example(evidence: Evidence, item: Item, case: str) -> Figure:
    figure, axes = planes(2)
    F, rows, values = worked(case)
    first = 1 if case == "second pair" else 0
    for ax, k in zip(axes, (first, first + 1)):
        ax.plot(*F.T, "o", ms=4, color=INK)
        for name, row, value, colour in zip("ij", rows, values[k], (ACCENT, SECOND)):
            neighbours_box(ax, F, row, f"{name}: {value:.{2 if k else 3}f}", colour, max(k, 1))
        ax.set(title=f"Entropy, k={k}" if k else "Crowding distance", xlim=(-1, 18), ylim=(-1, 18))
    return figure


def factor(evidence: Evidence, item: Item) -> Figure:
    figure, axes = planes(2, ("share of the iterations", "factor on the position"))
    progress = np.linspace(0.002, 1, 200)
    draws = np.array([explorer_factors(float(share)) for share in progress])
    picks = np.arange(5 * len(progress)).reshape(len(progress), -1)
    for ax, own, title in zip(axes, draws.swapaxes(0, 1), ("Original", "Modified (Eq. 14)")):
        ax.fill_between(progress, own.min(axis=1), own.max(axis=1), color=f"{ACCENT}22", lw=0)
        ax.plot(progress, np.take_along_axis(own, picks, 1), ".", ms=1.5, color=ACCENT)
        ax.set(title=title, ylim=(0, 2))
    return figure


def parameters(evidence: Evidence, item: Item) -> Figure:
    figure, axes = planes(3, ("share of the iterations", "value"))
    progress = np.linspace(0, 1, 101)
    titles = (
        "Safety threshold (Eq. 15)",
        "Share of explorers (Eq. 16)",
        "Share of defenders (Eq. 19)",
    )
    for ax, curve, title in zip(axes, np.array([schedules(share) for share in progress]).T, titles):
        ax.plot(progress, curve, color=ACCENT)
        ax.set_title(title)
    return figure
