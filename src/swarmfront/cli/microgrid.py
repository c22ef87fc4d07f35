"""`swarmfront microgrid`"""

import sys
import warnings
from argparse import Namespace
from pathlib import Path

import pandas as pd

from swarmfront.cli.reading.formats import open_sheet
from swarmfront.cli.shared import assignments, check_outputs, optimise
from swarmfront.engine.plotting import save_figure
from swarmfront.problems.microgrid import Microgrid
from swarmfront.report.figures.dispatch import dispatch_figure, landmarks
from swarmfront.report.figures.schedule import schedule_figure
from swarmfront.support.checks import one_of
from swarmfront.support.jit import Floats
from swarmfront.support.tabular import Sheet
from swarmfront.support.text import write_csv

FILES = "front.csv", "schedules.csv", "dispatch.png", "schedule.csv", "schedule.png"
NOT_TEXT = {".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".zip", ".gz", ".bz2", ".xz"}


def main(arguments: Namespace) -> None:
    if not arguments.schedule.isdecimal():
        one_of("--schedule", arguments.schedule, ("cheapest", "knee", "cleanest"))
    problem = _problem(arguments)
    paths = {name: arguments.output / name for name in FILES}
    check_outputs(paths.values(), arguments.force)
    X, F = _front(problem, arguments)
    marked, unit = landmarks(F), problem.currency
    chosen = (
        marked[arguments.schedule] if arguments.schedule in marked else int(arguments.schedule) - 1
    )
    if not 0 <= chosen < len(F):
        raise ValueError(f"--schedule must be from 1 to {len(F)}, not {arguments.schedule}")

    def costs(row: int) -> str:
        return f"schedule {row + 1}, {F[row, 0]:.2f} {unit} to operate and {F[row, 1]:.2f} to treat"

    numbers = pd.RangeIndex(1, len(F) + 1, name="schedule")
    objectives = [f"{name}_{unit.lower()}" for name in ("operating", "treatment")]
    write_csv(paths["front.csv"], pd.DataFrame(F, numbers, objectives).reset_index(), 12)
    schedules = pd.concat(map(problem.schedule, X), keys=numbers).reset_index(level=0)
    write_csv(paths["schedules.csv"], schedules, 12)
    save_figure(dispatch_figure(problem, X, F), paths["dispatch.png"])
    # Adding zero turns the -0 that rounding leaves into 0.
    write_csv(paths["schedule.csv"], problem.schedule(X[chosen], detailed=True).round(5) + 0, 12)
    title = f"{problem.day_name or arguments.day.name}: {costs(chosen)}"
    save_figure(schedule_figure(problem, X[chosen], title), paths["schedule.png"])
    for name, row in marked.items():
        print(f"  {name}: {costs(row)}")
    print(f"Wrote {', '.join(map(str, paths.values()))}; the last two show schedule {chosen + 1}.")


def _problem(arguments: Namespace) -> Microgrid:
    columns: dict[str, list[str]] = {}
    for pair in arguments.column:
        kind, equals, title = pair.partition("=")
        if not equals:
            raise ValueError(f"--column {pair!r} must be KIND=TITLE, such as load=Demand")
        columns.setdefault(kind.strip().lower(), []).append(title)
    flags = {"plant": arguments.plant, "date": arguments.date, "columns": columns or None}
    given = assignments(arguments.assume) | {k: v for k, v in flags.items() if v is not None}
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RuntimeWarning)
        problem = Microgrid(**given | {"day": _table(arguments.day)})
    print(*problem.notes, sep="\n", flush=True)
    for warning in caught:
        print(f"warning: {warning.message}", file=sys.stderr)
    return problem


def _table(path: Path) -> Path | Sheet:
    """A workbook's sheet is named as in FILE.xlsx:NAME."""
    name, colon, part = str(path).rpartition(":")
    if colon and not path.exists() and Path(name).suffix.lower() in NOT_TEXT:
        return open_sheet(Path(name), part)
    return open_sheet(path, None) if path.suffix.lower() in NOT_TEXT else path


def _front(problem: Microgrid, arguments: Namespace) -> tuple[Floats, Floats]:
    if arguments.algorithm == "exact":
        if arguments.option or arguments.generations or arguments.evaluations:
            raise ValueError("--option, --generations and --evaluations need an --algorithm")
        X, F, bound = problem.exact_front(arguments.points)
        count = f"{len(F)} schedules, each" if len(F) > 1 else "1 schedule,"
        print(f"The exact front has {count} within {bound:.2f} {problem.currency} of the optimum.")
        return X, F
    if arguments.points is not None:
        raise ValueError("--points is for the exact front; an algorithm takes --pop-size")
    result = optimise(problem, arguments)
    print(f"{len(result.F)} schedules from {result.evaluations:,} evaluations.")
    return result.X, result.F
