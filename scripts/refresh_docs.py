"""Rewrite what the docs take from the source: `./run python scripts/refresh_docs.py`.

These are the API reference, the rule graph and the config's schema. A test holds them current.
"""

import inspect
import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

import swarmfront as sf
from swarmfront.experiment.config import Config
from swarmfront.experiment.loading import Results

ROOT = Path(__file__).parents[1]
# Each public name, with the members that are public too.
PUBLIC: dict[str, list[str]] = {
    "minimize": [],
    "Simulation": [],
    "Real": [],
    "Integer": [],
    "Choice": [],
    "Problem": ["n_obj", "evaluate", "pareto_front"],
    "get_problem": [],
    "Result": ["feasible", "to_frame", "compromise", "plot"],
    "Optimizer": ["done", "ask", "tell", "result"],
    "Algorithm": ["start", "step", "candidates"],
    "load_results": [],
}
RESULTS = ["studies", "scores", "runs", "reference", "table"]
_ARGUMENT = re.compile(r"(\w+): +(\S.*)")


def signature(name: str, thing: Any) -> str:
    """Without annotations, which the text explains better."""
    if isinstance(thing, property) or thing in (sf.Result, sf.Algorithm):
        return name
    bare = [
        parameter.replace(annotation=inspect.Parameter.empty)
        for parameter in inspect.signature(thing).parameters.values()
        if parameter.name != "self"
    ]
    return f"{name}{inspect.Signature(bare)}"


def markdown(docstring: str) -> str:
    """A paragraph of `name: meaning` lines becomes a table."""
    paragraphs = []
    for paragraph in docstring.split("\n\n"):
        lines = re.sub(r"\n {2,}", " ", paragraph).splitlines()
        rows = [found for line in lines if (found := _ARGUMENT.fullmatch(line))]
        if len(rows) == len(lines) > 1:
            cells = (f"| `{row[1]}` | {row[2]} |" for row in rows)
            paragraph = "\n".join(["| Name | Meaning |", "|---|---|", *cells])
        paragraphs.append(paragraph)
    return "\n\n".join(paragraphs)


def entry(level: str, name: str, thing: Any) -> str:
    text = markdown(inspect.getdoc(thing) or "")
    return f"{level} `{name}`\n\n```text\n{signature(name, thing)}\n```\n\n{text}".strip()


def api_reference() -> str:
    assert {*PUBLIC, "indicators"} == set(sf.__all__)
    parts = [
        "# API reference",
        "The public names of `swarmfront`. `scripts/refresh_docs.py` writes this page from the "
        "docstrings; [the manual](library.md) has examples.",
    ]
    for name, members in PUBLIC.items():
        thing = getattr(sf, name)
        parts.append(entry("##", name, thing))
        parts += [entry("###", f"{name}.{member}", getattr(thing, member)) for member in members]
    parts += [entry("###", f"results.{member}", getattr(Results, member)) for member in RESULTS]
    for name in sf.indicators.__all__:
        parts.append(entry("##", f"indicators.{name}", getattr(sf.indicators, name)))
    return "\n\n".join(parts) + "\n"


def rule_graph() -> str:
    """Snakemake's own, in a fixed order and without its colours."""
    command = [sys.executable, "-m", "snakemake", "--rulegraph", "mermaid-js"]
    drawn = subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stdout
    names = dict(re.findall(r"(id\d+)\[(\w+)\]", drawn))
    edges = {f"  {names[a]} --> {names[b]}" for a, b in re.findall(r"(id\d+) --> (id\d+)", drawn)}
    return "\n".join(["```mermaid", "flowchart LR", *sorted(edges), "```"])


def pages() -> dict[Path, str]:
    reviewers = ROOT / "docs/reviewers.md"
    text = reviewers.read_text(encoding="utf-8")
    return {
        ROOT / "docs/api.md": api_reference(),
        ROOT / "config/schema.json": json.dumps(Config.model_json_schema(), indent=1) + "\n",
        reviewers: re.sub(r"```mermaid.*?```", rule_graph(), text, flags=re.S),
    }


if __name__ == "__main__":
    for path, content in pages().items():
        path.write_text(content, encoding="utf-8", newline="\n")
