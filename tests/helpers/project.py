"""Snakemake on a copy of the project, whose source the tests may edit."""

import inspect
import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from filelock import FileLock
from numba.core.caching import UserProvidedCacheLocator
from plain import ROOT

from swarmfront.support.jit import cache_folder
from swarmfront.support.source import PACKAGE

CONFIG = """
name: t
studies:
  mine:
    blocks:
      main: {problems: [zdt1, zdt2], algorithms: [nsga2, mssa], evaluations: 10000, seeds: 4}
"""
SCORES = "results/t/scores/mine.csv"


@pytest.fixture(scope="session")
def quick_results(tmp_path_factory):
    """A folder with the quick results alone. Building them does nothing if they are up to date."""
    command = [sys.executable, "-m", "snakemake", "--cores", "all"]
    (ROOT / "results").mkdir(exist_ok=True)
    with FileLock(ROOT / "results/quick.lock"):  # each of pytest's workers comes here
        subprocess.run([*command, "--configfile", "config/quick.yaml"], cwd=ROOT, check=True)
    folder = tmp_path_factory.mktemp("quick")
    (folder / "results").mkdir()
    (folder / "results/quick").symlink_to(ROOT / "results/quick")
    return folder


def lend_kernels(package):
    """Numba's cache goes by a file's folder, so a copy of the package would compile anew."""
    original = ROOT / "src/swarmfront"
    for folder in {path.parent for path in original.rglob("*.py")}:
        ours, theirs = (
            UserProvidedCacheLocator.get_suitable_cache_subpath(str(place / "any.py"))
            for place in (folder, package / folder.relative_to(original))
        )
        for path in cache_folder().glob(f"*/{ours}/*.nb[ic]"):
            link = path.parent.with_name(theirs) / path.name
            link.parent.mkdir(exist_ok=True)
            if not link.exists():
                link.hardlink_to(path)  # numba replaces a file, and never writes into it


def file_of(definition):
    """Returns the path in the package of the file that defines a module, class or function."""
    return Path(inspect.getfile(definition)).relative_to(PACKAGE).as_posix()


class Project:
    def __init__(self, folder, config=CONFIG, origin=ROOT):
        self.folder = folder
        for name in ("src", "config", "rules", "profiles", "paper/source", "paper/record"):
            shutil.copytree(origin / name, folder / name)
        shutil.copy(origin / "Snakefile", folder)
        lend_kernels(folder / "src/swarmfront")
        (folder / "t.yaml").write_text(config)
        # The jobs compile what they need, which is less than that rule would.
        (folder / "results/t/jobs").mkdir(parents=True)
        (folder / "results/t/jobs/compiled").touch()

    def start(self, *words, config=("--configfile", "t.yaml"), module=("snakemake",)):
        command = [sys.executable, "-m", *module, "--cores", "2", "--nocolor", *words, *config]
        environment = os.environ | {"PYTHONPATH": str(self.folder / "src")}
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        return subprocess.Popen(
            command, cwd=self.folder, env=environment, start_new_session=True, **pipes
        )

    def run(self, *words, succeeds=True, **how):
        process = self.start(*words, **how)
        output = process.communicate()[0]
        assert (process.returncode == 0) == succeeds, output
        return output

    def planned(self, *words, **how):
        """The rules and the batches that would run."""
        output = self.run("--dry-run", *words, **how)
        rules = set(re.findall(r"^(\w+) +\d+$", output, re.M)) - {"total"}
        return rules, set(re.findall(r" (\S+/\S+\.\d+):", output))

    def computed(self, *words):
        """Builds, and returns the runs whose files it wrote."""
        before = self.stamps()
        self.run(*words)
        return {name for name, stamp in self.stamps().items() if before.get(name) != stamp}

    def stamps(self):
        runs = self.folder / "results/t/runs"
        return {str(p.relative_to(runs)): p.stat().st_mtime_ns for p in runs.rglob("seed-*.npz")}

    def content(self, run):
        """All of a run's file but its CPU time."""
        with np.load(self.folder / "results/t/runs" / run) as archive:
            found = {name: archive[name].tobytes() for name in archive.files}
        return found | {"meta": json.loads(found["meta"]) | {"cpu_time": None}}

    def scores(self, study="mine"):
        table = pd.read_csv(self.folder / f"results/t/scores/{study}.csv", dtype=str)
        return table.query("indicator != 'runtime'").to_csv()

    def edit(self, file, old, new):
        path = self.folder / file
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")

    def source_of(self, definition):
        """Returns this copy's file of a module, class or function of the package."""
        return self.folder / "src/swarmfront" / file_of(definition)

    def append(self, definition, code):
        """Adds code at the end of that file. This works however the file is written."""
        with self.source_of(definition).open("a", encoding="utf-8") as file:
            file.write(f"\n{code}\n")

    @contextmanager
    def edited(self, file="t.yaml", old="", new=""):
        """Replaces text in a file that the test wrote, until the block ends."""
        with self._restoring(self.folder / file):
            self.edit(file, old, new)
            yield

    @contextmanager
    def appended(self, definition, code):
        """Appends code to a file of the package, until the block ends."""
        with self._restoring(self.source_of(definition)):
            self.append(definition, code)
            yield

    @contextmanager
    def _restoring(self, path):
        """Afterwards the file and the results are as before, the results' times included."""
        backup = self.folder / "backup"
        content = path.read_bytes()
        for name in ("results", ".snakemake"):
            shutil.copytree(self.folder / name, backup / name)

        try:
            yield
        finally:
            path.write_bytes(content)
            for name in ("results", ".snakemake"):
                shutil.rmtree(self.folder / name)
                (backup / name).rename(self.folder / name)
