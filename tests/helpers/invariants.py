"""What must hold for any table that a build writes, whatever its numbers are."""

import re

import numpy as np
import pandas as pd

CELL = ["problem", "n_obj", "algorithm", "variant", "indicator"]
PROTOCOLS = ["ours", "literal", "reconstructed"]


def read(path):
    return pd.read_csv(path, keep_default_na=False, na_values=[""]).fillna({"variant": ""})


def badness(values, indicator):
    """The directions are stated again here, so that a wrong one in the package shows."""
    if indicator in ("hv", "hv_share"):
        return -values
    if indicator == "max_spread":
        return np.abs(values - 1)
    assert re.match("igd|gd|spacing|spread|runtime|gap_", indicator), indicator
    return values


def assert_not_empty(path):
    table = read(path).drop(columns="notice", errors="ignore")
    assert len(table) > 0, path.name

    for column in table.columns.intersection(["ours", "mean", "mean_rank"]):
        assert table[column].notna().any(), (path.name, column)


def assert_means_lie_between_best_and_worst(path):
    """Return the number of sets of runs that were checked."""
    table = read(path)
    if "compared_as" not in table:
        return 0

    checked = 0
    for key, cell in table.groupby(CELL):
        statistics = cell.drop_duplicates("compared_as").set_index("compared_as")
        if not {"best", "worst", "mean"} <= set(statistics.index):
            continue

        for protocol in statistics.columns.intersection(PROTOCOLS):
            best, worst, mean = statistics[protocol][["best", "worst", "mean"]]
            if np.isnan(mean):
                continue
            where = path.name, key, protocol
            assert badness(best, key[-1]) <= badness(worst, key[-1]), where
            assert min(best, worst) <= mean <= max(best, worst), where
            checked += 1
    return checked


def assert_the_bold_cell_is_the_best(path):
    """Return the number of rows that were checked."""
    table = read(path)
    if "best" not in table or "ours" not in table:
        return 0

    if "indicator" not in table:
        table["indicator"] = "hv_share" if path.stem.endswith("-hv") else "igd_plus"
    if "variant" in table:
        table["budget"] = table.variant.astype(str).str.extract(r"(iterations=\d+)").fillna("")
    keys = table.columns.intersection(["problem", "n_obj", "indicator", "statistic", "budget"])

    rows = table.groupby(list(keys))
    for key, row in rows:
        # A cell with an undefined run cannot be the best.
        eligible = row[(row.undefined == 0) & row.ours.notna()]
        is_scatter = "statistic" in row and row.statistic.iloc[0] in ("std", "variance")
        losses = eligible.ours if is_scatter else badness(eligible.ours, row.indicator.iloc[0])

        assert row.best.any() == (len(eligible) > 0), (path.name, key)
        assert (losses[row.index[row.best]] == losses.min()).all(), (path.name, key)

    typeset = path.with_suffix(".tex").read_text(encoding="utf-8")
    bold = sorted(
        map(float, re.findall(r"\\textbf\{(\d[\d.e-]*)[ }]", typeset.replace("$-$", "-")))
    )
    np.testing.assert_allclose(bold, sorted(table.ours[table.best]), rtol=6e-3, err_msg=path.name)
    return len(rows)


def assert_all_invariants(folder):
    paths = sorted(folder.glob("*.csv"))
    for path in paths:
        assert_not_empty(path)

    assert sum(map(assert_means_lie_between_best_and_worst, paths)) > 300
    assert sum(map(assert_the_bold_cell_is_the_best, paths)) > 300
