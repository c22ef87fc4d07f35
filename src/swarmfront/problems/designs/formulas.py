"""The RE suite: Tanabe and Ishibuchi, Appl. Soft Comput. 89, 2020, with their later corrections.

Each design writes its objectives into `f`, and returns by how much its constraints are missed. The
suite's oddities are kept, since its published values rest on them.
"""

import math

import numpy as np

from swarmfront.support.jit import Floats, helper, kernel

ROOT_2 = math.sqrt(2.0)
# fmt: off
# Areas of reinforcement. The suite lists 3 and 10 where its source has 3.10.
BARS = np.array([
    0.2, 0.31, 0.4, 0.44, 0.6, 0.62, 0.79, 0.8, 0.88, 0.93, 1, 1.2, 1.24, 1.32, 1.4, 1.55, 1.58,
    1.6, 1.76, 1.8, 1.86, 2, 2.17, 2.2, 2.37, 2.4, 2.48, 2.6, 2.64, 2.79, 2.8, 3, 3.08, 3.16, 3.41,
    3.52, 3.6, 3.72, 3.95, 3.96, 4, 4.03, 4.2, 4.34, 4.4, 4.65, 4.74, 4.8, 4.84, 5, 5.28, 5.4, 5.53,
    5.72, 6, 6.16, 6.32, 6.6, 7.11, 7.2, 7.8, 7.9, 8, 8.4, 8.69, 9, 9.48, 10, 10.27, 11, 11.06,
    11.85, 12, 13, 14, 15,
])
# The wire gauges that can be the nearest to a diameter within the bounds.
WIRES = np.array([
    0.092, 0.105, 0.12, 0.135, 0.148, 0.162, 0.177, 0.192, 0.207, 0.225, 0.244, 0.263, 0.283, 0.307,
    0.331, 0.362, 0.394, 0.4375, 0.5,
])
# fmt: on


@helper
def _over(value: float, limit: float) -> float:
    return value - limit if value > limit else 0.0


@helper
def _nearest(sizes: Floats, wanted: float) -> float:
    best = sizes[0]
    for size in sizes:
        best = size if abs(size - wanted) < abs(best - wanted) else best
    return best


@helper
def four_bar_truss(x: Floats, f: Floats) -> float:
    f[0] = 200 * (2 * x[0] + ROOT_2 * x[1] + math.sqrt(x[2]) + x[3])  # volume
    f[1] = 0.02 * (1 / x[0] + ROOT_2 / x[1] - ROOT_2 / x[2] + 1 / x[3])  # displacement
    return 0.0


@helper
def concrete_beam(x: Floats, f: Floats) -> float:
    steel, width, depth = _nearest(BARS, x[0]), x[1], x[2]
    f[0] = 29.4 * steel + 0.6 * width * depth  # cost
    return _over(180, steel * depth - 7.735 * steel**2 / width) + _over(depth / width, 4)


@helper
def pressure_vessel(x: Floats, f: Floats) -> float:
    shell, head, radius, length = np.rint(x[0]) / 16, np.rint(x[1]) / 16, x[2], x[3]
    material = 0.6224 * shell * radius * length + 1.7781 * head * radius**2
    f[0] = material + shell**2 * (3.1661 * length + 19.84 * radius)  # cost
    volume = math.pi * radius**2 * (length + 4 / 3 * radius)
    return _over(0.0193 * radius, shell) + _over(0.00954 * radius, head) + _over(1_296_000, volume)


@helper
def hatch_cover(x: Floats, f: Floats) -> float:
    flange, height, modulus = x[0], x[1], 700_000.0
    f[0] = flange + 120 * height  # weight
    bending, buckling = 4500 / (flange * height), modulus * flange**2 / 100
    shear, deflection = 1800 / height, 562_000 / (modulus * flange * height**2)
    stresses = _over(bending / 700, 1) + _over(shear / 450, 1) + _over(bending / buckling, 1)
    return stresses + _over(deflection / 1.5, 1)


@helper
def coil_spring(x: Floats, f: Floats) -> float:
    coils, outer, wire = np.rint(x[0]), x[1], _nearest(WIRES, x[2])
    f[0] = math.pi**2 * outer * wire**2 * (coils + 2) / 4  # volume
    index = outer / wire
    wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index
    stiffness = 11.5e6 * wire**4 / (8 * coils * outer**3)
    free_length = 1000 / stiffness + 1.05 * (coils + 2) * wire
    shape = _over(8000 * wahl * outer / (math.pi * wire**3), 189_000) + _over(3, index)
    # The constraint on the combined deflection holds by the free length's definition.
    return shape + _over(free_length, 14) + _over(300 / stiffness, 6) + _over(700 / stiffness, 1.25)


