"""A front from a user's file."""

import re
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from swarmfront.support.tabular import check_width, read_sheet


def read_front(path: Path) -> NDArray[np.float64]:
    """Objective values, a point a row. Under a header with f1, f2, … only those columns count."""
    sheet = read_sheet(path)
    for line in reversed(sheet.above):
        found = [re.fullmatch(r"(?:f|obj(?:ective)?)[ _]?(\d+)", name, re.I) for name in line]
        numbered = sorted((int(match[1]), column) for column, match in enumerate(found) if match)
        if len(numbered) > 1:
            if len({number for number, _ in numbered}) < len(numbered):
                raise ValueError(f"{path}: the header names an objective twice")
            check_width(sheet, line)
            return sheet.numbers([column for _, column in numbered])
    header = sheet.above[-1] if sheet.above else []
    if sheet.delimiter == "," and sum(map(bool, header)) > 1 and len(header) < sheet.width:
        check_width(sheet, header)
    if not header and sheet.width > 2 and sheet.rows[0][1] == list(map(str, range(sheet.width))):
        raise ValueError(
            f"{path}: row {sheet.rows[0][0]} may be a header; name its cells f1, f2, …"
        )
    columns = [c for c in range(sheet.width) if any(cells[c] for _, cells in sheet.rows)]
    counts = [cells[columns[0]] for _, cells in sheet.rows]
    serial = any(counts == [str(i + first) for i in range(len(counts))] for first in (0, 1))
    if serial and header and re.fullmatch(r"|#|id|index|no\.?|row", header[0], re.I):
        columns = columns[1:]
    if len(columns) < 2:
        raise ValueError(f"{path} has one column, but a front needs one for each objective")
    return sheet.numbers(columns)
