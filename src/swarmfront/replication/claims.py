"""The papers' claims, declared in config/claims.yaml and judged on the scores."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.experiment.config import read_yaml
from swarmfront.experiment.statistics import outcomes
from swarmfront.replication.evidence import Entrant, Evidence, Instance, Study
from swarmfront.replication.examples import COMPUTED
from swarmfront.replication.papers import CLAIMS, papers
from swarmfront.replication.summaries import summary_of
from swarmfront.replication.verdicts import REPRODUCED_SHARE
from swarmfront.replication.wording import number
from swarmfront.support.jit import Floats

CLAIM_VERDICTS = ("holds", "holds in part", "fails", "not testable")


@dataclass
class Test:
    """One check on one problem. It passes if `settled` does and every pair comes out as wanted."""

    place: str
    settled: bool = True
    pairs: list[tuple[Floats, Floats, tuple[int, ...]]] = field(default_factory=list)
    collapsed: bool = False


@dataclass(frozen=True)
class Check:
    """config/claims.yaml explains the keys."""

    indicator: str = ""
    who: str | None = None
    study: str | None = None
    problems: list[str] | None = None
    n_obj: Any = None
    beats: list[str] | str = field(default_factory=list)
    behind: list[str] = field(default_factory=list)
    like: list[str] = field(default_factory=list)
    matches: list[str] = field(default_factory=list)
    scatter: bool = False
    below: float | None = None
    above: float | None = None
    average: float | None = None
    computed: str | None = None


def _entrant(study: Study, name: str) -> Entrant:
    algorithm, _, variant = name.partition("/")
    return study.entrant(algorithm, variant)


def _tests(study: Study, check: Check, who: Entrant) -> Iterator[Test]:
    def scores(instance: Instance, entrant: Entrant) -> Floats:
        values = study.badness(instance, entrant, check.indicator)
        if check.scatter and len(values):
            with np.errstate(invalid="ignore"):
                return np.nan_to_num(np.abs(values - np.median(values)), nan=np.inf, posinf=np.inf)
        return values

    aside = papers()[study.name].unpublished_inputs if study.name in papers() else []
    named = check.problems or [problem for problem, _ in study.instances() if problem not in aside]
    instances = [i for i in study.instances(named, check.n_obj) if len(scores(i, who))]
    if check.average is not None:
        mean = np.mean(
            [summary_of("mean", study.values(i, who, check.indicator), "") for i in instances]
        )
        yield Test(
            f"ours {number(float(mean))}",
            abs(mean - check.average) <= REPRODUCED_SHARE * check.average,
        )
        return
    for instance in instances:
        own = scores(instance, who)
        test = Test(
            study.label(instance), collapsed=bool((study.values(instance, who, "size") == 1).any())
        )
        median = float(np.median(study.values(instance, who, check.indicator)))
        test.settled = (check.below is None or median < check.below) and (
            check.above is None or median > check.above
        )
        ahead = [_entrant(study, name) for name in check.behind]
        rivals = [e for e in study.entrants([instance]) if e[0] != who[0] and e not in ahead]
        beaten = rivals if check.beats == "all" else [_entrant(study, name) for name in check.beats]
        wanted = dict.fromkeys(beaten, (1,)) | dict.fromkeys(ahead, (-1,))
        either: dict[Entrant, tuple[int, ...]] = {
            _entrant(study, name): (0, 1) for name in check.matches
        }
        either |= {_entrant(study, name): (0,) for name in check.like}
        for entrant, allowed in (wanted | either).items():
            other = scores(instance, entrant)
            if not len(other):
                test.settled = False
            elif 0 not in allowed or not math.isclose(
                np.median(own), np.median(other), rel_tol=REPRODUCED_SHARE
            ):
                test.pairs.append((own, other, allowed))
        yield test


def _described(check: Check, who: Entrant) -> str:
    def names(listed: list[str] | str) -> str:
        if listed == "all":
            return "the other rivals" if check.behind else "all rivals"
        return ", ".join(display(*name.split("/")) for name in listed)

    relations = {
        "behind": check.behind,
        "beats": check.beats,
        "is like": check.like,
        "is no worse than": check.matches,
    }
    parts = [f"{verb} {names(listed)}" for verb, listed in relations.items() if listed]
    limits = {
        "has a median below": check.below,
        "has a median above": check.above,
        "averages": check.average,
    }
    parts += [f"{verb} {limit:g}" for verb, limit in limits.items() if limit is not None]
    measure = {"runtime": "CPU time (of our code)"}.get(check.indicator, check.indicator)
    return f"{display(*who)} {' and '.join(parts)} in {'the scatter of ' * check.scatter}{measure}"


def judge(evidence: Evidence, paper: str, claim: dict[str, Any]) -> tuple[str, str]:
    """Holm's correction covers all the rank-sum tests of one claim."""
    if "untestable" in claim:
        return "not testable", claim["untestable"]
    groups: list[tuple[str, list[Test]]] = []
    for check in (Check(**fields) for fields in claim["checks"]):
        if check.computed:
            groups += [(text, [Test("", passed)]) for text, passed in COMPUTED[check.computed]()]
        else:
            study = evidence[check.study or paper]
            who = _entrant(study, check.who or papers()[paper].proposed)
            groups.append((_described(check, who), list(_tests(study, check, who))))
    found = iter(
        outcomes([pair[:2] for _, tests in groups for test in tests for pair in test.pairs])
    )
    results, lines = [], []
    for text, tests in groups:
        agreeing = [[next(found) in allowed for _, _, allowed in test.pairs] for test in tests]
        passed = [test.settled and all(pairs) for test, pairs in zip(tests, agreeing)]
        results += passed
        lines.append(f"{text}: {_tally(tests, passed)}")
    if not results:
        return "not testable", "not run under this config"
    verdict = "holds" if all(results) else "holds in part" if any(results) else "fails"
    return verdict, ". ".join(lines) + "."


def _tally(tests: list[Test], passed: list[bool]) -> str:
    flagged = [test.place for test, ok in zip(tests, passed) if ok and test.collapsed]
    warning = f", though runs ended on one point on {', '.join(flagged)}" if flagged else ""
    if len(tests) == 1:
        return (
            ("yes" if passed[0] else "no") + f" ({tests[0].place})" * bool(tests[0].place) + warning
        )
    rare = 2 * sum(passed) <= len(passed)
    places = "; ".join(test.place for test, ok in zip(tests, passed) if ok == rare)
    return (
        f"{sum(passed)} of {len(passed)}"
        + f" ({'' if rare else 'not '}{places})" * bool(places)
        + warning
    )


@cache
def judged(evidence: Evidence) -> pd.DataFrame:
    rows = [
        (paper, f"{place}. {claim['claim']}", *judge(evidence, paper, claim))
        for paper, claims in read_yaml(CLAIMS)["claims"].items()
        for place, claim in enumerate(claims, 1)
    ]
    return pd.DataFrame(rows, columns=["paper", "claim", "verdict", "evidence"])
