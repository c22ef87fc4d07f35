"""A claim's checks, run on our scores, on a reconstruction, or on the paper's own table."""

import math
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Protocol

import numpy as np

from swarmfront.indicators.definitions import Indicator
from swarmfront.replication.evidence import NO_RUNS, Instance, Method, Study
from swarmfront.replication.papers import indicator_in, papers
from swarmfront.replication.published import published
from swarmfront.replication.reconstruction import Reconstructed
from swarmfront.replication.summaries import CLOSE_FACTOR, are_alike, summary_of
from swarmfront.replication.verdicts import REPRODUCED_SHARE
from swarmfront.support.jit import Floats


@dataclass(frozen=True)
class Check:
    """config/claims.yaml explains the keys."""

    indicator: str = ""
    statistic: str = "mean"
    who: str | None = None
    study: str | None = None
    problems: list[str] | None = None
    n_obj: Any = None
    beats: list[str] | str = field(default_factory=list)
    by: float = 1.0
    like: list[str] | str = field(default_factory=list)
    matches: list[str] = field(default_factory=list)
    place: int | None = None
    below: float | None = None
    above: float | None = None
    reaches: float | None = None
    averaged: bool = False
    moved: str | None = None
    void_by: str | None = None
    share: float = 1.0
    significantly: bool = False
    concession: bool = False
    computed: str | None = None


@dataclass
class Test:
    """One check on one problem. `pairs` are the runs, own and other, that must differ."""

    place: str
    passed: bool
    pairs: list[tuple[Floats, Floats]] = field(default_factory=list)
    collapsed: bool = False
    significant: bool = False
    reversed: bool = False


class Source(Protocol):
    def runs(self, instance: Instance, method: Method, indicator: str) -> Floats: ...

    def value(self, instance: Instance, method: Method, indicator: str, name: str) -> float | None:
        """None where it has no such value, and NaN where a run has none."""


class Runs:
    def __init__(self, scores: Study | Reconstructed) -> None:
        self._scores = scores

    def runs(self, instance: Instance, method: Method, indicator: str) -> Floats:
        if isinstance(self._scores, Study):  # a reconstruction chooses a form for each cell
            indicator = indicator_in(self._scores.name, indicator).name
        return self._scores.values(instance, method, indicator)

    def value(self, instance: Instance, method: Method, indicator: str, name: str) -> float | None:
        if not len(values := self.runs(instance, method, indicator)):
            return None
        if np.isnan(values).any() and name != "best":  # an undefined run must never help to win
            return math.nan
        form = indicator_in(self._scores.name, indicator).name
        return summary_of("std" if name == "scatter" else name, values, form)


class PublishedTable:
    def __init__(self, paper: str) -> None:
        self._paper = paper

    def runs(self, instance: Instance, method: Method, indicator: str) -> Floats:
        return NO_RUNS

    def value(self, instance: Instance, method: Method, indicator: str, name: str) -> float | None:
        return _printed().get((self._paper, *instance, *method, indicator, name))


@cache
def _printed() -> dict[tuple, float]:
    names = {"std": "scatter", "variance": "scatter"}
    return {
        (row.paper, *row.cell_key, row.indicator, names.get(row.meant, row.meant)): row.number
        for row in published()
    }


def method_named(study: Study, name: str) -> Method:
    algorithm, _, variant = name.partition("/")
    return study.method(algorithm, variant)


class _NoValueError(Exception):
    """The source has no such value: a table does not print it, or a config does not run it."""


def tests_of(study: Study, source: Source, check: Check, who: Method) -> tuple[list[Test], bool]:
    """The tests for which the source has the values, and whether those are all."""
    aside = papers()[study.name].unpublished_inputs if study.name in papers() else []
    named = check.problems or [problem for problem, _ in study.instances() if problem not in aside]
    instances = study.instances(named, check.n_obj)
    groups = [[instance] for instance in instances]
    if check.averaged and instances:
        groups = [instances]
    tests = []
    for group in groups:
        with suppress(_NoValueError):
            tests.append(_Comparison(study, source, check, group).test(who))
    has_problems = set(check.problems or []) <= {problem for problem, _ in instances}
    return tests, bool(tests) and has_problems and len(tests) == len(groups)


@dataclass
class _Comparison:
    study: Study
    source: Source
    check: Check
    instances: list[Instance]  # several, if their values are averaged

    def value(self, method: Method, indicator: str = "", transform: str = "") -> float:
        moved = ((f"{p}-{transform}".rstrip("-"), n_obj) for p, n_obj in self.instances)
        name, statistic = indicator or self.check.indicator, self.check.statistic
        values = [self.source.value(instance, method, name, statistic) for instance in moved]
        if None in values:
            raise _NoValueError
        return float(np.mean(np.array(values)))

    @property
    def indicator(self) -> Indicator:
        return indicator_in(self.study.name, self.check.indicator)

    def is_better(self, a: float, b: float, factor: float = 1.0) -> bool:
        return self.indicator.direction_of(self.check.statistic).is_better(a, b, factor)

    def are_alike(self, a: float, b: float) -> bool:
        return are_alike(a, b, self.indicator)

    def is_no_worse(self, a: float, b: float) -> bool:
        return not self.is_better(b, a) or abs(a - b) <= REPRODUCED_SHARE * abs(b)

    def listed(self, names: list[str] | str, who: Method) -> list[Method]:
        if names == "all":
            return [e for e in self.study.methods(self.instances) if e[0] != who[0]]
        return [method_named(self.study, name) for name in names]

    def beats(self, who: Method, other: Method) -> bool:
        check = self.check
        if void := check.void_by:
            direction = indicator_in(self.study.name, void).direction_of(check.statistic)
            if direction.is_better(self.value(who, void), self.value(other, void), CLOSE_FACTOR):
                return True
        return self.is_better(self.value(who), self.value(other), check.by)

    def test(self, who: Method) -> Test:
        check, own, first = self.check, self.value(who), self.instances[0]
        beaten = self.listed(check.beats, who)
        facts = [self.beats(who, other) for other in beaten]
        facts += [self.are_alike(own, self.value(e)) for e in self.listed(check.like, who)]
        facts += [self.is_no_worse(own, self.value(e)) for e in self.listed(check.matches, who)]
        if check.place:
            ahead = [e for e in self.listed("all", who) if self.beats(e, who)]
            facts.append(len(ahead) < check.place)
        if check.moved:
            moved = self.value(who, transform=check.moved)
            facts.append(not self.is_better(own, moved) or self.are_alike(moved, own))
        if check.reaches is not None:
            facts.append(self.is_no_worse(own, check.reaches))
        facts += [] if check.below is None else [own < check.below]
        facts += [] if check.above is None else [own > check.above]
        if len(self.instances) > 1:
            return Test("on average", all(facts))
        pairs = [(self.ranked(who), self.ranked(other)) for other in beaten]
        usable = check.statistic != "best" and all(len(a) and len(b) for a, b in pairs)
        collapsed = bool((self.source.runs(first, who, "size") == 1).any())
        return Test(self.study.label(first), all(facts), pairs if usable else [], collapsed)

    def ranked(self, method: Method) -> Floats:
        """For a rank-sum test. Scatter is each run's distance from the median."""
        runs = self.source.runs(self.instances[0], method, self.check.indicator)
        values = self.indicator.direction.loss(runs)
        if self.check.statistic != "scatter" or not len(values):
            return values
        with np.errstate(invalid="ignore"):
            return np.nan_to_num(np.abs(values - np.median(values)), nan=np.inf, posinf=np.inf)
