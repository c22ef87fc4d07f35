"""What a run returns."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from swarmfront.support.jit import Floats


class Snapshot(NamedTuple):
    generation: int
    evaluations: int
    F: Floats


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

    @property
    def feasible(self) -> bool:
        return len(self.CV) > 0 and not self.CV.any()

    def plot(self, reference: Floats | None = None, ax: Any = None) -> Any:
        """Draw the front, over `reference` if given, and return the matplotlib axes."""
        from swarmfront.engine.plotting import plot_result

        return plot_result(self.F, self.settings["algorithm"], reference, ax)
