"""The five papers, as config/papers.yaml describes them."""

from dataclasses import dataclass, field
from functools import cache

from swarmfront.engine.registry import ALGORITHMS
from swarmfront.experiment.config import read_yaml
from swarmfront.experiment.layout import WORKFLOW
from swarmfront.experiment.measures import DESCRIPTIONS
from swarmfront.problems import PROBLEMS
from swarmfront.support.checks import known_keys

PAPERS = WORKFLOW / "config/papers.yaml"
PUBLISHED = WORKFLOW / "config/published.csv"
CLAIMS = WORKFLOW / "config/claims.yaml"
LITERAL = WORKFLOW / "paper/record/mashoa-literal.csv"
SAMPLE_RECORD = WORKFLOW / "paper/record/reconstruction-sample.csv"
LEADS = WORKFLOW / "paper/record/leads.csv"
DECISIONS = WORKFLOW / "config/decisions.yaml"
SCREENING = WORKFLOW / "paper/record/screening.csv"


@dataclass(frozen=True)
class Paper:
    key: str
    title: str
    citation: str
    proposed: str
    runs: int
    forms: dict[str, str]
    aliases: dict[str, str] = field(default_factory=dict)
    inferred_reference: bool = False
    budget: str = ""  # the paper's word for a budget whose unit needed a reading
    unpublished_inputs: list[str] = field(default_factory=list)  # problems that we cannot match


@cache
def papers() -> dict[str, Paper]:
    found = {key: Paper(key, **paper) for key, paper in read_yaml(PAPERS).items()}
    for paper in found.values():
        known_keys(f"algorithm in {PAPERS.name}", [paper.proposed], ALGORITHMS)
        known_keys(f"score in {PAPERS.name}", paper.forms.values(), DESCRIPTIONS)
        known_keys(f"problem in {PAPERS.name}", paper.unpublished_inputs, PROBLEMS)
    return found
