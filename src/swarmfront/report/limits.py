"""What the article and its supplement must keep to."""

import math
from typing import NamedTuple

from swarmfront.report.type_sizes import LEAST_SIZE, Pdf

_ROUNDING = 0.01  # points


class Limits(NamedTuple):
    pages: float
    megabytes: float  # every committed version stays in the repository's history


LIMITS = {"paper": Limits(14, 2), "supplement": Limits(math.inf, 4)}


def breaches(content: bytes, limits: Limits) -> list[str]:
    sizes, found = Pdf(content).least_sizes(), []
    if len(sizes) > limits.pages:
        found.append(f"it has {len(sizes)} pages, and may have {limits.pages:g}")
    if len(content) >= limits.megabytes * 1e6:
        found.append(
            f"it has {len(content) / 1e6:.2f} MB, and must stay under {limits.megabytes:g}"
        )
    for page, size in enumerate(sizes, 1):
        if size < LEAST_SIZE - _ROUNDING:
            found.append(f"page {page} has type of {size:.1f} pt, below {LEAST_SIZE:g}")
    return found
