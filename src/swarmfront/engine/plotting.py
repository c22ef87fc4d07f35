"""The look of every figure, and how a front is drawn."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from swarmfront.engine.registry import ALGORITHMS, display, listing
from swarmfront.engine.result import Result
from swarmfront.support.files import atomic
from swarmfront.support.fonts import fallback_fonts
from swarmfront.support.jit import Floats

OWN_COLOURS = ("#EE3377", "#999933", "#663300", "#44AA99")
TRUTH = "#BBBBBB"


def look(algorithm: str, others: Sequence[str] = ()) -> tuple[str, str]:
    """Colour and marker. Users' algorithms take theirs in the order of `others`."""
    if algorithm in ALGORITHMS:
        return listing(algorithm).colour, listing(algorithm).marker
    own = [name for name in dict.fromkeys([*others, algorithm]) if name not in ALGORITHMS]
    return OWN_COLOURS[own.index(algorithm) % len(OWN_COLOURS)], "o"


def literal(text: str) -> str:
    """Matplotlib would read $…$ as mathematics."""
    return text.replace("$", r"\$")


def draw_front(ax: Any, F: Floats, reference: Floats | None, colour: str, size: float = 6) -> None:
    """Points for two or three objectives, parallel coordinates for more; the reference behind."""
    n_obj = F.shape[1]
    truth = F[:0] if reference is None else np.asarray(reference)
    if n_obj > 3:
        from matplotlib.collections import LineCollection

        places = np.arange(1, n_obj + 1)
        if len(truth):
            ax.fill_between(
                places, truth.min(axis=0), truth.max(axis=0), color=TRUTH, alpha=0.5, lw=0
            )
        lines = [np.column_stack([places, f]) for f in F]
        ax.add_collection(LineCollection(lines, colors=colour, linewidths=0.3, alpha=0.7))
        ax.autoscale_view()
        ax.set(xlabel="objective", ylabel="value", xticks=places[:: 1 + n_obj // 11])
        return
    if len(truth) > 1200:
        truth = np.random.default_rng(0).permutation(truth)[:1200]
    ax.plot(*truth.T, ".", color=TRUTH, ms=1.5, mew=0, zorder=1)
    ax.plot(*F.T, "o", color=colour, ms=size**0.5, mew=0, zorder=2)
    ax.set(xlabel="f₁", ylabel="f₂")
    if n_obj == 3:
        ax.set_zlabel("f₃")
        ax.view_init(25, 40)


def plot_result(result: Result, reference: Floats | None, ax: Any) -> Any:
    F, algorithm = result.F, result.settings["algorithm"]
    if reference is not None and np.shape(reference)[1:] != F.shape[1:]:
        raise ValueError(f"reference must have shape (n, {F.shape[1]}), not {np.shape(reference)}")
    if ax is None:
        import matplotlib.pyplot as plt

        figure = plt.figure(layout="constrained")
        ax = figure.add_subplot(projection="3d" if F.shape[1] == 3 else None)
    elif F.shape[1] == 3 and ax.name != "3d":
        raise ValueError("three objectives need axes made with projection='3d'")
    names = list(map(literal, result.names.outputs[: F.shape[1]])) if result.names else []
    if len(names) > 3:
        _draw_in_own_units(ax, result, reference, names)
    else:
        draw_front(ax, F, reference, look(algorithm)[0], 16)
        ax.set(**{f"{axis}label": name for axis, name in zip("xyz", names)})
        if F.shape[1] == 3:
            ax.set_box_aspect(None, zoom=0.88)  # or the third label is cut off
    ax.set_title(literal(display(algorithm)))
    with fallback_fonts(ax):
        return ax


def _draw_in_own_units(ax: Any, result: Result, reference: Floats | None, names: list[str]) -> None:
    """Parallel coordinates, each from the least to the largest value of its objective."""
    F, places = result.F, np.arange(1, len(names) + 1)
    if len(everything := F if reference is None else np.vstack([F, reference])):
        low, high = everything.min(axis=0), everything.max(axis=0)
        unit = np.where(high > low, high - low, 1.0)
        truth = None if reference is None else (reference - low) / unit
        draw_front(ax, (F - low) / unit, truth, look(result.settings["algorithm"])[0])
        ax.vlines(places, 0, 1, color="black", lw=0.8)
        for place, least, most in zip(places, low, high):
            ax.text(place, -0.02, f"{least:.4g}", ha="center", va="top")
            ax.text(place, 1.02, f"{most:.4g}", ha="center", va="bottom")
    ax.set(xlabel="", ylabel="", yticks=[], ylim=(-0.08, 1.1))
    ax.set_xticks(places, names, rotation=30 if len(names) > 6 else 0)
    ax.tick_params(length=0)
    ax.spines[:].set_visible(False)


def save_figure(figure: Any, path: Path, dpi: int = 150) -> None:
    """Without dates or versions, so that an unchanged figure is an unchanged file."""
    kind = path.suffix[1:]
    stamps = {"Software": None} if kind == "png" else {"CreationDate": None}
    with fallback_fonts(figure), atomic(path) as scratch:
        figure.savefig(scratch, format=kind, dpi=dpi, metadata=stamps)
