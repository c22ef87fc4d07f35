"""The fronts of one problem, read so that they can be compared."""

from argparse import Namespace
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import moocore
import numpy as np

from swarmfront.cli.reading.account import Account
from swarmfront.cli.reading.certainty import doubt_about_unnamed, settle_objectives
from swarmfront.cli.reading.columns import RUN, Columns, columns_of
from swarmfront.cli.reading.constraints import ask_for_limits
from swarmfront.cli.reading.formats import open_sheet
from swarmfront.cli.reading.matching import match_directions, match_objectives
from swarmfront.cli.reading.runs import ONE, Runs, runs_of
from swarmfront.problems import get_problem
from swarmfront.support.jit import Floats


@dataclass
class Fronts:
    """Every objective is minimised; `signs` lead back to the files' values."""

    files: dict[Path, Runs]
    reference: Floats | None
    names: list[str]
    signs: Floats
    summaries: list[str] = field(default_factory=list)  # of the columns, for a refusal

    @property
    def sets(self) -> list[Floats]:
        return [run.F for found in self.files.values() for run in found.runs]

    def without_points(self, cause: str) -> ValueError:
        """The refusal shows the constraints, since a column may only be named like one."""
        limited = [summary for summary in self.summaries if "feasible where" in summary]
        hint = f" ({limited[0]}; --constraints sets other limits, or none)" if limited else ""
        return ValueError(cause + hint)


def open_columns(path: Path, arguments: Namespace, is_reference: bool = False) -> Columns:
    name = None if is_reference else arguments.select
    file, colon, inner = str(path).rpartition(":")
    if colon and not path.exists() and Path(file).is_file():
        path, name = Path(file), inner
    sheet = open_sheet(path, name, arguments.transpose and not is_reference)
    return columns_of(sheet, bool(arguments.columns))


def _words(given: list[str], columns: Columns) -> list[str]:
    """A word is a list with commas, unless a column has that very name."""
    parts = (
        [word] if "," in word and columns.named(word) is not None else word.split(",")
        for word in given
    )
    return [part.strip() for listed in parts for part in listed if part.strip()]


def read_fronts(
    files: dict[Path, Columns],
    given: Columns | None,
    problem: str | None,
    arguments: Namespace,
    account: Account,
) -> Fronts:
    """Against the reference file `given`, or the true front of `problem`, or neither."""
    own = list(files.values())
    everyone = [given, *own] if given else own
    chosen, maximize = (_words(words, own[0]) for words in (arguments.columns, arguments.maximize))
    reference = _true_front(problem, arguments, len(chosen or own[0].objectives))
    match_objectives(own, given, chosen, None if reference is None else reference.shape[1])
    count = len(own[0].objectives)
    silent = [columns for columns in everyone if not columns.maximised]
    places = match_directions(everyone, maximize, chosen)
    ask_for_limits(own, given, arguments.constraints)
    found = {given: runs_of(given, ONE)} if given else {}
    if given:
        reference = _given_front(given, found[given])
    stated = len(chosen) or _stated_count(problem, arguments, count)
    settle_objectives(own, given, reference, stated)
    found |= {columns: runs_of(columns, arguments.runs) for columns in own}
    if places and not maximize:
        _check_signs(silent, next(c for c in everyone if c not in silent), found, places)
    if not (stated or given) and (doubt := doubt_about_unnamed(own[0], found[own[0]].runs[0].F)):
        own[0].notes.append(doubt)
    for columns in own:
        _reduce_to_fronts(found[columns])
    for columns in everyone:
        account.add(columns, found[columns], is_reference=columns is given)
    best_named = next((c for c in everyone if c.is_named), None)
    names = [best_named.label(c) for c in best_named.objectives] if best_named else []
    return Fronts(
        {path: found[columns] for path, columns in files.items()},
        reference,
        names or [f"f{m + 1}" for m in range(count)],
        np.array([-1.0 if place in places else 1.0 for place in range(count)]),
        [f"{own[0].sheet.title}: {own[0].summary()}"],
    )


def _is_scalable(problem: str) -> bool:
    return problem.lower().startswith("dtlz")


def _true_front(name: str | None, arguments: Namespace, count: int) -> Floats | None:
    if not name:
        return None
    n_obj = arguments.n_obj or (count if _is_scalable(name) and count > 1 else None)
    problem = get_problem(name, n_obj=n_obj)
    if (front := problem.pareto_front()) is None:
        raise ValueError(f"{problem.name} has no known front; give --reference instead")
    return front


def _stated_count(problem: str | None, arguments: Namespace, count: int) -> int | None:
    """The number of objectives, where a flag tells it. DTLZ has three unless it is told."""
    if problem and (arguments.n_obj or count <= 3 or not _is_scalable(problem)):
        return count
    corner = [part for word in arguments.ref_point for part in word.split(",") if part.strip()]
    return len(corner) or arguments.n_obj


def _given_front(given: Columns, found: Runs) -> Floats:
    front = np.concatenate([run.F for run in found.runs])
    if not len(front):
        raise ValueError(f"{given.sheet.title} has no feasible point to serve as a reference")
    may_be_runs = given.sheet.breaks.keys() - {0, len(given.sheet.rows)} or given.having(RUN)
    return moocore.filter_dominated(front) if may_be_runs else front


def _check_signs(
    silent: list[Columns], stating: Columns, found: dict[Columns, Runs], places: set[int]
) -> None:
    """Many tools store a maximised objective negated, and say nothing of it."""

    def signs(columns: Columns, place: int) -> set[float]:
        return {s for run in found[columns].runs for s in np.sign(run.F[:, place])} - {0.0}

    for columns in silent:
        for place in places:
            own, other = signs(columns, place), signs(stating, place)
            if own and other and not own & other:
                raise ValueError(
                    f"{stating.sheet.title} maximises objective {place + 1}, which has the other "
                    f"sign in {columns.sheet.title}; negate it there, or confirm with --maximize"
                )


def _reduce_to_fronts(found: Runs) -> None:
    for run in found.runs:
        if before := len(run.F):
            run.F = moocore.filter_dominated(run.F)
            found.left_out += Counter({"dominated or repeated": before - len(run.F)})
