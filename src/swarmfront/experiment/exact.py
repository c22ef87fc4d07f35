"""The microgrid's exact front, computed once for a study."""

from swarmfront.experiment.layout import Layout
from swarmfront.problems.microgrid import Microgrid
from swarmfront.support.files import write_arrays

FRONTS = "swarmfront fronts", 1  # kind and format version


def save_exact_front(layout: Layout, study: str, assumptions: dict, n_points: int) -> None:
    X, F, bound = Microgrid(**assumptions).exact_front(n_points)
    write_arrays(layout.exact_front(study), *FRONTS, {"bound": bound}, {"X": X, "F": F})
