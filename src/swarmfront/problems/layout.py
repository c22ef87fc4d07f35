"""How a benchmark arranges its variables."""

from typing import NamedTuple


class Layout(NamedTuple):
    """Position variables in [0, 1] come first. On the front all the others equal `optimum`."""

    n_obj: int
    n_var: int
    n_position: int
    optimum: float
    distance_bounds: tuple[float, float] = (0.0, 1.0)
    # Where much of the front needs position variables at their bounds: for each of them, the power
    # that keeps tiny values within reach once those bounds have been moved inside the box.
    position_powers: tuple[int, ...] = ()