@helper
def two_bar_truss(x: Floats, f: Floats) -> float:
    long, short = math.sqrt(16 + x[2] ** 2), math.sqrt(1 + x[2] ** 2)
    f[0], f[1] = x[0] * long + x[1] * short, 20 * long / (x[0] * x[2])  # volume, stress
    return _over(f[0], 0.1) + _over(f[1], 1e5) + _over(80 * short / (x[1] * x[2]), 1e5)


@helper
def welded_beam(x: Floats, f: Floats) -> float:
    weld, seam, height, width = x[0], x[1], x[2], x[3]
    load, span, young, rigidity = 6000.0, 14.0, 30e6, 12e6
    f[0] = 1.10471 * weld**2 * seam + 0.04811 * height * width * (span + seam)  # cost
    f[1] = 4 * load * span**3 / (young * width * height**3)  # deflection
    half_depth = (weld + height) / 2
    radius = math.sqrt(seam**2 / 4 + half_depth**2)
    polar = 2 * ROOT_2 * weld * seam * (seam**2 / 12 + half_depth**2)
    direct, twisting = load / (ROOT_2 * weld * seam), load * (span + seam / 2) * radius / polar
    shear = math.sqrt(direct**2 + direct * twisting * seam / radius + twisting**2)
    buckling = 4.013 * young * height * width**3 / (6 * span**2)
    buckling *= 1 - height / (2 * span) * math.sqrt(young / (4 * rigidity))
    stresses = _over(shear, 13_600) + _over(6 * load * span / (width * height**2), 30_000)
    return stresses + _over(weld, width) + _over(load, buckling)


@helper
def disc_brake(x: Floats, f: Floats) -> float:
    inner, outer, force, surfaces = x[0], x[1], x[2], x[3]
    squares, cubes = outer**2 - inner**2, outer**3 - inner**3
    f[0] = 4.9e-5 * squares * (surfaces - 1)  # mass
    f[1] = 9.82e6 * squares / (force * surfaces * cubes)  # stopping time
    pressure, heat = force / (3.14 * squares), 2.22e-3 * force * cubes / squares**2
    torque = 2.66e-2 * force * surfaces * cubes / squares
    return _over(20, outer - inner) + _over(pressure, 0.4) + _over(heat, 1) + _over(900, torque)


@helper
def crashworthiness(x: Floats, f: Floats) -> float:
    """Response surfaces of mass, acceleration and intrusion."""
    a, b, c, d, e = x[0], x[1], x[2], x[3], x[4]
    f[0] = 1640.2823 + 2.3573285 * a + 2.3220035 * b + 4.5688768 * c + 7.7213633 * d + 4.4559504 * e
    f[1] = 6.5856 + a * (1.15 - 0.1106 * a - 0.3695 * d + 0.0861 * e) + b * (0.3628 * d - 1.0427)
    f[1] += c * (0.9738 - 0.3437 * c) + d * (0.8364 + 0.1764 * d)
    f[2] = -0.0551 + a * (0.0181 - 0.0073 * b) + b * (0.1024 - 0.0241 * b + 0.024 * c - 0.0118 * d)
    f[2] += c * (0.0421 - 0.0204 * d - 0.008 * e) + 0.0109 * d * d
    return 0.0


@helper
def speed_reducer(x: Floats, f: Floats) -> float:
    face, module, teeth = x[0], x[1], np.rint(x[2])
    gears = 0.7854 * face * module**2 * (10 * teeth**2 / 3 + 14.933 * teeth - 43.0934)
    pitch, f[0] = module * teeth, gears  # weight
    missed = _over(1 / (face * module * pitch), 1 / 27) + _over(1 / (face * pitch**2), 1 / 397.5)
    missed += _over(pitch, 40) + _over(face / module, 12) + _over(5, face / module)
    for shaft in range(2):
        length, diameter, first = x[3 + shaft], x[5 + shaft], shaft == 0
        f[0] += diameter**2 * (7.477 * diameter + 0.7854 * length - 1.508 * face)
        moment = math.sqrt((745 * length / pitch) ** 2 + (1.69e7 if first else 1.575e8))
        stress = moment / (0.1 * diameter**3)
        f[1] = stress if first else f[1]
        missed += _over(length**3 / (pitch * diameter**4), 1 / 1.93)
        missed += _over(1.9 + (1.5 if first else 1.1) * diameter, length)
        missed += _over(stress, 1300 if first else 1100)
    return missed


