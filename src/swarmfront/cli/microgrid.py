"""`swarmfront microgrid`"""

from argparse import Namespace

import pandas as pd

from swarmfront.cli.shared import assignments, check_outputs, optimise
from swarmfront.engine.plotting import save_figure
from swarmfront.problems.microgrid import Microgrid
from swarmfront.report.figures.dispatch import dispatch_figure, landmarks
from swarmfront.support.text import write_csv


def main(arguments: Namespace) -> None:
    problem = Microgrid(**assignments(arguments.assume) | {"day": arguments.day})
    paths = [arguments.output / name for name in ("front.csv", "schedules.csv", "dispatch.png")]
    check_outputs(paths, arguments.force)
    if arguments.algorithm == "exact":
        if arguments.option or arguments.generations or arguments.evaluations:
            raise ValueError("--option, --generations and --evaluations need an --algorithm")
        X, F, bound = problem.exact_front(arguments.points)
        print(
            f"The exact front has {len(F)} schedules, each within {bound:.2f} RMB of the optimum."
        )
    elif arguments.points is not None:
        raise ValueError("--points is for the exact front; an algorithm takes --pop-size")
    else:
        result = optimise(problem, arguments)
        X, F = result.X, result.F
        print(f"{len(F)} schedules from {result.evaluations:,} evaluations.")
    numbers = pd.RangeIndex(1, len(F) + 1, name="schedule")
    write_csv(
        paths[0], pd.DataFrame(F, numbers, ["operating_rmb", "treatment_rmb"]).reset_index(), 12
    )
    schedules = pd.concat(map(problem.schedule, X), keys=numbers).reset_index(level=0)
    write_csv(paths[1], schedules, 12)
    save_figure(dispatch_figure(problem, X, F), paths[2])
    for name, row in landmarks(F).items():
        print(
            f"  {name}: schedule {row + 1}, {F[row, 0]:.2f} RMB to operate and "
            f"{F[row, 1]:.2f} to treat"
        )
    print("Wrote", ", ".join(map(str, paths)))
