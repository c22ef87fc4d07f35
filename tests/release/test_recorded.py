"""Judging the recorded scores gives the committed tables and the README's summary."""

import shutil

import numpy as np
import pandas as pd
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
# These need runs, exact fronts or timings, which the record lacks.
BEYOND_THE_RECORD = "readings-reference-sizes", "sparrow-gaps"
TABLES = [
    item
    for study in (catalogue.FINDINGS, *reversed(catalogue.default_studies()))
    for item in catalogue.items_of(
        study, cells_of(CONFIG, study) if study in CONFIG.studies else []
    )
    if item.kind == "tables" and not item.timed and item.name not in BEYOND_THE_RECORD
]


@pytest.fixture(scope="module")
def evidence(tmp_path_factory):
    return Evidence(unpack_record(tmp_path_factory.mktemp("recorded"), CONFIG), CONFIG)


def read(path):
    """Less the ties that six digits make: of maximum spreads, and of runs under a symmetry."""
    frame = pd.read_csv(path).drop(columns=["holds", "holds in part"], errors="ignore")
    if "evidence" in frame:
        frame = frame[~frame.evidence.str.contains("max. spread")]
    if "transform" in frame and "effect_size" in frame:
        frame.loc[frame["transform"] != "shifted", "effect_size"] = np.nan
    if "mark" in frame and "indicator" in frame:
        frame["mark"] = frame["mark"].astype(object)
        frame.loc[frame.indicator == "max_spread", ["mark", "best"]] = "", False
    return frame[frame.indicator != "runtime"] if "indicator" in frame else frame


@pytest.mark.parametrize("item", TABLES, ids=lambda item: item.name)
def test_a_committed_table_follows_from_the_record(evidence, item):
    """The record has six digits, and so numbers agree only nearly. Every word must."""
    make(evidence, item)
    paths = evidence.layout.table(item.name), ROOT / f"paper/tables/{item.name}.csv"
    ours, committed = map(read, paths)
    assert list(ours) == list(committed) and len(ours) == len(committed) > 0
    for column in committed:
        if committed[column].dtype.kind == "f":
            # In a share of pairs, one pair that ties at six digits moves the third decimal.
            slack = 0.01 if column.startswith(("order", "effect_size")) else 2e-6
            agree = np.isclose(ours[column], committed[column], 1e-3, slack, equal_nan=True)
        else:
            a, b = (
                frame[column].fillna("").astype(str).str.replace(r"\S+ times", "", regex=True)
                for frame in (ours, committed)
            )
            agree = a == b
        assert agree.all(), (column, ours[~agree][column], committed[~agree][column])


def test_the_generated_text_follows_from_the_tables(tmp_path_factory, tmp_path, monkeypatch):
    layout = unpack_record(tmp_path_factory.mktemp("committed"), CONFIG)
    shutil.copytree(ROOT / "paper/tables", layout.table("advice").parent, dirs_exist_ok=True)
    shutil.copytree(ROOT / "docs", tmp_path / "docs")
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    (tmp_path / "README.md").write_text(text.replace("**Use [", "**Stale ["), encoding="utf-8")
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
