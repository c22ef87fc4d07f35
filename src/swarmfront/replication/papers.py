"""The five papers, as config/papers.yaml describes them."""

from dataclasses import dataclass, field
from functools import cache

from swarmfront.engine.registry import ALGORITHMS
from swarmfront.experiment.config import read_yaml
from swarmfront.experiment.layout import RECORDS, WORKFLOW
from swarmfront.indicators.definitions import INDICATORS, Indicator, indicator_named
from swarmfront.problems import PROBLEMS
from swarmfront.support.checks import known_keys

PAPERS = WORKFLOW / "config/papers.yaml"
PUBLISHED = WORKFLOW / "config/published.csv"
CLAIMS = WORKFLOW / "config/claims.yaml"
LEADS = RECORDS / "leads.csv"
DECISIONS = WORKFLOW / "config/decisions.yaml"
SCREENING = RECORDS / "screening.csv"


@dataclass(frozen=True)
class Paper:
    key: str
    title: str
    citation: str
    proposed: str
    runs: int
    forms: dict[str, str]
    headline: str  # the printed indicator that decides who wins a problem
    aliases: dict[str, str] = field(default_factory=dict)
    inferred_reference: bool = False
    budget: str = ""  # the paper's word for a budget whose unit needed a reading
    unpublished_inputs: list[str] = field(default_factory=list)  # problems that we cannot match


@cache
def papers() -> dict[str, Paper]:
    found = {key: Paper(key, **paper) for key, paper in read_yaml(PAPERS).items()}
    for paper in found.values():
        known_keys(f"algorithm in {PAPERS.name}", [paper.proposed], ALGORITHMS)
        known_keys(f"score in {PAPERS.name}", paper.forms.values(), INDICATORS)
        known_keys(f"headline in {PAPERS.name}", [paper.headline], paper.forms)
        known_keys(f"problem in {PAPERS.name}", paper.unpublished_inputs, PROBLEMS)
    return found


def indicator_in(study: str, name: str) -> Indicator:
    """In a paper's study, `name` may also be an indicator as that paper prints it, such as gd."""
    forms = papers()[study].forms if study in papers() else {}
    return indicator_named(forms.get(name, name))
