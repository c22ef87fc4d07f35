"""The fronts that `score` and `compare` are given, read so that they can be compared."""

import sys
from argparse import Namespace
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import moocore
import numpy as np

from swarmfront.cli.reading.columns import Columns, columns_of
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
    summaries: list[str]  # which columns were used


def _columns(path: Path, arguments: Namespace, is_reference: bool = False) -> Columns:
    name = arguments.select
    file, colon, inner = str(path).rpartition(":")
    if colon and not path.exists() and Path(file).is_file():
        path, name = Path(file), inner
    elif is_reference:
        name = None
    sheet = open_sheet(path, name, arguments.transpose and not is_reference)
    return columns_of(sheet, bool(arguments.columns))


def _words(given: list[str], columns: Columns) -> list[str]:
    """A word is a list with commas, unless a column has that very name."""
    parts = (
        [word] if "," in word and columns.named(word) is not None else word.split(",")
        for word in given
    )
    return [part.strip() for listed in parts for part in listed if part.strip()]


def read_fronts(paths: list[Path], arguments: Namespace) -> Fronts:
    files = {path: _columns(path, arguments) for path in paths}
    given = _columns(arguments.reference, arguments, True) if arguments.reference else None
    first, reference = files[paths[0]], None
    chosen, maximize = (_words(words, first) for words in (arguments.columns, arguments.maximize))
    if arguments.problem:
        reference = _true_front(arguments, len(chosen or first.objectives))
    n_obj = None if reference is None else reference.shape[1]
    notes = match_objectives(list(files.values()), given, chosen, n_obj)
    everyone = [*filter(None, [given]), *files.values()]
    silent = [columns for columns in everyone if not columns.maximised]
    places = match_directions(everyone, maximize, chosen)
    found = {id(c): runs_of(c, ONE if c is given else arguments.runs) for c in everyone}
    if places and not maximize:
        _check_signs(silent, [c for c in everyone if c not in silent][0], found, places)
    for columns in everyone:
        own = found[id(columns)]
        if columns is not given:
            own.notes += _reduced_to_fronts(own)
        notes += [f"{columns.sheet.title}: {note}" for note in own.notes]
    for note in notes:
        print(f"note: {note}", file=sys.stderr)
    if given:
        reference = np.concatenate([run.F for run in found[id(given)].runs])
        if not len(reference):
            raise ValueError(f"{given.sheet.title} has no feasible point to serve as a reference")
        if given.sheet.breaks.keys() - {0, len(given.sheet.rows)} or given.having("run"):
            reference = moocore.filter_dominated(reference)  # it may be several runs
    best_named = next((c for c in everyone if c.is_named), None)
    count = len(first.objectives)
    names = [best_named.label(c) for c in best_named.objectives] if best_named else []
    signs = np.array([-1.0 if place in places else 1.0 for place in range(count)])
    runs = {path: found[id(columns)] for path, columns in files.items()}
    return Fronts(
        runs, reference, names or [f"f{m + 1}" for m in range(count)], signs, _summaries(everyone)
    )


def _true_front(arguments: Namespace, n_obj: int) -> Floats:
    scalable = arguments.problem.lower().startswith("dtlz") and n_obj > 1
    problem = get_problem(arguments.problem, n_obj=arguments.n_obj or (n_obj if scalable else None))
    if (front := problem.pareto_front()) is None:
        raise ValueError(f"{problem.name} has no known front; give --reference instead")
    return front


def _check_signs(
    silent: list[Columns], stating: Columns, found: dict[int, Runs], places: set[int]
) -> None:
    """Many tools store a maximised objective negated, and say nothing of it."""

    def signs(columns: Columns, place: int) -> set[float]:
        return {s for run in found[id(columns)].runs for s in np.sign(run.F[:, place])} - {0.0}

    for columns in silent:
        for place in places:
            own, other = signs(columns, place), signs(stating, place)
            if own and other and not own & other:
                raise ValueError(
                    f"{stating.sheet.title} maximises objective {place + 1}, which has the other "
                    f"sign in {columns.sheet.title}; negate it there, or confirm with --maximize"
                )


def _reduced_to_fronts(found: Runs) -> list[str]:
    before = sum(len(run.F) for run in found.runs)
    for run in found.runs:
        run.F = moocore.filter_dominated(run.F) if len(run.F) else run.F
    lost = before - sum(len(run.F) for run in found.runs)
    return [f"{lost} dominated or repeated points are left out"] * bool(lost)


def _summaries(everyone: list[Columns]) -> list[str]:
    alike = defaultdict(list)
    for columns in everyone:
        alike[columns.summary()].append(columns.sheet.title)
    return [f"{_listed(titles)}: {summary}" for summary, titles in alike.items()]


def _listed(titles: list[str]) -> str:
    return ", ".join(titles) if len(titles) < 4 else f"{titles[0]} and {len(titles) - 1} more"
