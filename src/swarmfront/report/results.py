"""A paper's result table: ours beside each published value."""

import math
from collections import defaultdict
from typing import Any

import numpy as np
import pandas as pd

from swarmfront._jit import Floats
from swarmfront._names import display
from swarmfront.experiment.measures import DESCRIPTIONS
from swarmfront.experiment.statistics import badness, outcomes, statistic
from swarmfront.report.catalogue import Item, papers
from swarmfront.report.evidence import Evidence, Study
from swarmfront.report.published import INDICATOR_NAMES, Printed, published
from swarmfront.report.table import MARKS, Table, bold_if, number

LEGEND = (
    "The best is bold. Against {}, + is significantly better, − worse and = neither (rank-sum "
    "test, Holm's correction within a row). Brackets count runs with no value, which rank last."
)


def summary_of(name: str, values: Floats, indicator: str) -> float:
    """Over the runs that have a value."""
    defined = values[~np.isnan(values)]
    return float(statistic(name, defined, indicator)) if len(defined) else math.nan


def summarised(samples: list[Floats], form: str, name: str, anchor: int) -> list[dict[str, Any]]:
    """One row of a table. A mean carries its deviation, and its test against `samples[anchor]`."""
    cells: list[dict[str, Any]] = [
        {
            "ours": summary_of(name, values, form),
            "sd": summary_of("std", values, form) if name == "mean" else math.nan,
            "runs": len(values),
            "undefined": int(np.isnan(values).sum()),
            "mark": "",
        }
        for values in samples
    ]
    # An undefined run must never help to win.
    ours = np.array([math.nan if cell["undefined"] else cell["ours"] for cell in cells])
    merit = badness(ours, "" if name in ("std", "variance") else form)
    for cell, value in zip(cells, merit):
        cell["best"] = bool(value == merit.min() < math.inf)
    if name == "mean" and len(samples[anchor]):
        others = [i for i, values in enumerate(samples) if i != anchor and len(values)]
        pairs = [(badness(samples[i], form), badness(samples[anchor], form)) for i in others]
        for i, outcome in zip(others, outcomes(pairs)):
            cells[i]["mark"] = MARKS[outcome]
    return cells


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
    )


def _note(study: Study, printed: list[Printed], anchor: str) -> str:
    forms = dict.fromkeys(papers()[study.name].forms[row.indicator] for row in printed)
    note = f"Ours: {'; '.join(DESCRIPTIONS[form] for form in forms)}."
    if "runtime" in forms:
        note += " The published seconds are another program's on another machine."
    if any(row.statistic == "mean" for row in printed):
        note += f" A mean is shown ± its deviation. {LEGEND.format(anchor)}"
    return note
