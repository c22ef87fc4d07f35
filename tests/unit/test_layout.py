"""The design's rules, and the source hashes that rest on imports."""

import ast

import pytest
from matplotlib.figure import Figure

from swarmfront.engine.plotting import save_figure
from swarmfront.support import fonts
from swarmfront.support.source import PACKAGE, imports_of, reachable

LAYERS = [
    ["support"],
    ["operators", "problems"],
    ["engine"],
    ["algorithms", "indicators"],
    ["experiment"],
    ["replication"],
    ["report"],
    ["jobs", "cli"],
]
LEVELS = {name: level for level, names in enumerate(LAYERS) for name in names}
OWN = "self", "cls", "super()", "os"  # os._exit is public
FILES = sorted(PACKAGE.glob("*/**/*.py"))


def layer(path):
    return path.relative_to(PACKAGE).parts[0]


def test_every_file_has_a_home():
    assert {path.name for path in PACKAGE.glob("*.py")} == {"__init__.py", "__main__.py"}
    assert set(map(layer, FILES)) == set(LEVELS)


def test_imports_go_one_way():
    upward = [
        (path, used)
        for path in FILES
        for used in imports_of(path)[0]
        if LEVELS.get(layer(used), 0) > LEVELS[layer(path)]
    ]
    assert upward == []


def test_published_values_are_read_only_by_what_judges_and_nothing_there_draws():
    for path in FILES:
        if LEVELS[layer(path)] < LEVELS["replication"]:
            assert "published.csv" not in path.read_text(encoding="utf-8"), path
        if layer(path) == "replication":
            assert not imports_of(path)[1] & {"matplotlib", "seaborn", "typst"}, path


def test_private_members_stay_private():
    def is_private(name):
        return name.startswith("_") and not name.startswith("__")

    reached = []
    for path in FILES:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Attribute) and ast.unparse(node.value) not in OWN:
                reached += [(path.name, node.attr)] * is_private(node.attr)
            elif isinstance(node, ast.ImportFrom):
                reached += [(path.name, a.name) for a in node.names if is_private(a.name)]
    assert [
        found for found in reached if found[1] not in ("_asdict", "_replace", "_make", "_fields")
    ] == []


@pytest.mark.parametrize(
    "text",
    [
        "import kit.tool",
        "import os, kit.tool as t",
        "from kit import (\n    tool,\n)",
        "from kit.tool import *",
        "x = 1; from kit . tool import y",
        "def f():\n    try:\n        pass\n    except OSError:\n        import kit.tool",
        "import importlib\nimportlib.import_module('kit.tool')",
        "from kit import relay",
    ],
)
def test_an_import_counts_however_it_is_written(tmp_path, text):
    (tmp_path / "kit").mkdir()
    for name, content in {"__init__": "", "tool": "", "relay": "from . import tool"}.items():
        (tmp_path / f"kit/{name}.py").write_text(content)
    (tmp_path / "main.py").write_text(text)
    assert tmp_path / "kit/tool.py" in reachable([tmp_path / "main.py"], tmp_path)


def test_a_name_gets_a_font_that_has_it_or_a_warning(tmp_path, monkeypatch, capsys):
    """Matplotlib ships STIX, which has the hiragana の but no kanji."""
    stix = fonts.font_manager.findfont("STIXGeneral")
    monkeypatch.setattr(fonts.font_manager, "findSystemFonts", lambda: [stix])
    for name, missing in (("の", ""), ("の蟻", "蟻")):
        figure = Figure()
        text = figure.text(0.5, 0.5, name)
        save_figure(figure, tmp_path / "name.png")
        printed = capsys.readouterr().err
        assert "STIXGeneral" in text.get_fontfamily()
        assert bool(printed) == bool(missing)
        assert missing in printed
        assert "の" not in printed
