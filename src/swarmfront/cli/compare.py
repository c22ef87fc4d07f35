"""`swarmfront compare`"""

import sys
from argparse import Namespace
from collections import defaultdict
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np
from scipy.stats import rankdata

from swarmfront.cli.reading.fronts import Fronts, read_fronts
from swarmfront.cli.reference import MAX_HV_OBJECTIVES, Reference
from swarmfront.cli.shared import check_outputs, print_columns, print_json, shown
from swarmfront.experiment.measures import FORMS, LARGER_IS_BETTER
from swarmfront.experiment.statistics import compare, holm, loss
from swarmfront.support.checks import one_of
from swarmfront.support.jit import Floats

PLOTS = (".png", ".pdf", ".svg", ".jpg")  # `swarmfront run` leaves one beside each front


def _files(tool: Path) -> list[Path]:
    if not tool.is_dir():
        return [tool]
    visible = (path for path in sorted(tool.iterdir()) if not path.name.startswith((".", "~$")))
    files = [path for path in visible if path.is_file() and path.suffix.lower() not in PLOTS]
    # jMetal writes each run's variables (VAR) beside its objectives (FUN).
    files = [path for path in files if path.name.startswith("FUN")] or files
    if not files:
        raise ValueError(f"{tool} holds no files")
    return files


def _by_tool(paths: dict[Path, list[Path]], fronts: Fronts) -> dict[str, list[Floats]]:
    tools = defaultdict(list)
    for tool, files in paths.items():
        for path in files:
            found = fronts.files[path]
            if found.doubt and len(files) == 1:
                raise ValueError(f"{path}: {found.doubt}")
            if found.doubt:
                print(f"warning: {path} counts as one run: {found.doubt}", file=sys.stderr)
            for run in found.runs:
                name = f"{tool}: {run.tool}" if len(paths) > 1 else run.tool
                tools[name if run.tool else str(tool)].append(run.F)
    if len(tools) < 2:
        raise ValueError("give two or more different folders or files, one for each tool")
    return tools


def _ranked(scores: dict[str, Floats], indicator: str) -> dict[str, Any]:
    scores = {tool: loss(values, indicator) for tool, values in scores.items()}
    medians = np.array([np.median(values) for values in scores.values()])
    sign = -1 if indicator in LARGER_IS_BETTER else 1
    ranking = [
        {
            "tool": tool,
            "rank": int(rank),
            "runs": len(values),
            "undefined": int(np.isinf(values).sum()),
            "median": float(sign * median),
        }
        for rank, median, (tool, values) in sorted(
            zip(rankdata(medians, "min"), medians, scores.items()), key=lambda row: row[0]
        )
    ]
    pairs = list(combinations((str(row["tool"]) for row in ranking), 2))
    results = [compare(scores[a], scores[b]) for a, b in pairs]
    tests = [
        {"first": a, "second": b, "p": p, "effect_size": A, "significant": bool(significant)}
        for (a, b), (p, A), significant in zip(pairs, results, holm([p for p, _ in results]))
    ]
    return {"ranking": ranking, "tests": tests}


def main(arguments: Namespace) -> None:
    indicator = one_of("indicator", arguments.indicator, FORMS)
    if len({tool.resolve() for tool in arguments.tools}) < len(arguments.tools):
        raise ValueError("give two or more different folders or files, one for each tool")
    if arguments.ref_point and indicator != "hv":
        raise ValueError("--ref-point is hypervolume's; add --indicator hv")
    if arguments.output:
        from swarmfront.cli import outputs

        check_outputs([arguments.output / name for name in outputs.FILES], arguments.force)
    paths = {tool: _files(tool) for tool in arguments.tools}
    fronts = read_fronts([path for files in paths.values() for path in files], arguments)
    tools, reference = _by_tool(paths, fronts), Reference(fronts, arguments)
    if indicator == "hv" and not reference.has_volume:
        raise ValueError(
            f"hv is limited to {MAX_HV_OBJECTIVES} objectives, not {len(fronts.names)}"
        )
    scores = {
        tool: np.array([reference.scores(F, indicator == "hv")[indicator] for F in runs])
        for tool, runs in tools.items()
    }
    report: dict[str, Any] = {"indicator": indicator, "against": reference.description}
    report |= _ranked(scores, indicator)
    label = "hypervolume" if indicator == "hv" else FORMS[indicator]
    title = f"{label}, against {reference.description}"
    if indicator == "hv":
        report["reference_point"] = reference.point
        title += f", up to ({', '.join(map(shown, reference.point))})"
    if arguments.output:
        scores = {row["tool"]: scores[row["tool"]] for row in report["ranking"]}
        orders = {tool: np.argsort(loss(v, indicator), kind="stable") for tool, v in scores.items()}
        medians = {tool: tools[tool][order[len(order) // 2]] for tool, order in orders.items()}
        outputs.write_tables(arguments.output, report, title, scores)
        outputs.write_boxplots(arguments.output, label, scores)
        outputs.write_fronts(arguments.output, fronts, reference.front, medians)
        print(f"note: the tables and figures are in {arguments.output}", file=sys.stderr)
    if arguments.json:
        print_json(report)
    else:
        _print(title, report)
    reference.explain(indicator == "hv", arguments.json)


def _print(title: str, report: dict[str, Any]) -> None:
    print(title)
    for rows in (report["ranking"], report["tests"]):
        print()
        print_columns(
            [
                list(rows[0]),
                *(
                    [shown(v) if isinstance(v, float) else str(v) for v in row.values()]
                    for row in rows
                ),
            ]
        )
    print("\nRank-sum tests at 5% with Holm's correction; they need about five runs of each tool.")
    print("The effect size is the chance that a run of the first beats a run of the second.")
