"""The rows that hold no point: summaries, unfinished trials and failed evaluations."""

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from swarmfront.cli.reading.columns import MISSING, STATE, Columns
from swarmfront.cli.reading.conventions import FAILURE, LOG_TAG
from swarmfront.support.jit import Flags

_SUMMARY = re.compile(r"(total|sum|mean|average|median|min(imum)?|max(imum)?|std|sd)\W*", re.I)
_STATES = {"COMPLETE", "FAIL", "PRUNED", "RUNNING", "WAITING"}


def drop_last_rows(columns: Columns) -> None:
    """A spreadsheet may end with sums or minima, and a killed run's log within a row."""
    rows, count = columns.sheet.rows, 0
    while count < len(rows) - 1 and _is_summary(rows[-1 - count][1]):
        count += 1
    if count:
        columns.notes.append(f"the summaries from row {rows[-count][0]} on are left out")
    elif columns.sheet.ends_within_a_row and len(rows) > 1:
        for column in columns.having(LOG_TAG):
            if rows[-2][1][column] and not rows[-1][1][column].endswith("]"):
                columns.notes.append(f"row {rows[-1][0]} is cut off, and left out")
                count = 1
    if count:
        columns.sheet = replace(columns.sheet, rows=rows[:-count])


def _is_summary(cells: list[str]) -> bool:
    return bool(_SUMMARY.fullmatch(next(filter(None, cells), "")))


def finished_rows(columns: Columns, left_out: Counter[str]) -> Flags:
    finished = np.ones(len(columns.sheet.rows), bool)
    for column in columns.having(STATE):
        states = [cell.upper().removeprefix("TRIALSTATE.") for cell in columns.cells(column)]
        if set(states) <= _STATES and (left := Counter(s for s in states if s != "COMPLETE")):
            kinds = ", ".join(f"{count} {state}" for state, count in left.items())
            columns.notes.append(f"{left.total()} of {len(states)} trials are unfinished ({kinds})")
            left_out["unfinished"] += left.total()
            finished &= np.array(states) == "COMPLETE"
    if columns.having(LOG_TAG):
        failed = np.zeros(len(finished), bool)
        for column in columns.having(FAILURE):
            failed |= np.array(columns.cells(column)) != ""
        for column in columns.objectives:
            failed |= [cell.lower() in {*MISSING, "inf", "-inf"} for cell in columns.cells(column)]
        left_out["failed"] += int((failed & finished).sum())
        finished &= ~failed
    return finished


def is_placeholder(columns: Columns, rows: list[int]) -> bool:
    """Whether these rows only stand for a run that found nothing."""
    cells = (columns.sheet.rows[row][1][column] for row in rows for column in columns.objectives)
    return all(cell.lower() in MISSING for cell in cells)
