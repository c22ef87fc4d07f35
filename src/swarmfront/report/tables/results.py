"""A paper's result table: ours beside each published value."""

import math
from collections import defaultdict
from typing import Any

import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.indicators.definitions import indicator_named
from swarmfront.replication.evidence import Evidence, Study
from swarmfront.replication.papers import papers
from swarmfront.replication.published import Printed, published
from swarmfront.replication.reconstruction import reconstructed
from swarmfront.replication.summaries import summarised
from swarmfront.replication.verdicts import as_reconstructed, calibrated, literal
from swarmfront.replication.wording import number, typeset
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if

LEGEND = (
    "The best is bold. Against {}, + is significantly better, − worse and = neither (rank-sum "
    "test, Holm's correction within a row). Brackets count runs with no value, which rank last."
)
SIGNS = {
    "reproduced": "●",
    "close": "○",
    "inconclusive": "?",
    "better": "△",
    "worse": "▼",
    "unattainable": "!",
}
KEY = ", ".join(f"{sign} {verdict}" for verdict, sign in SIGNS.items())


def shown(cell: dict[str, Any], sign: str = "") -> str:
    if not cell["runs"]:
        return "not run"
    text = number(cell["ours"]) + ("" if math.isnan(cell["sd"]) else f" ± {number(cell['sd'], 2)}")
    text += f" [{cell['undefined']}]" if cell["undefined"] else ""
    return bold_if(cell["best"], " ".join(filter(None, [text, sign, cell["mark"]])))


def table(evidence: Evidence, item: Item, problems: list[str] | None = None) -> Table:
    study, paper = evidence[item.study], papers()[item.study]
    printed = [row for row in published() if (row.paper, row.table) == (item.study, item.key)]
    # Variants are columns, unless every algorithm has them, as with numbers of iterations.
    down = len({row.algorithm for row in printed}) > 1
    columns = list(dict.fromkeys((row.algorithm, "" if down else row.variant) for row in printed))
    lines: dict[tuple, dict[tuple, Printed]] = defaultdict(dict)
    order = list(dict.fromkeys(row.instance for row in printed))
    for value in sorted(printed, key=lambda row: order.index(row.instance)):
        key = value.instance, value.indicator, value.variant if down else "", value.statistic
        lines[key][value.algorithm, "" if down else value.variant] = value
    ours = [study.method(*column) for column in columns]
    anchor = ours.index(study.method(paper.proposed)) if study.method(paper.proposed) in ours else 0

    view = reconstructed(evidence, paper.key)
    rebuilt = any(row.comparable for row in printed)
    parts = ["published", "calibrated"]
    if rebuilt:
        parts.append("reconstructed")
    stubs, bodies, records = [], [], []
    for (instance, indicator, variant, name), found in lines.items():
        form, meant = paper.forms[indicator], next(iter(found.values())).meant
        samples = [study.values(instance, study.method(a, v or variant), form) for a, v in columns]
        body: list[str] = []
        for column, cell in zip(columns, summarised(samples, form, meant, anchor)):
            row = found.get(column)
            beside = _verdicts(evidence, row) if row and row.comparable else {}
            before = shown(cell | {"sd": math.nan}, SIGNS.get(beside.get("verdict", ""), ""))
            after = ""
            if row and beside:
                after = f"{number(beside['reconstructed'])} "
                after += SIGNS.get(beside["reconstructed_verdict"], "")
                if beside["origin"]:
                    after += "†"
            body += [typeset(row.value) if row else "–", before, after.strip()][: len(parts)]
            keys = "problem", "n_obj", "algorithm", "variant"
            where = dict(zip(keys, (*instance, column[0], column[1] or variant)))
            what = {"indicator": indicator, "form": form, "statistic": name, "compared_as": meant}
            records.append(where | what | cell | {"published": row.value if row else ""} | beside)
        label = study.label(instance)
        if rebuilt and view.recipes.fitted.holds(*instance):
            label += "*"
        stubs.append([label, indicator_named(form).symbol, variant.partition("=")[2], meant])
        bodies.append(body)
    titles = ("problem", "indicator", "iterations", "statistic")
    varying = [c for c in range(len(titles)) if c == 0 or len({stub[c] for stub in stubs}) > 1]
    data, note = pd.DataFrame(records), _note(study, printed, display(*columns[anchor]))
    if rebuilt:
        note += f" Verdicts: {KEY}. A reconstruction is a hypothesis, and no replication;"
        note += " it was chosen on the problems with a star."
        note += "".join(f" †: {origin}." for origin in data.origin.dropna().unique() if origin)
    spans = [len(parts) - (rebuilt and _is_untouched(data, column)) for column in columns]
    if min(spans) < len(parts):
        note += " Where the reconstruction changes no value, it has no column."
    kept = [c * len(parts) + part for c, span in enumerate(spans) for part in range(span)]
    return Table(
        [titles[c] for c in varying] + [parts[c % len(parts)] for c in kept],
        [[stub[c] for c in varying] + [body[c] for c in kept] for stub, body in zip(stubs, bodies)],
        data,
        [("", len(varying)), *((display(*column), span) for column, span in zip(columns, spans))],
        note,
    )


def _is_untouched(data: pd.DataFrame, column: tuple[str, str]) -> bool:
    algorithm, variant = column
    own = data[(data.algorithm == algorithm) & data.verdict.notna()]
    if variant:
        own = own[own.variant == variant]
    return own.ours.equals(own.reconstructed)


def _verdicts(evidence: Evidence, row: Printed) -> dict[str, Any]:
    view, after = reconstructed(evidence, row.paper), as_reconstructed(evidence, row)
    text = literal(evidence, row)
    return {
        "verdict": calibrated(evidence, row).verdict,
        "reconstructed": after.ours,
        "reconstructed_verdict": after.verdict,
        "origin": view.origin(view.key_of(row)),
        "literal": text.ours,
        "literal_verdict": text.verdict,
    }


def _note(study: Study, printed: list[Printed], anchor: str) -> str:
    forms = dict.fromkeys(papers()[study.name].forms[row.indicator] for row in printed)
    note = f"Calibrated: {'; '.join(indicator_named(form).label for form in forms)}."
    if "runtime" in forms:
        note += f" {study.timing_note}"
        note += " The cells ran in turn, so a change in the machine's load can pass for a lead."
        note += " The published seconds are another program's on another machine."
    if any(row.statistic == "mean" for row in printed):
        note += f" {LEGEND.format(anchor)}"
    return note
