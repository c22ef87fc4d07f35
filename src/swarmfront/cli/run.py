"""`swarmfront run`"""

from argparse import Namespace
from pathlib import Path

from matplotlib.figure import Figure

from swarmfront.cli.shared import check_outputs, optimise
from swarmfront.engine.plotting import save_figure
from swarmfront.experiment.plugins import plugin_problem
from swarmfront.problems import get_problem
from swarmfront.support.text import slug, write_csv


def main(arguments: Namespace) -> None:
    shape = {key: getattr(arguments, key) for key in ("n_obj", "n_var", "transform")}
    if ":" not in arguments.problem:
        problem = get_problem(arguments.problem, **shape)
    elif any(value is not None for value in shape.values()):
        raise ValueError("--n-obj, --n-var and --transform apply only to built-in problems")
    else:
        problem = plugin_problem(arguments.problem)
    names = (
        slug(name.rpartition(":")[2].lower()) for name in (arguments.algorithm, arguments.problem)
    )
    table = arguments.output or Path("-".join(names) + ".csv")
    if table.is_dir() or table.suffix.lower() == ".png":
        raise ValueError(f"--output must name the CSV file, not {table}")
    plot = table.with_suffix(".png")
    check_outputs([table, plot], arguments.force)

    result = optimise(problem, arguments)
    frame = result.to_frame()
    write_csv(table, frame.drop(columns="violation") if result.feasible else frame, digits=None)
    figure = Figure(layout="constrained")
    ax = figure.add_subplot(projection="3d" if problem.n_obj == 3 else None)
    result.plot(None if problem.front_cost > 1 else problem.pareto_front(), ax)
    save_figure(figure, plot)
    print(f"{len(result.F)} points from {result.evaluations:,} evaluations: {table}, {plot}")
