"""What can be computed from the published values alone."""

import math
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from swarmfront.engine.registry import display
from swarmfront.experiment.config import read_yaml
from swarmfront.replication.papers import CLAIMS, papers
from swarmfront.replication.published import (
    Printed,
    blocks,
    is_reversed,
    published,
)
from swarmfront.replication.wording import problem_name
from swarmfront.support.checks import one_of

Finding = tuple[str, str, str]  # paper, where, what
Block = dict[str, Printed]


def contradictions() -> list[Finding]:
    checks = _swapped, _deviations, _run_counts, _unnamed_statistic, _copies, _tallies, _prose
    return [finding for check in checks for finding in check()]


def _ranged(paper: str, number: str | None = None) -> dict[tuple[str, ...], Block]:
    return {
        k: b
        for k, b in blocks().items()
        if k[0] == paper and number in (None, k[1]) and "best" in b
    }


def _swapped() -> Iterator[Finding]:
    for paper, number in dict.fromkeys(key[:2] for key in blocks()):
        ranged = _ranged(paper, number)
        if count := sum(map(is_reversed, ranged.values())):
            yield (
                paper,
                f"Table {number}",
                f"In {count} of {len(ranged)} blocks the best run is worse than the worst.",
            )


def possible(block: Block, n: int) -> bool:
    """Whether n values can have this range, mean and sample deviation, allowing for rounding."""
    ends = sorted((block["best"], block["worst"]), key=lambda row: row.number)
    steps = (np.linspace(-1, 1, 9) * row.rounding + row.number for row in (*ends, block["mean"]))
    low, high, mean = np.meshgrid(*steps)
    rest = (n * mean - low - high) / (n - 2)  # the mean of the other values
    valid = (low - 1e-12 <= rest) & (rest <= high + 1e-12)
    least = (low - mean) ** 2 + (high - mean) ** 2 + (n - 2) * (rest - mean) ** 2
    # The scatter is widest with all but one of the others at an end.
    share = (n - 2) * (rest - low) / np.maximum(high - low, 1e-300)
    most = n * (high - mean) * (mean - low) - (high - low) ** 2 * (share % 1) * (1 - share % 1)
    std = block["std"]
    wanted = [(n - 1) * max(std.number + side * std.rounding, 0) ** 2 for side in (-1, 1)]
    if not valid.any():
        return False
    return bool(least[valid].min() <= wanted[1] + 1e-18 and most[valid].max() >= wanted[0] - 1e-18)


def _deviations() -> Iterator[Finding]:
    for key, paper in papers().items():
        ranged = list(_ranged(key).values())
        if count := sum(not possible(block, paper.runs) for block in ranged):
            fitting = [str(n) for n in range(3, 51) if all(possible(block, n) for block in ranged)]
            text = (
                f"In {count} of {len(ranged)} blocks no {paper.runs} values have the printed "
                "best, worst, mean and deviation."
            )
            yield (
                key,
                "all tables",
                f"{text} Numbers of runs up to 50 that fit every block: "
                f"{', '.join(fitting) or 'none'}.",
            )


def _run_counts() -> Iterator[Finding]:
    """A block whose runs score either zero or its best value gives away their number."""
    for key, block in _ranged("tern", "2").items():
        if block["median"].number == 0 < block["best"].number:
            top, mean, std = block["best"], block["mean"], block["std"]
            fits = [
                f"{k} of {n}"
                for n in range(2, 61)
                for k in range(1, n)
                if abs(top.number * k / n - mean.number) <= mean.rounding + top.rounding * k / n
                and abs(top.number * math.sqrt(k * (n - k) / n / (n - 1)) - std.number)
                <= std.rounding
            ]
            if fits:
                cell = f"{display(key[4])} on {problem_name(key[2])}"
                text = (
                    f"The number of runs is not stated. {cell} fits {' or '.join(fits)} runs at "
                    "its best value and the rest at zero."
                )
                yield "tern", "Table 2", text


def _unnamed_statistic() -> Iterator[Finding]:
    last = [
        row for row in published() if row.statistic == "value" and row.variant == "iterations=1000"
    ]
    later = {(key[2], key[4], key[6]): block for key, block in _ranged("moth").items()}
    best, mean = (
        sum(
            row.number == later[row.problem, row.algorithm, row.indicator][name].number
            for row in last
        )
        for name in ("best", "mean")
    )
    yield (
        "moth",
        "Table 3",
        f"Of its {len(last)} values after the most iterations, {best} equal the best run of "
        f"Tables 5-8 and {mean} the mean.",
    )


def _copies() -> Iterator[Finding]:
    for paper in papers():
        for (a, first), (b, second) in combinations(_ranged(paper).items(), 2):
            equal = all(
                row.value == second[name].value for name, row in first.items() if name in second
            )
            if a[:4] == b[:4] and equal and first["std"].number > 0:
                text = (
                    f"{display(a[4])} and {display(b[4])} have the same {len(first)} values on "
                    f"{problem_name(a[2])}."
                )
                yield paper, f"Table {a[1]}", text


def _tallies() -> Iterator[Finding]:
    for tally in read_yaml(CLAIMS)["tallies"]:
        rows = [
            row
            for row in published()
            if (row.paper, row.table) == (tally["paper"], str(tally["table"]))
        ]
        own = {
            row.problem: row.number
            for row in rows
            if row.algorithm == papers()[tally["paper"]].proposed
        }
        one_of("rival of a tally in claims.yaml", tally["rival"], {row.algorithm for row in rows})
        leads = [
            int(np.sign(row.direction.loss(row.number) - row.direction.loss(own[row.problem])))
            for row in rows
            if row.algorithm == tally["rival"]
        ]
        counted = "/".join(str(leads.count(outcome)) for outcome in (1, 0, -1))
        if counted != tally["printed"]:
            text = (
                f"The tally against {display(tally['rival'])} reads {tally['printed']}; its "
                f"values give {counted}."
            )
            yield tally["paper"], f"Table {tally['table']}", text


def _prose() -> Iterator[Finding]:
    for quote in read_yaml(CLAIMS)["quotes"]:
        wanted = quote["paper"], quote["problem"], quote["algorithm"], quote["indicator"], "mean"
        row = next(
            r
            for r in published()
            if (r.paper, r.problem, r.algorithm, r.indicator, r.statistic) == wanted
        )
        if abs(row.number - quote["value"]) > row.rounding:
            cell = (
                f"{display(row.algorithm)}'s {row.definition.symbol} on {problem_name(row.problem)}"
            )
            yield (
                row.paper,
                quote["where"],
                f"{cell} is given as {quote['value']}; Table {row.table} has {row.value}.",
            )
