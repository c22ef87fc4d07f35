"""The docs' shell commands, each run as it is printed in a copy of the checkout."""

import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from manual import (
    BUILDS,
    INSTALLING,
    PAGES,
    PLACEHOLDERS,
    SCRIPTS,
    TOOLS,
    printed_commands,
)
from plain import ROOT

NOTEBOOKS = "./run jupyter lab notebooks"
CHECKS = ".ci/run"  # which runs this file
# The installed package serves the copy too, which would otherwise compile every kernel anew.
ACTIVATED = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}


def copy_of_checkout(folder):
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "results", "__pycache__"))
    return folder


@pytest.fixture(scope="module")
def checkout(tmp_path_factory, quick_results):
    """Its `./run` installs nothing, and it has the quick results and a small study."""
    folder = copy_of_checkout(tmp_path_factory.mktemp("manual") / "checkout")
    (folder / "run").write_text('#!/bin/sh\nexec "$@"\n')
    shutil.copytree(quick_results / "results", folder / "results")
    for tool, lag in {"a": 0, "b": 1, "c": 2}.items():
        for problem in ("p", "q"):
            (folder / "study" / tool / problem).mkdir(parents=True)
            (folder / "study" / tool / problem / "1.csv").write_text(f"{lag},5\n5,{lag}\n")
    return folder


def attempt(command, trial, folder, environment=ACTIVATED):
    if trial.writes:
        for path in folder.glob(trial.writes):
            path.unlink()
    words = [PLACEHOLDERS.get(word, word) for word in command.split()]
    done = subprocess.run(
        ["sh", "-c", " ".join([*words, trial.then])],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
    )
    output = done.stdout + done.stderr
    assert done.returncode == 0 and re.search(trial.prints, output), output
    assert not trial.writes or list(folder.glob(trial.writes))


def test_every_printed_command_has_a_trial():
    tried = {*BUILDS, *TOOLS, NOTEBOOKS, CHECKS, *(f"./run python {path}" for path in SCRIPTS)}
    assert set().union(*map(printed_commands, PAGES)) == tried.union(INSTALLING)


def marked(command):
    """Planning a build takes ten seconds, so only the README's are always tried."""
    is_slow = command in BUILDS and command not in printed_commands(ROOT / "README.md")
    return pytest.param(command, marks=[pytest.mark.manual] if is_slow else [])


@pytest.mark.parametrize("command", [marked(command) for command in BUILDS | TOOLS])
def test_a_command(command, checkout):
    attempt(command, (BUILDS | TOOLS)[command], checkout)


def test_the_notebooks_are_served(checkout, tmp_path):
    command = [*NOTEBOOKS.split(), "--no-browser", "--allow-root", "--ip=127.0.0.1"]
    environment = ACTIVATED | {"JUPYTER_RUNTIME_DIR": str(tmp_path)}
    pipe = {"stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=checkout, env=environment, **pipe) as server:
        said = next((line for line in server.stderr if "Serving notebooks" in line), "")
        server.kill()
    assert str(checkout / "notebooks") in said


@pytest.mark.parametrize("path", SCRIPTS)
def test_a_script_loads_and_accepts_the_flags_of_its_trial(path, monkeypatch):
    monkeypatch.syspath_prepend((ROOT / path).parent)
    names = runpy.run_path(ROOT / path)

    unknown = shlex.split(SCRIPTS[path].then)
    if "argument_parser" in names:
        _, unknown = names["argument_parser"]().parse_known_args(unknown)
    assert unknown == []


@pytest.mark.manual
@pytest.mark.parametrize("path", SCRIPTS)
def test_a_script(path, checkout):
    attempt(f"./run python {path}", SCRIPTS[path], checkout)


@pytest.mark.installs
def test_the_commands_that_install(tmp_path):
    folder = copy_of_checkout(tmp_path / "checkout")
    for command, trial in INSTALLING.items():
        attempt(command, trial, folder, os.environ)
