"""Why the kernels have their own draws and logarithms: `./run python benchmarks/kernels.py`."""

import argparse
import math
import timeit
from collections.abc import Callable

import numba
import numpy as np

from swarmfront.operators import draws, elementary
from swarmfront.support.jit import Floats

STEPS = 3000  # one generation of 100 members with 30 variables


@numba.njit
def from_generator(generator: np.random.Generator) -> float:
    return generator.random()


@numba.njit
def from_stream(stream: draws.Stream) -> float:
    return draws.uniform(stream)


def mapped(function: Callable[[float], float]) -> Callable[[Floats, Floats], None]:
    @numba.njit(error_model="numpy")
    def loop(x: Floats, out: Floats) -> None:
        for i in range(len(x)):
            out[i] = function(x[i])

    return loop


def microseconds(repeats: int, function: Callable[..., object], *arguments: object) -> str:
    function(*arguments)  # The first call compiles it, which must not be timed.

    seconds = timeit.repeat(lambda: function(*arguments), number=1000, repeat=repeats)
    return f"{min(seconds) * 1e3:.1f}"


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--repeats", type=int, default=9, help="the timings, of which the least counts"
    )
    return parser


def main() -> None:
    repeats = argument_parser().parse_args().repeats

    print("| Microseconds | Standard | Ours |\n|---|---|---|")
    standard = microseconds(repeats, from_generator, np.random.default_rng(0))
    ours = microseconds(repeats, from_stream, draws.new_stream(0))
    print(f"| Calling a kernel that draws once | {standard} | {ours} |")

    x, out = np.random.default_rng(0).uniform(0, 6, (2, STEPS))
    for name in ("exp", "log", "sin"):
        loops = [mapped(getattr(module, name)) for module in (math, elementary)]
        times = [microseconds(repeats, loop, x, out) for loop in loops]
        print(f"| `{name}` of {STEPS:,} values | {' | '.join(times)} |")


if __name__ == "__main__":
    main()
