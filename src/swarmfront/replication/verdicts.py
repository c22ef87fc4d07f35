"""The verdict on each published value. docs/verdicts.md states the rule."""

import math
from collections import Counter
from functools import cache
from typing import NamedTuple

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.recipes import LITERAL
from swarmfront.experiment.statistics import prediction_interval
from swarmfront.indicators.definitions import indicator_named
from swarmfront.replication.evidence import Evidence, Sample, Study
from swarmfront.replication.limits import bound
from swarmfront.replication.papers import papers
from swarmfront.replication.published import Printed, published
from swarmfront.replication.reconstruction import reconstructed
from swarmfront.replication.summaries import (
    CLOSE_FACTOR,
    SATURATING_CLOSE,
    is_close,
    summary_of,
)
from swarmfront.replication.wording import number

VERDICTS = (
    "reproduced",
    "close",
    "inconclusive",
    "better",
    "worse",
    "unattainable",
    "not comparable",
)
REPRODUCED_SHARE, SATURATING_REPRODUCED = 0.10, 0.01


class Judgement(NamedTuple):
    ours: float
    low: float
    high: float
    verdict: str
    reason: str


def decide(
    printed: Printed, ours: float, low: float, high: float, limit: tuple[float, int] | None
) -> tuple[str, str]:
    """The first row of the rule that applies."""
    theirs = printed.number
    saturating = printed.definition.saturates
    direction = printed.direction

    if printed.indicator == "runtime":
        return "not comparable", "another program's seconds on another machine"
    if not printed.comparable:
        return "not comparable", "the input data were never published"
    if limit and direction.loss(limit[0]) - direction.loss(theirs) > printed.rounding:
        return "unattainable", f"no {limit[1]} points score beyond {limit[0]:.5g}"
    share = SATURATING_REPRODUCED if saturating else REPRODUCED_SHARE
    if abs(ours - theirs) <= share * abs(theirs):
        return "reproduced", f"within {share:.0%}"
    if is_close(ours, printed) and low <= theirs <= high:
        return "reproduced", "close, and in the prediction interval"
    if is_close(ours, printed):
        return (
            "close",
            f"within {SATURATING_CLOSE:.0%}"
            if saturating
            else f"within a factor of {CLOSE_FACTOR:g}",
        )
    if math.isnan(ours):
        return "worse", "ours is undefined"
    apart = (
        f"ours is {number(ours / theirs)} times the published value"
        if theirs
        else "the published value is zero"
    )
    if low <= theirs <= high:
        return "inconclusive", f"{apart}, but the runs scatter so widely that the interval holds it"
    return "better" if direction.is_better(ours, theirs) else "worse", apart


def judge(study: Study, printed: Printed, sample: Sample, cell: Cell | None) -> Judgement:
    paper = papers()[printed.paper]
    if not len(sample.values):
        return Judgement(
            math.nan, math.nan, math.nan, "not comparable", "not run under this config"
        )
    if printed.indicator == "runtime":  # ours are in its table alone, since they vary by the build
        verdict, reason = decide(printed, math.nan, math.nan, math.nan, None)
        return Judgement(math.nan, math.nan, math.nan, verdict, reason)
    ours = low = high = summary_of(printed.meant, sample.values, sample.form)
    if not math.isnan(ours):
        low, high = prediction_interval(printed.meant, sample.defined, sample.form, paper.runs)
    low, high = low - printed.rounding, high + printed.rounding
    is_bounded = sample.form == paper.forms[printed.indicator]  # the bounds are of that form
    verdict, reason = decide(
        printed, ours, low, high, bound(study, printed, cell) if is_bounded else None
    )
    notes = [reason, indicator_named(sample.form).label]
    if printed.meant != printed.statistic:
        notes.append(f"compared with our {printed.meant} run")
    if paper.inferred_reference and sample.form == "igd_root":
        notes.append("the reference set's size is inferred from the rivals' columns")
    if sample.collapsed:
        notes.append(f"{sample.collapsed} of {len(sample.values)} runs ended on one point")
    if undefined := len(sample.values) - len(sample.defined):
        notes.append(f"{undefined} runs have no value and are left out")
    return Judgement(ours, low, high, verdict, "; ".join(notes))


@cache
def judgements(evidence: Evidence) -> dict[Printed, Judgement]:
    for printed in published():
        if not evidence.config.name and evidence[printed.paper].cell_of(printed) is None:
            raise ValueError(f"published.csv has a value of {printed.cell_key}, which is never run")
    return {printed: calibrated(evidence, printed) for printed in published()}


def calibrated(evidence: Evidence, printed: Printed) -> Judgement:
    study = evidence[printed.paper]
    return judge(study, printed, study.sample(printed), study.cell_of(printed))


def literal(evidence: Evidence, printed: Printed) -> Judgement:
    """The printed algorithms under the printed indicator equations."""
    view = reconstructed(evidence, printed.paper)
    if not printed.comparable:
        return calibrated(evidence, printed)
    protocol = view.recipes.reading(LITERAL)
    cell = view.cell(view.key_of(printed), protocol)
    return judge(view.printed, printed, view.sample(printed, protocol), cell)


def as_reconstructed(evidence: Evidence, printed: Printed) -> Judgement:
    """Under the paper's main recipe. Where that changes nothing, it is the calibrated one."""
    view = reconstructed(evidence, printed.paper)
    if not printed.comparable or not view.is_changed(printed):
        return calibrated(evidence, printed)
    key, sample = view.key_of(printed), view.sample(printed)
    found = judge(view.printed, printed, sample, view.cell(key))
    reason = f"reconstruction: {found.reason}"
    if origin := view.origin(key):
        reason += f"; {origin} of {len(sample.values)} seeds"
    return found._replace(reason=reason)


def verdict_counts(evidence: Evidence, paper: str) -> Counter:
    return Counter(
        found.verdict for printed, found in judgements(evidence).items() if printed.paper == paper
    )
