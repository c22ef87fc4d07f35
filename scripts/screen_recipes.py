"""Screen the papers' recipes on pilot seeds and the fitted cells alone.

    ./run python scripts/screen_recipes.py [PAPER ...]

It rewrites those papers' rows of paper/record/screening.csv: one for each configuration of an
algorithm and each score, with how many fitted means come within the margin of `close`.
"""

import argparse
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np
import pandas as pd

import swarmfront as sf
from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import load_config
from swarmfront.experiment.recipes import Change
from swarmfront.experiment.reconstruction import reconstruction_of
from swarmfront.experiment.scoring import Scorer
from swarmfront.replication.papers import SCREENING, papers
from swarmfront.replication.published import distinct_means
from swarmfront.replication.summaries import factor, is_close, mean_of
from swarmfront.support.text import write_csv

FIRST_PILOT_SEED = 1001


def means_of(cell: Cell) -> dict[str, float]:
    problem = cell.build_problem()
    scorer = Scorer(problem, np.asarray(problem.pareto_front(cell.reference_points)))
    runs = (sf.minimize(problem, cell.algorithm, seed=s, **cell.settings) for s in cell.seeds)
    scores = pd.DataFrame([scorer.scores(run.F, cell.indicators) for run in runs])
    return {name: mean_of(scores[name].to_numpy()) for name in scores}


def screened(paper: str, pilot_seeds: int | None, combinations: int | None) -> pd.DataFrame:
    plan = reconstruction_of(load_config({}), paper)
    assert plan
    recipes, cells, wanted = plan.recipes, {}, defaultdict(set)
    rows = defaultdict(dict)
    pilot_seeds = pilot_seeds or recipes.pilot_seeds

    for screen in recipes.screened:
        for printed in distinct_means(paper):
            if printed.algorithm in screen.algorithms and recipes.fitted.holds(*printed.instance):
                original = plan.originals[printed.cell_key]
                for keys in map(tuple, islice(screen.combinations(), combinations)):
                    cell = recipes.applied(keys, original)
                    score = recipes.score_name(keys, original, printed.indicator)
                    seeds = 1 if plan.is_sampled(cell, original) else pilot_seeds
                    cells[cell.key] = replace(cell, seeds=[*FIRST_PILOT_SEED + np.arange(seeds)])
                    wanted[cell.key].add(score)
                    own = [k for k in keys if _alters(recipes.changes[k], printed.algorithm)]
                    rescoring = [
                        k for k in keys if _rescores(recipes.changes[k], printed.indicator)
                    ]
                    row = printed.algorithm, "+".join(own), printed.indicator, "+".join(rescoring)
                    rows[row][printed] = cell.key, score
    listed = [replace(cell, indicators=sorted(wanted[key])) for key, cell in cells.items()]
    with ProcessPoolExecutor() as pool:
        means = dict(zip(cells, pool.map(means_of, listed)))
    records = []
    for row, found in rows.items():
        ours = {printed: means[key][score] for printed, (key, score) in found.items()}
        close = sum(is_close(value, printed) for printed, value in ours.items())
        apart = np.median([factor(value, printed.number) for printed, value in ours.items()])
        records.append((paper, *row, close, len(ours), apart))
    columns = [
        "paper",
        "algorithm",
        "changes",
        "indicator",
        "rescoring",
        "close",
        "means",
        "factor",
    ]
    return pd.DataFrame(records, columns=columns)


def _alters(change: Change, algorithm: str) -> bool:
    return change.alters_runs and algorithm in (change.algorithms or [algorithm])


def _rescores(change: Change, indicator: str) -> bool:
    return indicator in change.forms or bool(change.reference_steps)


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("papers", nargs="*", metavar="PAPER", help="by default, all")
    parser.add_argument("--seeds", type=int, help="how many; by default, as the recipes say")
    parser.add_argument("--combinations", type=int, help="try only so many of each screen")
    parser.add_argument("--output", type=Path, default=SCREENING, help="by default, the record")
    return parser


def main() -> None:
    arguments = argument_parser().parse_args()
    output = arguments.output

    for paper in arguments.papers or papers():
        fresh = screened(paper, arguments.seeds, arguments.combinations)
        kept = pd.read_csv(output).query("paper != @paper") if output.is_file() else None
        write_csv(output, pd.concat([kept, fresh]).sort_values("paper", kind="stable"), 3)


if __name__ == "__main__":
    main()
