"""A job gives the same bits on processors with and without AVX-512."""

import os
import subprocess
import sys

from swarmfront.jobs.numerics import numerical_environment

# IMOP1's front uses NumPy's power, whose AVX-512 version has other last bits than the C library's.
COMPARISON = """
import math
import numpy as np

values = np.linspace(1 / 16, 1, 5000)
assert (values**0.25).tolist() == [math.pow(value, 0.25) for value in values]
"""


def test_numpys_powers_are_those_of_the_c_library():
    environment = os.environ | numerical_environment()
    subprocess.run([sys.executable, "-c", COMPARISON], env=environment, check=True)


def test_a_users_choice_stands(monkeypatch):
    chosen = {"NPY_DISABLE_CPU_FEATURES": "", "OPENBLAS_CORETYPE": "Zen"}
    for name, value in chosen.items():
        monkeypatch.setenv(name, value)

    assert not numerical_environment().keys() & chosen.keys()
