"""Try the recipes' leads on pilot seeds: `./run python scripts/try_leads.py`.

It rewrites paper/record/leads.csv, with each mean that a lead concerns: calibrated, under the lead,
and under the change that the lead would replace.
"""

import argparse
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path

import pandas as pd
from screen_recipes import FIRST_PILOT_SEED, means_of

from swarmfront.experiment.cell import Cell
from swarmfront.experiment.config import load_config
from swarmfront.experiment.reconstruction import reconstruction_of
from swarmfront.replication.papers import LEADS, papers
from swarmfront.replication.published import distinct_means
from swarmfront.support.text import write_csv

RIVAL_CHANGES = {"differential": ("unmutated",)}  # what a lead would replace


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--papers", nargs="+", help="only these, which needs --output")
    parser.add_argument("--seeds", type=int, help="how many; by default, as the recipes say")
    parser.add_argument("--output", type=Path, help="by default, the record")
    return parser


def main() -> None:
    parser = argument_parser()
    arguments = parser.parse_args()
    if arguments.papers and not arguments.output:
        parser.error("--papers needs --output, since the record would lose the other papers' rows")

    rows, cells = [], []
    for paper in arguments.papers or papers():
        plan = reconstruction_of(load_config({}), paper)
        assert plan
        recipes = plan.recipes
        count = arguments.seeds or recipes.pilot_seeds
        seeds = [FIRST_PILOT_SEED + place for place in range(count)]
        for lead in recipes.leads:
            ways = {"calibrated": (), "lead": tuple(lead.changes)}
            if replaced := RIVAL_CHANGES.get(lead.changes[0]):
                ways["replaced"] = replaced
            for printed in distinct_means(paper):
                original = plan.originals[printed.cell_key]
                if not recipes.touching(tuple(lead.changes), original):
                    continue
                for way, keys in ways.items():
                    scores = [recipes.score_name(keys, original, name) for name in recipes.forms]
                    cell: Cell = replace(
                        recipes.applied(keys, original), seeds=seeds, indicators=scores
                    )
                    if cell not in cells:
                        cells.append(cell)
                    what = paper, lead.title, way, *printed.cell_key[:3], printed.indicator
                    score = recipes.score_name(keys, original, printed.indicator)
                    rows.append((what, cells.index(cell), score))
    with ProcessPoolExecutor() as pool:
        means = list(pool.map(means_of, cells))
    names = ["paper", "lead", "protocol", "problem", "n_obj", "algorithm", "indicator", "mean"]
    records = [(*what, means[place][score]) for what, place, score in rows]
    write_csv(arguments.output or LEADS, pd.DataFrame(records, columns=names), 4)


if __name__ == "__main__":
    main()
