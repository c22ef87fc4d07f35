"""Does a proposed algorithm's lead survive a sound rival, at equal budgets and at its best?"""

import numpy as np
import pandas as pd
from scipy import stats

from swarmfront.experiment.recipes import BEST
from swarmfront.experiment.statistics import compare, holm, loss, outcomes
from swarmfront.replication.evidence import DEFAULT_READING, Evidence, Method, reading_of
from swarmfront.replication.papers import papers
from swarmfront.replication.reconstruction import reconstructed
from swarmfront.support.jit import Floats

INDICATOR = "igd_plus"  # it never prefers a dominated front, which the papers' own may


def pilot_ranks(evidence: Evidence, paper: str) -> dict[Method, float]:
    """Mean ranks of the medians, over the pilot problems that all of a paper's readings met.

    A larger archive is no reading: it is scored on more points than its rivals.
    """
    study = evidence["readings"]
    algorithms = dict.fromkeys(cell.algorithm for cell in evidence[paper].cells.values())
    methods = [method for name in algorithms for method in evidence.readings_of(paper, name)]
    methods = [method for method in methods if "archive" not in method[1]]
    samples = ([study.loss(i, method, INDICATOR) for method in methods] for i in study.instances())
    medians = [list(map(np.median, row)) for row in samples if all(map(len, row))]
    return dict(zip(methods, stats.rankdata(medians, axis=1).mean(axis=0)))


def stratified(pairs: list[tuple[Floats, Floats]]) -> float:
    """Van Elteren's two-sided p: a rank-sum test over the seeds, within each problem."""
    lead = variance = 0.0
    for a, b in pairs:
        n, ranks = len(a) + len(b), stats.rankdata(np.concatenate([a, b]))
        lead += (ranks[: len(a)].sum() - len(a) * (n + 1) / 2) / (n + 1)
        variance += len(a) * len(b) / (n - 1) * ranks.var() / (n + 1) ** 2
    return float(2 * stats.norm.sf(abs(lead) / variance**0.5)) if variance else 1.0


def advantages(evidence: Evidence) -> pd.DataFrame:
    """The reading and the rival are both chosen on pilot seeds, and tested on the reported ones."""
    rows = []
    for paper in papers().values():
        view, ranks = reconstructed(evidence, paper.key), pilot_ranks(evidence, paper.key)
        study, best = view.printed, view.recipes.reading(BEST)
        rivals = [m for m in ranks if m[0] != paper.proposed and reading_of(m) == DEFAULT_READING]
        rival = min(rivals, key=ranks.__getitem__)[0]
        pairs = [
            (
                loss(view.values(i, study.method(paper.proposed), INDICATOR, best), INDICATOR),
                study.loss(i, study.method(rival), INDICATOR),
            )
            for i in study.instances()
            if i[0] not in paper.unpublished_inputs
        ]
        pairs = [pair for pair in pairs if all(map(len, pair))]
        leads = outcomes(pairs)
        rows.append(
            {
                "paper": paper.key,
                "reading": "; ".join(view.recipes.changes[key].title for key in best.changes),
                "rival": rival,
                "problems": len(pairs),
                "seeds": len(pairs[0][0]),
                "ahead": leads.count(1),
                "behind": leads.count(-1),
                "effect_size": np.mean([compare(*pair)[1] for pair in pairs]),
                "p": stratified(pairs),
            }
        )
    frame = pd.DataFrame(rows)
    side = np.where(frame.effect_size > 0.5, "ahead", "behind")
    return frame.assign(outcome=np.where(holm(frame.p.tolist()), side, "no difference"))
