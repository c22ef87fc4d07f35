"""Whether the columns that were taken for objectives are known to be such."""

import re

import moocore
import numpy as np

from swarmfront.cli.reading.columns import Columns
from swarmfront.cli.reading.containers import USUAL_NAME, listed
from swarmfront.support.jit import Floats

SAMPLE = 1000  # points that are enough to see whether a set is a front


def settle_objectives(
    files: list[Columns], reference: Columns | None, front: Floats | None, stated: int | None
) -> None:
    """Refuses to guess among named columns. `stated` is a count of objectives from a flag."""
    everyone = [reference, *files] if reference else files
    named = [columns for columns in everyone if _has_own_names(columns)]
    basis = _witness(files, reference, front, stated)
    if named and not basis:
        doubtful = next((columns for columns in named if columns is not reference), named[0])
        labels = list(map(doubtful.label, doubtful.candidates))
        remark = f" ({doubtful.convention.remark})" if doubtful.convention.remark else ""
        raise ValueError(
            f"{doubtful.sheet.title} does not say which of {listed(labels, 30)} are objectives; "
            f"name them with --columns, or call them f1, f2, …{remark}"
        )
    for columns in everyone:
        if not columns.basis:
            own = basis if columns in named else "as it has no other numbers"
            columns.basis = "as the only two" if len(columns.candidates) == 2 else own


def _has_own_names(columns: Columns) -> bool:
    """Names such as y1, y2, y3 only count the columns of one matrix."""
    parts = [re.fullmatch(r"(\D*)\d+", columns.key(c)) for c in columns.candidates]
    is_series = all(parts) and len({part[1] for part in parts if part}) == 1
    return any(map(columns.key, columns.candidates)) and not is_series


def _witness(
    files: list[Columns], reference: Columns | None, front: Floats | None, stated: int | None
) -> str:
    count = len(files[0].objectives)
    if stated == count:
        return "as many as the command asks for"
    for columns in [reference, *files] if reference else files:
        is_certain = count == 2 or columns.convention.basis or _is_usual_matrix(columns)
        if is_certain and len(columns.candidates) == count:
            return "as many as in the other files"
    if reference and front is not None:
        selects = all(len(columns.candidates) > count for columns in files)
        if selects or not _has_own_names(reference) or _needs_every_column(front):
            return "as in the reference"
    return ""


def _is_usual_matrix(columns: Columns) -> bool:
    return columns.sheet.is_binary and bool(USUAL_NAME.fullmatch(columns.sheet.part))


def _sample(F: Floats) -> Floats:
    return F[:: 1 + len(F) // SAMPLE]


def _share_in_front(F: Floats) -> float:
    return float(moocore.is_nondominated(F).mean())


def _needs_every_column(front: Floats) -> bool:
    """A front stays one without a column of variables, but hardly without an objective."""
    F = _sample(front)
    share = _share_in_front(F)
    without = (_share_in_front(np.delete(F, column, axis=1)) for column in range(F.shape[1]))
    return share >= 0.95 and all(other < share for other in without)


def doubt_about_unnamed(columns: Columns, F: Floats) -> str:
    """Where a matrix without a header looks like variables beside objectives."""
    if columns.convention.basis or _is_usual_matrix(columns) or len(F) < 3:
        return ""
    F, width = _sample(F), F.shape[1]
    for count in range(2, min(width, 4)):
        for part in (slice(width - count, width), slice(count)):
            if _share_in_front(F[:, part]) == 1:
                numbers = ",".join(str(c + 1) for c in columns.objectives[part])
                return (
                    f"all {width} columns count as objectives, but some are a front by themselves; "
                    f"if the others are variables, give --columns {numbers}"
                )
    return ""
