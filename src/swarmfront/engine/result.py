"""What a run returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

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


class Names(NamedTuple):
    """A simulation's."""

    variables: list[str]
    outputs: list[str]  # the objectives first
    choices: Mapping[int, list[Any]]


@dataclass(frozen=True, eq=False)
class Result:
    """The non-dominated points, best in the first objective first.

    X:           their variables, a row for each point; a `Choice` is the index of its option
    F:           their objectives in your sign; for a `Simulation`, the minimised ones first
    CV:          their violations; if nothing was feasible, these are the least violating points
    evaluations: how many were spent, the rows of a log included
    failures:    how many of those gave NaN or infinity, were skipped, or ran out of time
    cpu_time:    this process's seconds, without the compiler's and the workers'
    settings:    the run's, with the seed that it used; `auto` says in "picked" what it chose
    history:     snapshots, each with `generation`, `evaluations` and the front's `F`
    """

    X: Floats = field(repr=False)
    F: Floats = field(repr=False)
    CV: Floats = field(repr=False)
    evaluations: int
    failures: int
    cpu_time: float
    settings: dict[str, Any]
    history: list[Snapshot] = field(repr=False)
    infeasible_snapshots: int = field(default=0, repr=False)  # these come first in `history`
    names: Names | None = field(default=None, repr=False)
    outputs: Floats | None = field(default=None, repr=False)

    @property
    def feasible(self) -> bool:
        """Whether there are points, and all meet the constraints."""
        return len(self.CV) > 0 and not self.CV.any()

    def to_frame(self) -> "pd.DataFrame":
        """A row for each point.

        A `Simulation` gives its variables, objectives and limited outputs by name, and `violation`
        if nothing was feasible. A `Problem` gives f1, f2, …, x1, x2, … and `violation`, and for a
        maximised objective a column of ones, such as maximize_f1, which `score` reads.
        """
        from swarmfront.engine.frames import frame_of

        return frame_of(self)

    def compromise(self) -> "pd.Series":
        """The row of `to_frame` nearest the ideal point, each objective scaled by its range."""
        from swarmfront.engine.frames import compromise_of

        return compromise_of(self)

    def plot(self, reference: Floats | None = None, ax: Any = None) -> Any:
        """Draw the front, over `reference` if given, and return the matplotlib axes."""
        from swarmfront.engine.plotting import plot_result

        return plot_result(self, reference, ax)
