"""Page-wide figures, and saving them as PNG and as vectors."""

import textwrap
from typing import TYPE_CHECKING, Any

import matplotlib as mpl
import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.text import Text

from swarmfront.engine.plotting import literal, look, save_figure
from swarmfront.engine.registry import display
from swarmfront.experiment.layout import Layout
from swarmfront.report.type_sizes import LEAST_SIZE
from swarmfront.support.fonts import fallback_fonts

if TYPE_CHECKING:  # `swarmfront microgrid` draws without the workflow's packages
    from swarmfront.report.catalogue import Item

WIDTH = 6.75  # inches: the PDF's text block, so that type keeps its size
INK, ACCENT, SECOND, THIRD = "#222222", "#D55E00", "#0072B2", "#009E73"
_LETTERS_AN_INCH = 16
mpl.rcParams.update(
    {
        "font.size": LEAST_SIZE,
        "figure.labelsize": LEAST_SIZE,
        "axes.titlesize": LEAST_SIZE,
        "axes.titley": 1.0,  # placing titles automatically is slow
        "axes.spines.top": False,
        "axes.spines.right": False,
        "legend.frameon": False,
        "lines.linewidth": 1.1,
        "pdf.fonttype": 42,
    }
)


def blank(height: float, width: float = WIDTH) -> Figure:
    return Figure(figsize=(width, height), layout="constrained")


def panels(count: int, columns: int, height: float, **shared: Any) -> tuple[Figure, list[Any]]:
    """`height` is that of a row."""
    columns = max(1, min(columns, count))
    rows = max(1, -(-count // columns))
    figure = blank(height * rows + 0.3)
    axes = list(np.ravel(figure.subplots(rows, columns, **shared)))
    for spare in axes[count:]:
        spare.remove()
    return figure, axes[:count]


def footnote(figure: Figure, text: str) -> Figure:
    lines = textwrap.fill(text, int(figure.get_figwidth() * _LETTERS_AN_INCH))
    figure.supxlabel(literal(lines), color="#555555")
    return figure


def name_of(method: tuple[str, str]) -> str:
    return literal(display(*method))


def style_of(method: tuple[str, str], methods: list[tuple[str, str]]) -> dict[str, Any]:
    colour, marker = look(method[0], [algorithm for algorithm, _ in methods])
    variants = [variant for algorithm, variant in methods if algorithm == method[0]]
    dashes = ("-", "--", ":", "-.")[variants.index(method[1]) % 4]
    return {"color": colour, "marker": marker, "linestyle": dashes}


def legend(figure: Figure, methods: list[tuple[str, str]]) -> None:
    handles = [Line2D([], [], ms=4, **style_of(method, methods)) for method in methods]
    names = list(map(name_of, methods))
    columns = 7 if max(map(len, names)) < 12 else 3
    spacing = {"columnspacing": 1.0, "handletextpad": 0.4}
    figure.legend(handles, names, loc="outside upper center", ncols=columns, **spacing)


def save(figure: Figure, item: "Item", layout: Layout, notice: str) -> None:
    if notice:
        banner = {"facecolor": "white", "edgecolor": "#CC3311", "alpha": 0.8}
        figure.text(0.5, 0.5, literal(notice), ha="center", color="#CC3311", bbox=banner)
    for text in figure.findobj(Text):
        text.set_fontsize(max(float(text.get_fontsize()), LEAST_SIZE))
    if figure.axes and (engine := figure.get_layout_engine()):  # once for both formats
        with fallback_fonts(figure):
            engine.execute(figure)
        figure.set_layout_engine(None)
    for path in item.outputs(layout):
        save_figure(figure, path)
