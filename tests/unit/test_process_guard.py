"""The guard of this folder fails a test that starts a process, however it does so."""

import os
import subprocess
import sys
from multiprocessing import get_context

import pytest

import swarmfront as sf

COMMAND = [sys.executable, "-c", ""]
WAYS = {
    "subprocess": lambda: subprocess.run(COMMAND),
    "system": lambda: os.system("true"),
    "posix_spawn": lambda: os.posix_spawn(sys.executable, COMMAND, {}),
    "fork": lambda: os.fork() or os._exit(0),
    "exec": lambda: os.execv(os.devnull, COMMAND),
    "multiprocessing": lambda: get_context("spawn").Process(target=int).start(),
    "workers": lambda: sf.minimize("zdt1", generations=1, workers=2),
}


@pytest.mark.parametrize("way", WAYS)
def test_starting_a_process_fails_the_test(way):
    with pytest.raises(pytest.fail.Exception, match="tests/integration"):
        WAYS[way]()
