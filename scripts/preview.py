"""Typeset the article and its supplement from the last build, without Snakemake.

    ./run python scripts/preview.py [PATTERN ...]

It first makes again the tables and figures whose names match, such as `glance-*` or `sparrow/k`.
The PDFs go to results/typeset/. A broken limit is printed, and stops nothing.
"""

import argparse
from fnmatch import fnmatch
from pathlib import Path

from swarmfront.experiment.config import read_yaml
from swarmfront.jobs.graph import Graph
from swarmfront.replication.evidence import Evidence
from swarmfront.report.catalogue import Item
from swarmfront.report.document import compile_pdf, document_data
from swarmfront.report.limits import LIMITS, breaches
from swarmfront.report.render import make


def preview(patterns: list[str], configfile: Path | None) -> None:
    graph = Graph(read_yaml(configfile), [configfile]) if configfile else Graph({})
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


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", metavar="PATTERN", help="what to make again")
    parser.add_argument("--configfile", type=Path, help="that of the build, if it had one")
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    preview(arguments.patterns, arguments.configfile)


if __name__ == "__main__":
    main()
