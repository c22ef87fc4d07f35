"""The sparrow paper's archive rule at each k, with crowding distance as the baseline."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, LogLocator

from swarmfront.engine.plotting import TRUTH, look
from swarmfront.indicators.definitions import indicator_named
from swarmfront.replication.evidence import Evidence, Instance, Study
from swarmfront.replication.k_study import (
    ALGORITHM,
    BASELINE,
    CHOSEN,
    against_crowding,
    k_instances,
    k_variants,
)
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import ACCENT, INK, SECOND, blank, footnote, panels
from swarmfront.report.figures.distributions import draw_box
from swarmfront.report.figures.fronts import thinned

FORM = "igd_mean"
COLOURS = {BASELINE: "#555555", "k=1": "#AA4499", CHOSEN: ACCENT, "k=3": SECOND, "k=4": "#009E73"}
PUBLISHED: dict[str, Any] = {"marker": "D", "ls": "", "ms": 3.4, "color": INK, "zorder": 5}


def _logarithmic(ax: Any, steps: tuple[float, ...] = (1, 2, 5)) -> None:
    ax.set_yscale("log")
    ax.yaxis.set_major_locator(LogLocator(subs=steps, numticks=20))
    ax.yaxis.set_major_formatter(FormatStrFormatter("%g"))
    ax.minorticks_off()


def curves(evidence: Evidence, item: Item) -> Figure:
    """The paper's own figure: a panel for each problem."""
    study = evidence[item.study]
    instances, variants = k_instances(study), k_variants(study)
    printed = against_crowding(study).query("indicator == 'igd'").set_index(["problem", "variant"])
    ks = [int(variant.removeprefix("k=")) for variant in variants]
    figure, axes = panels(len(instances), 4, 1.6)
    for ax, instance in zip(axes, instances):
        runs = np.array(
            [study.values(instance, (ALGORITHM, name), FORM) for name in (BASELINE, *variants)]
        )
        means, errors = runs.mean(axis=1), 2 * runs.std(axis=1) / np.sqrt(max(runs.shape[1] - 1, 1))
        ax.axhspan(means[0] - errors[0], means[0] + errors[0], color=TRUTH, alpha=0.5, lw=0)
        ax.axhline(means[0], color=COLOURS[BASELINE], lw=0.8)
        colour, marker = look(ALGORITHM)
        ax.errorbar(ks, means[1:], errors[1:], color=colour, marker=marker, ms=4, capsize=2)
        ax.plot(2, printed.published[instance[0], CHOSEN], **PUBLISHED)
        ax.set(title=study.label(instance), xlabel="k", xticks=ks)
        _logarithmic(ax, (1, 2, 5) if means.max() > 4 * means.min() else (1, 1.2, 1.5, 2, 4, 6, 8))
    figure.supylabel(indicator_named(FORM).label)
    return footnote(
        figure,
        "Means with two standard errors. Grey: crowding distance. Diamond: the published mean.",
    )


def summary(evidence: Evidence, item: Item, problems: list[str], front: str) -> Figure:
    study, figure = evidence[item.study], blank(2.45)
    boxes, fronts = figure.subplots(1, 2, width_ratios=[2.7, 1])
    _ratios(boxes, study)
    _fronts(fronts, study, study.instances([front])[0])
    return figure


def _ratios(ax: Any, study: Study) -> None:
    instances, variants = k_instances(study), k_variants(study)
    data = against_crowding(study).query("indicator == 'igd'").set_index(["problem", "variant"])
    step = 0.8 / len(variants)
    for place, instance in enumerate(instances):
        own = data.loc[instance[0]]
        for column, variant in enumerate(variants):
            x = place + (column + 0.5) * step - 0.4
            ratios = study.values(instance, (ALGORITHM, variant), FORM) / own.ours[BASELINE]
            draw_box(ax, ratios, x, COLOURS.get(variant, INK), 0.75 * step)
            ax.plot(x, own.published[variant] / own.published[BASELINE], **PUBLISHED)
    ax.axhline(1, color=COLOURS[BASELINE], lw=1, label="crowding distance", zorder=1)
    for variant in variants:
        ax.plot([], [], "s", color=COLOURS.get(variant, INK), label=variant)
    ax.plot([], [], label="published", **PUBLISHED)
    ax.set_xticks(range(len(instances)), [study.label(instance) for instance in instances])
    ax.tick_params(axis="x", length=0)
    ax.set(ylabel="IGD / that of crowding distance", xlim=(-0.5, len(instances) - 0.5))
    _logarithmic(ax)
    ax.legend(loc="upper right", ncols=2, columnspacing=0.8, handlelength=1, borderaxespad=0)


def _fronts(ax: Any, study: Study, instance: Instance) -> None:
    """One above the other, so that none hides another."""
    reference = thinned(study.reference(instance))
    for lift, variant in enumerate((BASELINE, CHOSEN, "k=1")):
        F = study.median_run(instance, (ALGORITHM, variant)).F
        offset = np.array([0, 0.55 * lift * np.ptp(reference[:, 1])])
        ax.plot(*(reference + offset).T, "o", color="#DDDDDD", ms=4, mew=0)
        ax.plot(*(F + offset).T, "o", color=COLOURS[variant], ms=2, mew=0)
        start = reference[reference[:, 0].argmin()] + offset
        name = "crowding" if variant == BASELINE else variant
        ax.annotate(name, start, (0, 5), textcoords="offset points", color=COLOURS[variant])
    ax.margins(y=0.09)
    ax.set(title=study.label(instance), xlabel="f₁", ylabel="f₂, moved apart", yticks=[])
