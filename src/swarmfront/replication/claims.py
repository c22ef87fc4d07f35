"""The papers' claims, declared in config/claims.yaml and judged by the standard of their words."""

from functools import cache
from typing import Any, NamedTuple

import pandas as pd

from swarmfront.engine.registry import display
from swarmfront.experiment.config import read_yaml
from swarmfront.experiment.statistics import outcomes
from swarmfront.indicators.definitions import Indicator
from swarmfront.replication.checks import (
    Check,
    PublishedTable,
    Runs,
    Source,
    Test,
    method_named,
    tests_of,
)
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.examples import COMPUTED
from swarmfront.replication.papers import CLAIMS, indicator_in, papers
from swarmfront.replication.reconstruction import reconstructed
from swarmfront.replication.spelling import checks_of
from swarmfront.support.checks import known_keys

CLAIM_VERDICTS = HOLDS, IN_PART, FAILS, UNTESTABLE = (
    "holds",
    "holds in part",
    "fails",
    "not testable",
)
PRINTED, PUBLISHED, RECONSTRUCTED = "calibrated", "published", "reconstructed"
_STATISTICS = {"scatter": "scatter of", "best": "best run's"}


class Checked(NamedTuple):
    check: Check
    text: str
    tests: list[Test]
    is_whole: bool = True  # whether the source had the values for all of its tests


def _source(evidence: Evidence, paper: str, check: Check, kind: str) -> Source | None:
    if check.study or check.computed:  # neither the paper's table nor a recipe has those runs
        return Runs(evidence[check.study or paper]) if kind == PRINTED else None
    if kind == PUBLISHED:
        return PublishedTable(paper)
    if kind == RECONSTRUCTED:
        return Runs(reconstructed(evidence, paper))
    return Runs(evidence[paper])


def checked(evidence: Evidence, paper: str, checks: list[Check], kind: str) -> list[Checked]:
    """Holm's correction covers all the rank-sum tests of one claim."""
    found = []
    for check in checks:
        if (source := _source(evidence, paper, check, kind)) is None:
            continue
        if check.computed:
            facts = COMPUTED[check.computed]()
            found += [Checked(check, text, [Test("", passed)]) for text, passed in facts]
            continue
        study = evidence[check.study or paper]
        who = method_named(study, check.who or papers()[paper].proposed)
        tests, is_whole = tests_of(study, source, check, who)
        if tests or kind == PRINTED:
            text = _described(check, display(*who), indicator_in(study.name, check.indicator))
            found.append(Checked(check, text, tests, is_whole))
    leads = iter(outcomes([pair for entry in found for test in entry.tests for pair in test.pairs]))
    for entry in found:
        for test in entry.tests:
            own = [next(leads) for _ in test.pairs]
            test.significant = test.passed and set(own) == {1}
            test.reversed = not test.passed and -1 in own
            if entry.check.significantly and own:
                test.passed = test.significant
    return found


def _counted(found: list[Checked]) -> list[Test]:
    return [test for entry in found if not entry.check.concession for test in entry.tests]


def verdict_of(found: list[Checked]) -> str:
    if not (tests := _counted(found)):
        return UNTESTABLE
    met = (
        sum(test.passed for test in entry.tests) >= entry.check.share * len(entry.tests)
        for entry in found
        if not entry.check.concession
    )
    return HOLDS if all(met) else IN_PART if any(test.passed for test in tests) else FAILS


def judge(evidence: Evidence, paper: str, claim: dict[str, Any]) -> dict[str, Any]:
    checks = checks_of(evidence, paper, claim)
    ours, theirs, rebuilt = (
        checked(evidence, paper, checks, kind) for kind in (PRINTED, PUBLISHED, RECONSTRUCTED)
    )
    lines = " ".join(f"{entry.text}: {_tally(entry)}." for entry in ours)
    on_published = verdict_of(theirs)
    if "untestable" in claim:  # its checks, if it has any, are only an indication
        lines, ours, rebuilt = f"{claim['untestable']} {lines}".strip(), [], []
    tests, verdict = _counted(ours), verdict_of(ours)
    if not all(entry.is_whole or entry.check.concession for entry in ours):
        verdict = UNTESTABLE  # the tests that ran cannot speak for those that did not
    # Only a test that the paper's own table passes can fail to replicate.
    sound = {(e.text, t.place) for e in theirs for t in e.tests if t.passed}
    again = [
        test.passed
        for entry in ours
        for test in _counted([entry])
        if (entry.text, test.place) in sound
    ]
    return {
        "verdict": verdict,
        "evidence": lines or "not run under this config",
        "passed": sum(test.passed for test in tests),
        "checks": len(tests),
        "on_published": on_published,
        "reconstructed": verdict_of(rebuilt),
        "significant": sum(test.significant for test in tests),
        "reversed": sum(test.reversed for test in tests),
        "published_passed": sum(test.passed for test in _counted(theirs)),
        "published_checks": len(_counted(theirs)),
        "published_passed_again": sum(again),
        "reconstructed_passed": sum(test.passed for test in _counted(rebuilt)),
        "reconstructed_checks": len(_counted(rebuilt)),
    }


def _described(check: Check, who: str, indicator: Indicator) -> str:
    def names(listed: list[str] | str) -> str:
        if listed == "all":
            return "every rival"
        return ", ".join(display(*name.split("/")) for name in listed)

    lead = "significantly " if check.significantly else ""
    if check.by > 1:
        lead += f"{check.by:g} times "
    relations = {
        f"{lead}better than": check.beats,
        "like": check.like,
        "no worse than": check.matches,
    }
    parts = [f"{words} that of {names(listed)}" for words, listed in relations.items() if listed]
    limits = {
        "among the best": check.place,
        "below": check.below,
        "above": check.above,
        "as good as": check.reaches,
    }
    parts += [f"{words} {limit:g}" for words, limit in limits.items() if limit is not None]
    if check.moved:
        parts.append(f"as good on the {check.moved} problem")
    statistic = _STATISTICS.get(check.statistic, check.statistic)
    what = f"{who}'s {statistic} {indicator.symbol} is {' and '.join(parts)}"
    return f"Conceded, and not counted: {what}" if check.concession else what


def _tally(entry: Checked) -> str:
    def places(chosen: list[Test]) -> str:
        return "; ".join(test.place for test in chosen)

    if not (tests := entry.tests):
        return "not run under this config"
    passed, failed = ([test for test in tests if test.passed == side] for side in (True, False))
    if len(tests) == 1:
        text = "yes" if passed else "no"
        if tests[0].place:
            text += f" ({places(tests)})"
    else:
        text = f"{len(passed)} of {len(tests)}"
        if passed and failed:
            text += (
                f" ({places(passed)})" if len(passed) <= len(failed) else f" (not {places(failed)})"
            )
    if passed and any(test.pairs for test in tests):
        text += f", {sum(test.significant for test in tests)} significantly"
    if against := sum(test.reversed for test in tests):
        text += f"; significantly reversed on {against}"
    if flagged := [test for test in passed if test.collapsed]:
        text += f"; runs ended on one point on {places(flagged)}"
    return text if entry.is_whole else f"{text}; the rest was not run under this config"


@cache
def judged(evidence: Evidence) -> pd.DataFrame:
    known_keys("paper in claims.yaml", read_yaml(CLAIMS)["claims"], papers())
    return pd.DataFrame(
        {"paper": paper, "claim": f"{place}. {claim['claim']}", **judge(evidence, paper, claim)}
        for paper, claims in read_yaml(CLAIMS)["claims"].items()
        for place, claim in enumerate(claims, 1)
    )
