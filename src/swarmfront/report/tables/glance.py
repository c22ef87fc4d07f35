"""A paper at a glance: its algorithm's means and places, as published and under each protocol."""

from swarmfront.engine.registry import display
from swarmfront.replication.agreement import agreement
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.first_indicator import PUBLISHED, places
from swarmfront.replication.papers import indicator_in, papers
from swarmfront.replication.published import distinct_means
from swarmfront.replication.wording import number, problem_name, with_chance
from swarmfront.report.catalogue import Item
from swarmfront.report.tables.table import Table, bold_if


def table(evidence: Evidence, item: Item, paper: str, n_obj: int | None = None) -> Table:
    """The CSV has every instance, and the rivals too."""
    data, proposed = places(evidence, paper), papers()[paper].proposed
    chosen = data[data.n_obj == n_obj] if n_obj else data
    own = chosen[chosen.algorithm == proposed]
    rows: list[list[str]] = []
    for source, found in own.groupby("source", sort=False):
        cells = [
            bold_if(place == 1, f"{number(mean, 2)} ({place})")
            for mean, place in zip(found["mean"], found.place)
        ]
        if rows and cells == rows[-1][1:-2]:
            cells = ["same"] * len(cells)
        rows.append([str(source), *cells, *_agreement(evidence, paper, str(source))])
    problems = list(map(problem_name, own.problem[own.source == PUBLISHED]))
    count = len(distinct_means(paper))
    symbol = indicator_in(paper, papers()[paper].headline).symbol
    title = f"{display(proposed)}'s mean {symbol} (place)"
    groups = [("", 1), (title, len(problems)), (f"all {count} means", 2)]
    note = (
        f"Places are among the paper's {data.algorithm.nunique()} algorithms, and a win is bold. "
        "Each protocol has its own form of the indicator. The last columns are over all of the "
        "paper's tables, with the count by chance in brackets. The reconstruction is a hypothesis."
    )
    return Table(["", *problems, "close", "factor"], rows, data, groups, note)


def _agreement(evidence: Evidence, paper: str, source: str) -> list[str]:
    if source == PUBLISHED:
        return ["", ""]
    row = agreement(evidence).set_index(["paper", "protocol"]).loc[paper, source]
    return [with_chance(int(row.close), row.chance), number(row.factor)]
