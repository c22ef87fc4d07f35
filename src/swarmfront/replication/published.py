"""The printed values. They are for comparison only: nothing below this layer reads them."""

import csv
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from swarmfront.engine.registry import ALGORITHMS
from swarmfront.indicators.definitions import Indicator
from swarmfront.indicators.direction import Direction
from swarmfront.problems import PROBLEMS
from swarmfront.replication.papers import PUBLISHED, indicator_in, papers
from swarmfront.support.checks import one_of

STATISTICS = "mean", "median", "best", "worst", "std", "variance", "value"


@dataclass(frozen=True)
class Printed:
    paper: str
    table: str
    problem: str
    n_obj: str
    algorithm: str
    variant: str
    indicator: str
    statistic: str
    value: str
    note: str

    @property
    def number(self) -> float:
        return float(self.value)

    @property
    def definition(self) -> Indicator:
        """The form of its indicator that the paper's numbers fit."""
        return indicator_in(self.paper, self.indicator)

    @property
    def direction(self) -> Direction:
        return self.definition.direction_of(self.statistic)

    @property
    def rounding(self) -> float:
        """Half of the last printed digit. A zero in exponent notation is exact."""
        exact = self.number == 0 and "e" in self.value.lower()
        return 0.0 if exact else 0.5 * 10.0 ** int(Decimal(self.value).as_tuple().exponent)

    @property
    def instance(self) -> tuple[str, int]:
        return self.problem, int(self.n_obj)

    @property
    def cell_key(self) -> tuple[str, int, str, str]:
        """Of our runs at the paper's protocol."""
        aliases = papers()[self.paper].aliases if self.algorithm == self.proposed else {}
        aliases = aliases | {
            name: "" for name, ours in papers()[self.paper].aliases.items() if not ours
        }
        return *self.instance, self.algorithm, aliases.get(self.variant, self.variant)

    @property
    def proposed(self) -> str:
        return papers()[self.paper].proposed

    @property
    def comparable(self) -> bool:
        return (
            self.indicator != "runtime"
            and self.problem not in papers()[self.paper].unpublished_inputs
        )

    @property
    def meant(self) -> str:
        """The statistic that the value is, whatever its label says."""
        if self.statistic == "value":  # unnamed; see the table of inconsistencies
            return "mean" if self.indicator == "runtime" else "best"
        if self.statistic in ("best", "worst") and (self.paper, self.table) in swapped_tables():
            return "worst" if self.statistic == "best" else "best"
        return self.statistic


@cache
def published() -> list[Printed]:
    with PUBLISHED.open(encoding="utf-8", newline="") as file:
        rows = [Printed(**row) for row in csv.DictReader(file)]
    for line, row in enumerate(rows, 2):
        try:
            paper = papers()[one_of("paper", row.paper, papers())]
            one_of("problem", row.problem, PROBLEMS)
            one_of("algorithm", row.algorithm, ALGORITHMS)
            one_of("indicator", row.indicator, paper.forms)
            one_of("statistic", row.statistic, STATISTICS)
        except ValueError as error:
            raise ValueError(f"{PUBLISHED}, line {line}: {error}") from None
    return rows


@cache
def distinct_means(paper: str) -> list[Printed]:
    """The comparable means. One that a later table repeats counts there, and only there."""
    rows = (r for r in published() if r.paper == paper and r.statistic == "mean" and r.comparable)
    return list({(row.cell_key, row.indicator): row for row in rows}.values())


@cache
def blocks() -> dict[tuple[str, ...], dict[str, Printed]]:
    """The statistics that were printed of each set of runs."""
    found: dict[tuple[str, ...], dict[str, Printed]] = {}
    for row in published():
        key = (
            row.paper,
            row.table,
            row.problem,
            row.n_obj,
            row.algorithm,
            row.variant,
            row.indicator,
        )
        found.setdefault(key, {})[row.statistic] = row
    return found


def is_reversed(block: dict[str, Printed]) -> bool:
    best = block["best"]
    return best.direction.is_better(block["worst"].number, best.number)


@cache
def swapped_tables() -> set[tuple[str, ...]]:
    """The tables in which every "best" is worse than its "worst"."""
    ranged = {key: block for key, block in blocks().items() if "best" in block}
    return {key[:2] for key in ranged} - {
        key[:2] for key, b in ranged.items() if not is_reversed(b)
    }
