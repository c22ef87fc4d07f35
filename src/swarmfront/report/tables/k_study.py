"""The k study in numbers."""

from swarmfront.replication.evidence import Evidence
from swarmfront.replication.k_study import BASELINE, against_crowding, k_variants
from swarmfront.replication.papers import indicator_in
from swarmfront.replication.wording import number, problem_name
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if


def table(evidence: Evidence, item: Item, problems: list[str]) -> Table:
    study = evidence[item.study]
    data, variants = against_crowding(study), k_variants(study)
    rows: dict[str, list[str]] = {}
    for row in data.itertuples():
        cell = f"{number(row.ratio)} {row.mark}" if row.variant != BASELINE else number(row.ours)
        rows.setdefault(row.problem, [problem_name(row.problem)]).append(bold_if(row.best_k, cell))
    names = [indicator_in(study.name, name).symbol for name in data.indicator.unique()]
    header = ["problem", *["crowding", *variants] * len(names)]
    groups = [("", 1), *((name, 1 + len(variants)) for name in names)]
    return Table(header, list(rows.values()), data, groups)
