"""Each reading of a paper, scored on pilot seeds."""

import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.replication.evidence import Evidence, published_means, reading_of
from swarmfront.replication.papers import indicator_in, papers
from swarmfront.replication.summaries import is_close, mean_of, summarised
from swarmfront.replication.wording import number, typeset
from swarmfront.report.catalogue import Item, protocol
from swarmfront.report.tables.results import LEGEND, shown
from swarmfront.report.tables.table import Bold, Table, bold_if


def table(evidence: Evidence, item: Item) -> Table:
    """Shows the paper's headline indicator at its fewest objectives; the CSV holds everything."""
    study, paper, records = evidence["readings"], papers()[item.key], []
    means = published_means(paper.key)
    indicator = paper.headline
    visible = [row for row in means if row.indicator == indicator and int(row.n_obj) <= 3]
    instances = list(dict.fromkeys(row.instance for row in visible))
    rows = []
    for algorithm in dict.fromkeys([paper.proposed, *(row.algorithm for row in means)]):
        own = [row for row in means if row.algorithm == algorithm]
        rows.append(
            [
                Bold(f"{display(algorithm)}, published"),
                *(typeset(row.value) for row in own if row in visible),
            ]
        )
        for method in evidence.readings_of(paper.key, algorithm):
            rows.append([display(algorithm, reading_of(method))])
            for printed in own:
                sample = study.sample(printed, method)
                mean = mean_of(sample.values)
                if printed in visible:
                    text = number(mean)
                    if sample.collapsed:
                        text += f" [{sample.collapsed}]"
                    rows[-1].append(bold_if(is_close(mean, printed), text))
                if len(sample.values):
                    counts = len(sample.values), sample.collapsed
                    records.append(
                        (
                            *printed.instance,
                            algorithm,
                            reading_of(method),
                            sample.form,
                            mean,
                            *counts,
                            printed.value,
                        )
                    )
    columns = [
        "problem",
        "n_obj",
        "algorithm",
        "reading",
        "form",
        "ours",
        "runs",
        "collapsed",
        "published",
    ]
    cells = [
        c
        for c in study.cells.values()
        if c.key[:2] in instances and c.variant.split(" ")[0] == paper.key
    ]
    note = (
        f"{paper.title}: {indicator_in(paper.key, indicator).label}. "
        f"{protocol(cells, paper.budget) if cells else ''}"
    )
    header = ["reading", *(problem.upper() for problem, _ in instances)]
    return Table(header, rows, pd.DataFrame(records, columns=columns), note=note)


def grid(evidence: Evidence, item: Item) -> Table:
    study = evidence["readings"]
    cells = [cell for cell in study.cells.values() if cell.variant.split(" ")[0] == item.key]
    methods = list(dict.fromkeys(cell.key[2:] for cell in cells))
    names = [display(method[0], reading_of(method)) for method in methods]
    rows, records = [], []
    for instance in dict.fromkeys(cell.key[:2] for cell in cells):
        samples = [study.values(instance, method, "igd_plus") for method in methods]
        summaries = summarised(samples, "igd_plus", "mean", 0)
        rows.append([instance[0].upper(), *map(shown, summaries)])
        records += [
            {"problem": instance[0], "algorithm": method[0], "reading": reading_of(method)} | found
            for method, found in zip(methods, summaries)
        ]
    note = f"{protocol(cells)} Mean ± deviation. {LEGEND.format(names[0])}"
    return Table(["problem", *names], rows, pd.DataFrame(records), note=note)
