"""`swarmfront score`"""

from argparse import Namespace

from swarmfront.cli.fronts import read_front
from swarmfront.cli.shared import first_front, print_columns, print_json, shown, yardstick
from swarmfront.experiment.measures import FORMS, measure

MAX_HV_OBJECTIVES = 5  # beyond, one exact volume can take hours


def main(arguments: Namespace) -> None:
    F = read_front(arguments.file)
    reference = yardstick(arguments, F.shape[1])
    if reference is None:
        raise ValueError("give --problem or --reference, to score the front against")
    scores = measure(
        first_front(arguments.file, F, reference.shape[1]), reference, MAX_HV_OBJECTIVES
    )
    if arguments.json:
        print_json(scores)
        return
    rows = [
        [name, shown(scores[name]) if name in scores else "skipped", FORMS[name]] for name in FORMS
    ]
    print_columns(rows)
    print(f"Against {len(reference):,} reference points.")
