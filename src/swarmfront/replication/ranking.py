"""Who can be ranked in a study, on what, and their mean ranks."""

import math

import numpy as np

from swarmfront.experiment.statistics import friedman
from swarmfront.replication.evidence import Instance, Method, Study
from swarmfront.support.jit import Floats


def transforms_of(study: Study) -> list[str]:
    return list(dict.fromkeys(cell.transform for cell in study.cells.values()))


def first_instances(study: Study, problems: list[str] | None = None) -> list[Instance]:
    """The plain problems, or those of the first transform if the study has no plain ones."""
    return study.instances(problems) or study.instances(problems, transform=transforms_of(study)[0])


def shown_instances(study: Study) -> list[Instance]:
    chosen = study.config.studies[study.name].shown
    return first_instances(study, chosen) if chosen else first_instances(study)[:4]


def field_of(study: Study) -> list[Method]:
    """The algorithms that met every problem, and so can be ranked."""
    everywhere = list(dict.fromkeys(key[:2] for key in study.cells))
    return study.methods(everywhere) or study.methods(everywhere[:1])


def mean_ranks(
    study: Study, transform: str, indicator: str = "igd_plus"
) -> tuple[Floats, float, float]:
    """Of `field_of(study)`; then Friedman's p, and the critical difference."""
    methods = field_of(study)
    samples = (
        [study.loss(i, e, indicator) for e in methods] for i in study.instances(transform=transform)
    )
    medians = [list(map(np.median, row)) for row in samples if all(map(len, row))]
    return (
        friedman(np.array(medians))
        if medians
        else (np.full(len(methods), math.nan), math.nan, math.nan)
    )


def ends_of(study: Study) -> list[str]:
    """The first and the last transform: plain and shifted in the audit."""
    transforms = transforms_of(study)
    return list(dict.fromkeys([transforms[0], transforms[-1]]))
