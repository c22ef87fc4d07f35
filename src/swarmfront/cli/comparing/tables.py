"""The tables of a comparison, for the terminal and as Markdown, CSV and LaTeX."""

import math
import re
from pathlib import Path

import numpy as np
import pandas as pd

from swarmfront.cli.comparing.ranking import Report, Scored
from swarmfront.cli.reference import label_of
from swarmfront.cli.shared import shown
from swarmfront.replication.wording import number
from swarmfront.report.tables.table import Bold, Table, bold_if, latex
from swarmfront.support.files import write_text
from swarmfront.support.text import write_csv

FILES = ["table.csv", "table.md", "table.tex", "tests.csv", "scores.csv"]
STUDY_FILES = ["problems.csv", "problem-tests.csv"]
_MARKS = {1: " +", 0: " =", -1: " -"}


def title_of(report: Report) -> str:
    title = f"{label_of(report['indicator'])}, against {report['against']}"
    if "reference_point" in report:
        title += f", up to ({', '.join(map(shown, report['reference_point']))})"
    return title


def friedman_in_words(report: Report) -> str:
    if math.isnan(report["friedman_p"]):
        return "Friedman's test needs three tools, two problems and ranks that differ."
    return (
        f"Friedman's p is {number(report['friedman_p'], 2)}, and Nemenyi's critical difference "
        f"of mean ranks {report['critical_difference']:.2f}."
    )


def study_table(study: list[Scored], report: Report) -> Table:
    """A row for each problem, and a column for each tool in the order of their mean ranks."""
    tools = [row["tool"] for row in report["ranking"]]
    rows = []
    for each in study:
        ranking, outcomes = {row["tool"]: row for row in each.report["ranking"]}, each.outcomes()
        cells = []
        for tool in tools:
            if tool not in ranking:
                cells.append("no runs")
                continue
            median = ranking[tool]["median"]
            mark = _MARKS[outcomes[tool, tools[0]]] if (tool, tools[0]) in outcomes else ""
            is_best = ranking[tool]["rank"] == 1 and math.isfinite(median)
            cells.append(bold_if(is_best, _number(median) + mark))
        rows.append([each.name, *cells])
    ranks = [bold_if(row["rank"] == 1, f"{row['mean_rank']:.2f}") for row in report["ranking"]]
    note = (
        "Medians of the runs. A tool is significantly better (+) or worse (-) than the first, or "
        "neither (=), by the rank-sum test at 5% with Holm's correction over a problem's pairs. "
    )
    if not all(problem["ranked"] for problem in report["problems"]):
        note += "The mean ranks leave out the problems on which a tool has no runs. "
    rows.append(["mean rank", *ranks])
    return Table(["problem", *tools], rows, note=note + friedman_in_words(report))


def write_study(folder: Path, study: list[Scored], report: Report, preface: list[str]) -> None:
    def stacked(frames: list[pd.DataFrame]) -> pd.DataFrame:
        keyed = pd.concat(frames, keys=[each.name for each in study], names=["problem"])
        return keyed.reset_index(level="problem")

    write_csv(folder / "table.csv", pd.DataFrame(report["ranking"]))
    write_csv(folder / "tests.csv", pd.DataFrame(report["tests"]))
    write_csv(folder / "problems.csv", stacked(list(map(_with_quartiles, study))))
    tests = [pd.DataFrame(each.report["tests"]) for each in study]
    write_csv(folder / "problem-tests.csv", stacked(tests))
    scores = [_scores(each).assign(source=_sources(each)) for each in study]
    write_csv(folder / "scores.csv", stacked(scores), None)
    _write_for_readers(folder, study_table(study, report), title_of(report), preface)


def write_problem(folder: Path, scored: Scored, preface: list[str]) -> None:
    ranking, tests = _with_quartiles(scored), pd.DataFrame(scored.report["tests"])
    against_best = {ranking.tool[0]: "–"}
    for test in tests[tests["first"] == ranking.tool[0]].itertuples():
        against_best[test.second] = number(test.p, 2) + ("*" if test.significant else "")
    rows = [
        [row.tool, str(row.runs), bold_if(row.rank == 1, _number(row.median))]
        + [number(row.lower_quartile), number(row.upper_quartile), against_best[row.tool]]
        for row in ranking.itertuples()
    ]
    note = (
        "p is the rank-sum test against the first; a star marks significance at 5% with Holm's "
        "correction over all pairs."
    )
    header = ["tool", "runs", "median", "lower quartile", "upper quartile", "p"]
    write_csv(folder / "table.csv", ranking)
    write_csv(folder / "tests.csv", tests)
    write_csv(folder / "scores.csv", _scores(scored), None)
    _write_for_readers(folder, Table(header, rows, note=note), title_of(scored.report), preface)


def _number(median: float) -> str:
    return number(median) if math.isfinite(median) else "undefined"


def _with_quartiles(scored: Scored) -> pd.DataFrame:
    ranking = pd.DataFrame(scored.report["ranking"])
    defined = [values[np.isfinite(values)] for values in scored.scores.values()]
    for name, share in (("lower_quartile", 0.25), ("upper_quartile", 0.75)):
        ranking[name] = [np.quantile(v, share) if len(v) else np.nan for v in defined]
    return ranking


def _scores(scored: Scored) -> pd.DataFrame:
    rows = [
        (tool, run, value)
        for tool, values in scored.scores.items()
        for run, value in enumerate(values, 1)
    ]
    return pd.DataFrame(rows, columns=["tool", "run", scored.report["indicator"]])


def _sources(scored: Scored) -> list[str]:
    return [run.name for tool in scored.scores for run in scored.problem.tools[tool]]


def _write_for_readers(folder: Path, table: Table, title: str, preface: list[str]) -> None:
    caption = f"{title}. {table.note}"
    write_text(folder / "table.tex", latex(table, caption))
    lines = [f"- {_markdown(line)}" for line in preface]
    lines += ["", _markdown(caption), "", _markdown_row(table.header)]
    lines += ["|" + "---|" * len(table.header), *map(_markdown_row, table.rows), ""]
    write_text(folder / "table.md", "\n".join(lines))


def _markdown_row(cells: list[str]) -> str:
    return f"| {' | '.join(map(_markdown, cells))} |"


def _markdown(text: str) -> str:
    """No name becomes emphasis, a link, HTML, mathematics, a heading or a new cell."""
    plain = re.sub(r"[\\`*_\[\]<>|$&~#]|^[-+](?= )", r"\\\g<0>", " ".join(text.split()))
    return f"**{plain}**" if isinstance(text, Bold) else plain
