"""`score` and `compare` as a fixture, in a folder that has the files of tests/data/inputs."""

import json
from pathlib import Path

import pytest

from swarmfront.cli import main

INPUTS = Path(__file__).parents[1] / "data/inputs"


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for path in INPUTS.iterdir():
        (tmp_path / path.name).symlink_to(path)

    def run(line, **files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        main([*line.split(), "--json"])
        out, run.said = capsys.readouterr()
        return json.loads(out)

    run.igd = lambda words, **files: run(f"score {words} --reference reference.csv", **files)[
        "igd_mean"
    ]
    run.runs = lambda words, **files: {
        r["tool"]: r["runs"] for r in run(f"compare {words}", **files)["ranking"]
    }
    return run