@helper
def gear_train(x: Floats, f: Floats) -> float:
    a, b, c, d = np.rint(x[0]), np.rint(x[1]), np.rint(x[2]), np.rint(x[3])
    f[0], f[1] = abs(6.931 - c / a * (d / b)), max(max(a, b), max(c, d))  # ratio's error, teeth
    return _over(f[0] / 6.931, 0.5)


@helper
def rocket_injector(x: Floats, f: Floats) -> float:
    """Response surfaces of the face's temperature, the flame's length and the tip's temperature."""
    a, h, o, t = x[0], x[1], x[2], x[3]  # flow angle, hydrogen area, oxygen area, tip thickness
    f[0] = 0.692 + a * (0.477 - 0.167 * a - 0.0129 * h - 0.0634 * o - 0.0521 * t)
    f[0] += h * (-0.687 + 0.0796 * h - 0.0257 * o + 0.00156 * t)
    f[0] += o * (-0.08 + 0.0877 * o + 0.00198 * t) + t * (-0.065 + 0.0184 * t)
    f[1] = 0.153 + a * (-0.322 + 0.175 * a + 0.0185 * h - 0.251 * o + 0.0134 * t)
    f[1] += h * (0.396 - 0.0701 * h + 0.179 * o + 0.0296 * t)
    f[1] += o * (0.424 + 0.015 * o + 0.0752 * t) + t * (0.0226 + 0.0192 * t)
    f[2] = 0.37 + a * (-0.205 - 0.135 * a + 0.0141 * h + 0.208 * o + 0.353 * t)
    f[2] += h * (0.0307 + 0.0998 * h - 0.0301 * o) + o * (0.108 - 0.226 * o - 0.0497 * t)
    f[2] += t * (1.019 - 0.423 * t - 0.184 * t * a) + a * a * (0.202 * h - 0.281 * o)
    f[2] += h * (0.281 * o * (o - a) - h * (0.342 * a + 0.245 * o))
    return 0.0


@helper
def side_impact(x: Floats, f: Floats) -> float:
    """Response surfaces of weight, pubic force and two speeds; limits on a dummy's injuries."""
    a, b, c, d, e, g, h = x[0], x[1], x[2], x[3], x[4], x[5], x[6]
    f[0] = 1.98 + 4.9 * a + 6.67 * b + 6.98 * c + 4.01 * d + 1.78 * e + 1e-5 * g + 2.73 * h
    f[1] = 4.72 - 0.5 * d - 0.19 * b * c
    pillar, door = 10.58 - b * (0.674 * a + 0.67275), 16.45 - 0.489 * c * h - 0.843 * e * g
    f[2] = (pillar + door) / 2
    upper = 0.261 - a * (0.0159 * b + 0.06486) - 0.019 * b * h + 0.0144 * c * e + 0.0154464 * g
    middle = 0.214 - 0.0587118 * a + b * (0.03099 * g - 0.018 * (b + h)) + 0.030408 * c
    middle += e * (0.00817 - 0.00364 * g)
    lower = 0.74 + b * (0.227 * b - 0.61) - 0.031296 * c - 0.031872 * h
    missed = _over(upper, 0.32) + _over(middle, 0.32) + _over(lower, 0.32)
    missed += _over(1.16 - 0.3717 * b * d - 0.0092928 * c, 1)  # the abdomen, then three ribs
    missed += _over(28.98 + 3.818 * c - 4.2 * a * b + 1.27296 * g - 2.68065 * h, 32)
    missed += _over(35.31728 + 2.95 * c - b * (5.057 * a + 3.795) - 3.4431 * h, 32)
    missed += _over(46.36 - 9.9 * b - 4.4505 * a, 32)
    return missed + _over(f[1], 4) + _over(pillar, 9.9) + _over(door, 15.7)


