"""The side studies, whose scores a default build takes from the committed records.

They are the cells that no figure draws from runs, and that no verdict on a published value rests
on. A record serves a cell only while it is current; otherwise the build runs that cell.
"""

from functools import cache

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import read_yaml
from swarmfront.experiment.layout import WORKFLOW


def is_side_cell(study: str, cell: Cell) -> bool:
    """For the default config."""
    if study == "audit":
        is_drawn = cell.transform in ("plain", "shifted") and cell.base in _drawn_problems()
        return bool(cell.family) or not is_drawn
    if study == "readings":  # the table of reference sizes scores the tern paper's rivals anew
        return not cell.variant.startswith("tern") or cell.algorithm == "mostoa"
    return study.endswith(("-variations", "-best"))


@cache
def _drawn_problems() -> list[str]:
    return read_yaml(WORKFLOW / "config/audit.yaml")["studies"]["audit"]["shown"]
