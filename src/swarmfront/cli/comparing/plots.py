"""The plots of a comparison: box plots, fronts, and a study's mean ranks."""

import math
from itertools import cycle
from pathlib import Path
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from swarmfront.cli.comparing.ranking import Report, Scored
from swarmfront.cli.comparing.tables import friedman_in_words
from swarmfront.cli.reference import label_of
from swarmfront.engine.plotting import draw_front, literal, save_figure
from swarmfront.report.figures.canvas import ACCENT, INK, SECOND, blank, footnote, panels
from swarmfront.support.fonts import fallback_fonts
from swarmfront.support.jit import Floats

KINDS = ("png", "pdf")
FILES = [f"{name}.{kind}" for name in ("boxplots", "fronts") for kind in KINDS]
STUDY_FILES = [f"ranks.{kind}" for kind in KINDS]
MAX_PANELS = 60  # problems in one figure


def write_problem(folder: Path, scored: Scored) -> None:
    figure = blank(0.8 + 0.35 * len(scored.scores), 5.0)
    ax = figure.subplots()
    _draw_boxes(ax, scored, list(scored.scores), dots=2.5)
    names = []
    for tool, values in scored.scores.items():
        missing = int((~np.isfinite(values)).sum())
        names.append(literal(f"{tool} ({missing} undefined)" if missing else tool))
    ax.set(xlabel=literal(label_of(scored.report["indicator"])), yticklabels=names)
    _save(figure, folder, "boxplots")

    columns = min(len(scored.scores), 3)
    rows = math.ceil(len(scored.scores) / columns)
    figure = blank(2.5 * rows + 0.2)
    for place, tool in enumerate(scored.scores, 1):
        _front_panel(figure, (rows, columns, place), scored, {tool: SECOND}, 10, tool)
    footnote(figure, "The median run of each tool; grey is the reference.")
    _save(figure, folder, "fronts")


def write_study(folder: Path, study: list[Scored], report: Report) -> None:
    tools = [row["tool"] for row in report["ranking"]]
    rest = f" The first {MAX_PANELS} of {len(study)} problems." if len(study) > MAX_PANELS else ""
    study = study[:MAX_PANELS]
    _save(_mean_ranks(report), folder, "ranks")

    figure, axes = panels(len(study), 4, 0.6 + 0.13 * len(tools), sharey=True)
    for ax, each in zip(axes, study):
        _draw_boxes(ax, each, tools, dots=1.2)
        ax.set(title=literal(each.name), yticklabels=list(map(literal, tools)))
        ax.locator_params(axis="x", nbins=3)
        _count_undefined(ax, each, tools)
    footnote(figure, f"{label_of(report['indicator'])} of each run.{rest}")
    _save(figure, folder, "boxplots")

    columns = min(len(study), 4)
    rows = math.ceil(len(study) / columns)
    figure = blank(min(7.0 / columns, 2.8) * rows + 0.7)
    palette = mpl.colormaps["tab10" if len(tools) <= 10 else "tab20"](range(20))
    # Grey is the reference's.
    inks = [
        INK if red == green else mpl.colors.to_hex((red, green, b)) for red, green, b, _ in palette
    ]
    colours = dict(zip(tools, cycle(inks)))
    for place, each in enumerate(study, 1):
        # The best tool is drawn last, and so on top.
        own = {tool: colours[tool] for tool in reversed(each.scores)}
        _front_panel(figure, (rows, columns, place), each, own, 12 / columns, each.name)
    dots = [Line2D([], [], color=colour, marker="o", ms=4, ls="") for colour in colours.values()]
    legend = figure.legend(dots, ["tool"] * len(tools), loc="outside upper center", ncols=5)
    for text, tool in zip(legend.get_texts(), tools):  # it would hide a name that starts with _
        text.set_text(literal(tool))
    footnote(figure, f"The median run of each tool; grey is the reference.{rest}")
    _save(figure, folder, "fronts")


def _save(figure: Figure, folder: Path, name: str) -> None:
    if engine := figure.get_layout_engine():  # once for both formats
        with fallback_fonts(figure):
            engine.execute(figure)
        figure.set_layout_engine(None)
    for kind in KINDS:
        save_figure(figure, folder / f"{name}.{kind}", 200)


