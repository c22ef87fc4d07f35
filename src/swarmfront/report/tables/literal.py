"""MaSHOA's budget read as evaluations and as generations."""

import numpy as np
import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.experiment.committed import FULL_SAMPLE, outdated_note
from swarmfront.replication.evidence import Evidence, published_means
from swarmfront.replication.literal import literal_mean
from swarmfront.replication.summaries import factor, summary_of
from swarmfront.replication.wording import number, typeset
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if


def table(evidence: Evidence, item: Item) -> Table:
    study, records = evidence[item.study], []
    rows: dict[tuple, list[str]] = {}
    for printed in published_means(item.study):
        sample = study.sample(printed)
        ours, (recorded, seeds) = (
            summary_of("mean", sample.values, sample.form),
            literal_mean(printed),
        )
        near, far = factor(ours, printed.number), factor(recorded, printed.number)
        cells = [
            bold_if(near < far, number(ours)),
            bold_if(far < near, f"{number(recorded)} [{seeds}]"),
        ]
        rows.setdefault(printed.instance, [study.label(printed.instance)]).extend(
            [*cells, typeset(printed.value)]
        )
        means = {
            "configured": ours,
            "configured_seeds": len(sample.values),
            "literal": recorded,
            "literal_seeds": seeds,
        }
        where = {"problem": printed.problem, "n_obj": printed.n_obj, "algorithm": printed.algorithm}
        records.append(
            where
            | means
            | {"published": printed.value, "configured_factor": near, "literal_factor": far}
        )
    data = pd.DataFrame(records)
    unit = "evaluations" if next(iter(study.cells.values())).settings["evaluations"] else "this run"
    fits = [
        f"{display(str(name))} {number(np.median(cells.configured_factor))} and "
        f"{number(np.median(cells.literal_factor))}"
        for name, cells in data.groupby("algorithm", sort=False)
    ]
    note = f"Median factor from the published value, for the two columns: {'; '.join(fits)}."
    return Table(
        ["problem", *[unit, "generations", "published"] * len(fits)],
        list(rows.values()),
        data,
        [("", 1), *((display(name), 3) for name in data.algorithm.unique())],
        f"{note} {outdated_note(FULL_SAMPLE)}".strip(),
    )
