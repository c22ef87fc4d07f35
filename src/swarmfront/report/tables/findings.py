"""The tables that span all five papers."""

from collections import Counter

import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.replication.causes import UNEXPLAINED, explained
from swarmfront.replication.claims import CLAIM_VERDICTS, judged
from swarmfront.replication.evidence import Evidence, published_means
from swarmfront.replication.inconsistencies import contradictions
from swarmfront.replication.limits import bound
from swarmfront.replication.papers import papers
from swarmfront.replication.published import INDICATOR_NAMES
from swarmfront.replication.verdicts import VERDICTS, judgements, verdict_counts
from swarmfront.replication.wording import number, problem_name
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table


def verdicts(evidence: Evidence, item: Item) -> Table:
    data = pd.DataFrame([vars(p) | found._asdict() for p, found in judgements(evidence).items()])
    result = Table.of(data.drop(columns=["note", "reason", "low", "high"]))
    result.data = data
    return result


def summary(evidence: Evidence, item: Item) -> Table:
    declared, rows = judged(evidence), []
    for paper in papers():
        values, own = (
            verdict_counts(evidence, paper),
            Counter(declared.verdict[declared.paper == paper]),
        )
        rows.append([paper, *(values[v] for v in VERDICTS), *(own[v] for v in CLAIM_VERDICTS)])
    table = Table.of(pd.DataFrame(rows, columns=["paper", *VERDICTS, *CLAIM_VERDICTS]))
    table.groups = [("", 1), ("published values", len(VERDICTS)), ("claims", len(CLAIM_VERDICTS))]
    return table


def claims(evidence: Evidence, item: Item) -> Table:
    return Table.of(judged(evidence))


def causes(evidence: Evidence, item: Item) -> Table:
    data, rows = explained(evidence), []
    for (paper, algorithm, verdict, cause), cells in data.groupby(
        ["paper", "algorithm", "verdict", "cause"], sort=False
    ):
        named = [
            f"{evidence[paper].label((cell.problem, cell.n_obj))} {INDICATOR_NAMES[cell.indicator]}"
            + (
                ""
                if cause == UNEXPLAINED
                else f" ({number(cell.ours_under_cause)} for {cell.published})"
            )
            for cell in cells.itertuples()
        ]
        rows.append([paper, display(algorithm), verdict, cause, "; ".join(named)])
    return Table(["paper", "algorithm", "verdict", "reading that fits", "cells"], rows, data)


def bounds(evidence: Evidence, item: Item) -> Table:
    study, records = evidence["tern"], []
    for printed in published_means("tern"):
        limits = bound(study, printed), bound(study, printed, 2)
        if printed.algorithm == papers()["tern"].proposed and limits[0] and limits[1]:
            best = {f"bound for {n} points": f"{value:.5g}" for value, n in filter(None, limits)}
            records.append(
                {
                    "problem": printed.problem,
                    "indicator": printed.indicator,
                    "published": printed.value,
                    **best,
                }
            )
    note = (
        "IGD's bound rests on the inferred reference set. ZDT3's hypervolume has none under "
        "PlatEMO's scaling."
    )
    table = Table.of(pd.DataFrame(records), note)
    table.rows = [[problem_name(p), INDICATOR_NAMES[i], *rest] for p, i, *rest in table.rows]
    return table


def inconsistencies(evidence: Evidence, item: Item) -> Table:
    return Table(["paper", "where", "finding"], list(map(list, contradictions())))
