"""Typeset the article and its supplement from the last build, without Snakemake.

    ./run python scripts/preview.py [PATTERN ...]

It first makes again the tables and figures whose names match, such as `glance-*` or `sparrow/k`.
The PDFs go to results/typeset/. A broken limit is printed, and stops nothing.
"""

import sys
from fnmatch import fnmatch

from swarmfront.jobs.graph import Graph
from swarmfront.replication.evidence import Evidence
from swarmfront.report.catalogue import Item
from swarmfront.report.document import compile_pdf, document_data
from swarmfront.report.limits import LIMITS, breaches
from swarmfront.report.render import make


def preview(patterns: list[str]) -> None:
    graph = Graph({})
    arguments, layout = graph.jobs["document", "paper"].arguments, graph.layout
    evidence = Evidence(layout, graph.config)
    items = [Item(**fields) for fields in arguments["items"]]
    for item in items:
        if any(fnmatch(item.name, pattern) for pattern in patterns):
            make(evidence, item)
    data = document_data(evidence, "paper", items, arguments["recorded_runs"]) | {"draft": True}
    for document, limits in LIMITS.items():
        target = layout.typeset(f"{document}.pdf")
        compile_pdf(layout, document, data, target)
        print(target, *breaches(target.read_bytes(), limits), sep="\n  ")


if __name__ == "__main__":
    preview(sys.argv[1:])
