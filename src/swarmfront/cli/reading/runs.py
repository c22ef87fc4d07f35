"""A sheet's rows as runs: which rows count, and where one run ends."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, replace

import moocore
import numpy as np

from swarmfront.cli.reading.columns import FEASIBLE, RUN, STATE, TOOL, VIOLATION, Columns
from swarmfront.support.jit import Flags, Floats

AUTO, BLOCKS, ONE = "auto", "blocks", "one"
_RUN_MARK = re.compile(r"#|\W*(run|seed|set|replicat\w+|execution)\W*\d+.*", re.I)
_SUMMARY = re.compile(r"(total|sum|mean|average|median|min(imum)?|max(imum)?|std|sd)\W*", re.I)
_STATES = {"COMPLETE", "FAIL", "PRUNED", "RUNNING", "WAITING"}
_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


@dataclass
class Run:
    name: str  # empty for a file's only run
    F: Floats  # its feasible points, with every objective minimised
    tool: str = ""  # where the file holds several


@dataclass
class Runs:
    runs: list[Run]
    notes: list[str]
    doubt: str = ""  # why blocks that were pooled may be runs


def runs_of(columns: Columns, how: str) -> Runs:
    notes: list[str] = []
    columns = _without_summaries(columns, notes)
    finished = _finished(columns, notes)
    F = np.zeros((len(finished), len(columns.objectives)))
    F[finished] = _numbers(columns, columns.objectives, finished)
    F *= [-1 if column in columns.maximised else 1 for column in columns.objectives]
    counted = finished & _feasible(columns, finished, notes)
    rows = [cells for _, cells in columns.sheet.rows]
    tools = [c for c in columns.having(TOOL) if len({cells[c] for cells in rows}) > 1]
    if any(columns.key(c) == "problem" for c in tools):
        raise ValueError(f"{columns.sheet.title} holds several problems; give a file for each")
    by = columns.having(RUN) if how == AUTO else [] if how in (BLOCKS, ONE) else [columns.find(how)]
    if not (by or tools):
        return _by_blocks(columns, F, counted, how, notes)
    groups = defaultdict(list)
    for i, cells in enumerate(rows):
        for c in (c for c in (*tools, *by) if not cells[c]):
            line = columns.sheet.rows[i][0]
            raise columns.sheet.refuse(line, c, "the cell is empty", columns.names[c])
        name = ", ".join(f"{columns.label(c)} {cells[c].removesuffix('.0')}" for c in by)
        groups[" ".join(cells[c] for c in tools), name].append(i)
    if by and how == AUTO and len(groups) == len(rows) > 3:
        raise ValueError(
            f"{columns.sheet.title}: every row has its own {columns.label(by[0])}; give --runs one "
            f"if they are one front, or --runs {by[0] + 1} if each is a run"
        )
    runs = [Run(name, F[own][counted[own]], tool) for (tool, name), own in groups.items()]
    apart = " and ".join(map(columns.label, (*tools, *by)))
    return Runs(runs, notes + [f"{len(runs)} runs, by {apart}"] * (len(runs) > 1))


def _without_summaries(columns: Columns, notes: list[str]) -> Columns:
    """A spreadsheet's last rows may hold sums or minima, which are no points."""
    rows, count = columns.sheet.rows, 0
    while count < len(rows) - 1 and _SUMMARY.fullmatch(next(filter(None, rows[-1 - count][1]))):
        count += 1
    if count:
        notes.append(f"the summaries from row {rows[-count][0]} on are left out")
    return replace(columns, sheet=replace(columns.sheet, rows=rows[: len(rows) - count]))


def _numbers(columns: Columns, chosen: list[int], rows: Flags) -> Floats:
    sheet = replace(
        columns.sheet, rows=[row for row, keep in zip(columns.sheet.rows, rows) if keep]
    )
    return sheet.numbers(chosen, [columns.names[c] for c in chosen])


