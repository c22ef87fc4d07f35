"""A small simulator, and an independent look at what it was asked."""

import math

import numpy as np

import swarmfront as sf

VARIABLES = {
    "speed": sf.Real(0.1, 3),
    "gap": sf.Real(1e-7, 1e-1, log=True),
    "blades": sf.Integer(2, 9),
    "alloy": sf.Choice(["brass", "steel"]),
}
SMALL = {"seed": 3, "pop_size": 12}


def pump(speed, gap, blades, alloy):
    leak = (math.log10(gap) + 4) ** 2 / 9
    flow = speed * blades**0.5 * (1.1 if alloy == "steel" else 1) - leak
    price = blades + speed**2 + (2 if alloy == "steel" else 0)
    return {"flow": flow, "price": price, "noise": speed + blades / 5, "remark": "ok"}


def simulation(function=pump, calls=None, **changes):
    def recorded(**point):
        calls.append(point)
        return function(**point)

    recorded.__name__ = "pump"
    goals = {"minimize": ["price"], "maximize": ["flow"], "limits": {"noise": (None, 3.5)}}
    arguments = {"variables": VARIABLES} | goals | changes
    return sf.Simulation(function if calls is None else recorded, **arguments)


def true_front(points):
    """Prices and flows, by brute force."""
    outputs = [pump(**point) for point in points]
    F = np.array([(o["price"], -o["flow"]) for o in outputs if o["noise"] <= 3.5])
    kept = {(f[0], -f[1]) for f in F if not ((f >= F).all(axis=1) & (f > F).any(axis=1)).any()}
    return sorted(kept)


def front_of(result):
    return sorted(map(tuple, result.F.tolist()))
