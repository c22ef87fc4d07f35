"""The docs' examples run, and their links and lists are whole."""

import re
import runpy
import shutil
import subprocess
import sys

import pandas as pd
import pytest
import yaml
from manual import PAGES, blocks
from plain import ROOT

from swarmfront.engine.options import declared_options
from swarmfront.engine.registry import ALGORITHMS, algorithm_class
from swarmfront.experiment.config import Block, Config, load_config, read_yaml
from swarmfront.experiment.plan import cells_of
from swarmfront.problems.microgrid.day import SUBSTITUTE_DAY


def having(language):
    return pytest.mark.parametrize(
        "page", [p for p in PAGES if blocks(p, language)], ids=lambda p: p.stem
    )


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shutil.copy(SUBSTITUTE_DAY, tmp_path)
    monkeypatch.chdir(tmp_path)


@having("python")
def test_python_examples(page, folder):
    scope = {}
    for block in blocks(page, "python"):
        exec(block, scope)
    assert "sf" in scope


@having("console")
def test_command_line_examples(page, folder):
    """Blocks marked `sh`, and commands within a line, are listed in manual.py."""
    script = f'swarmfront() {{ "{sys.executable}" -m swarmfront "$@"; }}\n' + "".join(
        blocks(page, "console")
    )
    done = subprocess.run(["sh", "-ec", script], capture_output=True, text=True)
    assert done.returncode == 0 and done.stdout, done.stderr


@having("yaml")
def test_config_examples(page, folder):
    for block in blocks(page, "yaml"):
        config = load_config(yaml.safe_load(block))
        assert all(cells_of(config, study) for study in config.only)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            anchors = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
            assert anchor in anchors, (path, anchor)


@pytest.mark.parametrize("name", ALGORITHMS)
def test_an_algorithms_page_has_its_options_and_the_audits_advice(name):
    text = (ROOT / f"docs/algorithms/{name}.md").read_text(encoding="utf-8")
    for option in declared_options(algorithm := algorithm_class(name)):
        assert f"| `{option}` | `{getattr(algorithm, option)!r}` |".replace("'", '"') in text
    assert (
        pd.read_csv(ROOT / "paper/tables/advice.csv", index_col="algorithm").when_to_use[name]
        in text
    )


def test_every_config_key_and_published_item_is_documented():
    keys, outputs = (
        (ROOT / f"docs/{name}.md").read_text(encoding="utf-8") for name in ("studies", "reviewers")
    )
    assert [key for key in Config.model_fields | Block.model_fields if f"`{key}`" not in keys] == []
    for key, paper in read_yaml(ROOT / "config/report.yaml")["papers"].items():
        names = [f"{key}-table-{n}.csv" for n in paper["tables"] if isinstance(n, int)]
        names += [f"{key}/figure-{n}.png" for n in paper["figures"] if isinstance(n, int)]
        assert [name for name in names if name not in outputs] == []


def test_the_api_reference_the_rule_graph_and_the_schema_are_current():
    for path, text in runpy.run_path(ROOT / "scripts/refresh_docs.py")["pages"]().items():
        assert path.read_text(encoding="utf-8") == text, "run scripts/refresh_docs.py"
