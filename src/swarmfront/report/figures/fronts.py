"""Found fronts over true ones."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from swarmfront.engine.plotting import draw_front, literal
from swarmfront.replication.evidence import Evidence, Instance, Method, Study
from swarmfront.replication.ranking import field_of, shown_instances
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import INK, WIDTH, blank, footnote, name_of, style_of
from swarmfront.support.jit import Floats

Panel = tuple[Instance, Method | None, str]  # without a method, the true front alone
_CURVE_CELLS, _SURFACE_POINTS = 100, 700
WHICH_RUN = "Each panel: the run with the median IGD. Grey: the reference front, or its range."


def thinned(reference: Floats) -> Floats:
    """No more points than a small panel can show, since each is a drawing in the PDF."""
    if reference.shape[1] > 3:  # only its range is drawn
        return reference
    if reference.shape[1] == 3:
        return np.random.default_rng(0).permutation(reference)[:_SURFACE_POINTS]
    cells = np.round(_CURVE_CELLS * reference / np.maximum(np.ptp(reference, axis=0), 1e-12))
    return reference[np.unique(cells, axis=0, return_index=True)[1]]


def _sheet(study: Study, rows: list[list[Panel]], methods: list[Method]) -> Figure:
    columns = max(map(len, rows), default=1)
    height = min(WIDTH / columns * 0.92, 1.9, 8.4 / max(1, len(rows)))
    figure = blank(0.35 + height * len(rows))
    for r, line in enumerate(rows):
        for c, (instance, method, title) in enumerate(line):
            solid = instance[1] == 3
            ax: Any = figure.add_subplot(
                len(rows), columns, r * columns + c + 1, projection="3d" if solid else None
            )
            reference = thinned(study.reference(instance))
            if method is None:
                draw_front(ax, reference, None, INK, 1.5)
            elif (*instance, *method) in study.cells:
                F = study.median_run(instance, method).F
                draw_front(
                    ax, F, reference, style_of(method, methods)["color"], 4 if len(F) > 5 else 20
                )
            ax.set_title(title, pad=2)
            tighten(ax, instance[1])
    if any(ax.name == "3d" for ax in figure.axes):  # the layout leaves no room for their z label
        figure.set_layout_engine("constrained", rect=(0.02, 0, 0.98, 1))
    return footnote(figure, WHICH_RUN)


def tighten(ax: Any, n_obj: int) -> None:
    solid = n_obj == 3
    for axis in (ax.xaxis, ax.yaxis, ax.zaxis) if solid else (ax.xaxis, ax.yaxis):
        if n_obj <= 3:
            axis.set_major_locator(MaxNLocator(2 if solid else 3))
        axis.labelpad = -5 if solid else 0
        axis.set_tick_params(pad=-2 if solid else 1)
    if solid:
        ax.grid(False)
        low, high = ax.get_ylim()  # a third label would meet that of the next axis
        ax.set_yticks([tick for tick in ax.get_yticks() if low <= tick <= high][:2])
        ax.set_box_aspect(None, zoom=0.8)


def _title(study: Study, instance: Instance, method: Method | None) -> str:
    return (
        f"{name_of((method[0], '')) if method else 'True front'}, {literal(study.label(instance))}"
    )


def grid(
    evidence: Evidence,
    item: Item,
    problems: list[str] | None = None,
    n_obj: int | None = None,
    truth: bool = False,
) -> Figure:
    """A row for each problem, a column for each algorithm."""
    study = evidence[item.study]
    instances = study.instances(problems, n_obj)
    methods = study.methods(instances)
    columns = [None, *methods] if truth else [*methods]
    return _sheet(
        study, [[(i, e, _title(study, i, e)) for e in columns] for i in instances], methods
    )


def iterations(evidence: Evidence, item: Item, problem: str) -> Figure:
    study = evidence[item.study]
    cells = sorted(
        (cell for cell in study.cells.values() if cell.problem == problem),
        key=lambda c: c.generations,
    )
    rows: dict[str, list[Panel]] = {}
    for cell in cells:
        title = f"{name_of((cell.algorithm, ''))}, {cell.generations:,} iterations"
        rows.setdefault(cell.variant, []).append((cell.key[:2], cell.key[2:], title))
    return _sheet(study, list(rows.values()), [cell.key[2:] for cell in cells])


def shown(evidence: Evidence, item: Item) -> Figure:
    """With many algorithms a problem takes several rows, so only the first and last are drawn."""
    study = evidence[item.study]
    methods, instances = field_of(study), shown_instances(study)
    bands = -(-len(methods) // 5)
    if bands * len(instances) > 6:
        instances = list(dict.fromkeys([instances[0], instances[-1]]))
    rows: list[list[Panel]] = [
        [(i, methods[e], f"{name_of(methods[e])}\n{literal(study.label(i))}") for e in band]
        for i in instances
        for band in np.array_split(np.arange(len(methods)), bands)
    ]
    return _sheet(study, rows, methods)
