"""The limits of the article, how its tables are set, and the numbers that only it needs."""

import json
import math
import shutil

import pandas as pd
import pytest
import typst
from messages import mentions, naming
from plain import ROOT

from swarmfront.engine.plotting import save_figure
from swarmfront.report.figures.canvas import blank
from swarmfront.report.limits import LIMITS, Limits, breaches
from swarmfront.report.type_sizes import LEAST_SIZE, Pdf

STYLE = '#import "style.typ": *\n#show: article.with("A title")\n'


@pytest.fixture
def compiled(tmp_path):
    shutil.copytree(ROOT / "paper/source", tmp_path, dirs_exist_ok=True)

    def compile_(text):
        (tmp_path / "main.typ").write_text(text, encoding="utf-8")
        inputs = {"data": json.dumps({"items": [], "notice": ""})}
        return typst.compile(
            str(tmp_path / "main.typ"), sys_inputs=inputs, ignore_system_fonts=True
        )

    return compile_


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("#text(9pt)[a (q) Q] #pagebreak() #text(6pt)[b] c", [9, 6]),
        ("#scale(50%, text(12pt)[a]) #text(7pt)[b]", [6]),
        ("#rotate(90deg, text(7.5pt)[a])", [7.5]),
        ("#set text(10pt)\n$x_i$", [7]),
        ("#rect()", [math.inf]),
    ],
)
def test_type_is_measured_as_it_stands_on_the_page(compiled, text, sizes):
    assert Pdf(compiled(text)).least_sizes() == pytest.approx(sizes, abs=0.01)


@pytest.mark.parametrize(("width", "size"), [("4in", LEAST_SIZE), ("3in", 0.75 * LEAST_SIZE)])
def test_type_in_a_figure_shrinks_with_the_figure(compiled, tmp_path, width, size):
    figure = blank(2, 4)
    figure.subplots().set_ylabel("turned")
    save_figure(figure, tmp_path / "figure.pdf")
    content = compiled(f'Text #image("figure.pdf", width: {width})')
    assert Pdf(content).least_sizes() == pytest.approx([size], abs=0.01)


def test_each_broken_limit_is_named(compiled):
    content = compiled("a #pagebreak() #text(7pt)[b]")

    (small_type,) = breaches(content, Limits(2, 1))
    assert mentions(small_type, "page 2", "7.0", 8)

    pages, size, _ = breaches(content, Limits(1, 0.001))
    assert mentions(pages, "2 pages", 1)
    assert mentions(size, "MB", 0.001)


def test_indices_and_wide_tables_keep_the_least_size(compiled):
    table = 'ruled(range(40).map(str), (range(40).map(_ => "1.23e-4"),) * 6)'
    content = compiled(f'{STYLE}#import "tables.typ": ruled\n$e^(x_i^2) + a\' + 1/2$ #{table}')
    assert min(Pdf(content).least_sizes()) == pytest.approx(LEAST_SIZE, abs=0.01)


@pytest.mark.parametrize(
    ("before", "facts"),
    [("@far #pagebreak() a #pagebreak()", ["far", "page 3", "page 1"]), ("a", ["far", "never"])],
)
def test_a_float_must_be_near_its_first_mention(compiled, before, facts):
    start = f'{STYLE}#import "items.typ": *\n'
    end = ' #floating("far", [b], caption: [c]) #check-floats(("far",))'
    assert len(Pdf(compiled(f"{start}@far #pagebreak(){end}")).least_sizes()) == 2
    with pytest.raises(Exception, match=naming(*facts)):
        compiled(start + before + end)


@pytest.mark.parametrize("document", LIMITS)
def test_the_committed_pdfs_keep_their_limits_and_hold_no_date(document):
    content = (ROOT / f"paper/{document}.pdf").read_bytes()
    assert breaches(content, LIMITS[document]) == []
    assert b"CreationDate" not in content and b"ModDate" not in content


def test_the_first_places_in_the_brief_tables_are_the_wins():
    columns = {"published": "published", "literal": "literal", "calibrated": "ours"}
    for wins in pd.read_csv(ROOT / "paper/tables/wins.csv").to_dict("records"):
        table = pd.read_csv(ROOT / f"paper/tables/brief-{wins['paper']}.csv")
        first = table[(table.algorithm == table.algorithm[0]) & (table.place == 1)]
        for source, column in columns.items():
            assert (first.source == source).sum() == wins[column]


def test_a_column_that_the_reconstruction_leaves_alone_stands_once():
    lines = (ROOT / "paper/tables/sparrow-table-4.tex").read_text(encoding="utf-8").splitlines()
    header = next(line for line in lines if line.startswith("problem &"))
    assert (header.count("calibrated"), header.count("reconstructed")) == (4, 1)
