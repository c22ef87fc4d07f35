"""Fill the kernels' cache once, before the jobs fan out."""

import subprocess
import sys
from collections.abc import Sequence

# LLVM keeps what it has compiled, so fresh processes keep the job's memory low.
ALGORITHMS_A_PROCESS = 5
_WARM_UP = """
import sys, swarmfront as sf
for name in sys.argv[1:]:
    sf.minimize("zdt1", name, seed=0, generations=4, progress=False)
"""


def compile_kernels(names: Sequence[str]) -> None:
    for first in range(0, len(names), ALGORITHMS_A_PROCESS):
        command = [sys.executable, "-c", _WARM_UP, *names[first : first + ALGORITHMS_A_PROCESS]]
        subprocess.run(command, check=True)
