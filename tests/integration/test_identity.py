"""What a run's identity covers, and what it leaves out."""

import sys
from pathlib import Path

import pytest
from plain import ROOT

from swarmfront.engine.registry import ALGORITHMS
from swarmfront.experiment import dependencies
from swarmfront.experiment.config import load_config, read_yaml
from swarmfront.experiment.dependencies import run_code, score_code
from swarmfront.experiment.layout import Layout
from swarmfront.experiment.plan import cells_of
from swarmfront.experiment.runs import run_batch
from swarmfront.experiment.scoring import score_study
from swarmfront.support.source import PACKAGE, is_ours, short_name
from swarmfront.support.syntax import syntax_of

BASE = """
from dataclasses import dataclass
import math

@dataclass
class Point:
    x: float = 0.0

class Swarm:
    width = 2

def f(a, b=1):
    c = a + b
    return math.sqrt(c), f"{c:>{a}}", {**{}, 1: None}
"""


def digest_of(folder, text):
    path = folder / f"{len(list(folder.iterdir()))}.py"
    path.write_text(text)
    return syntax_of(path).digest


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("import math", "import math  # why\n\n\n"),
        ("    c = a", '    """Doc."""\n    c = a'),
        ("c = a + b", "c: float = (\n a\n + b)"),
        ("def f(a, b=1):", "from typing import Any\ndef f(a: Any, b: 'int' = 0x1) -> Any:"),
        ("x: float", "x: int"),
        ("width = 2", "width: int = 2\n    best: list"),
        ("\nfrom data", "from __future__ import annotations\nfrom data"),
        ("import math", "import math, typing\nif typing.TYPE_CHECKING:\n    import pandas"),
    ],
)
def test_what_computes_nothing_leaves_the_digest(tmp_path, old, new):
    assert old in BASE
    assert digest_of(tmp_path, BASE.replace(old, new)) == digest_of(tmp_path, BASE)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a + b", "b + a"),
        ("a + b", "a - b"),
        ("b=1", "b=1.0"),
        ("b=1", "b=True"),
        ("b=1", "b='1'"),
        ("b=1", "*, b=1"),
        (":>", ":<"),
        ("import math", "import cmath as math"),
        ("x: float = 0.0", "x = 0.0"),  # no longer a field
        ("x: float", "x: ClassVar[float]"),
        ("    return", "return"),
    ],
)
def test_what_computes_changes_the_digest(tmp_path, old, new):
    assert old in BASE
    assert digest_of(tmp_path, BASE.replace(old, new)) != digest_of(tmp_path, BASE)


def test_the_digest_is_that_of_every_python(tmp_path):
    """The committed records depend on it. This value was seen under 3.11, 3.12 and 3.13."""
    assert digest_of(tmp_path, BASE) == "9e6725b7454e2aab"


def cells(problems, algorithms, **settings):
    block = {"problems": problems, "algorithms": list(algorithms), "generations": 3, "seeds": 1}
    block |= settings
    return cells_of(load_config({"studies": {"s": {"blocks": {"b": block}}}}), "s")


def test_a_run_depends_on_no_other_algorithm_and_no_other_problem():
    formulas = {
        "zdt1": "problems/zdt.py",
        "dtlz2": "problems/dtlz.py",
        "imop1": "problems/imop.py",
        "re21": "problems/designs/formulas.py",
        "microgrid": "problems/microgrid/model.py",
        "biobj1": "problems/biobj.py",
    }
    for cell in cells(list(formulas), ALGORITHMS):
        code = run_code(cell).keys()
        assert code & set(formulas.values()) == {formulas[cell.problem]}
        assert [name for name in ALGORITHMS if f"algorithms/{name}.py" in code] == [cell.algorithm]
        assert not any(name.startswith("indicators/") or "exact.py" in name for name in code)
        assert "the version of numba" in code and "the version of tqdm" not in code
        assert formulas[cell.problem] in score_code(cell)


def test_data_counts_only_where_evaluations_read_it():
    grid, design = (" ".join(run_code(cell)) for cell in cells(["microgrid", "re21"], ["nsga2"]))
    assert "day.csv" in grid and "suite.json" in design and "re21.csv" not in design


def files_called_by(function, *arguments):
    called = set()
    sys.setprofile(lambda frame, *_: called.add(frame.f_code.co_filename))
    try:
        function(*arguments)
    finally:
        sys.setprofile(None)
    return {short_name(Path(name)) for name in called if is_ours(Path(name))}


# These files check arguments, hash, and name paths.
ALLOWED = {
    *(f"support/{name}.py" for name in ("checks", "kernel_cache", "source", "syntax", "text")),
    *(f"experiment/{name}.py" for name in ("dependencies", "identity", "layout", "timings")),
}


def assert_identity_covers_its_run(cell, folder):
    run_batch(Layout(folder / "warm", folder), [cell])
    called = files_called_by(run_batch, Layout(folder, folder), [cell])

    assert "engine/session.py" in called
    assert called - run_code(cell).keys() <= ALLOWED, cell.key


@pytest.mark.parametrize("keep_everything", [False, True])
@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_no_run_calls_code_outside_its_identity(tmp_path, algorithm, keep_everything):
    settings = {"keep_everything": keep_everything, "pop_size": 12}
    planned = cells(["zdt1", "cre21", "biobj1", "microgrid"], [algorithm], **settings)
    planned += cells(["dtlz2", "imop1"], [algorithm], transforms=["shifted"], **settings)

    for cell in planned:
        assert_identity_covers_its_run(cell, tmp_path)


def test_no_method_of_another_package_calls_code_outside_its_identity(tmp_path):
    file = ROOT / "config/outside.yaml"
    contest = load_config(read_yaml(file), [file]).studies["contest"]
    entries = (entry for block in contest.blocks.values() for entry in block.algorithms)
    methods = {entry.name: entry.model_dump() for entry in entries if entry.source}

    assert len(methods) == 5
    for cell in cells(["cre21"], methods.values(), keep_everything=True, pop_size=6):
        assert_identity_covers_its_run(cell, tmp_path)


def test_no_score_calls_code_outside_its_identity(tmp_path):
    assert all((PACKAGE / name).is_file() for name in dependencies.WITHOUT_NUMBERS)
    layout = Layout(tmp_path, tmp_path)
    outputs = layout.scores("s"), layout.references("s"), layout.timings("s")

    for cell in cells(["zdt1", "dtlz2", "imop1", "re21", "biobj1"], ["sparrow"]):
        run_batch(layout, [cell])
        score_study(layout, "s", [cell], *outputs)
        called = files_called_by(score_study, layout, "s", [cell], *outputs)
        assert called - score_code(cell).keys() <= ALLOWED
