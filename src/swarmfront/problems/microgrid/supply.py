"""Whether a plant with a limited grid can serve a day; if not, where and by how much it fails."""

import numpy as np

from swarmfront.problems.microgrid import model
from swarmfront.problems.microgrid.model import HOURS, TOLERANCE
from swarmfront.problems.microgrid.program import Program
from swarmfront.support.jit import Floats

NEGLIGIBLE = TOLERANCE / 10


def feasible_schedule(site: model.Site, clock: list[int]) -> Floats:
    """One that leans little on the battery and the grid, and so is far from their limits."""
    site = site.copy()
    site.generators["efficiency"] = 1.0  # fuel does not matter here, and its curve is slow to solve
    lenient = Program(site, may_fail=True)
    least = lenient.solve(lenient.unserved.sum(axis=0), lenient.depleted, 0.0).fun
    if least > NEGLIGIBLE:
        raise ValueError(
            f"the day cannot be served: {_failure(site, lenient, clock)}. To serve it, "
            f"{_shown(least)} kWh of load would have to be shed"
        )
    program = Program(site)
    return program.schedule(program.solve(program.exchanged, program.treatment, np.inf))


def _failure(site: model.Site, program: Program, clock: list[int]) -> str:
    """Each hour is served as well as it can be, once those before it are."""
    limits = np.full(HOURS, np.inf)
    for t in range(HOURS):
        lack = program.solve(program.unserved[t], program.unserved, limits).fun
        limits[t] = lack + NEGLIGIBLE if lack > 0 else 0.0
    failing = np.flatnonzero(limits > 2 * NEGLIGIBLE)
    if not len(failing):
        lack = program.solve(program.depleted, program.unserved, limits).fun
        return f"after hour {clock[-1]} the battery is {_shown(lack)} kWh below its starting charge"
    first, *later = failing.tolist()
    text = f"hour {clock[first]} is short by {_shown(limits[first])} kW ({_means(site, first)})"
    others = [f"hour {clock[t]} by {_shown(limits[t])} kW" for t in later]
    if len(others) > 5:
        others[4:] = [f"and {len(others) - 4} more hours"]
    return ", ".join([text, *others])


def _means(site: model.Site, t: int) -> str:
    hour, generation = site.hours[t], site.generators["ceiling"][:, t].sum()
    text = (
        f"the load is {_shown(hour['renewable'] - hour['surplus'])} kW; wind and sun give "
        f"{_shown(hour['renewable'])}, the grid at most {_shown(site.import_limit)}, the "
        f"generators {_shown(generation)}"
    )
    if site.storage_power:
        text += f", the battery {_shown(site.storage_power)} while it has charge"
    # Resting holds a generator back now, or has kept it from charging the battery.
    rests = (site.generators["allowed"] < site.generators["power"][:, None]).any()
    if rests and (site.storage_power or generation < site.generators["power"].sum()):
        text += "; a generator stops while wind and sun cover the load, unless it has rests: false"
    return text


def _shown(value: float) -> str:
    return f"{round(value, 2):.10g}" if value >= 1 else f"{value:.3g}"
