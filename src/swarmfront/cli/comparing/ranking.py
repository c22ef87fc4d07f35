"""Ranks and tests on one problem, and over the problems of a study, as the workflow makes them."""

from argparse import Namespace
from collections import Counter
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np
from scipy.stats import rankdata

from swarmfront.cli.reading.runs import Run
from swarmfront.cli.reading.study import ProblemRuns
from swarmfront.cli.reference import Reference, check_volume
from swarmfront.experiment.statistics import ALPHA, compare, friedman, holm, loss
from swarmfront.indicators.definitions import indicator_named
from swarmfront.indicators.direction import Direction
from swarmfront.support.jit import Floats

Report = dict[str, Any]  # as --json prints it


@dataclass
class Scored:
    """One problem. It has no reference where no run has a feasible point."""

    problem: ProblemRuns
    reference: Reference | None
    scores: dict[str, Floats]  # of each tool's runs, best tool first
    report: Report

    @property
    def name(self) -> str:
        return self.problem.name

    def losses(self, tool: str) -> Floats:
        return loss(self.scores[tool], self.report["indicator"])

    def median_run(self, tool: str) -> Run:
        order = np.argsort(self.losses(tool), kind="stable")
        return self.problem.tools[tool][order[len(order) // 2]]

    def outcomes(self) -> dict[tuple[str, str], int]:
        """For each ordered pair: 1 if the first is significantly better, -1 if worse, else 0."""
        found = {}
        for test in self.report["tests"]:
            outcome = int(np.sign(test["effect_size"] - 0.5)) if test["significant"] else 0
            found[test["first"], test["second"]] = outcome
            found[test["second"], test["first"]] = -outcome
        return found


def scored(problem: ProblemRuns, arguments: Namespace) -> Scored:
    indicator, fronts, reference = arguments.indicator, problem.fronts, None
    if indicator == "hv":
        check_volume(fronts)
    if fronts.reference is not None or any(map(len, fronts.sets)):
        reference = Reference(fronts, arguments)
    of_nothing = indicator_named(indicator).of_empty_front
    scores = {
        tool: np.array(
            [
                reference.scores(r.F, [indicator])[indicator] if reference else of_nothing
                for r in runs
            ]
        )
        for tool, runs in problem.tools.items()
    }
    against = reference.description if reference else "nothing, as no run has a feasible point"
    report: Report = {"indicator": indicator, "against": against} | _ranked(scores, indicator)
    if indicator == "hv" and reference:
        report["reference_point"] = reference.point
    in_order = {row["tool"]: scores[row["tool"]] for row in report["ranking"]}
    return Scored(problem, reference, in_order, report)


def _ranked(scores: dict[str, Floats], indicator: str) -> Report:
    losses = {tool: loss(values, indicator) for tool, values in scores.items()}
    medians = {tool: float(np.median(values)) for tool, values in losses.items()}
    tools = sorted(medians, key=medians.__getitem__)
    # No standard indicator exceeds a perfect 1, so a loss is the score or its negative.
    sign = 1 if indicator_named(indicator).direction is Direction.SMALLER else -1
    ranking = [
        {
            "tool": tool,
            "rank": int(rank),
            "runs": len(losses[tool]),
            "undefined": int(np.isinf(losses[tool]).sum()),
            "median": sign * medians[tool] + 0.0,
        }
        for tool, rank in zip(tools, rankdata([medians[tool] for tool in tools], "min"))
    ]
    pairs = list(combinations(tools, 2))
    results = [compare(losses[a], losses[b]) for a, b in pairs]
    tests = [
        {"first": a, "second": b, "p": p, "effect_size": A, "significant": bool(significant)}
        for (a, b), (p, A), significant in zip(pairs, results, holm([p for p, _ in results]))
    ]
    return {"ranking": ranking, "tests": tests}


def over_problems(study: list[Scored]) -> Report:
    """Mean ranks of the medians, over the problems on which every tool ran."""
    tools = list(dict.fromkeys(tool for each in study for tool in each.problem.tools))
    complete = [each for each in study if len(each.scores) == len(tools)]
    if not complete:
        absent = next(tool for tool in tools if tool not in study[0].scores)
        raise ValueError(
            f"no problem has runs of every tool: {absent} has none on {study[0].name}, for "
            "example; give each tool's problems the same names"
        )
    medians = np.array([[np.median(each.losses(tool)) for tool in tools] for each in complete])
    ranks, p, critical = friedman(medians)
    mean_ranks = dict(sorted(zip(tools, ranks.tolist()), key=lambda pair: pair[1]))
    ranking = [
        {
            "tool": tool,
            "rank": int(rank),
            "runs": sum(len(each.scores[tool]) for each in complete),
            "undefined": sum(int(np.isinf(each.losses(tool)).sum()) for each in complete),
            "mean_rank": mean_ranks[tool],
        }
        for tool, rank in zip(mean_ranks, rankdata(list(mean_ranks.values()), "min"))
    ]
    outcomes, tests = [each.outcomes() for each in complete], []
    for a, b in combinations(mean_ranks, 2):
        counts, gap = Counter(own[a, b] for own in outcomes), mean_ranks[b] - mean_ranks[a]
        tests.append(
            {"first": a, "second": b, "wins": counts[1], "ties": counts[0], "losses": counts[-1]}
            | {"rank_difference": gap, "significant": bool(p <= ALPHA and gap > critical)}
        )
    ranked = [each.name for each in complete]
    return {
        "indicator": study[0].report["indicator"],
        "against": _against(study),
        "ranking": ranking,
        "tests": tests,
        "friedman_p": p,
        "critical_difference": critical,
        "problems": [
            {"problem": each.name, "ranked": each.name in ranked} | each.report for each in study
        ],
    }


def _against(study: list[Scored]) -> str:
    if any(each.problem.fronts.reference is not None for each in study):
        return "each problem's reference front"
    return "each problem's pooled non-dominated set, in units of its range"
