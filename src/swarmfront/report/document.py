"""The PDFs. Typst gets all text and numbers as JSON, so a user's names are never read as markup."""

import hashlib
import json
import platform
import re
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path
from typing import Any

from swarmfront.engine.registry import ALGORITHMS, display
from swarmfront.experiment import statistics
from swarmfront.experiment.config import Config
from swarmfront.experiment.layout import WORKFLOW, Layout
from swarmfront.experiment.store import versions
from swarmfront.problems.transforms import TRANSLATION
from swarmfront.replication import verdicts
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.papers import papers
from swarmfront.report import narrative
from swarmfront.report.catalogue import Item, protocol
from swarmfront.support.files import atomic, write_text
from swarmfront.support.source import source_hash
from swarmfront.support.text import slug

_COMPILE = """
import sys, typst
inputs = {"data": sys.stdin.read()}
typst.compile(sys.argv[1], sys.argv[2], format="pdf", sys_inputs=inputs, ignore_system_fonts=True)
"""
TOO_LONG = ("verdicts", "effects")  # these tables stay in their CSV files


def typeset(
    layout: Layout, name: str, settings: dict[str, Any], entries: list[dict[str, Any]]
) -> None:
    evidence = Evidence(layout, Config.model_validate(settings))
    items = [item for item in (Item(**fields) for fields in entries) if item.key not in TOO_LONG]
    items = [item for item in items if not (item.timed and name == "paper")]
    data = {
        "title": name,
        "notice": evidence.config.notice,
        "items": [_entry(evidence, item) for item in items],
    }
    if name == "paper":
        data |= _replication(evidence)
        write_text(layout.paper("manifest.json"), json.dumps(_manifest(evidence), indent=1) + "\n")
        if not evidence.config.name:
            _refresh_docs(evidence)
    for source in (WORKFLOW / "paper/source").glob("*.typ"):
        write_text(layout.typeset(source.name), source.read_text(encoding="utf-8"))
    main = layout.typeset("paper.typ" if name == "paper" else "study.typ")
    with atomic(layout.paper(f"{slug(name)}.pdf")) as scratch:
        # In a process of its own: Typst's memory would add to this one's.
        command = [sys.executable, "-c", _COMPILE, str(main), str(scratch)]
        subprocess.run(command, input=json.dumps(data), text=True, check=True)


def _entry(evidence: Evidence, item: Item) -> dict[str, Any]:
    origin = (
        f"After the paper's {item.kind[:-1].capitalize()} {item.key}. "
        if item.key.isdigit()
        else ""
    )
    caption = f"{evidence.config.notice} {item.caption}".strip()
    return {
        "kind": item.kind,
        "study": item.study,
        "name": item.name,
        "origin": origin,
        "caption": caption,
    }


def _replication(evidence: Evidence) -> dict[str, Any]:
    claims = evidence.results.table("claims")
    return {
        "abstract": " ".join(narrative.abstract(evidence)),
        "audit": " ".join(narrative.audit(evidence)),
        "audit_protocol": protocol(list(evidence["audit"].cells.values())),
        "papers": [
            {
                "key": key,
                "title": paper.title,
                "proposed": display(paper.proposed),
                "citation": paper.citation,
                "protocol": protocol(list(evidence[key].cells.values()), paper.budget),
                "paragraphs": narrative.of_paper(evidence, paper),
                "claims": claims[claims.paper == key][["claim", "verdict"]].to_numpy().tolist(),
            }
            for key, paper in papers().items()
        ],
        "rule": {
            "level": f"{statistics.ALPHA:.0%}",
            "interval": f"{1 - statistics.ALPHA:.0%}",
            "resamples": f"{statistics.RESAMPLES:,}",
            "reproduced": f"{verdicts.REPRODUCED_SHARE:.0%}",
            "close": f"{verdicts.CLOSE_FACTOR:g}",
            "saturating_reproduced": f"{verdicts.SATURATING_REPRODUCED:.0%}",
            "saturating_close": f"{verdicts.SATURATING_CLOSE:.0%}",
            "translation": f"{TRANSLATION:g}",
        },
    }


def _manifest(evidence: Evidence) -> dict[str, Any]:
    packages = ("scipy", "moocore", "pandas", "matplotlib", "snakemake", "typst")
    modules = [f"algorithms.{name}" for name in ALGORITHMS]
    modules += ["experiment.runs", "experiment.scoring", "problems.microgrid"]
    scores = {study: evidence.layout.scores(study).read_bytes() for study in evidence.studies}
    return {
        "versions": versions() | {name: version(name) for name in packages},
        "system": (
            f"{platform.system()} {platform.machine()} {' '.join(platform.libc_ver())}"
        ).strip(),
        "source_hashes": {module: source_hash(f"swarmfront.{module}") for module in modules},
        "scores_sha256_without_runtimes": {
            study: hashlib.sha256(
                b"\n".join(r for r in text.split(b"\n") if b",runtime," not in r)
            ).hexdigest()
            for study, text in scores.items()
        },
        "config": evidence.config.model_dump(exclude_defaults=True),
    }


def _refresh_docs(evidence: Evidence) -> None:
    """Rewrite the marked blocks of the README and the algorithms' pages, where they exist.

    They are no outputs of the rule, because Snakemake deletes those before it starts.
    """

    def markdown(rows: list[list[str]]) -> str:
        header, *body = (f"| {' | '.join(row)} |" for row in rows)
        return "\n".join([header, "|---" * len(rows[0]) + "|", *body])

    advice = dict(evidence.results.table("audit-advice")[["algorithm", "advice"]].to_numpy())
    links = [[f"[`{name}`](docs/algorithms/{name}.md)", text] for name, text in advice.items()]
    blocks = {f"advice {name}": f"**When to use it.** {text}" for name, text in advice.items()}
    blocks["advice"] = markdown([["Algorithm", "When to use it"], *links])
    blocks["summary"] = markdown(narrative.summary_rows(evidence))
    pattern = re.compile(r"(<!-- generated: ([\w ]+) -->\n).*?(<!-- end -->)", re.DOTALL)
    for page in [*Path().glob("README.md"), *Path("docs/algorithms").glob("*.md")]:
        text = page.read_text(encoding="utf-8", errors="replace")
        fresh = pattern.sub(
            lambda m: f"{m[1]}{blocks[m[2]]}\n{m[3]}" if m[2] in blocks else m[0], text
        )
        if fresh != text:
            write_text(page, fresh)
