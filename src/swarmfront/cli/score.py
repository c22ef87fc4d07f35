"""`swarmfront score`"""

import sys
from argparse import Namespace

from swarmfront.cli.reading.fronts import read_fronts
from swarmfront.cli.reference import Reference
from swarmfront.cli.shared import print_columns, print_json, shown
from swarmfront.experiment.measures import FORMS


def main(arguments: Namespace) -> None:
    fronts = read_fronts([arguments.file], arguments)
    if fronts.reference is None:
        raise ValueError("give --problem or --reference, to score the front against")
    found, reference = fronts.files[arguments.file], Reference(fronts, arguments)
    if not any(len(run.F) for run in found.runs):
        raise ValueError(f"{arguments.file} has no feasible, finished point, and so no front")
    if found.doubt:
        print(f"warning: {arguments.file} is scored as one set: {found.doubt}", file=sys.stderr)
    scores = {f"{run.tool} {run.name}".strip(): reference.scores(run.F) for run in found.runs}
    first = next(iter(scores.values()))
    if arguments.json:
        runs = [{"run": name, **own} for name, own in scores.items()]
        print_json(first if len(runs) == 1 else {"runs": runs})
    else:
        rows = [
            [
                name,
                *(shown(own[name]) if name in own else "skipped" for own in scores.values()),
                text,
            ]
            for name, text in (FORMS | {"hv": "hypervolume"}).items()
        ]
        print_columns([["", *scores, ""]] * (len(scores) > 1) + rows)
        print(f"Against {reference.description}.")
    reference.explain(True, arguments.json)
