"""exp, log and sin without branches or calls, so that loops over them use vector instructions.

The C library's versions take five times as long (docs/speed.md). These are accurate to about
1e-11 and serve random steps and densities; objectives and indicators never use them.
"""

import math

import numpy as np

from swarmfront.support.jit import inline

_ROUNDER = 1.5 * 2.0**52  # adding this rounds to a whole number, held in the low bits
_ROOT_HALF = np.float64(math.sqrt(0.5)).view(np.uint64)
_TO_ONE = np.float64(1.0).view(np.uint64) - _ROOT_HALF
_TWO_TO_52 = np.float64(2.0**52).view(np.uint64)
_MANTISSA = np.uint64(2**52 - 1)
_EXP_SERIES = tuple(1 / math.factorial(n) for n in range(9, -1, -1))
_LOG_SERIES = tuple(2 / n for n in range(13, 0, -2))
_SIN_SERIES = tuple((-1) ** (n // 2) / math.factorial(n) for n in range(15, 0, -2))


@inline
def _polynomial(coefficients: tuple[float, ...], x: float) -> float:
    total = coefficients[0]
    for i in range(1, len(coefficients)):
        total = total * x + coefficients[i]
    return total


@inline
def exp(x: float) -> float:
    """For |x| <= 708."""
    rounded = np.float64(x * (1 / math.log(2)) + _ROUNDER)
    power_of_two = np.uint64((rounded.view(np.uint64) + np.uint64(1023)) << np.uint64(52))
    rest = x - (float(rounded) - _ROUNDER) * math.log(2)
    return _polynomial(_EXP_SERIES, rest) * float(power_of_two.view(np.float64))


@inline
def log(x: float) -> float:
    """For x >= 0. Zero gives about -709, so that 0 log 0 is 0."""
    word = np.float64(x).view(np.uint64) + _TO_ONE
    exponent = np.uint64((word >> np.uint64(52)) | _TWO_TO_52).view(np.float64) - (2.0**52 + 1023)
    mantissa = np.uint64((word & _MANTISSA) + _ROOT_HALF).view(np.float64)
    s = float((mantissa - 1.0) / (mantissa + 1.0))
    return float(exponent) * math.log(2) + s * _polynomial(_LOG_SERIES, s * s)


@inline
def sin(x: float) -> float:
    """For angles of a few turns."""
    turns = x * (0.5 / math.pi)
    turns -= (turns + _ROUNDER) - _ROUNDER
    folded = abs(turns) if abs(turns) < 0.25 else 0.5 - abs(turns)
    angle = math.copysign(2 * math.pi * folded, turns)
    return angle * _polynomial(_SIN_SERIES, angle * angle)
