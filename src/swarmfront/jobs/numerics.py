"""The settings of the numerical libraries in a job. They must be made before NumPy is imported."""

import os
import platform
from pathlib import Path

# NumPy 2.4 renamed these groups, and each version ignores the names that it does not know.
_AVX512_GROUPS = "X86_V4 AVX512F AVX512CD AVX512_SKX AVX512_CLX AVX512_CNL AVX512_ICL AVX512_SPR"


def numerical_environment() -> dict[str, str]:
    """Return the variables that a job adds to its environment.

    With AVX-512, NumPy's powers and OpenBLAS's products have other last bits than with AVX2. That
    changes some reference fronts, and the whole path of a search that uses them. Jobs therefore
    keep to AVX2, so that both kinds of processor give the recorded bits. A user's choice stands.
    """
    # Snakemake gives each job one core; more BLAS threads would only fight over it.
    variables = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}
    if not _has_avx512():
        return variables

    if not {"NPY_DISABLE_CPU_FEATURES", "NPY_ENABLE_CPU_FEATURES"} & os.environ.keys():
        variables["NPY_DISABLE_CPU_FEATURES"] = _AVX512_GROUPS
    if "OPENBLAS_CORETYPE" not in os.environ:
        variables["OPENBLAS_CORETYPE"] = "Haswell"
    return variables


def _has_avx512() -> bool:
    """The workflow is for Linux and macOS, and no supported Mac has such a processor."""
    return platform.system() == "Linux" and b"avx512f" in Path("/proc/cpuinfo").read_bytes()
