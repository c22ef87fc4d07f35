"""What a run returns."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from swarmfront.support.jit import Floats

if TYPE_CHECKING:
    import pandas as pd


class Snapshot(NamedTuple):
    generation: int
    evaluations: int
    F: Floats


class Progress(NamedTuple):
    """What a callback receives: the counts so far, and the current front."""

    generation: int
    evaluations: int
    X: Floats
    F: Floats
    CV: Floats


@dataclass(frozen=True, eq=False)
class Result:
    """The non-dominated points, best in the first objective first, with `F` in the user's sign.

    If no point was feasible these are the least violating ones, and `feasible` is False.
    """

    X: Floats = field(repr=False)
    F: Floats = field(repr=False)
    CV: Floats = field(repr=False)
    evaluations: int
    failures: int  # evaluations that gave NaN or infinity
    cpu_time: float
    settings: dict[str, Any]
    history: list[Snapshot] = field(repr=False)
    infeasible_snapshots: int = field(default=0, repr=False)  # these come first in `history`

    @property
    def feasible(self) -> bool:
        return len(self.CV) > 0 and not self.CV.any()

    def to_frame(self) -> "pd.DataFrame":
        """A row for each point: objectives f1, f2, …, variables x1, x2, …, and `violation`.

        A maximised objective adds a column of ones, such as maximize_f1, which `score` reads.
        """
        import pandas as pd

        columns: dict[str, Any] = {f"f{m}": f for m, f in enumerate(self.F.T, 1)}
        for j, x in enumerate(self.X.T):
            columns[f"x{j + 1}"] = x.astype(int) if j in self.settings.get("integers", ()) else x
        columns["violation"] = self.CV
        flags = np.broadcast_to(self.settings.get("maximize", False), self.F.shape[1])
        return pd.DataFrame(columns).assign(
            **{f"maximize_f{m + 1}": 1 for m in np.flatnonzero(flags)}
        )

    def plot(self, reference: Floats | None = None, ax: Any = None) -> Any:
        """Draw the front, over `reference` if given, and return the matplotlib axes."""
        from swarmfront.engine.plotting import plot_result

        return plot_result(self.F, self.settings["algorithm"], reference, ax)