def _finished(columns: Columns, notes: list[str]) -> Flags:
    """Optuna lists the trials that failed, were pruned or still run."""
    rows = columns.sheet.rows
    for c in columns.having(STATE):
        states = [cells[c].upper().removeprefix("TRIALSTATE.") for _, cells in rows]
        if set(states) <= _STATES:
            if left := Counter(state for state in states if state != "COMPLETE"):
                kinds = ", ".join(f"{count} {state}" for state, count in left.items())
                notes.append(
                    f"{left.total()} of {len(rows)} trials are unfinished, and left out ({kinds})"
                )
            return np.array(states) == "COMPLETE"
    return np.ones(len(rows), bool)


def _feasible(columns: Columns, finished: Flags, notes: list[str]) -> Flags:
    sheet, feasible = columns.sheet, np.ones(len(finished), bool)
    for c in columns.having(VIOLATION):
        if columns.key(c) == "system_attrs_constraints":  # Optuna's, such as (0.5, -1.0)
            lists = (
                re.findall(
                    r"[-+]?(?:\d[\d.]*(?:e[-+]?\d+)?|inf|nan)", re.sub(r"float\d+", "", cells[c])
                )
                for _, cells in sheet.rows
            )
            feasible &= [all(float(value) <= 0 for value in values) for values in lists]
        else:
            stated = finished & [cells[c].lower() not in ("", "inf") for _, cells in sheet.rows]
            feasible[stated] &= _numbers(columns, [c], stated)[:, 0] <= 0
            feasible &= [cells[c].lower() != "inf" for _, cells in sheet.rows]
    for c in columns.having(FEASIBLE):
        for i in np.flatnonzero(finished):
            line, cells = sheet.rows[i]
            if (flag := _TRUTH.get(cells[c].lower().removesuffix(".0"))) is None:
                raise sheet.refuse(
                    line, c, f"{cells[c][:40]!r} is neither true nor false", columns.names[c]
                )
            feasible[i] &= flag
    if count := int((finished & ~feasible).sum()):
        notes.append(f"{count} infeasible points are left out")
    return feasible


def _by_blocks(columns: Columns, F: Floats, counted: Flags, how: str, notes: list[str]) -> Runs:
    breaks = columns.sheet.breaks
    cuts = sorted(place for place in breaks if 0 < place < len(F))
    marked = [place for place in cuts if any(map(_RUN_MARK.fullmatch, breaks[place]))]
    cuts = marked if marked and how == AUTO else cuts
    blocks = [part[keep] for part, keep in zip(np.split(F, cuts), np.split(counted, cuts))]
    if columns.is_declared:  # a run without a feasible point leaves only its closing line
        ends = sum(lines.count("#") for lines in breaks.values())
        blocks += [F[:0]] * (ends - len(blocks))
    pooled = Runs([Run("", F[counted])], notes)
    if len(blocks) == 1 or how == ONE:
        return pooled
    apart = [Run(f"run {number}", block) for number, block in enumerate(blocks, 1)]
    if how == BLOCKS or marked or columns.is_declared:
        return Runs(apart, [*notes, f"{len(apart)} runs, between empty or comment lines"])
    if len(blocks) == len(F):  # an empty line after every row
        return pooled
    fronts = [moocore.filter_dominated(block) for block in blocks if len(block)]
    drops = bool(fronts) and len(moocore.filter_dominated(F[counted])) < sum(map(len, fronts))
    lines = f"{len(blocks)} blocks between empty or comment lines"
    if not drops:
        notes.append(f"its {lines} form one front; if they are runs, give --runs blocks")
    elif all(moocore.is_nondominated(b, keep_weakly=True).all() for b in blocks if len(b)):
        return Runs(apart, [*notes, f"its {lines} are read as runs; --runs one pools them"])
    else:
        pooled.doubt = f"its {lines} may be runs or one set; give --runs blocks or --runs one"
    return pooled
