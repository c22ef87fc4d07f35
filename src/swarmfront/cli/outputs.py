"""What `compare --output` writes for a paper: tables, box plots and fronts."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from swarmfront.cli.reading.fronts import Fronts
from swarmfront.engine.plotting import draw_front, literal, save_figure
from swarmfront.replication.wording import number
from swarmfront.report.figures.canvas import INK, SECOND, blank
from swarmfront.report.tables.table import Table, bold_if, latex
from swarmfront.support.files import write_text
from swarmfront.support.jit import Floats
from swarmfront.support.text import write_csv

FILES = ["table.csv", "table.tex", "tests.csv", "scores.csv"]
FILES += [f"{name}.{kind}" for name in ("boxplots", "fronts") for kind in ("png", "pdf")]


def write_tables(
    folder: Path, report: dict[str, Any], title: str, scores: dict[str, Floats]
) -> None:
    ranking, tests = pd.DataFrame(report["ranking"]), pd.DataFrame(report["tests"])
    defined = [scores[tool][np.isfinite(scores[tool])] for tool in ranking.tool]
    for name, share in (("lower_quartile", 0.25), ("upper_quartile", 0.75)):
        ranking[name] = [np.quantile(v, share) if len(v) else np.nan for v in defined]
    best = tests[tests["first"] == ranking.tool[0]].set_index("second")
    rows = [
        [row.tool, str(row.runs), bold_if(row.rank == 1, number(row.median))]
        + [number(row.lower_quartile), number(row.upper_quartile)]
        + [
            number(best.p[row.tool], 2) + "*" * bool(best.significant[row.tool])
            if row.Index
            else "–"
        ]
        for row in ranking.itertuples()
    ]
    table = Table(["tool", "runs", "median", "lower quartile", "upper quartile", "p"], rows)
    caption = (
        f"{title}. p is the rank-sum test against the first; a star marks significance at 5% "
        "with Holm's correction over all pairs."
    )
    write_csv(folder / "table.csv", ranking)
    write_text(folder / "table.tex", latex(table, caption))
    write_csv(folder / "tests.csv", tests)
    each = [
        (tool, run, value) for tool, values in scores.items() for run, value in enumerate(values, 1)
    ]
    write_csv(
        folder / "scores.csv",
        pd.DataFrame(each, columns=["tool", "run", report["indicator"]]),
        None,
    )


def _save(figure: Figure, folder: Path, name: str) -> None:
    for kind in ("png", "pdf"):
        save_figure(figure, folder / f"{name}.{kind}", 200)


def write_boxplots(folder: Path, label: str, scores: dict[str, Floats]) -> None:
    figure = blank(0.8 + 0.35 * len(scores), 5.0)
    ax, defined = figure.subplots(), [values[np.isfinite(values)] for values in scores.values()]
    ax.boxplot(
        defined, orientation="horizontal", widths=0.55, showfliers=False, medianprops={"color": INK}
    )
    for place, values in enumerate(defined, 1):
        ax.plot(values, place + np.linspace(-0.15, 0.15, len(values)), "o", color=SECOND, ms=2.5)
    missing = [len(values) - len(kept) for values, kept in zip(scores.values(), defined)]
    names = [
        literal(tool) + f" ({count} undefined)" * bool(count)
        for tool, count in zip(scores, missing)
    ]
    ax.set(xlabel=literal(label), yticks=range(1, len(names) + 1), yticklabels=names)
    ax.invert_yaxis()
    _save(figure, folder, "boxplots")


def write_fronts(
    folder: Path, fronts: Fronts, reference: Floats, medians: dict[str, Floats]
) -> None:
    """Each tool's median run on the same axes, in the files' signs, over the reference."""
    columns, n_obj = min(len(medians), 3), len(fronts.names)
    rows = -(-len(medians) // columns)
    figure, first = blank(2.5 * rows + 0.2), None
    everything = np.vstack([reference, *medians.values()]) * fronts.signs
    low, width = everything.min(axis=0), np.ptp(everything, axis=0)
    for place, (tool, F) in enumerate(medians.items(), 1):
        shared = {"projection": "3d"} if n_obj == 3 else {"sharex": first, "sharey": first}
        ax: Any = figure.add_subplot(rows, columns, place, **shared)
        first, sets = first or ax, [F * fronts.signs, reference * fronts.signs]
        if n_obj > 3:  # one axis serves all objectives
            sets = [(points - low) / np.where(width > 0, width, 1) for points in sets]
        draw_front(ax, sets[0], sets[1], SECOND, 10)
        if n_obj > 3:
            ax.set_xticks(range(1, n_obj + 1), list(map(literal, fronts.names)), rotation=45)
            ax.set(xlabel=None, ylabel="share of the range")
        for axis, name, start, span in zip("xyz" if n_obj <= 3 else "", fronts.names, low, width):
            ax.set(**{f"{axis}label": literal(name)})
            if n_obj == 3 and span:
                ax.set(**{f"{axis}lim": (start, start + span)})
                ax.set_box_aspect(None, zoom=0.85)
        ax.set_title(literal(tool))
    figure.supxlabel("The median run of each tool; grey is the reference.", fontsize=6.5)
    _save(figure, folder, "fronts")
