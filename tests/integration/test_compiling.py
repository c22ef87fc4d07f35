"""What a new process does about kernels that are not compiled yet."""

import os
import subprocess
import sys


def test_numbas_cache_folder_is_honoured(tmp_path):
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path), "SWARMFRONT_CACHE": ""}
    code = "import swarmfront as sf; sf.indicators.igd([(0, 1)], [(1, 0)])"
    subprocess.run([sys.executable, "-c", code], env=environment, check=True)
    assert list(tmp_path.rglob("*.nbi"))


def test_compiling_is_announced_and_not_counted(tmp_path, monkeypatch):
    monkeypatch.setenv("SWARMFRONT_CACHE", str(tmp_path))
    code = (
        "import time, swarmfront as sf; p = sf.Problem(lambda x: x, [0, 0], [1, 1]); "
        "print(sf.minimize(p, 'random', generations=2).cpu_time / time.process_time())"
    )
    first, second = (
        subprocess.run([sys.executable, "-c", code], capture_output=True, text=True) for _ in "12"
    )
    assert first.stderr.count("compiling") == 1 and not second.stderr
    assert float(first.stdout) < 0.2
