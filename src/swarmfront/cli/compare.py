"""`swarmfront compare`"""

import sys
from argparse import Namespace
from typing import Any

from swarmfront.cli.comparing import tables
from swarmfront.cli.comparing.ranking import Report, Scored, over_problems, scored
from swarmfront.cli.reading.account import Account
from swarmfront.cli.reading.containers import listed
from swarmfront.cli.reading.study import Study
from swarmfront.cli.shared import check_outputs, print_columns, print_json, shown
from swarmfront.indicators.definitions import STANDARD_NAMES
from swarmfront.support.checks import one_of

_TOO_FEW = (
    "give two or more different folders or files, one for each tool; or a table with a column "
    "algorithm; or a folder with tool/problem/run"
)


def main(arguments: Namespace) -> None:
    indicator = one_of("indicator", arguments.indicator, STANDARD_NAMES)
    if len({tool.resolve() for tool in arguments.tools}) < len(arguments.tools):
        raise ValueError(_TOO_FEW)
    if arguments.ref_point and indicator != "hv":
        raise ValueError("--ref-point is hypervolume's; add --indicator hv")
    _check_output(arguments, is_study=False)
    account = Account()
    problems = Study(arguments, account)
    is_study = len(problems) > 1
    _check_output(arguments, is_study)
    study = [scored(problem, arguments) for problem in problems]
    if len({tool for each in study for tool in each.scores}) < 2:
        raise ValueError(_TOO_FEW)
    if not any(each.reference for each in study):
        cause = "no file has a feasible point, so there is nothing to compare"
        raise study[0].problem.fronts.without_points(cause)
    report = over_problems(study) if is_study else study[0].report
    if is_study:
        _remark_on_gaps(study, report, account)
    account.show(arguments.json)
    if arguments.output:
        _write(arguments, study, report, account.lines() + account.notes())
    if arguments.json:
        print_json(report)
    elif is_study:
        _print_study(study, report)
    else:
        _print_problem(report)
    if indicator == "hv" and not is_study and study[0].reference:
        print(
            study[0].reference.explain_volume(), file=sys.stderr if arguments.json else sys.stdout
        )


def _check_output(arguments: Namespace, is_study: bool) -> None:
    if arguments.output:
        from swarmfront.cli.comparing import plots  # matplotlib is slow to load

        names = tables.FILES + plots.FILES
        if is_study:
            names += tables.STUDY_FILES + plots.STUDY_FILES
        check_outputs([arguments.output / name for name in names], arguments.force)


def _write(arguments: Namespace, study: list[Scored], report: Report, preface: list[str]) -> None:
    from swarmfront.cli.comparing import plots

    if len(study) > 1:
        tables.write_study(arguments.output, study, report, preface)
        plots.write_study(arguments.output, study, report)
    else:
        tables.write_problem(arguments.output, study[0], preface)
        plots.write_problem(arguments.output, study[0])
    print(f"note: the tables and figures are in {arguments.output}", file=sys.stderr)


def _remark_on_gaps(study: list[Scored], report: Report, account: Account) -> None:
    tools = [row["tool"] for row in report["ranking"]]
    absent = [f"{t} on {each.name}" for each in study for t in tools if t not in each.scores]
    if absent:
        account.remark(
            f"there are no runs of {listed(absent)}; the mean ranks leave those problems out"
        )
    uneven = [each.name for each in study if len(set(map(len, each.scores.values()))) > 1]
    if uneven:
        account.remark(f"the tools have unequal numbers of runs on {listed(uneven)}")


def _print_rows(rows: list[dict[str, Any]]) -> None:
    cells = [[shown(v) if isinstance(v, float) else str(v) for v in row.values()] for row in rows]
    print()
    print_columns([list(rows[0]), *cells])


def _print_problem(report: Report) -> None:
    print(tables.title_of(report))
    _print_rows(report["ranking"])
    _print_rows(report["tests"])
    print("\nRank-sum tests at 5% with Holm's correction; they need about five runs of each tool.")
    print("The effect size is the chance that a run of the first beats a run of the second.")


def _print_study(study: list[Scored], report: Report) -> None:
    table = tables.study_table(study, report)
    print(f"{tables.title_of(report)}\n")
    print_columns([table.header, *table.rows])
    print(f"\n{table.note}")
    _print_rows(report["ranking"])
    _print_rows(report["tests"])
    print("\nWins, ties and losses count the problems, by their rank-sum tests.")
    print("Significant is a difference of mean ranks above the critical one, with p at most 5%.")
