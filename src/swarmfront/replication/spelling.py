"""Names in the files that describe the papers. A misspelt one would drop a test in silence."""

from dataclasses import fields
from functools import cache
from typing import Any

import numpy as np

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import load_config
from swarmfront.experiment.plan import cells_of
from swarmfront.indicators.definitions import INDICATORS
from swarmfront.problems.transforms import TRANSFORMS
from swarmfront.replication.checks import Check
from swarmfront.replication.evidence import Evidence
from swarmfront.replication.examples import COMPUTED
from swarmfront.replication.papers import papers
from swarmfront.support.checks import known_keys, one_of

STATISTICS = "mean", "median", "best", "worst", "scatter"


@cache
def _default_cells(study: str) -> list[Cell]:
    return cells_of(load_config({"only": study}), study)


def checks_of(evidence: Evidence, paper: str, claim: dict[str, Any]) -> list[Check]:
    try:
        known_keys("key", claim, ["claim", "checks", "untestable"])
        if not claim.get("checks") and "untestable" not in claim:
            raise ValueError("it has neither checks nor a reason under `untestable`")
        return [_check(evidence, paper, keys) for keys in claim.get("checks", [])]
    except ValueError as error:
        raise ValueError(f"claims.yaml, {paper}, {claim.get('claim', '')!r}: {error}") from None


def _check(evidence: Evidence, paper: str, keys: dict[str, Any]) -> Check:
    known_keys("key", keys, (member.name for member in fields(Check)))
    check = Check(**keys)
    if check.computed:
        one_of("worked example", check.computed, COMPUTED)
        return check
    limits = check.place, check.below, check.above, check.reaches, check.moved
    if not (check.beats or check.like or check.matches) and all(x is None for x in limits):
        raise ValueError(f"the check of {check.indicator} compares nothing, and so cannot fail")
    if not 0 < check.share <= 1:
        raise ValueError(f"share must be above 0 and at most 1, not {check.share}")
    if check.by < 1:
        raise ValueError(f"by must be a factor of 1 or more, not {check.by}")
    study = one_of("study", check.study or paper, evidence.studies)
    indicators = [*INDICATORS, *([] if check.study else papers()[paper].forms)]
    known_keys("indicator", [check.indicator, check.void_by or check.indicator], indicators)
    one_of("statistic", check.statistic, STATISTICS)
    if check.moved:
        one_of("transform", check.moved, TRANSFORMS)
    try:
        _check_cells(check, study, evidence[study].every_cell)
    except ValueError:  # a config may leave out what the default protocol has
        _check_cells(check, study, evidence[study].every_cell + _default_cells(study))
    return check


def _check_cells(check: Check, study: str, cells: list[Cell]) -> None:
    known_keys("problem", check.problems or [], {cell.base for cell in cells})
    if check.n_obj is not None:
        counts = {str(cell.n_obj) for cell in cells}
        known_keys("number of objectives", map(str, np.ravel(check.n_obj)), counts)
    methods = {cell.algorithm for cell in cells}
    methods |= {f"{cell.algorithm}/{cell.variant}" for cell in cells if cell.variant}
    if check.who:
        one_of("algorithm", check.who, methods)
    for names in (check.beats, check.like, check.matches):
        if isinstance(names, str):
            one_of("word for a list of algorithms", names, ["all"])
        else:
            known_keys("algorithm", names, methods)
