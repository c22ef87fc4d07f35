"""The sparrow paper's archive rule at each k, against the ordinary crowding distance."""

import numpy as np
import pandas as pd

from swarmfront.experiment.statistics import loss, outcomes
from swarmfront.replication.evidence import Instance, Study
from swarmfront.replication.papers import papers
from swarmfront.replication.published import published
from swarmfront.replication.summaries import MARKS, summary_of

ALGORITHM, BASELINE, CHOSEN = "sparrow", "cd", "k=2"
INDICATORS = "igd", "spacing"


def k_instances(study: Study) -> list[Instance]:
    return [i for i in study.instances() if (*i, ALGORITHM, BASELINE) in study.cells]


def k_variants(study: Study) -> list[str]:
    return sorted({key[3] for key in study.cells if key[3].startswith("k=")})


def against_crowding(study: Study) -> pd.DataFrame:
    """A row for each indicator, problem and rule, the baseline too.

    `mark` is the test against crowding distance, with Holm's correction over one problem's k.
    """
    printed = {
        (row.indicator, row.problem, row.variant): row.number
        for row in published()
        if (row.paper, row.table) == (study.name, "2")
    }
    variants, records = [BASELINE, *k_variants(study)], []
    for indicator in INDICATORS:
        form = papers()[study.name].forms[indicator]
        for instance in k_instances(study):
            samples = [study.values(instance, (ALGORITHM, variant), form) for variant in variants]
            means = np.array([summary_of("mean", values, form) for values in samples])
            baseline, *others = (loss(values, form) for values in samples)
            marks = ["", *(MARKS[o] for o in outcomes([(own, baseline) for own in others]))]
            best = variants[1 + int(np.argmin(loss(means[1:], form)))]
            records += [
                {
                    "indicator": indicator,
                    "problem": instance[0],
                    "variant": variant,
                    "ours": mean,
                    "ratio": mean / means[0],
                    "mark": mark,
                    "best_k": variant == best,
                    "published": printed.get((indicator, instance[0], variant), np.nan),
                }
                for variant, mean, mark in zip(variants, means, marks)
            ]
    return pd.DataFrame(records)
