"""For each mean outside the margin of `close`: its cause by experiment, or what was tried."""

import math
from functools import cache
from typing import NamedTuple

import pandas as pd

from swarmfront.experiment.recipes import EXPERIMENT, MAIN, RECIPE, WITHOUT, Protocol
from swarmfront.replication.agreement import NOTHING, standing_of_recipe
from swarmfront.replication.evidence import DEFAULT_READING, Evidence, reading_of
from swarmfront.replication.literal import literal_mean
from swarmfront.replication.papers import SCREENING, papers
from swarmfront.replication.published import Printed, distinct_means
from swarmfront.replication.reconstruction import Reconstructed, reconstructed
from swarmfront.replication.summaries import is_close
from swarmfront.replication.verdicts import judgements

UNEXPLAINED, OWN_FAULT = "unexplained", "the recipe: the calibrated mean fits"
# What a row amounts to. A match under a recipe that explains nothing is no cause.
FOUND, MATCH_ONLY, MADE_BY_RECIPE = "cause", "match only", "made by the recipe"


class Cause(NamedTuple):
    cause: str
    ours_under_cause: float = math.nan
    experiment: str = ""
    runs: int = 0
    tried: str = ""


def _fits(view: Reconstructed, printed: Printed, protocol: Protocol) -> bool:
    """Runs that end on one point can hit a value by accident."""
    sample = view.sample(printed, protocol)
    return is_close(view.mean(printed, protocol), printed) and not sample.collapsed


def _titles(view: Reconstructed, keys: list[str]) -> str:
    return "; ".join(view.recipes.changes[key].title for key in keys)


def _by_recipe(view: Reconstructed, printed: Printed, protocol: Protocol) -> Cause:
    """The changes without which the mean leaves the margin; if no single one is needed, all."""
    keys = [key for key in protocol.changes if view.concerns(key, printed)]
    without = {
        p.subject: view.mean(printed, p)
        for p in view.recipes.protocols()
        if (p.kind, p.recipe) == (WITHOUT, protocol.recipe) and p.subject in keys
    }
    needed = [k for k, mean in without.items() if not (math.isnan(mean) or is_close(mean, printed))]
    sample, origin = view.sample(printed, protocol), view.origin(view.key_of(printed), protocol)
    notes = [f"reconstruction ({protocol.recipe} recipe)", origin]
    if needed:
        notes.append("each change taken out in turn")
    if sample.collapsed:
        notes.append(f"{sample.collapsed} runs ended on one point")
    mean, runs = view.mean(printed, protocol), len(sample.values)
    return Cause(_titles(view, needed or keys), mean, "; ".join(filter(None, notes)), runs)


def _cause(evidence: Evidence, printed: Printed) -> Cause:
    view = reconstructed(evidence, printed.paper)
    if is_close(view.mean(printed), printed):
        return _by_recipe(view, printed, view.recipes.main)
    if is_close(ours := judgements(evidence)[printed].ours, printed):
        runs = len(view.printed.sample(printed).values)
        return Cause(OWN_FAULT, ours, "calibrated", runs)
    for protocol in view.recipes.protocols():
        if protocol.kind == RECIPE and protocol.recipe != MAIN and _fits(view, printed, protocol):
            return _by_recipe(view, printed, protocol)
    for protocol in view.recipes.protocols():
        if protocol.kind in (EXPERIMENT, WITHOUT) and _fits(view, printed, protocol):
            mean, runs = view.mean(printed, protocol), len(view.sample(printed, protocol).values)
            added, title = protocol.kind == EXPERIMENT, _titles(view, [protocol.subject])
            cause = title if added else f"the {protocol.recipe} recipe without: {title}"
            notes = f"the {protocol.recipe} recipe {'with' if added else 'without'} this change"
            origin = view.origin(view.key_of(printed), protocol)
            return Cause(cause, mean, "; ".join(filter(None, [notes, origin])), runs)
    return Cause(
        UNEXPLAINED,
        tried="; ".join(_tried(evidence, view, printed)) or "the calibrated protocol alone",
    )


def _tried(evidence: Evidence, view: Reconstructed, printed: Printed) -> list[str]:
    """On this very cell, or else only in the screening of the fitted ones."""
    here = {key for protocol in view.recipes.protocols() for key in protocol.changes}
    screened = {
        key for screen in view.recipes.screened for keys in screen.combinations() for key in keys
    }
    leads = {key for lead in view.recipes.leads for key in lead.changes}
    tried = []
    for key, change in view.recipes.changes.items():
        if not view.concerns(key, printed):
            continue
        if key in here or (key in screened and view.is_fitted(printed)):
            tried.append(change.title)
        elif key in leads or key in screened:
            tried.append(
                f"{change.title} ({'pilot seeds' if key in leads else 'on other problems'})"
            )
    for method in evidence.readings_of(printed.paper, printed.algorithm):
        was_run = len(evidence["readings"].sample(printed, method).values)
        if was_run and reading_of(method) != DEFAULT_READING:
            tried.append(f"the reading {reading_of(method)} (pilot seeds)")
    mean, seeds = literal_mean(printed) if papers()[printed.paper].budget else (math.nan, 0)
    if seeds:
        outcome = ", which fits, on too few seeds to count" if is_close(mean, printed) else ""
        tried.append(f"the budget as generations (a sample{outcome})")
    return tried


def _kind(evidence: Evidence, paper: str, cause: Cause) -> str:
    if cause.cause in (UNEXPLAINED, OWN_FAULT):
        return UNEXPLAINED if cause.cause == UNEXPLAINED else MADE_BY_RECIPE
    return MATCH_ONLY if standing_of_recipe(evidence, paper) == NOTHING else FOUND


@cache
def explained(evidence: Evidence) -> pd.DataFrame:
    """The distinct means that miss when calibrated, or reconstructed."""
    records = []
    for paper in papers():
        view = reconstructed(evidence, paper)
        for printed in distinct_means(paper):
            found, rebuilt = judgements(evidence)[printed], view.mean(printed)
            if not (is_close(found.ours, printed) and is_close(rebuilt, printed)):
                what = paper, printed.algorithm, *printed.instance, printed.indicator, printed.value
                cause = _cause(evidence, printed)
                after = (
                    rebuilt,
                    is_close(rebuilt, printed),
                    printed.variant,
                    _kind(evidence, paper, cause),
                )
                records.append((*what, found.ours, found.verdict, *cause, *after))
    where = ["paper", "algorithm", "problem", "n_obj", "indicator", "published", "ours", "verdict"]
    after_names = ["reconstructed", "reconstructed_close", "variant", "kind"]
    return pd.DataFrame(records, columns=[*where, *Cause._fields, *after_names])


def screened(evidence: Evidence) -> pd.DataFrame:
    """How many configurations were looked at before each recipe was chosen."""
    record, rows = pd.read_csv(SCREENING, keep_default_na=False), []
    for paper in papers():
        own, recipes = record[record.paper == paper], reconstructed(evidence, paper).recipes
        runs = len(own.drop_duplicates(["algorithm", "changes"]))
        fitted = ", ".join(recipes.fitted.problems).upper()
        if recipes.fitted.n_obj:
            fitted += f" with M = {', '.join(map(str, recipes.fitted.n_obj))}"
        rows.append((paper, fitted, recipes.prototypes, runs, len(own), recipes.pilot_seeds))
    names = ["paper", "fitted_to", "prototypes", "configurations", "ways_scored", "pilot_seeds"]
    return pd.DataFrame(rows, columns=names)
