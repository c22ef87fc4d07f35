"""Judging the recorded scores gives the committed tables and the README's summary."""

import shutil

import pytest
from plain import ROOT
from recorded import unpack_record

from swarmfront.experiment.config import load_config
from swarmfront.experiment.plan import cells_of
from swarmfront.replication.advantage import pilot_ranks
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import papers
from swarmfront.replication.reconstruction import BUDGET
from swarmfront.report import catalogue
from swarmfront.report.pages import refresh_pages
from swarmfront.report.render import make

CONFIG = load_config({})
# These need runs or exact fronts, which the records lack.
BEYOND_THE_RECORD = "readings-reference-sizes", "sparrow-gaps"
TABLES = [
    item
    for study in (catalogue.FINDINGS, *reversed(catalogue.default_studies()))
    for item in catalogue.items_of(
        study, cells_of(CONFIG, study) if study in CONFIG.studies else []
    )
    if item.kind == "tables" and item.name not in BEYOND_THE_RECORD
]


@pytest.fixture(scope="module")
def evidence(tmp_path_factory):
    return Evidence(unpack_record(tmp_path_factory.mktemp("recorded"), CONFIG), CONFIG)


@pytest.mark.parametrize("item", TABLES, ids=lambda item: item.name)
def test_a_committed_table_follows_from_the_records(evidence, item):
    """This only detects a change. The invariants of test_tables.py say what must hold."""
    make(evidence, item)

    for suffix in ("csv", "tex"):
        rebuilt = evidence.layout.table(item.name, suffix)
        committed = ROOT / f"paper/tables/{item.name}.{suffix}"
        assert rebuilt.read_text(encoding="utf-8") == committed.read_text(encoding="utf-8")


def test_the_generated_text_follows_from_the_tables(tmp_path_factory, tmp_path, monkeypatch):
    layout = unpack_record(tmp_path_factory.mktemp("committed"), CONFIG)
    shutil.copytree(ROOT / "paper/tables", layout.table("advice").parent, dirs_exist_ok=True)
    shutil.copytree(ROOT / "docs", tmp_path / "docs")
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    marker = "<!-- generated: advice -->\n"
    assert marker in text
    (tmp_path / "README.md").write_text(text.replace(marker, f"{marker}Stale. "), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    refresh_pages(Evidence(layout, CONFIG))
    for page in tmp_path.rglob("*.md"):
        assert page.read_bytes() == (ROOT / page.relative_to(tmp_path)).read_bytes(), page


@pytest.mark.parametrize("paper", papers())
def test_the_best_reading_is_the_pilots_choice(evidence, paper):
    ranks, recipes = pilot_ranks(evidence, paper), CONFIG.studies[paper].recipes
    best = min((method for method in ranks if method[0] == recipes.proposed), key=ranks.get)
    cell = next(cell for key, cell in evidence["readings"].cells.items() if key[2:] == best)
    options = {k: v for k, v in cell.settings.items() if k not in ("pop_size", *BUDGET)}
    assert options == {
        k: v for key in recipes.best for k, v in recipes.changes[key].options.items()
    }
