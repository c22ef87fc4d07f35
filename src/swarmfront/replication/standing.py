"""Close means by group and on the held-out problems, and where the wins went."""

from functools import cache

import pandas as pd

from swarmfront.experiment.recipes import LITERAL
from swarmfront.replication.agreement import (
    CALIBRATED,
    PROTOCOLS,
    RECONSTRUCTED,
    chance_count,
    close_count,
    headline_rows,
    is_win,
    means_of,
    runs_under,
)
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import papers
from swarmfront.replication.published import distinct_means
from swarmfront.replication.reconstruction import reconstructed

GROUPS = "proposed", "rivals"


@cache
def mean_counts(evidence: Evidence) -> pd.DataFrame:
    """Means within the margin, and by chance. Held out are those that no recipe was chosen on."""
    rows = []
    for paper in papers().values():
        view = reconstructed(evidence, paper.key)
        means = {name: means_of(runs_under(evidence, paper.key, name)) for name in PROTOCOLS}
        for group in GROUPS:
            own = [
                printed
                for printed in distinct_means(paper.key)
                if (printed.algorithm == paper.proposed) == (group == "proposed")
            ]
            held_out = [printed for printed in own if not view.is_fitted(printed)]
            row: dict[str, object] = {"paper": paper.key, "group": group}
            for total, prefix, chosen in (("means", "", own), ("held_out", "held_out_", held_out)):
                row[total] = len(chosen)
                for name, values in means.items():
                    row[prefix + name] = close_count(
                        {printed: values[printed] for printed in chosen}
                    )
                    row[f"{prefix}{name}_chance"] = chance_count(values, chosen)
            rows.append(row)
    return pd.DataFrame(rows)


@cache
def wins(evidence: Evidence) -> pd.DataFrame:
    """Instances on which the proposed algorithm has the best mean of the headline indicator.

    Crossing ours with the published values tells what it lost from what its rivals gained.
    """
    rows = []
    for paper in papers():
        means = {name: means_of(runs_under(evidence, paper, name)) for name in PROTOCOLS}
        theirs, ours = {row: row.number for row in distinct_means(paper)}, means[CALIBRATED]
        sides = {  # the proposed algorithm's means, and its rivals'
            "published": (theirs, theirs),
            "ours_against_theirs": (ours, theirs),
            "theirs_against_ours": (theirs, ours),
            "ours": (ours, ours),
            "reconstructed": (means[RECONSTRUCTED], means[RECONSTRUCTED]),
            "literal": (means[LITERAL], means[LITERAL]),
        }
        lines = headline_rows(theirs)
        counts = {
            name: sum(is_win(line, own, rivals) for line in lines)
            for name, (own, rivals) in sides.items()
        }
        chance = sum(1 / len(line) for line in lines)
        rows.append({"paper": paper, "instances": len(lines), **counts, "chance": chance})
    return pd.DataFrame(rows)
