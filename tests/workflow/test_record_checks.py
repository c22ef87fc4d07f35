"""`spot_check` and `revalidate` as targets, on real edits of a copy of the source."""

import gzip
import json

import pytest
from project import Project

from swarmfront.engine.session import Session
from swarmfront.indicators.definitions import Indicator
from swarmfront.support.syntax import digest

CONFIG = """
name: t
studies:
  mine:
    blocks:
      main: {problems: [zdt1], algorithms: [nsga2, mssa], generations: 10, seeds: 2}
"""
CHECKS = "spot_check", "revalidate"
CHANGED_FORMULA = """
_honest = Indicator.score
Indicator.score = lambda self, front: _honest(self, front) + (self.name == "gd_mean") / 100
"""


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    built = Project(tmp_path_factory.mktemp("records"), CONFIG)
    built.run("record")
    return built


@pytest.fixture
def index(project):
    return project.folder / "results/t/paper/record/mine.json"


def test_a_reviewer_chooses_the_sample(project):
    output = project.run("spot_check", "--config", "spot_seed=77")
    assert "spot_seed=77" in output
    assert "spot_check: identical" in output


def test_revalidate_passes_after_a_rename_in_the_engine(project, index):
    before = json.loads(index.read_bytes())
    private = next(name for name in vars(Session) if name[0] == "_" and name[1] != "_")

    with project.appended(Session, ""):
        path = project.source_of(Session)
        path.write_text(path.read_text().replace(f"{private}(", "_renamed("))

        assert "revalidate: identical" in project.run("revalidate")
        after = json.loads(index.read_bytes())

    assert after["checksum"] == before["checksum"]
    assert after["revalidated"] is not None
    for name, hashes in after["cells"].items():
        assert hashes["settings"] == before["cells"][name]["settings"]
        assert hashes["source"] != before["cells"][name]["source"]


def assert_both_checks_fail(project, index, fact):
    before = index.read_bytes()
    output = project.run(*CHECKS, "--keep-going", succeeds=False)

    assert all(f"{check}: differs" in output for check in CHECKS)
    assert fact in output
    assert index.read_bytes() == before


def test_both_fail_on_a_changed_formula(project, index):
    with project.appended(Indicator, CHANGED_FORMULA):
        assert_both_checks_fail(project, index, "gd_mean")


def test_both_fail_on_an_edited_score(project, index):
    """The checksum is forged too, so only the runs can show the edit."""
    path = index.with_name("mine.scores.json.gz")

    with project.edited():
        content = json.loads(gzip.decompress(path.read_bytes()))
        content["cells"][0]["scores"]["igd_plus"] = [0.001, 0.001]
        path.write_bytes(gzip.compress(json.dumps(content).encode()))
        forged = json.loads(index.read_bytes()) | {"checksum": digest(path.read_bytes())}
        index.write_text(json.dumps(forged))

        assert_both_checks_fail(project, index, "0.001")
