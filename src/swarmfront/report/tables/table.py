"""A table, and its three renderings: CSV for programs, LaTeX for authors, JSON for the PDF."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import pandas as pd

from swarmfront.experiment.layout import Layout
from swarmfront.replication.wording import number
from swarmfront.support.files import write_text
from swarmfront.support.text import write_csv

if TYPE_CHECKING:  # the command line writes tables without the workflow's packages
    from swarmfront.report.catalogue import Item

_PROSE = 45  # a column with longer cells than this wraps
_LINE = 110  # characters of small type across a LaTeX page
_LATEX = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}"},
    **{"*": "{*}", "±": r"$\pm$", "−": "$-$", "–": "--", "×": r"$\times$", "…": r"\dots{}"},
    **{
        "●": r"$\bullet$",
        "○": r"$\circ$",
        "△": r"$\uparrow$",
        "▼": r"$\downarrow$",
        "†": r"\dag{}",
    },
}


class Bold(str):
    pass


class Formula(str):
    """Our own text, never a user's, with the same as Typst's mathematics."""

    typst = ""


@dataclass
class Table:
    """`groups` are titles above the header, each with the number of columns that it spans."""

    header: list[str]
    rows: list[list[str]]
    data: pd.DataFrame | None = None  # for the CSV, where it holds more than is shown
    groups: Sequence[tuple[str, int]] = ()
    note: str = ""
    wrapped: list[bool] = field(init=False)

    def __post_init__(self) -> None:
        columns = range(len(self.header))
        self.wrapped = [any(len(row[c]) > _PROSE for row in self.rows) for c in columns]

    @classmethod
    def of(cls, data: pd.DataFrame, note: str = "") -> "Table":
        rows = [
            [number(v) if isinstance(v, float) else str(v) for v in row]
            for row in data.itertuples(index=False)
        ]
        return cls([str(name).replace("_", " ") for name in data.columns], rows, data, note=note)


def bold_if(condition: object, text: str) -> str:
    return Bold(text) if condition else text


def save(table: Table, item: "Item", layout: Layout, notice: str) -> None:
    csv_path, tex_path, json_path = item.outputs(layout)
    caption = " ".join(filter(None, [notice, item.caption, table.note]))
    data = pd.DataFrame(table.rows, columns=table.header) if table.data is None else table.data
    write_csv(csv_path, data.assign(notice=notice) if notice else data)
    write_text(tex_path, latex(table, caption))
    rows = [
        [[cell, isinstance(cell, Bold), getattr(cell, "typst", "")] for cell in row]
        for row in table.rows
    ]
    parts = {"header": table.header, "groups": table.groups, "wrapped": table.wrapped}
    write_text(json_path, json.dumps({"caption": caption, "rows": rows, **parts}))


def escaped(text: str) -> str:
    plain = "".join(_LATEX.get(character, character) for character in text)
    return rf"\textbf{{{plain}}}" if isinstance(text, Bold) else plain


def latex(table: Table, caption: str) -> str:
    def line(cells: Sequence[str]) -> str:
        return " & ".join(cells) + r" \\"

    spans = [rf"\multicolumn{{{n}}}{{c}}{{{escaped(title)}}}" for title, n in table.groups]
    head = [
        r"\toprule",
        *([line(spans)] if spans else []),
        line(list(map(escaped, table.header))),
        r"\midrule",
    ]
    body = [*(line(list(map(escaped, row))) for row in table.rows), r"\bottomrule"]
    title = rf"\caption{{{escaped(caption)}}}"
    if any(table.wrapped) or len(table.rows) > 60:
        widths = (max(map(len, column)) + 3 for column in zip(table.header, *table.rows))
        taken = sum(3 if wraps else width for width, wraps in zip(widths, table.wrapped))
        share = max(0.2, (1 - taken / _LINE) / max(1, sum(table.wrapped)))
        columns = "".join(
            rf"p{{{share:.2f}\linewidth}}" if wraps else "l" for wraps in table.wrapped
        )
        start = [
            "% Needs booktabs and longtable.",
            rf"{{\scriptsize\begin{{longtable}}{{{columns}}}",
        ]
        return "\n".join(
            [*start, line([title]), *head, r"\endhead", *body, r"\end{longtable}}", ""]
        )
    tabular = [rf"\begin{{tabular}}{{{'l' * len(table.header)}}}", *head, *body, r"\end{tabular}}"]
    fit = r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%"
    start = ["% Needs booktabs and graphicx.", r"\begin{table}\centering\footnotesize", title, fit]
    return "\n".join([*start, *tabular, r"\end{table}", ""])
