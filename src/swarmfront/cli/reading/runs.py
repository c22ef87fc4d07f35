"""A sheet's rows as runs: where one ends, and which of its points count."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field

import moocore
import numpy as np

from swarmfront.cli.reading.columns import RUN, TEXT, Columns
from swarmfront.cli.reading.constraints import feasible_rows
from swarmfront.cli.reading.conventions import INDEX, MOEA
from swarmfront.cli.reading.rows import drop_last_rows, finished_rows, is_placeholder
from swarmfront.support.jit import Flags, Floats

AUTO, BLOCKS, ONE = "auto", "blocks", "one"
_RUN_MARK = re.compile(r"#|//|\W*(run|seed|set|replicat\w+|execution)\W*\d+.*", re.I)

Groups = dict[tuple[str, str], list[int]]  # the rows of each tool and run


@dataclass
class Run:
    name: str  # empty for a file's only run
    F: Floats  # its feasible points, with every objective minimised
    tool: str = ""  # where the file holds several


@dataclass
class Runs:
    runs: list[Run]
    doubt: str = ""  # why blocks that were pooled may be runs
    left_out: Counter[str] = field(default_factory=Counter)  # points, by the reason


def runs_of(columns: Columns, how: str) -> Runs:
    """What a user should know goes to `columns.notes`."""
    drop_last_rows(columns)
    left_out: Counter[str] = Counter()
    finished = finished_rows(columns, left_out)
    groups = _groups(columns, how)
    for rows in groups.values() if groups else [list(range(len(finished)))]:
        if is_placeholder(columns, rows):
            left_out["without values"] += int(finished[rows].sum())
            finished[rows] = False
    F = np.zeros((len(finished), len(columns.objectives)))
    F[finished] = columns.numbers(columns.objectives, np.flatnonzero(finished).tolist())
    F *= [-1 if column in columns.maximised else 1 for column in columns.objectives]
    counted = finished & feasible_rows(columns, finished)
    left_out["infeasible"] += int((finished & ~counted).sum())
    _note_pooled_columns(columns, groups, how)
    if groups:
        found = Runs(
            [Run(name, F[own][counted[own]], tool) for (tool, name), own in groups.items()]
        )
    else:
        found = _by_blocks(columns, F, counted, how)
    found.left_out = +left_out
    return found


def _run_columns(columns: Columns, how: str) -> list[int]:
    if how in (BLOCKS, ONE):
        return []
    return columns.having(RUN) if how == AUTO else [columns.find(how)]


def _groups(columns: Columns, how: str) -> Groups:
    """Empty where no column tells runs or tools apart."""
    by = _run_columns(columns, how)
    if not (by or columns.tools):
        return {}
    alike = defaultdict(list)
    for row, label in enumerate(columns.labels_of_rows([*columns.tools, *by])):
        alike[label].append(row)
    groups: Groups = {}
    for label, rows in alike.items():
        tool, run = label[: len(columns.tools)], label[len(columns.tools) :]
        name = ", ".join(
            f"{columns.label(c)} {cell.removesuffix('.0')}" for c, cell in zip(by, run)
        )
        groups.setdefault((" ".join(tool), name), []).extend(rows)
    is_each_alone = len(groups) == len(columns.sheet.rows) > 3
    if by and how == AUTO and is_each_alone and len({name for _, name in groups}) == len(groups):
        raise ValueError(
            f"{columns.sheet.title}: every row has its own {columns.label(by[0])}; give --runs one "
            f"if they are one front, or --runs {by[0] + 1} if each is a run"
        )
    if len(groups) > 1:
        apart = " and ".join(map(columns.label, (*columns.tools, *by)))
        columns.notes.append(f"{len(groups)} runs, by {apart}")
    return groups


def _note_pooled_columns(columns: Columns, groups: Groups, how: str) -> None:
    """A column of an unknown name may tell problems or runs apart, if its values form blocks."""
    count = len(columns.sheet.rows)
    for column in range(columns.sheet.width):
        if column in columns.objectives or columns.roles.get(column, TEXT) not in (TEXT, INDEX):
            continue
        cells = columns.cells(column)
        mixed = [[cells[row] for row in rows] for rows in groups.values()] if groups else [cells]
        blocks = sum(1 + sum(a != b for a, b in zip(own, own[1:])) for own in mixed)
        are_blocks = blocks == sum(len(set(own)) for own in mixed) and 2 * blocks <= count
        if are_blocks and blocks > len(mixed) and all(cells) and how != ONE:
            columns.notes.append(
                f"rows that differ in {columns.label(column)} are pooled; if it tells problems, "
                "tools or runs apart, call it problem, algorithm or run"
            )


def _by_blocks(columns: Columns, F: Floats, counted: Flags, how: str) -> Runs:
    breaks, is_declared = columns.sheet.breaks, columns.convention.basis == MOEA
    cuts = sorted(place for place in breaks if 0 < place < len(F))
    marked = [place for place in cuts if any(map(_RUN_MARK.fullmatch, breaks[place]))]
    cuts = marked if marked and how == AUTO else cuts
    if is_declared:
        cuts = _with_empty_entries(cuts, breaks, len(F))
    blocks = [part[keep] for part, keep in zip(np.split(F, cuts), np.split(counted, cuts))]
    pooled = Runs([Run("", F[counted])])
    if len(blocks) == 1 or how == ONE:
        return pooled
    apart = Runs([Run(f"run {number}", block) for number, block in enumerate(blocks, 1)])
    if how == BLOCKS or marked or is_declared:
        columns.notes.append(f"{len(blocks)} runs, between empty or comment lines")
        return apart
    if len(blocks) == len(F):  # an empty line after every row
        return pooled
    fronts = [moocore.filter_dominated(block) for block in blocks if len(block)]
    drops = bool(fronts) and len(moocore.filter_dominated(F[counted])) < sum(map(len, fronts))
    lines = f"{len(blocks)} blocks between empty or comment lines"
    if not drops:
        columns.notes.append(f"its {lines} form one front; if they are runs, give --runs blocks")
    elif all(moocore.is_nondominated(b, keep_weakly=True).all() for b in blocks if len(b)):
        columns.notes.append(f"its {lines} are read as runs; --runs one pools them")
        return apart
    else:
        pooled.doubt = f"its {lines} may be runs or one set; give --runs blocks or --runs one"
    return pooled


def _with_empty_entries(cuts: list[int], breaks: dict[int, list[str]], count: int) -> list[int]:
    """In MOEA Framework's files each # closes a run, also one without a row."""
    cuts = list(cuts)
    for place, lines in breaks.items():
        closing = [place for line in lines if line == "#"]
        cuts += closing[1:] if place else closing  # the first after some rows closes their run
    return sorted(min(place, count) for place in cuts)
