"""A paper's result table: ours beside each published value."""

import math
from collections import defaultdict
from typing import Any

import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.experiment.measures import DESCRIPTIONS
from swarmfront.replication.evidence import Evidence, Study
from swarmfront.replication.papers import papers
from swarmfront.replication.published import INDICATOR_NAMES, Printed, published
from swarmfront.replication.summaries import summarised
from swarmfront.replication.wording import number
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if

LEGEND = (
    "The best is bold. Against {}, + is significantly better, − worse and = neither (rank-sum "
    "test, Holm's correction within a row). Brackets count runs with no value, which rank last."
)


def shown(cell: dict[str, Any]) -> str:
    if not cell["runs"]:
        return "not run"
    text = number(cell["ours"]) + ("" if math.isnan(cell["sd"]) else f" ± {number(cell['sd'], 2)}")
    text += f" [{cell['undefined']}]" if cell["undefined"] else ""
    return bold_if(cell["best"], f"{text} {cell['mark']}".strip())


def table(evidence: Evidence, item: Item, problems: list[str] | None = None) -> Table:
    study, paper = evidence[item.study], papers()[item.study]
    printed = [row for row in published() if (row.paper, row.table) == (item.study, item.key)]
    # Variants are columns, unless every algorithm has them, as with numbers of iterations.
    down = len({row.algorithm for row in printed}) > 1
    columns = list(dict.fromkeys((row.algorithm, "" if down else row.variant) for row in printed))
    lines: dict[tuple, dict[tuple, Printed]] = defaultdict(dict)
    order = list(dict.fromkeys(row.instance for row in printed))
    for row in sorted(printed, key=lambda row: order.index(row.instance)):
        key = row.instance, row.indicator, row.variant if down else "", row.statistic
        lines[key][row.algorithm, "" if down else row.variant] = row
    ours = [study.entrant(*column) for column in columns]
    anchor = (
        ours.index(study.entrant(paper.proposed)) if study.entrant(paper.proposed) in ours else 0
    )

    stubs, bodies, records = [], [], []
    for (instance, indicator, variant, name), found in lines.items():
        form, meant = paper.forms[indicator], next(iter(found.values())).meant
        samples = [study.values(instance, study.entrant(a, v or variant), form) for a, v in columns]
        body: list[str] = []
        for column, cell in zip(columns, summarised(samples, form, meant, anchor)):
            value = found[column].value if column in found else ""
            body += [shown(cell), value or "–"]
            where = dict(
                zip(
                    ("problem", "n_obj", "algorithm", "variant"),
                    (*instance, column[0], column[1] or variant),
                )
            )
            what = {"indicator": indicator, "form": form, "statistic": name, "compared_as": meant}
            records.append(where | what | cell | {"published": value})
        stubs.append(
            [study.label(instance), INDICATOR_NAMES[indicator], variant.partition("=")[2], meant]
        )
        bodies.append(body)
    titles = ("problem", "indicator", "iterations", "statistic")
    varying = [c for c in range(len(titles)) if c == 0 or len({stub[c] for stub in stubs}) > 1]
    return Table(
        [titles[c] for c in varying] + ["ours", "published"] * len(columns),
        [[stub[c] for c in varying] + body for stub, body in zip(stubs, bodies)],
        pd.DataFrame(records),
        [("", len(varying)), *((display(*column), 2) for column in columns)],
        _note(study, printed, display(*columns[anchor])),
        [place for place, key in enumerate(lines) if key[1] == "runtime"],
    )


def _note(study: Study, printed: list[Printed], anchor: str) -> str:
    forms = dict.fromkeys(papers()[study.name].forms[row.indicator] for row in printed)
    note = f"Ours: {'; '.join(DESCRIPTIONS[form] for form in forms)}."
    if "runtime" in forms:
        note += " The published seconds are another program's on another machine."
    if any(row.statistic == "mean" for row in printed):
        note += f" A mean is shown ± its deviation. {LEGEND.format(anchor)}"
    return note
