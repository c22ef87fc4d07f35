"""The tables that span all five papers."""

from collections import Counter

import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.replication import standing
from swarmfront.replication.agreement import PROTOCOLS, chance_count
from swarmfront.replication.causes import UNEXPLAINED, explained
from swarmfront.replication.claims import CLAIM_VERDICTS, UNTESTABLE, judged
from swarmfront.replication.evidence import Evidence, published_means
from swarmfront.replication.inconsistencies import contradictions
from swarmfront.replication.limits import bound
from swarmfront.replication.papers import indicator_in, papers
from swarmfront.replication.published import distinct_means
from swarmfront.replication.reconstruction import reconstructed
from swarmfront.replication.standing import mean_counts
from swarmfront.replication.verdicts import (
    VERDICTS,
    as_reconstructed,
    judgements,
    literal,
    verdict_counts,
)
from swarmfront.replication.wording import number, problem_name, typeset, with_chance
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Bold, Table


def verdicts(evidence: Evidence, item: Item) -> Table:
    rows, counted = [], {row for paper in papers() for row in distinct_means(paper)}
    for printed, found in judgements(evidence).items():
        rebuilt, text = as_reconstructed(evidence, printed), literal(evidence, printed)
        beside = {
            "reconstructed": rebuilt.ours,
            "reconstructed_verdict": rebuilt.verdict,
            "reconstructed_reason": rebuilt.reason,
            "fitted": reconstructed(evidence, printed.paper).is_fitted(printed),
            "distinct_mean": printed in counted,
            "literal": text.ours,
            "literal_verdict": text.verdict,
            "literal_reason": text.reason,
        }
        rows.append(vars(printed) | found._asdict() | beside)
    data = pd.DataFrame(rows)
    result = Table.of(data.drop(columns=["note", "reason", "low", "high", *list(beside)[2:]]))
    result.data = data
    return result


def means(evidence: Evidence, item: Item) -> Table:
    data = mean_counts(evidence)
    totals = data.groupby("group", sort=False).sum(numeric_only=True).reset_index()
    data = pd.concat([data, totals.assign(paper="all")])
    rows = []
    for row in data.to_dict("records"):
        rows.append([row["paper"], row["group"]])
        for total, prefix in (("means", ""), ("held_out", "held_out_")):
            counts = (with_chance(row[prefix + p], row[f"{prefix}{p}_chance"]) for p in PROTOCOLS)
            rows[-1] += [str(row[total]), *counts]
    rows[-2:] = [list(map(Bold, row)) for row in rows[-2:]]
    header = ["paper", "algorithms", *["means", *PROTOCOLS] * 2]
    return Table(header, rows, data, [("", 2), ("all problems", 4), ("held out", 4)])


def wins(evidence: Evidence, item: Item) -> Table:
    data = standing.wins(evidence)
    titles = {
        "instances": "instances",
        "published": "published",
        "literal": "literal",
        "ours": "calibrated",
        "reconstructed": "reconstructed",
        "chance": "chance",
        "ours_against_theirs": "ours against their rivals",
        "theirs_against_ours": "theirs against our rivals",
    }
    table = Table.of(data[["paper", *titles]].rename(columns=titles))
    table.data = data
    return table


def summary(evidence: Evidence, item: Item) -> Table:
    declared, rows = judged(evidence), []
    for paper in papers():
        values, own = (
            verdict_counts(evidence, paper),
            Counter(declared.verdict[declared.paper == paper]),
        )
        rows.append([paper, *(values[v] for v in VERDICTS), *(own[v] for v in CLAIM_VERDICTS)])
        found = judgements(evidence).items()
        ours = {row: one.ours for row, one in found if row.paper == paper and row.comparable}
        rows[-1].insert(3, round(chance_count(ours)))
    kinds = [*VERDICTS[:2], "these two by chance", *VERDICTS[2:]]
    table = Table.of(pd.DataFrame(rows, columns=["paper", *kinds, *CLAIM_VERDICTS]))
    table.groups = [("", 1), ("published values", len(kinds)), ("claims", len(CLAIM_VERDICTS))]
    return table


def claims(evidence: Evidence, item: Item) -> Table:
    data = judged(evidence)

    def cell(verdict: str, passed: int, checks: int) -> str:
        return "–" if verdict == UNTESTABLE else f"{verdict}, {passed}/{checks}"

    rows = [
        [
            row.paper,
            row.claim,
            cell(row.on_published, row.published_passed, row.published_checks),
            cell(row.verdict, row.passed, row.checks),
            *(str(count) if row.checks else "" for count in (row.significant, row.reversed)),
            cell(row.reconstructed, row.reconstructed_passed, row.reconstructed_checks),
        ]
        for row in data.itertuples()
    ]
    header = ["paper", "claim", "own table", "calibrated", "sig.", "rev.", "reconstructed"]
    return Table(header, rows, data)


def causes(evidence: Evidence, item: Item) -> Table:
    data, rows = explained(evidence), []
    for (paper, algorithm, cause), cells in data.groupby(
        ["paper", "algorithm", "cause"], sort=False
    ):
        named = [
            f"{indicator_in(paper, indicator).symbol} on "
            + "; ".join(evidence[paper].label(i) for i in zip(some.problem, some.n_obj))
            for indicator, some in cells.groupby("indicator", sort=False)
        ]
        rows.append([paper, display(algorithm), str(len(cells)), cause, ". ".join(named)])
    rows.sort(key=lambda row: (list(papers()).index(row[0]), row[1], row[3] == UNEXPLAINED))
    return Table(["paper", "algorithm", "means", "cause", "cells"], rows, data)


def bounds(evidence: Evidence, item: Item) -> Table:
    study, records = evidence["tern"], []
    for printed in published_means("tern"):
        limits = [bound(study, printed, study.cell_of(printed), times) for times in (1, 2)]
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
    table.rows = [
        [
            problem_name(p),
            indicator_in(study.name, i).symbol,
            typeset(value),
            *(number(float(b), 4) for b in best),
        ]
        for p, i, value, *best in table.rows
    ]
    return table


def inconsistencies(evidence: Evidence, item: Item) -> Table:
    return Table(["paper", "where", "finding"], list(map(list, contradictions())))
