"""Users' fronts, stored runs, and users' text in what we write."""

import json
from itertools import product

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from messages import naming

import swarmfront as sf
from swarmfront.cli.reading.columns import columns_of
from swarmfront.cli.reading.formats import open_sheet
from swarmfront.cli.reading.runs import runs_of
from swarmfront.experiment.store import load_run, save_run
from swarmfront.report.tables.table import escaped
from swarmfront.support import tabular
from swarmfront.support.files import atomic
from swarmfront.support.text import guarded, read_csv, slug, unguarded, write_csv

F = [[0.0, 1.0], [0.25, 1234.5], [-1.5e-05, 0.125]]
STYLES = [(",", "."), (", ", "."), *product([";", "\t", "   "], ".,")]


def read(tmp_path, content, encoding="utf-8"):
    (tmp_path / "front").write_bytes(
        content if isinstance(content, bytes) else content.encode(encoding)
    )
    return runs_of(columns_of(open_sheet(tmp_path / "front", None)), "one").runs[0].F.tolist()


@pytest.mark.parametrize(("delimiter", "decimal"), STYLES)
def test_every_way_to_save_a_front(tmp_path, delimiter, decimal):
    rows = [delimiter.join(f"{value:g}".replace(".", decimal) for value in row) for row in F]
    tops = [
        [],
        [delimiter.join(["cost", "mass"])],
        ["Résultats of run 3, final", "", delimiter.join(["F1", "F2"])],
        ["# made by numpy 2"],
    ]
    for top, encoding, end, tail in product(
        tops, ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"], ["\n", "\r\n", "\r"], ["", delimiter]
    ):
        lines = [*top, rows[0] + tail, "", rows[1] + tail, rows[2] + tail, delimiter]
        assert read(tmp_path, end.join(lines), encoding) == F, lines


def test_other_tools_layouts(tmp_path):
    assert read(tmp_path, pd.DataFrame(F).to_csv()) == F
    assert read(tmp_path, pd.DataFrame(F).to_csv(decimal=",")) == F
    assert read(tmp_path, "結果,質量\n1,2\n", "cp932") == [[1, 2]]
    assert read(tmp_path, "x1,f2,f1\n9,2,1\n") == [[1, 2]]
    assert read(tmp_path, "sep=;\n1.234,5;2\n") == [[1234.5, 2]]
    assert read(tmp_path, "   1.0000000e+00   2.5000000D-01\n") == [[1, 0.25]]


@pytest.mark.parametrize(
    ("content", "facts"),
    [
        ("", ["front", "rows"]),
        ("1,2\n3\n4,5", ["row 2", "column 2", "empty"]),
        ("O.5,2\n3,4", ["row 1", "column 1"]),
        ("#N/A,2\n3,4", ["row 1", "column 1"]),
        ("1,NaN\n3,4", ["row 1", "column 2", "'NaN'"]),
        ("1,1e999\n3,4", ["row 1", "column 2", "1e999"]),
        ("1,234\t2\n5,678\t3", ["ambiguous"]),
        ("0,5;1\n0.25;2", ["'0.25'", "decimal"]),
        ("a,b\n0,5,1,5\n0,25,2,5", ["semicolons"]),
        ("0,1,2\n0.5,0.5,0.5", ["row 1", "header"]),
        ("1,2\nf1,f2\n3,4", ["row 2"]),
        (b"PK\x03\x04\x14\x00\x06", ["truncated", "workbook"]),
        (b"\x07\x03\x04\x14\x00\x06", ["front", "encoding"]),
    ],
)
def test_doubtful_fronts_are_refused(tmp_path, content, facts):
    with pytest.raises(ValueError, match=naming(*facts)):
        read(tmp_path, content)


def test_a_huge_file_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(tabular, "MAX_BYTES", 10)
    with pytest.raises(ValueError, match=naming("front", "MB")):
        read(tmp_path, "1,2\n" * 5)


def test_a_run_survives_storage_and_damage_is_named(tmp_path):
    path, result = tmp_path / "seed-1.npz", sf.minimize("zdt1", seed=1, generations=5)
    save_run(path, result, "hash", "0" * 16)
    loaded = load_run(path)
    assert loaded.settings == result.settings and loaded.X.tolist() == result.X.tolist()
    assert [(s[:2], s.F.tolist()) for s in loaded.history] == [
        (s[:2], s.F.tolist()) for s in result.history
    ]
    for damage in (
        lambda: path.write_bytes(path.read_bytes()[:900]),
        lambda: np.savez(path, F=result.F),
    ):
        damage()
        with pytest.raises(ValueError, match=naming("seed-1.npz", "snakemake")):
            load_run(path)
    np.savez(path, meta=np.bytes_(json.dumps({"format": "swarmfront run", "format_version": 99})))
    with pytest.raises(ValueError, match=naming("version 99", "upgrade")):
        load_run(path)


def test_an_interrupted_write_leaves_the_old_file(tmp_path):
    (tmp_path / "a").write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic(tmp_path / "a") as scratch:
        scratch.write_text("ne")
        raise KeyboardInterrupt
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a", "old")]


@given(st.text("=+-@' a1./\\#", min_size=1), st.text("=+-@' aA./", min_size=1))
def test_names_stay_text(name, other):
    assert unguarded(guarded(name)) == name and not guarded(name).startswith(("=", "@"))
    assert (
        set(slug(name)) <= set("abcdefghijklmnopqrstuvwxyz0123456789_=-")
        and slug(name)[0].isalnum()
    )
    assert (slug(name) == slug(other)) == (name == other)


def test_names_in_csv_and_latex(tmp_path):
    names = ["=SUM(A1)", "NA", "007", ""]
    write_csv(tmp_path / "t.csv", pd.DataFrame({"name": names, "value": -1.0}))
    assert "'=SUM(A1),-1" in (tmp_path / "t.csv").read_text()
    assert read_csv(tmp_path / "t.csv", ("name",)).name.tolist() == names
    assert escaped(r"my_algo & 50% #1 \x") == r"my\_algo \& 50\% \#1 \textbackslash{}x"


def test_without_results_the_command_is_named(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(FileNotFoundError, match="snakemake --cores all"):
        sf.load_results()
