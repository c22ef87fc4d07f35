"""All five papers at a glance."""

import numpy as np
from matplotlib.figure import Figure

from swarmfront.replication.evidence import Evidence, published_means
from swarmfront.replication.papers import papers
from swarmfront.replication.verdicts import CLOSE_FACTOR, VERDICTS, judgements, verdict_counts
from swarmfront.report.catalogue import Item
from swarmfront.report.figures.canvas import blank, name_of, style_of

SHADES = ("#004488", "#6699CC", "#EECC66", "#BB5566", "#222222", "#DDDDDD")
ABOVE = {
    "ncols": 2,
    "fontsize": 6,
    "loc": "lower center",
    "bbox_to_anchor": (0.5, 1),
    "borderaxespad": 0,
    "labelspacing": 0.2,
}
FLOOR = 1e-6  # smaller means, zeros included, are drawn here


def figure(evidence: Evidence, item: Item) -> Figure:
    canvas = blank(5.3)
    *axes, bars = canvas.subplots(2, 3).flat
    for ax, paper in zip(axes, papers().values()):
        means = published_means(paper.key)
        entrants = [
            (name, "")
            for name in dict.fromkeys([paper.proposed, *(row.algorithm for row in means)])
        ]
        pairs = np.maximum([(row.number, judgements(evidence)[row].ours) for row in means], FLOOR)
        span = np.array([np.nanmin(pairs) / 2, np.nanmax(pairs) * 2])
        ax.fill_between(span, span / CLOSE_FACTOR, span * CLOSE_FACTOR, color="#E4E4E4", lw=0)
        for entrant in entrants:
            own = pairs[[row.algorithm == entrant[0] for row in means]]
            style = style_of(entrant, entrants) | {
                "linestyle": "",
                "zorder": 3 if entrant == entrants[0] else 2,
            }
            ax.plot(*own.T, ms=3.2, mew=0, alpha=0.85, label=name_of(entrant), **style)
        ax.set(xscale="log", yscale="log", xlim=span, ylim=span)
        ax.set_title(paper.title, pad=20)
        ax.set(xlabel="published mean", ylabel="our mean")
        ax.minorticks_off()
        ax.legend(handletextpad=0, **ABOVE)
    counts = np.array(
        [[verdict_counts(evidence, paper)[v] for v in VERDICTS] for paper in papers()]
    )
    shares = 100 * counts / counts.sum(axis=1, keepdims=True)
    for v, (verdict, shade) in enumerate(zip(VERDICTS, SHADES)):
        bars.barh(
            list(papers()), shares[:, v], left=shares[:, :v].sum(axis=1), color=shade, label=verdict
        )
    bars.set(xlabel="% of published values", xlim=(0, 100), ylim=(4.6, -0.6))
    bars.legend(handlelength=1, **ABOVE)
    return canvas
