"""Tables of what moving the optimum, or switching off a mechanism, does to each algorithm."""

from swarmfront.engine.registry import display
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.robustness import (
    SYMMETRIES,
    ablation_effects,
    advised,
    by_transform,
    changes,
)
from swarmfront.replication.wording import number
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if


def _cells(row: tuple) -> list[str]:
    *_, ratio, effect_size, worse, better, _ = row
    return [number(ratio), f"{effect_size:.2f}", bold_if(worse, str(worse)), str(better)]


def effects(evidence: Evidence, item: Item) -> Table:
    return Table.of(changes(evidence[item.study]))


def losses(evidence: Evidence, item: Item) -> Table:
    data = by_transform(changes(evidence[item.study]))
    rows: dict[tuple, list[str]] = {}
    for row in data.itertuples(index=False):
        rows.setdefault(row[:2], [display(*row[:2])]).extend(_cells(row))
    transforms = data["transform"].unique()
    header = ["algorithm", *["ratio", "A", "worse", "better"] * len(transforms)]
    groups = [("", 1), *((name, 4) for name in transforms)]
    frame = changes(evidence[item.study])
    inexact = (frame["transform"].isin(SYMMETRIES) & ~frame.exact_symmetry).any()
    note = ""
    if inexact:
        note = "Translated IMOP loses part of its front to rounding, whatever the algorithm."
    return Table(header, list(rows.values()), data, groups, note)


def ablations(evidence: Evidence, item: Item) -> Table:
    data = ablation_effects(evidence[item.study])
    body = [
        [display(*row[:2]), row[2], str(row.problems), *_cells(row)]
        for row in data.itertuples(index=False)
    ]
    return Table(["variant", "transform", "problems", "ratio", "A", "worse", "better"], body, data)


def advice(evidence: Evidence, item: Item) -> Table:
    data = advised(evidence[item.study])
    rows = [[display(row.algorithm, row.variant), row.advice] for row in data.itertuples()]
    return Table(["algorithm", "advice"], rows, data)
