"""A cache of compiled kernels that is damaged, or cannot be written, costs only a compilation."""

import os
import shutil
import subprocess
import sys

import pytest

# The kernel is tiny, so that it compiles quickly. Each argument's type is one more signature.
PROGRAM = """
import ast
import resource
import sys

from swarmfront.support.jit import kernel


@kernel
def double(value):
    return 2 * value


limit = int(sys.argv[1])
if limit >= 0:
    resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))

results = [double(ast.literal_eval(word)) for word in sys.argv[2:]]
print(*results, "compiled", len(double.stats.cache_misses))
"""
INDEX_ONLY = 2000  # An index is smaller than this many bytes, and a data file is larger.


def python(cache, *words):
    environment = os.environ | {"SWARMFRONT_CACHE": str(cache)}
    command = [sys.executable, *map(str, words)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)

    assert done.returncode == 0, done.stderr
    return done.stdout.strip(), done.stderr


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    path = tmp_path_factory.mktemp("kernel") / "program.py"
    path.write_text(PROGRAM)
    python(path.with_name("cache"), path, -1, 2)
    return path


@pytest.fixture
def cache(program, tmp_path):
    """A cache that holds the kernel for integers."""
    return shutil.copytree(program.with_name("cache"), tmp_path / "cache")


def emptied(content):
    return b""


def truncated(content):
    return content[: len(content) // 2]


def garbled(content):
    """In a data file this hits the machine code, and leaves the pickle around it valid."""
    start = len(content) // 20
    return content[:start] + b"\xff" * 64 + content[start + 64 :]


@pytest.mark.parametrize(
    ("suffix", "damage"),
    [("nbi", emptied), ("nbi", garbled), ("nbc", truncated), ("nbc", garbled)],
)
def test_a_damaged_file_is_replaced(program, cache, suffix, damage):
    (path,) = cache.rglob(f"*.{suffix}")
    path.write_bytes(damage(path.read_bytes()))

    assert python(cache, program, -1, 2) == ("4 compiled 1", "")
    assert python(cache, program, -1, 2) == ("4 compiled 0", "")


def test_failed_writes_are_reported_once_and_leave_no_file(program, tmp_path):
    output, errors = python(tmp_path, program, 0, 2, 0.25)

    assert output == "4 0.5 compiled 2"
    assert len(errors.splitlines()) == 1
    assert "File too large" in errors
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == []


def test_a_half_finished_write_does_not_serve_the_code_for_other_types(program, cache):
    (index,) = cache.rglob("*.nbi")
    index.write_bytes(b"")

    # The new index gives floats the file that still holds the code for integers.
    _, errors = python(cache, program, INDEX_ONLY, 0.25)
    assert "File too large" in errors
    assert index.stat().st_size > 0

    assert python(cache, program, -1, 0.25) == ("0.5 compiled 1", "")


def test_a_folder_that_cannot_be_made_is_not_replaced_by_pycache(program, cache):
    (index,) = cache.rglob("*.nbi")
    shutil.rmtree(index.parent)
    index.parent.touch()

    assert python(cache, program, -1, 2) == ("4 compiled 1", "")
    assert list(program.parent.glob("__pycache__/*.nb[ic]")) == []


def test_an_indicator_survives_an_empty_index(tmp_path):
    code = "import swarmfront as sf; print(sf.indicators.igd([(0, 3)], [(4, 0)]))"
    python(tmp_path, "-c", code)
    for index in tmp_path.rglob("*.nbi"):
        index.write_bytes(b"")

    output, errors = python(tmp_path, "-c", code)
    assert output == "5.0"
    assert len(errors.splitlines()) == 1

    assert python(tmp_path, "-c", code) == ("5.0", "")
