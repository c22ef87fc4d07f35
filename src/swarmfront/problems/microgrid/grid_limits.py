"""The repair of schedules where the grid's limits tie the battery and the generators together."""

from typing import Any

import numpy as np

from swarmfront.operators.variation import clip
from swarmfront.problems.microgrid.model import HOURS, TOLERANCE, Site, power_to_store, stored
from swarmfront.support.jit import Floats, kernel, part

HALVINGS = 30


@kernel
def repair(X: Floats, packed_site: Any, anchor: Floats) -> Floats:
    """X keeps every other limit already, and the schedule `anchor` keeps all.

    The battery makes up what it can. If that is too little, the generators move towards the
    anchor's as far as they must; their own limits are convex, and so hold on the way.
    """
    mended, reach, site = X.copy(), np.empty((2, HOURS)), packed_site[0]
    for i in range(len(X)):
        wanted, x = X[i].copy(), mended[i]
        _follow_load(wanted, site)
        if _try(x, wanted, anchor, 0.0, site, reach):
            continue
        too_little, enough = 0.0, 1.0
        for _ in range(HALVINGS):
            share = (too_little + enough) / 2
            if _try(x, wanted, anchor, share, site, reach):
                enough = share
            else:
                too_little = share
        _try(x, wanted, anchor, enough, site, reach)
    return mended


@part
def _storage_range(x: Floats, t: int, site: Site) -> tuple[float, float]:
    """The storage powers that the grid permits beside these generators, with full curtailment."""
    hour, spare = site.hours[t], site.hours[t].surplus
    for g in range(len(site.generators)):
        spare += x[HOURS * (g + 1) + t]
    return spare - hour.renewable - site.export_limit, spare + site.import_limit


@part
def _follow_load(x: Floats, site: Site) -> None:
    """The generators, first to last, make up what even the battery's full power could not."""
    for t in range(HOURS):
        for g in range(len(site.generators)):
            generator, place = site.generators[g], HOURS * (g + 1) + t
            least, most = _storage_range(x, t, site)
            lack, excess = -site.storage_power - most, least - site.storage_power
            low, high = 0.0, generator.ceiling[t]
            if t > 0:
                low = max(low, x[place - 1] - generator.ramp)
                high = min(high, x[place - 1] + generator.ramp)
            x[place] = clip(x[place] + max(lack, 0.0) - max(excess, 0.0), low, high)


@part
def _try(
    x: Floats, wanted: Floats, anchor: Floats, share: float, site: Site, reach: Floats
) -> bool:
    """Write a schedule with this share of the anchor's generation; say whether it is feasible."""
    for place in range(HOURS, len(x)):
        x[place] = wanted[place] + share * (anchor[place] - wanted[place])
    power, charging, discharging = site.storage_power, site.charging, site.discharging
    floor, top = site.start, site.highest
    for t in range(HOURS - 1, -1, -1):
        reach[0, t], reach[1, t] = floor, top  # the energies after hour t that serve the rest
        least, most = _storage_range(x, t, site)
        floor -= stored(clip(most, -power, power), charging, discharging)
        top -= stored(clip(least, -power, power), charging, discharging)
        floor, top = clip(floor, site.lowest, site.highest), clip(top, site.lowest, site.highest)
    energy, missed = site.start, 0.0
    for t in range(HOURS):
        least, most = _storage_range(x, t, site)
        change = stored(clip(wanted[t], least, most), charging, discharging)
        change = max(min(change, reach[1, t] - energy), reach[0, t] - energy)
        x[t] = clip(power_to_store(change, charging, discharging), -power, power)
        energy += stored(x[t], charging, discharging)
        missed += max(0.0, least - x[t], x[t] - most)
    return missed + max(0.0, site.start - energy) < TOLERANCE / 2
