"""The invariants of the committed tables."""

import shutil

import invariants
import pandas as pd
import pytest
from plain import ROOT

TABLES = ROOT / "paper/tables"


def test_the_committed_tables_keep_their_invariants():
    invariants.assert_all_invariants(TABLES)


@pytest.fixture
def table(tmp_path):
    for suffix in ("tex", "csv"):
        path = shutil.copy(TABLES / f"moth-table-8.{suffix}", tmp_path)
    return tmp_path / path


def test_swapped_best_and_worst_runs_are_noticed(table):
    swapped = {"compared_as": {"best": "worst", "worst": "best"}}
    pd.read_csv(table).replace(swapped).to_csv(table, index=False)

    with pytest.raises(AssertionError):
        invariants.assert_means_lie_between_best_and_worst(table)


def test_a_bold_cell_in_the_wrong_column_is_noticed(table):
    rows = pd.read_csv(table)
    rows.assign(best=rows.algorithm == "moalo").to_csv(table, index=False)

    with pytest.raises(AssertionError):
        invariants.assert_the_bold_cell_is_the_best(table)


def test_a_table_without_values_is_noticed(table):
    pd.read_csv(table).assign(ours=None).to_csv(table, index=False)

    with pytest.raises(AssertionError):
        invariants.assert_not_empty(table)
