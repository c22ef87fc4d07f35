"""A paper at a glance: its algorithm's fronts, and all our runs beside the published means."""

from typing import Any

from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from swarmfront.engine.plotting import TRUTH, draw_front, look
from swarmfront.engine.registry import display
from swarmfront.replication.agreement import RECONSTRUCTED
from swarmfront.replication.evidence import Evidence, Instance, Study
from swarmfront.replication.first_indicator import PUBLISHED, places
from swarmfront.replication.papers import indicator_in, papers
from swarmfront.replication.wording import problem_name
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import INK, blank
from swarmfront.report.figures.distributions import decades, draw_box
from swarmfront.report.figures.fronts import thinned, tighten

MEANS: dict[str, dict[str, Any]] = {
    PUBLISHED: {"marker": "D", "ms": 4, "mec": "white", "mew": 0.4, "zorder": 5},
    RECONSTRUCTED: {"marker": "o", "ms": 7, "mfc": "none", "mew": 0.7, "zorder": 4},
}
LABELS = {PUBLISHED: "published mean", RECONSTRUCTED: "reconstructed mean"}
_GROUP = 0.8  # of the distance between two problems


def figure(
    evidence: Evidence,
    item: Item,
    paper: str,
    fronts: list[str],
    n_obj: list[int] | None = None,
) -> Figure:
    """The boxes are of all instances with `n_obj` objectives, and the fronts of its last."""
    study, canvas = evidence[paper], blank(3.7)
    rows = canvas.add_gridspec(2, 1, height_ratios=[1.35, 2.35])
    above, below = canvas.add_subfigure(rows[0]), canvas.add_subfigure(rows[1])
    instances = study.instances(fronts, n_obj and n_obj[-1])
    for place, instance in enumerate(instances):
        solid = "3d" if instance[1] == 3 else None
        ax = above.add_subplot(1, len(instances), place + 1, projection=solid)
        _front(ax, study, instance)
        if place and not solid:
            ax.set_ylabel("")
    _boxes(below.subplots(), evidence, paper, n_obj)
    return canvas


def _front(ax: Any, study: Study, instance: Instance) -> None:
    proposed = papers()[study.name].proposed
    F, reference = study.median_run(instance, study.method(proposed)).F, study.reference(instance)
    if instance[1] == 2:  # broad, so that it shows behind a good front
        ax.plot(*thinned(reference).T, "o", color="#CCCCCC", ms=4, mew=0, zorder=1)
        draw_front(ax, F, None, look(proposed)[0], 4 if len(F) > 5 else 30)
    else:
        draw_front(ax, F, thinned(reference), look(proposed)[0], 4)
    tighten(ax, instance[1])
    if instance[1] == 3:  # too small for ticks; the paper's own figures have them
        ax.set(xticks=[], yticks=[], zticks=[])
        ax.set_box_aspect(None, zoom=1.05)
        for axis in (ax.xaxis, ax.yaxis, ax.zaxis):
            axis.labelpad = -15
    if instance[1] > 3:
        ax.set_xticks([1, instance[1] // 2, instance[1]])
    ax.set_title(study.label(instance) + (": one point" if len(F) == 1 else ""), pad=3)


def _boxes(ax: Any, evidence: Evidence, paper: str, n_obj: list[int] | None) -> None:
    study, data = evidence[paper], places(evidence, paper)
    if n_obj:
        data = data[data.n_obj.isin(n_obj)].sort_values("n_obj", kind="stable")
    instances = list(dict.fromkeys(zip(data.problem, data.n_obj)))
    algorithms, indicator = list(data.algorithm.unique()), data.indicator.iloc[0]
    step = _GROUP / len(algorithms)
    for row in data[data.source.isin(MEANS)].itertuples():
        instance, offset = (row.problem, row.n_obj), algorithms.index(row.algorithm) + 0.5
        x = instances.index(instance) + offset * step - _GROUP / 2
        ax.plot(x, row.mean, color=INK, **MEANS[row.source])
        if row.source == PUBLISHED:
            method, form = study.method(row.algorithm), papers()[paper].forms[indicator]
            values = study.values(instance, method, form)
            draw_box(ax, values, x, look(row.algorithm)[0], 0.75 * step)
    for border in range(1, len(instances)):
        ax.axvline(border - 0.5, color=TRUTH, lw=0.5)
    names = [problem_name(name) + (f"\nM={m}" if n_obj else "") for name, m in instances]
    ax.set_xticks(range(len(instances)), names)
    ax.tick_params(axis="x", length=0)
    symbol = indicator_in(paper, indicator).symbol
    ax.set(yscale="log", ylabel=symbol, xlim=(-0.5, len(instances) - 0.5))
    decades(ax.yaxis)
    handles: list[Any] = [
        Patch(fc=f"{look(name)[0]}66", ec=look(name)[0], label=display(name)) for name in algorithms
    ]
    handles += [Line2D([], [], ls="", color=INK, label=LABELS[s], **MEANS[s]) for s in MEANS]
    tight = {"handlelength": 1.1, "handletextpad": 0.4, "columnspacing": 1.1, "borderpad": 0}
    ax.legend(
        handles=handles, loc="lower center", bbox_to_anchor=(0.48, 1), ncols=len(handles), **tight
    )
