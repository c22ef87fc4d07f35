"""The wheel, used from an empty folder on the worked example."""

import os
import shutil
import subprocess
import sys
import tomllib
import zipfile

import pandas as pd
import yaml
from hatchling.builders.wheel import WheelBuilder
from plain import ROOT
from project import lend_kernels

import swarmfront as sf


def test_one_version_everywhere():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    assert project["version"] == citation["version"] == sf.__version__


def test_the_wheel_runs_the_example_outside_the_checkout(tmp_path):
    site, work = tmp_path / "site", tmp_path / "work"
    with zipfile.ZipFile(
        next(WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"]))
    ) as wheel:
        wheel.extractall(site)
    lend_kernels(site / "swarmfront")
    installed = set(site.rglob("*"))
    shutil.copytree(ROOT / "examples", work / "my study")
    config = work / "my study/study.yaml"
    config.write_text(
        config.read_text().replace('"my DE', '"=my_DE $x$ [*]'), "utf-16", newline="\r\n"
    )

    def run(*words):
        environment = os.environ | {"PYTHONPATH": str(site), "PYTHONDONTWRITEBYTECODE": "1"}
        done = subprocess.run(
            [sys.executable, *words], cwd=work, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    library = (
        "import sys, swarmfront as sf; sf.minimize('microgrid', generations=2); "
        "print(sf.__file__, *sys.modules)"
    )
    loaded = run("-c", library)
    assert loaded.startswith(str(site)) and "snakemake" not in loaded and "pydantic" not in loaded
    run("-m", "swarmfront", "reproduce", "--cores", "2", "--configfile", "my study/study.yaml")
    assert set(site.rglob("*")) == installed
    tables = work / "results/example/paper/tables"
    assert "'=my_DE $x$ [*] & 50% #1" in set(pd.read_csv(tables / "mine-losses.csv").algorithm)
    assert r"=my\_DE \$x\$ {[}{*}{]} \& 50\% \#1" in (tables / "mine-ranks.tex").read_text()
    assert pd.read_csv(tables / "mine-advice.csv").advice.str.contains("3 problems").all()
    beam = pd.read_csv(tables / "mine-igd-plus.csv").query("problem == 'cantilever'")
    assert len(beam) == 3 and beam.ours.between(1e-6, 0.05).all()
    assert (work / "results/example/paper/mine.pdf").read_bytes().startswith(b"%PDF")
    assert len(list((work / "results/example/figures/mine").glob("*.png"))) == 7
