"""A schedule as named columns. `powers` has a row for the storage, then one for each generator."""

from typing import Any

import numpy as np

from swarmfront.problems.microgrid import model
from swarmfront.problems.microgrid.plant import Plant
from swarmfront.support.jit import Floats


def in_brief(plant: Plant, clock: list[int], powers: Floats) -> dict[str, Any]:
    site, storage = plant.site, powers[0]
    flows = {name: plant.curves[name] for name in ("wind", "solar", "load")}
    flows |= {"storage": storage, **dict(zip(plant.generator_names, powers[1:]))}
    flows["grid"] = storage - powers[1:].sum(axis=0) - site.hours["surplus"]
    if model.may_curtail(site):
        pairs = zip(-flows["grid"], site.hours)
        flows["curtailed"] = np.array([model.curtailed(*pair, site.export_limit) for pair in pairs])
        flows["grid"] = flows["grid"] + flows["curtailed"]
    gained = np.cumsum([model.stored(power, site.charging, site.discharging) for power in storage])
    charge = (site.start + gained) / plant.capacity if site.storage_power else np.zeros(len(clock))
    columns = {f"{name}_kw": power for name, power in flows.items()}
    return {"hour": clock, **columns, "state_of_charge": charge}


def in_detail(plant: Plant, clock: list[int], powers: Floats) -> dict[str, Any]:
    site, brief, currency = plant.site, in_brief(plant, clock, powers), plant.currency.lower()
    storage, buy, sell = powers[0], plant.curves["buy"], plant.curves["sell"]
    bought, sold = np.maximum(brief["grid_kw"], 0), np.maximum(-brief["grid_kw"], 0)
    operating = site.storage_upkeep * np.abs(storage) + buy * bought - sell * sold
    operating += sum(cost * plant.curves[unit] for unit, cost in plant.renewable_upkeep.items())
    treatment = site.grid_treatment * bought
    for generator, output in zip(site.generators, powers[1:]):
        operating += generator["upkeep"] * output
        operating += [model.fuel_cost(power, generator) for power in output]
        treatment += generator["treatment"] * output
    sources = "wind", "solar", *plant.generator_names
    return {
        "hour": clock,
        "load_kw": brief["load_kw"],
        **{f"{name}_kw": brief[f"{name}_kw"] for name in sources},
        "discharge_kw": np.maximum(-storage, 0),
        "import_kw": bought,
        "charge_kw": np.maximum(storage, 0),
        "export_kw": sold,
        "curtailed_kw": brief.get("curtailed_kw", np.zeros(len(clock))),
        "state_of_charge": brief["state_of_charge"],
        f"buy_{currency}_per_kwh": buy,
        f"sell_{currency}_per_kwh": sell,
        f"operating_{currency}": operating,
        f"treatment_{currency}": treatment,
    }
