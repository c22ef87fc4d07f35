"""All five papers at a glance."""

from collections import Counter

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from swarmfront.report.canvas import blank, name_of, style_of
from swarmfront.report.catalogue import Item, papers
from swarmfront.report.claims import CLAIM_VERDICTS, judged
from swarmfront.report.evidence import Evidence, published_means
from swarmfront.report.table import Table
from swarmfront.report.verdicts import CLOSE_FACTOR, VERDICTS, judgements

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


def _counts(evidence: Evidence, paper: str) -> Counter:
    return Counter(
        found.verdict for printed, found in judgements(evidence).items() if printed.paper == paper
    )


def summary(evidence: Evidence, item: Item) -> Table:
    claims, rows = judged(evidence), []
    for paper in papers():
        values, own = _counts(evidence, paper), Counter(claims.verdict[claims.paper == paper])
        rows.append([paper, *(values[v] for v in VERDICTS), *(own[v] for v in CLAIM_VERDICTS)])
    table = Table.of(pd.DataFrame(rows, columns=["paper", *VERDICTS, *CLAIM_VERDICTS]))
    table.groups = [("", 1), ("published values", len(VERDICTS)), ("claims", len(CLAIM_VERDICTS))]
    return table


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
    counts = np.array([[_counts(evidence, paper)[v] for v in VERDICTS] for paper in papers()])
    shares = 100 * counts / counts.sum(axis=1, keepdims=True)
    for v, (verdict, shade) in enumerate(zip(VERDICTS, SHADES)):
        bars.barh(
            list(papers()), shares[:, v], left=shares[:, :v].sum(axis=1), color=shade, label=verdict
        )
    bars.set(xlabel="% of published values", xlim=(0, 100), ylim=(4.6, -0.6))
    bars.legend(handlelength=1, **ABOVE)
    return canvas
