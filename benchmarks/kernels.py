"""Why the kernels have their own draws and logarithms: `./run python benchmarks/kernels.py`."""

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


def microseconds(function: Callable[..., object], *arguments: object) -> str:
    return f"{min(timeit.repeat(lambda: function(*arguments), number=1000, repeat=9)) * 1e3:.1f}"


def main() -> None:
    print("| Microseconds | Standard | Ours |\n|---|---|---|")
    standard = microseconds(from_generator, np.random.default_rng(0))
    ours = microseconds(from_stream, draws.new_stream(0))
    print(f"| Calling a kernel that draws once | {standard} | {ours} |")
    x, out = np.random.default_rng(0).uniform(0, 6, (2, STEPS))
    for name in ("exp", "log", "sin"):
        times = (microseconds(mapped(getattr(home, name)), x, out) for home in (math, elementary))
        print(f"| `{name}` of {STEPS:,} values | {' | '.join(times)} |")


if __name__ == "__main__":
    main()
