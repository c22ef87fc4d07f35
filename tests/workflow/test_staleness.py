"""Whatever happened before, a build ends where a build from nothing would."""

import os
import random
import re
import shutil

import pandas as pd
import pytest
from project import Project, file_of

from swarmfront.experiment.measures import measure

CONFIG = """
name: t
batch_seconds: 20
studies:
  first:
    blocks:
      main: &main
        problems: [zdt1]
        algorithms: [{name: own, source: "own.py:Own", options: {width: 0.1}}, mssa]
        pop_size: 10
        generations: 5
        seeds: 2
        reference_points: 100
  second:
    blocks:
      main: {<<: *main, problems: [zdt1, zdt2]}
"""
OWN = """
import swarmfront as sf

class Own(sf.Algorithm):
    width: float = 0.1

    def step(self, t):
        from neighbour import PULL

        X = PULL * self.population.X + self.width * self.rng.normal(size=self.population.X.shape)
        self.population = (self.population + (yield X.clip(self.xl, self.xu))).best(self.pop_size)
"""
# This is appended to the package's scoring code, so that an edit there can change a score.
SIGNED_MEASURE = """
SIGN_OF_SPACING = -1
unsigned_measure = measure

def measure(*arguments, **keywords):
    scores = unsigned_measure(*arguments, **keywords)
    if "spacing" in scores:
        scores["spacing"] *= SIGN_OF_SPACING
    return scores
"""
# A file, the text to replace, and what may stand there.
EDITS = [
    ("t.yaml", r"generations: \d+", ["generations: 5", "generations: 9"]),
    ("t.yaml", r"seeds: \d+", ["seeds: 1", "seeds: 2", "seeds: 3"]),
    ("t.yaml", r"width: [\d.]+", ["width: 0.1", "width: 0.3"]),
    ("t.yaml", r"reference_points: \d+", ["reference_points: 100", "reference_points: 150"]),
    ("t.yaml", r"batch_seconds: [\d.]+", ["batch_seconds: 20", "batch_seconds: 0.008"]),
    ("own.py", r"[+-] self.width", ["+ self.width", "- self.width"]),
    ("neighbour.py", r"[\d.]+", ["0.9", "0.8"]),
    (
        f"src/swarmfront/{file_of(measure)}",
        r"SIGN_OF_SPACING = -?1",
        ["SIGN_OF_SPACING = 1", "SIGN_OF_SPACING = -1"],
    ),
]
TARGETS = ["results/t/scores/first.csv", "results/t/scores/second.csv", "tables_first"]
SEQUENCES = int(os.environ.get("SWARMFRONT_SEQUENCES", 2))


def new_project(folder):
    project = Project(folder, CONFIG)
    (folder / "own.py").write_text(OWN)
    (folder / "neighbour.py").write_text("PULL = 0.9")
    project.append(measure, SIGNED_MEASURE)
    return project


def outcome(project):
    tables = (project.folder / "results/t/paper/tables").glob("*")
    return [
        project.scores("first"),
        project.scores("second"),
        {p.name: p.read_text() for p in tables},
    ]


def from_nothing(project, folder):
    fresh = Project(folder, origin=project.folder)
    for name in ("t.yaml", "own.py", "neighbour.py"):
        shutil.copy(project.folder / name, folder)
    fresh.run(*TARGETS)
    return fresh


def test_two_studies_that_share_a_batch(tmp_path):
    project = new_project(tmp_path)
    project.run(*TARGETS[:2])
    assert list((tmp_path / "results/t/jobs/run/several.studies").glob("own*"))
    before = project.scores("second")
    project.edit("own.py", "+ self.width", "- self.width")
    project.run(TARGETS[0])
    project.run(TARGETS[1])
    assert project.scores("second") != before
    assert project.scores("second").startswith(project.scores("first"))


def edit(project, rng):
    file, pattern, choices = rng.choice(EDITS)
    path = project.folder / file
    text, stamp = path.read_text(encoding="utf-8"), path.stat()
    others = [choice for choice in choices if choice != re.search(pattern, text)[0]]
    path.write_text(re.sub(pattern, rng.choice(others), text), encoding="utf-8")
    os.utime(path, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))  # no clock may be relied on


def damage(project, rng):
    folder = rng.choice(["runs", "runs", "scores", "paper", "jobs/ledger", "jobs/run"])
    files = sorted(p for p in (project.folder / "results/t" / folder).rglob("*") if p.is_file())
    if files:
        path = rng.choice(files)
        content = rng.choice([None, path.read_bytes()[:200], rng.choice(files).read_bytes()])
        path.unlink() if content is None else path.write_bytes(content)


@pytest.mark.parametrize("seed", range(SEQUENCES))
def test_any_history_ends_as_a_build_from_nothing(tmp_path, seed):
    rng, project = random.Random(seed), new_project(tmp_path / "used")
    project.run(*TARGETS)

    # The appended code is in use, or else the edits of it would show nothing.
    scores = pd.read_csv(project.folder / TARGETS[0])
    assert scores.query("indicator == 'spacing'").value.min() < 0

    for last in (False, False, True):
        for _ in range(rng.randint(2, 4)):
            rng.choice([edit, damage])(project, rng)
        project.run(*TARGETS if last else [rng.choice(TARGETS), *rng.choice([[], [], ["-n"]])])
    fresh = from_nothing(project, tmp_path / "fresh")
    assert outcome(project) == outcome(fresh)
    assert all(project.content(run) == fresh.content(run) for run in fresh.stamps())
