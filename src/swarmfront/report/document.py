"""The PDFs. Typst gets all text and numbers as JSON, so a user's names are never read as markup."""

import hashlib
import json
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path
from typing import Any

from swarmfront import __version__
from swarmfront.engine.registry import ALGORITHMS, display
from swarmfront.experiment import statistics
from swarmfront.experiment.config import Config
from swarmfront.experiment.layout import WORKFLOW, Layout
from swarmfront.experiment.reconstruction import SAMPLE, recipe_studies
from swarmfront.problems.transforms import TRANSLATION
from swarmfront.replication import verdicts
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import papers
from swarmfront.replication.summaries import CLOSE_FACTOR, SATURATING_CLOSE
from swarmfront.report.catalogue import Item, protocol
from swarmfront.report.limits import LIMITS, breaches
from swarmfront.report.pages import refresh_pages
from swarmfront.support.files import atomic, write_text
from swarmfront.support.source import source_hash
from swarmfront.support.text import slug

# The supplement has no tags for screen readers: those of its tables' cells alone take 2 MB.
_COMPILE = """
import sys, typst
source, target = sys.argv[1:]
options = {"sys_inputs": {"data": sys.stdin.read()}, "ignore_system_fonts": True}
tags = not source.endswith("supplement.typ")
typst.compile(source, target, format="pdf", pdf_tags=tags, **options)
"""
# These tables stay in their CSV files.
TOO_LONG = ("verdicts", "effects", "problems", "recipes-means", "recipes-worth")


def typeset(
    layout: Layout,
    name: str,
    config: dict[str, Any],
    items: list[dict[str, Any]],
    recorded_runs: int = 0,
) -> None:
    """The article and its supplement if `name` is "paper", or else the report of that study."""
    evidence = Evidence(layout, Config.model_validate(config))
    every_item = [Item(**fields) for fields in items]
    data = document_data(evidence, name, every_item, recorded_runs)
    if name != "paper":
        compile_pdf(layout, "study", data, layout.paper(f"{slug(name)}.pdf"))
        return
    write_text(layout.paper("manifest.json"), json.dumps(_manifest(evidence), indent=1) + "\n")
    if data["default"]:
        refresh_pages(evidence)
    for document, limits in LIMITS.items():
        target = layout.paper(f"{document}.pdf")
        compile_pdf(layout, document, data, target)
        if data["default"] and (found := breaches(target.read_bytes(), limits)):
            raise ValueError(f"{target} breaks its limits: {'; '.join(found)}")


def compile_pdf(layout: Layout, document: str, data: dict[str, Any], target: Path) -> None:
    for source in (WORKFLOW / "paper/source").glob("[!.]*"):
        write_text(layout.typeset(source.name), source.read_text(encoding="utf-8"))
    main = layout.typeset(f"{document}.typ")
    with atomic(target) as scratch:
        # In a process of its own: Typst's memory would add to this one's.
        command = [sys.executable, "-c", _COMPILE, str(main), str(scratch)]
        done = subprocess.run(command, input=json.dumps(data), text=True, stderr=subprocess.PIPE)
        if done.returncode:
            raise ValueError(
                f"{main.name} cannot be typeset: {done.stderr.strip().splitlines()[-1]}"
            )


def document_data(
    evidence: Evidence, name: str, items: list[Item], recorded_runs: int
) -> dict[str, Any]:
    data = {
        "title": name,
        "notice": evidence.config.notice,
        "items": [_entry(evidence, item) for item in items if item.key not in TOO_LONG],
    }
    if name != "paper":
        return data
    return data | article_data(evidence, items) | {"recorded_runs": recorded_runs}


def _entry(evidence: Evidence, item: Item) -> dict[str, Any]:
    return {
        "kind": item.kind,
        "study": item.study,
        "name": item.name,
        "original": item.key if item.key.isdigit() else None,  # its number in the paper
        "timed": item.timed,
        "caption": f"{evidence.config.notice} {item.caption}".strip(),
    }


def article_data(evidence: Evidence, items: list[Item]) -> dict[str, Any]:
    """The article's sentences take their numbers from these tables, and are checked on them."""
    quoted = [item.name for item in items if item.kind == "tables" and not item.key.isdigit()]
    cells = [cell for study in evidence.studies.values() for cell in study.every_cell]
    cells += [
        cell
        for paper in papers()
        for name, own in recipe_studies(evidence.config, paper).items()
        for cell in own
        if cell.study == name and not name.endswith(SAMPLE)
    ]
    return {
        "default": not evidence.config.name,
        "tables": {
            name: json.loads(evidence.results.table(name).to_json(orient="records"))
            for name in quoted
        },
        "runs": sum(len(cell.seeds) for cell in cells),
        "names": {name: display(name) for name in ALGORITHMS},
        "audit_protocol": protocol(list(evidence["audit"].cells.values())),
        "papers": {
            key: {
                "title": paper.title,
                "proposed": paper.proposed,
                "protocol": protocol(list(evidence[key].cells.values())),
            }
            for key, paper in papers().items()
        },
        "rule": {
            "level": f"{statistics.ALPHA:.0%}",
            "interval": f"{1 - statistics.ALPHA:.0%}",
            "resamples": f"{statistics.RESAMPLES:,}",
            "reproduced": f"{verdicts.REPRODUCED_SHARE:.0%}",
            "close": f"{CLOSE_FACTOR:g}",
            "saturating_reproduced": f"{verdicts.SATURATING_REPRODUCED:.0%}",
            "saturating_close": f"{SATURATING_CLOSE:.0%}",
            "translation": f"{TRANSLATION:g}",
        },
    }


def _manifest(evidence: Evidence) -> dict[str, Any]:
    """It names nothing of the machine, so that a build elsewhere leaves it unchanged."""
    packages = ["numpy", "numba", "scipy", "moocore", "pandas", "matplotlib"]
    packages += ["snakemake", "typst"]
    modules = [f"algorithms.{name}" for name in ALGORITHMS]
    modules += ["experiment.runs", "experiment.scoring", "problems.microgrid"]
    scores = {study: evidence.layout.scores(study).read_bytes() for study in evidence.studies}
    return {
        "versions": {"swarmfront": __version__} | {name: version(name) for name in packages},
        "source_hashes": {module: source_hash(f"swarmfront.{module}") for module in modules},
        "scores_sha256_without_runtimes": {
            study: hashlib.sha256(
                b"\n".join(r for r in text.split(b"\n") if b",runtime," not in r)
            ).hexdigest()
            for study, text in scores.items()
        },
        "config": evidence.config.model_dump(exclude_defaults=True),
    }
