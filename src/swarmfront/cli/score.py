"""`swarmfront score`"""

import sys
from argparse import Namespace

from swarmfront.cli.reading.account import Account
from swarmfront.cli.reading.containers import listed
from swarmfront.cli.reading.fronts import Fronts, open_columns, read_fronts
from swarmfront.cli.reading.problems import References, by_problem
from swarmfront.cli.reference import Reference, check_volume, given_point, label_of, volume_in_words
from swarmfront.cli.shared import print_columns, print_json, shown
from swarmfront.experiment.measures import measure
from swarmfront.indicators import hypervolume
from swarmfront.indicators.definitions import STANDARD_NAMES
from swarmfront.support.jit import Floats

WITHOUT_REFERENCE = ("hv", "spacing", "spacing_relative", "size")


def main(arguments: Namespace) -> None:
    if not (arguments.problem or arguments.reference or arguments.ref_point):
        raise ValueError(
            "give --problem or --reference to score the front against, or --ref-point for its "
            "hypervolume"
        )
    account = Account()
    fronts = _read(arguments, account)
    found = fronts.files[arguments.file]
    runs = {f"{run.tool} {run.name}".strip(): run.F for run in found.runs}
    if fronts.reference is None:
        check_volume(fronts)
        point = given_point(arguments.ref_point, fronts)
        scores = {name: _scores_alone(F, point) for name, F in runs.items()}
        shown_names = list(WITHOUT_REFERENCE)
        against = "The other indicators need --problem or --reference."
        volume = volume_in_words((point * fronts.signs + 0.0).tolist(), is_share=False)
    else:
        reference = Reference(fronts, arguments)
        scores = {name: reference.scores(F) for name, F in runs.items()}
        shown_names, against = list(STANDARD_NAMES), f"Against {reference.description}."
        volume = reference.explain_volume() if reference.has_volume else ""
    account.empty_runs = [name for name, F in runs.items() if not len(F)]
    account.show(arguments.json)
    if found.doubt:
        print(f"warning: {arguments.file} is scored as one set: {found.doubt}", file=sys.stderr)
    if arguments.json:
        each = [{"run": name, **own} for name, own in scores.items()]
        print_json({"runs": each} if len(each) > 1 else next(iter(scores.values())))
    else:
        _print(scores, shown_names)
        print(against)
    if volume:
        print(volume, file=sys.stderr if arguments.json else sys.stdout)


def _read(arguments: Namespace, account: Account) -> Fronts:
    parts = by_problem(open_columns(arguments.file, arguments), bool(arguments.columns))
    if len(parts) > 1:
        raise ValueError(
            f"{arguments.file} holds several problems ({listed(list(parts))}); give a file for "
            "each, or the whole study to `swarmfront compare`"
        )
    ((name, columns),) = parts.items()
    given = References(arguments).of(name, is_only=True)
    fronts = read_fronts({arguments.file: columns}, given, arguments.problem, arguments, account)
    if not any(map(len, fronts.sets)):
        cause = f"{arguments.file} has no feasible, finished point, and so no front"
        raise fronts.without_points(cause)
    return fronts


def _scores_alone(F: Floats, point: Floats) -> dict[str, float]:
    # These indicators never look at the reference, so the front itself may stand in for one.
    scores = measure(F, F, 0, WITHOUT_REFERENCE)
    return {"hv": hypervolume(F, point) if len(F) else 0.0} | scores


def _print(scores: dict[str, dict[str, float]], names: list[str]) -> None:
    rows = [["", *scores, ""]] if len(scores) > 1 else []
    for name in names:
        values = [shown(own[name]) if name in own else "skipped" for own in scores.values()]
        rows.append([name, *values, label_of(name)])
    print_columns(rows)
