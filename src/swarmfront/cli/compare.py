"""`swarmfront compare`"""

from argparse import Namespace
from itertools import combinations
from pathlib import Path

import numpy as np
from scipy.stats import rankdata

from swarmfront.cli.fronts import read_front
from swarmfront.cli.score import MAX_HV_OBJECTIVES
from swarmfront.cli.shared import first_front, print_columns, print_json, shown, yardstick
from swarmfront.experiment.measures import (
    FORMS,
    LARGER_IS_BETTER,
    in_units_of,
    measure,
    pooled_reference,
)
from swarmfront.experiment.statistics import badness, compare, holm
from swarmfront.support.checks import one_of

PLOTS = (".png", ".pdf", ".svg", ".jpg")  # `swarmfront run` leaves one beside each front


def _files(tool: Path) -> list[Path]:
    if not tool.is_dir():
        return [tool]
    visible = (path for path in sorted(tool.iterdir()) if not path.name.startswith("."))
    files = [path for path in visible if path.is_file() and path.suffix.lower() not in PLOTS]
    # jMetal writes each run's variables (VAR) beside its objectives (FUN).
    files = [path for path in files if path.name.startswith("FUN")] or files
    if not files:
        raise ValueError(f"{tool} holds no files")
    return files


def main(arguments: Namespace) -> None:
    indicator = one_of("indicator", arguments.indicator, FORMS)
    if len({tool.resolve() for tool in arguments.tools}) < max(2, len(arguments.tools)):
        raise ValueError("give two or more different folders or files, one for each tool")
    read = {
        str(tool): {path: read_front(path) for path in _files(tool)} for tool in arguments.tools
    }
    n_obj = next(F.shape[1] for runs in read.values() for F in runs.values())
    reference = yardstick(arguments, n_obj)
    n_obj = n_obj if reference is None else reference.shape[1]
    if indicator == "hv" and n_obj > MAX_HV_OBJECTIVES:
        raise ValueError(f"hv is limited to {MAX_HV_OBJECTIVES} objectives, not {n_obj}")
    fronts = {
        tool: [first_front(path, F, n_obj) for path, F in runs.items()]
        for tool, runs in read.items()
    }
    against = f"{0 if reference is None else len(reference):,} reference points"
    if reference is None:
        pool = pooled_reference([F for runs in fronts.values() for F in runs])
        fronts = {tool: [in_units_of(pool, F) for F in runs] for tool, runs in fronts.items()}
        reference, against = (
            in_units_of(pool, pool),
            "the pooled non-dominated set, in units of its range",
        )
    limit = MAX_HV_OBJECTIVES * (indicator == "hv")
    scores = {
        tool: badness(np.array([measure(F, reference, limit)[indicator] for F in runs]), indicator)
        for tool, runs in fronts.items()
    }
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
    if arguments.json:
        print_json({"indicator": indicator, "against": against, "ranking": ranking, "tests": tests})
        return
    print(f"{FORMS[indicator]}, against {against}")
    for rows in (ranking, tests):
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