@helper
def bulk_carrier(x: Floats, f: Floats) -> float:
    length, beam, depth, draught, knots, block = x[0], x[1], x[2], x[3], x[4], x[5]
    displacement = 1.025 * length * beam * draught * block
    froude = 0.5144 * knots / math.sqrt(9.8065 * length)
    admiralty = 4456.51 + block * (4977.06 * block - 8105.61)
    admiralty += froude * (block * (12817 - 10847.2 * block) - 6960.32)
    power = displacement ** (2 / 3) * knots**3 / admiralty
    outfit = length**0.8 * beam**0.6 * depth**0.3 * block**0.1
    steel = 0.034 * length**1.7 * beam**0.7 * depth**0.4 * block**0.5
    light_ship = steel + outfit + 0.17 * power**0.9
    deadweight = displacement - light_ship
    capital = 0.26 * (2000 * steel**0.85 + 3500 * outfit + 2400 * power**0.8)
    days_at_sea = 5000 / 24 * knots  # the suite multiplies by the speed
    daily_fuel = 0.19 * 0.024 * power + 0.2
    cargo = deadweight - daily_fuel * (days_at_sea + 5) - 2 * math.sqrt(deadweight)
    trips = 350 / (days_at_sea + cargo / 4000 + 1)
    voyage = 105 * daily_fuel * days_at_sea + 6.3 * deadweight**0.8
    f[0] = (capital + 40_000 * deadweight**0.3 + voyage * trips) / (cargo * trips)  # cost a tonne
    f[1], f[2] = light_ship, -cargo * trips
    metacentre = 0.53 * draught + (0.085 * block - 0.002) * beam**2 / (draught * block)
    missed = _over(6, length / beam) + _over(length / depth, 15) + _over(length / draught, 19)
    missed += _over(draught, 0.45 * deadweight**0.31) + _over(draught, 0.7 * depth + 0.7)
    missed += _over(deadweight, 50_000) + _over(3000, deadweight) + _over(froude, 0.32)
    return missed + _over(0.07 * beam, metacentre - 1 - 0.52 * depth)


@helper
def storm_drainage(x: Floats, f: Floats) -> float:
    """The costs of the network, of storage and of treatment, and two losses from floods."""
    storage, treatment, overflow = x[0], x[1], x[2]
    both = storage * treatment
    f[0], f[1] = 106_780.37 * (treatment + overflow) + 61_704.67, 3000 * storage
    f[2] = 305_700 * 2289 * treatment / (0.06 * 2289) ** 0.65
    f[3] = 250 * 2289 * math.exp(2.74 - 39.75 * treatment + 9.9 * overflow)
    f[4] = 25 * (1.39 / both + 4940 * overflow - 80)
    missed = _over(0.00139 / both + 4.94 * overflow - 0.08, 1)
    missed += _over(0.000306 / both + 1.082 * overflow - 0.0986, 1)
    missed += _over(12.307 / both + 49_408.24 * overflow + 4051.02, 50_000)
    missed += _over(2.098 / both + 8046.33 * overflow - 696.71, 16_000)
    missed += _over(2.138 / both + 7883.39 * overflow - 705.04, 10_000)
    missed += _over(0.417 * both + 1721.26 * overflow - 136.54, 2000)
    return missed + _over(0.164 / both + 631.13 * overflow - 54.48, 550)


@helper
def _design(number: int, x: Floats, f: Floats) -> float:
    match number:
        case 21:
            return four_bar_truss(x, f)
        case 22:
            return concrete_beam(x, f)
        case 23:
            return pressure_vessel(x, f)
        case 24:
            return hatch_cover(x, f)
        case 25:
            return coil_spring(x, f)
        case 31:
            return two_bar_truss(x, f)
        case 32:
            return welded_beam(x, f)
        case 33:
            return disc_brake(x, f)
        case 34:
            return crashworthiness(x, f)
        case 35:
            return speed_reducer(x, f)
        case 36:
            return gear_train(x, f)
        case 37:
            return rocket_injector(x, f)
        case 41:
            return side_impact(x, f)
        case 42:
            return bulk_carrier(x, f)
    return storm_drainage(x, f)


@kernel
def assess(number: int, X: Floats, n_obj: int, constrained: bool) -> tuple[Floats, Floats]:
    """Unless `constrained`, what the constraints are missed by is the last objective."""
    F, CV = np.zeros((len(X), n_obj)), np.zeros(len(X))
    for i in range(len(X)):
        missed = _design(number, X[i], F[i])
        if constrained:
            CV[i] = missed
        else:
            F[i, n_obj - 1] += missed
    return F, CV