def _draw_boxes(ax: Any, scored: Scored, tools: list[str], dots: float) -> None:
    samples = [scored.scores.get(tool, np.empty(0)) for tool in tools]
    defined = [values[np.isfinite(values)] for values in samples]
    ax.boxplot(
        defined,
        orientation="horizontal",
        widths=0.55,
        showfliers=False,
        medianprops={"color": INK},
        manage_ticks=False,
    )
    heights = [place + np.linspace(-0.15, 0.15, len(v)) for place, v in enumerate(defined, 1)]
    ax.plot(np.concatenate(defined), np.concatenate(heights), "o", color=SECOND, ms=dots)
    ax.set(yticks=range(1, len(tools) + 1), ylim=(len(tools) + 0.5, 0.5))


def _count_undefined(ax: Any, scored: Scored, tools: list[str]) -> None:
    for place, tool in enumerate(tools, 1):
        missing = int((~np.isfinite(scored.scores.get(tool, []))).sum())
        if missing or tool not in scored.scores:
            text = f"{missing} undefined" if missing else "no runs"
            where = {"transform": ax.get_yaxis_transform(), "ha": "right", "va": "center"}
            ax.text(1, place, text, fontsize=5, color=ACCENT, **where)
    if ax.texts:
        low, high = ax.get_xlim()
        ax.set_xlim(low, high + 0.55 * (high - low))  # room for them beside the boxes


def _front_panel(
    figure: Figure,
    place: tuple[int, int, int],
    scored: Scored,
    colours: dict[str, str],
    size: float,
    title: str,
) -> None:
    """The median runs of the tools in `colours`, in the files' signs, over the reference."""
    fronts = scored.problem.fronts
    names, signs = list(map(literal, fronts.names)), fronts.signs
    ax: Any = figure.add_subplot(*place, projection="3d" if len(names) == 3 else None)
    ax.set_title(literal(title))
    if not scored.reference or not names:
        ax.set_axis_off()
        figure.text(0.5, 0.5, "no feasible point", ha="center", transform=ax.transAxes)
        return
    medians = {tool: scored.median_run(tool).F * signs for tool in scored.scores}
    reference: Floats | None = scored.reference.front * signs
    # Over all tools, so that the panels of one problem have the same axes.
    everything = np.vstack([scored.reference.front * signs, *medians.values()])
    low, width = everything.min(axis=0), np.ptp(everything, axis=0)
    for tool, colour in colours.items():
        F = medians[tool]
        if len(names) > 3:  # one axis serves all objectives
            unit = np.where(width > 0, width, 1)
            F, reference = (F - low) / unit, None if reference is None else (reference - low) / unit
        draw_front(ax, F, reference, colour, size)
        reference = None
    if len(names) > 3:
        ax.set_xticks(range(1, len(names) + 1), names, rotation=45)
        ax.set(xlabel=None, ylabel="share of the range", ylim=(-0.05, 1.05))
        return
    for axis, name, start, span in zip("xyz", names, low, width):
        ax.set(**{f"{axis}label": name})
        if span:
            ax.set(**{f"{axis}lim": (start - 0.05 * span, start + 1.05 * span)})
    if place[1] > 3:
        ax.locator_params(nbins=3)
    if len(names) == 3:
        ax.set_box_aspect(None, zoom=0.8)
        ax.tick_params(pad=-2)
        for axis in (ax.xaxis, ax.yaxis, ax.zaxis):
            axis.labelpad = -5


def _mean_ranks(report: Report) -> Figure:
    tools = [literal(row["tool"]) for row in report["ranking"]]
    ranks = np.array([row["mean_rank"] for row in report["ranking"]])
    figure, critical = blank(1.1 + 0.22 * len(tools), 5.0), report["critical_difference"]
    ax, note = figure.subplots(), friedman_in_words(report)
    places = np.arange(len(tools))
    if math.isfinite(critical):
        ax.hlines(places, ranks - critical / 2, ranks + critical / 2, color=INK, lw=1)
        note += "\nEach bar is that long, so two tools differ if their bars do not overlap."
    ax.plot(ranks, places, "o", color=SECOND)
    ax.set_yticks(places, [f"{tool}  {rank:.2f}" for tool, rank in zip(tools, ranks)])
    ax.set_xticks(range(1, len(tools) + 1, 1 + len(tools) // 16))
    count = sum(problem["ranked"] for problem in report["problems"])
    label = f"mean rank by {label_of(report['indicator'])} over {count} problems; 1 is best"
    ax.set(xlabel=label, ylim=(len(tools) - 0.4, -0.6))
    ax.grid(axis="y", color="#EEEEEE")
    return footnote(figure, note)
